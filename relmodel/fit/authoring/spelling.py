"""Users' text and fitted numbers, spelt so that a model file reads them as they were meant."""

import re
import textwrap
import unicodedata
from collections.abc import Sequence
from functools import cache

from relmodel.language.lalr import grammar_text
from relmodel.language.operators import BUILTINS
from relmodel.wording import printable

FIGURES = 5
_WIDTH = 120


@cache
def _keywords() -> frozenset[str]:
    return frozenset([*re.findall(r"\.2: /([a-z]+)\(", grammar_text()), *BUILTINS, "extrapolate"])


def _ascii(text: str) -> str:
    plain = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return "".join(c if c.isascii() else f"u{ord(c):x}" if c.isalnum() else " " for c in plain)


def as_name(text: str) -> str:
    name = re.sub(r"[^A-Za-z0-9]+", "_", _ascii(text)).strip("_")
    name = name if name[:1].isalpha() else f"x_{name}"
    return f"{name}_" if name in _keywords() else name


def as_choice(text: str) -> str:
    word = re.sub(r"-{2,}", "-", re.sub(r"[^A-Za-z0-9.+/-]+", "_", _ascii(text))).strip("_") or "_"
    return f"{word}_" if word == "not" else word


def number(value: float, figures: int = FIGURES) -> str:
    return re.sub(r"e\+?(-?)0*", r"e\1", f"{value:.{figures}g}")


def quoted(text: str) -> str:
    return '"' + re.sub(r'(["\\])', r"\\\1", " ".join(printable(text).split())) + '"'


def clause(keyword: str, text: str) -> list[str]:
    """An indented clause that ends in text, on as many lines as that needs."""
    pieces = textwrap.wrap(text, _WIDTH - len(keyword) - 8, break_long_words=False, break_on_hyphens=False) or [""]
    return [f"  {keyword} {quoted(pieces[0])}", *(f"    {quoted(piece)}" for piece in pieces[1:])]


def label_cell(text: str) -> str:
    """A bar would end the cell."""
    return " ".join(printable(text).replace("|", "/").split())


def table_rows(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  | " + " | ".join(map(str.ljust, row, widths)) + " |" for row in rows]


def file_text(blocks: Sequence[Sequence[str]]) -> str:
    return "\n\n".join("\n".join(block) for block in blocks if block) + "\n"
