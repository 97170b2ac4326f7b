"""Rates the rows of a table. The array form finds the rows to refuse or warn of, and the interpreter says why."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np
from numpy import ndarray

from relmodel.compile.array.cells import check_aligned, columns_of
from relmodel.compile.array.codes import Lists
from relmodel.compile.array.columns import Column, load_columns, read_column
from relmodel.compile.array.generator import ArrayProgram
from relmodel.compile.array.rows import ArrayRun
from relmodel.compile.input_validation import validate_inputs
from relmodel.errors import InvalidInput, Refusal
from relmodel.problems import Problem
from relmodel.wording import counted, listed

if TYPE_CHECKING:
    from relmodel.compile.model import Model

# Enough rows at a time to hide Python's overhead, and few enough for their arrays to stay in the processor's cache.
ROWS_AT_ONCE = 64_000
_REASONS_SHOWN = 5
_Key = TypeVar("_Key")


@dataclass(frozen=True, eq=False)
class BatchEvaluation:
    """The rates of a table's rows, with their refusals, warnings and defaults.

    Rows are counted from 0, and `rates` is NaN in a refused row. `warnings` gives the rows that each warning is
    about, and `defaults` the rows in which each input took its default.
    """

    rates: ndarray
    refusals: Mapping[int, Refusal]
    extrapolated: ndarray
    warnings: dict[Problem, ndarray] = field(default_factory=dict)
    defaults: dict[str, ndarray] = field(default_factory=dict)


def rates(model: Model, table: Any, inputs: dict[str, Any]) -> ndarray:
    """Implement `Model.batch`."""
    batch = _Batch(model, table, inputs, traced=False, extrapolate=False)
    if not batch.refusals:
        return batch.rates
    rows = tuple(batch.refusals)
    shown = {row: batch.refusals[row] for row in rows[:_REASONS_SHOWN]}
    named = listed([*map(str, rows[:10]), *([f"{len(rows) - 10:,} more"] if len(rows) > 10 else [])])
    lines = [f"{model.name} refuses {len(rows):,} of {counted(len(batch.rates), 'row')} (counted from 0): {named}."]
    lines += [f"Row {row}: {refusal}" for row, refusal in shown.items()]
    lines.append("evaluate_batch rates the other rows, and gives the reason for each of these.")
    first = shown[rows[0]]
    error = type(first)(Problem(first.code, "\n".join(lines)), first.inputs)
    error.rows = rows
    raise error


def evaluation(model: Model, table: Any, inputs: dict[str, Any], extrapolate: bool) -> BatchEvaluation:
    """Implement `Model.evaluate_batch`."""
    batch = _Batch(model, table, inputs, traced=True, extrapolate=extrapolate)
    extrapolated = np.zeros(len(batch.rates), bool)
    warnings: dict[Problem, list[ndarray]] = {}
    defaults: dict[str, list[ndarray]] = {}
    for rows in batch.rows_by_notes():
        sample = model.interpreted({name: column.cell(rows[0]) for name, column in batch.columns.items()}, extrapolate)
        extrapolated[rows] = sample.extrapolated
        for warning in sample._warnings_without_values:
            warnings.setdefault(warning, []).append(rows)
        for label in dict.fromkeys(step.label for step in sample.steps if step.origin == "default"):
            defaults.setdefault(label, []).append(rows)
    return BatchEvaluation(batch.rates, batch.refusals, extrapolated, _joined(warnings), _joined(defaults))


def _joined(shares: dict[_Key, list[ndarray]]) -> dict[_Key, ndarray]:
    return {key: np.sort(np.concatenate(rows), kind="stable") for key, rows in shares.items()}


class _Batch:
    """One run of the array form over a whole table, in chunks of rows."""

    def __init__(self, model: Model, table: Any, inputs: dict[str, Any], traced: bool, extrapolate: bool) -> None:
        lists = Lists()
        self.columns = _read(model, columns_of(table), inputs, lists)
        size = _size(self.columns)
        self.rates, self._refused = np.empty(size), np.zeros(size, bool)
        self._notes: dict[Hashable, ndarray] = {}
        key = ArrayProgram, model.program, traced
        if key not in model.checked.compiled:
            model.checked.compiled[key] = ArrayProgram(model.program, traced)
        for start in range(0, size, ROWS_AT_ONCE):
            picked = slice(start, min(start + ROWS_AT_ONCE, size))
            try:
                self._rate(ArrayRun(model.checked.compiled[key], picked.stop - start, lists, extrapolate), picked)
            except RecursionError:
                raise model.program.too_large() from None
        refused = self._refused.nonzero()[0]
        self.rates[refused] = np.nan
        self.refusals = _Refusals(model, self.columns, refused, extrapolate)

    def _rate(self, run: ArrayRun, picked: slice) -> None:
        with np.errstate(all="ignore"):
            load_columns(run, self.columns, picked)
            self.rates[picked] = run.finish()
        self._refused[picked] = run.refused
        for site, noted in run.notes.items():
            if site not in self._notes:
                self._notes[site] = np.zeros(len(self.rates), bool)
            self._notes[site][picked] = noted

    def rows_by_notes(self) -> list[ndarray]:
        """Group the rated rows by their notes. The rows of a group have the same warnings and defaults."""
        rated = np.flatnonzero(~self._refused)
        if not len(rated):
            return []
        notes = (each[rated] if self.refusals else each for each in self._notes.values())
        varying = [noted for noted in notes if noted.any() and not noted.all()]
        if not varying:
            return [rated]
        signatures = np.zeros(((len(varying) + 7) // 8, len(rated)), np.uint8)
        for bit, noted in enumerate(varying):
            signatures[bit // 8] += noted.view(np.uint8) * np.uint8(1 << bit % 8)
        order = np.lexsort(signatures)
        changes = np.flatnonzero(np.diff(signatures.take(order, axis=1)).any(axis=0)) + 1
        return sorted(np.split(rated[order], changes), key=lambda rows: int(rows[0]))


def _read(model: Model, table: dict[Any, Any], inputs: dict[str, Any], lists: Lists) -> dict[str, Column]:
    if twice := [name for name in inputs if name in table]:
        raise InvalidInput(f"{listed(twice)} cannot be both a column and a keyword argument.", tuple(twice))
    given = table | inputs
    validate_inputs(dict.fromkeys(given), model.accepted, model.checked.name)
    check_aligned(given)
    return {name: read_column(model.accepted[name], column, lists) for name, column in given.items()}


def _size(columns: dict[str, Column]) -> int:
    sizes = {name: column.size for name, column in columns.items() if column.size is not None}
    if len(set(sizes.values())) > 1:
        lengths = listed(f"{name} has {counted(size, 'row')}" for name, size in sizes.items())
        raise InvalidInput(f"The columns differ in length: {lengths}.", tuple(sizes))
    return next(iter(sizes.values()), 1)


class _Refusals(Mapping[int, Refusal]):
    """The refusal of each refused row, worded from a copy of the row when it is asked for."""

    def __init__(self, model: Model, columns: dict[str, Column], rows: ndarray, extrapolate: bool) -> None:
        self._model, self._rows, self._extrapolate = model, rows, extrapolate
        self._columns = {name: column.only(rows) for name, column in columns.items()}

    def __getitem__(self, row: int) -> Refusal:
        place = int(self._rows.searchsorted(row)) if isinstance(row, int | np.integer) else len(self)
        if place == len(self) or self._rows[place] != row:
            raise KeyError(row)
        try:
            self._model.interpreted({name: each.cell(place) for name, each in self._columns.items()}, self._extrapolate)
        except Refusal as refusal:
            return refusal.with_traceback(None)
        # NumPy's exp and power may differ from Python's in the last digit.
        return Refusal("It lies within a rounding error of a limit. Rate this part by itself.")

    def __iter__(self) -> Iterator[int]:
        return map(int, self._rows)

    def __len__(self) -> int:
        return len(self._rows)

    def __repr__(self) -> str:
        return f"<the refusals of {counted(len(self), 'row')}>"
