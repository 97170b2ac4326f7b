"""Tries a model on inputs that may not be enough. Wording a refusal takes far longer than meeting it."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from relmodel.compile.evaluation import Evaluation
from relmodel.compile.input_validation import validate_inputs
from relmodel.compile.interpreter import InputNeeded, Interpreter
from relmodel.compile.model import Model
from relmodel.compile.nodes import Ladder
from relmodel.compile.refusals import inputs_behind
from relmodel.errors import Refusal
from relmodel.language import tree as t


class Failure(NamedTuple):
    """A trial that gave no rate. If an input was lacking, `compared` has the inputs that chose the way to it."""

    compared: set[str] | None = None


def try_inputs(model: Model, inputs: Mapping[str, Any]) -> Evaluation | Failure:
    """Evaluate a part, extrapolating if need be."""
    names = frozenset(inputs)
    try:
        if names in model.program.enough_inputs:
            return model.evaluate(extrapolate=True, **inputs)
        supplies = validate_inputs(inputs, model.accepted, model.name)
        run = _NotingComparisons(model.program, supplies, extrapolate=True)
        run.compared = []
        record = run.finish()
    except InputNeeded:
        return Failure(set(inputs_behind(run.compared, model.program, run.values)))
    except Refusal:
        return Failure()
    except RecursionError:
        raise model.program.too_large() from None
    model.program.enough_inputs.add(names)
    return Evaluation(model.program, supplies, record)


class _NotingComparisons(Interpreter):
    """An interpreter that notes each number by which it has chosen a row or a branch."""

    compared: list[t.Expr]

    def value(self, node: t.Expr) -> Any:
        if isinstance(node, Ladder):
            key = self.value(node.key)
            self.compared.append(node.key)
            return self.value(node.rung_for(key))
        found = super().value(node)
        if isinstance(node, t.Compare | t.Matches):
            self.compared.append(node)
        return found
