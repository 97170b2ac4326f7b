"""Finds whether a row's parts are fitted, from what its cells say."""

import re
from collections.abc import Iterable
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from relmodel.bom.designators import LIST_IN_PROSE, designators_in, split_designators
from relmodel.bom.vocabulary import pattern, whole_words
from relmodel.tabular.cell_errors import is_error
from relmodel.wording import shortened

NOT_FITTED = "not-fitted"
_NOTE_ROLES = ("note", "dnp", "fitted")
_SEARCHED_ROLES = ("value", "description", "footprint", "part_number", "quantity", *_NOTE_ROLES)
_BRACKETED = re.compile(r"([^\s,;()]{1,60}) ?\(([^()]{1,30})\)")
# A comma between two designators belongs to their list.
_CLAUSE_END = re.compile(
    r"[;\u3002]|(?<=\w\w)\. |\bbut\b|(?<!\d),|,(?! ?(?:and )?[A-Za-z]{0,4}\d)|(?<=\d\)) (?=\w+ ?\()"
)
_DIGIT = re.compile("[0-9]")
_PUNCTUATION = " .,:;!*=()[]-\u2013\u2014"


class Mark(Enum):
    """What one cell says of fitting, before its row's designators are known."""

    ABSENT = auto()
    # It may name some designators as fitted or not.
    NAMES_PARTS = auto()
    NEITHER_YES_NOR_NO = auto()
    IN_UNREAD_COLUMN = auto()
    # A note such as `Optional`.
    MAY_BE_ABSENT = auto()


class Absence(NamedTuple):
    """What a row says of parts that are not fitted.

    `reason` is empty if all are fitted. `only` names the absent ones, where the row keeps others. `doubt` is a warning.
    """

    reason: str = ""
    only: frozenset[str] = frozenset()
    doubt: str = ""


ALL_FITTED = Absence()


class MarkedCell(NamedTuple):
    heading: str
    role: str
    text: str
    mark: Mark


def has_not_fitted_words(text: str) -> bool:
    found = whole_words("not_fitted").search(text)
    if found:
        return not pattern("how_to_fit").match(text, found.end())
    return not text.isascii() and bool(pattern("not_fitted_unspaced").search(text))


def _without_not_fitted_words(text: str) -> str:
    return pattern("not_fitted_unspaced").sub(" ", whole_words("not_fitted").sub(" ", text))


def _says_not_fitted(text: str, role: str) -> bool:
    """Return whether a cell or a clause says so, in any of the ways that its column's role allows."""
    if has_not_fitted_words(text):
        return True
    terse = role == "value" or role in _NOTE_ROLES
    no_load = "not_fitted_outside_prose" if terse or role == "footprint" else "not_fitted_opening"
    if " " in text and pattern(no_load).search(text):
        return True
    if terse and pattern("not_fitted_value").search(text):
        return True
    if role in _NOTE_ROLES:
        text = " ".join(LIST_IN_PROSE.sub("", text).split())
    elif _DIGIT.search(text):
        return False
    bare = pattern("in_this_build").sub("", text.strip(_PUNCTUATION))
    is_abbreviation = terse and pattern("not_fitted_abbreviation").fullmatch(bare)
    return bool(is_abbreviation or pattern("not_fitted_phrase").fullmatch(bare))


@lru_cache(maxsize=16384)
def mark_of(role: str, cell: str) -> Mark | None:
    """Return what a cell says of fitting, or None if it gives no reason to doubt that its parts are fitted."""
    if not cell or (cell[0] == "#" and is_error(cell)):
        return None
    if role not in _SEARCHED_ROLES:
        says_so = len(cell) < 40 and not cell.isdigit() and _says_not_fitted(cell, "")
        return Mark.IN_UNREAD_COLUMN if says_so else None
    if _says_not_fitted(cell, role):
        return Mark.ABSENT
    if role == "note":
        if any(_says_not_fitted(clause, role) for clause in _CLAUSE_END.split(cell)[:50] if clause != cell):
            return Mark.ABSENT
        if pattern("may_be_unfitted").fullmatch(cell.strip(_PUNCTUATION)):
            return Mark.MAY_BE_ABSENT
        return Mark.NAMES_PARTS if pattern("fit_word").search(cell) else None
    if role not in _NOTE_ROLES:
        return None
    word = cell.rstrip(".")
    yes, no = pattern("yes").fullmatch(word), pattern("no").fullmatch(word)
    if role == "fitted":
        return Mark.ABSENT if no else None if yes else Mark.NEITHER_YES_NOR_NO
    return None if no or pattern("is_fitted").fullmatch(word) else Mark.ABSENT if yes else Mark.NEITHER_YES_NOR_NO


def find_absence(cells: Iterable[MarkedCell], references: tuple[str, ...]) -> Absence:
    """Combine what the marked cells of one row say."""
    found = [_read_cell(cell, references) for cell in cells]
    absent = [each for each in found if each.reason]
    if whole_row := next((each for each in absent if not each.only), None):
        return whole_row
    if absent:
        return Absence(absent[0].reason, frozenset().union(*(each.only for each in absent)))
    return next((each for each in found if each.doubt), ALL_FITTED)


