"""Generates NumPy code for a program: a function of the rows in hand for each slot and branch, when first needed."""

from __future__ import annotations

import ast
from collections.abc import Callable, Hashable
from typing import Any

import numpy as np

from relmodel.compile import python_ast as py
from relmodel.compile.array import operations
from relmodel.compile.array.codes import encoded
from relmodel.compile.array.grid import DecisionGrid, among, flattened
from relmodel.compile.array.rows import Function, RowSet
from relmodel.compile.array.sums import ArraySum
from relmodel.compile.nodes import Check, Ladder, ListSum, Mark, Missing, RangeGuard, Refuse, Slot, Switch
from relmodel.compile.program import Program
from relmodel.compile.required_slots import RequiredSlots, is_finite
from relmodel.language import tree as t
from relmodel.language.domains import Among, Interval

_ROWS = "_rows"


class ArrayProgram:
    """The NumPy functions of a program. If `traced`, they note the rows that meet a warning or take a default."""

    def __init__(self, program: Program, traced: bool) -> None:
        self.result = program.result
        self._program, self._traced = program, traced
        self._required_slots = RequiredSlots(program)
        self._slots: dict[str, tuple[Function, Function | None]] = {}
        self._branches: dict[int, Function] = {}
        self._items: dict[Program, ArrayProgram] = {}

    def functions(self, name: str) -> tuple[Function, Function | None]:
        """Return the function that computes a slot, and the one that tests its limits, if it has any."""
        if name not in self._slots:
            slot = self._program[name]
            limited = slot.checks or slot.companions
            self._slots[name] = (
                _ArrayFunctionWriter(self).slot(slot),
                _ArrayFunctionWriter(self).limits(slot) if limited else None,
            )
        return self._slots[name]

    def branch(self, node: t.Expr) -> Function:
        """Return the function for a branch. Its code is generated only once a row takes it."""
        if id(node) not in self._branches:
            generated: list[Function] = []

            def function(rows: RowSet) -> Any:
                if not generated:
                    generated.append(_ArrayFunctionWriter(self).branch(node))
                return generated[0](rows)

            self._branches[id(node)] = function
        return self._branches[id(node)]

    def item(self, program: Program) -> ArrayProgram:
        return self._items.setdefault(program, ArrayProgram(program, self._traced))


