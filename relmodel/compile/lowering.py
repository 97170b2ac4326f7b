"""Lowers a checked model: rewrites its expressions as a program's nodes, with calls and functions written out."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from relmodel.compile.decisions import decide
from relmodel.compile.nodes import Check, ListSum, Mark, Missing, RangeGuard, Refuse, Slot, outcomes, unmarked
from relmodel.errors import NoMatchingRow, NotApplicable
from relmodel.language import tree as t
from relmodel.language.domains import Interval, Numbers
from relmodel.language.value_class import value_class

if TYPE_CHECKING:
    from relmodel.compile.program import Program

TRUE, FALSE = t.Const(True), t.Const(False)


@value_class()
class Argument:
    """What a caller passes to a model: `value`, if the condition `given` holds."""

    given: t.Expr
    value: t.Expr


@value_class()
class Context:
    """Where lowering has got to: the slot, the slots that chose this branch, and the enclosing function's arguments."""

    slot: str
    keys: tuple[str, ...] = ()
    parameters: dict[str, t.Expr] | None = None


@dataclass(eq=False)
class Frame:
    """Lowers one use of a model. `arguments` is None for the outermost model, whose inputs come from the user.

    The slot `guarded_result` also tests the model's own limits and those of every input that was given.
    """

    program: Program
    model: t.CheckedModel
    guarded_result: str
    prefix: str = ""
    within: str = ""
    arguments: dict[str, Argument] | None = None
    position: tuple[int, ...] = ()
    _calls: dict[object, Frame] = field(default_factory=dict)

    def reference(self, name: str) -> t.Ref:
        """Declare the slot of a definition, to be lowered on first use, and return a reference to it."""
        return self.program.declare(self.prefix + name, lambda: self._slot(self.model.definitions[name]))

    def _argument(self, name: str) -> Argument | None:
        if self.arguments is not None:
            return self.arguments.get(name)
        if isinstance(self.model.definitions[name], t.Input):
            return Argument(t.Given(name), t.Supplied(name))
        return Argument(TRUE, t.Supplied(name)) if name in self.program.fixed else None

    def _given(self, name: str) -> t.Expr:
        argument = self._argument(name)
        return argument.given if argument else FALSE

    def _slot(self, definition: t.Definition) -> Slot:
        name, argument = self.prefix + definition.name, self._argument(definition.name)
        context, limits = Context(name), definition.limits
        if isinstance(definition, t.Input):
            expression = self._input(definition, argument, context)
        elif argument:
            expression, limits = Mark(self._guard_range(argument.value, definition, name), name, origin="given"), ()
        else:
            assert isinstance(definition, t.Factor)
            expression = self._guard_range(self.lower(definition.expression, context), definition, name)
        companions: list[tuple[t.Expr, str]] = []
        if definition.name == self.guarded_result:
            limits += self.model.limits
            limited = [each.name for each in self.model.inputs.values() if each.limits and self._argument(each.name)]
            companions = [(self._given(each), self.reference(each).name) for each in limited]
        checks = tuple(Check(self.lower(limit.breach, context), limit, name) for limit in limits)
        position = (*self.position, self.model.order.get(definition.name, len(self.model.order)))
        is_fixed = argument is not None and not isinstance(definition, t.Input)
        amendment = None if is_fixed else self.model.amendments.get(definition.name)
        return Slot(name, expression, definition, self.within, checks, tuple(companions), position, amendment)

    def _input(self, definition: t.Input, argument: Argument | None, context: Context) -> t.Expr:
        """Lower an input: its given value, else its first fallback that applies, else missing."""
        branches = []
        if argument:
            value = self._guard_range(argument.value, definition, context.slot)
            if argument.given == TRUE or (not definition.fallbacks and self.arguments is not None):
                return value
            branches.append(t.Branch(argument.given, value, definition.span))
        for fallback in definition.fallbacks:
            condition = self.lower(fallback.condition, context) if fallback.condition else TRUE
            if condition != FALSE:
                value = self._guard_range(self.lower(t.unnoted(fallback.value), context), definition, context.slot)
                notes = fallback.value.footnotes if isinstance(fallback.value, t.Noted) else ()
                mark = Mark(value, context.slot, fallback.text, fallback.span, notes, fallback.origin, fallback.reason)
                branches.append(t.Branch(condition, mark, fallback.span))
        # An input that the caller only passes on is missing under the caller's name for it.
        lacking = argument.value if argument and self.arguments is not None else Missing(context.slot)
        return _piecewise([*branches, t.Branch(None, lacking, definition.span)])

    def _guard_range(self, value: t.Expr, definition: t.Definition, slot: str) -> t.Expr:
        """Wrap a number in a guard for its declared range, unless it is sure to be in range."""
        domain = definition.domain
        if not isinstance(domain, Numbers) or isinstance(value, t.Supplied) or _surely_in(value, domain):
            return value
        return RangeGuard(value, slot, domain, domain.interval.with_slack())

    def lower(self, node: t.Expr, context: Context) -> t.Expr:
        """Return the program's form of a checked expression."""
        self.program.spend()
        match node:
            case t.Const():
                return node
            case t.Ref():
                return self.reference(node.name) if context.parameters is None else context.parameters[node.name]
            case t.Given():
                return self._given(node.name)
            case t.Supplied():
                return self._supplied(node.name)
            case t.NoValue():
                return Refuse(
                    NoMatchingRow if node.kind == "gap" else NotApplicable, context.slot, node.reason, context.keys
                )
            case t.Noted():
                return Mark(self.lower(node.value, context), context.slot, footnotes=node.footnotes)
            case t.Logic():
                return _logic(node.operator, self.lower(node.left, context), self.lower(node.right, context))
            case t.Compare():
                left, right = self.lower(node.left, context), self.lower(node.right, context)
                return t.Compare(node.operator, left, right, node.slack or self.arguments is not None)
            case t.Matches():
                return t.Matches(self._key(node.key, context), node.pattern)
            case t.Piecewise():
                return self._branches(node, context)
            case t.Lookup():
                return self._lookup(node, context)
            case t.Apply():
                return self._apply(node, context)
            case t.Call():
                return self._call(node, context)
            case t.Sum():
                return self._sum(node, context)
        assert isinstance(node, t.Operation)
        operands = tuple(self.lower(operand, context) for operand in node.operands)
        if node.operator == "not" and isinstance(operands[0], t.Const):
            return t.Const(not operands[0].value)
        return t.Operation(node.operator, operands)

    def _supplied(self, name: str) -> t.Expr:
        """Return the slot, named with a trailing `'`, for an input's value as given and before any fallback."""
        argument, slot = self._argument(name), f"{self.prefix}{name}'"
        if argument is None:
            return Missing(self.reference(name).name)
        definition, owner = self.model.definitions[name], self.reference(name).name
        return self.program.declare(slot, lambda: Slot(slot, self._guard_range(argument.value, definition, owner)))

    def _key(self, key: t.Key, context: Context) -> t.Key:
        # What a caller hands over may be computed, whatever the called model takes it for.
        slack = key.slack or (self.arguments is not None and isinstance(key.domain, Numbers))
        return t.Key(self.lower(key.value, context), key.domain, slack)

    def _branches(self, node: t.Piecewise, context: Context) -> t.Expr:
        branches = []
        for branch in node.branches:
            condition = branch.condition and self.lower(branch.condition, context)
            context = _chosen_by([condition] if condition else [], context)
            if condition != FALSE:
                value = self._marked(branch.value, branch.text, branch, context)
                branches.append(t.Branch(condition, value, branch.span))
        # The checker has proven that a branch holds; this is for two computed values within rounding of each other.
        undecided = Refuse(NoMatchingRow, context.slot, "No 'when' holds.", context.keys)
        return _piecewise([*branches, t.Branch(None, undecided, node.branches[-1].span)])

    def _lookup(self, node: t.Lookup, context: Context) -> t.Expr:
        keys = [self._key(key, context) for key in node.keys]
        context = _chosen_by([key.value for key in keys], context)
        if isinstance(node, t.Renamed):
            return decide(node, keys, lambda row: self.lower(row.value, context))
        return decide(node, keys, lambda row: self._marked(row.value, row.text, row, context))

    def _marked(self, value: t.Expr, text: str, source: t.LookupRow | t.Branch, context: Context) -> t.Expr:
        lowered = self.lower(t.unnoted(value), context)
        notes = value.footnotes if isinstance(value, t.Noted) else ()
        return lowered if isinstance(lowered, Refuse) else Mark(lowered, context.slot, text, source.span, notes)

    def _in_own_slot(self, value: t.Expr, stem: str) -> t.Expr:
        """Put a value in a slot of its own, so that it is computed once however often it is read."""
        if isinstance(value, t.Const | t.Ref):
            return value
        name = self.program.fresh_name(stem)
        return self.program.declare(name, lambda: Slot(name, value))

    def _apply(self, node: t.Apply, context: Context) -> t.Expr:
        function = self.model.definitions[node.function]
        assert isinstance(function, t.Function)
        values = [self._in_own_slot(self.lower(argument, context), node.function) for argument in node.arguments]
        inner = replace(context, parameters=dict(zip(function.parameters, values, strict=True)))
        body, grade = self.lower(function.expression, inner), function.provenance.grade
        if grade in t.WEAK_GRADES:
            body = Mark(body, context.slot, footnotes=(t.Footnote(grade, function.provenance.reason),))
        if amendment := self.model.amendments.get(function.name):
            body = Mark(body, context.slot, amendment=amendment)
        if not function.limits:
            return body
        name = self.program.fresh_name(node.function)
        checks = tuple(Check(self.lower(limit.breach, inner), limit, context.slot) for limit in function.limits)
        return self.program.declare(name, lambda: Slot(name, body, checks=checks))

    def _arguments_of(self, node: t.Invocation, context: Context) -> dict[str, Argument]:
        arguments = {}
        for name, value in node.arguments:
            source = value.keys[0].value if isinstance(value, t.Renamed) else value
            passed = self.model.definitions[source.name] if isinstance(source, t.Ref) else None
            optional = isinstance(passed, t.Input) and not passed.fallbacks and name in node.model.inputs
            given = self._given(passed.name) if passed and optional else TRUE
            arguments[name] = Argument(given, self._in_own_slot(self.lower(value, context), name))
        return arguments

    def _call(self, node: t.Call, context: Context) -> t.Expr:
        guarded_result = t.RATE if node.output == t.RATE else ""
        identity = node.model, node.arguments, guarded_result
        if identity not in self._calls:
            prefix = self.program.fresh_name(node.model.name) + "."
            arguments = self._arguments_of(node, context)
            position = (*self.position, self.model.calls.index(replace(node, output="")))
            frame = Frame(self.program, node.model, guarded_result, prefix, node.reference, arguments, position)
            self._calls[identity] = frame
        return self._calls[identity].reference(node.output)

    def _sum(self, node: t.Sum, context: Context) -> t.Expr:
        arguments = self._arguments_of(node, context)
        fixed = frozenset(name for name in arguments if isinstance(node.model.definitions[name], t.Factor))
        program = self.program.item_program(node.model, fixed, node.output)
        handed = tuple((name, argument.given, argument.value) for name, argument in arguments.items())
        return ListSum(self.lower(node.entries, context), program, handed, context.slot, t.names_in(node.entries)[0])


