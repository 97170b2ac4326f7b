"""What a reviewer needs to work a line out again: its factors and inputs, and its model's equations."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

from relmodel.bom.input_value import InputValue
from relmodel.compile.evaluation import Step, entry_label
from relmodel.compile.model import Model
from relmodel.language import tree as t
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.line_result import LineResult
from relmodel.report.model.library_text import citation_order
from relmodel.report.model.notation import Math
from relmodel.report.model.typeset import Typesetter
from relmodel.report.part.evaluation_text import taken_expression


class Working(NamedTuple):
    """The factors and inputs behind one line's rate.

    `factors` has those of called models too, and `inputs` only those that the rate read. `by_phase` has each factor
    that is worked out within the phases of a mission, with its values in each phase.
    """

    factors: list[Step]
    inputs: dict[str, InputValue]
    by_phase: list[tuple[Step, list[list[object]]]]


@dataclass
class FactorUse:
    """How a prediction's lines used one factor.

    `equations` are those that some line took, each with those lines. `tabulated` means that some line took a listed
    value.
    """

    definition: t.Definition
    symbol: Math
    tabulated: bool = False
    equations: dict[Math, list[PredictedLine]] = field(default_factory=dict)
    grades: dict[str, None] = field(default_factory=dict)


class ModelUse(NamedTuple):
    """A model, and the factors of it that the lines used."""

    model: t.CheckedModel
    factors: list[FactorUse]


def working(result: LineResult) -> Working:
    """Return the factors and inputs to show under a line."""
    factors = [step for step in _factor_steps(result) if step.name != t.RATE or step.within]
    inputs = {name: each for name, each in result.inputs.items() if each.used}
    if not result.in_phases:
        return Working(factors, inputs, [])
    mission = result.supplied[-1]
    phases = [entry_label(mission.name, position + 1) for position in range(len(mission.value))]
    by_name: dict[str, list[Step]] = {}
    for step in factors:
        # What the model hands to every phase is shown with the model's own factors and inputs.
        if step.within in phases and not step.origin:
            by_name.setdefault(step.name, []).append(step)
    by_phase = [
        (steps[0], [list(dict.fromkeys(each.value for each in steps if each.within == phase)) for phase in phases])
        for steps in by_name.values()
    ]
    return Working([step for step in factors if step.within not in phases], inputs, by_phase)


@lru_cache(4096)
def _factor_steps(result: LineResult) -> list[Step]:
    """Return the steps of a line's factors, without those that only a limit or a warning reads."""
    evaluation = result.evaluation
    if not (evaluation and result.model):
        return []
    needed = _names_the_rate_reads(result.model)
    factors = (step for step in evaluation.steps if isinstance(step.definition, t.Factor))
    return [step for step in factors if step.within or step.name in needed]


@lru_cache(256)
def _names_the_rate_reads(model: Model) -> set[str]:
    reads = {name: tuple(t.names_in(*each.expressions())) for name, each in model.checked.reached.items()}
    return t.reachable(reads, [t.RATE])


def models_used(lines: Iterable[PredictedLine]) -> list[ModelUse]:
    """List the models of these lines in citation order, each with the equations that were used."""
    found: dict[t.CheckedModel, list[PredictedLine]] = {}
    for line in lines:
        # One result stands for each model: the line's own, or else one that its rate was worked out from.
        results = {each.model.checked: each for each in reversed(list(line.result.walk())) if each.model}
        for model, result in results.items():
            found.setdefault(model, []).append(line if result is line.result else replace(line, result=result))
    uses = [ModelUse(model, _factor_uses(model, rated)) for model, rated in found.items()]
    return sorted(uses, key=lambda use: citation_order(use.model))


def _factor_uses(model: t.CheckedModel, lines: list[PredictedLine]) -> list[FactorUse]:
    typesetter, uses, written = Typesetter(model), dict[str, FactorUse](), dict[tuple[str, int], Math]()

    def add(definition: t.Factor | t.Function, expression: t.Expr, grade: str, line: PredictedLine) -> None:
        use = uses.setdefault(definition.name, FactorUse(definition, typesetter.symbol(definition.name)))
        use.grades.update(dict.fromkeys(filter(None, [grade])))
        from_branch = expression is not t.unnoted(definition.expression)
        if isinstance(expression, t.Lookup) or (from_branch and isinstance(expression, t.Const)):
            use.tabulated = True
            return
        if (key := (definition.name, id(expression))) not in written:
            written[key] = typesetter.equated(definition, expression)
            for name in t.names_in(expression):
                if isinstance(function := model.reached.get(name), t.Function):
                    add(function, function.expression, function.provenance.grade, line)
        use.equations.setdefault(written[key], []).append(line)

    for line in lines:
        for step in _factor_steps(line.result.workings):
            if isinstance(step.definition, t.Factor) and not (step.within or step.origin):
                add(step.definition, taken_expression(step), step.evidence, line)
    return sorted(uses.values(), key=lambda use: use.definition.name != t.RATE)
