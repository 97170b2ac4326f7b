"""Parses a model file, and the cells of its tables, to a syntax tree."""

import re
from contextlib import suppress
from itertools import pairwise
from typing import Any

from relmodel.language import syntax as s
from relmodel.language.diagnostics import CheckError, Reporter
from relmodel.language.source import Source, Span

_DECLARATION_START = re.compile(
    r"^(?:amend|example|factor|function|input|printed|rate|scale|table|use|withdraw)\b", re.M
)
_FIRST_LINE = re.compile(r"^[ \t]*[^\s#]", re.M)
# Most cells are one number or one word, and need no parser.
_PLAIN_NUMBER = re.compile(r"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")
_PLAIN_WORD = re.compile(r"(?!not$)[A-Za-z0-9_.+/-]+")


def _parse(span: Span, rule: str, *, explained: bool = True) -> tuple[Any, list[Span]]:
    from relmodel.language.lalr import parse_piece

    return parse_piece(span, rule, explained=explained)


def parse(source: Source) -> s.File:
    """Return a file's syntax tree. Raise CheckError with every syntax error that can be told apart."""
    try:
        (header, *declarations), comments = _parse(Span(source, 0, len(source.text)), "file")
    except CheckError as first:
        from relmodel.language.cures.lines import cured

        raise CheckError(map(cured, _errors_by_declaration(source).diagnostics or first.diagnostics)) from None
    return s.File(source, header, tuple(declarations), tuple(sorted(set(comments), key=lambda span: span.start)))


def _errors_by_declaration(source: Source) -> Reporter:
    """Parse each declaration alone, so that one syntax error does not hide the later ones."""
    reporter = Reporter()
    header = _FIRST_LINE.search(source.text)
    starts = [match.start() for match in _DECLARATION_START.finditer(source.text, header.end() if header else 0)]
    for start, end in pairwise([0, *starts, len(source.text)]):
        if reporter.full:
            break
        try:
            _parse(Span(source, start, end), "fragment" if start else "file")
        except CheckError as error:
            reporter.add(error.diagnostics[0])
    return reporter


def parse_value_cell(cell: s.Word) -> s.Expression:
    if _PLAIN_NUMBER.fullmatch(cell.text):
        return s.Number(cell.span, 1, cell.text)
    value: s.Expression = _parse_cell(cell.span, "value_cell")
    return value


def parse_key_cell(cell: s.Word) -> s.KeyCell:
    if _PLAIN_WORD.fullmatch(cell.text):
        return s.KeyCell(cell.span, (cell,), False, ())
    key: s.KeyCell = _parse_cell(cell.span, "key_cell")
    return key


def _parse_cell(span: Span, rule: str, *, explained: bool = True) -> Any:
    known, place = span.source.parsed_cells, (span.start, span.end, rule)
    if place not in known:
        known[place] = _parse(span, rule, explained=explained)[0]
    return known[place]


def parse_cells_ahead(file: s.File) -> None:
    """Parse each table cell as a key and as a value, so that checking a cached file needs no parser."""
    tables = (declaration for declaration in file.declarations if isinstance(declaration, s.Table))
    for cell in (cell for table in tables for row in table.rows for cell in row.cells):
        for rule, plain in (("value_cell", _PLAIN_NUMBER), ("key_cell", _PLAIN_WORD)):
            if not plain.fullmatch(cell.text):
                with suppress(CheckError):
                    _parse_cell(cell.span, rule, explained=False)
