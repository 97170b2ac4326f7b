"""Reads one cell of a BOM line: the clues to its kind, and all that may become an attribute."""

import re
import unicodedata
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from relmodel.language.units import plain_signs
from relmodel.parts.index import PartIndex
from relmodel.parts.packages import package_in_footprint, package_in_words
from relmodel.parts.part import Clue
from relmodel.parts.quantities import Quantity, find_quantities
from relmodel.parts.series import SeriesMatch
from relmodel.parts.words import ENDING, PUNCTUATION, fold, split_words, with_spaces

VALUE, DESCRIPTION, FOOTPRINT, PART_NUMBER, RATING = "value", "description", "footprint", "part_number", "rating"
SEARCHED_CHARACTERS = 400
_SHORTEST_STEM, _TELLING_SERIES, _LONGEST_ABBREVIATION, _DIGITS = 3, 4, 4, "0123456789"
_TELLING_QUANTITIES = ("capacitance", "inductance", "frequency")
_LETTERS_AND_DIGITS = re.compile(r"[A-Za-z][\w-]*\d|\d\w*[A-Za-z]")
# A word with letters and digits, which may be a part number.
_MENTION = re.compile(r"(?<![\w.\-/])(?=[A-Z\-]*\d)(?:[A-Z]|\d+[A-Z]{1,4}\d)[A-Z0-9][A-Z0-9.\-/]{2,}")


@dataclass(slots=True, eq=False)
class CellReading:
    """What one cell says. `details` are the numbers of those that its words and series match."""

    role: str
    text: str = ""
    clues: list[Clue] = field(default_factory=list)
    details: set[int] = field(default_factory=set)
    # Each is the kind or detail whose series matched, a code, and the characters that the code stands for.
    codes: list[tuple[Any, str, str]] = field(default_factory=list)
    quantities: list[Quantity] = field(default_factory=list)
    package: tuple[str, int] | None = None

    @property
    def has_part_number(self) -> bool:
        """Whether it holds letters and digits as a part number does, whether or not its series is known."""
        return self.role not in (FOOTPRINT, RATING) and _LETTERS_AND_DIGITS.search(self.text) is not None


def read_cell(index: PartIndex, role: str, cell: str) -> CellReading:
    """Read a cell. Several columns with one role arrive joined by line breaks."""
    text = cell[:SEARCHED_CHARACTERS]
    if not text.isascii() or "deg" in text.lower():
        text = unicodedata.normalize("NFKC", plain_signs(text))
        text = "".join(each for each in text if unicodedata.category(each) != "Cf")
    reading = CellReading(role, text.replace("_", " "))
    for line, folded in zip(reading.text.split("\n"), fold(text).split("\n"), strict=True):
        if role == PART_NUMBER:
            if not _read_series(index, reading, folded) and (" " in folded or "_" in folded or folded.isalpha()):
                _read_mentions(index, reading, folded)
                _read_words(index, reading, folded, stems=False)
        elif role == FOOTPRINT:
            _read_footprint(index, reading, folded)
        else:
            quantities = find_quantities(with_spaces(line), index.units, is_value=role == VALUE)
            reading.quantities += quantities
            if role != RATING:
                _read_prose(index, reading, folded, quantities)
    if reading.package and (family := index.packages[reading.package[0]]["suggests"]):
        reading.clues.append(Clue(family, "package", role, reading.package[0]))
    return reading


def _read_prose(index: PartIndex, reading: CellReading, folded: str, quantities: list[Quantity]) -> None:
    """Read a value or a description, either of which may hold a quantity, a part number or words."""
    opening = quantities[0].sort if quantities and quantities[0].opens_cell else ""
    first, space, _ = folded.partition(" ")
    opens_with_word = reading.role == DESCRIPTION and space and first.isalpha()
    is_number = not opens_with_word and opening not in _TELLING_QUANTITIES and _read_series(index, reading, folded)
    if opening in index.values and not is_number:
        for sort in (opening, "number") if opening == "resistance" else (opening,):
            reading.clues += [Clue(kind, sort, reading.role, "") for kind in index.values[sort]]
    if not is_number or " " in folded or "_" in folded:
        reading.package = reading.package or package_in_words(index, folded)
    if not is_number:
        _read_mentions(index, reading, folded)
    _read_words(index, reading, folded, stems=not is_number)


def _read_mentions(index: PartIndex, reading: CellReading, folded: str) -> None:
    """Look for part numbers within the text. One in a description may be that of another part, and counts less."""
    for mention in _MENTION.findall(folded.replace("_", " ")):
        if not package_in_words(index, mention):
            _read_series(index, reading, mention, mentioned=reading.role == DESCRIPTION)


def _read_footprint(index: PartIndex, reading: CellReading, folded: str) -> None:
    reading.package = reading.package or package_in_footprint(index, folded)
    library, _, name = folded.rpartition(":")
    for part in filter(None, (library, name)):
        for sort, target, series, _, _ in index.footprints.matches(_hyphenated(part)):
            if sort == "detail":
                reading.details.add(target)
            else:
                reading.clues.append(Clue(target, sort, FOOTPRINT, series))
        _read_words(index, reading, part, stems=True)
    if not reading.package:
        _read_series(index, reading, name, mentioned=True)


