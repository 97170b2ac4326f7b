"""Runs a program step by step. It defines what a program means, and it words every refusal.

Generated code hands over to it at the first sign of trouble, so there is one source of errors.
"""

import math
from collections.abc import Mapping
from typing import Any

from relmodel.compile import refusals
from relmodel.compile.input_validation import in_entry, validate_input
from relmodel.compile.missing_inputs import missing_inputs
from relmodel.compile.program import Program
from relmodel.compile.record import Event, Record, SumRecord
from relmodel.compile.steps import Check, Ladder, ListSum, Mark, Missing, RangeGuard, Refuse, Slot, Switch
from relmodel.errors import MissingInput, NotApplicable, Refusal
from relmodel.language import tree as t
from relmodel.language.operators import OPERATORS, compare


class InputNeeded(Exception):
    """An input has no value. What else is missing is worked out before the user is told."""

    def __init__(self, slot: str) -> None:
        self.slot = slot


def interpret(program: Program, supplies: Mapping[str, Any], extrapolate: bool = False) -> Record:
    """`supplies` must have been admitted."""
    run = Interpreter(program, supplies, extrapolate)
    try:
        try:
            return run.finish()
        except InputNeeded as lacking:
            raise missing_inputs(run, lacking.slot) from None
    except RecursionError:
        raise program.too_large() from None


class Interpreter:
    def __init__(self, program: Program, supplies: Mapping[str, Any], extrapolate: bool) -> None:
        self.program, self.supplies, self.extrapolate = program, supplies, extrapolate
        self.values: dict[str, Any] = {}
        self.events: list[Event] = []
        self._untested: list[Slot] = []
        self._named = program.result

    def finish(self) -> Record:
        try:
            result = self.slot(self.program.result)
        except (Refusal, InputNeeded):
            self._prefer_a_limit()
            raise
        # A limit may read what depends on its own slot, so limits wait for the result. Testing them can add more.
        for slot in self._untested:
            self._test(slot)
        return Record(result, self.values, self.events)

    def _prefer_a_limit(self) -> None:
        """An author's limit explains a failure better than the gap or overflow that follows from it."""
        for slot in self._untested:
            for check in slot.checks:
                if self._refuses(check):
                    try:
                        breached = self.value(check.breach)
                    except (Refusal, InputNeeded):
                        continue
                    if breached:
                        raise refusals.breached(check, self.program, self.values) from None

    def _refuses(self, check: Check) -> bool:
        return check.limit.kind == "require" or (check.limit.kind == "extrapolation" and not self.extrapolate)

    def _test(self, slot: Slot) -> None:
        self._named = slot.name
        for condition, name in slot.companions:
            if self.value(condition):
                self.slot(name)
        for check in slot.checks:
            if self.value(check.breach):
                if self._refuses(check):
                    raise refusals.breached(check, self.program, self.values)
                self.events.append(check)

    def slot(self, name: str) -> Any:
        if name not in self.values:
            slot, outer = self.program[name], self._named
            # A slot that fails has no value, so its own limit comes back here when it reads it.
            if (slot.checks or slot.companions) and slot not in self._untested:
                self._untested.append(slot)
            self._named = name if slot.definition else outer
            try:
                self.values[name] = self.value(slot.expression)
            finally:
                self._named = outer
        return self.values[name]

    def value(self, node: t.Expr) -> Any:
        match node:
            case t.Const():
                return node.value
            case t.Ref():
                return self.slot(node.name)
            case t.Operation():
                operands = [self.value(operand) for operand in node.operands]
                try:
                    return OPERATORS[node.operator](*operands)
                except (ArithmeticError, ValueError) as error:
                    raise refusals.uncomputable(error, self._named, self.program, self.values) from None
            case Mark():
                return self._marked(node)
            case t.Piecewise():
                return self.value(next(b.value for b in node.branches if not b.condition or self.value(b.condition)))
            case t.Given():
                return node.name in self.supplies
            case t.Supplied():
                return self._supplied(node.name)
            case Switch():
                return self.value(node.by_value[self.value(node.key)])
            case Ladder():
                return self.value(node.rung_for(self.value(node.key)))
            case RangeGuard():
                return self._admitted(node)
            case t.Logic():
                left = self.value(node.left)
                return left if left == (node.operator == "or") else self.value(node.right)
            case t.Compare():
                return compare(node.operator, self._finite(node.left), self._finite(node.right), node.slack)
            case t.Matches():
                return node.pattern.matches(self._finite(node.key.value), node.key.slack)
            case Refuse():
                raise refusals.no_value(node, self.program, self.values)
            case Missing():
                raise InputNeeded(node.slot)
        assert isinstance(node, ListSum)
        return self._total(node)

    def value_or_none(self, node: t.Expr) -> Any:
        """Return the value of an expression, or None if it is refused or needs an input that is missing."""
        try:
            return self.value(node)
        except (InputNeeded, Refusal):
            return None

    def _supplied(self, name: str) -> Any:
        if name not in self.supplies:
            raise InputNeeded(name)
        supplied = self.supplies[name]
        return supplied.value() if isinstance(supplied, _Handed) else supplied

    def _finite(self, node: t.Expr) -> Any:
        value = self.value(node)
        if isinstance(value, float) and not math.isfinite(value):
            raise refusals.uncomputable(OverflowError(), self._named, self.program, self.values)
        return value

    def _marked(self, mark: Mark) -> Any:
        self.events.append(mark)
        try:
            return self.value(mark.value)
        except NotApplicable:
            if mark.origin == "default":
                raise InputNeeded(mark.slot) from None
            raise

    def _admitted(self, node: RangeGuard) -> float:
        value: float = self.value(node.value)
        if not math.isfinite(value):
            raise refusals.uncomputable(OverflowError(), node.slot, self.program, self.values)
        if value not in node.interval or (node.domain.integer and value % 1):
            raise refusals.inadmissible(node, value, self.program, self.values)
        return value

    def _total(self, node: ListSum) -> float:
        targets = node.program.model.definitions
        handed = {n: _Handed(self, value, targets[n]) for n, given, value in node.arguments if self.value(given)}
        runs = []
        for position, entry in enumerate(self.value(node.entries), 1):
            try:
                record = interpret(node.program, handed | entry, self.extrapolate)
            except _CallerFailed as failure:
                if failure.caller is not self:
                    raise
                raise failure.cause from None
            except Refusal as fault:
                lacks_only_ours = isinstance(fault, MissingInput) and set(fault.inputs) <= {
                    a[0] for a in node.arguments
                }
                for name, _, value in node.arguments if lacks_only_ours else ():
                    if name in fault.inputs:
                        self.value(value)
                raise in_entry(fault, node.list_name, position) from None
            runs.append((entry, record))
        self.events.append(SumRecord(node, tuple(runs)))
        return sum((float(record.result) for _, record in runs), 0.0)


class _CallerFailed(Exception):
    """Carries the failure of an argument past the entry that asked for it."""

    def __init__(self, caller: Interpreter, cause: Exception) -> None:
        self.caller, self.cause = caller, cause


class _Handed:
    """An argument of a sum, which is worked out only if an entry needs it."""

    def __init__(self, caller: Interpreter, expression: t.Expr, target: t.Definition) -> None:
        self._caller, self._expression, self._target = caller, expression, target

    def value(self) -> Any:
        try:
            value = self._caller.value(self._expression)
        except (Refusal, InputNeeded) as cause:
            raise _CallerFailed(self._caller, cause) from None
        return validate_input(self._target, value)


# Former names, until every caller has moved.
Lacking = InputNeeded
Run = Interpreter
