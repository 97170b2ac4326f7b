"""Whether a prediction meets its project's requirement."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from functools import partial
from typing import TYPE_CHECKING, Any

from relmodel.analysis.allocation import MET, ROUNDING, Budget, allocate, verdict_of
from relmodel.analysis.rate_range import highest_own_rates
from relmodel.analysis.redundancy import reliability_over
from relmodel.compile.evaluation import mtbf_of
from relmodel.project.requirement import MTBF, RELIABILITY, Requirement

if TYPE_CHECKING:
    from relmodel.analysis.prediction import Prediction


@dataclass(frozen=True)
class RequirementResult:
    """A requirement beside the prediction. `required`, `predicted` and `worst` are in the terms of its `measure`.

    `worst` is the figure with every line at the top of its range. An MTBF is None if the rate is zero. `hours` are
    those of a reliability, and `rate` is the constant rate that just meets it, per million hours.
    """

    measure: str
    required: float
    predicted: float | None
    worst: float | None
    hours: float | None
    rate: float
    with_redundancy: bool
    complete: bool
    verdict: str
    range_met: bool
    allocation_method: str | None
    allocation: tuple[Budget, ...]

    @property
    def met(self) -> bool:
        """Whether it is shown to be met, which an incomplete prediction never shows."""
        return self.verdict == MET

    def as_json(self) -> dict[str, Any]:
        budgets = [asdict(each) | {"path": list(each.path), "verdict": each.verdict} for each in self.allocation]
        return {"met": self.met} | asdict(self) | {"allocation": budgets}


def assess_requirement(prediction: Prediction, requirement: Requirement) -> RequirementResult:
    """Judge the prediction and the top of its range, and share the requirement out if the project asks for that."""
    measure, required, hours = requirement.measure, requirement.value, requirement.hours
    mission = prediction.mission if measure == RELIABILITY and not hours else None
    redundancy = prediction.redundancy if measure == RELIABILITY else None
    stretches = mission.stretches if mission else [(1.0, prediction.top)]
    complete = prediction.complete and all(top.complete for _, top in stretches)
    hours = mission.hours if mission else hours
    limit = requirement.rate_over(hours or 0)
    figures: list[float | None]
    if measure == RELIABILITY:
        standby = redundancy.standby if redundancy else None
        complete = complete and not (redundancy and redundancy.lacks_standby_rates)
        over = partial(reliability_over, prediction, standby, requirement.hours)
        chances = [over(), over(partial(highest_own_rates, prediction.project))]
        figures = [*chances]
        within = [each >= required for each in chances]
    else:
        rates = [prediction.rate, prediction.range.high]
        figures = [mtbf_of(each) if measure == MTBF else each * (required / limit) for each in rates]
        within = [each <= limit * (1 + ROUNDING) for each in rates]
    method = requirement.allocation
    return RequirementResult(
        measure=measure,
        required=required,
        predicted=figures[0],
        worst=figures[1],
        hours=hours,
        rate=limit,
        with_redundancy=bool(redundancy),
        complete=complete,
        verdict=verdict_of(within[0], complete),
        range_met=complete and all(within),
        allocation_method=method or None,
        allocation=tuple(allocate(prediction, method, limit, stretches)) if method else (),
    )
