"""Finds the series that a part number belongs to."""

import re
from functools import cache, lru_cache
from typing import Any, NamedTuple

from relmodel.cache import RestrictedUnpickler
from relmodel.parts.wildcards import ANY_DIGIT, HEAD

_compiled = cache(re.compile)
# A list of characters that opens a pattern and cannot be left out.
_OPENING_LIST = re.compile(r"\[([A-Z0-9]+)\](?![?*{])")


class SeriesMatch(NamedTuple):
    """A series that matches. `target` is its kind or detail, and `codes` pairs each code with its characters."""

    sort: str
    target: Any
    series: str
    specificity: float
    codes: tuple[tuple[str, str], ...]


class SeriesTable:
    """Patterns by their first characters. Each group stays packed until a part number starts with its characters."""

    def __init__(self, packed: dict[str, bytes]) -> None:
        self._packed = packed
        self._by_head = cache(self._unpack)
        self._candidates = lru_cache(4096)(self._starting_with)

    def matches(self, number: str) -> list[SeriesMatch]:
        found, start = [], number[: HEAD + 2]
        for prefix, inner, rest, codes, fixed, specificity, sort, target, series in self._candidates(start):
            if inner in number and number.startswith(prefix):
                if not rest:
                    found.append(SeriesMatch(sort, target, series, specificity, fixed))
                elif match := _compiled(rest).match(number, len(prefix)):
                    read = zip(codes, match.groups(), strict=True)
                    found.append(SeriesMatch(sort, target, series, specificity, (*fixed, *read)))
        return found

    def _starting_with(self, start: str) -> list[tuple[Any, ...]]:
        """Return the patterns that a number with these first characters may match."""
        return [entry for entry in self._by_head(start[:HEAD]) if len(entry[0]) < HEAD or _can_start(start, entry)]

    def _unpack(self, head: str) -> list[tuple[Any, ...]]:
        keys = dict.fromkeys((head, head[:1], ANY_DIGIT) if head[:1].isdigit() else (head, head[:1]))
        packed = (self._packed[key] for key in keys if key in self._packed)
        return [entry for each in packed for entry in RestrictedUnpickler(each).load() if _can_start(head, entry)]


def _can_start(start: str, entry: tuple[Any, ...]) -> bool:
    prefix, _, rest = entry[:3]
    return start.startswith(prefix[: len(start)]) and _can_follow(start[len(prefix) :][:1], rest)


@lru_cache(4096)
def _can_follow(character: str, rest: str) -> bool:
    """Whether the rest of a pattern may start with this character, as far as is plain without compiling it."""
    if character and rest.startswith(r"\d"):
        return character.isdigit()
    if character and (listed := _OPENING_LIST.match(rest)):
        return character in listed[1]
    return not (character and rest.startswith("[A-Z]")) or character.isalpha()
