"""Writes a program's slots as straight Python statements. Each slot is worked out where it is first needed."""

import ast
from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass
from typing import Any

from relmodel.compile import python_ast as py
from relmodel.compile.program import Program
from relmodel.compile.record import SumRecord
from relmodel.compile.required_slots import Certainty, is_finite
from relmodel.compile.scalar.block import Block
from relmodel.compile.scalar.branching import decision
from relmodel.compile.scalar.shortcuts import cannot_refuse, stays_real
from relmodel.compile.steps import Check, Ladder, ListSum, Mark, Missing, RangeGuard, Refuse, Switch
from relmodel.language import tree as t
from relmodel.language.domains import SLACK, Among, Interval
from relmodel.language.operators import OPERATORS, compare

VALUES, EVENTS, EXTRAPOLATE = "_values", "_events", "extrapolate"
_MOST_TERMS = 60_000
_ANY = Interval()
# How many operands of each make the result infinite or NaN if they are.
_CONTAGIOUS = {"+": 2, "-": 2, "*": 2, "/": 1, "negate": 1}


class Bail(Exception):
    """Raised by generated code to hand over to the interpreter."""


class Unsuitable(Exception):
    """This program is left to the interpreter."""


@dataclass
class Emitter:
    """`constants` are the parameters whose values are known already. `summer` gives the function for a sum."""

    program: Program
    certainty: Certainty
    parameters: Container[str]
    constants: Mapping[str, str]
    names: py.Namespace
    traced: bool
    summer: Callable[[ListSum, bool], Callable[..., Any]]
    _terms: int = 0

    def slot(self, name: str, block: Block, tested: bool = False) -> ast.expr:
        if name not in block.known:
            slot = self.program[name]
            value = block.known[name] = block.kept(self.value(slot.expression, block, tested))
            if self.traced:
                block.statements.append(
                    ast.Assign([ast.Subscript(py.load(VALUES), py.constant(name), ast.Store())], value)
                )
            if slot.checks or slot.companions:
                block.untested.append(slot)
        return block.known[name]

    def into(self, variable: str, node: t.Expr, block: Block, tested: bool = False) -> list[ast.stmt]:
        value = self.value(node, block, tested)
        block.statements.append(py.assign(variable, value))
        return self.finished(block)

    def finished(self, block: Block) -> list[ast.stmt]:
        """Its statements, and then the limits of the slots that they worked out."""
        for slot in block.untested:
            for condition, name in slot.companions:
                if name not in block.known and not _is_false(given := self.value(condition, block)):
                    inner = block.inner(condition)
                    self.slot(name, inner)
                    block.statements.append(py.when(given, self.finished(inner)))
            for check in slot.checks:
                self._check(check, block)
        return block.statements

    def events(self, events: ast.expr) -> ast.stmt:
        return ast.AugAssign(ast.Name(EVENTS, ast.Store()), ast.Add(), events)

    def _bail(self) -> ast.stmt:
        return ast.Raise(self.names.of(Bail))

    def _check(self, check: Check, block: Block) -> None:
        kind = check.limit.kind
        # Nobody will hear the warning of a plain call, but working it out may still refuse the part.
        unheard = kind == "warn" and not self.traced
        if unheard and cannot_refuse(check.breach, self.program, block.known):
            return
        if _is_false(breach := self.value(check.breach, block)):
            return
        action = [] if unheard else [self._bail()]
        if self.traced and kind != "require":
            waived = [py.when(py.negation(py.load(EXTRAPOLATE)), action)] if kind == "extrapolation" else []
            action = [*waived, self.events(self.names.of((check,)))]
        block.statements.append(py.when(breach, action))

    def value(self, node: t.Expr, block: Block, tested: bool = False) -> ast.expr:
        """With `tested`, a later test is sure to fail if this is not finite, so it needs no such test of its own."""
        self._terms += 1
        if self._terms > _MOST_TERMS:
            raise Unsuitable
        match node:
            case t.Const():
                return py.constant(node.value)
            case t.Ref():
                return self.slot(node.name, block, tested)
            case t.Given() if node.name in block.given or node.name not in self.parameters:
                return py.constant(block.given.get(node.name, False))
            case t.Given():
                return py.test(py.load(node.name), "is not", py.constant(None))
            case t.Supplied() if node.name in self.parameters:
                return self._supplied(node.name, block)
            case t.Piecewise((t.Branch(t.Given(), t.Supplied() as supplied), t.Branch(None, Missing()))):
                return self.value(supplied, block)
            case t.Supplied() | Refuse() | Missing():
                block.statements.append(self._bail())
                return py.load("_never_set")
            case Mark():
                block.statements += [self.events(self.names.of((node,)))] if self.traced else []
                return self.value(node.value, block, tested)
            case RangeGuard() if tested and node.interval == _ANY and not node.domain.integer:
                return self.value(node.value, block, tested)
            case RangeGuard():
                return self._admitted(node.value, node.interval, node.domain.integer, block)
            case t.Operation():
                return self._operation(node, block, tested)
            case t.Logic():
                return self._logic(node, block)
            case t.Compare():
                return self._comparison(node, block)
            case t.Matches():
                return self._membership(node, block)
            case ListSum():
                return self._total(node, block)
        assert isinstance(node, t.Piecewise | Switch | Ladder)
        return decision(self, node, block, tested)

    def _supplied(self, name: str, block: Block) -> ast.expr:
        if not block.given.get(name):
            block.statements.append(py.when(py.is_none(name), [self._bail()]))
            block.given[name] = True
        return py.constant(self.constants[name]) if name in self.constants else py.load(name)

    def _admitted(self, node: t.Expr, interval: Interval, whole: bool, block: Block) -> ast.expr:
        value = block.kept(self.value(node, block, tested=True))
        # The difference is 0 for a finite number, and NaN otherwise.
        fault = ast.BinOp(value, ast.Sub(), value) if interval == _ANY else py.negation(py.within(value, interval))
        fault = py.either(fault, ast.BinOp(value, ast.Mod(), py.constant(1))) if whole else fault
        block.statements.append(py.when(fault, [self._bail()]))
        return value

    def _finite(self, node: t.Expr, block: Block) -> ast.expr:
        return self.value(node, block) if is_finite(node, self.program) else self._admitted(node, _ANY, False, block)

    def _operation(self, node: t.Operation, block: Block, tested: bool) -> ast.expr:
        last = node.operands[-1]
        is_rising_power = node.operator == "^" and isinstance(last, t.Const) and float(last.value) > 0
        contagious = _CONTAGIOUS.get(node.operator, is_rising_power) * tested
        operands = [self.value(each, block, place < contagious) for place, each in enumerate(node.operands)]
        if node.operator == "not":
            return py.negation(operands[0])
        if node.operator == "negate":
            return ast.UnaryOp(ast.USub(), operands[0])
        if node.operator in py.ARITHMETIC and (
            node.operator != "^" or stays_real(node.operands[0], node.operands[1], self.program)
        ):
            return ast.BinOp(operands[0], py.ARITHMETIC[node.operator](), operands[1])
        return self.names.call(OPERATORS[node.operator], *operands)

    def _logic(self, node: t.Logic, block: Block) -> ast.expr:
        is_and, left = node.operator == "and", self.value(node.left, block)
        if isinstance(left, ast.Constant):
            return self.value(node.right, block) if left.value == is_and else left
        variable, inner = block.variable(), block.inner(node.left, is_and)
        right = self.value(node.right, inner)
        if not self.finished(inner):
            return py.both(left, right) if is_and else py.either(left, right)
        further, settled = (
            [*inner.statements, py.assign(variable, right)],
            [py.assign(variable, py.constant(not is_and))],
        )
        block.statements.append(py.when(left, further, settled) if is_and else py.when(left, settled, further))
        return py.load(variable)

    def _comparison(self, node: t.Compare, block: Block) -> ast.expr:
        left, right = self._finite(node.left, block), self._finite(node.right, block)
        exactly = py.test(left, node.operator, right)
        if not node.slack:
            return exactly
        if node.operator in ("==", "!="):
            return self.names.call(compare, py.constant(node.operator), left, right, py.constant(True))
        margin = SLACK if node.operator in ("<=", ">") else -SLACK
        if isinstance(right, ast.Constant) and isinstance(right.value, float):
            return py.test(left, node.operator, py.constant(right.value + margin * abs(right.value)))
        shift = ast.BinOp(py.constant(margin), ast.Mult(), self.names.call(abs, right))
        nearly = py.test(left, node.operator, ast.BinOp(right, ast.Add(), shift))
        return py.either(exactly, nearly) if "=" in node.operator else py.both(exactly, nearly)

    def _membership(self, node: t.Matches, block: Block) -> ast.expr:
        if isinstance(node.pattern, Among):
            return py.among(self.value(node.key.value, block), node.pattern.values)
        key = self._finite(node.key.value, block)
        bands = node.pattern.forgiving() if node.key.slack else node.pattern
        return py.either(*(py.within(key, band) for band in bands.intervals)) if bands.intervals else py.constant(False)

    def _total(self, node: ListSum, block: Block) -> ast.expr:
        # Every argument is worked out beforehand, but the trace must hold only those that an entry needed.
        handed, traced, self.traced = [], self.traced, False
        for _, given, value in node.arguments:
            condition, variable = self.value(given, block), block.variable()
            absent = [py.assign(variable, py.constant(None))]
            block.statements.append(py.when(condition, self.into(variable, value, block.inner(given)), absent))
            handed.append(py.load(variable))
        arguments = ast.Dict([py.constant(name) for name, _, _ in node.arguments], list(handed))
        self.traced, summer = traced, self.summer(node, traced)
        if not traced:
            return self.names.call(summer, self.value(node.entries, block), arguments)
        summed = block.kept(self.names.call(summer, self.value(node.entries, block), arguments, py.load(EXTRAPOLATE)))
        block.statements.append(self.events(ast.Tuple([summed], ast.Load())))
        for name, _, value in node.arguments:
            needed = self.names.call(SumRecord.needed, summed, py.constant(name))
            block.statements.append(py.when(needed, self.into(block.variable(), value, block.inner())))
        return self.names.call(SumRecord.result, summed)


def _is_false(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and node.value is False
