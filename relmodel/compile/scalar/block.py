"""A block of generated statements, and what is known while they run."""

from __future__ import annotations

import ast
from dataclasses import dataclass, field

from relmodel.compile import python_ast as py
from relmodel.compile.nodes import Slot
from relmodel.language import tree as t


@dataclass
class Block:
    """A block of statements. `known` are the slots computed so far, and `given` says which inputs were given."""

    known: dict[str, ast.expr] = field(default_factory=dict)
    given: dict[str, bool] = field(default_factory=dict)
    variables: int = 0
    statements: list[ast.stmt] = field(default_factory=list)
    untested: list[Slot] = field(default_factory=list)

    def inner(self, condition: t.Expr | None = None, holds: bool = True) -> Block:
        """Start a nested block, which runs when `condition` has the truth value `holds`."""
        return Block(dict(self.known), self.given | _given_by(condition, holds), self.variables)

    def variable(self) -> str:
        """Return a new variable name. Branches reuse names, since each variable adds to the cost of every call."""
        self.variables += 1
        return f"_v{self.variables}"

    def in_variable(self, value: ast.expr) -> ast.expr:
        """Assign a value to a variable, unless it is a name or constant, so that it can be read more than once."""
        if isinstance(value, ast.Name | ast.Constant):
            return value
        variable = self.variable()
        self.statements.append(py.assign(variable, value))
        return py.load(variable)


def _given_by(condition: t.Expr | None, holds: bool) -> dict[str, bool]:
    if isinstance(condition, t.Given):
        return {condition.name: holds}
    if isinstance(condition, t.Logic) and (condition.operator == "and") == holds:
        return _given_by(condition.left, holds) | _given_by(condition.right, holds)
    return {}
