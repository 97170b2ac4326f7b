"""Writes a program's slots as Python statements. Each slot is computed where it is first needed."""

import ast
from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass
from typing import Any

from relmodel.compile import python_ast as py
from relmodel.compile.nodes import Check, Ladder, ListSum, Mark, Missing, RangeGuard, Refuse, Switch
from relmodel.compile.program import Program
from relmodel.compile.record import SumRecord
from relmodel.compile.required_slots import RequiredSlots, is_finite
from relmodel.compile.scalar.block import Block
from relmodel.compile.scalar.branching import decision
from relmodel.compile.scalar.static_analysis import cannot_refuse, stays_real
from relmodel.language import tree as t
from relmodel.language.domains import SLACK, Among, Interval
from relmodel.language.operators import OPERATORS, compare

VALUES, EVENTS, EXTRAPOLATE = "_values", "_events", "extrapolate"
_MOST_TERMS = 60_000
_ANY = Interval()
# For each operator, how many of its leading operands pass an infinity or NaN on to the result.
_PROPAGATING = {"+": 2, "-": 2, "*": 2, "/": 1, "negate": 1}


class FallBack(Exception):
    """Raised by generated code to fall back to the interpreter."""


class TooLarge(Exception):
    """Raised when a program is too large to generate code for, so that the interpreter runs it."""


