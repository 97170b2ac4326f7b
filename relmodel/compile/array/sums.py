"""Sums over lists in the array form. The entries of all the rows become the rows of the item's own program."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np
from numpy import ndarray

from relmodel.compile.array.codes import Values
from relmodel.compile.array.columns import Column, load_columns, read_column
from relmodel.compile.array.operations import guard_range
from relmodel.compile.array.rows import ArrayRun, Function, RowSet
from relmodel.compile.nodes import ListSum
from relmodel.language import tree as t
from relmodel.language.domains import Numbers

if TYPE_CHECKING:
    from relmodel.compile.array.generator import ArrayProgram

_MOST_ENTRIES = 200_000


class ArraySum:
    """Computes one ListSum for many rows."""

    def __init__(self, node: ListSum, item: ArrayProgram, generate: Callable[[t.Expr], Function]) -> None:
        self._node, self._item = node, item
        self._arguments = [(name, generate(given), generate(value)) for name, given, value in node.arguments]

    def total(self, rows: RowSet, codes: Values) -> Values:
        """Return each row's sum. `codes` stand for the rows' lists."""
        distinct, which = np.unique(np.broadcast_to(codes, rows.size), return_inverse=True)
        lists = [rows.run.lists.entries[code] for code in distinct]
        entries = [entry for each in lists for entry in each]
        columns = {
            name: read_column(definition, [entry.get(name) for entry in entries], rows.run.lists)
            for name, definition in self._node.program.model.inputs.items()
            if any(name in entry for entry in entries)
        }
        lengths = np.array([len(each) for each in lists])
        counts, firsts = lengths[which], (lengths.cumsum() - lengths)[which]
        totals, step = np.zeros(rows.size), max(1, _MOST_ENTRIES // max(1, lengths.max()))
        for start in range(0, rows.size, step):
            picked = np.arange(start, min(start + step, rows.size))
            if counts[picked].any():
                totals[picked] = self._summed(rows.some(picked), columns, counts[picked], firsts[picked])
        return totals

    def _summed(self, rows: RowSet, columns: dict[str, Column], counts: ndarray, firsts: ndarray) -> Values:
        owners = np.repeat(np.arange(rows.size), counts)
        positions = np.arange(len(owners)) - (counts.cumsum() - counts)[owners]
        run = ArrayRun(self._item, len(owners), rows.run.lists, rows.run.extrapolate)
        load_columns(run, columns, firsts[owners] + positions)
        for name, given, value in self._arguments:
            handed = self._arguments_of(rows, owners, value, self._node.program.model.definitions[name])
            _supply_argument(run, name, np.broadcast_to(given(rows), rows.size)[owners], handed)
        values = np.broadcast_to(run.finish(), run.size)
        rows.refuse(np.bincount(owners[run.refused], minlength=rows.size) > 0)
        for site, noted in run.notes.items():
            for position in np.unique(positions[noted]).tolist():
                holds = np.bincount(owners[noted & (positions == position)], minlength=rows.size) > 0
                rows.note((self._node, position, site), holds)
        return np.bincount(owners, values, rows.size)

    def _arguments_of(self, rows: RowSet, owners: ndarray, value: Function, target: t.Definition) -> Function:
        """Build the function for an argument, which is computed only for the rows with an entry that reads it."""

        def hand(entries: RowSet) -> Values:
            needing, which = np.unique(entries.select(owners), return_inverse=True)
            values = np.broadcast_to(value(rows.some(needing)), len(needing))[which]
            domain = target.domain
            return (
                guard_range(entries, values, domain.interval, domain.integer) if isinstance(domain, Numbers) else values
            )

        return hand


def _supply_argument(run: ArrayRun, name: str, given: ndarray, handed: Function) -> None:
    """Supply an argument of the sum to the entries that do not give their own value."""
    own_given, own = run.given.get(name, False), run.supplied.get(name, handed)

    def supplied(entries: RowSet) -> Values:
        asked = [(lambda some: some.select(own_given), own), (lambda some: some.select(given), handed)]
        return entries.first(asked, RowSet.refuse)

    run.given[name], run.supplied[name] = own_given | given, supplied
