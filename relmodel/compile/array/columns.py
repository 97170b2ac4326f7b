"""Validates the columns of a table: numbers all at once, and anything else once for each distinct value."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from numpy import ndarray

from relmodel.compile.array.cells import CodedCells, NumericCells, cells_of
from relmodel.compile.array.codes import Lists, Values, encoded
from relmodel.compile.array.operations import outside
from relmodel.compile.array.rows import ArrayRun, RowSet
from relmodel.compile.input_validation import validate_input
from relmodel.errors import Refusal
from relmodel.language import tree as t
from relmodel.language.domains import Booleans, Entries, Numbers

Picked = slice | ndarray


@dataclass(frozen=True)
class ConstantColumn:
    """A column that has one value for every row."""

    original: Any
    value: Values
    invalid: bool
    size = None

    def read(self, picked: Picked) -> tuple[Values, Values, Values]:
        """Return the values of some rows, whether each was given, and whether each is refused."""
        return self.value, self.original is not None, self.invalid

    def cell(self, row: int) -> Any:
        """Return a row's value as the caller gave it."""
        return self.original

    def only(self, rows: ndarray) -> ConstantColumn:
        """Return a column of just these rows."""
        return self


@dataclass(frozen=True)
class NumberColumn:
    """A column of plain numbers, which are checked against `domain` when they are read."""

    numbers: ndarray
    absent: ndarray | None
    domain: Numbers

    @property
    def size(self) -> int:
        return len(self.numbers)

    def read(self, picked: Picked) -> tuple[Values, Values, Values]:
        values = np.ascontiguousarray(self.numbers[picked], float)
        invalid = outside(values, self.domain.interval, self.domain.integer and self.numbers.dtype.kind == "f")
        given = True if self.absent is None else ~self.absent[picked]
        return values, given, invalid & given

    def cell(self, row: int) -> Any:
        return None if self.absent is not None and self.absent[row] else self.numbers[row].item()

    def only(self, rows: ndarray) -> NumberColumn:
        return NumberColumn(self.numbers[rows], None if self.absent is None else self.absent[rows], self.domain)


@dataclass(frozen=True)
class CodedColumn:
    """A column of few distinct values, each validated once.

    `values`, `given` and `invalid` are parallel to `distinct`. The last two are one bool if it holds for every row.
    """

    codes: ndarray
    distinct: list[Any]
    values: ndarray
    given: Values
    invalid: Values

    @property
    def size(self) -> int:
        return len(self.codes)

    def read(self, picked: Picked) -> tuple[Values, Values, Values]:
        codes = self.codes[picked].astype(np.intp, copy=False)
        given, invalid = (
            each.take(codes) if isinstance(each, ndarray) else each for each in (self.given, self.invalid)
        )
        return self.values.take(codes, mode="wrap"), given, invalid

    def cell(self, row: int) -> Any:
        return self.distinct[self.codes[row]]

    def only(self, rows: ndarray) -> CodedColumn:
        return replace(self, codes=self.codes[rows])


Column = ConstantColumn | NumberColumn | CodedColumn


def read_column(definition: t.Definition, column: Any, lists: Lists) -> Column:
    """Build the column for one input from whatever the caller gave."""
    domain = definition.domain
    is_one_list = isinstance(domain, Entries) and isinstance(column, list | tuple) and _holds_entries(column)
    cells = None if is_one_list else cells_of(definition.name, column, isinstance(domain, Numbers))
    if cells is None:
        return ConstantColumn(column, *_validate_cell(definition, column, lists))
    if isinstance(cells, NumericCells):
        assert isinstance(domain, Numbers)
        return NumberColumn(cells.numbers, cells.absent, domain)
    return _coded(definition, cells, lists)


def load_columns(run: ArrayRun, columns: Mapping[str, Column], picked: Picked) -> None:
    """Give a run the inputs of the `picked` rows, and refuse the rows with an invalid input."""
    for name, column in columns.items():
        values, run.given[name], invalid = column.read(picked)
        run.supplied[name] = partial(RowSet.select, values=values)
        if invalid is not False:
            run.refused |= invalid


def _holds_entries(column: list[Any] | tuple[Any, ...]) -> bool:
    return bool(column) and isinstance(column[0], Mapping)


def _coded(definition: t.Definition, cells: CodedCells, lists: Lists) -> CodedColumn:
    codes, distinct = cells
    validated = [_validate_cell(definition, each, lists) for each in distinct]
    given, invalid = np.array([each is not None for each in distinct]), np.array([fault for _, fault in validated])
    used = slice(int(codes.max()) + 1) if len(codes) and codes.min() >= 0 else slice(None)
    values = np.array([value for value, _ in validated])
    return CodedColumn(codes, distinct, values, bool(given[used].all()) or given, bool(invalid.any()) and invalid)


def _validate_cell(definition: t.Definition, cell: Any, lists: Lists) -> tuple[Values, bool]:
    """Return a cell's encoded value, or a placeholder of the same type, and whether the cell is refused."""
    domain = definition.domain
    stand_in = np.nan if isinstance(domain, Numbers) else False if isinstance(domain, Booleans) else 0
    if cell is None:
        return stand_in, False
    try:
        value = validate_input(definition, cell)
    except Refusal:
        return stand_in, True
    return lists.code_of(value) if isinstance(domain, Entries) else encoded(value), False
