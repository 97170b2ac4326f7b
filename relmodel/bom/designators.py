"""Reads lists and ranges of designators."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import filterfalse, takewhile
from typing import NamedTuple

from relmodel.bom import limits
from relmodel.bom.vocabulary import pattern, whole_words
from relmodel.errors import RelmodelError
from relmodel.tabular.limits import exceeded
from relmodel.wording import shortened

# The start of a cell that is surely a list of designators.
ONE_DESIGNATOR = re.compile(r"[A-Z]{1,3}[0-9]{1,7}(?:$|[, -])")
_ONE = r"[A-Za-z]{1,4}\$?\d{1,6}[A-Za-z]?(?![A-Za-z\d])"
# A list within a sentence, such as the "R2, R4 to R6" of a note.
LIST_IN_PROSE = re.compile(
    rf"(?<![A-Za-z\d]){_ONE}(?:(?: ?[,/&+~\u2013\u3001-] ?|\.{{2,3}}|,? (?:and|to|thru|through) | ){_ONE}"
    r"|[,/-]\d{1,4}(?![\w%.]))*+"
)
_PLAIN_LIST = re.compile(r"[A-Z]{1,8}\d{1,12}(?:(?:, ?| )[A-Z]{1,8}\d{1,12})*+")
_IN_BRACKETS = re.compile(r"(?<=[\w?]) ?(?:\([^()]{1,200}\)|\[[^\d\[\]][^\[\]]{0,200}\])")
_CYRILLIC_PREFIX = re.compile(r"\b[A-Z\u0410-\u042f]{1,3}(?=\d)")
_LATIN_LOOKALIKES = str.maketrans("\u0410\u0412\u0421\u0415\u041d\u041a\u041c\u041e\u0420\u0422\u0425", "ABCEHKMOPTX")
_LIKE_A_PART_NUMBER = re.compile(r"[A-Z]{2,}\d{2,}[A-Z]+\d")
# U5/A is a unit of U5, as U5:A is.
_UNIT_AFTER_SLASH = re.compile(r"(?<=\d)/(?=[A-H](?:$|[,; ]))")
_MULTIPLIER = re.compile(r"x\d+")
_RANGE_SIGN = re.compile(
    r"(?<=\d)(?: ?(?:[-\u2013\u2014~\u301c\u00f7]| to | thru | through | bis | \u00e0 )"
    r"|,? ?(?:\.\.\.?|\u2026),?) ?(?=[\w$]{0,20}\d)",
    re.I,
)
_COLON_RANGE = re.compile(r"\b([A-Za-z]{1,8})(\d{1,12}):\1(?=\d)")
_BRACKET_RANGE = re.compile(r"(?<=[A-Za-z])\[(\d{1,12})[-:](\d{1,12})\]")
_LETTER_RANGE = re.compile(r"([A-Za-z]+\d+)([A-Z])-\1([A-Z])")
_BETWEEN = re.compile(r"(?<=\d)(?:[+|.](?=[A-Za-z]{1,4}\d)|\.$|/(?=\d)| (?:and|und|et|y|e|\u0438) (?=\w))")
_REMARK = re.compile(r"(?<=\d) ?\([A-Za-z ]{1,30}\)")
_BARE_NUMBERS = re.compile(r"\d+(?:-\d+)?")
_PLAIN = re.compile(r"([A-Za-z]+\$?)\d+")
_RANGE = re.compile(r"([^\d\s-](?:[^\s-]*[^\d\s-])?)(\d+)-(\1)?(\d+)", re.I)
_NUMBERED = re.compile(r"[^\W\d][\w$#.-]*[\d?][\w?]*(?::\w{1,2})?|[A-Z]{1,3}\*+")
_PREFIX = re.compile(r"([A-Za-z]+\$?)_?[\d?*]")
_LONGEST = 60


class BackwardRange(RelmodelError):
    """A range such as R9-R1. Its message does not say where it is."""


class DesignatorCell(NamedTuple):
    """The designators of a BOM's cell, and any `prose` among them. A list that is `cut_short` ends in "etc."."""

    names: tuple[str, ...]
    prose: str = ""
    cut_short: bool = False


def read_designator_cell(cell: str) -> DesignatorCell:
    """Read a BOM's cell, in which words may stand among the designators: `SW2 rotary encoder, long shaft` has one.

    A cell with no designator, such as `Main board`, is kept as a label.
    """
    cell = latin_letters(cell)
    if cell.isalnum() or not cell:
        return DesignatorCell((cell,) if cell else ())
    if _PLAIN_LIST.fullmatch(cell):
        return DesignatorCell(tuple(cell.replace(",", " ").split()))
    cell, ends_open = pattern("cut_short").subn("", _UNIT_AFTER_SLASH.sub(":", cell))
    if cell.startswith("(") and cell.endswith(")") and cell.count("(") == 1:
        cell = cell[1:-1]
    names: list[str] = []
    prose: list[str] = []
    for piece in _pieces(_IN_BRACKETS.sub("", cell)):
        words = [word.strip(":") for word in re.split(r"[\s/&]+", piece) if word]
        kept = _designators_of_piece(words, after_designator=bool(names))
        names += kept
        prose += filterfalse(set(kept).__contains__, words)
    if not any(map(is_designator, names)):
        return DesignatorCell(split_designators(cell), "", bool(ends_open))
    return DesignatorCell(_expand_all(names), " ".join(prose), bool(ends_open))


