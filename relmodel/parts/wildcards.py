"""Turns the wildcard patterns of part-number series into a plain prefix and a regular expression for the rest."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

# Patterns are indexed by this many leading characters, or under ANY_DIGIT.
HEAD, ANY_DIGIT = 2, "#"
_BRACES = re.compile(r"\{([^{}]*)\}")
_PIECE = re.compile(r"<\w+>|\[[^\]]+\]|.")
_WILDCARDS = {"#": r"\d", "@": "[A-Z]", "?": ".", "*": ".*?", "$": "(?![A-Z0-9])"}
_ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-./"
_FORMS = {
    "number": r"\d{1,4}(?!\d)",
    "three_digits": r"\d\d[0-8]|\dR\d|R\d\d",
    "four_digits": r"\d{3}[0-6]",
    "letter": r"\d{1,3}[RKM]\d{0,3}",
}


class Pattern(NamedTuple):
    """One alternative of a series. The groups of `rest` are the `codes`, and `fixed` are codes within the prefix."""

    prefix: str
    # Plain characters that the rest holds. Looking for them first spares most patterns from being compiled.
    inner: str
    rest: str
    codes: tuple[str, ...]
    fixed: tuple[tuple[str, str], ...]
    # How much of a part number it pins down. Of two series that match, the more specific decides.
    specificity: float


def expand_braces(text: str) -> Iterator[str]:
    """Yield each alternative of a text such as `{AT,}24C`."""
    if found := _BRACES.search(text):
        for alternative in found[1].split(","):
            yield from expand_braces(text[: found.start()] + alternative + text[found.end() :])
    else:
        yield text


def compile_series(series: str, codes: Mapping[str, Mapping[str, Any]]) -> Iterator[Pattern]:
    """Yield the patterns of one series. Raise ValueError if it names no known code or starts too loosely."""
    for alternative in expand_braces(series.replace("~", "{-,}")):
        pieces = _PIECE.findall(alternative)
        if unknown := [each for each in pieces if each[0] == "<" and each[1:-1] not in codes]:
            raise ValueError(f"there is no code {unknown[0]}")
        specificity = sum(_specificity(each, codes) for each in pieces)
        for prefix, fixed, rest in _with_head("", (), pieces, codes):
            names = tuple(each[1:-1] for each in rest if each[0] == "<")
            runs = "".join(each if _is_plain(each) else " " for each in rest).split()
            regex = "".join(_regex(each, codes) for each in rest)
            yield Pattern(prefix, max(runs, key=len, default=""), regex, names, fixed, specificity)


def _with_head(
    prefix: str, fixed: tuple[tuple[str, str], ...], pieces: list[str], codes: Mapping[str, Mapping[str, Any]]
) -> Iterator[tuple[str, tuple[tuple[str, str], ...], list[str]]]:
    """Move plain characters into the prefix, and spell out a choice that stands first."""
    while pieces and _is_plain(pieces[0]):
        prefix, pieces = prefix + pieces[0], pieces[1:]
    if prefix or pieces[:1] == ["#"]:
        yield prefix, fixed, pieces
    elif not pieces or pieces[0] in ("*", "?", "$") or "form" in codes.get(pieces[0][1:-1], ()):
        raise ValueError("it must start with a character, #, @, a choice in brackets or a table's code")
    elif pieces[0][0] == "<":
        code = pieces[0][1:-1]
        for text in codes[code]["values"]:
            yield from _with_head(prefix + text, (*fixed, (code, text)), pieces[1:], codes)
    else:
        for character in re.findall(_regex(pieces[0], codes), _ALPHABET):
            yield from _with_head(prefix + character, fixed, pieces[1:], codes)


def _regex(piece: str, codes: Mapping[str, Mapping[str, Any]]) -> str:
    if piece[0] == "<":
        code = codes[piece[1:-1]]
        if "form" in code:
            return f"({_FORMS[code['form']]})"
        return f"({'|'.join(map(re.escape, sorted(code['values'], key=len, reverse=True)))})"
    return piece if len(piece) > 1 else _WILDCARDS.get(piece) or re.escape(piece)


def _specificity(piece: str, codes: Mapping[str, Mapping[str, Any]]) -> float:
    if piece[0] == "<":
        return min(map(len, codes[piece[1:-1]].get("values", ["#"])))
    if piece in ("?", "*"):
        return 0
    return 0.5 if piece in _WILDCARDS else 0.75 if len(piece) > 1 else 1


def _is_plain(piece: str) -> bool:
    return len(piece) == 1 and piece not in _WILDCARDS
