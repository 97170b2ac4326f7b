"""Lists and ranges of designators."""

import re

from relmodel.errors import RelmodelError
from relmodel.system import limits
from relmodel.wording import shortened

_RANGE_SIGN = re.compile(r"(?<=\d) ?(?:[-\u2013\u2014~]|\.\.\.?|\u2026| to | thru | through ) ?(?=[\w$]{0,20}\d)", re.I)
_RANGE = re.compile(r"([^\d\s-](?:[^\s-]*[^\d\s-])?)(\d+)-(\1)?(\d+)", re.I)
_NUMBERED = re.compile(r"[^\W\d][\w$#.-]*[\d?][\w?]*")
_PREFIX = re.compile(r"([A-Za-z]+\$?)_?[\d?]")
_LONGEST = 60


class BackwardRange(RelmodelError):
    """The message has no place."""


def split_designators(text: str) -> tuple[str, ...]:
    """`C1,C4 C6-C8` is five. Words that are not designators, such as `Main board`, stay together as one label."""
    found: list[str] = []
    for piece in re.split("[,;\u3001]", _RANGE_SIGN.sub("-", text)):
        words = [word for word in re.split(r"[\s/&]+", piece) if word]
        if sum(map(is_designator, words)) * 2 <= len(words):
            words = [piece.strip()] if words else []
        for word in words:
            found += _expanded(word) if "-" in word and len(word) <= _LONGEST else [word]
            if len(found) > limits.DESIGNATORS:
                raise RelmodelError(f"there are more than {limits.DESIGNATORS:,} designators, which is the limit.")
    return tuple(found)


def _expanded(word: str) -> list[str]:
    found = _RANGE.fullmatch(word)
    if not found:
        return [word]
    prefix, first, repeated, last = found.groups()
    count = int(last) - int(first) + 1
    if count < 2 and not repeated:
        return [word]  # R3-1 is a name, as the channels of a hierarchical design have.
    if count < 1:
        raise BackwardRange(f"The range {word} runs backward.")
    if count > limits.RANGE:
        raise RelmodelError(f"the range {shortened(word)} has more than {limits.RANGE:,} designators, the limit.")
    width = len(first) if first.startswith("0") else 0
    return [f"{prefix}{number:0{width}}" for number in range(int(first), int(last) + 1)]


def is_designator(word: str) -> bool:
    return len(word) <= _LONGEST and bool(_NUMBERED.fullmatch(word))


def prefix_of(designator: str) -> str:
    """The letters before the number, in capitals; nothing for a name such as POWER."""
    found = _PREFIX.match(designator)
    return found[1].upper() if found else ""
