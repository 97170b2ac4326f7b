"""How much of a rate rests on what nobody stated, and which inputs would be most worth stating."""

import math
import statistics
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from relmodel.errors import Refusal
from relmodel.language.domains import Booleans, Choices, Numbers
from relmodel.language.tree import Input
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.line_result import LineResult

# Trying other values is bounded, so that a long BOM costs no more than a short one.
_TRIED_RESULTS = 40
_DEGREES = 10


@dataclass(frozen=True)
class OpenInput:
    """An input that nobody stated for some lines.

    `share` is the fraction of the total in those lines, and `effect` the fraction that another value would move.
    """

    name: str
    title: str
    origins: tuple[str, ...]
    models: tuple[str, ...]
    lines: tuple[PredictedLine, ...]
    share: float
    effect: float


@dataclass(frozen=True)
class Assumptions:
    """Shares of the total rate: lines with a guess, lines with a default, and lines with either."""

    guessed_share: float
    default_share: float
    assumed_share: float
    worth_supplying: tuple[OpenInput, ...]


def weigh_assumptions(lines: list[PredictedLine], total: float) -> Assumptions:
    def share(chosen: list[PredictedLine]) -> float:
        return math.fsum(line.rate for line in chosen) / total if total else 0.0

    assuming: dict[str, list[PredictedLine]] = defaultdict(list)
    for line in lines:
        for name in (*line.result.guessed, *line.result.defaulted):
            assuming[name].append(line)
    inputs = [_open_input(name, chosen, share(chosen)) for name, chosen in assuming.items()]
    return Assumptions(
        share([line for line in lines if line.result.has_guess]),
        share([line for line in lines if line.result.defaulted]),
        share([line for line in lines if line.result.has_guess or line.result.defaulted]),
        tuple(sorted(inputs, key=lambda each: (-each.effect, -each.share, each.name))),
    )


def _open_input(name: str, lines: list[PredictedLine], share: float) -> OpenInput:
    weights: dict[LineResult, float] = defaultdict(float)
    models: dict[str, float] = defaultdict(float)
    for line in lines:
        weights[line.result] += line.rate
        models[line.result.spec.model] += line.rate
    tried = sorted(weights, key=lambda result: -weights[result])[:_TRIED_RESULTS]
    weight = math.fsum(weights[result] for result in tried)
    change = math.fsum(weights[result] * _typical_change(result, name) for result in tried) / weight if weight else 0.0
    assert tried[0].model
    return OpenInput(
        name,
        tried[0].model.inputs[name].title,
        tuple(sorted({"guessed" if name in result.guessed else "default" for result in weights})),
        tuple(sorted(models, key=lambda model: -models[model])),
        tuple(sorted(lines, key=lambda line: -line.rate)),
        share,
        share * change,
    )


def _typical_change(result: LineResult, name: str) -> float:
    """Return the median relative change in the part's rate over the other values that the model accepts."""
    evaluation = result.evaluation
    if not (result.model and evaluation and evaluation.rate):
        return 0.0
    changes = []
    for value in _other_values(result.model.inputs[name], evaluation.inputs[name].value):
        with suppress(Refusal):
            other = result.model.evaluate(extrapolate=True, **result.arguments | {name: value})
            changes.append(abs(other.rate / evaluation.rate - 1))
    # Between two choices there is no middle, and their mean would let one extreme choice speak for both.
    middle = statistics.median if isinstance(result.model.inputs[name].domain, Numbers) else statistics.median_low
    return middle(changes) if changes else 0.0


def _other_values(definition: Input, value: Any) -> list[Any]:
    domain = definition.domain
    if isinstance(domain, Choices | Booleans):
        return [other for other in domain.values if other != value]
    if not isinstance(domain, Numbers):
        return []
    if definition.unit in ("C", "delta_C"):
        return [value - _DEGREES, value + _DEGREES]
    return [math.ceil(value / 2) if domain.integer else value / 2, value * 2]
