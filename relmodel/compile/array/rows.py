"""What generated array code runs on. A branch is worked out for the rows that take it, and for no others."""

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

Function = Callable[["Rows"], Values]


class AllRefused(Exception):
    """Every row in hand is refused, so there is nothing more to work out for them."""


class Run:
    """One program over `size` rows. A refused row goes on with values that mean nothing.

    `notes` has the rows that came by each breached limit, default and doubtful value, if the program is traced.
    """

    def __init__(self, program: ArrayProgram, size: int, lists: Lists, extrapolate: bool) -> None:
        self.program, self.size, self.lists, self.extrapolate = program, size, lists, extrapolate
        self.given: dict[str, Values] = {}
        self.supplied: dict[str, Function] = {}
        self.refused = np.zeros(size, bool)
        self.notes: dict[Hashable, ndarray] = {}
        self.untested: list[tuple[Function, Rows]] = []
        self.shares: dict[str, _Shares] = {}

    def finish(self) -> Values:
        result = np.nan
        with suppress(AllRefused):
            result = Rows(self, None, self.size).slot(self.program.result)
        # As in the interpreter, limits wait for the result, and testing them can add more.
        for test, rows in self.untested:
            with suppress(AllRefused):
                test(rows)
        # Rows and their run refer to each other, so the arrays would otherwise wait for the garbage collector.
        self.untested, self.shares = [], {}
        return result


class Rows:
    """Those of `parent` at the positions `picked`; with no parent, all the rows of the run."""

    def __init__(self, run: Run, parent: Rows | None, size: int, picked: Values = None) -> None:
        self.run, self.size = run, size
        self._parent, self._picked = parent, picked
        self._known: dict[str, Values] = {}

    @cached_property
    def index(self) -> Values:
        """Their positions in the run."""
        return slice(None) if self._parent is None else self._parent.positions(self._picked)

    def positions(self, picked: ndarray) -> Values:
        return picked if self._parent is None else self.index.take(picked)

    def some(self, picked: ndarray) -> Rows:
        return self if len(picked) == self.size else Rows(self.run, self, len(picked), picked)

    def share_of(self, values: Values) -> Values:
        """Of values for the whole run."""
        return values.take(self.index) if self._parent and isinstance(values, ndarray) else values

    def given(self, name: str) -> Values:
        return self.share_of(self.run.given.get(name, False))

    def supplied(self, name: str) -> Values:
        if (given := self.given(name)) is not True:
            self.refuse(np.logical_not(given))
        return self.run.supplied[name](self)

    def knows(self, names: Iterable[str]) -> bool:
        return all(map(self._knows, names))

    def _knows(self, name: str) -> bool:
        return name in self._known or (self._parent is not None and self._parent._knows(name))

    def slot(self, name: str) -> Values:
        if name not in self._known:
            if self._parent and self._parent._knows(name):
                values = self._parent.slot(name)
                self._known[name] = values.take(self._picked) if isinstance(values, ndarray) else values
            elif shares := self.run.shares.get(name):
                done, values = shares.gathered(self.run.size)
                earlier = (lambda rows: rows.share_of(done), lambda rows: rows.share_of(values))
                self._known[name] = self.first([earlier], lambda rows: rows._work_out(name))
            else:
                self._known[name] = self._work_out(name)
        return self._known[name]

    def _work_out(self, name: str) -> Values:
        function, test = self.run.program.functions(name)
        values = function(self)
        if test:
            self.run.untested.append((test, self))
        if self._parent:
            self.run.shares.setdefault(name, _Shares()).pending.append((self, values))
        return values

    def refuse(self, fault: Values = True) -> None:
        if isinstance(fault, ndarray):
            if fault.any():
                self.run.refused[self.positions(fault.nonzero()[0])] = True
        elif fault:
            self.run.refused[self.index] = True
            raise AllRefused

    def note(self, site: Hashable, holds: Values = True) -> None:
        if np.any(holds):
            if site not in self.run.notes:
                self.run.notes[site] = np.zeros(self.run.size, bool)
            self.run.notes[site][self.index] |= holds

    def first(self, branches: Iterable[tuple[Function, Function]], otherwise: Function) -> Values:
        """For each row, the value of the first branch whose condition holds."""
        rest, shares = self, list[tuple[ndarray, Function]]()
        for condition, value in branches:
            try:
                holds = condition(rest)
            except AllRefused:
                if rest is self:
                    raise
                return self.merged(shares)
            count = np.count_nonzero(holds) if isinstance(holds, ndarray) else rest.size * bool(holds)
            if count == rest.size:
                otherwise = value
                break
            if count:
                taken, left = holds.nonzero()[0], np.logical_not(holds).nonzero()[0]
                shares.append((taken if rest is self else rest._picked.take(taken), value))
                rest = self.some(left if rest is self else rest._picked.take(left))
        return otherwise(self) if rest is self else self.merged([*shares, (rest._picked, otherwise)])

    def merged(self, shares: Sequence[tuple[ndarray, Function]], result: Values = None) -> Values:
        """Each function's values at its own positions, written over `result` if there is one."""
        for picked, function in shares:
            with suppress(AllRefused):
                values = function(self.some(picked))
                if result is None:
                    result = np.zeros(self.size, np.result_type(values))
                result[picked] = values
        if result is None:
            raise AllRefused
        return result


class _Shares:
    """What branches have worked out of one slot, so that no row has it worked out twice."""

    def __init__(self) -> None:
        self.pending: list[tuple[Rows, Values]] = []
        self._whole: tuple[ndarray, ndarray] | None = None

    def gathered(self, size: int) -> tuple[ndarray, ndarray]:
        """Which rows of the run have a value, and the values."""
        if self._whole is None:
            self._whole = np.zeros(size, bool), np.zeros(size, np.result_type(self.pending[0][1]))
        done, values = self._whole
        for rows, share in self.pending:
            done[rows.index], values[rows.index] = True, share
        self.pending = []
        return done, values
