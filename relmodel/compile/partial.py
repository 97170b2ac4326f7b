"""Runs a program as far as it can go while some of its inputs are unknown."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from relmodel.compile.interpreter import InputNeeded, Interpreter
from relmodel.compile.nodes import Ladder, Switch, outcomes
from relmodel.compile.program import Program
from relmodel.errors import InvalidInput, Refusal
from relmodel.language import tree as t
from relmodel.wording import listed, printable, shortened, suggestion

if TYPE_CHECKING:
    from relmodel.compile.model import Model

# The value of an input that is given, but left free.
UNKNOWN: Any = object()


def program_for(model: Model, result: str) -> Program:
    """Return the program that computes the rate or one factor.

    Only the rate is subject to the limits of inputs that it does not read.
    """
    if result == t.RATE:
        return model.program
    known = [name for name, each in model.checked.definitions.items() if not isinstance(each, t.Function)]
    if result not in known:
        hint = suggestion(str(result), known) or f" Its factors are {listed(model.program.factor_names) or 'none'}."
        raise InvalidInput(printable(f"{model.name} has no factor '{shortened(str(result))}'.{hint}"))
    return Program(model.checked, model.program.fixed, result, guarded=False)


class PartialInterpreter(Interpreter):
    """An interpreter for which an input's value may be UNKNOWN."""

    def __init__(self, program: Program, supplies: Mapping[str, Any]) -> None:
        super().__init__(program, supplies, extrapolate=True)
        self._unknown: set[str] = set()

    def known(self, node: t.Expr) -> Any:
        """Return the value of an expression, or None if it depends on an unknown input or is refused."""
        if isinstance(node, t.Logic):
            sides, deciding = (self.known(node.left), self.known(node.right)), node.operator == "or"
            return deciding if deciding in sides else None if None in sides else not deciding
        return self.value_or_none(node)

    def open_paths(self, node: Switch | Ladder | t.Piecewise) -> tuple[list[t.Expr], list[t.Expr]]:
        """Return the conditions that a decision may have to test, and the outcomes that it may reach."""
        if not isinstance(node, t.Piecewise):
            if (key := self.known(node.key)) is None:
                return [node.key], outcomes(node)
            return [node.key], [node.by_value[key] if isinstance(node, Switch) else node.rung_for(key)]
        tests, values = [], []
        for branch in node.branches:
            holds = self.known(branch.condition) if branch.condition else True
            tests += [branch.condition] if branch.condition else []
            values += [] if holds is False else [branch.value]
            if holds:
                break
        return tests, values

    def slot(self, name: str) -> Any:
        if name in self._unknown:
            raise InputNeeded(name)
        try:
            return super().slot(name)
        except (InputNeeded, Refusal):
            self._unknown.add(name)
            raise

    def _supplied(self, name: str) -> Any:
        if self.supplies.get(name) is UNKNOWN:
            raise InputNeeded(name)
        return super()._supplied(name)
