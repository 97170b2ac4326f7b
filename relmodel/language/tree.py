"""The checked model: names resolved, types agreed, tables proven whole. Every compiled form starts here.

Expressions compare by meaning: places, spellings and wording are left out of equality.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from relmodel.language import syntax
from relmodel.language.diagnostics import Diagnostic
from relmodel.language.domains import Domain, Entries, Pattern, Scalar
from relmodel.language.source import Span
from relmodel.language.value_class import value_class

if TYPE_CHECKING:
    from relmodel.language.checker.scope import Binding

RATE = "rate"
RATE_UNIT = "fpmh"
# The header of a file that holds derating limits in place of a rate.
DERATING = "derating"
GRADES = ("printed", "corroborated", "single", "unverified", "substitute")
WEAK_GRADES = GRADES[3:]


@value_class()
class Provenance:
    """Where a definition comes from, and how good the evidence for it is.

    `grade` is empty where the author gave none. `reason` is why it is that grade.
    """

    document: str = ""
    cite: str = ""
    grade: str = ""
    reason: str = ""
    notes: tuple[str, ...] = ()

    @property
    def citation(self) -> str:
        return ", ".join(part for part in (self.document, self.cite) if part)


@value_class()
class Amendment:
    """What a `library` has done to one name of the handbook that it builds on.

    `model` is the model, shared file or item in which it did so. `change` is added, replaced, cells or scaled.
    An edition that is shipped `is_handbook`: its changes are the handbook's own.
    """

    name: str
    model: str
    change: str
    library: str
    provenance: Provenance
    is_handbook: bool = False

    @property
    def citation(self) -> str:
        return self.provenance.citation

    @property
    def order(self) -> tuple[str, ...]:
        return self.library, self.model, self.name, self.change, self.citation

    def as_json(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "model": self.model,
            "change": self.change,
            "library": self.library,
            "citation": self.citation,
        }


@value_class()
class Footnote:
    """A remark on a value. `kind` is note, warn, erratum, within, a grade, or amended for the mark of a patch."""

    kind: str
    text: str
    percent: float = 0
    span: Span | None = field(compare=False, default=None)
    amendment: Amendment | None = None


@value_class()
class Expr:
    """Any checked expression."""

    def children(self) -> Iterable[Expr]:
        return ()

    def rebuilt(self, change: Callable[[Expr], Expr]) -> Expr:
        """Return a copy with `change` applied to each child."""
        return self


@value_class()
class Const(Expr):
    """A number, truth value or choice."""

    value: Scalar
    spelling: str = field(compare=False, default="")


@value_class()
class Ref(Expr):
    """An input, a factor, or a parameter of the enclosing function."""

    name: str


@value_class()
class Given(Expr):
    """`given(name)`: whether the user supplied an input."""

    name: str


@value_class()
class Supplied(Expr):
    """An input read where `given` of it is known to hold, so that its fallbacks play no part."""

    name: str


@value_class()
class Operation(Expr):
    """An operator or built-in function that needs all its operands. `operator` is a key of `OPERATORS`."""

    operator: str
    operands: tuple[Expr, ...]

    def children(self) -> Iterable[Expr]:
        return self.operands

    def rebuilt(self, change: Callable[[Expr], Expr]) -> Expr:
        return Operation(self.operator, tuple(map(change, self.operands)))


@value_class()
class Converted(Operation):
    """A rate that its author declared in another `unit`, divided by the number that makes it fpmh."""

    unit: str = field(compare=False, default="")


@value_class()
class Binary(Expr):
    """The base of the expressions that have a left and a right side."""

    operator: str
    left: Expr
    right: Expr

    def children(self) -> Iterable[Expr]:
        return self.left, self.right

    def rebuilt(self, change: Callable[[Expr], Expr]) -> Expr:
        return replace(self, left=change(self.left), right=change(self.right))


@value_class()
class Logic(Binary):
    """`and` or `or`: the right side is needed only if the left does not decide."""


@value_class()
class Compare(Binary):
    """A comparison of two numbers. With `slack`, a left side within SLACK of the right equals it."""

    slack: bool = False


@value_class()
class Key:
    """What a table column or a membership test selects by."""

    value: Expr
    domain: Domain = field(compare=False)
    slack: bool = False


@value_class()
class Matches(Expr):
    """A test of whether a value matches a pattern."""

    key: Key
    pattern: Pattern

    def children(self) -> Iterable[Expr]:
        return (self.key.value,)

    def rebuilt(self, change: Callable[[Expr], Expr]) -> Expr:
        return Matches(replace(self.key, value=change(self.key.value)), self.pattern)


@value_class()
class Branch:
    """One `when` branch, or one fallback of an input.

    No condition means `otherwise`. In a fallback, `origin` is derived or default.
    """

    condition: Expr | None
    value: Expr
    span: Span = field(compare=False)
    text: str = field(compare=False, default="")
    origin: str = ""
    reason: str = field(compare=False, default="")

    def rebuilt(self, change: Callable[[Expr], Expr]) -> Branch:
        return replace(self, condition=self.condition and change(self.condition), value=change(self.value))


@value_class()
class Piecewise(Expr):
    """The value of the first branch that holds. The checker has proven that one always does."""

    branches: tuple[Branch, ...]

    def children(self) -> Iterable[Expr]:
        return [child for branch in self.branches for child in (branch.condition, branch.value) if child]

    def rebuilt(self, change: Callable[[Expr], Expr]) -> Expr:
        return Piecewise(tuple(branch.rebuilt(change) for branch in self.branches))


@value_class()
class LookupRow:
    """One value of a table, with the patterns that select it.

    `patterns` has None for `*`, `cells` are the key cells as written, and `span` is the value's.
    """

    patterns: tuple[Pattern | None, ...]
    value: Expr
    span: Span = field(compare=False)
    cells: tuple[tuple[str, str], ...] = field(compare=False, default=())

    @property
    def text(self) -> str:
        return "; ".join(f"{key} {cell}" for key, cell in self.cells if cell != "*")


@value_class()
class Lookup(Expr):
    """A table, in which exactly one row matches.

    A key is needed only while a row still in question has a pattern for it.
    """

    keys: tuple[Key, ...]
    rows: tuple[LookupRow, ...]

    def children(self) -> Iterable[Expr]:
        return [*(key.value for key in self.keys), *(row.value for row in self.rows)]

    def rebuilt(self, change: Callable[[Expr], Expr]) -> Expr:
        keys = tuple(replace(key, value=change(key.value)) for key in self.keys)
        rows = (row if isinstance(row.value, Const) else replace(row, value=change(row.value)) for row in self.rows)
        return replace(self, keys=keys, rows=tuple(rows))


@value_class()
class Renamed(Lookup):
    """A choice carried over to another set of choices, by name or alias. The author wrote only its key."""


@value_class()
class NoValue(Expr):
    """The lack of a value. `kind` is n/a or gap."""

    kind: str
    reason: str = field(compare=False, default="")


@value_class()
class Noted(Expr):
    """A value with footnotes."""

    value: Expr
    footnotes: tuple[Footnote, ...] = field(compare=False)

    def children(self) -> Iterable[Expr]:
        return (self.value,)

    def rebuilt(self, change: Callable[[Expr], Expr]) -> Expr:
        return Noted(change(self.value), self.footnotes)


@value_class()
class Apply(Expr):
    """A call of a function that the author declared."""

    function: str
    arguments: tuple[Expr, ...]

    def children(self) -> Iterable[Expr]:
        return self.arguments

    def rebuilt(self, change: Callable[[Expr], Expr]) -> Expr:
        return Apply(self.function, tuple(map(change, self.arguments)))


@value_class()
class Invocation(Expr):
    """The base of the expressions that evaluate another file. `reference` names `model` as the author wrote it."""

    reference: str
    model: CheckedModel = field(compare=False)
    output: str
    arguments: tuple[tuple[str, Expr], ...]

    def children(self) -> Iterable[Expr]:
        return [value for _, value in self.arguments]

    def rebuilt(self, change: Callable[[Expr], Expr]) -> Expr:
        return replace(self, arguments=tuple((name, change(value)) for name, value in self.arguments))


@value_class()
class Call(Invocation):
    """A call of another model."""


@value_class()
class Sum(Invocation):
    """The sum of an item's output over the entries of a list input."""

    entries: Expr

    def children(self) -> Iterable[Expr]:
        return [self.entries, *Invocation.children(self)]

    def rebuilt(self, change: Callable[[Expr], Expr]) -> Expr:
        return Invocation.rebuilt(replace(self, entries=change(self.entries)), change)


