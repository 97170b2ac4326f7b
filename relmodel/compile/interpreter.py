"""Runs a program node by node. This defines what a program means.

Generated code falls back to the interpreter on any trouble, so that every refusal is worded in one place.
"""

import math
from collections.abc import Mapping
from typing import Any

from relmodel.compile import refusals
from relmodel.compile.input_validation import in_entry, validate_input
from relmodel.compile.missing_inputs import missing_inputs
from relmodel.compile.nodes import Check, Ladder, ListSum, Mark, Missing, RangeGuard, Refuse, Slot, Switch
from relmodel.compile.program import Program
from relmodel.compile.record import Event, Record, SumRecord
from relmodel.errors import MissingInput, NotApplicable, Refusal
from relmodel.language import tree as t
from relmodel.language.operators import OPERATORS, compare


class InputNeeded(Exception):
    """Raised when an input has no value. `interpret` turns it into a refusal that names all the missing inputs."""

    def __init__(self, slot: str) -> None:
        self.slot = slot


def interpret(program: Program, supplies: Mapping[str, Any], extrapolate: bool = False) -> Record:
    """Run a program on validated inputs and return its record, or raise a Refusal."""
    run = Interpreter(program, supplies, extrapolate)
    try:
        try:
            return run.finish()
        except InputNeeded as lacking:
            raise missing_inputs(run, lacking.slot) from None
    except RecursionError:
        raise program.too_large() from None


class Interpreter:
    """One run of a program. It computes each slot when it is first read, and records the path that it takes."""

    def __init__(self, program: Program, supplies: Mapping[str, Any], extrapolate: bool) -> None:
        self.program, self.supplies, self.extrapolate = program, supplies, extrapolate
        self.values: dict[str, Any] = {}
        self.events: list[Event] = []
        self._untested: list[Slot] = []
        # The innermost named slot being computed, which a failed calculation is blamed on.
        self._named = program.result

    def finish(self) -> Record:
        """Compute the result, and then test the limits of every slot that was computed."""
        try:
            result = self.slot(self.program.result)
        except (Refusal, InputNeeded):
            self._raise_broken_limit()
            raise
        # A limit may read what depends on its own slot, so limits wait for the result. Testing them can add more.
        for slot in self._untested:
            self._test_limits(slot)
        return Record(result, self.values, self.events)

    def _raise_broken_limit(self) -> None:
        """Raise the refusal of a broken limit, if any: it explains a failure better than the gap that follows."""
        for slot in self._untested:
            for check in slot.checks:
                if self._refuses(check):
                    try:
                        breached = self.value(check.breach)
                    except (Refusal, InputNeeded):
                        continue
                    if breached:
                        raise refusals.limit_broken(check, self.program, self.values) from None

    def _refuses(self, check: Check) -> bool:
        return check.limit.kind == "require" or (check.limit.kind == "extrapolation" and not self.extrapolate)

    def _test_limits(self, slot: Slot) -> None:
        self._named = slot.name
        for condition, name in slot.companions:
            if self.value(condition):
                self.slot(name)
        for check in slot.checks:
            if self.value(check.breach):
                if self._refuses(check):
                    raise refusals.limit_broken(check, self.program, self.values)
                self.events.append(check)

    def slot(self, name: str) -> Any:
        """Return the value of a slot, computing it on first use."""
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
        """Return the value of an expression."""
        # A `match` on the classes would take twice as long.
        if type(node) is t.Const:
            return node.value
        if type(node) is t.Ref:
            return self.slot(node.name)
        if isinstance(node, t.Operation):
            operands = [self.value(operand) for operand in node.operands]
            try:
                return OPERATORS[node.operator](*operands)
            except (ArithmeticError, ValueError) as error:
                raise refusals.calculation_failed(error, self._named, self.program, self.values) from None
        if type(node) is Mark:
            return self._marked(node)
        if type(node) is t.Piecewise:
            for branch in node.branches:
                if not branch.condition or self.value(branch.condition):
                    return self.value(branch.value)
        if type(node) is t.Given:
            return node.name in self.supplies
        if type(node) is t.Supplied:
            return self._supplied(node.name)
        if type(node) is Switch:
            return self.value(node.by_value[self.value(node.key)])
        if type(node) is Ladder:
            return self.value(node.rung_for(self.value(node.key)))
        if type(node) is RangeGuard:
            return self._guard_range(node)
        if type(node) is t.Logic:
            left = self.value(node.left)
            return left if left == (node.operator == "or") else self.value(node.right)
        if type(node) is t.Compare:
            return compare(node.operator, self._finite(node.left), self._finite(node.right), node.slack)
        if type(node) is t.Matches:
            return node.pattern.matches(self._finite(node.key.value), node.key.slack)
        if type(node) is Refuse:
            raise refusals.no_value(node, self.program, self.values)
        if type(node) is Missing:
            raise InputNeeded(node.slot)
        assert isinstance(node, ListSum)
        return self._list_sum(node)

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
        return supplied.value() if isinstance(supplied, _SumArgument) else supplied

    def _finite(self, node: t.Expr) -> Any:
        value = self.value(node)
        if isinstance(value, float) and not math.isfinite(value):
            raise refusals.calculation_failed(OverflowError(), self._named, self.program, self.values)
        return value

    def _marked(self, mark: Mark) -> Any:
        self.events.append(mark)
        try:
            return self.value(mark.value)
        except NotApplicable:
            if mark.origin == "default":
                raise InputNeeded(mark.slot) from None
            raise

    def _guard_range(self, node: RangeGuard) -> float:
        value: float = self.value(node.value)
        if not math.isfinite(value):
            raise refusals.calculation_failed(OverflowError(), node.slot, self.program, self.values)
        if value not in node.interval or (node.domain.integer and value % 1):
            raise refusals.outside_domain(node, value, self.program, self.values)
        return value

    def _list_sum(self, node: ListSum) -> float:
        targets = node.program.model.definitions
        handed = {n: _SumArgument(self, value, targets[n]) for n, given, value in node.arguments if self.value(given)}
        runs = []
        for position, entry in enumerate(self.value(node.entries), 1):
            try:
                record = interpret(node.program, handed | entry, self.extrapolate)
            except _CallerFailed as failure:
                if failure.caller is not self:
                    raise
                raise failure.cause from None
            except Refusal as fault:
                arguments = {name: value for name, _, value in node.arguments}
                if isinstance(fault, MissingInput) and arguments.keys() >= set(fault.inputs):
                    # The entry lacks only what this model passes on, so report it under this model's own names.
                    for name, value in arguments.items():
                        if name in fault.inputs:
                            self.value(value)
                raise in_entry(fault, node.list_name, position) from None
            runs.append((entry, record))
        self.events.append(SumRecord(node, tuple(runs)))
        return sum((float(record.result) for _, record in runs), 0.0)


class _CallerFailed(Exception):
    """Carries the failure of a sum's argument past the entry that read it, back to the calling run."""

    def __init__(self, caller: Interpreter, cause: Exception) -> None:
        self.caller, self.cause = caller, cause


class _SumArgument:
    """An argument of a sum, which is computed only if an entry reads it."""

    def __init__(self, caller: Interpreter, expression: t.Expr, target: t.Definition) -> None:
        self._caller, self._expression, self._target = caller, expression, target

    def value(self) -> Any:
        try:
            value = self._caller.value(self._expression)
        except (Refusal, InputNeeded) as cause:
            raise _CallerFailed(self._caller, cause) from None
        return validate_input(self._target, value)
