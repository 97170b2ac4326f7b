"""Sorts a prediction's open questions by line, and finds the inputs that would answer each."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from relmodel.analysis.prediction import Prediction
from relmodel.analysis.rate_range import MODEL, Question
from relmodel.bom.input_value import ENVIRONMENT, TEMPERATURE
from relmodel.compile.model import Model
from relmodel.language.domains import Entries
from relmodel.language.tree import Input
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.model_inputs import derivation_sources
from relmodel.project.edition import STRESS
from relmodel.project.quantities import part_quantities


class Asked(NamedTuple):
    """One thing that a line may be told. `definition` is None if that is its model.

    `swing` is how far the answer can move the total, and is infinite if the line has no rate without it. `question`
    is the name of the open input, which is another than this one if it would be worked out from this one.
    """

    name: str
    definition: Input | None
    swing: float
    question: str


@dataclass(frozen=True)
class OpenLine:
    """A line with what it may be told, the weightiest first. `swing` is the sum over its questions."""

    line: PredictedLine
    swing: float
    asked: tuple[Asked, ...]


def open_lines(prediction: Prediction) -> list[OpenLine]:
    """Return the lines that have no rate, then those with open questions, by falling swing."""
    swings: dict[PredictedLine, dict[str, float]] = defaultdict(dict)
    for line in prediction.unresolved:
        # No rule mends a row that cannot be read.
        if not line.bom_line.problem:
            swings[line] = dict.fromkeys((*line.result.refused_inputs, MODEL), math.inf)
    for question in prediction.range.questions:
        for line, swing in zip(question.lines, question.line_swings, strict=True):
            swings[line][question.name] = swing
    found = []
    for line, by_name in swings.items():
        model = line.result.model or prediction.project.edition.model(line.result.spec.model, STRESS)
        asked: dict[str, Asked] = {}
        for name, swing in sorted(by_name.items(), key=lambda each: -each[1]):
            for each in _answers(line, model if isinstance(model, Model) else None, name, swing):
                asked.setdefault(each.name, each)
        if asked:
            total = math.fsum(by_name[name] for name in {each.question for each in asked.values()})
            found.append(OpenLine(line, total, tuple(asked.values())))
    return sorted(found, key=lambda each: -each.swing)


def open_conditions(prediction: Prediction) -> list[Question]:
    """Return the questions that are answered for the whole project, and not line by line."""
    return [each for each in prediction.range.questions if each.name in (ENVIRONMENT, TEMPERATURE)]


def _answers(line: PredictedLine, model: Model | None, name: str, swing: float) -> Iterator[Asked]:
    """Yield the quantities that an input follows from, then the input. Few know a stress, but most know a voltage."""
    if name == MODEL or model is None:
        yield Asked(MODEL, None, swing, name)
        return
    if name in (ENVIRONMENT, TEMPERATURE):
        return
    inputs = dict(model.inputs)
    for each in model.inputs.values():
        if isinstance(each.domain, Entries) and line.result.in_phases:
            inputs = {**each.domain.item.inputs, **inputs}
    stated = {each.name for each in line.result.spec.inputs if not each.guessed}
    derived_from = derivation_sources(model)
    # A step on the way, such as the case temperature, is not asked for. Power and stress follow from each other.
    sources = {each for each in derived_from.get(name, ()) if name in derived_from.get(each, (name,))} - stated
    for source in (*(each for each in part_quantities() if each in sources), name):
        if source in inputs and not isinstance(inputs[source].domain, Entries):
            yield Asked(source, inputs[source], swing, name)
