"""Spells the cells of a page's table as a model file does, and notes each that could mean two things."""

import math
import re
import unicodedata
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from relmodel.language.page_notation import NOT_APPLICABLE, Band, plain_signs, read_band, read_number, spelt_out
from relmodel.problems import Problem
from relmodel.wording import shortened

_PREFIXED = re.compile(r"(?<![\w.])([0-9]+) ?[KkM]\b")
_LEADING_ZERO = re.compile(r"(?<![0-9.,eE])(?<![eE][+-])0[0-9]")
_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
_UNIT = re.compile(r"(.*?) ?[\[(]([^\[\]()]+)[\])]")


class PageCell(NamedTuple):
    """A cell's text, and the number of its row in the source."""

    row: int
    text: str


def _latin(text: str) -> str:
    """Spell out Greek letters, and take the accents off others."""
    return "".join(each for each in unicodedata.normalize("NFD", spelt_out(text)) if not unicodedata.combining(each))


def name_and_unit(heading: str) -> tuple[str, str]:
    """Make a name of a heading. A symbol such as `C1` keeps its capitals, and words lose theirs."""
    text, unit = found.groups() if (found := _UNIT.fullmatch(heading[:200])) else (heading, "")
    words = re.findall(r"[A-Za-z0-9_]+", _latin(text))
    return "_".join(word.lower() if re.fullmatch("[A-Z][a-z]{2,}|No", word) else word for word in words), unit.strip()