def _read_series(index: PartIndex, reading: CellReading, folded: str, *, mentioned: bool = False) -> bool:
    """Read the text as a part number, and return whether it is of a known series."""
    number = _hyphenated(folded)
    matches = index.series.matches(number)
    if number.startswith(index.number_prefixes) and all(each.sort != "series" for each in matches):
        matches += _matches_after_prefix(index, number)
    if not matches:
        return False
    named = [each for each in matches if each.sort != "detail"]
    best = max(named, key=lambda each: (each.sort == "series", each.specificity)) if named else None
    for sort, target, series, specificity, codes in matches:
        if sort != "detail" and best:
            # A kind and its parent may both list a series. Any other that matches less well is only a rival.
            weak = mentioned or not (specificity == best.specificity or _related(index, target, best.target))
            reading.clues.append(Clue(target, "broad_series" if weak else sort, reading.role, series))
        if not mentioned:
            reading.codes += [(target, code, text) for code, text in codes]
            if sort == "detail":
                reading.details.add(target)
    return best is not None and best.sort == "series"


def _hyphenated(text: str) -> str:
    return text.replace(" ", "-").replace("_", "-")


def _matches_after_prefix(index: PartIndex, number: str) -> list[SeriesMatch]:
    for prefix in index.number_prefixes:
        if number.startswith(prefix):
            matches = index.series.matches(number[len(prefix) :].lstrip("-"))
            # After one letter, a short series would match by chance.
            if matches := [each for each in matches if len(prefix) > 1 or each.specificity >= _TELLING_SERIES]:
                return matches
    return []


def _read_words(index: PartIndex, reading: CellReading, folded: str, *, stems: bool) -> None:
    """Find the phrases of the text. Of names that overlap, the first and longest counts: `LED driver` is no LED."""
    words = split_words(folded)
    # Each name is its first word's position, the position after it, its sort, its kind and its phrase.
    names: list[tuple[int, int, str, str, str]] = []
    in_aside, taken_until = False, 0
    for position, word in enumerate(words):
        phrases = index.words.get(word)
        if phrases is None:
            if word in PUNCTUATION:
                in_aside = False
                continue
            if not (phrases := _phrases_within(index, word, stems, reading.role)):
                continue
        length = 0
        for rest, opening, sort, target, phrase in phrases:
            if (opening and position) or (rest and words[position + 1 : position + 1 + len(rest)] != rest):
                continue
            if sort == "detail":
                reading.details.add(target)
            elif sort == "qualifier":
                if position >= taken_until:
                    reading.clues.append(Clue(target, sort, reading.role, phrase))
            elif position >= taken_until and len(rest) + 1 >= length:
                if length and names and names[-1][0] == position and names[-1][3] == target:
                    continue
                length = len(rest) + 1
                if sort == "aside":
                    in_aside = (position > 0 or opening) and reading.role != FOOTPRINT
                elif sort != "not_name":
                    sort = "aside" if in_aside else sort
                    # "PCB connector" opens with the name of a thing that is no part, and is one all the same.
                    if opening and sort == "word" and not index.kinds[target]["skip"]:
                        sort = "opening_word"
                    names.append((position, position + length, sort, target, phrase))
        taken_until = max(taken_until, position + length)
    if names:
        _add_names(index, reading, names)


@lru_cache(4096)
def _phrases_within(index: PartIndex, word: str, stems: bool, role: str) -> list[tuple[list[str], bool, str, Any, str]]:
    """Return the phrases for a word that is not indexed: by its ending, or without its digits."""
    if word.isalpha():
        endings = index.endings.get(word[-ENDING:], ())
        return [([], False, sort, target, ending) for ending, sort, target in endings if word.endswith(ending)]
    if word[0] in _DIGITS:
        return index.words.get(f"#{word.lstrip(_DIGITS)}", [])
    if not stems or len(stem := word.rstrip(_DIGITS)) < _SHORTEST_STEM:
        return []
    # LED0805 is an LED as a footprint, but FAN7530 elsewhere is no fan.
    return [
        (rest, opening, sort if role == FOOTPRINT or sort != "word" else "hint", target, phrase)
        for rest, opening, sort, target, phrase in index.words.get(stem, ())
        if sort not in ("aside", "not_name")
    ]


def _add_names(index: PartIndex, reading: CellReading, names: list[tuple[int, int, str, str, str]]) -> None:
    """Add the clues of a cell's names, weakening those that only modify another or come after it."""
    # Distributors put the name first, as in "IC SENSOR"; prose puts it last, as in "LED driver".
    if len(names) > 1 and names[0][2] == "opening_word" and len(names[0][4]) > _LONGEST_ABBREVIATION:
        start, end, _, kind, phrase = names[0]
        # A whole word that stands just before another name is prose, as in "filter capacitor".
        if (names[1][0], names[1][2]) == (end, "word") and not _related(index, kind, names[1][3]):
            names[0] = (start, end, "word", kind, phrase)
    leading, name_is_last = "", reading.role != FOOTPRINT and all(each[2] != "opening_word" for each in names)
    for number, (_, end, sort, kind, phrase) in enumerate(names):
        if sort == "word":
            following = next((each for each in names[number + 1 :] if each[0] == end and each[2] == "word"), None)
            if following and name_is_last and not _related(index, kind, following[3]):
                sort = "modifier"
            elif leading and not _related(index, kind, leading):
                sort = "later_word"
        if sort in ("word", "opening_word"):
            if not leading or leading in index.paths[kind]:
                leading = kind
            sort = "footprint" if reading.role == FOOTPRINT else sort
        reading.clues.append(Clue(kind, sort, reading.role, phrase))


def _related(index: PartIndex, one: str, other: str) -> bool:
    return one in index.paths[other] or other in index.paths[one]