@dataclass
class Emitter:
    """Emits the statements of one function.

    `constants` are the parameters whose values are already known. `sum_function` gives the function for a sum.
    """

    program: Program
    required_slots: RequiredSlots
    parameters: Container[str]
    constants: Mapping[str, str]
    names: py.Namespace
    traced: bool
    sum_function: Callable[[ListSum, bool], Callable[..., Any]]
    _terms: int = 0

    def __post_init__(self) -> None:
        # A traced function has this parameter throughout, also while `traced` is off for the arguments of a sum.
        self._takes_extrapolate = self.traced

    def slot(self, name: str, block: Block, guarded_later: bool = False) -> ast.expr:
        """Emit the code of a slot unless the block has it already, and return the expression for its value."""
        if name not in block.known:
            slot = self.program[name]
            value = block.known[name] = block.in_variable(self.value(slot.expression, block, guarded_later))
            if self.traced:
                block.statements.append(
                    ast.Assign([ast.Subscript(py.load(VALUES), py.constant(name), ast.Store())], value)
                )
            if slot.checks or slot.companions:
                block.untested.append(slot)
        return block.known[name]

    def assign_to(self, variable: str, node: t.Expr, block: Block, guarded_later: bool = False) -> list[ast.stmt]:
        """Emit code that assigns a node's value to a variable, and return the finished block's statements."""
        value = self.value(node, block, guarded_later)
        block.statements.append(py.assign(variable, value))
        return self.finish(block)

    def finish(self, block: Block) -> list[ast.stmt]:
        """Emit the limits of the slots that a block computed, and return all its statements."""
        for slot in block.untested:
            for condition, name in slot.companions:
                if name not in block.known and not _is_false(given := self.value(condition, block)):
                    inner = block.inner(condition)
                    self.slot(name, inner)
                    block.statements.append(py.when(given, self.finish(inner)))
            for check in slot.checks:
                self._check(check, block)
        return block.statements

    def events(self, events: ast.expr) -> ast.stmt:
        """Build a statement that adds events to the record."""
        return ast.AugAssign(ast.Name(EVENTS, ast.Store()), ast.Add(), events)

    def _fall_back(self) -> ast.stmt:
        return ast.Raise(self.names.of(FallBack))

    def _check(self, check: Check, block: Block) -> None:
        kind = check.limit.kind
        # A plain call reports no warnings, but testing the condition may still refuse the part.
        unreported = kind == "warn" and not self.traced
        if unreported and cannot_refuse(check.breach, self.program, block.known):
            return
        if _is_false(breach := self.value(check.breach, block)):
            return
        action = [] if kind == "warn" else [self._fall_back()]
        if kind == "extrapolation" and self._takes_extrapolate:
            action = [py.when(py.negation(py.load(EXTRAPOLATE)), action)]
        if self.traced and kind != "require":
            action.append(self.events(self.names.of((check,))))
        block.statements.append(py.when(breach, action))

    def value(self, node: t.Expr, block: Block, guarded_later: bool = False) -> ast.expr:
        """Emit the code of a node, and return the expression for its value.

        With `guarded_later`, a later guard is sure to fail if the value is not finite, so it needs no guard of its own.
        """
        self._terms += 1
        if self._terms > _MOST_TERMS:
            raise TooLarge
        match node:
            case t.Const():
                return py.constant(node.value)
            case t.Ref():
                return self.slot(node.name, block, guarded_later)
            case t.Given() if node.name in block.given or node.name not in self.parameters:
                return py.constant(block.given.get(node.name, False))
            case t.Given():
                return py.test(py.load(node.name), "is not", py.constant(None))
            case t.Supplied() if node.name in self.parameters:
                return self._supplied(node.name, block)
            case t.Piecewise((t.Branch(t.Given(), t.Supplied() as supplied), t.Branch(None, Missing()))):
                return self.value(supplied, block)
            case t.Supplied() | Refuse() | Missing():
                block.statements.append(self._fall_back())
                return py.load("_never_set")
            case Mark():
                block.statements += [self.events(self.names.of((node,)))] if self.traced else []
                return self.value(node.value, block, guarded_later)
            case RangeGuard() if guarded_later and node.interval == _ANY and not node.domain.integer:
                return self.value(node.value, block, guarded_later)
            case RangeGuard():
                return self._guard_range(node.value, node.interval, node.domain.integer, block)
            case t.Operation():
                return self._operation(node, block, guarded_later)
            case t.Logic():
                return self._logic(node, block)
            case t.Compare():
                return self._comparison(node, block)
            case t.Matches():
                return self._membership(node, block)
            case ListSum():
                return self._list_sum(node, block)
        assert isinstance(node, t.Piecewise | Switch | Ladder)
        return decision(self, node, block, guarded_later)

    def _supplied(self, name: str, block: Block) -> ast.expr:
        if not block.given.get(name):
            block.statements.append(py.when(py.is_none(name), [self._fall_back()]))
            block.given[name] = True
        return py.constant(self.constants[name]) if name in self.constants else py.load(name)

    def _guard_range(self, node: t.Expr, interval: Interval, whole: bool, block: Block) -> ast.expr:
        value = block.in_variable(self.value(node, block, guarded_later=True))
        # The difference is 0 for a finite number, and NaN otherwise.
        fault = ast.BinOp(value, ast.Sub(), value) if interval == _ANY else py.negation(py.within(value, interval))
        fault = py.either(fault, ast.BinOp(value, ast.Mod(), py.constant(1))) if whole else fault
        block.statements.append(py.when(fault, [self._fall_back()]))
        return value

    def _finite(self, node: t.Expr, block: Block) -> ast.expr:
        return self.value(node, block) if is_finite(node, self.program) else self._guard_range(node, _ANY, False, block)

    def _operation(self, node: t.Operation, block: Block, guarded_later: bool) -> ast.expr:
        last = node.operands[-1]
        is_rising_power = node.operator == "^" and isinstance(last, t.Const) and float(last.value) > 0
        propagating = _PROPAGATING.get(node.operator, 1 if is_rising_power else 0) if guarded_later else 0
        operands = [self.value(each, block, place < propagating) for place, each in enumerate(node.operands)]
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
        if not self.finish(inner):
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
        bands = node.pattern.with_slack() if node.key.slack else node.pattern
        return py.either(*(py.within(key, band) for band in bands.intervals)) if bands.intervals else py.constant(False)

    def _list_sum(self, node: ListSum, block: Block) -> ast.expr:
        # Every argument is worked out beforehand, but the trace must hold only those that an entry needed.
        handed, traced, self.traced = [], self.traced, False
        for _, given, value in node.arguments:
            condition, variable = self.value(given, block), block.variable()
            absent = [py.assign(variable, py.constant(None))]
            block.statements.append(py.when(condition, self.assign_to(variable, value, block.inner(given)), absent))
            handed.append(py.load(variable))
        arguments = ast.Tuple(list(handed), ast.Load())
        self.traced, sum_function = traced, self.sum_function(node, traced)
        if not traced:
            return self.names.call(sum_function, self.value(node.entries, block), arguments)
        summed = block.in_variable(
            self.names.call(sum_function, self.value(node.entries, block), arguments, py.load(EXTRAPOLATE))
        )
        block.statements.append(self.events(ast.Tuple([summed], ast.Load())))
        for name, _, value in node.arguments:
            needed = self.names.call(SumRecord.needed, summed, py.constant(name))
            block.statements.append(py.when(needed, self.assign_to(block.variable(), value, block.inner())))
        return self.names.call(SumRecord.result, summed)


def _is_false(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and node.value is False