def walk(expression: Expr) -> Iterator[Expr]:
    """Yield the expression and all within it, from left to right."""
    stack = [expression]
    while stack:
        yield (current := stack.pop())
        stack.extend(reversed(list(current.children())))


def names_in(*expressions: Expr) -> list[str]:
    """Return the inputs, factors and functions that the expressions name, each once, in order."""
    found = (node for expression in expressions for node in walk(expression))
    names = (
        node.function if isinstance(node, Apply) else node.name
        for node in found
        if isinstance(node, Ref | Given | Supplied | Apply)
    )
    return list(dict.fromkeys(names))


def unnoted(expression: Expr) -> Expr:
    """Return the expression without its footnotes."""
    while isinstance(expression, Noted):
        expression = expression.value
    return expression


def with_each_value(expression: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """Apply `change` to the value of each row and branch, so that a table stays a table and a gap a gap."""
    match expression:
        case NoValue():
            return expression
        case Noted():
            inner = with_each_value(expression.value, change)
            return Noted(unnoted(inner), expression.footnotes + (inner.footnotes if isinstance(inner, Noted) else ()))
        case Piecewise():
            return Piecewise(tuple(replace(b, value=with_each_value(b.value, change)) for b in expression.branches))
        case Lookup():
            rows = tuple(replace(row, value=with_each_value(row.value, change)) for row in expression.rows)
            return replace(expression, rows=rows)
    return change(expression)


@value_class()
class Limit:
    """A condition on a part, which refuses or warns when `breach` holds.

    `kind` is require, extrapolation (a require that can be waived) or warn.
    """

    kind: str
    breach: Expr
    message: str = field(compare=False)
    text: str = field(compare=False)
    span: Span = field(compare=False)


@value_class(kw_only=True)
class Definition:
    """A named input, factor or function.

    `declaration` is the syntax that it came from. The outputs of one table share theirs. `unit_warning` is a
    likely slip in its units, of which every part that uses it is warned.
    """

    name: str
    domain: Domain
    unit: str = ""
    limits: tuple[Limit, ...] = ()
    title: str = field(compare=False, default="")
    provenance: Provenance = field(compare=False, default=Provenance())
    span: Span = field(compare=False)
    declaration: syntax.Declaration = field(compare=False)
    unit_warning: str = field(compare=False, default="")

    @property
    def full_provenance(self) -> Provenance:
        """Its provenance, with the sources of any patches. The grade is then that of the last patch."""
        return self.provenance

    @property
    def has_caveat(self) -> bool:
        """Whether every part that uses it gets a warning."""
        return bool(self.unit_warning) or self.provenance.grade in WEAK_GRADES

    def expressions(self) -> list[Expr]:
        """Return the expressions that its value is worked out from."""
        raise NotImplementedError


@value_class(kw_only=True)
class Input(Definition):
    """A value that the user gives. If it is not given, the first of `fallbacks` that holds supplies it."""

    fallbacks: tuple[Branch, ...] = ()

    def expressions(self) -> list[Expr]:
        return list(Piecewise(self.fallbacks).children())


@value_class()
class Patch:
    """A change to part of a factor. `expression` is the table of the new cells, or the number to scale by."""

    declaration: syntax.Cells | syntax.Scale
    expression: Expr
    amendment: Amendment


@value_class(kw_only=True)
class Factor(Definition):
    """An equation, one value of a table, or the rate.

    `expression` includes its `patches`. If it has any, `unpatched` is the expression that they were applied to.
    """

    expression: Expr
    # The unit that the file's numbers are in, if this is a rate that has been converted from it.
    converted_from: str = field(compare=False, default="")
    patches: tuple[Patch, ...] = field(compare=False, default=())
    unpatched: Expr | None = field(compare=False, default=None)

    @property
    def full_provenance(self) -> Provenance:
        found = self.provenance
        for amendment in (patch.amendment for patch in self.patches):
            cite = f"{found.cite}, amended by {amendment.citation or amendment.library}".lstrip(", ")
            found = replace(found, cite=cite, grade=amendment.provenance.grade, reason=amendment.provenance.reason)
        return found

    def expressions(self) -> list[Expr]:
        return [self.expression]


@value_class(kw_only=True)
class Function(Definition):
    """A function of numbers that the author declared."""

    parameters: tuple[str, ...]
    expression: Expr

    def expressions(self) -> list[Expr]:
        return [self.expression]


class Bound(NamedTuple):
    """A limit of a derating file: the `factor` that is the most, or the least, that `subject` may be."""

    factor: str
    subject: str
    is_upper: bool


def bounds_in(definitions: dict[str, Definition]) -> list[Bound]:
    """Return the limits among a derating file's definitions, which are the factors named max_X and min_X."""
    factors = (name for name, each in definitions.items() if isinstance(each, Factor))
    return [Bound(name, name[4:], name.startswith("max_")) for name in factors if name.startswith(("max_", "min_"))]


def bound_names(definitions: dict[str, Definition]) -> list[str]:
    """Return the names of a derating file's limits and of their subjects."""
    return [name for each in bounds_in(definitions) for name in (each.subject, each.factor)]


@dataclass(frozen=True, eq=False)
class CheckedModel:
    """A model, shared file or item, as one library sees it. Usable only if it has no errors.

    `files` are the one that declares it and those that amend it. `definitions` holds all that it declares or brings
    in; `uses` gives the names that each of them reads, its limits included. A model's own limits are on its rate;
    `limits` are those of an item, which has none. `amendments` are the names that a user's library has declared.
    """

    name: str
    kind: str
    title: str
    library: str
    provenance: Provenance
    files: tuple[syntax.File, ...]
    definitions: dict[str, Definition]
    uses: dict[str, tuple[str, ...]]
    inputs: dict[str, Input]
    diagnostics: tuple[Diagnostic, ...] = ()
    unavailable: str = ""
    limits: tuple[Limit, ...] = ()
    bindings: dict[str, Binding] = field(default_factory=dict)
    amendments: dict[str, Amendment] = field(default_factory=dict)
    compiled: dict[object, Any] = field(default_factory=dict, init=False)

    @property
    def full_name(self) -> str:
        return f"{self.library}/{self.name}"

    @cached_property
    def errors(self) -> tuple[Diagnostic, ...]:
        return tuple(diagnostic for diagnostic in self.diagnostics if diagnostic.severity == "error")

    @cached_property
    def reached(self) -> dict[str, Definition]:
        """The definitions that the rate or the derating limits can depend on. For any other file, all of them."""
        roots = [RATE] if self.kind == "model" else bound_names(self.definitions) if self.kind == DERATING else None
        names = set(self.definitions) if roots is None else reachable(self.uses, roots)
        return {name: definition for name, definition in self.definitions.items() if name in names}

    @cached_property
    def order(self) -> dict[str, int]:
        """Each name's place when the rate is read from left to right, and then what those names read, and so on."""
        names = [RATE] if RATE in self.uses else []
        places = dict.fromkeys(names)
        for name in names:
            names += [used for used in self.uses.get(name, ()) if used not in places]
            places.update(dict.fromkeys(self.uses.get(name, ())))
        return {name: place for place, name in enumerate(places | dict.fromkeys(self.definitions))}

    @cached_property
    def calls(self) -> list[Call]:
        """Its calls of other models, without their outputs."""
        limits = [*self.limits, *(limit for each in self.definitions.values() for limit in each.limits)]
        roots = [*(e for each in self.definitions.values() for e in each.expressions()), *(x.breach for x in limits)]
        return [replace(node, output="") for root in roots for node in walk(root) if isinstance(node, Call)]

    @cached_property
    def with_called(self) -> list[CheckedModel]:
        """This model, and every model and item that it can call or sum over, directly or not."""
        items = (each.domain.item for each in self.definitions.values() if isinstance(each.domain, Entries))
        direct = dict.fromkeys([*(call.model for call in self.calls), *items])
        return list(dict.fromkeys([self, *(each for model in direct for each in model.with_called)]))

    @cached_property
    def is_amended(self) -> bool:
        """Whether a user's library has declared or patched any of its names."""
        patches = (patch for each in self.definitions.values() if isinstance(each, Factor) for patch in each.patches)
        return bool(self.amendments) or any(not patch.amendment.is_handbook for patch in patches)

    def __repr__(self) -> str:
        return f"CheckedModel({self.full_name!r})"


def reachable(uses: dict[str, tuple[str, ...]], roots: Iterable[str]) -> set[str]:
    """Return the roots and every name that they use, directly or not."""
    found: set[str] = set()
    pending = list(roots)
    while pending:
        if (name := pending.pop()) in uses and name not in found:
            found.add(name)
            pending += uses[name]
    return found
