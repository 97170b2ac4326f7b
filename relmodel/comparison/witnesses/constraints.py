"""Works back from a row, branch or limit to the constraints that a part's inputs must meet to reach it.

The constraints are only a proposal: each part is then run, and kept only if it did get there.
"""

import random
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple, TypeVar

from relmodel.comparison.bands import intersection
from relmodel.comparison.witnesses.slot_graph import Link, SlotGraph, SlotNode
from relmodel.compile.nodes import Ladder, ListSum, Mark, Missing, RangeGuard, Refuse, Switch
from relmodel.compile.program import Program
from relmodel.language import tree as t
from relmodel.language.domains import Among, Bands, Choices, Interval, Numbers, Pattern, comparison_bands
from relmodel.language.operators import constant_value

TRUE, FALSE = Among(frozenset([True])), Among(frozenset([False]))
GIVEN, ABSENT = "given", "absent"
_MOST_STEPS = 3000
# The lists within which an input stands, and its name.
InputPath = tuple[str, ...]
_T = TypeVar("_T")
_Test = tuple[t.Expr, Pattern]


class TargetBand(NamedTuple):
    """A computed number that should lie in `bands`. It can be brought there only by trying values."""

    program: Program
    node: t.Expr
    bands: Bands


@dataclass(frozen=True)
class PartConstraints:
    """What is required of a part so far.

    `pins` holds a pattern, GIVEN or ABSENT for each input. A set of choices holds every spelling that would do.
    """

    pins: dict[InputPath, Pattern | str] = field(default_factory=dict)
    target_bands: tuple[TargetBand, ...] = ()

    def with_pin(self, path: InputPath, pin: Pattern | str) -> "PartConstraints | None":
        """Return these constraints with one more on an input, or None if they then contradict."""
        known = self.pins.get(path, pin)
        if ABSENT in (known, pin) and known != pin:
            return None
        if isinstance(known, Among) and isinstance(pin, Among):
            pin = Among(known.values & pin.values)
        elif isinstance(known, Bands) and isinstance(pin, Bands):
            pin = intersection(known, pin)
        elif pin == GIVEN:
            pin = known
        empty = (isinstance(pin, Among) and not pin.values) or (isinstance(pin, Bands) and not pin.intervals)
        return None if empty else PartConstraints(self.pins | {path: pin}, self.target_bands)


@dataclass
class ConstraintSolver:
    """Adds the constraints that steer an evaluation. Its methods return None if they find no way to."""

    graph: SlotGraph
    rng: random.Random
    program: Program
    scope: InputPath = ()
    steps: list[int] = field(default_factory=lambda: [0])

    def at(self, path: list[SlotNode]) -> "ConstraintSolver":
        """Return a solver for the slot at the end of a path, which may be within a list's entry."""
        links = (self.graph.successors[current][following] for current, following in pairwise(path))
        scope = tuple(link.list_name for link in links if isinstance(link, ListSum))
        return replace(self, program=path[-1].program, scope=scope)

    def along(self, path: list[SlotNode], constraints: PartConstraints | None) -> PartConstraints | None:
        """Require that each slot of a path reads the next."""
        for length in range(len(path) - 1, 0, -1):
            here, slot = self.at(path[:length]), path[length - 1].slot
            link = self.graph.successors[path[length - 1]][path[length]]
            nodes = [n for n in (slot.expression, *(c.breach for c in slot.checks)) if link in self.graph.links(n)]
            if constraints and nodes:
                constraints = here.toward(self.rng.choice(nodes), link, constraints)
            elif constraints:
                constraints = here.require(
                    next(when for when, name in slot.companions if name == link), TRUE, constraints
                )
        return constraints

    def toward(self, node: t.Expr, link: Link | None, constraints: PartConstraints) -> PartConstraints | None:
        """Require the decisions within `node` that lead to `link` or, with no link, any decisions."""
        if link is node or (isinstance(node, t.Ref) and node.name == link) or self._out_of_steps():
            return constraints
        options: list[tuple[list[_Test], t.Expr]] = list(_alternatives(node))
        if link is not None:
            options = [each for each in (*options, *_operands(node)) if link in self.graph.links(each[1])]
        elif not options:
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
        options = _ways_to_match(node, pattern)
        if not options and isinstance(pattern, Bands) and not self.scope:
            return replace(
                constraints, target_bands=(*constraints.target_bands, TargetBand(self.program, node, pattern))
            )
        # Giving an input is more likely to succeed than having it derived.
        first = options[0][0][0] if options else None
        ordered = options if isinstance(first, t.Given) and self.rng.random() < 0.8 else self._shuffled(options)
        return (
            next(filter(None, (self._require_all(tests, constraints) for tests in ordered)), None)
            if options
            else constraints
        )

    def _require_input(self, name: str, pattern: Pattern, constraints: PartConstraints) -> PartConstraints | None:
        domain = self.program.model.definitions[name].domain
        if isinstance(domain, Choices) and isinstance(pattern, Among):
            spellings = (each for each, choice in domain.spellings.items() if {each, choice} & pattern.values)
            pattern = Among(frozenset(spellings))
        elif isinstance(domain, Numbers) and isinstance(pattern, Bands):
            pattern = intersection(pattern, Bands((domain.interval,)))
        return constraints.with_pin((*self.scope, name), pattern)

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
