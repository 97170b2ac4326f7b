"""Works back from a row, branch or limit to what the inputs must be for a part to come to it.

It only proposes: every proposal is run, and kept if it did come there.
"""

import random
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple, TypeVar

from relmodel.comparison.models.domains import overlap
from relmodel.comparison.witnesses.call_paths import Link, Routes, Stop
from relmodel.compile.program import Program
from relmodel.compile.steps import Admit, Ladder, Mark, Missing, Refuse, Switch, Total
from relmodel.language import tree as t
from relmodel.language.domains import Among, Bands, Choices, Interval, Numbers, Pattern, comparison_bands
from relmodel.language.operators import constant_value

TRUE, FALSE = Among(frozenset([True])), Among(frozenset([False]))
GIVEN, ABSENT = "given", "absent"
_MOST_STEPS = 3000
# The lists within which an input stands, and its name.
Path = tuple[str, ...]
_T = TypeVar("_T")
_Test = tuple[t.Expr, Pattern]


class Wish(NamedTuple):
    """A worked-out number that should lie in `bands`, which only trying values can bring about."""

    program: Program
    node: t.Expr
    bands: Bands


@dataclass(frozen=True)
class Draft:
    """What is settled of a part so far. A set of choices holds every spelling that would do."""

    pins: dict[Path, Pattern | str] = field(default_factory=dict)
    wishes: tuple[Wish, ...] = ()

    def pinned(self, path: Path, pin: Pattern | str) -> "Draft | None":
        known = self.pins.get(path, pin)
        if ABSENT in (known, pin) and known != pin:
            return None
        if isinstance(known, Among) and isinstance(pin, Among):
            pin = Among(known.values & pin.values)
        elif isinstance(known, Bands) and isinstance(pin, Bands):
            pin = overlap(known, pin)
        elif pin == GIVEN:
            pin = known
        empty = (isinstance(pin, Among) and not pin.values) or (isinstance(pin, Bands) and not pin.intervals)
        return None if empty else Draft(self.pins | {path: pin}, self.wishes)


@dataclass
class Steering:
    routes: Routes
    chance: random.Random
    program: Program
    scope: Path = ()
    steps: list[int] = field(default_factory=lambda: [0])

    def at(self, way: list[Stop]) -> "Steering":
        """For the slot at the end of the way, which may be within a list's entry."""
        links = (self.routes.onward[stop][following] for stop, following in pairwise(way))
        scope = tuple(link.list_name for link in links if isinstance(link, Total))
        return replace(self, program=way[-1].program, scope=scope)

    def along(self, way: list[Stop], draft: Draft | None) -> Draft | None:
        for length in range(len(way) - 1, 0, -1):
            here, slot = self.at(way[:length]), way[length - 1].slot
            link = self.routes.onward[way[length - 1]][way[length]]
            nodes = [n for n in (slot.expression, *(c.breach for c in slot.checks)) if link in self.routes.links(n)]
            if draft and nodes:
                draft = here.toward(self.chance.choice(nodes), link, draft)
            elif draft:
                draft = here.satisfied(next(when for when, name in slot.companions if name == link), TRUE, draft)
        return draft

    def toward(self, node: t.Expr, link: Link | None, draft: Draft) -> Draft | None:
        """Takes the decisions within `node` that lead to `link`; with no link, any decisions."""
        if link is node or (isinstance(node, t.Ref) and node.name == link) or self._tired():
            return draft
        options: list[tuple[list[_Test], t.Expr]] = list(_outcomes(node))
        if link is not None:
            options = [each for each in (*options, *_readings(node)) if link in self.routes.links(each[1])]
        elif not options:
            for child in node.children():
                draft = self.toward(child, None, draft) or draft
            return draft
        for tests, inner in self._shuffled(options):
            if (entered := self._all(tests, draft)) and (found := self.toward(inner, link, entered)):
                return found
        return None

    def satisfied(self, node: t.Expr, pattern: Pattern, draft: Draft) -> Draft | None:
        if self._tired():
            return None
        match node:
            case t.Const():
                is_of_kind = isinstance(pattern, Among) or isinstance(node.value, float)
                return draft if is_of_kind and pattern.matches(node.value) else None
            case t.Ref():
                return self.satisfied(self.program[node.name].expression, pattern, draft)
            case Mark() | Admit():
                return self.satisfied(node.value, pattern, draft)
            case Refuse() | Missing():
                return None
            case t.Supplied():
                return self._supplied(node.name, pattern, draft)
            case t.Given():
                return draft.pinned((*self.scope, node.name), GIVEN if pattern.matches(True) else ABSENT)
            case t.Operation(operator="not"):
                return self.satisfied(node.operands[0], FALSE if pattern.matches(True) else TRUE, draft)
        options = _ways_to_be(node, pattern)
        if not options and isinstance(pattern, Bands) and not self.scope:
            return replace(draft, wishes=(*draft.wishes, Wish(self.program, node, pattern)))
        # To give an input is surer than to have it derived.
        first = options[0][0][0] if options else None
        ordered = options if isinstance(first, t.Given) and self.chance.random() < 0.8 else self._shuffled(options)
        return next(filter(None, (self._all(tests, draft) for tests in ordered)), None) if options else draft

    def _supplied(self, name: str, pattern: Pattern, draft: Draft) -> Draft | None:
        domain = self.program.model.definitions[name].domain
        if isinstance(domain, Choices) and isinstance(pattern, Among):
            spellings = (each for each, choice in domain.spellings.items() if {each, choice} & pattern.values)
            pattern = Among(frozenset(spellings))
        elif isinstance(domain, Numbers) and isinstance(pattern, Bands):
            pattern = overlap(pattern, Bands((domain.interval,)))
        return draft.pinned((*self.scope, name), pattern)

    def _all(self, tests: list[_Test], draft: Draft) -> Draft | None:
        found: Draft | None = draft
        for node, pattern in tests:
            found = found and self.satisfied(node, pattern, found)
        return found

    def _shuffled(self, options: list[_T]) -> list[_T]:
        return sorted(options, key=lambda _: self.chance.random()) if len(options) > 1 else options

    def _tired(self) -> bool:
        self.steps[0] += 1
        return self.steps[0] > _MOST_STEPS


def _outcomes(node: t.Expr) -> Iterator[tuple[list[_Test], t.Expr]]:
    """The alternatives of a decision, each with what must hold for it to be taken."""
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


def _readings(node: t.Expr) -> Iterator[tuple[list[_Test], t.Expr]]:
    """The other parts of a node, each with what must hold for it to be read."""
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


def _ways_to_be(node: t.Expr, pattern: Pattern) -> list[list[_Test]]:
    if isinstance(node, Switch | Ladder | t.Piecewise):
        return [[*tests, (value, pattern)] for tests, value in _outcomes(node)]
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
