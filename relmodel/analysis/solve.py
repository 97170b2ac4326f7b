"""Finds the values of one variable at which a rate is no more than a target."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, takewhile
from typing import Any

from relmodel.analysis.axes import read_axis, read_range
from relmodel.analysis.search import Search
from relmodel.analysis.solution import MetRange, RangeEnd, Solution
from relmodel.analysis.subject import Point, Subject
from relmodel.errors import InvalidInput, Refusal
from relmodel.language import tree as t
from relmodel.language.domains import Interval, Numbers

# The ends of a search where the declared range has none that it could use.
_TEMPERATURES = Interval(-65, 300, True, True)
_SMALLEST, _LARGEST = 1e-9, 1e12


@dataclass(frozen=True, slots=True)
class Effort:
    """How finely to search: the steps of the first grid, and the relative precision of an answer."""

    steps: int
    precision: float


FINE = Effort(steps=200, precision=1e-10)


def solve(subject: Subject, name: str, target: float, between: str = "", effort: Effort = FINE) -> Solution:
    """Find where the rate is at most `target`, in failures per million hours.

    `between` is FROM..TO or, for a choice, the list of those to try.
    """
    variable = subject.variable(name)
    name, domain = variable.name, variable.domain
    if not isinstance(domain, Numbers):
        points = [subject.at({name: value}) for value in read_axis(variable, between or "all").values]
        _require_a_rate(name, points)
        return Solution(subject.name, variable, target, tuple(points), (), tuple(subject.cautions(points)))

    def at(value: float) -> Point:
        return subject.at({name: int(value) if domain.integer else value}, with_path=True)

    low, high = sorted(read_range(variable, between)) if between else _whole_range(variable, domain)
    search = Search(at, target, domain.integer, effort.precision, 1.0 if variable.unit == "C" else _SMALLEST)
    grid = [*_grid(low, high, effort.steps, linear=variable.unit == "C"), *subject.sample_values()]
    grid = [float(round(value)) for value in grid] if domain.integer else grid
    points = [point for _, point in search.explore(value for value in grid if low <= value <= high)]
    _require_a_rate(name, points)
    ranges = []
    for met, run in groupby(range(len(points)), key=lambda index: search.meets(points[index])):
        if met:
            indexes = list(run)
            first, last = indexes[0], indexes[-1]
            ranges.append(MetRange(_end(points, first, -1, name), _end(points, last, 1, name)))
    return Solution(subject.name, variable, target, tuple(points), tuple(ranges), tuple(subject.cautions(points)))


def _require_a_rate(name: str, points: Sequence[Point]) -> None:
    if not any(point.complete for point in points):
        raise Refusal(f"There is no complete rate at any value of {name}. {points[len(points) // 3].reason}")


def _whole_range(variable: t.Definition, domain: Numbers) -> tuple[float, float]:
    """Return the range to search when the user gives none."""
    bounds, nudge = domain.interval, 1 if domain.integer else _SMALLEST
    low = max(bounds.low if bounds.includes_low else bounds.low + nudge, -_LARGEST)
    high = min(bounds.high if bounds.includes_high else bounds.high - nudge, _LARGEST)
    if variable.unit == "C":
        low = max(low, _TEMPERATURES.low) if high > _TEMPERATURES.low else low
        high = _TEMPERATURES.high if math.isinf(bounds.high) and low < _TEMPERATURES.high else high
    if low > high:
        raise InvalidInput(f"Give the range of {variable.name} to search, as --between FROM..TO.", (variable.name,))
    return low, high


def _grid(low: float, high: float, steps: int, linear: bool) -> list[float]:
    """Return evenly spaced values and, unless `linear`, also values in every decade that a quantity may span."""
    values = [float(f"{low + (high / steps - low / steps) * step:.12g}") for step in range(1, steps)]
    if not linear:
        decades = range(round(math.log10(_SMALLEST)), round(math.log10(_LARGEST)) + 1)
        sizes = [float(f"{tenths / 10}e{decade}") for decade in decades for tenths in range(10, 100, 5)]
        values += [0.0, *sizes, *(-size for size in sizes)]
    return [low, *values, high]


def _end(points: Sequence[Point], index: int, outward: int, name: str) -> RangeEnd:
    """Describe the end of a range at `points[index]`. `outward` is -1 for its low end and 1 for its high end."""
    inside = points[index]
    if not 0 <= index + outward < len(points):
        return RangeEnd(inside, inside.values[name], "range")
    outside = points[index + outward]
    if outside.rate is None or not outside.complete:
        cause = "refusal"
    else:
        jumps = not math.isclose(outside.rate, inside.rate or 0, rel_tol=1e-4)
        is_whole = isinstance(inside.values[name], int)
        cause = "step" if jumps and (outside.path != inside.path or not is_whole) else "target"
    edge: Any = inside.values[name]
    if cause != "target" and isinstance(edge, float):
        edge = min(edge, outside.values[name], key=lambda value: len(f"{value:.12e}".partition("e")[0].rstrip("0")))
    if cause == "refusal":
        # A refusal quotes its numbers, which so near the edge would look as if they were on it.
        alike = takewhile(lambda point: point.path == outside.path, points[index + outward :: outward])
        clear = (point for point in alike if not math.isclose(point.values[name], edge, rel_tol=1e-4, abs_tol=1e-9))
        return RangeEnd(inside, edge, cause, next(clear, outside))
    return RangeEnd(inside, edge, cause, outside)
