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
    """The rate at one set of values of the variables.

    `reason` says why there is no `rate`, or why it is too low because lines were left out. Two points with the same
    `path` took the same rows and branches, so the rate is taken to be smooth between them.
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
        """Return whether the rate is complete and at most `target`, allowing for an error in the last digit."""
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
    """Anything that gives a rate for the values of a few variables: one part, or a whole project."""

    @property
    def name(self) -> str: ...

    def variable(self, name: str) -> t.Definition:
        """Return the definition of a variable, or raise InvalidInput if it cannot be varied."""

    def at(self, values: Mapping[str, Any], with_path: bool = False) -> Point:
        """Return the point for these values. With `with_path`, it records the rows and branches taken."""

    def sample_values(self) -> Sequence[float]:
        """Return numbers that a search should try, since a table or limit may change its outcome there."""

    def cautions(self, points: Sequence[Point]) -> list[Problem]:
        """Return warnings about these results as a whole, which a reader might otherwise misread."""
