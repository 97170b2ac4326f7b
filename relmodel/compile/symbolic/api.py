"""Implements `Model.symbolic`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from relmodel.compile.free_inputs import free_inputs, refusal_of, with_factors_as_inputs
from relmodel.compile.input_validation import validate_inputs
from relmodel.compile.partial import UNKNOWN, program_for
from relmodel.compile.symbolic.form import is_symbolic, plain, symbolic_form
from relmodel.compile.symbolic.logic import Sym

if TYPE_CHECKING:
    from relmodel.compile.model import Model


def symbolic(model: Model, result: str, inputs: Mapping[str, Any], extrapolate: bool) -> Sym:
    """Choose the free inputs and return the expression. Raise a Refusal if the fixed inputs allow no part at all."""
    model = with_factors_as_inputs(model, inputs)
    program = program_for(model, result)
    hidden = {name for name, value in inputs.items() if _holds_symbols(value)}
    fixed = validate_inputs(
        {n: None if n in hidden else plain(v) for n, v in inputs.items()}, model.accepted, model.checked.name
    )
    named = fixed | dict.fromkeys(hidden, UNKNOWN)
    free = free_inputs(program, named, withheld=inputs.keys() - named.keys())
    form = symbolic_form(model, {**inputs, **dict.fromkeys(free, ...)}, result, extrapolate)
    if not form.possible:
        raise refusal_of(program, named | dict.fromkeys(free, UNKNOWN), extrapolate)
    return form.expression


def _holds_symbols(value: object) -> bool:
    if isinstance(value, list | tuple):
        return any(_holds_symbols(part) for each in value if isinstance(each, Mapping) for part in each.values())
    return is_symbolic(value)
