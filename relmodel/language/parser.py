"""Text to syntax tree."""

import re
from functools import cache
from itertools import pairwise
from typing import Any

from lark import Lark, UnexpectedInput

from relmodel.language import syntax as s
from relmodel.language.builder import Builder, Reading, keep_comment, reading
from relmodel.language.diagnostics import CheckError, Report
from relmodel.language.source import Source, Span
from relmodel.language.syntax_errors import explain
from relmodel.resources import GRAMMAR

START_RULES = ["file", "fragment", "value_cell", "key_cell"]
_DECLARATION_START = re.compile(r"^(?:amend|example|factor|function|input|printed|rate|table|use|withdraw)\b", re.M)
_FIRST_LINE = re.compile(r"^[ \t]*[^\s#]", re.M)
# Most cells are one number or one word, and need no parser.
_PLAIN_NUMBER = re.compile(r"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")
_PLAIN_WORD = re.compile(r"(?!not$)[A-Za-z0-9_.+/-]+")


def grammar_text() -> str:
    return (GRAMMAR / "relmodel.lark").read_text(encoding="utf-8")


@cache
def _lark() -> Lark:
    callbacks = {"COMMENT": keep_comment}
    return Lark(grammar_text(), parser="lalr", start=START_RULES, transformer=Builder(), lexer_callbacks=callbacks)


def _parse(span: Span, rule: str) -> tuple[Any, list[Span]]:
    current = Reading(span.source, span.start)
    previous = reading.set(current)
    try:
        return _lark().parse(span.text, start=rule), current.comments
    except UnexpectedInput as error:
        raise CheckError([explain(error, span, rule)]) from None
    finally:
        reading.reset(previous)


def parse(source: Source) -> s.File:
    """Raises CheckError with every syntax error that it can tell apart."""
    try:
        (header, *declarations), comments = _parse(Span(source, 0, len(source.text)), "file")
    except CheckError as first:
        raise CheckError(_errors_by_declaration(source).diagnostics or first.diagnostics) from None
    return s.File(source, header, tuple(declarations), tuple(sorted(set(comments), key=lambda span: span.start)))


def _errors_by_declaration(source: Source) -> Report:
    report = Report()
    header = _FIRST_LINE.search(source.text)
    starts = [match.start() for match in _DECLARATION_START.finditer(source.text, header.end() if header else 0)]
    for start, end in pairwise([0, *starts, len(source.text)]):
        if report.full:
            break
        try:
            _parse(Span(source, start, end), "fragment" if start else "file")
        except CheckError as error:
            report.add(error.diagnostics[0])
    return report


def parse_value_cell(cell: s.Word) -> s.Expression:
    if _PLAIN_NUMBER.fullmatch(cell.text):
        return s.Number(cell.span, 1, cell.text)
    value: s.Expression = _parse(cell.span, "value_cell")[0]
    return value


def parse_key_cell(cell: s.Word) -> s.KeyCell:
    if _PLAIN_WORD.fullmatch(cell.text):
        return s.KeyCell(cell.span, (cell,), False, ())
    key: s.KeyCell = _parse(cell.span, "key_cell")[0]
    return key
