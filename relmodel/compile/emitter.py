"""Writes a program's slots as straight Python statements. Each slot is worked out where it is first needed."""

from __future__ import annotations

import ast
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from relmodel.compile import python_ast as py
from relmodel.compile.certainty import Certainty, is_finite
from relmodel.compile.constant_tables import constant_table
from relmodel.compile.program import Program
from relmodel.compile.record import Summed
from relmodel.compile.steps import Admit, Check, Ladder, Mark, Missing, Refuse, Slot, Switch, Total
from relmodel.language import tree as t
from relmodel.language.domains import SLACK, Among, Interval, Numbers
from relmodel.language.operators import OPERATORS, compare

VALUES, EVENTS, EXTRAPOLATE = "_values", "_events", "extrapolate"
_MOST_TERMS = 60_000
_LONGEST_CHAIN = 4
_HARMLESS = (ast.Name, ast.Constant, ast.Compare, ast.BoolOp, ast.UnaryOp, ast.cmpop, ast.boolop, ast.unaryop, ast.Load)


class Bail(Exception):
    """Raised by generated code to hand over to the interpreter."""


class Unsuitable(Exception):
    """This program is left to the interpreter."""


@dataclass
class Block:
    """A run of statements, with the slots known in it, the inputs known to be given or not, and limits to test."""

    known: dict[str, ast.expr] = field(default_factory=dict)
    given: dict[str, bool] = field(default_factory=dict)
    statements: list[ast.stmt] = field(default_factory=list)
    untested: list[Slot] = field(default_factory=list)

    def inner(self, condition: t.Expr | None = None, holds: bool = True) -> Block:
        return Block(dict(self.known), self.given | _given_by(condition, holds))


def _given_by(condition: t.Expr | None, holds: bool) -> dict[str, bool]:
    if isinstance(condition, t.Given):
        return {condition.name: holds}
    if isinstance(condition, t.Logic) and (condition.operator == "and") == holds:
        return _given_by(condition.left, holds) | _given_by(condition.right, holds)
    return {}


