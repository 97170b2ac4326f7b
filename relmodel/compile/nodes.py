"""The nodes of a program: the intermediate language from which every compiled form is made.

A program's expressions are the checked tree's Const, Ref, Given, Supplied, Operation, Logic, Compare, Matches and
Piecewise, and the nodes here. A Ref names a slot. Given and Supplied name what the caller passes in.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from typing import TYPE_CHECKING

from relmodel.errors import Refusal
from relmodel.language import tree as t
from relmodel.language.domains import Interval, Numbers, Scalar
from relmodel.language.source import Span
from relmodel.language.value_class import value_class

if TYPE_CHECKING:
    from relmodel.compile.program import Program


@value_class(eq=False)
class Node(t.Expr):
    """A node that is compared and hashed by identity, since a table's decisions share their branches."""

    __eq__ = object.__eq__
    __hash__ = object.__hash__


@value_class(eq=False)
class Switch(Node):
    """A decision on a choice or truth value. Each value of the key is in exactly one case."""

    key: t.Expr
    cases: tuple[tuple[frozenset[str | bool], t.Expr], ...]
    by_value: dict[Scalar, t.Expr]

    def children(self) -> Iterable[t.Expr]:
        return [self.key, *(value for _, value in self.cases)]


@value_class(eq=False)
class Ladder(Node):
    """A decision on the band of a number, like a ladder of `if` and `elif`.

    It takes the first rung with `key < edge`, or `key <= edge` if the edge is inclusive, and otherwise the last
    rung. For a computed key, `edges` are already moved by SLACK. `exact_edges` are those that the handbook prints.
    """

    key: t.Expr
    edges: tuple[tuple[float, bool], ...]
    rungs: tuple[t.Expr, ...]
    exact_edges: tuple[float, ...]

    def children(self) -> Iterable[t.Expr]:
        return [self.key, *self.rungs]

    def rung_for(self, key: float) -> t.Expr:
        """Return the outcome of the band that holds `key`."""
        for (edge, inclusive), rung in zip(self.edges, self.rungs, strict=False):
            if key < edge or (inclusive and key == edge):
                return rung
        return self.rungs[-1]


@value_class(eq=False)
class Mark(Node):
    """A value annotated for the trace with the row, branch, fallback or footnotes by which `slot` reached it."""

    value: t.Expr
    slot: str
    text: str = ""
    span: Span | None = None
    footnotes: tuple[t.Footnote, ...] = ()
    origin: str = ""
    reason: str = ""
    # Set on a call of a function that a user's library declares, since a function has no slot.
    amendment: t.Amendment | None = None

    def children(self) -> Iterable[t.Expr]:
        return (self.value,)


@value_class(eq=False)
class Refuse(Node):
    """An n/a or a gap. `keys` are the slots whose values led here."""

    error: type[Refusal]
    slot: str
    reason: str
    keys: tuple[str, ...] = ()


@value_class(eq=False)
class Missing(Node):
    """An input with no value."""

    slot: str


@value_class(eq=False)
class RangeGuard(Node):
    """A value that refuses the part unless it is finite, within `interval`, and whole where the domain requires."""

    value: t.Expr
    slot: str
    domain: Numbers
    interval: Interval

    def children(self) -> Iterable[t.Expr]:
        return (self.value,)


@value_class(eq=False)
class ListSum(Node):
    """The sum of `program` over the entries of a list.

    Each argument is a name, a condition and a value. If the condition holds, entries that lack the name get the
    value.
    """

    entries: t.Expr
    program: Program
    arguments: tuple[tuple[str, t.Expr, t.Expr], ...]
    slot: str
    list_name: str

    def children(self) -> Iterable[t.Expr]:
        return [self.entries, *(part for _, *parts in self.arguments for part in parts)]


@value_class(eq=False)
class Check:
    """A limit that is tested whenever `slot` is computed. `breach` is the lowered condition that breaks it."""

    breach: t.Expr
    limit: t.Limit
    slot: str


@value_class(eq=False)
class Slot:
    """A named value that is computed at most once, and only if it is needed.

    `definition` is None for a value that the author never named. `within` is the call that it belongs to, and is
    empty in the model itself. Each of `companions` is a condition and another slot: if the condition holds, that
    slot is computed too, so that its limits are tested. `position` is the slot's place in a trace.
    """

    name: str
    expression: t.Expr
    definition: t.Definition | None = None
    within: str = ""
    checks: tuple[Check, ...] = ()
    companions: tuple[tuple[t.Expr, str], ...] = ()
    position: tuple[int, ...] = ()
    # Set if its value comes from a declaration of a user's library.
    amendment: t.Amendment | None = None

    @property
    def label(self) -> str:
        own = self.definition.name if self.definition else self.name.rpartition(".")[2].rstrip("'")
        return f"{own} of {self.within}" if self.within else own


def unmarked(expression: t.Expr) -> t.Expr:
    """Return an expression without the marks around it."""
    while isinstance(expression, Mark):
        expression = expression.value
    return expression


def nodes_of(slots: Collection[Slot]) -> Iterator[t.Expr]:
    """Yield each node of these slots and of their limits, once."""
    pending = [*(slot.expression for slot in slots), *(check.breach for slot in slots for check in slot.checks)]
    seen = set()
    while pending:
        if id(node := pending.pop()) not in seen:
            seen.add(id(node))
            pending += node.children()
            yield node


def outcomes(expression: t.Expr) -> list[t.Expr]:
    """Return the alternatives of a decision, or an empty list if the expression is not a decision."""
    if isinstance(expression, Switch):
        return [value for _, value in expression.cases]
    if isinstance(expression, Ladder):
        return list(expression.rungs)
    if isinstance(expression, t.Piecewise):
        return [branch.value for branch in expression.branches]
    return []
