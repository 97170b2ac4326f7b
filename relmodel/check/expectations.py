"""What a file's examples, printed tables and recomputed tables say that the model must give."""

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
class Setting:
    name: str
    value: Any
    span: Span
    name_span: Span


@dataclass(frozen=True, slots=True)
class Expectation:
    """`output` must be `printed` at each of `cases`. None for `printed` means that the part must be refused."""

    output: s.Word
    printed: str | None
    span: Span
    cases: tuple[tuple[Setting, ...], ...]
    footnotes: tuple[t.Footnote, ...] = ()


def of_example(example: s.Example, resolver: Resolver, report: Reporter) -> list[Expectation]:
    footnotes, given = Footnotes(example, resolver, report), (_given(example),)
    found = []
    for clause in example.clauses_of(s.Settings, "expect"):
        if not clause.settings:
            found.append(Expectation(s.Word(clause.span, t.RATE), None, clause.span, given))
        for each in clause.settings:
            assert isinstance(each.value, s.Word)
            found.append(Expectation(each.name, _printed(each.value), each.span, given, footnotes.of(each.marks)))
    if not found:
        report.error(example.span, "empty-check", "This example expects nothing. Add: expect rate = ...")
    footnotes.report_unused()
    return found


def of_printed(table: s.Printed, resolver: Resolver, report: Reporter) -> list[Expectation]:
    grid = read_grid(table, table.names, report)
    if grid is None:
        return []
    footnotes, given = Footnotes(table, resolver, report), _given(table)
    headings = [split_marks(heading) for heading in grid.keys]
    found = []
    for output in table.names:
        for entry in grid.entries[output.text]:
            value, marks = split_marks(entry.value)
            keys = [split_marks(cell) for cell in entry.keys]
            notes = footnotes.of([*marks, *entry.marks, *(mark for _, each in (*keys, *headings) for mark in each)])
            case = tuple(
                Setting(heading.text, cell.text.strip('"'), cell.span, heading.span)
                for (heading, _), (cell, _) in zip(headings, keys, strict=True)
                if cell.text != "-"
            )
            if value.text not in _SKIPPED:
                found.append(Expectation(output, _printed(value), value.span, (given + case,), notes))
    if not found:
        report.error(table.span, "empty-check", "This table has no value to check.")
    footnotes.report_unused()
    return found


def of_recomputed(factor: t.Factor) -> Iterator[Expectation]:
    table = factor.expression
    assert isinstance(table, t.Lookup)
    reference = factor.declaration.clauses_of(s.Option, "recomputed")[0].value
    for row in table.rows:
        value = t.unnoted(row.value)
        if isinstance(value, t.Const):
            columns = [
                [Setting(name, each, row.span, row.span) for each in _key_values(pattern, key.domain)]
                for (name, _), key, pattern in zip(row.cells, table.keys, row.patterns, strict=True)
                if pattern
            ]
            notes = row.value.footnotes if isinstance(row.value, t.Noted) else ()
            yield Expectation(reference, value.spelling, row.span, tuple(product(*columns)), notes)


def _key_values(pattern: Pattern, domain: Domain) -> list[Scalar]:
    if isinstance(pattern, Among):
        return sorted(pattern.values, key=value_text)
    assert isinstance(domain, Numbers)
    return [_end_of(band, domain) for band in pattern.intervals]


def _end_of(band: Interval, domain: Numbers) -> float:
    band = whole_numbers(band) if domain.integer else band
    if math.isfinite(band.high):
        return band.high if band.includes_high else math.nextafter(band.high, -math.inf)
    if math.isfinite(band.low):
        return band.low if band.includes_low else math.nextafter(band.low, math.inf)
    return sample_of(domain.interval)


def _printed(word: s.Word) -> str | None:
    return None if word.text.lower() == "n/a" else word.text


def _given(check: s.Declaration) -> tuple[Setting, ...]:
    settings = (each for clause in check.clauses_of(s.Settings, "given") for each in clause.settings)
    return tuple(Setting(each.name.text, _value(each), each.span, each.name.span) for each in settings)


def _value(setting: s.Assignment) -> Any:
    if isinstance(setting.value, s.Word):
        return setting.value.text
    return [{each.name.text: _value(each) for each in entry} for entry in setting.value]