class CellSpeller:
    """Spells the cells of one table. `faults` gathers the reasons to refuse it, and `notes` what was assumed."""

    def __init__(self, cells: Sequence[PageCell], mark: str, kilo: int, *, is_printed: bool) -> None:
        self.faults: list[tuple[int, str]] = []
        self.notes: list[Problem] = []
        self._is_printed, self._kilo, self._is_kilo_stated = is_printed, kilo or 1000, bool(kilo)
        self._mark = mark or self._find_mark(cells)

    def _refuse(self, cell: PageCell, cause: str) -> str:
        self.faults.append((cell.row, f"'{shortened(cell.text)}' {cause}" if cell.text else f"a cell {cause}"))
        return ""

    def _note(self, message: str) -> None:
        if message not in self.notes:
            self.notes.append(Problem("table-reading", message))

    def _find_mark(self, cells: Sequence[PageCell]) -> str:
        """Return the decimal mark, which is shown by the cells that can be read with only one."""
        shown_by: dict[str, PageCell] = {}
        doubtful = []
        for cell in cells:
            point, comma = (read_number(cell.text, mark) or read_band(cell.text, mark) for mark in ".,")
            if bool(point) != bool(comma):
                shown_by.setdefault("." if point else ",", cell)
            elif point != comma and "," in cell.text:
                doubtful.append((cell, point, comma))
        if len(shown_by) > 1:
            self._refuse(shown_by[","], f"has a decimal comma, but '{shown_by['.'].text}' does not. Use one mark.")
        for cell, point, comma in () if shown_by else doubtful:
            self._refuse(cell, f"could be {point} or {comma}. Give --decimal point or --decimal comma.")
        return "," if set(shown_by) == {","} else "."

    def _is_sound(self, cell: PageCell, heading: str) -> bool:
        """Refuse a number that may have lost its point, or whose K or M may count in 1,024s."""
        if _LEADING_ZERO.search(re.sub(r"(?<=[0-9]) (?=[0-9])", "", cell.text)):
            self._refuse(cell, "has a number that starts with 0. Has it lost its decimal point?")
            return False
        if re.search(r"[0-9] ?[KkM]\b", cell.text) and not self._is_kilo_stated:
            is_binary = any(int(each) >= 16 and int(each).bit_count() == 1 for each in _PREFIXED.findall(cell.text))
            if is_binary or re.search(r"(?i:bit|byte|memory)|[\[(]K[\])]", heading):
                self._refuse(cell, "has a K or M that may not mean 1,000s. Give --kilo 1000 or 1024, or drop a unit.")
                return False
            self._note("K is read as 1,000, and M as 1,000,000. For a memory's size, give --kilo 1024.")
        return True

    def value(self, cell: PageCell) -> str:
        if NOT_APPLICABLE.fullmatch(cell.text):
            return "n/a"
        if not plain_signs(cell.text).strip("-"):
            return "-" if self._is_printed else self._refuse(cell, "has no value. Write N/A if the page means that.")
        number = read_number(cell.text, self._mark, self._kilo)
        if number is None or not math.isfinite(float(number)):
            return self._refuse(cell, "is not a number. Compare it with the page.")
        return number if self._is_sound(cell, "") else ""

    def keys(self, cells: Sequence[PageCell], heading: str, groups: Sequence[object] = ()) -> list[str]:
        """Spell the cells of one key. The bands of the cells in one of `groups` must not overlap."""
        texts = without_shared_word([cell.text for cell in cells])
        read = [read_number(x, self._mark, self._kilo) or read_band(x, self._mark, self._kilo) for x in texts]
        has_bands = any(isinstance(each, Band) for each in read)
        if not has_bands and sum(map(bool, read)) * 2 <= len(read):
            return [self._choice(cell) for cell in cells]
        for cell, found in zip(cells, read, strict=True):
            if not found:
                self._refuse(cell, "is not a number or a band, as the other keys are. Compare it with the page.")
            elif self._is_sound(cell, heading) and self._is_printed and isinstance(found, Band):
                self._refuse(cell, "is a band, but a printed table is checked at single values.")
        for group in dict.fromkeys(groups or [None]):
            places = [at for at, each in enumerate(read) if each and (not groups or groups[at] == group)]
            self._part_bands(cells, read, places)
        return [str(each) for each in read]

    def _part_bands(self, cells: Sequence[PageCell], read: list[str | Band | None], places: list[int]) -> None:
        """Start each of a run of "up to" bands above the one before, and refuse any other overlap."""
        for before, at in pairwise(places):
            last, band = read[before], read[at]
            if isinstance(last, Band) and isinstance(band, Band) and last.high and not band.low:
                read[at] = band._replace(low=last.high, includes_low=not last.includes_high)
                self._note("Each band with only an upper end is taken to start where the band before it ends.")
        bands = {at: Band(each, each) if isinstance(each, str) else each for at in places if (each := read[at])}
        ordered = sorted(bands, key=lambda at: (float(bands[at].low or "-inf"), not bands[at].includes_low))
        for before, at in pairwise(ordered):
            end, start = float(bands[before].high or "inf"), float(bands[at].low or "-inf")
            is_shared = end == start and bands[before].includes_high and bands[at].includes_low
            if end > start or is_shared or start > float(bands[at].high or "inf"):
                other = cells[before].text
                self._refuse(cells[at], f"overlaps '{other}'. Say which has the edge, as in '> 10 to 20'.")

    def _choice(self, cell: PageCell) -> str:
        if not cell.text:
            return self._refuse(cell, "of a key is empty. Repeat the key in each row.")
        if _DATE.match(cell.text):
            return self._refuse(cell, "is a date. The spreadsheet may have made it of a band: format it as text.")
        if re.match(r"\W*[0-9].*( to |[<>\u2264\u2265])|[<>\u2264\u2265]", cell.text):
            return self._refuse(cell, "cannot be read as a band. Write it as '1 to 100' or '> 100', with no unit.")
        # "RC, RCR" is two choices, but "Ground, Benign" is one.
        parts = cell.text.split(",") if not re.search("[a-z]", cell.text) else [cell.text]
        words = ["_".join(re.findall(r"[A-Za-z0-9_.+/-]+", _latin(plain_signs(part)))) for part in parts]
        if not all(words):
            return self._refuse(cell, "cannot be made a choice, which has Latin letters or digits.")
        if (choice := ", ".join(words)) != cell.text:
            self._note(f"'{shortened(cell.text)}' is written {shortened(choice)}.")
        return '"not"' if choice == "not" else choice


def without_shared_word(texts: list[str]) -> list[str]:
    """Drop a word that stands before each band, as in "Size 8 or less" and "Size 10-16"."""
    firsts, rests = zip(*(text.partition(" ")[::2] for text in texts), strict=True)
    is_label = len(set(firsts)) == 1 and firsts[0].isalpha() and not any(map(read_band, texts))
    return list(rests) if is_label and any(map(read_band, rests)) else texts