def _read_cell(cell: MarkedCell, references: tuple[str, ...]) -> Absence:
    quoted = f"{cell.heading or 'A cell'} is '{shortened(cell.text, 40)}'"
    reason = f"Not fitted (DNP): {quoted}."
    if cell.mark is Mark.IN_UNREAD_COLUMN:
        return Absence(doubt=f"{quoted}, but the parts were counted. Use --column '{cell.heading}=dnp'.")
    if cell.mark is Mark.MAY_BE_ABSENT or (cell.role in _NOTE_ROLES and _is_in_doubt(cell.text)):
        return Absence(doubt=f"{quoted}, which does not make clear which parts are fitted. All were counted.")
    named = designators_in(cell.text, references)
    if cell.mark is Mark.NEITHER_YES_NOR_NO and not pattern("fit_word").search(cell.text):
        if not named:
            return Absence(doubt=f"{quoted}, which is neither yes nor no. The parts were counted.")
        absent = named if cell.role == "dnp" else frozenset(references) - named
        return Absence(reason, absent) if absent else ALL_FITTED
    if cell.mark is Mark.ABSENT and cell.role in _NOTE_ROLES and pattern("conditional").search(cell.text):
        return Absence(doubt=f"{quoted}, which depends on a condition. The parts were counted.")
    if named:
        absent_ones = _absent_designators(cell, references)
        if absent_ones is None:
            return Absence(doubt=f"{quoted}, which does not make clear which parts are fitted. All were counted.")
        return Absence(reason, absent_ones) if absent_ones else ALL_FITTED
    if cell.mark is Mark.NEITHER_YES_NOR_NO:
        return Absence(doubt=f"{quoted}, which is neither yes nor no. The parts were counted.")
    if cell.mark is Mark.NAMES_PARTS:
        return ALL_FITTED
    if cell.role == "note" and references:
        clauses = [clause for clause in _CLAUSE_END.split(cell.text) if _says_not_fitted(clause.strip(), "note")]
        if clauses and all(map(pattern("mention").search, clauses)):
            return Absence(doubt=f"{quoted}, which seems to be about other parts. The row's own were counted.")
    return Absence(reason)


def _is_in_doubt(note: str) -> bool:
    """Return whether the words for not fitted are qualified wherever they stand, as in `Was DNP` or `2 of 3 DNP`."""
    starts = [found.start() for found in whole_words("not_fitted").finditer(note)]
    return bool(starts) and all(pattern("casts_doubt").search(note[max(0, at - 40) : at]) for at in starts)


def _absent_designators(cell: MarkedCell, references: tuple[str, ...]) -> frozenset[str] | None:
    """Read a note that names some of the row's designators, clause by clause. Return None if it is unclear."""
    absent: set[str] = set()
    fitted: set[str] = set()
    merely_listed: set[str] = set()
    others_are_absent = False
    for clause in _CLAUSE_END.split(cell.text)[:50]:
        statement, *exception = pattern("except_word").split(clause.strip(), maxsplit=1)
        named, excepted = designators_in(statement, references), designators_in("".join(exception), references)
        says_fitted = pattern("fit_word").search(_without_not_fitted_words(statement))
        if _says_not_fitted(statement, cell.role):
            if says_fitted and len(named) > 1:
                return None
            absent |= named
            fitted |= excepted
            others_are_absent |= not named and not pattern("mention").search(statement)
        elif says_fitted:
            fitted |= named
            absent |= excepted
            # "Mount R1 on the top side only" says how to fit it, and nothing of the others.
            rest = pattern("only_word").subn("", pattern("fit_word").sub("", LIST_IN_PROSE.sub("", statement)))
            others_are_absent |= bool(named and rest[1]) and len(rest[0].strip(_PUNCTUATION)) < 6
        elif excepted:
            fitted |= excepted
        elif not LIST_IN_PROSE.sub("", statement).strip(_PUNCTUATION):
            merely_listed |= named
    if others_are_absent and not absent:
        absent = merely_listed or set(references)
    return frozenset(absent - fitted)


def without_marks(cell: str) -> tuple[str, frozenset[str]]:
    """Take marks such as `R5 (DNP)` out of a list of designators. Return the rest, and the designators so marked."""
    marked: list[str] = []

    def unmarked(found: re.Match[str]) -> str:
        if not _says_not_fitted(found[2], "value"):
            return found[0]
        marked.extend(split_designators(found[1]))
        return found[1]

    return _BRACKETED.sub(unmarked, cell), frozenset(marked)


def heads_unfitted_rows(text: str) -> bool:
    """Return whether a heading such as `Do not fit the parts below` applies to the rows under it.

    A legend such as `DNP = do not populate` does not.
    """
    rest = pattern("heading_filler").sub("", _without_not_fitted_words(text))
    is_legend = re.search(r"\w ?(=|:| -) ?\w", text) and len(whole_words("not_fitted").findall(text)) > 1
    if has_not_fitted_words(text):
        return not is_legend and not re.search(r"[^\W_]", rest)
    return bool(pattern("not_fitted_phrase").fullmatch(rest.strip(_PUNCTUATION)))
