"""Runs Lark on a piece of a file. Only this module and those it imports need Lark, which is slow to load."""

import functools
import io
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import lark

from relmodel import cache
from relmodel.language.builder import Builder, ParseState, keep_comment, parse_state
from relmodel.language.diagnostics import CheckError
from relmodel.language.source import Span
from relmodel.language.syntax_errors import explain
from relmodel.resources import GRAMMAR

START_RULES = ["file", "fragment", "value_cell", "key_cell"]


def grammar_text() -> str:
    return (GRAMMAR / "relmodel.lark").read_text(encoding="utf-8")


@functools.cache
def _parser() -> lark.Lark:
    """Return the parser, from the cache if it is there, since building it is slow."""
    grammar = grammar_text()
    # This file is part of the key, because the options below are saved with the parser.
    key = cache.key_of(grammar.encode(), f"{lark.__version__} {sys.version}".encode(), Path(__file__).read_bytes())
    if (saved := cache.read(key)) is not None:
        with suppress(Exception):  # An entry that cannot be loaded is replaced.
            # Lark would unpickle anything, so first make sure that the entry names only what a saved parser does.
            cache.RestrictedUnpickler(saved, [Builder, keep_comment, lark.Token]).load()
            return lark.Lark.load(io.BytesIO(saved))
    parser = lark.Lark(
        grammar, parser="lalr", start=START_RULES, transformer=Builder(), lexer_callbacks={"COMMENT": keep_comment}
    )
    stream = io.BytesIO()
    parser.save(stream)
    cache.write(key, stream.getvalue())
    return parser


@contextmanager
def _parsing(span: Span) -> Iterator[ParseState]:
    previous = parse_state.set(current := ParseState(span.source, span.start))
    try:
        yield current
    finally:
        parse_state.reset(previous)


def parse_piece(span: Span, rule: str, *, explained: bool = True) -> tuple[Any, list[Span]]:
    """Parse a span by one rule of the grammar. Return what the rule builds, and the comments in the span.

    A syntax error raises CheckError, with no diagnostic unless `explained` is set: explaining costs more than parsing.
    """
    try:
        with _parsing(span) as current:
            return _parser().parse(span.text, start=rule), current.comments
    except lark.UnexpectedInput as error:
        raise CheckError([explain(error, span, rule)] if explained else []) from None


def tokens_of(span: Span, rule: str) -> list[tuple[str, Span]]:
    """Return the kind and place of each token in a span that is known to parse.

    This runs the parser, because a token's kind depends on its context.
    """
    with _parsing(span):
        tokens = list(_parser().parse_interactive(span.text, start=rule).iter_parse())
    starts = (span.start + (token.start_pos or 0) for token in tokens)
    return [(token.type, Span(span.source, at, at + len(token))) for token, at in zip(tokens, starts, strict=True)]