def _designators_of_piece(words: list[str], *, after_designator: bool) -> list[str]:
    """Return those of the words between two commas that name parts."""
    if len(words) == 1:
        # Eagle allows a name such as POWER.
        (word,) = words
        is_name = word.isupper() and not word[0].isdigit() and not whole_words("not_fitted").fullmatch(word)
        is_number = after_designator and _BARE_NUMBERS.fullmatch(word)
        return words if is_name or is_number or (is_designator(word) and not _MULTIPLIER.fullmatch(word)) else []
    numbered = [word for word in words if is_designator(word) and len(word) < 20 and not _MULTIPLIER.fullmatch(word)]
    if not numbered or (words[0] != numbered[0] and not pattern("designator").match(numbered[0])):
        return []
    if len(numbered) == len(words):
        return [word for word in words if word == words[0] or not _LIKE_A_PART_NUMBER.match(word)]
    if all(map(_BARE_NUMBERS.fullmatch, words[1:])) and all(len(word) <= len(words[0]) for word in words):
        return words
    if 2 * len(numbered) > len(words) and all(word.isupper() and len(word) > 1 for word in words):
        return [word for word in words if not word[0].isdigit() and not whole_words("not_fitted").fullmatch(word)]
    # In "R1 next to U3", U3 only says where R1 is.
    leading = list(takewhile(set(numbered).__contains__, words))
    if after_designator and not leading and not whole_words("not_fitted").search(" ".join(words)):
        return []
    return leading or list(takewhile(set(numbered).__contains__, words[words.index(numbered[0]) :]))


def designators_in(text: str, references: tuple[str, ...]) -> frozenset[str]:
    """Return those of `references` that a note names, singly or in a range."""
    named = {word.upper() for word in re.findall(r"[\w$]+", text) if word.isupper()}
    for found in LIST_IN_PROSE.findall(latin_letters(text)):
        with suppress(RelmodelError):
            named.update(name.upper() for name in split_designators(found.replace(", and ", ",")))
    return frozenset(name for name in references if name.upper() in named)


def latin_letters(text: str) -> str:
    """Replace the Cyrillic letters of a designator with the Latin ones that look the same."""
    return text if text.isascii() else _CYRILLIC_PREFIX.sub(lambda found: found[0].translate(_LATIN_LOOKALIKES), text)


def split_designators(text: str) -> tuple[str, ...]:
    """Return the designators of a list.

    `C1,C4 C6-C8` has five, as has `C1,4,6-8`. Other words, such as `Main board`, stay together as one label.
    """
    if text.isalnum():
        return (text,)
    return _expand_all(list(_words(text)))


def _expand_all(words: list[str]) -> tuple[str, ...]:
    """Write out the ranges, and give a bare number the letters of the designator before it."""
    channelled = {stem for word in words if (stem := _channel_of(word))}
    found: list[str] = []
    for word in words:
        if found and _BARE_NUMBERS.fullmatch(word) and (earlier := _PLAIN.fullmatch(found[-1])):
            word = earlier[1] + word
        is_range = "-" in word and len(word) <= _LONGEST and word.partition("-")[0] not in channelled
        found += _expanded(word) if is_range else [word]
        if len(found) > limits.DESIGNATORS:
            raise exceeded(f"there are more than {limits.DESIGNATORS:,} designators")
    return tuple(found)


def _pieces(text: str) -> list[str]:
    """Write every range with a hyphen, and split the text at commas and whatever stands for them."""
    text = _RANGE_SIGN.sub("-", _REMARK.sub("", text))
    text = _BRACKET_RANGE.sub(r"\1-\2", _COLON_RANGE.sub(r"\1\2-\1", text))
    return re.split("[,;\u3001]", _BETWEEN.sub(",", text))


def _words(text: str) -> Iterator[str]:
    for piece in _pieces(text):
        words = [word for word in re.split(r"[\s/&]+", piece) if word]
        if sum(map(is_designator, words)) * 2 > len(words):
            yield from words
        elif words:
            yield piece.strip()


def _channel_of(word: str) -> str:
    """Return the R3 of R3-1, which is a channel of a hierarchical design and no range. R3-4 beside it is one too."""
    found = _RANGE.fullmatch(word) if len(word) <= _LONGEST else None
    return found[1] + found[2] if found and not found[3] and int(found[4]) <= int(found[2]) else ""


def _expanded(word: str) -> list[str]:
    if (lettered := _LETTER_RANGE.fullmatch(word)) and lettered[2] < lettered[3]:
        return [lettered[1] + chr(code) for code in range(ord(lettered[2]), ord(lettered[3]) + 1)]
    found = _RANGE.fullmatch(word)
    if not found:
        return [word]
    prefix, first, repeated, last = found.groups()
    count = int(last) - int(first) + 1
    if count < 2 and not repeated:
        return [word]
    if count < 1:
        raise BackwardRange(f"The range {word} runs backward.")
    if count > limits.RANGE:
        raise exceeded(f"the range {shortened(word)} has more than {limits.RANGE:,} designators")
    width = len(first) if first.startswith("0") else 0
    return [f"{prefix}{number:0{width}}" for number in range(int(first), int(last) + 1)]


def is_designator(word: str) -> bool:
    return len(word) <= _LONGEST and bool(_NUMBERED.fullmatch(word))


def is_unannotated(designator: str) -> bool:
    """Return whether a designator still lacks its number, as R? does."""
    return "?" in designator or designator.endswith("*")


def prefix_of(designator: str) -> str:
    """Return the letters before the number in capitals, or nothing for a name such as POWER."""
    found = _PREFIX.match(designator)
    return found[1].upper() if found else ""