def _chosen_by(conditions: list[t.Expr], context: Context) -> Context:
    names = [node.name for condition in conditions for node in t.walk(condition) if isinstance(node, t.Ref)]
    return replace(context, keys=tuple(dict.fromkeys([*context.keys, *names])))


def _logic(operator: str, left: t.Expr, right: t.Expr) -> t.Expr:
    if isinstance(left, t.Const):
        return left if left.value == (operator == "or") else right
    return t.Logic(operator, left, right)


def _piecewise(branches: list[t.Branch]) -> t.Expr:
    """Build a Piecewise that ends at the first branch that always holds."""
    branches = [branch for branch in branches if branch.condition != FALSE]
    last = next(index for index, branch in enumerate(branches) if branch.condition in (None, TRUE))
    if last == 0:
        return branches[0].value
    return t.Piecewise((*branches[:last], replace(branches[last], condition=None)))


def _surely_in(value: t.Expr, domain: Numbers) -> bool:
    """Return whether every outcome of an expression is known to lie in a domain."""
    pending, seen = [value], set()
    while pending:
        node = unmarked(pending.pop())
        if id(node) in seen or isinstance(node, Refuse | Missing):
            continue
        seen.add(id(node))
        if alternatives := outcomes(node):
            pending += alternatives
        elif isinstance(node, t.Const):
            if float(node.value) not in domain.interval or (domain.integer and not float(node.value).is_integer()):
                return False
        elif not isinstance(node, t.Ref) or domain != Numbers(Interval()) or "#" in node.name.rpartition(".")[2]:
            return False
    return True
