"""What `relmodel show --latex` prints: the symbolic form, factor by factor, as its author wrote each equation."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from relmodel.compile.model import Model
from relmodel.compile.symbolic.folding import Folding
from relmodel.language import tree as t
from relmodel.report.model import notation as n
from relmodel.report.model.latex_layout import align, equation_rows, statement_row
from relmodel.report.model.typeset import Typesetter
from relmodel.wording import value_text

_FIGURES = 6


@dataclass(frozen=True, slots=True)
class Formula:
    """A model's equations in LaTeX, and the names of the inputs that are still symbols."""

    latex: str
    free: list[str]


def formula_of(model: Model, inputs: Mapping[str, Any], extrapolate: bool = False) -> Formula:
    """Write a model's equations, with `inputs` fixed, as an align* environment of the package amsmath."""
    folding, typesetter = Folding(model, inputs, extrapolate), Typesetter(model.checked)
    lines: list[str] = []
    for definition, expression, value in folding.equations():
        result = ""
        if value is not None and not isinstance(t.unnoted(expression or t.Expr()), t.Const):
            result = _value_latex(typesetter, value, definition.unit, 12 if expression is None else _FIGURES)
        if expression is None:
            lines += equation_rows(typesetter.subject(definition), n.Math(result, ""))
        else:
            lines += equation_rows(typesetter.subject(definition), typesetter.expression(expression), result)
    for breach in folding.limits():
        inverted = isinstance(breach, t.Operation) and breach.operator == "not"
        words, test = ("provided that", next(iter(breach.children()))) if inverted else ("refused if", breach)
        lines.append(statement_row(rf"\text{{{words} }} {typesetter.expression(test).latex}"))
    return Formula(align(lines), folding.free)


def _value_latex(typesetter: Typesetter, value: Any, unit: str, figures: int) -> str:
    if isinstance(value, tuple):
        return n.text(value_text(value)).latex
    written = typesetter.expression(t.Const(value, value_text(value, figures))).latex
    return rf"{written}\ {n.text(unit).latex}" if unit else written
