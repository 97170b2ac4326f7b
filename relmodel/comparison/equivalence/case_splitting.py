"""Splits two expressions into cases in which no decision is left, so that only arithmetic is left to compare."""

import math
from collections.abc import Iterator, Set
from dataclasses import dataclass, field, replace
from typing import Any

from relmodel.comparison.bands import intersection
from relmodel.comparison.both import Both
from relmodel.comparison.changes.change import ChangeGroup
from relmodel.comparison.declaration_text import FORMS, parameters_of
from relmodel.language import tree as t
from relmodel.language.domains import Among, Bands, Booleans, Choices, Domain, Interval, Numbers, Pattern
from relmodel.language.domains import comparison_bands as bands_of
from relmodel.language.meaning import Form
from relmodel.language.operators import MIRRORED, constant_value
from relmodel.language.regions import whole_numbers

_MOST_STEPS = 100_000
_TRUE = Among(frozenset([True]))


class TooManySteps(Exception):
    """The expressions are too large to compare."""


class Inliner:
    """Inlines functions, and the factors that only one side has, so that moving a term is no change.

    The equations named in `unshared` are inlined too. If one of those has changed, or can refuse a part,
    `hides_a_change` is set. `inputs` and `domains` collect the names that are left.
    """

    def __init__(self, group: ChangeGroup, unshared: Set[str] = frozenset()) -> None:
        self._group, self._unshared = group, unshared
        self.hides_a_change = False
        self.inputs: set[str] = set()
        self._steps = 0
        self.domains: dict[str, Domain] = {}

    @property
    def ranges(self) -> dict[str, Interval]:
        return {name: each.interval for name, each in self.domains.items() if isinstance(each, Numbers)}

    def count_step(self) -> None:
        self._steps += 1
        if self._steps > _MOST_STEPS:
            raise TooManySteps

    def inline(self, side: int, expression: t.Expr) -> t.Expr:
        """Return one side's expression inlined, with a function's parameters named by position."""
        names = parameters_of(self._group.definitions[side])
        return self._inline(side, expression, {name: t.Ref(f"#{place}") for place, name in enumerate(names)})

    def _inline(self, side: int, node: t.Expr, parameters: dict[str, t.Expr]) -> t.Expr:
        self.count_step()
        own, other = (self._group.pair.models[each] for each in (side, 1 - side))
        assert own and other
        node = t.unnoted(node)
        if isinstance(node, t.Apply) and isinstance(function := own.definitions[node.function], t.Function):
            values = [self._inline(side, argument, parameters) for argument in node.arguments]
            if function.limits:
                return t.Apply(node.function, tuple(values))
            return self._inline(side, function.expression, dict(zip(function.parameters, values, strict=True)))
        if isinstance(node, t.Invocation):
            return node.rebuilt(lambda child: self._inline_argument(side, child, parameters))
        if not isinstance(node, t.Ref | t.Supplied):
            return node.rebuilt(lambda child: self._inline(side, child, parameters))
        if node.name in parameters:
            return parameters[node.name]
        definition = own.definitions[node.name]
        if isinstance(definition, t.Factor) and node.name not in other.definitions and not definition.limits:
            return self._inline(side, definition.expression, {})
        if isinstance(definition, t.Factor) and node.name in self._unshared and _is_an_equation(definition):
            can_refuse = bool(definition.limits) or definition.domain != Numbers()
            self.hides_a_change |= can_refuse or definition != other.definitions.get(node.name)
            return self._inline(side, definition.expression, {})
        if isinstance(definition, t.Input):
            self.inputs.add(node.name)
        self.domains[node.name] = _widest(definition.domain, self.domains.get(node.name, definition.domain))
        return t.Ref(node.name)

    def _inline_argument(self, side: int, node: t.Expr, parameters: dict[str, t.Expr]) -> t.Expr:
        """Inline an argument of a call, without letting it become a bare input.

        A bare input lets the called model's default apply, which a function or factor that equals it does not.
        """
        value = self._inline(side, node, parameters)
        became_an_input = isinstance(value, t.Ref) and value.name != getattr(node, "name", None)
        return t.Operation("*", (value, t.Const(1.0))) if became_an_input else value


def _is_an_equation(factor: t.Factor) -> bool:
    return not isinstance(factor.expression, t.Lookup)


def _widest(one: Domain, other: Domain) -> Domain:
    """Return a domain that holds the values of both."""
    if isinstance(one, Numbers) and isinstance(other, Numbers) and one != other:
        return Numbers()
    if isinstance(one, Choices) and isinstance(other, Choices):
        return Choices(tuple({choice.name: choice for choice in (*one.choices, *other.choices)}.values()))
    return one


@dataclass(frozen=True)
class Case:
    """The arithmetic that both expressions come to under one set of decisions.

    `is_possible` is false if the case rests on tests that may contradict each other.
    """

    values: Both[Form]
    reads: Both[frozenset[str]]
    ranges: dict[str, Interval]
    is_possible: bool


class _NeedsSplit(Exception):
    """A test can go either way in this case, so the case must be split into `parts`."""

    def __init__(self, subject: str, parts: list[Pattern]) -> None:
        self.subject, self.parts = subject, parts


