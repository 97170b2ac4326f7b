"""A project's rate at other temperatures and in other environments."""

import math
from collections import Counter
from dataclasses import dataclass
from typing import Any, NamedTuple

from relmodel.analysis.prediction import Prediction
from relmodel.bom.input_value import ENVIRONMENT
from relmodel.errors import RelmodelError
from relmodel.language.domains import Choice, Choices
from relmodel.prediction.predictor import Predictor, Progress
from relmodel.report.prediction import findings

_COLDEST, _HOTTEST, _MARGIN = 0, 100, 20
# Each point rates the whole project again, so a long one gets fewer.
_LONG_PROJECT, _STEPS, _STEPS_IF_LONG = 2_000, 10, 4


class Point(NamedTuple):
    """`lost` counts the lines that have a rate in the prediction but none here. `rate` is None if it fails."""

    setting: Any
    rate: float | None
    lost: int
    flags: list[str]


@dataclass(frozen=True)
class Conditions:
    """`unmoved` is the share of the rate in lines that are the same at every temperature tried."""

    temperatures: list[Point]
    environments: list[Point]
    unmoved: float


def environment_choices(prediction: Prediction) -> tuple[Choice, ...]:
    """Those of the models that most lines use."""
    models = Counter(line.result.model for line in prediction.parts)
    for model, _ in models.most_common():
        if model and (found := model.inputs.get(ENVIRONMENT)) and isinstance(found.domain, Choices):
            return found.domain.choices
    return ()


def vary_conditions(prediction: Prediction, progress: Progress | None = None) -> Conditions:
    """A list is empty if its condition moves no line."""
    if not prediction.rate:
        return Conditions([], [], 0.0)
    trials: list[tuple[str, Any]] = [("temperature", degrees) for degrees in _temperatures(prediction)]
    trials += [("environment", choice.name) for choice in environment_choices(prediction)]
    predictor, lines = Predictor(prediction.project), list(prediction.top.all_lines())
    points: dict[str, list[Point]] = {"temperature": [], "environment": []}
    moved: dict[str, set[int]] = {name: set() for name in points}
    for done, (name, setting) in enumerate(trials, 1):
        try:
            other = predictor.totals(mission=False, **{name: setting})
        except RelmodelError:
            points[name].append(Point(setting, None, len(prediction.parts), findings.flags(False)))
            continue
        pairs = [(old.result.rate, new.result.rate) for old, new in zip(lines, other.top.all_lines(), strict=True)]
        lost = sum(old is not None and new is None for old, new in pairs)
        moved[name].update(row for row, (old, new) in enumerate(pairs) if new is not None and new != old)
        points[name].append(Point(setting, other.rate if other.parts else None, lost, findings.flags_of(other.top)))
        if progress:
            progress(done * len(lines), len(trials) * len(lines))
    unmoved = math.fsum(line.rate for row, line in enumerate(lines) if row not in moved["temperature"])
    temperatures, environments = (points[name] if moved[name] else [] for name in points)
    return Conditions(temperatures, environments, unmoved / prediction.rate)


def _temperatures(prediction: Prediction) -> list[float]:
    own = [] if prediction.top.temperature is None else [prediction.top.temperature]
    low = 10 * math.floor(min([_COLDEST, *(max(each - _MARGIN, -270) for each in own)]) / 10)
    high = max([_HOTTEST, *(each + _MARGIN for each in own)])
    steps = _STEPS if len(prediction.parts) <= _LONG_PROJECT else _STEPS_IF_LONG
    step = 5 * math.ceil((high - low) / steps / 5)
    return sorted({*own, *(float(low + step * count) for count in range(math.ceil((high - low) / step) + 1))})
