"""Flattens nested decisions into one table, in which each row finds its cell by arithmetic."""

from collections.abc import Callable, Hashable, Sequence

import numpy as np
from numpy import ndarray

from relmodel.compile.array.codes import Values, code_of, encoded
from relmodel.compile.array.rows import Function, RowSet
from relmodel.compile.nodes import Ladder, Refuse, Switch
from relmodel.language import tree as t
from relmodel.language.domains import Scalar

_MOST_CELLS = 4096
# Up to this many edges, comparing with each beats a binary search.
_FEW_EDGES = 40


def flattened(decision: Switch | Ladder) -> tuple[list[Switch | Ladder], list[t.Expr]]:
    """Return the decisions that all rows go through, one for each key, and the cells that they end in."""
    axes, cells = [decision], _outcomes(decision)
    while True:
        live = [cell for cell in cells if not isinstance(cell, Refuse)]
        inner = [cell for cell in live if isinstance(cell, Switch | Ladder)]
        if not inner or len(inner) < len(live) or any(_axis(cell) != _axis(inner[0]) for cell in inner):
            return axes, cells
        width = len(_outcomes(inner[0]))
        if width * len(cells) > _MOST_CELLS:
            return axes, cells
        axes.append(inner[0])
        cells = [
            each
            for cell in cells
            for each in (_outcomes(cell) if isinstance(cell, Switch | Ladder) else [cell] * width)
        ]


def _axis(decision: Switch | Ladder) -> Hashable:
    return decision.key, decision.edges if isinstance(decision, Ladder) else frozenset(decision.by_value)


def _outcomes(decision: Switch | Ladder) -> list[t.Expr]:
    if isinstance(decision, Ladder):
        return list(decision.rungs)
    return [decision.by_value[choice] for choice in sorted(decision.by_value)]


class DecisionGrid:
    """A flattened table. Each cell is a constant, or the function that computes it."""

    def __init__(self, axes: Sequence[Switch | Ladder], cells: Sequence[Scalar | Function]) -> None:
        self._widths = [len(_outcomes(axis)) for axis in axes]
        self._finders = [_rung_finder(axis) if isinstance(axis, Ladder) else _places(axis) for axis in axes]
        self._cells = [cell if callable(cell) else encoded(cell) for cell in cells]
        self._functions = list(dict.fromkeys(filter(callable, cells)))
        numbers = {function: number for number, function in enumerate(self._functions, 1)}
        self._numbers = np.array([numbers.get(cell, 0) for cell in cells], np.min_scalar_type(len(numbers)))  # type: ignore[arg-type]
        constant = next((cell for cell in self._cells if not callable(cell)), None)
        filled = [constant if callable(cell) else cell for cell in self._cells]
        self._constants = None if constant is None else np.array(filled)

    def look_up(self, rows: RowSet, *keys: Values) -> Values:
        """Return each row's value, given one key for each axis."""
        varying = [axis for axis, key in enumerate(keys) if isinstance(key, ndarray)]
        if not varying:
            cell = self._cells[self._place(keys)]
            return cell(rows) if callable(cell) else cell
        numbers, constants = self._numbers, self._constants
        if len(varying) == 1 and isinstance(finder := self._finders[varying[0]], ndarray):
            # With one choice varying, the table is laid out by that choice's codes, which spares each row a look-up.
            layout = self._place([np.arange(len(finder)) if isinstance(key, ndarray) else key for key in keys])
            place, numbers = keys[varying[0]], numbers[layout]
            constants = None if constants is None else constants[layout]
        else:
            place = self._place(keys)
        place, shares = place.astype(np.intp, copy=False), []
        if numbers.any() and (taken := numbers.take(place, mode="clip")).any():
            for number in np.unique(numbers[numbers > 0]).tolist():
                if len(picked := (taken == number).nonzero()[0]) == rows.size:
                    return self._functions[number - 1](rows)
                shares += [(picked, self._functions[number - 1])] if len(picked) else []
        return rows.merged(shares, None if constants is None else constants.take(place, mode="clip"))

    def _place(self, keys: Sequence[Values]) -> Values:
        place: Values = None
        for key, finder, width in zip(keys, self._finders, self._widths, strict=True):
            along = finder.take(key, mode="clip") if isinstance(finder, ndarray) else finder(key)
            place = along if place is None else np.multiply(place, width, dtype=np.intp) + along
        return place


def among(choices: frozenset[str | bool]) -> Callable[[Values], Values]:
    """Build a function that tests whether codes stand for any of these choices."""
    codes = [code_of(choice) for choice in choices]
    members = np.zeros(max(codes, default=0) + 2, bool)
    members[codes] = True
    return lambda key: members.take(key, mode="clip")


def _places(switch: Switch) -> ndarray:
    """Return an array that maps a choice's code to its position along the axis."""
    codes = [code_of(choice) for choice in sorted(switch.by_value)]
    places = np.zeros(max(codes) + 1, np.intp)
    places[codes] = range(len(codes))
    return places


def _rung_finder(ladder: Ladder) -> Callable[[Values], Values]:
    """Build a function that maps numbers to the positions of their bands."""
    starts = [float(np.nextafter(edge, np.inf)) if inclusive else edge for edge, inclusive in ladder.edges]
    # Edges that were moved by the slack can cross, and then the earlier rung wins.
    starts = np.maximum.accumulate(starts).tolist() if starts else []

    def find(key: Values) -> Values:
        if not isinstance(key, ndarray) or len(starts) > _FEW_EDGES:
            return np.searchsorted(starts, key, side="right")
        rungs = np.full(len(key), len(starts), np.uint8)
        for start in starts:
            rungs -= (key < start).view(np.uint8)
        return rungs

    return find
