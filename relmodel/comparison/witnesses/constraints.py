"""Works back from a row, branch or limit to the constraints that a part's inputs must meet to reach it.

The constraints are only a proposal: each part is then run, and kept only if it did get there.
"""

import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any, NamedTuple, TypeVar

from relmodel.comparison.bands import intersection
from relmodel.comparison.witnesses.slot_graph import Link, SlotGraph, SlotNode
from relmodel.compile.nodes import Ladder, ListSum, Mark, Missing, RangeGuard, Refuse, Slot, Switch
from relmodel.compile.program import Program
from relmodel.language import tree as t
from relmodel.language.domains import Among, Bands, Choices, Domain, Interval, Numbers, Pattern, comparison_bands
from relmodel.language.operators import constant_value
from relmodel.language.value_class import value_class

TRUE, FALSE = Among(frozenset([True])), Among(frozenset([False]))
GIVEN, ABSENT = "given", "absent"
_MOST_STEPS = 3000
# The lists within which an input stands, and its name.
InputPath = tuple[str, ...]
_A = TypeVar("_A")
_B = TypeVar("_B")
_T = TypeVar("_T")
_Test = tuple[t.Expr, Pattern]


class TargetBand(NamedTuple):
    """A computed number that should lie in `bands`. It can be brought there only by trying values."""

    program: Program
    node: t.Expr
    bands: Bands


@value_class()
class PartConstraints:
    """What is required of a part so far.

    `pins` holds a pattern, GIVEN or ABSENT for each input. A set of choices holds every spelling that would do.
    """

    pins: dict[InputPath, Pattern | str] = field(default_factory=dict)
    target_bands: tuple[TargetBand, ...] = ()

    def with_pin(self, path: InputPath, pin: Pattern | str) -> "PartConstraints | None":
        """Return these constraints with one more on an input, or None if they then contradict."""
        known = self.pins.get(path, pin)
        if (known is ABSENT) != (pin is ABSENT):
            return None
        if isinstance(known, Among) and isinstance(pin, Among):
            pin = Among(known.values & pin.values)
        elif isinstance(known, Bands) and isinstance(pin, Bands):
            pin = intersection(known, pin)
        elif pin is GIVEN:
            pin = known
        empty = (isinstance(pin, Among) and not pin.values) or (isinstance(pin, Bands) and not pin.intervals)
        return None if empty else PartConstraints(self.pins | {path: pin}, self.target_bands)


class Routes:
    """The ways through the expressions of one graph. The solver asks for the same ones again and again."""

    def __init__(self, graph: SlotGraph) -> None:
        self.graph = graph
        self.ways_to_match = _remembered(_ways_to_match)
        self.allowed_by = _remembered(_allowed_by)
        self.ways_toward = _remembered(self._ways_toward)
        self.readers = _remembered(self._readers)

    def _ways_toward(self, node: t.Expr, link: Link | None) -> list[tuple[list[_Test], t.Expr]]:
        """List the parts of a node that read `link`, or with no link its alternatives, each with its tests."""
        if link is None:
            return list(_alternatives(node))
        return [each for each in (*_alternatives(node), *_operands(node)) if link in self.graph.links(each[1])]

    def _readers(self, slot: Slot, link: Link) -> list[t.Expr]:
        """List those of a slot's expression and limits that read `link`."""
        nodes = (slot.expression, *(check.breach for check in slot.checks))
        return [node for node in nodes if link in self.graph.links(node)]


def _remembered(function: Callable[[_A, _B], _T]) -> Callable[[_A, _B], _T]:
    """Keep a function's results by the identity of its arguments, since hashing an expression walks all of it."""
    known: dict[tuple[int, int], tuple[_T, Any]] = {}

    def remembering(first: _A, second: _B) -> _T:
        if (key := (id(first), id(second))) not in known:
            # The arguments are kept too, so that no other object can take their ids.
            known[key] = function(first, second), (first, second)
        return known[key][0]

    return remembering


