"""Formats users' text and fitted numbers in the syntax of a model file."""

import re
import textwrap
import unicodedata
from collections.abc import Sequence
from functools import cache

from relmodel.language.lalr import grammar_text
from relmodel.language.operators import BUILTINS
from relmodel.wording import printable

FIGURES = 5
_LINE_WIDTH = 120


@cache
def _reserved_words() -> frozenset[str]:
    return frozenset([*re.findall(r"\.2: /([a-z]+)\(", grammar_text()), *BUILTINS, "extrapolate"])


def _to_ascii(text: str) -> str:
    """Drop accents, and replace other non-ASCII letters by their code points and other signs by spaces."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return "".join(c if c.isascii() else f"u{ord(c):x}" if c.isalnum() else " " for c in plain)


def to_identifier(text: str) -> str:
    """Turn any text into a valid name for an input or a model."""
    name = re.sub(r"[^A-Za-z0-9]+", "_", _to_ascii(text)).strip("_")
    name = name if name[:1].isalpha() else f"x_{name}"
    return f"{name}_" if name in _reserved_words() else name


def to_choice_name(text: str) -> str:
    """Turn any text into a valid name for a choice."""
    word = re.sub(r"-{2,}", "-", re.sub(r"[^A-Za-z0-9.+/-]+", "_", _to_ascii(text))).strip("_") or "_"
    return f"{word}_" if word == "not" else word


def format_number(value: float, figures: int = FIGURES) -> str:
    """Round to significant figures, with the shortest exponent: `1e-5` and not `1e-05`."""
    return re.sub(r"e\+?(-?)0*", r"e\1", f"{value:.{figures}g}")


def quoted(text: str) -> str:
    """Return text as a string literal on one line."""
    return '"' + re.sub(r'(["\\])', r"\\\1", " ".join(printable(text).split())) + '"'


def clause_lines(keyword: str, text: str) -> list[str]:
    """Return an indented clause that ends in quoted text, on as many lines as that needs."""
    pieces = textwrap.wrap(text, _LINE_WIDTH - len(keyword) - 8, break_long_words=False, break_on_hyphens=False) or [""]
    return [f"  {keyword} {quoted(pieces[0])}", *(f"    {quoted(piece)}" for piece in pieces[1:])]


def label_cell(text: str) -> str:
    """Return text for a table cell: on one line, and without bars, which would end the cell."""
    return " ".join(printable(text).replace("|", "/").split())


def table_rows(rows: Sequence[Sequence[str]]) -> list[str]:
    """Return the indented lines of a table, with its columns aligned."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  | " + " | ".join(map(str.ljust, row, widths)) + " |" for row in rows]


def file_text(blocks: Sequence[Sequence[str]]) -> str:
    """Join blocks of lines, with a blank line between them."""
    return "\n\n".join("\n".join(block) for block in blocks if block) + "\n"
