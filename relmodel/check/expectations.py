"""Reads the values that a model must give from its examples, printed tables and recomputed tables."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import Any

from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.checker.provenance import Footnotes
from relmodel.language.checker.scope import Resolver
from relmodel.language.diagnostics import Reporter
from relmodel.language.domains import Among, Domain, Interval, Numbers, Pattern, Scalar
from relmodel.language.grid import read_grid, split_marks
from relmodel.language.regions import sample_of, whole_numbers
from relmodel.language.source import Span
from relmodel.wording import value_text

_SKIPPED = ("", "-")


@dataclass(frozen=True, slots=True)
class CaseValue:
    """The value that a check gives to one input or factor."""

    name: str
    value: Any
    span: Span
    name_span: Span


@dataclass(frozen=True, slots=True)
class Expectation:
    """One value that the source prints: `output` must equal `printed` in each of `cases`.

    If `printed` is None, the model must refuse the part.
    """

    output: s.Word
    printed: str | None
    span: Span
    cases: tuple[tuple[CaseValue, ...], ...]
    footnotes: tuple[t.Footnote, ...] = ()


def of_example(example: s.Example, resolver: Resolver, reporter: Reporter) -> list[Expectation]:
    """Return the expectations of a worked example."""
    footnotes, given = Footnotes(example, resolver, reporter), (_given_values(example),)
    found = []
    for clause in example.clauses_of(s.Settings, "expect"):
        if not clause.settings:
            found.append(Expectation(s.Word(clause.span, t.RATE), None, clause.span, given))
        for each in clause.settings:
            assert isinstance(each.value, s.Word)
            found.append(Expectation(each.name, _expected_text(each.value), each.span, given, footnotes.of(each.marks)))
    if not found:
        reporter.error(example.span, "empty-check", "This example expects nothing. Add: expect rate = ...")
    footnotes.report_unused()
    return found


def of_printed(table: s.Printed, resolver: Resolver, reporter: Reporter) -> list[Expectation]:
    """Return an expectation for each value in a `printed` table."""
    grid = read_grid(table, table.names, reporter)
    if grid is None:
        return []
    footnotes, given = Footnotes(table, resolver, reporter), _given_values(table)
    headings = [split_marks(heading) for heading in grid.keys]
    found = []
    for output in table.names:
        for entry in grid.entries[output.text]:
            value, marks = split_marks(entry.value)
            keys = [split_marks(cell) for cell in entry.keys]
            notes = footnotes.of([*marks, *entry.marks, *(mark for _, each in (*keys, *headings) for mark in each)])
            case = tuple(
                CaseValue(heading.text, cell.text.strip('"'), cell.span, heading.span)
                for (heading, _), (cell, _) in zip(headings, keys, strict=True)
                if cell.text != "-"
            )
            if value.text not in _SKIPPED:
                found.append(Expectation(output, _expected_text(value), value.span, (given + case,), notes))
    if not found:
        reporter.error(table.span, "empty-check", "This table has no value to check.")
    footnotes.report_unused()
    return found


def of_recomputed(factor: t.Factor) -> Iterator[Expectation]:
    """Yield an expectation for each constant cell of a table that is `recomputed as` another factor."""
    table = factor.expression
    assert isinstance(table, t.Lookup)
    reference = factor.declaration.clauses_of(s.Option, "recomputed")[0].value
    for row in table.rows:
        value = t.unnoted(row.value)
        if isinstance(value, t.Const):
            columns = [
                [CaseValue(name, each, row.span, row.span) for each in _key_values(pattern, key.domain)]
                for (name, _), key, pattern in zip(row.cells, table.keys, row.patterns, strict=True)
                if pattern
            ]
            notes = row.value.footnotes if isinstance(row.value, t.Noted) else ()
            yield Expectation(reference, value.spelling, row.span, tuple(product(*columns)), notes)


def _key_values(pattern: Pattern, domain: Domain) -> list[Scalar]:
    """Return the values at which a key cell is tried: each of its choices, or an edge of each band."""
    if isinstance(pattern, Among):
        return sorted(pattern.values, key=value_text)
    assert isinstance(domain, Numbers)
    return [_band_edge(band, domain) for band in pattern.intervals]


def _band_edge(band: Interval, domain: Numbers) -> float:
    """Return the highest value in a band, or the lowest if it has no upper end."""
    band = whole_numbers(band) if domain.integer else band
    if math.isfinite(band.high):
        return band.high if band.includes_high else math.nextafter(band.high, -math.inf)
    if math.isfinite(band.low):
        return band.low if band.includes_low else math.nextafter(band.low, math.inf)
    return sample_of(domain.interval)


def _expected_text(word: s.Word) -> str | None:
    return None if word.text.lower() == "n/a" else word.text


def _given_values(check: s.Declaration) -> tuple[CaseValue, ...]:
    settings = (each for clause in check.clauses_of(s.Settings, "given") for each in clause.settings)
    return tuple(CaseValue(each.name.text, _value(each), each.span, each.name.span) for each in settings)


def _value(setting: s.Assignment) -> Any:
    if isinstance(setting.value, s.Word):
        return setting.value.text
    return [{each.name.text: _value(each) for each in entry} for entry in setting.value]