@dataclass
class ConstraintSolver:
    """Adds the constraints that steer an evaluation. Its methods return None if they find no way to."""

    routes: Routes
    rng: random.Random
    program: Program
    scope: InputPath = ()
    steps: list[int] = field(default_factory=lambda: [0])

    def at(self, path: list[SlotNode]) -> "ConstraintSolver":
        """Return a solver for the slot at the end of a path, which may be within a list's entry."""
        if path[-1].program is self.program:
            return self
        links = (self.routes.graph.successors[current][following] for current, following in pairwise(path))
        scope = tuple(link.list_name for link in links if isinstance(link, ListSum))
        return replace(self, program=path[-1].program, scope=scope)

    def along(self, path: list[SlotNode], constraints: PartConstraints | None) -> PartConstraints | None:
        """Require that each slot of a path reads the next."""
        for length in range(len(path) - 1, 0, -1):
            if constraints is None:
                break
            here, slot = self.at(path[:length]), path[length - 1].slot
            link = self.routes.graph.successors[path[length - 1]][path[length]]
            if nodes := self.routes.readers(slot, link):
                constraints = here.toward(self.rng.choice(nodes), link, constraints)
            else:
                constraints = here.require(
                    next(when for when, name in slot.companions if name == link), TRUE, constraints
                )
        return constraints

    def toward(self, node: t.Expr, link: Link | None, constraints: PartConstraints) -> PartConstraints | None:
        """Require the decisions within `node` that lead to `link` or, with no link, any decisions."""
        if link is node or (isinstance(node, t.Ref) and node.name == link) or self._out_of_steps():
            return constraints
        options = self.routes.ways_toward(node, link)
        if link is None and not options:
            for child in node.children():
                constraints = self.toward(child, None, constraints) or constraints
            return constraints
        for tests, inner in self._shuffled(options):
            if (entered := self._require_all(tests, constraints)) and (found := self.toward(inner, link, entered)):
                return found
        return None

    def require(self, node: t.Expr, pattern: Pattern, constraints: PartConstraints) -> PartConstraints | None:
        """Require that the value of `node` matches a pattern."""
        if self._out_of_steps():
            return None
        match node:
            case t.Const():
                is_of_kind = isinstance(pattern, Among) or isinstance(node.value, float)
                return constraints if is_of_kind and pattern.matches(node.value) else None
            case t.Ref():
                return self.require(self.program[node.name].expression, pattern, constraints)
            case Mark() | RangeGuard():
                return self.require(node.value, pattern, constraints)
            case Refuse() | Missing():
                return None
            case t.Supplied():
                return self._require_input(node.name, pattern, constraints)
            case t.Given():
                return constraints.with_pin((*self.scope, node.name), GIVEN if pattern.matches(True) else ABSENT)
            case t.Operation(operator="not"):
                return self.require(node.operands[0], FALSE if pattern.matches(True) else TRUE, constraints)
        options = self.routes.ways_to_match(node, pattern)
        if not options and isinstance(pattern, Bands) and not self.scope:
            target = TargetBand(self.program, node, pattern)
            return PartConstraints(constraints.pins, (*constraints.target_bands, target))
        # Giving an input is more likely to succeed than having it derived.
        first = options[0][0][0] if options else None
        ordered = options if isinstance(first, t.Given) and self.rng.random() < 0.8 else self._shuffled(options)
        for tests in ordered:
            if found := self._require_all(tests, constraints):
                return found
        return None if options else constraints

    def _require_input(self, name: str, pattern: Pattern, constraints: PartConstraints) -> PartConstraints | None:
        domain = self.program.model.definitions[name].domain
        return constraints.with_pin((*self.scope, name), self.routes.allowed_by(domain, pattern))

    def _require_all(self, tests: list[_Test], constraints: PartConstraints) -> PartConstraints | None:
        found: PartConstraints | None = constraints
        for node, pattern in tests:
            found = found and self.require(node, pattern, found)
        return found

    def _shuffled(self, options: list[_T]) -> list[_T]:
        return sorted(options, key=lambda _: self.rng.random()) if len(options) > 1 else options

    def _out_of_steps(self) -> bool:
        self.steps[0] += 1
        return self.steps[0] > _MOST_STEPS


def _allowed_by(domain: Domain, pattern: Pattern) -> Pattern:
    """Return the values of an input that match a pattern, with every spelling of its choices."""
    if isinstance(domain, Choices) and isinstance(pattern, Among):
        return Among(frozenset(each for each, choice in domain.spellings.items() if {each, choice} & pattern.values))
    if isinstance(domain, Numbers) and isinstance(pattern, Bands):
        return intersection(pattern, Bands((domain.interval,)))
    return pattern


def _alternatives(node: t.Expr) -> Iterator[tuple[list[_Test], t.Expr]]:
    """Yield the alternatives of a decision, each with the tests that must hold for it to be taken."""
    if isinstance(node, Switch):
        for choices, value in node.cases:
            yield [(node.key, Among(choices))], value
    elif isinstance(node, Ladder):
        low, passed = -float("inf"), True
        highs = [*zip(node.exact_edges, (inclusive for _, inclusive in node.edges), strict=True), (float("inf"), False)]
        for (high, inclusive), rung in zip(highs, node.rungs, strict=True):
            yield [(node.key, Bands((Interval(low, high, not passed, inclusive),)))], rung
            low, passed = high, inclusive
    elif isinstance(node, t.Piecewise):
        failed: list[_Test] = []
        for branch in node.branches:
            yield [*([(branch.condition, TRUE)] if branch.condition else []), *failed], branch.value
            failed = [*failed, (branch.condition, FALSE)] if branch.condition else failed


def _operands(node: t.Expr) -> Iterator[tuple[list[_Test], t.Expr]]:
    """Yield a node's keys, conditions and operands, each with the tests that must hold for it to be read."""
    if isinstance(node, Switch | Ladder):
        yield [], node.key
    elif isinstance(node, t.Piecewise):
        conditions = [branch.condition for branch in node.branches if branch.condition]
        for position, condition in enumerate(conditions):
            yield [(each, FALSE) for each in conditions[:position]], condition
    elif isinstance(node, t.Logic):
        yield [], node.left
        yield [(node.left, TRUE if node.operator == "and" else FALSE)], node.right
    else:
        yield from (([], child) for child in node.children())


def _ways_to_match(node: t.Expr, pattern: Pattern) -> list[list[_Test]]:
    """List the sets of tests that would each make a decision or condition match the pattern."""
    if isinstance(node, Switch | Ladder | t.Piecewise):
        return [[*tests, (value, pattern)] for tests, value in _alternatives(node)]
    if not isinstance(node, t.Logic | t.Matches | t.Compare):
        return []
    holds = pattern.matches(True)
    if isinstance(node, t.Logic):
        both: list[_Test] = [(node.left, pattern), (node.right, pattern)]
        if holds == (node.operator == "and"):
            return [both]
        return [both[:1], [(node.left, FALSE if holds else TRUE), both[1]]]
    if isinstance(node, t.Matches):
        subject, inside = node.key.value, node.pattern
        if isinstance(inside, Among):
            rest = Among(frozenset(getattr(node.key.domain, "values", ())) - inside.values)
            return [[(subject, inside if holds else rest)]]
    elif (edge := constant_value(node.right)) is not None:
        subject, inside = node.left, comparison_bands(node.operator, edge)
    else:
        subject, inside = t.Operation("-", (node.left, node.right)), comparison_bands(node.operator, 0.0)
    return [[(subject, inside if holds else inside.complement())]]
