"""Samples a rate over a range closely enough that, between neighbours, a target is either met throughout or nowhere.

A grid alone would step over a narrow band or a shallow dip. So wherever two neighbours took different rows or branches
the edge between them is found, and wherever the rate turns its turning point is found.
"""

import math
from collections.abc import Callable, Iterable
from decimal import ROUND_HALF_EVEN, Decimal
from itertools import pairwise

from relmodel.analysis.subject import Point
from relmodel.errors import RelmodelError

_MOST_POINTS = 50_000
_TURNING_STEPS = 40
_GOLDEN = (3 - math.sqrt(5)) / 2


class Search:
    """Samples a rate along one variable.

    Two values are adjacent if they differ by at most `precision`, relative to the larger of them or to `scale`.
    """

    def __init__(
        self, at: Callable[[float], Point], target: float, integer: bool, precision: float, scale: float
    ) -> None:
        self._at, self._target, self._integer = at, target, integer
        self._precision, self._scale = precision, scale
        self._points: dict[float, Point] = {}

    def meets(self, point: Point) -> bool:
        return point.meets(self._target)

    def explore(self, grid: Iterable[float]) -> list[tuple[float, Point]]:
        """Sample the grid and refine it, and return every value with its point, in order."""
        for value in grid:
            self._point(value)
        self._find_edges()
        self._find_turns()
        self._find_edges()
        return sorted(self._points.items())

    def _point(self, value: float) -> Point:
        if value not in self._points:
            if len(self._points) >= _MOST_POINTS:
                raise RelmodelError("The rate has too many steps in this range to search. Narrow it with --between.")
            self._points[value] = self._at(value)
        return self._points[value]

    def _adjacent(self, low: float, high: float) -> bool:
        least_gap = 1 if self._integer else 0
        return high - low <= max(least_gap, self._precision * max(abs(low), abs(high), self._scale))

    def _find_edges(self) -> None:
        """Bisect between neighbours that took different paths, or of which only one meets the target."""
        pending = list(pairwise(sorted(self._points)))
        while pending:
            low, high = pending.pop()
            below, above = self._points[low], self._points[high]
            alike = below.path == above.path and self.meets(below) == self.meets(above)
            if not alike and not self._adjacent(low, high):
                self._point(middle := _roundest_between(low, high))
                pending += [(low, middle), (middle, high)]

    def _find_turns(self) -> None:
        """Look for dips above the target and peaks below it, since only those can hide a crossing."""
        values = sorted(self._points)
        for before, value, after in zip([values[0], *values], values, [*values[1:], values[-1]], strict=False):
            point = self._points[value]
            # At the end of a smooth piece, a turn may lie between the end and its one neighbour.
            low, high = (each if self._points[each].path == point.path else value for each in (before, after))
            sign = -1 if self.meets(point) else 1
            around = [self._height(each, sign) for each in (low, high) if each != value]
            if point.complete and around and min(around) >= self._height(value, sign) < max(around):
                self._descend(low, value, high, sign)

    def _height(self, value: float, sign: int) -> float:
        point = self._point(value)
        return sign * point.rate if point.complete and point.rate is not None else math.inf

    def _descend(self, low: float, best: float, high: float, sign: int) -> None:
        """Close in on a minimum of `sign * rate` by golden-section search."""
        if best in (low, high):
            inward = best + (low + high - 2 * best) * 1e-3
            inward = best + math.copysign(1, low + high - 2 * best) if self._integer else inward
            if self._height(inward, sign) >= self._height(best, sign):
                return
            best = inward
        for _ in range(_TURNING_STEPS):
            far = low if best - low > high - best else high
            if self._adjacent(*sorted((best, far))):
                return
            trial = best + _GOLDEN * (far - best)
            trial = float(round(trial)) if self._integer else trial
            if self._height(trial, sign) < self._height(best, sign):
                low, best, high = min(best, far), trial, max(best, far)
            else:
                low, high = (trial, high) if trial < best else (low, trial)


def _roundest_between(low: float, high: float) -> float:
    """Return the number with the fewest digits between two, so that a search lands exactly on an edge like 125."""
    middle = Decimal(low / 2 + high / 2)
    coarsest = Decimal(max(abs(low), abs(high))).adjusted() + 1
    for place in range(coarsest, coarsest - 18, -1):
        if low < (value := float(middle.quantize(Decimal(1).scaleb(place), ROUND_HALF_EVEN))) < high:
            return value + 0.0
    return float(middle)
