"""How much a part's rate moves with each of its numbers, and with its quality level."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass
from typing import Any

from relmodel.analysis.gradient import STRESS, differentiate
from relmodel.analysis.quick_rates import QuickRates
from relmodel.compile.evaluation import Evaluation
from relmodel.compile.model import Model
from relmodel.errors import Refusal
from relmodel.language.domains import Choices

QUALITY = "quality"
DEGREE, POINT, PERCENT, BETTER, WORSE = "degree", "point", "percent", "better", "worse"


@dataclass(frozen=True, slots=True)
class Sensitivity:
    """The change of the rate, in `percent`, for one small step of an input.

    `per` names the step: a degree, a point (stress + .01), a percent of the input's own value, or a step to the
    next `better` or `worse` quality level, which `to` names. A `stepped` input also picks a row or branch, where
    the rate may jump.
    """

    input: str
    per: str
    percent: float
    to: str = ""
    stepped: bool = False

    @property
    def change(self) -> str:
        """The step in words, such as "1 C more"."""
        steps = {DEGREE: "1 C more", POINT: "0.01 more", PERCENT: "1% more"}
        return steps.get(self.per) or f"one level {self.per}{f' ({self.to})' if self.to else ''}"

    def as_json(self) -> dict[str, Any]:
        return asdict(self)


def sensitivities(model: Model, evaluation: Evaluation) -> list[Sensitivity]:
    """Return the sensitivities to temperatures, stress, other numbers and quality, in that order.

    A rate of zero has none, and an infinite derivative is left out.
    """
    if not evaluation.rate > 0:
        return []
    derivatives, found = differentiate(evaluation), []
    for name, use in evaluation.inputs.items():
        if not isinstance(use.value, int | float) or isinstance(use.value, bool):
            continue
        per, size = (POINT, 0.01) if name == STRESS else (PERCENT, abs(use.value) / 100)
        per, size = (DEGREE, 1.0) if use.unit in ("C", "delta_C") else (per, size)
        percent, stepped = (
            100 * size * derivatives.gradient.get(name, 0.0) / evaluation.rate,
            name in derivatives.stepped,
        )
        if math.isfinite(percent) and size and (abs(percent) > 1e-12 or stepped):
            found.append(Sensitivity(name, per, percent if abs(percent) > 1e-12 else 0.0, stepped=stepped))
    found.sort(key=lambda each: ((DEGREE, POINT, PERCENT).index(each.per), -round(abs(each.percent), 9)))
    steps = quality_steps(model, evaluation, QuickRates()).items()
    return found + [Sensitivity(QUALITY, way, 100 * (rate / evaluation.rate - 1), to) for way, (to, rate) in steps]


def quality_steps(model: Model, evaluation: Evaluation, quick: QuickRates) -> Mapping[str, tuple[str, float]]:
    """Return the next better and next worse quality level, each with its rate.

    Levels are ranked by the rate that they give this part, and those that are refused are skipped.
    """
    domain = model.inputs[QUALITY].domain if QUALITY in model.inputs else None
    if not isinstance(domain, Choices):
        return {}
    rates: dict[float, str] = {}
    supplies, rating = evaluation._workings()[1], quick.for_part(model, evaluation.extrapolated)
    for level in domain.values:
        supplies[QUALITY] = level
        with suppress(Refusal):
            rates.setdefault(rating(**supplies), level)
    others = [rate for rate in rates if not math.isclose(rate, evaluation.rate)]
    nearest = {
        BETTER: max((rate for rate in others if rate < evaluation.rate), default=None),
        WORSE: min((rate for rate in others if rate > evaluation.rate), default=None),
    }
    return {way: (rates[rate], rate) for way, rate in nearest.items() if rate is not None}
