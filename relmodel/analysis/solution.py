"""The result of `solve`."""

from dataclasses import dataclass
from typing import Any

from relmodel.analysis.subject import NO_REASON, Point, reason_json, warnings_json
from relmodel.language import tree as t
from relmodel.language.domains import Numbers
from relmodel.problems import Problem


@dataclass(frozen=True, slots=True)
class RangeEnd:
    """One end of a range in which the target is met. The target is met up to `edge`.

    `point` is the last that meets the target, and `beyond` is just past it. `cause` is target (the rate reaches
    it), step (the rate jumps over it), refusal, or range (the search ends).
    """

    point: Point
    edge: float
    cause: str
    beyond: Point | None = None

    @property
    def value(self) -> float:
        value: float = next(iter(self.point.values.values()))
        return value

    @property
    def included(self) -> bool:
        return self.edge == self.value

    def as_json(self) -> dict[str, Any]:
        return {
            "value": self.edge,
            "included": self.included,
            "rate": self.point.rate,
            "cause": self.cause,
            **reason_json(self.beyond.reason if self.beyond else NO_REASON),
        }


@dataclass(frozen=True, slots=True)
class MetRange:
    """A range of a numeric variable in which the target is met throughout."""

    low: RangeEnd
    high: RangeEnd


@dataclass(frozen=True, slots=True)
class Solution:
    """The values of a variable at which a target is met.

    `points` are all that were tried, in order. For a number, the target is met in `ranges` and nowhere else.
    """

    subject: str
    variable: t.Definition
    target: float
    points: tuple[Point, ...]
    ranges: tuple[MetRange, ...]
    cautions: tuple[Problem, ...]

    @property
    def numeric(self) -> bool:
        return isinstance(self.variable.domain, Numbers)

    @property
    def meeting(self) -> list[Point]:
        """The points that meet the target."""
        return [each for each in self.points if each.meets(self.target)]

    @property
    def best(self) -> Point:
        """The complete point with the lowest rate."""
        return min((point for point in self.points if point.complete), key=lambda point: point.rate or 0.0)

    @property
    def warnings(self) -> list[Problem]:
        """The cautions, then the model's warnings at the ends that were found or the choices that meet the target."""
        ends = [end.point for each in self.ranges for end in (each.low, each.high) if end.cause != "range"]
        points = (ends if self.numeric else self.meeting) or [self.best]
        return list(dict.fromkeys([*self.cautions, *(warning for point in points for warning in point.warnings)]))

    def value_of(self, point: Point) -> Any:
        return point.values[self.variable.name]

    def as_json(self) -> dict[str, Any]:
        met = [self.value_of(point) for point in self.meeting]
        found: dict[str, Any] = {"choices": met, "points": [point.as_json() for point in self.points]}
        if self.numeric:
            found = {
                "searched": [self.value_of(self.points[0]), self.value_of(self.points[-1])],
                "lowest": met[0] if met else None,
                "highest": met[-1] if met else None,
                "ranges": [{"from": each.low.as_json(), "to": each.high.as_json()} for each in self.ranges],
            }
        return {
            "subject": self.subject,
            "input": self.variable.name,
            "unit": self.variable.unit,
            "target": self.target,
            "met": bool(met),
            **found,
            "best": self.best.as_json(),
            **warnings_json(self.warnings),
        }
