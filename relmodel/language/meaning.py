"""Canonical forms: nested tuples that are equal when two declarations mean the same.

Layout, row order, spelling and wording play no part.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from relmodel.language import limits
from relmodel.language import tree as t
from relmodel.language.dimensions import base_unit, find_unit, own_units_of
from relmodel.language.domains import Among, Bands, Choices, Domain, Interval, Numbers, Pattern
from relmodel.language.regions import StepBudget, TooComplex, split

Form = tuple[Any, ...]
# The part of each key's domain that leads to a row; None for a key that is not read on the way there.
_Path = tuple[tuple[Pattern | None, ...], t.LookupRow]


class Forms:
    """Builds canonical forms.

    `callee` says what stands for another model in a call: by default, its name as written.
    """

    def __init__(self, callee: Callable[[t.Invocation], str] = lambda call: call.reference) -> None:
        self._callee = callee

    def definition(self, definition: t.Definition) -> Form:
        parameters = definition.parameters if isinstance(definition, t.Function) else ()
        if isinstance(definition, t.Input):
            body: Form = ("input", *(self.branch(branch) for branch in definition.fallbacks))
        else:
            body = ("value", len(parameters), self.expression(definition.expressions()[0], parameters))
        return (
            body,
            domain_form(definition.domain),
            unit_form(definition.unit),
            self.limits(definition.limits, parameters),
        )

    def limits(self, found: Sequence[t.Limit], parameters: tuple[str, ...] = ()) -> Form:
        return _sorted({(limit.kind, self.expression(limit.breach, parameters)) for limit in found})

    def branch(self, branch: t.Branch, parameters: tuple[str, ...] = ()) -> Form:
        condition = branch.condition and self.expression(branch.condition, parameters)
        return branch.origin, condition, self.expression(branch.value, parameters)

    def expression(self, node: t.Expr, parameters: tuple[str, ...] = ()) -> Form:
        match node:
            case t.Const():
                return "constant", node.value + 0.0 if isinstance(node.value, float) else node.value
            case t.Ref() | t.Supplied():
                return ("parameter", parameters.index(node.name)) if node.name in parameters else ("name", node.name)
            case t.Given():
                return "given", node.name
            case t.NoValue():
                return (node.kind,)
            case t.Noted():
                return self.expression(node.value, parameters)
            case t.Matches():
                return "in", self.expression(node.key.value, parameters), pattern_form(node.pattern)
            case t.Piecewise():
                return "when", *(self.branch(branch, parameters) for branch in node.branches)
            case t.Lookup():
                return self._table(node)
            case t.Apply():
                return "apply", node.function, *(self.expression(each, parameters) for each in node.arguments)
            case t.Invocation():
                arguments = sorted((name, self.expression(value)) for name, value in node.arguments)
                entries = self.expression(node.entries) if isinstance(node, t.Sum) else None
                return "call", self._callee(node), node.output, entries, *arguments
        assert isinstance(node, t.Operation | t.Binary)
        return node.operator, *(self.expression(child, parameters) for child in node.children())

    def _table(self, table: t.Lookup) -> Form:
        """Return a table as a decision tree over its keys in alphabetical order, with equal neighbours joined."""
        keys = [self.expression(key.value) for key in table.keys]
        order = sorted(range(len(keys)), key=lambda column: repr(keys[column]))
        budget = StepBudget(4 * limits.COVERAGE_STEPS)

        def tree(depth: int, paths: list[_Path]) -> Form:
            if depth == len(order):
                patterns, row = paths[0]
                return self.expression(row.value), tuple(patterns[column] is not None for column in order)
            column = order[depth]
            outcomes: dict[Form, list[Interval | Among]] = {}
            previous = None
            for piece in split(table.keys[column].domain, [patterns[column] for patterns, _ in paths], budget):
                outcome, extent = tree(depth + 1, [paths[member] for member in piece.members]), piece.extent
                extents = outcomes.setdefault(outcome, [])
                if (
                    isinstance(extent, Interval)
                    and outcome == previous
                    and isinstance(below := extents.pop(), Interval)
                ):
                    extent = Interval(below.low, extent.high, below.includes_low, extent.includes_high)
                extents.append(extent)
                previous = outcome
            return tuple(sorted((_extents_form(extents), outcome) for outcome, extents in outcomes.items()))

        try:
            return (
                "table",
                tuple(keys[column] for column in order),
                tree(0, list(_paths(table, (), table.rows, budget))),
            )
        except TooComplex:
            rows = {(tuple(p and pattern_form(p) for p in r.patterns), self.expression(r.value)) for r in table.rows}
            return "rows", tuple(keys), _sorted(rows)


def _paths(
    table: t.Lookup, prefix: tuple[Pattern | None, ...], rows: Sequence[t.LookupRow], budget: StepBudget
) -> Iterator[_Path]:
    """Yield each path through a table's keys, with the row that it ends in.

    The keys are followed as written, since their order decides which of them a user must give.
    """
    column = len(prefix)
    if column == len(table.keys):
        yield prefix, rows[0]
    elif not any(patterns := [row.patterns[column] for row in rows]):
        yield from _paths(table, (*prefix, None), rows, budget)
    else:
        for piece in split(table.keys[column].domain, patterns, budget):
            extent = piece.extent if isinstance(piece.extent, Among) else Bands((piece.extent,))
            yield from _paths(table, (*prefix, extent), [rows[member] for member in piece.members], budget)


def pattern_form(pattern: Pattern) -> Form:
    return _extents_form([pattern] if isinstance(pattern, Among) else pattern.intervals)


def _extents_form(extents: Sequence[Interval | Among]) -> Form:
    choices = sorted(value for extent in extents if isinstance(extent, Among) for value in extent.values)
    return (*choices, *sorted(_interval_form(extent) for extent in extents if isinstance(extent, Interval)))


def _interval_form(interval: Interval) -> Form:
    return interval.low + 0.0, interval.high + 0.0, interval.includes_low, interval.includes_high


def unit_form(symbol: str) -> str:
    """Return a unit's symbol, with the size of each of its library's own units that a value for it may be in."""
    unit = find_unit(symbol)
    sizes = [
        f"{name} = {float(each.scale)!r} of the base unit of {each.quantity}"
        for name, each in sorted(own_units_of(symbol))
        if unit and (each.dimension == unit.dimension or name in re.findall(r"\w+", symbol))
        if each != base_unit(f"[{name}]")
    ]
    return f"{symbol} ({'; '.join(sizes)})" if sizes else str(symbol)


def domain_form(domain: Domain) -> Form:
    if isinstance(domain, Numbers):
        return domain.kind, _interval_form(domain.interval)
    if isinstance(domain, Choices):
        return domain.kind, *sorted((choice.name, *sorted(choice.aliases)) for choice in domain.choices)
    return (domain.kind,)


def _sorted(forms: set[Any]) -> Form:
    return tuple(sorted(forms, key=repr))
