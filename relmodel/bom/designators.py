"""Lists and ranges of designators."""

import re
from collections.abc import Iterator

from relmodel.bom import limits
from relmodel.errors import RelmodelError
from relmodel.wording import shortened

_RANGE_SIGN = re.compile(
    r"(?<=\d)(?: ?(?:[-\u2013\u2014~]| to | thru | through )|,? ?(?:\.\.\.?|\u2026),?) ?(?=[\w$]{0,20}\d)", re.I
)
_COLON_RANGE = re.compile(r"\b([A-Za-z]{1,8})(\d{1,12}):\1(?=\d)")
_BRACKET_RANGE = re.compile(r"(?<=[A-Za-z])\[(\d{1,12})[-:](\d{1,12})\]")
_LETTER_RANGE = re.compile(r"([A-Za-z]+\d+)([A-Z])-\1([A-Z])")
_BETWEEN = re.compile(r"(?<=\d)(?:[+|.](?=[A-Za-z]{1,4}\d)|\.$|/(?=\d)| and (?=\w))")
_REMARK = re.compile(r"(?<=\d) ?\([A-Za-z ]{1,30}\)")
_BARE_NUMBERS = re.compile(r"\d+(?:-\d+)?")
_PLAIN = re.compile(r"([A-Za-z]+\$?)\d+")
_RANGE = re.compile(r"([^\d\s-](?:[^\s-]*[^\d\s-])?)(\d+)-(\1)?(\d+)", re.I)
_NUMBERED = re.compile(r"[^\W\d][\w$#.-]*[\d?][\w?]*")
_PREFIX = re.compile(r"([A-Za-z]+\$?)_?[\d?]")
_LONGEST = 60


class BackwardRange(RelmodelError):
    """A range such as R9-R1. Its message does not say where it is."""


def split_designators(text: str) -> tuple[str, ...]:
    """Return the designators of a list.

    `C1,C4 C6-C8` has five, as has `C1,4,6-8`. Other words, such as `Main board`, stay together as one label.
    """
    if text.isalnum():
        return (text,)
    words = list(_words(text))
    channelled = {stem for word in words if (stem := _channel_of(word))}
    found: list[str] = []
    for word in words:
        if found and _BARE_NUMBERS.fullmatch(word) and (earlier := _PLAIN.fullmatch(found[-1])):
            word = earlier[1] + word
        is_range = "-" in word and len(word) <= _LONGEST and word.partition("-")[0] not in channelled
        found += _expanded(word) if is_range else [word]
        if len(found) > limits.DESIGNATORS:
            raise RelmodelError(f"there are more than {limits.DESIGNATORS:,} designators, which is the limit.")
    return tuple(found)


def _words(text: str) -> Iterator[str]:
    text = _RANGE_SIGN.sub("-", _REMARK.sub("", text))
    text = _BRACKET_RANGE.sub(r"\1-\2", _COLON_RANGE.sub(r"\1\2-\1", text))
    for piece in re.split("[,;\u3001]", _BETWEEN.sub(",", text)):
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
        raise RelmodelError(f"the range {shortened(word)} has more than {limits.RANGE:,} designators, the limit.")
    width = len(first) if first.startswith("0") else 0
    return [f"{prefix}{number:0{width}}" for number in range(int(first), int(last) + 1)]


def is_designator(word: str) -> bool:
    return len(word) <= _LONGEST and bool(_NUMBERED.fullmatch(word))


def prefix_of(designator: str) -> str:
    """Return the letters before the number in capitals, or nothing for a name such as POWER."""
    found = _PREFIX.match(designator)
    return found[1].upper() if found else ""
