"""What sweep and solve work on: anything that gives a rate for the values of a few variables."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol

from relmodel.compile.evaluation import mtbf_of
from relmodel.language import tree as t
from relmodel.problems import Problem

NO_REASON = Problem("", "")


@dataclass(frozen=True, slots=True)
class Point:
    """`reason` says why there is no `rate`, or why it is too low because lines were left out.

    Two points with the same `path` took the same rows and branches, so the rate is taken to be smooth between them.
    """

    values: Mapping[str, Any]
    rate: float | None
    reason: Problem = NO_REASON
    warnings: tuple[Problem, ...] = ()
    extrapolated: bool = False
    path: Hashable = field(default=None, repr=False)

    @property
    def complete(self) -> bool:
        return not self.reason

    def meets(self, target: float) -> bool:
        """A product of table values may come out a last digit above a target that it equals."""
        return self.complete and self.rate is not None and self.rate <= target * (1 + 1e-15)

    @property
    def mtbf_hours(self) -> float | None:
        return None if self.rate is None else mtbf_of(self.rate)

    def as_json(self) -> dict[str, Any]:
        return {
            "inputs": dict(self.values),
            "rate": self.rate,
            "mtbf_hours": self.mtbf_hours,
            "complete": self.complete,
            **reason_json(self.reason),
            "extrapolated": self.extrapolated,
            **warnings_json(self.warnings),
        }


def reason_json(reason: Problem) -> dict[str, str]:
    """Return the JSON keys for a reason and its code, both empty if there is none."""
    return {"reason": str(reason), "reason_code": reason.code}


def warnings_json(warnings: Sequence[Problem]) -> dict[str, list[str]]:
    """Return the JSON keys for some warnings and their codes, as two lists in the same order."""
    return {"warnings": [str(each) for each in warnings], "warning_codes": [each.code for each in warnings]}


class Subject(Protocol):
    @property
    def name(self) -> str: ...

    def variable(self, name: str) -> t.Definition:
        """Raises InvalidInput unless it can be varied."""

    def at(self, values: Mapping[str, Any], with_path: bool = False) -> Point: ...

    def sample_values(self) -> Sequence[float]:
        """Numbers at which a table or limit may change its mind, whatever the variable."""

    def cautions(self, points: Sequence[Point]) -> list[Problem]:
        """What a reader of these results would otherwise get wrong."""
