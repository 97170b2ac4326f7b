"""The run-time state of generated array code. A branch is computed only for the rows that take it."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy import ndarray

from relmodel.compile.array.codes import Lists, Values

if TYPE_CHECKING:
    from relmodel.compile.array.generator import ArrayProgram

Function = Callable[["RowSet"], Values]


class AllRefused(Exception):
    """Raised when every row of a row set is refused, so that nothing more is computed for them."""


class ArrayRun:
    """One run of a program over `size` rows. A refused row goes on with values that mean nothing.

    If the program is traced, `notes` marks the rows that met each broken limit, default and weak value.
    """

    def __init__(self, program: ArrayProgram, size: int, lists: Lists, extrapolate: bool) -> None:
        self.program, self.size, self.lists, self.extrapolate = program, size, lists, extrapolate
        self.given: dict[str, Values] = {}
        self.supplied: dict[str, Function] = {}
        self.refused = np.zeros(size, bool)
        self.notes: dict[Hashable, ndarray] = {}
        self.untested: list[tuple[Function, RowSet]] = []
        self.shares: dict[str, _PartialValues] = {}

    def finish(self) -> Values:
        """Compute the result for every row, and then test the limits."""
        result = np.nan
        with suppress(AllRefused):
            result = RowSet(self, None, self.size).slot(self.program.result)
        # As in the interpreter, limits wait for the result, and testing them can add more.
        for test, rows in self.untested:
            with suppress(AllRefused):
                test(rows)
        # Row sets and their run refer to each other, so the arrays would otherwise wait for the garbage collector.
        self.untested, self.shares = [], {}
        return result


class RowSet:
    """A subset of a run's rows: those of `parent` at the positions `picked`, or all of them if there is no parent."""

    def __init__(self, run: ArrayRun, parent: RowSet | None, size: int, picked: Values = None) -> None:
        self.run, self.size = run, size
        self._parent, self._picked = parent, picked
        self._known: dict[str, Values] = {}

    @cached_property
    def index(self) -> Values:
        """The positions of these rows in the run."""
        return slice(None) if self._parent is None else self._parent.positions(self._picked)

    def positions(self, picked: ndarray) -> Values:
        return picked if self._parent is None else self.index.take(picked)

    def some(self, picked: ndarray) -> RowSet:
        """Return the subset at these positions."""
        return self if len(picked) == self.size else RowSet(self.run, self, len(picked), picked)

    def select(self, values: Values) -> Values:
        """Select these rows' values from values for the whole run."""
        return values.take(self.index) if self._parent and isinstance(values, ndarray) else values

    def given(self, name: str) -> Values:
        return self.select(self.run.given.get(name, False))

    def supplied(self, name: str) -> Values:
        if (given := self.given(name)) is not True:
            self.refuse(np.logical_not(given))
        return self.run.supplied[name](self)

    def knows(self, names: Iterable[str]) -> bool:
        """Return whether all these slots are already computed for these rows."""
        return all(map(self._knows, names))

    def _knows(self, name: str) -> bool:
        return name in self._known or (self._parent is not None and self._parent._knows(name))

    def slot(self, name: str) -> Values:
        """Return a slot's values, computing them only for rows that do not have them yet."""
        if name not in self._known:
            if self._parent and self._parent._knows(name):
                values = self._parent.slot(name)
                self._known[name] = values.take(self._picked) if isinstance(values, ndarray) else values
            elif shares := self.run.shares.get(name):
                done, values = shares.gathered(self.run.size)
                earlier = (lambda rows: rows.select(done), lambda rows: rows.select(values))
                self._known[name] = self.first([earlier], lambda rows: rows._compute(name))
            else:
                self._known[name] = self._compute(name)
        return self._known[name]

    def _compute(self, name: str) -> Values:
        function, test = self.run.program.functions(name)
        values = function(self)
        if test:
            self.run.untested.append((test, self))
        if self._parent:
            self.run.shares.setdefault(name, _PartialValues()).pending.append((self, values))
        return values

    def refuse(self, fault: Values = True) -> None:
        """Refuse the rows for which `fault` holds."""
        if isinstance(fault, ndarray):
            if fault.any():
                self.run.refused[self.positions(fault.nonzero()[0])] = True
        elif fault:
            self.run.refused[self.index] = True
            raise AllRefused

    def note(self, site: Hashable, holds: Values = True) -> None:
        """Record that the rows for which `holds` is true met a limit, default or weak value."""
        if np.any(holds):
            if site not in self.run.notes:
                self.run.notes[site] = np.zeros(self.run.size, bool)
            self.run.notes[site][self.index] |= holds

    def first(self, branches: Iterable[tuple[Function, Function]], otherwise: Function) -> Values:
        """Return for each row the value of the first branch whose condition holds."""
        rest, shares = self, list[tuple[ndarray, Function]]()
        for condition, value in branches:
            try:
                holds = condition(rest)
            except AllRefused:
                if rest is self:
                    raise
                return self.merged(shares)
            count = np.count_nonzero(holds) if isinstance(holds, ndarray) else (rest.size if holds else 0)
            if count == rest.size:
                otherwise = value
                break
            if count:
                taken, left = holds.nonzero()[0], np.logical_not(holds).nonzero()[0]
                shares.append((taken if rest is self else rest._picked.take(taken), value))
                rest = self.some(left if rest is self else rest._picked.take(left))
        return otherwise(self) if rest is self else self.merged([*shares, (rest._picked, otherwise)])

    def merged(self, shares: Sequence[tuple[ndarray, Function]], result: Values = None) -> Values:
        """Combine each function's values at its own positions, writing over `result` if there is one."""
        for picked, function in shares:
            with suppress(AllRefused):
                values = function(self.some(picked))
                if result is None:
                    result = np.zeros(self.size, np.result_type(values))
                result[picked] = values
        if result is None:
            raise AllRefused
        return result


class _PartialValues:
    """The values of one slot that branches have computed so far, kept so that no row computes it twice."""

    def __init__(self) -> None:
        self.pending: list[tuple[RowSet, Values]] = []
        self._whole: tuple[ndarray, ndarray] | None = None

    def gathered(self, size: int) -> tuple[ndarray, ndarray]:
        """Return a mask of the run's rows that have a value, and the values."""
        if self._whole is None:
            self._whole = np.zeros(size, bool), np.zeros(size, np.result_type(self.pending[0][1]))
        done, values = self._whole
        for rows, share in self.pending:
            done[rows.index], values[rows.index] = True, share
        self.pending = []
        return done, values