def cases(inliner: Inliner, expressions: Both[t.Expr]) -> Iterator[Case]:
    """Yield every case of the two expressions."""
    pending: list[dict[str, Pattern]] = [{}]
    while pending:
        known = pending.pop()
        old, new = _CaseEvaluator(inliner, known), _CaseEvaluator(inliner, known)
        try:
            values = Both(old.value(expressions.old), new.value(expressions.new))
        except _NeedsSplit as question:
            pending += [known | {question.subject: part} for part in question.parts]
            continue
        narrowed = {name: each.intervals[0] for name, each in known.items() if isinstance(each, Bands)}
        computed = [name for name in known if name.startswith("(")]
        apart = any(name not in old.tested or name not in new.tested for name in computed)
        rewritten = apart and bool(old.tested - new.tested) and bool(new.tested - old.tested)
        reads = Both(frozenset(old.reads), frozenset(new.reads))
        yield Case(values, reads, inliner.ranges | narrowed, is_possible=not rewritten)


@dataclass
class _CaseEvaluator:
    """Reduces one expression to arithmetic, given what is `known` in one case.

    The subject of a test is a name, or the canonical form of a computed value or a call.
    """

    inliner: Inliner
    known: dict[str, Pattern]
    reads: set[str] = field(default_factory=set)
    tested: set[str] = field(default_factory=set)

    def value(self, node: t.Expr) -> Form:
        self.inliner.count_step()
        match node:
            case t.Const() | t.NoValue():
                return FORMS.expression(node)
            case t.Ref() if not isinstance(self.inliner.domains.get(node.name), Booleans):
                self.reads.add(node.name)
                return "symbol", node.name
            case t.Piecewise():
                taken = (b.value for b in node.branches if b.condition is None or self._holds(b.condition))
                return self.value(next(taken, t.NoValue("gap")))
            case t.Renamed():
                return self.value(node.keys[0].value)
            case t.Lookup():
                rows = list(node.rows)
                for column, key in enumerate(node.keys):
                    rows = [
                        r for r in rows if (p := r.patterns[column]) is None or self._within(key.value, p, key.domain)
                    ]
                return self.value(rows[0].value if rows else t.NoValue("gap"))
            case t.Operation() if node.operator != "not":
                operands = [self.value(operand) for operand in node.operands]
                return next((each for each in operands if each[0] in ("gap", "n/a")), (node.operator, *operands))
            case t.Invocation() | t.Apply():
                for _ in t.walk(node):
                    self.inliner.count_step()
                self.reads.add(opaque := repr(FORMS.expression(node)))
                return "symbol", opaque
        return "constant", self._holds(node)

    def _holds(self, node: t.Expr) -> bool:
        match node:
            case t.Const():
                return bool(node.value)
            case t.Operation(operator="not"):
                return not self._holds(node.operands[0])
            case t.Logic():
                left = self._holds(node.left)
                return left if left == (node.operator == "or") else self._holds(node.right)
            case t.Matches():
                return self._within(node.key.value, node.pattern, node.key.domain)
            case t.Compare():
                return self._compares(node)
            case t.Given():
                return self._decide(f"given({node.name})", _TRUE, Booleans())
            case t.Ref():
                self.reads.add(node.name)
                return self._decide(node.name, _TRUE, Booleans())
        return self._within(node, _TRUE, Booleans())

    def _compares(self, node: t.Compare) -> bool:
        if (edge := constant_value(node.right)) is not None:
            return self._within(node.left, bands_of(node.operator, edge), Numbers())
        if repr(self.value(node.left)) > repr(self.value(node.right)):
            node = replace(node, operator=MIRRORED[node.operator], left=node.right, right=node.left)
        return self._within(t.Operation("-", (node.left, node.right)), bands_of(node.operator, 0.0), Numbers())

    def _within(self, node: t.Expr, pattern: Pattern, domain: Domain) -> bool:
        form = self.value(node)
        if form[0] == "constant":
            return pattern.matches(form[1])
        subject = form[1] if form[0] == "symbol" else repr(form)
        return self._decide(subject, pattern, self.inliner.domains.get(subject, domain))

    def _decide(self, subject: str, pattern: Pattern, domain: Any) -> bool:
        """Return whether the subject matches the pattern in this case. Raise _NeedsSplit if it may or may not."""
        self.tested.add(subject)
        known = self.known.get(subject)
        parts: list[Pattern | None]
        if isinstance(pattern, Among):
            values = known.values if isinstance(known, Among) else frozenset(getattr(domain, "values", ()))
            parts = [Among(each) if each else None for each in (values & pattern.values, values - pattern.values)]
        else:
            numbers = domain if isinstance(domain, Numbers) else Numbers()
            bands = known if isinstance(known, Bands) else Bands((numbers.interval,))
            parts = [_nonempty_bands(intersection(bands, each), numbers) for each in (pattern, pattern.complement())]
        if all(parts):
            raise _NeedsSplit(subject, [part for part in parts if part])
        return parts[0] is not None


def _nonempty_bands(bands: Bands, domain: Numbers) -> Bands | None:
    """Return the bands that hold a value of the domain, or None if none does."""
    intervals = [whole_numbers(each) if domain.integer else each for each in bands.intervals]
    kept = tuple(each for each in intervals if not each.empty and not (each.low == each.high and math.isinf(each.low)))
    return Bands(kept) if kept else None
