"""Runs Lark on a piece of a file. Only this module and those it imports need Lark, which is slow to load."""

import io
import pickle
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache as remembered
from typing import Any

import lark

from relmodel import cache
from relmodel.language.builder import Builder, Reading, keep_comment, reading
from relmodel.language.diagnostics import CheckError
from relmodel.language.source import Span
from relmodel.language.syntax_errors import explain
from relmodel.resources import GRAMMAR

START_RULES = ["file", "fragment", "value_cell", "key_cell"]


def grammar_text() -> str:
    return (GRAMMAR / "relmodel.lark").read_text(encoding="utf-8")


@remembered
def _parser() -> lark.Lark:
    grammar = grammar_text()
    key = cache.key_of(grammar.encode(), f"{lark.__version__} {sys.version} {START_RULES}".encode())
    if (tables := cache.read(key)) is None:
        saved = io.BytesIO()
        lark.Lark(grammar, parser="lalr", start=START_RULES).save(saved)
        cache.write(key, tables := saved.getvalue())
    # As Lark's own stand-alone parsers are loaded. `Lark.load` takes no transformer, and its cache has no checksum.
    parts = pickle.loads(tables)
    parser: lark.Lark = lark.Lark._load_from_dict(  # type: ignore[no-untyped-call]
        parts["data"], parts["memo"], transformer=Builder(), lexer_callbacks={"COMMENT": keep_comment}
    )
    return parser


@contextmanager
def _reading(span: Span) -> Iterator[Reading]:
    previous = reading.set(current := Reading(span.source, span.start))
    try:
        yield current
    finally:
        reading.reset(previous)


def parse_piece(span: Span, rule: str, *, explained: bool = True) -> tuple[Any, list[Span]]:
    """What the rule builds, and the comments passed on the way. Explaining a failure costs more than parsing."""
    try:
        with _reading(span) as current:
            return _parser().parse(span.text, start=rule), current.comments
    except lark.UnexpectedInput as error:
        raise CheckError([explain(error, span, rule)] if explained else []) from None


def tokens_of(span: Span, rule: str) -> list[tuple[str, Span]]:
    """The terminals of a piece that is known to parse, each with its place. Only the parser can tell them apart."""
    with _reading(span):
        tokens = list(_parser().parse_interactive(span.text, start=rule).iter_parse())
    starts = (span.start + (token.start_pos or 0) for token in tokens)
    return [(token.type, Span(span.source, at, at + len(token))) for token, at in zip(tokens, starts, strict=True)]