class _ArrayFunctionWriter:
    """Generates one function of an ArrayProgram."""

    def __init__(self, owner: ArrayProgram) -> None:
        self._owner, self._program, self._traced = owner, owner._program, owner._traced
        self._names = py.Namespace()
        self._statements: list[ast.stmt] = []

    def slot(self, slot: Slot) -> Function:
        if self._traced and slot.definition and slot.definition.has_caveat:
            self._note(slot)
        return self.branch(slot.expression)

    def branch(self, node: t.Expr) -> Function:
        return self._defined(self._value(node))

    def limits(self, slot: Slot) -> Function:
        for condition, name in slot.companions:
            self._statements.append(ast.Expr(self._call(_companion, self._value(condition), py.constant(name))))
        for check in slot.checks:
            self._statements.append(self._check(check))
        return self._defined(py.constant(None))

    def _defined(self, result: ast.expr) -> Function:
        body = [*self._statements, ast.Return(result)]
        return self._names.define(self._program.model.name, {_ROWS: py.constant(None)}, body)

    def _call(self, function: Callable[..., Any], *arguments: ast.expr) -> ast.expr:
        return self._names.call(function, py.load(_ROWS), *arguments)

    def _note(self, site: Hashable) -> None:
        self._statements.append(ast.Expr(self._call(RowSet.note, self._names.of(site))))

    def _check(self, check: Check) -> ast.stmt:
        if check.limit.kind != "warn" or self._traced:
            return ast.Expr(self._call(_enforce, self._names.of(check), self._value(check.breach)))
        # This run reports no warnings, but testing the condition may still refuse the part.
        test = ast.Expr(self._call(self._owner.branch(check.breach)))
        reads = self._plain_reads(check.breach)
        return test if reads is None else py.when(py.negation(self._call(RowSet.knows, py.constant(reads))), [test])

    def _plain_reads(self, condition: t.Expr) -> frozenset[str] | None:
        """Return the slots that a condition reads, or None if it could refuse a row even once they are known."""
        nodes = []
        for node in t.walk(condition):
            is_logical = isinstance(node, t.Logic | t.Compare | t.Matches | t.Given)
            is_negation = isinstance(node, t.Operation) and node.operator == "not"
            if not (is_logical or is_negation or is_finite(node, self._program)):
                return None
            nodes.append(node)
        return frozenset(node.name for node in nodes if isinstance(node, t.Ref))

    def _value(self, node: t.Expr) -> ast.expr:
        match node:
            case t.Const():
                return py.constant(encoded(node.value))
            case t.Ref():
                return self._call(RowSet.slot, py.constant(node.name))
            case t.Given():
                return self._call(RowSet.given, py.constant(node.name))
            case t.Supplied():
                return self._call(RowSet.supplied, py.constant(node.name))
            case Refuse() | Missing():
                return self._call(RowSet.refuse)
            case Mark():
                if self._is_noted(node):
                    self._note(node)
                return self._value(node.value)
            case RangeGuard():
                return self._guard_range(node.value, node.interval, node.domain.integer)
            case t.Operation():
                return self._operation(node)
            case t.Logic():
                return self._logic(node)
            case t.Compare() if node.slack:
                sides = self._finite(node.left), self._finite(node.right)
                return self._names.call(operations.compare_with_slack, py.constant(node.operator), *sides)
            case t.Compare():
                return py.test(self._finite(node.left), node.operator, self._finite(node.right))
            case t.Matches():
                return self._membership(node)
            case ListSum():
                summer = ArraySum(node, self._owner.item(node.program), self._owner.branch)
                return self._call(summer.total, self._value(node.entries))
        assert isinstance(node, t.Piecewise | Switch | Ladder)
        return self._decision(node)

    def _is_noted(self, mark: Mark) -> bool:
        return self._traced and (bool(mark.origin) or any(note.kind != "note" for note in mark.footnotes))

    def _guard_range(self, node: t.Expr, interval: Interval, whole: bool) -> ast.expr:
        return self._call(operations.guard_range, self._value(node), self._names.of(interval), py.constant(whole))

    def _finite(self, node: t.Expr) -> ast.expr:
        return self._value(node) if is_finite(node, self._program) else self._guard_range(node, Interval(), False)

    def _operation(self, node: t.Operation) -> ast.expr:
        operands, last = [self._value(operand) for operand in node.operands], node.operands[-1]
        if node.operator in operations.UNGUARDED:
            return self._names.call(operations.UNGUARDED[node.operator], *operands)
        if node.operator in ("+", "-", "*") or (node.operator == "/" and isinstance(last, t.Const) and last.value):
            return ast.BinOp(operands[0], py.ARITHMETIC[node.operator](), operands[1])
        return self._call(operations.GUARDED[node.operator], *operands)

    def _logic(self, node: t.Logic) -> ast.expr:
        right, reads = self._names.of(self._owner.branch(node.right)), self._plain_reads(node.right)
        return self._call(_logic, py.constant(node.operator == "or"), self._value(node.left), right, py.constant(reads))

    def _membership(self, node: t.Matches) -> ast.expr:
        if isinstance(node.pattern, Among):
            return self._names.call(among(node.pattern.values), self._value(node.key.value))
        bands = node.pattern.with_slack() if node.key.slack else node.pattern
        return self._names.call(operations.in_bands, self._finite(node.key.value), self._names.of(bands.intervals))

    def _decision(self, node: t.Piecewise | Switch | Ladder) -> ast.expr:
        # What every branch needs is worked out for all the rows at once, and not branch by branch.
        for name in sorted(self._owner._required_slots.of(node) or ()):
            self._statements.append(ast.Expr(self._call(RowSet.slot, py.constant(name))))
        branch = self._owner.branch
        if isinstance(node, t.Piecewise):
            branches = [(branch(each.condition), branch(each.value)) for each in node.branches if each.condition]
            return self._call(RowSet.first, self._names.of(branches), self._names.of(branch(node.branches[-1].value)))
        axes, cells = flattened(node)
        grid = DecisionGrid(axes, [self._cell(cell) for cell in cells])
        return self._call(grid.look_up, *(self._value(axis.key) for axis in axes))

    def _cell(self, node: t.Expr) -> Any:
        while isinstance(node, Mark) and not self._is_noted(node):
            node = node.value
        if isinstance(node, Refuse):
            return RowSet.refuse
        return node.value if isinstance(node, t.Const) else self._owner.branch(node)


def _logic(rows: RowSet, is_or: bool, left: Any, right: Function, reads: frozenset[str] | None) -> Any:
    if not isinstance(left, np.ndarray):
        return left if left == is_or else right(rows)
    if reads is not None and rows.knows(reads):
        return left | right(rows) if is_or else left & right(rows)
    undecided = (~left if is_or else left).nonzero()[0]
    return rows.merged([(undecided, right)], left.copy()) if len(undecided) else left


def _companion(rows: RowSet, given: Any, name: str) -> None:
    rows.first([(lambda _: given, lambda some: some.slot(name) is None)], lambda _: False)


def _enforce(rows: RowSet, check: Check, breach: Any) -> None:
    if check.limit.kind == "warn" or (check.limit.kind == "extrapolation" and rows.run.extrapolate):
        rows.note(check, breach)
    else:
        rows.refuse(breach)
