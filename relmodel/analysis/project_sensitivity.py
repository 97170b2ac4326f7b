"""How much a prediction's total moves with temperature, stress and quality."""

import math
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from relmodel.analysis.gradient import STRESSED, WARMER, Gradient, differentiate
from relmodel.analysis.prediction import Prediction
from relmodel.analysis.quick_rates import QuickRates
from relmodel.analysis.sensitivity import BETTER, DEGREE, POINT, WORSE, quality_steps
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.line_result import LineResult
from relmodel.progress import Progress, with_progress

_CHANGES = {
    DEGREE: ("temperature", "Every part 1 C warmer"),
    POINT: ("stress", "Every stress ratio 0.01 higher"),
    BETTER: ("quality", "Every part one quality level better"),
    WORSE: ("quality", "Every part one quality level worse"),
}


@dataclass(frozen=True, slots=True)
class ProjectSensitivity:
    """One change made to every part. `lines` are those that it moves, each with its change of rate, largest first."""

    input: str
    per: str
    change: str
    percent: float
    lines: tuple[tuple[PredictedLine, float], ...]

    def as_json(self) -> dict[str, Any]:
        return {"input": self.input, "per": self.per, "percent": self.percent, "lines": len(self.lines)}


def project_sensitivities(prediction: Prediction, progress: Progress | None = None) -> list[ProjectSensitivity]:
    """Return the effect of each change on the evaluated lines. A line with no such input or level stays as it is."""
    if not prediction.rate > 0:
        return []
    gradients: dict[LineResult, Gradient] = {}
    results, quick = {line.result for line in prediction.parts}, QuickRates()
    changes = {result: _changes(result, gradients, quick) for result in with_progress(results, progress)}
    moved: dict[str, list[tuple[PredictedLine, float]]] = defaultdict(list)
    for line in prediction.parts:
        for per, change in changes[line.result].items():
            moved[per].append((line, change * line.quantity))
    found = []
    for per, (name, words) in _CHANGES.items():
        if lines := sorted(moved[per], key=lambda pair: -abs(pair[1])):
            percent = 100 * math.fsum(change for _, change in lines) / prediction.rate
            found.append(ProjectSensitivity(name, per, words, percent, tuple(lines)))
    return found


def _changes(result: LineResult, gradients: dict[LineResult, Gradient], quick: QuickRates) -> dict[str, float]:
    """Return what each change adds to the rate of one part, over all the terms of that rate."""
    changes: dict[str, float] = defaultdict(float)
    for weight, term in result.terms:
        for per, change in _changes_of_term(term, gradients, quick).items():
            changes[per] += weight * change
    return changes


def _changes_of_term(result: LineResult, gradients: dict[LineResult, Gradient], quick: QuickRates) -> dict[str, float]:
    if not (result.model and (evaluation := result.evaluation)):
        return {}
    if result.workings not in gradients:
        gradients[result.workings] = differentiate(evaluation).gradient
    gradient = gradients[result.workings]
    changes = {DEGREE: gradient.get(WARMER, 0.0), POINT: gradient.get(STRESSED, 0.0) / 100}
    steps = quality_steps(result.model, evaluation, quick)
    changes |= {way: rate - evaluation.rate for way, (_, rate) in steps.items()}
    return {per: change for per, change in changes.items() if change and math.isfinite(change)}
