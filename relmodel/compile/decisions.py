"""Turns a table's rows into nested decisions, one key at a time, so that no form has to search the rows."""

from collections.abc import Callable, Sequence

from relmodel.compile.nodes import Ladder, Switch
from relmodel.language import tree as t
from relmodel.language.domains import Among, Interval
from relmodel.language.regions import StepBudget, split


def decide(table: t.Lookup, keys: Sequence[t.Key], leaf: Callable[[t.LookupRow], t.Expr]) -> t.Expr:
    """Build the decision tree of a table. `keys` are its keys, already lowered, and `leaf` lowers a row's value."""
    built: dict[tuple[int, tuple[int, ...]], t.Expr] = {}

    def among(column: int, members: tuple[int, ...]) -> t.Expr:
        if (column, members) not in built:
            built[column, members] = leaf(table.rows[members[0]]) if column == len(keys) else by_key(column, members)
        return built[column, members]

    def by_key(column: int, members: tuple[int, ...]) -> t.Expr:
        patterns = [table.rows[index].patterns[column] for index in members]
        if not any(patterns):
            return among(column + 1, members)
        key = keys[column]
        pieces = split(key.domain, patterns, StepBudget())
        values = [among(column + 1, tuple(members[index] for index in piece.members)) for piece in pieces]
        extents = [piece.extent for piece in pieces]
        if bands := [extent for extent in extents if isinstance(extent, Interval)]:
            moved = [band.with_slack() if key.slack else band for band in bands[:-1]]
            edges = tuple((band.high, band.includes_high) for band in moved)
            return Ladder(key.value, edges, tuple(values), tuple(band.high for band in bands[:-1]))
        sets = [extent.values for extent in extents if isinstance(extent, Among)]
        cases = tuple(zip(sets, values, strict=True))
        return Switch(key.value, cases, {choice: value for choices, value in cases for choice in choices})

    return among(0, tuple(range(len(table.rows))))
