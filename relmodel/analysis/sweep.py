"""Computes the rate at each value of one variable, or at each pair of values of two."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

from relmodel.analysis.axes import FORMS, MOST_POINTS, Axis, read_axis
from relmodel.analysis.subject import Point, Subject, warnings_json
from relmodel.errors import InvalidInput, Refusal
from relmodel.problems import Problem
from relmodel.wording import listed


@dataclass(frozen=True, slots=True)
class Sweep:
    """The result of a sweep. In `points`, the second axis changes fastest."""

    subject: str
    axes: tuple[Axis, ...]
    points: tuple[Point, ...]
    cautions: tuple[Problem, ...]

    @property
    def complete(self) -> bool:
        return all(point.complete for point in self.points)

    def rows(self) -> list[tuple[Point, ...]]:
        """Return the points as one row for each value of the first axis."""
        width = len(self.points) // len(self.axes[0].values)
        return [self.points[start : start + width] for start in range(0, len(self.points), width)]

    def as_json(self) -> dict[str, Any]:
        return {
            "subject": self.subject,
            "axes": [
                {"name": axis.name, "unit": axis.variable.unit, "values": list(axis.values)} for axis in self.axes
            ],
            "points": [point.as_json() for point in self.points],
            "complete": self.complete,
            **warnings_json(self.cautions),
        }


def sweep(
    subject: Subject, varied: Mapping[str, str | Sequence[Any]], on_start: Callable[[int], None] | None = None
) -> Sweep:
    """Rate a subject at every combination of the varied values.

    A refused point is kept with its reason. If every point is refused, so is the sweep. `on_start` is told how
    many points there are.
    """
    if not varied:
        raise InvalidInput(f"Nothing is swept. Write the values of one or two inputs as {FORMS}.")
    if len(varied) > 2:
        raise InvalidInput(f"At most two inputs can be swept, but {listed(varied)} each have several values.")
    axes = tuple(read_axis(subject.variable(name), written) for name, written in varied.items())
    if (count := math.prod(len(axis.values) for axis in axes)) > MOST_POINTS:
        raise InvalidInput(f"That is {count:,} points, and the most is {MOST_POINTS:,}. Take a larger step.")
    if on_start:
        on_start(count)
    names = [axis.name for axis in axes]
    pairs = product(*(axis.values for axis in axes))
    points = tuple(subject.at(dict(zip(names, values, strict=True))) for values in pairs)
    if all(point.rate is None for point in points):
        raise Refusal(f"Every point is refused. The first: {points[0].reason}")
    return Sweep(subject.name, axes, points, tuple(subject.cautions(points)))
