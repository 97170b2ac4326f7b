"""Writes a table or a `when` as a dictionary look-up where it can, and otherwise as `if` statements."""

from __future__ import annotations

import ast
import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from relmodel.compile import python_ast as py
from relmodel.compile.nodes import Ladder, Switch, unmarked
from relmodel.compile.scalar.block import Block
from relmodel.compile.scalar.constant_tables import constant_table
from relmodel.language import tree as t

if TYPE_CHECKING:
    from relmodel.compile.scalar.emitter import Emitter

_LONGEST_CHAIN = 4


def decision(emitter: Emitter, node: t.Piecewise | Switch | Ladder, block: Block, guarded_later: bool) -> ast.expr:
    """Emit the code of a decision into a block, and return the expression for its value."""
    # The first key or condition is needed in any case, and may settle the matter while the code is written.
    if isinstance(node, t.Piecewise):
        for index, branch in enumerate(node.branches):
            condition = emitter.value(branch.condition, block) if branch.condition else py.constant(True)
            if not isinstance(condition, ast.Constant):
                return _Decision(emitter, node, block, guarded_later).among_branches(condition, node.branches[index:])
            if condition.value:
                break
        return emitter.value(branch.value, block, guarded_later)
    key = block.in_variable(emitter.value(node.key, block))
    if isinstance(node, Ladder):
        return _Decision(emitter, node, block, guarded_later).on_number(key, node)
    if isinstance(key, ast.Constant) and isinstance(key.value, str | bool):
        return emitter.value(node.by_value[key.value], block, guarded_later)
    return _Decision(emitter, node, block, guarded_later).on_choice(key, node)


class _Decision:
    """Emits one decision whose outcome is not known until run time."""

    def __init__(self, emitter: Emitter, node: t.Expr, block: Block, guarded_later: bool) -> None:
        # What every branch needs is worked out once, where the code that follows can use it too.
        for name in sorted(emitter.required_slots.of(node) or ()):
            emitter.slot(name, block)
        self._emitter, self._block, self._tested = emitter, block, guarded_later
        self._variable = block.variable()

    def _emit(self, statements: list[ast.stmt]) -> ast.expr:
        self._block.statements += statements
        return py.load(self._variable)

    def _outcome(self, node: t.Expr, block: Block | None = None) -> list[ast.stmt]:
        return self._emitter.assign_to(self._variable, node, block or self._block.inner(), self._tested)

    def among_branches(self, first: ast.expr, branches: Sequence[t.Branch]) -> ast.expr:
        return self._emit([self._either(first, branches, self._block)])

    def _either(self, condition: ast.expr, branches: Sequence[t.Branch], block: Block) -> ast.stmt:
        first, *others = branches
        taken = self._outcome(first.value, block.inner(first.condition))
        rest = block.inner(first.condition, holds=False)
        for index, branch in enumerate(others):
            further = self._emitter.value(branch.condition, rest) if branch.condition else py.constant(True)
            if not isinstance(further, ast.Constant):
                rest.statements.append(self._either(further, others[index:], rest))
                return py.when(condition, taken, self._emitter.finish(rest))
            if further.value:
                break
        return py.when(condition, taken, self._outcome(branch.value, rest))

    def on_number(self, key: ast.expr, node: Ladder) -> ast.expr:
        tests = [py.test(key, "<=" if inclusive else "<", py.constant(edge)) for edge, inclusive in node.edges]
        return self._emit(self._binary_search(tests, node.rungs))

    def on_choice(self, key: ast.expr, node: Switch) -> ast.expr:
        if table := constant_table(node, self._emitter.traced):
            return self._look_up([key, *(self._emitter.value(each, self._block) for each in table[0][1:])], table[1])
        computed = [case for case in node.cases if not isinstance(unmarked(case[1]), t.Const)]
        if self._emitter.traced or not computed or len(node.cases) - len(computed) < 2:
            return self._emit(self._switch(key, node.cases))
        constants = {choice: getattr(unmarked(value), "value", None) for choice, value in node.by_value.items()}
        constants |= {choice: None for choices, _ in computed for choice in choices}
        found = py.assign(self._variable, py.item(self._emitter.names.of(constants), key))
        return self._emit([found, py.when(py.is_none(self._variable), self._switch(key, computed))])

    def _look_up(self, keys: list[ast.expr], table: dict[Any, Any]) -> ast.expr:
        found = self._emitter.names.of(table)
        for key in keys:
            found = py.item(found, key)
        found = self._emit([py.assign(self._variable, found)])
        if not self._emitter.traced:
            return found
        self._block.statements.append(self._emitter.events(py.item(found, py.constant(1))))
        return py.item(found, py.constant(0))

    def _switch(self, key: ast.expr, cases: Sequence[tuple[frozenset[str | bool], t.Expr]]) -> list[ast.stmt]:
        if len(cases) > _LONGEST_CHAIN:
            ranks = {choice: rank for rank, (choices, _) in enumerate(cases) for choice in choices}
            ranking = py.assign(self._variable, py.item(self._emitter.names.of(ranks), key))
            tests = [py.test(py.load(self._variable), "<=", py.constant(rank)) for rank in range(len(cases) - 1)]
            return [ranking, *self._binary_search(tests, [value for _, value in cases])]
        statements = self._outcome(cases[-1][1])
        for choices, value in reversed(cases[:-1]):
            statements = [py.when(py.among(key, choices), self._outcome(value), statements)]
        return statements

    def _binary_search(self, tests: list[ast.expr], values: Sequence[t.Expr]) -> list[ast.stmt]:
        """Build a binary search among values. Each test holds for its own value and for all those before it."""
        if not tests:
            return self._outcome(values[0])
        middle = math.ceil(len(tests) / 2)
        below = self._binary_search(tests[: middle - 1], values[:middle])
        return [py.when(tests[middle - 1], below, self._binary_search(tests[middle:], values[middle:]))]
