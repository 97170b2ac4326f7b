"""What a reviewer needs to work a line out again: its factors and inputs, and its model's equations."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from relmodel.compile.evaluation import Step
from relmodel.compile.model import Model
from relmodel.language import tree as t
from relmodel.report import notation
from relmodel.report.evaluation_text import taken_expression
from relmodel.report.library_text import page_order
from relmodel.report.notation import Math
from relmodel.report.typeset import Typesetter
from relmodel.system.rating import InputValue, Rating
from relmodel.system.results import Line


_EQUALS = notation.infix("=", space=0.35)


class Working(NamedTuple):
    """`factors` has those of called models too, and `inputs` only those that the rate read."""

    factors: list[Step]
    inputs: dict[str, InputValue]


@dataclass
class FactorUse:
    """`equations` are the branches that some line took. A value from a table has none."""

    definition: t.Definition
    symbol: Math
    equations: dict[Math, None] = field(default_factory=dict)
    grades: dict[str, None] = field(default_factory=dict)


class ModelUse(NamedTuple):
    model: t.CheckedModel
    factors: list[FactorUse]


def working(rating: Rating) -> Working:
    steps = found.steps if (found := rating.evaluation) else ()
    factors = [step for step in steps if isinstance(step.definition, t.Factor) and (step.name != t.RATE or step.within)]
    return Working(factors, {name: each for name, each in rating.inputs.items() if each.used})


def models_used(lines: Iterable[Line]) -> list[ModelUse]:
    ratings: dict[str, list[Rating]] = {}
    models: dict[str, Model] = {}
    for rating in dict.fromkeys(line.rating for line in lines):
        if rating.model and rating.rate is not None:
            models[rating.model.name] = rating.model
            ratings.setdefault(rating.model.name, []).append(rating)
    uses = [ModelUse(model.checked, _factors(model.checked, ratings[name])) for name, model in models.items()]
    return sorted(uses, key=lambda use: page_order(use.model))


def _factors(model: t.CheckedModel, ratings: list[Rating]) -> list[FactorUse]:
    setter, uses, seen = Typesetter(model), dict[str, FactorUse](), set[int]()

    def add(definition: t.Definition, expression: t.Expr, grade: str) -> None:
        if definition.name not in uses:
            uses[definition.name] = FactorUse(definition, setter.symbol(definition.name))
        use = uses[definition.name]
        use.grades.update(dict.fromkeys(filter(None, [grade])))
        if id(expression) in seen or isinstance(expression, t.Const | t.Lookup):
            return
        seen.add(id(expression))
        use.equations[notation.row(setter.subject(definition), _EQUALS, setter.expression(expression))] = None
        for name in t.names_in(expression):
            if isinstance(function := model.reached.get(name), t.Function):
                add(function, function.expression, function.provenance.grade)

    for rating in ratings:
        for step in found.steps if (found := rating.evaluation) else ():
            if isinstance(step.definition, t.Factor) and not (step.within or step.origin):
                add(step.definition, taken_expression(step), step.evidence)
    return sorted(uses.values(), key=lambda use: use.definition.name != t.RATE)