class Emitter:
    def __init__(
        self,
        program: Program,
        parameters: frozenset[str],
        names: py.Namespace,
        traced: bool,
        summer: Callable[[Total, bool], Callable[..., Any]],
    ) -> None:
        self._program, self._parameters, self._names = program, parameters, names
        self._traced, self._summer = traced, summer
        self._certainty = Certainty(program)
        self._terms = 0

    def whole(self) -> tuple[list[ast.stmt], ast.expr]:
        block = Block()
        for name in sorted(self._program.fixed & self._parameters):
            block.statements.append(py.when(py.test(py.load(name), "is", py.constant(None)), [self._bail()]))
        result = self._slot(self._program.result, block)
        return self._finished(block), result

    def _bail(self) -> ast.stmt:
        return ast.Raise(self._names.of(Bail))

    def _kept(self, value: ast.expr, block: Block) -> ast.expr:
        if isinstance(value, ast.Name | ast.Constant):
            return value
        variable = self._names.variable()
        block.statements.append(py.assign(variable, value))
        return py.load(variable)

    def _slot(self, name: str, block: Block) -> ast.expr:
        if name not in block.known:
            slot = self._program[name]
            value = block.known[name] = self._kept(self._value(slot.expression, block), block)
            if self._traced:
                target = ast.Subscript(py.load(VALUES), py.constant(name), ast.Store())
                block.statements.append(ast.Assign([target], value))
            if slot.checks or slot.companions:
                block.untested.append(slot)
        return block.known[name]

    def _finished(self, block: Block) -> list[ast.stmt]:
        for slot in block.untested:
            for condition, name in slot.companions:
                if name not in block.known and not _is(given := self._value(condition, block), False):
                    inner = block.inner(condition)
                    self._slot(name, inner)
                    block.statements.append(py.when(given, self._finished(inner)))
            for check in slot.checks:
                self._check(check, block)
        return block.statements

    def _check(self, check: Check, block: Block) -> None:
        breach, kind = self._value(check.breach, block), check.limit.kind
        if _is(breach, False):
            return
        if kind == "warn" and not self._traced:
            # Nobody will hear the warning, but working it out may still refuse the part.
            if not all(isinstance(node, _HARMLESS) for node in ast.walk(breach)):
                block.statements.append(ast.Expr(breach))
            return
        action = [self._bail()]
        if self._traced and kind != "require":
            waived = [py.when(py.negation(py.load(EXTRAPOLATE)), action)] if kind == "extrapolation" else []
            action = [*waived, self._event(self._names.of((check,)))]
        block.statements.append(py.when(breach, action))

    def _event(self, events: ast.expr) -> ast.stmt:
        return ast.AugAssign(ast.Name(EVENTS, ast.Store()), ast.Add(), events)

    def _value(self, node: t.Expr, block: Block) -> ast.expr:
        self._terms += 1
        if self._terms > _MOST_TERMS:
            raise Unsuitable
        match node:
            case t.Const():
                return py.constant(node.value)
            case t.Ref():
                return self._slot(node.name, block)
            case t.Given() if node.name in block.given or node.name not in self._parameters:
                return py.constant(block.given.get(node.name, False))
            case t.Given():
                return py.test(py.load(node.name), "is not", py.constant(None))
            case t.Supplied():
                return py.load(node.name) if node.name in self._parameters else self._refused(block)
            case Refuse() | Missing():
                return self._refused(block)
            case Mark():
                block.statements += [self._event(self._names.of((node,)))] if self._traced else []
                return self._value(node.value, block)
            case Admit():
                return self._admitted(node.value, node.interval, node.domain.integer, block)
            case t.Operation():
                return self._operation(node, block)
            case t.Logic():
                return self._logic(node, block)
            case t.Compare():
                return self._comparison(node, block)
            case t.Matches():
                return self._membership(node, block)
            case Total():
                return self._total(node, block)
        assert isinstance(node, t.Piecewise | Switch | Ladder)
        return self._decision(node, block)

    def _refused(self, block: Block) -> ast.expr:
        block.statements.append(self._bail())
        return py.load("_never_set")

    def _admitted(self, node: t.Expr, interval: Interval, whole: bool, block: Block) -> ast.expr:
        value = self._kept(self._value(node, block), block)
        if interval == Interval():
            # The difference is 0 for a finite number, and NaN otherwise.
            fault: ast.expr = ast.BinOp(value, ast.Sub(), value)
        else:
            fault = py.negation(py.within(value, interval))
        fault = py.either(fault, ast.BinOp(value, ast.Mod(), py.constant(1))) if whole else fault
        block.statements.append(py.when(fault, [self._bail()]))
        return value

    def _finite(self, node: t.Expr, block: Block) -> ast.expr:
        if is_finite(node, self._program):
            return self._value(node, block)
        return self._admitted(node, Interval(), False, block)

    def _operation(self, node: t.Operation, block: Block) -> ast.expr:
        operands = [self._value(operand, block) for operand in node.operands]
        if node.operator == "not":
            return (
                py.constant(not operands[0].value) if isinstance(operands[0], ast.Constant) else py.negation(*operands)
            )
        if node.operator == "negate":
            return ast.UnaryOp(ast.USub(), operands[0])
        if node.operator in py.ARITHMETIC and (node.operator != "^" or self._stays_real(*node.operands)):
            return ast.BinOp(operands[0], py.ARITHMETIC[node.operator](), operands[1])
        return self._names.call(OPERATORS[node.operator], *operands)

    def _stays_real(self, base: t.Expr, exponent: t.Expr) -> bool:
        """Whether `**`, which is faster than `math.pow`, can give neither a complex number nor a vast integer."""
        if isinstance(base, t.Const):
            return float(base.value) > 0
        definition = self._program[base.name].definition if isinstance(base, t.Ref) else None
        is_positive = definition and isinstance(definition.domain, Numbers) and definition.domain.interval.low >= 0
        return isinstance(exponent, t.Const) and bool(is_positive or float(exponent.value).is_integer())

    def _logic(self, node: t.Logic, block: Block) -> ast.expr:
        is_and, left = node.operator == "and", self._value(node.left, block)
        if isinstance(left, ast.Constant):
            return self._value(node.right, block) if left.value == is_and else left
        inner = block.inner(node.left, is_and)
        right = self._value(node.right, inner)
        if not self._finished(inner):
            return py.both(left, right) if is_and else py.either(left, right)
        variable = self._names.variable()
        undecided = py.load(variable) if is_and else py.negation(py.load(variable))
        block.statements += [
            py.assign(variable, left),
            py.when(undecided, [*inner.statements, py.assign(variable, right)]),
        ]
        return py.load(variable)

    def _comparison(self, node: t.Compare, block: Block) -> ast.expr:
        left, right = self._finite(node.left, block), self._finite(node.right, block)
        if not node.slack:
            return py.test(left, node.operator, right)
        if node.operator in ("==", "!="):
            return self._names.call(compare, py.constant(node.operator), left, right, py.constant(True))
        margin = SLACK if node.operator in ("<=", ">") else -SLACK
        if isinstance(right, ast.Constant) and isinstance(right.value, float):
            return py.test(left, node.operator, py.constant(right.value + margin * abs(right.value)))
        shift = ast.BinOp(py.constant(margin), ast.Mult(), self._names.call(abs, right))
        return py.test(left, node.operator, ast.BinOp(right, ast.Add(), shift))

    def _membership(self, node: t.Matches, block: Block) -> ast.expr:
        if isinstance(node.pattern, Among):
            return py.test(self._value(node.key.value, block), "in", py.constant(node.pattern.values))
        key = self._finite(node.key.value, block)
        bands = node.pattern.forgiving() if node.key.slack else node.pattern
        return py.either(*(py.within(key, band) for band in bands.intervals)) if bands.intervals else py.constant(False)

    def _total(self, node: Total, block: Block) -> ast.expr:
        # Every argument is worked out beforehand, but the trace must hold only those that an entry needed.
        handed, traced, self._traced = [], self._traced, False
        for _, given, value in node.arguments:
            variable, inner = self._names.variable(), block.inner(given)
            absent = [py.assign(variable, py.constant(None))]
            block.statements.append(py.when(self._value(given, block), self._into(variable, value, inner), absent))
            handed.append(py.load(variable))
        arguments = ast.Dict([py.constant(name) for name, _, _ in node.arguments], handed)
        self._traced, summer = traced, self._summer(node, traced)
        if not traced:
            return self._names.call(summer, self._value(node.entries, block), arguments)
        summed = self._names.call(summer, self._value(node.entries, block), arguments, py.load(EXTRAPOLATE))
        summed = self._kept(summed, block)
        block.statements.append(self._event(ast.Tuple([summed], ast.Load())))
        for name, _, value in node.arguments:
            needed = self._names.call(Summed.needed, summed, py.constant(name))
            block.statements.append(py.when(needed, self._into(self._names.variable(), value, block.inner())))
        return self._names.call(Summed.result, summed)

    def _into(self, variable: str, node: t.Expr, block: Block) -> list[ast.stmt]:
        value = self._value(node, block)
        block.statements.append(py.assign(variable, value))
        return self._finished(block)

    def _decision(self, node: t.Piecewise | Switch | Ladder, block: Block) -> ast.expr:
        if isinstance(node, t.Piecewise) and (plain := self._plain_input(node, block)):
            return plain
        for name in sorted(self._certainty.of(node) or ()):
            self._slot(name, block)
        if isinstance(node, Switch) and (table := constant_table(node, self._traced)):
            return self._looked_up(*table, block)
        variable = self._names.variable()
        if isinstance(node, t.Piecewise):
            block.statements += self._branches(variable, node.branches, block.inner())
        elif isinstance(node, Ladder):
            key = self._value(node.key, block)
            tests = [py.test(key, "<=" if inclusive else "<", py.constant(edge)) for edge, inclusive in node.edges]
            block.statements += self._bisected(variable, tests, node.rungs, block)
        else:
            block.statements += self._switch(variable, node, block)
        return py.load(variable)

    def _plain_input(self, node: t.Piecewise, block: Block) -> ast.expr | None:
        """An input with no fallback is its parameter, once that is known not to be None."""
        first, last = node.branches[0], node.branches[-1]
        if len(node.branches) > 2 or not isinstance(first.value, t.Supplied) or not isinstance(last.value, Missing):
            return None
        name = first.value.name
        if name not in self._parameters:
            return self._refused(block)
        if not block.given.get(name):
            block.statements.append(py.when(py.test(py.load(name), "is", py.constant(None)), [self._bail()]))
            block.given[name] = True
        return py.load(name)

    def _looked_up(self, keys: list[t.Expr], table: dict[Any, Any], block: Block) -> ast.expr:
        found = self._names.of(table)
        for key in keys:
            found = py.item(found, self._value(key, block))
        found = self._kept(found, block)
        if not self._traced:
            return found
        block.statements.append(self._event(py.item(found, py.constant(1))))
        return py.item(found, py.constant(0))

    def _branches(self, variable: str, branches: Sequence[t.Branch], block: Block) -> list[ast.stmt]:
        first = branches[0]
        condition = self._value(first.condition, block) if first.condition else py.constant(True)
        if _is(condition, True):
            return self._into(variable, first.value, block)
        if _is(condition, False):
            return self._branches(variable, branches[1:], block)
        taken = self._into(variable, first.value, block.inner(first.condition))
        rest = self._branches(variable, branches[1:], block.inner(first.condition, holds=False))
        block.statements.append(py.when(condition, taken, rest))
        return self._finished(block)

    def _switch(self, variable: str, node: Switch, block: Block) -> list[ast.stmt]:
        key = self._value(node.key, block)
        if isinstance(key, ast.Constant) and isinstance(key.value, str | bool):
            return self._into(variable, node.by_value[key.value], block.inner())
        values = [value for _, value in node.cases]
        if len(values) > _LONGEST_CHAIN:
            ranks = {choice: rank for rank, (choices, _) in enumerate(node.cases) for choice in choices}
            rank = self._kept(py.item(self._names.of(ranks), key), block)
            tests = [py.test(rank, "<=", py.constant(index)) for index in range(len(values) - 1)]
            return self._bisected(variable, tests, values, block)
        statements = self._into(variable, values[-1], block.inner())
        for choices, value in reversed(node.cases[:-1]):
            statements = [
                py.when(
                    py.test(key, "in", py.constant(choices)), self._into(variable, value, block.inner()), statements
                )
            ]
        return statements

    def _bisected(self, variable: str, tests: list[ast.expr], values: Sequence[t.Expr], block: Block) -> list[ast.stmt]:
        """Each test holds for its own value and for all those before it."""
        if not tests:
            return self._into(variable, values[0], block.inner())
        middle = math.ceil(len(tests) / 2)
        below = self._bisected(variable, tests[: middle - 1], values[:middle], block)
        return [py.when(tests[middle - 1], below, self._bisected(variable, tests[middle:], values[middle:], block))]


def _is(node: ast.expr, truth: bool) -> bool:
    return isinstance(node, ast.Constant) and node.value is truth
