"""Rewrites a checked model's expressions in a program's terms."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from relmodel.compile.decisions import decide
from relmodel.compile.steps import Check, ListSum, Mark, Missing, RangeGuard, Refuse, Slot, bare, outcomes
from relmodel.errors import NoMatchingRow, NotApplicable
from relmodel.language import tree as t
from relmodel.language.domains import Interval, Numbers

if TYPE_CHECKING:
    from relmodel.compile.program import Program

TRUE, FALSE = t.Const(True), t.Const(False)


@dataclass(frozen=True, slots=True)
class Argument:
    """What a caller hands to a model: `value`, if `given` holds."""

    given: t.Expr
    value: t.Expr


@dataclass(frozen=True, slots=True)
class Place:
    """The slot being lowered, the slots that chose this part of it, and the enclosing function's arguments."""

    slot: str
    keys: tuple[str, ...] = ()
    parameters: dict[str, t.Expr] | None = None


@dataclass(eq=False)
class Frame:
    """One use of a model. `arguments` is None for the outermost, whose inputs come from the user."""

    program: Program
    model: t.CheckedModel
    guarded_result: str
    prefix: str = ""
    within: str = ""
    arguments: dict[str, Argument] | None = None
    position: tuple[int, ...] = ()
    _calls: dict[object, Frame] = field(default_factory=dict)

    def reference(self, name: str) -> t.Ref:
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
        place, limits = Place(name), definition.limits
        if isinstance(definition, t.Input):
            expression = self._input(definition, argument, place)
        elif argument:
            expression, limits = Mark(self._admitted(argument.value, definition, name), name, origin="given"), ()
        else:
            assert isinstance(definition, t.Factor)
            expression = self._admitted(self.lower(definition.expression, place), definition, name)
        companions: list[tuple[t.Expr, str]] = []
        if definition.name == self.guarded_result:
            limits += self.model.limits
            rated = [each.name for each in self.model.inputs.values() if each.limits and self._argument(each.name)]
            companions = [(self._given(each), self.reference(each).name) for each in rated]
        checks = tuple(Check(self.lower(limit.breach, place), limit, name) for limit in limits)
        position = (*self.position, self.model.order.get(definition.name, len(self.model.order)))
        return Slot(name, expression, definition, self.within, checks, tuple(companions), position)

    def _input(self, definition: t.Input, argument: Argument | None, place: Place) -> t.Expr:
        branches = []
        if argument:
            value = self._admitted(argument.value, definition, place.slot)
            if argument.given == TRUE or (not definition.fallbacks and self.arguments is not None):
                return value
            branches.append(t.Branch(argument.given, value, definition.span))
        for fallback in definition.fallbacks:
            condition = self.lower(fallback.condition, place) if fallback.condition else TRUE
            if condition != FALSE:
                value = self._admitted(self.lower(t.unnoted(fallback.value), place), definition, place.slot)
                notes = fallback.value.footnotes if isinstance(fallback.value, t.Noted) else ()
                mark = Mark(value, place.slot, fallback.text, fallback.span, notes, fallback.origin, fallback.reason)
                branches.append(t.Branch(condition, mark, fallback.span))
        # An input that the caller only passes on is missing under the caller's name for it.
        lacking = argument.value if argument and self.arguments is not None else Missing(place.slot)
        return _piecewise([*branches, t.Branch(None, lacking, definition.span)])

    def _admitted(self, value: t.Expr, definition: t.Definition, slot: str) -> t.Expr:
        domain = definition.domain
        if not isinstance(domain, Numbers) or isinstance(value, t.Supplied) or _surely_in(value, domain):
            return value
        return RangeGuard(value, slot, domain, domain.interval.forgiving())

    def lower(self, node: t.Expr, place: Place) -> t.Expr:
        self.program.spend()
        match node:
            case t.Const():
                return node
            case t.Ref():
                return self.reference(node.name) if place.parameters is None else place.parameters[node.name]
            case t.Given():
                return self._given(node.name)
            case t.Supplied():
                return self._supplied(node.name)
            case t.NoValue():
                return Refuse(
                    NoMatchingRow if node.kind == "gap" else NotApplicable, place.slot, node.reason, place.keys
                )
            case t.Noted():
                return Mark(self.lower(node.value, place), place.slot, footnotes=node.footnotes)
            case t.Logic():
                return _logic(node.operator, self.lower(node.left, place), self.lower(node.right, place))
            case t.Compare():
                left, right = self.lower(node.left, place), self.lower(node.right, place)
                return t.Compare(node.operator, left, right, node.slack or self.arguments is not None)
            case t.Matches():
                return t.Matches(self._key(node.key, place), node.pattern)
            case t.Piecewise():
                return self._branches(node, place)
            case t.Lookup():
                return self._lookup(node, place)
            case t.Apply():
                return self._apply(node, place)
            case t.Call():
                return self._call(node, place)
            case t.Sum():
                return self._sum(node, place)
        assert isinstance(node, t.Operation)
        operands = tuple(self.lower(operand, place) for operand in node.operands)
        if node.operator == "not" and isinstance(operands[0], t.Const):
            return t.Const(not operands[0].value)
        return t.Operation(node.operator, operands)

    def _supplied(self, name: str) -> t.Expr:
        argument, slot = self._argument(name), f"{self.prefix}{name}'"
        if argument is None:
            return Missing(self.reference(name).name)
        definition, owner = self.model.definitions[name], self.reference(name).name
        return self.program.declare(slot, lambda: Slot(slot, self._admitted(argument.value, definition, owner)))

    def _key(self, key: t.Key, place: Place) -> t.Key:
        # What a caller hands over may be computed, whatever the called model takes it for.
        slack = key.slack or (self.arguments is not None and isinstance(key.domain, Numbers))
        return t.Key(self.lower(key.value, place), key.domain, slack)

    def _branches(self, node: t.Piecewise, place: Place) -> t.Expr:
        branches = []
        for branch in node.branches:
            condition = branch.condition and self.lower(branch.condition, place)
            place = _chosen_by([condition] if condition else [], place)
            if condition != FALSE:
                value = self._marked(branch.value, branch.text, branch, place)
                branches.append(t.Branch(condition, value, branch.span))
        # The checker has proven that a branch holds; this is for two computed values within rounding of each other.
        undecided = Refuse(NoMatchingRow, place.slot, "No 'when' holds.", place.keys)
        return _piecewise([*branches, t.Branch(None, undecided, node.branches[-1].span)])

    def _lookup(self, node: t.Lookup, place: Place) -> t.Expr:
        keys = [self._key(key, place) for key in node.keys]
        place = _chosen_by([key.value for key in keys], place)
        if isinstance(node, t.Renamed):
            return decide(node, keys, lambda row: self.lower(row.value, place))
        return decide(node, keys, lambda row: self._marked(row.value, row.text, row, place))

    def _marked(self, value: t.Expr, text: str, source: t.LookupRow | t.Branch, place: Place) -> t.Expr:
        lowered = self.lower(t.unnoted(value), place)
        notes = value.footnotes if isinstance(value, t.Noted) else ()
        return lowered if isinstance(lowered, Refuse) else Mark(lowered, place.slot, text, source.span, notes)

    def _named(self, value: t.Expr, stem: str) -> t.Expr:
        """So that it is worked out once however often it is read."""
        if isinstance(value, t.Const | t.Ref):
            return value
        name = self.program.fresh_name(stem)
        return self.program.declare(name, lambda: Slot(name, value))

    def _apply(self, node: t.Apply, place: Place) -> t.Expr:
        function = self.model.definitions[node.function]
        assert isinstance(function, t.Function)
        values = [self._named(self.lower(argument, place), node.function) for argument in node.arguments]
        inner = replace(place, parameters=dict(zip(function.parameters, values, strict=True)))
        body, grade = self.lower(function.expression, inner), function.provenance.grade
        if grade in t.WEAK_GRADES:
            body = Mark(body, place.slot, footnotes=(t.Footnote(grade, function.provenance.reason),))
        if not function.limits:
            return body
        name = self.program.fresh_name(node.function)
        checks = tuple(Check(self.lower(limit.breach, inner), limit, place.slot) for limit in function.limits)
        return self.program.declare(name, lambda: Slot(name, body, checks=checks))

    def _handed(self, node: t.Invocation, place: Place) -> dict[str, Argument]:
        arguments = {}
        for name, value in node.arguments:
            source = value.keys[0].value if isinstance(value, t.Renamed) else value
            passed = self.model.definitions[source.name] if isinstance(source, t.Ref) else None
            optional = isinstance(passed, t.Input) and not passed.fallbacks and name in node.model.inputs
            given = self._given(passed.name) if passed and optional else TRUE
            arguments[name] = Argument(given, self._named(self.lower(value, place), name))
        return arguments

    def _call(self, node: t.Call, place: Place) -> t.Expr:
        guarded_result = t.RATE if node.output == t.RATE else ""
        identity = node.model, node.arguments, guarded_result
        if identity not in self._calls:
            prefix = self.program.fresh_name(node.model.name) + "."
            arguments = self._handed(node, place)
            position = (*self.position, self.model.calls.index(replace(node, output="")))
            frame = Frame(self.program, node.model, guarded_result, prefix, node.reference, arguments, position)
            self._calls[identity] = frame
        return self._calls[identity].reference(node.output)

    def _sum(self, node: t.Sum, place: Place) -> t.Expr:
        arguments = self._handed(node, place)
        fixed = frozenset(name for name in arguments if isinstance(node.model.definitions[name], t.Factor))
        program = self.program.item_program(node.model, fixed, node.output)
        handed = tuple((name, argument.given, argument.value) for name, argument in arguments.items())
        return ListSum(self.lower(node.entries, place), program, handed, place.slot, t.names_in(node.entries)[0])


def _chosen_by(conditions: list[t.Expr], place: Place) -> Place:
    names = [node.name for condition in conditions for node in t.walk(condition) if isinstance(node, t.Ref)]
    return replace(place, keys=tuple(dict.fromkeys([*place.keys, *names])))


def _logic(operator: str, left: t.Expr, right: t.Expr) -> t.Expr:
    if isinstance(left, t.Const):
        return left if left.value == (operator == "or") else right
    return t.Logic(operator, left, right)


def _piecewise(branches: list[t.Branch]) -> t.Expr:
    """Ends at the first branch that always holds, which becomes its `otherwise`."""
    branches = [branch for branch in branches if branch.condition != FALSE]
    last = next(index for index, branch in enumerate(branches) if branch.condition in (None, TRUE))
    if last == 0:
        return branches[0].value
    return t.Piecewise((*branches[:last], replace(branches[last], condition=None)))


def _surely_in(value: t.Expr, domain: Numbers) -> bool:
    pending, seen = [value], set()
    while pending:
        node = bare(pending.pop())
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
