"""The record of one limit on one part, with its verdict."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

from relmodel.language.domains import SLACK
from relmodel.problems import Problem
from relmodel.project.tree import Waiver

if TYPE_CHECKING:
    from relmodel.analysis.derating.readings import Reading

PASS, FAIL, UNKNOWN, WAIVED = "pass", "fail", "unknown", "waived"
VERDICTS = (FAIL, UNKNOWN, WAIVED, PASS)
_TEMPERATURE_UNITS = ("C", "delta_C")


class Curve(NamedTuple):
    """A limit against a temperature, as the corners of its line. `cases` are the choices that select it."""

    file: str
    cases: tuple[str, ...]
    key: str
    points: tuple[tuple[float, float], ...]


@dataclass(frozen=True, slots=True, eq=False)
class LimitCheck:
    """One limit on one part, in the `phase` in which it fares worst.

    `value` and `limit` are in `unit`, and are None where they are not known. `to_state` are the inputs that are
    missing, guessed or left to a default. `rule` is the place of the project's rule that sets the limit, if one does.
    """

    name: str
    title: str
    verdict: str
    value: float | None
    limit: float | None
    unit: str = ""
    is_upper: bool = True
    to_state: tuple[str, ...] = ()
    reason: Problem | None = None
    rule: str = ""
    phase: str | None = None
    waiver: Waiver | None = None
    # The curve that the limit lies on, and the part's temperature.
    curve: Curve | None = None
    temperature: float | None = None
    # How a standard's value and limit were worked out.
    readings: tuple[Reading, Reading] | None = None

    @property
    def exceeded(self) -> bool:
        """Whether the value is past the limit, even if one of them is only assumed."""
        return is_past(self.value, self.limit, self.is_upper)

    @property
    def margin_unit(self) -> str:
        return "C" if self.unit in _TEMPERATURE_UNITS else "%"

    @property
    def margin(self) -> float | None:
        """What is left to the limit: degrees for a temperature, and otherwise a percentage of the limit."""
        if self.value is None or self.limit is None:
            return None
        left = self.limit - self.value if self.is_upper else self.value - self.limit
        if self.margin_unit == "%":
            # A limit of zero allows nothing, so all of any stress is too much.
            left = 100 * left / (abs(self.limit) or abs(self.value) or 1)
        return left if self.exceeded else max(round(left, 9), 0.0)

    @property
    def source(self) -> str:
        """The standard's citation, or the place of the rule."""
        return self.readings[1].citation if self.readings else self.rule

    @property
    def notes(self) -> list[str]:
        """The standard's warnings about the value and the limit."""
        return list(dict.fromkeys(str(each) for reading in self.readings or () for each in reading.warnings))

    def as_json(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "limit": self.limit,
            "value": self.value,
            "exceeded": self.exceeded,
            "verdict": self.verdict,
            "bound": "upper" if self.is_upper else "lower",
            "unit": self.unit,
            "margin": self.margin,
            "margin_unit": self.margin_unit,
            "phase": self.phase,
            "worst_value": self.value,
            "source": self.source,
            "to_state": list(self.to_state),
            "reason": self.reason and str(self.reason),
            "reason_code": self.reason and self.reason.code,
            "waiver": self.waiver and self.waiver.reason,
            "notes": self.notes,
        }


def is_past(value: float | None, limit: float | None, is_upper: bool) -> bool:
    if value is None or limit is None:
        return False
    return (value - limit if is_upper else limit - value) > abs(limit) * SLACK
