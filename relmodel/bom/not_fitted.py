"""Whether a row's parts are fitted."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from relmodel.bom.columns import Column
from relmodel.bom.designators import split_designators
from relmodel.bom.vocabulary import pattern
from relmodel.wording import shortened

NOT_FITTED = "not-fitted"
_SEARCHED_ROLES = ("value", "description", "footprint", "part_number", "note")
_BRACKETED = re.compile(r"([^\s,;()]{1,60}) ?\(([^()]{1,30})\)")


class Absence(NamedTuple):
    """What a row says of parts that are not fitted.

    `reason` is empty if all are fitted. `only` names the absent ones, where the row keeps others.
    """

    reason: str = ""
    only: frozenset[str] = frozenset()
    doubt: str = ""


def find_absence(columns: Iterable[Column], cells: tuple[str, ...], references: tuple[str, ...]) -> Absence:
    doubt = ""
    for column in columns:
        cell = cells[column.index]
        absent = _says_absent(column.role, cell) if cell else False
        if absent is False and len(cell) < 20 and pattern("not_fitted").fullmatch(cell):
            doubt = f"{column.heading} is '{cell}', but the parts were counted. Use --column '{column.heading}=dnp'."
        if absent is False:
            continue
        quoted = f"{column.heading} is '{shortened(cell, 40)}'"
        named = _named(cell, references) if column.role in ("note", "dnp") else frozenset()
        if absent and not named and column.role == "note" and references and pattern("mention").search(cell):
            doubt = f"{quoted}, which seems to be about other parts. The row's own were counted."
            continue
        if absent or named:
            return Absence(f"Not fitted (DNP): {quoted}.", named)
        doubt = f"{quoted}, which is neither yes nor no. The parts were counted."
    return Absence(doubt=doubt)


def without_marks(cell: str) -> tuple[str, Absence]:
    """Take marks such as `R5 (DNP)` out of a list of designators."""
    marked: list[str] = []

    def unmarked(found: re.Match[str]) -> str:
        if not _says_absent("value", found[2]):
            return found[0]
        marked.extend(split_designators(found[1]))
        return found[1]

    cell = _BRACKETED.sub(unmarked, cell) if "(" in cell else cell
    return cell, Absence("Not fitted (DNP): the designator is marked so.", frozenset(marked)) if marked else Absence()


def _named(cell: str, references: tuple[str, ...]) -> frozenset[str]:
    words = re.findall(r"[\w$]+(?:-[\w$]+)?", cell)
    return frozenset(references).intersection(name for word in words for name in split_designators(word))


@lru_cache(maxsize=4096)
def _says_absent(role: str, cell: str) -> bool | None:
    if role not in (*_SEARCHED_ROLES, "dnp", "fitted"):
        return False
    if pattern("not_fitted").search(cell):
        return True
    if role in ("value", "note", "dnp", "fitted") and pattern("not_fitted_value").search(cell):
        return True
    if role in ("value", "note", "dnp", "fitted", "footprint") and pattern("not_fitted_outside_prose").search(cell):
        return True
    word = cell.rstrip(".")
    if role == "fitted":
        return True if pattern("no").fullmatch(word) else False if pattern("yes").fullmatch(word) else None
    if role == "dnp" and not (pattern("no").fullmatch(word) or pattern("is_fitted").fullmatch(word)):
        return True if pattern("yes").fullmatch(word) else None
    return False
