"""A project's rate at other temperatures and in other environments."""

import math
from collections import Counter
from dataclasses import dataclass
from typing import Any, NamedTuple

from relmodel.analysis.prediction import Prediction
from relmodel.bom.input_value import ENVIRONMENT
from relmodel.errors import RelmodelError
from relmodel.language.domains import Choice, Choices
from relmodel.prediction.line_result import EVALUATED
from relmodel.prediction.predictor import Predictor
from relmodel.progress import Progress, with_progress

_COLDEST, _HOTTEST, _MARGIN = 0, 100, 20
# Each point rates the whole project again, so a long one gets fewer.
_LONG_PROJECT_LINES, _STEPS, _STEPS_IF_LONG = 2_000, 10, 4


class ConditionPoint(NamedTuple):
    """The total at one temperature or environment, which is its `setting`.

    `lost_lines` counts the lines that have a rate in the prediction but none here. `rate` is None if no line has one.
    """

    setting: Any
    rate: float | None
    lost_lines: int
    complete: bool
    extrapolated: bool


@dataclass(frozen=True)
class OtherConditions:
    """The totals at each temperature and in each environment. A list is empty if its condition changes no line.

    `constant_share` is the share of the rate in lines that are the same at every temperature tried.
    """

    temperatures: list[ConditionPoint]
    environments: list[ConditionPoint]
    constant_share: float


def environment_choices(prediction: Prediction) -> tuple[Choice, ...]:
    """Return the environments of the model that most lines use."""
    models = Counter(line.result.model for line in prediction.parts)
    for model, _ in models.most_common():
        if model and (found := model.inputs.get(ENVIRONMENT)) and isinstance(found.domain, Choices):
            return found.domain.choices
    return ()


def vary_conditions(prediction: Prediction, progress: Progress | None = None) -> OtherConditions:
    """Predict the project again at a range of temperatures, and in each environment."""
    if not prediction.rate:
        return OtherConditions([], [], 0.0)
    trials: list[tuple[str, Any]] = [("temperature", degrees) for degrees in _temperatures(prediction)]
    trials += [("environment", choice.name) for choice in environment_choices(prediction)]
    predictor, lines = Predictor(prediction.project, resolved=prediction.resolved), list(prediction.top.all_lines())
    own_rates = [line.result.rate for line in lines]
    points: dict[str, list[ConditionPoint]] = {"temperature": [], "environment": []}
    changed_rows: dict[str, set[int]] = {name: set() for name in points}
    for name, setting in with_progress(trials, progress, len(lines)):
        try:
            other = predictor.rates(**{name: setting})
        except RelmodelError:
            points[name].append(
                ConditionPoint(setting, None, len(prediction.parts), complete=False, extrapolated=False)
            )
            continue
        lost_lines, changed = 0, changed_rows[name]
        for row, (old, line) in enumerate(zip(own_rates, other.all_lines(), strict=True)):
            if line.result.rate is None:
                lost_lines += old is not None
            elif line.result.rate != old:
                changed.add(row)
        rate = other.rate if any(each.status == EVALUATED for each in other.results) else None
        points[name].append(ConditionPoint(setting, rate, lost_lines, other.complete, other.extrapolated))
    constant_rate = math.fsum(line.rate for row, line in enumerate(lines) if row not in changed_rows["temperature"])
    temperatures, environments = (points[name] if changed_rows[name] else [] for name in points)
    return OtherConditions(temperatures, environments, constant_rate / prediction.rate)


def _temperatures(prediction: Prediction) -> list[float]:
    """Choose round temperatures to try, which span the project's own and include it."""
    own = [] if prediction.top.temperature is None else [prediction.top.temperature]
    low = 10 * math.floor(min([_COLDEST, *(max(each - _MARGIN, -270) for each in own)]) / 10)
    high = max([_HOTTEST, *(each + _MARGIN for each in own)])
    steps = _STEPS if len(prediction.parts) <= _LONG_PROJECT_LINES else _STEPS_IF_LONG
    step = 5 * math.ceil((high - low) / steps / 5)
    return sorted({*own, *(float(low + step * count) for count in range(math.ceil((high - low) / step) + 1))})
