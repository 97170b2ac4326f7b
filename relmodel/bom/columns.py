"""What each column of a BOM is."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from relmodel.bom import vocabulary
from relmodel.errors import RelmodelError
from relmodel.tabular.table import Table, split_heading
from relmodel.wording import listed, shortened, suggestion

SINGLE_ROLES = ("reference", "quantity", "model")
TEXT_ROLES = ("value", "description", "footprint", "part_number", "manufacturer", "rating", "note")
IDENTIFYING_ROLES = TEXT_ROLES[:4]
_LIKE_A_MODEL = re.compile(r"([\w-]+/)?[a-z_]{4,}")


@dataclass(frozen=True, slots=True)
class Column:
    """One column of a BOM. `role` is a key of columns.yaml, or empty. `input` is the model input that it may be."""

    index: int
    heading: str
    role: str
    input: str


def map_columns(table: Table, chosen: Mapping[str, str], is_model: Callable[[str], bool]) -> tuple[Column, ...]:
    """Give each column its role. `chosen` is the user's own mapping, from a heading to a role or an input."""
    fixed = _chosen_columns(table, chosen)
    options = {
        index: dict(vocabulary.roles_of(heading)) for index, heading in enumerate(table.headings) if index not in fixed
    }
    for index, possible in options.items():
        if _holds_designators(table, index):
            possible.setdefault("reference", len(table.headings))
        if _holds_answers(table, index):
            options[index] = {"fitted": 0}
    described = any(role in IDENTIFYING_ROLES for role in fixed.values()) or any(
        "model" not in possible and not possible.keys().isdisjoint(IDENTIFYING_ROLES) for possible in options.values()
    )
    roles = dict(fixed)
    for role in SINGLE_ROLES:
        ranked = sorted(
            (found[role], index) for index, found in options.items() if role in found and index not in roles
        )
        # In a CAD tool's BOM, "Model" is the maker's name for the part. A misspelt model must not pass for that.
        if role == "model" and described:
            ranked = [each for each in ranked if _names_models(_cells(table, each[1]), is_model)]
        if ranked and role not in roles.values():
            roles[ranked[0][1]] = role
    for index, possible in options.items():
        spare = "ignore" if possible else ""
        roles.setdefault(index, next((role for role in possible if role not in SINGLE_ROLES), spare))
    _check(table, roles)
    parts_list = "model" in roles.values()
    return tuple(
        _column(index, heading, roles[index], parts_list and index not in fixed)
        for index, heading in enumerate(table.headings)
    )


def _column(index: int, heading: str, role: str, may_be_input: bool) -> Column:
    if role and role not in vocabulary.roles():
        return Column(index, heading, "", role)
    is_input = not role or (may_be_input and role not in (*SINGLE_ROLES, "dnp", "fitted"))
    return Column(index, heading, role, split_heading(heading)[0] if is_input else "")


def _cells(table: Table, index: int) -> list[str]:
    return list(dict.fromkeys(row.cells[index] for row in table.rows if row.cells[index]))[:500]


def _names_models(cells: list[str], is_model: Callable[[str], bool]) -> bool:
    return any(map(is_model, cells)) or (bool(cells) and all(map(_LIKE_A_MODEL.fullmatch, cells)))


def _holds_designators(table: Table, index: int) -> bool:
    if not vocabulary.pattern("possible_reference").fullmatch(vocabulary.heading_key(table.headings[index])):
        return False
    cells = _cells(table, index)
    return 2 * sum(bool(vocabulary.pattern("designator").match(cell)) for cell in cells) > len(cells)


def _holds_answers(table: Table, index: int) -> bool:
    if not vocabulary.pattern("possible_fitted").fullmatch(vocabulary.heading_key(table.headings[index])):
        return False
    yes, no, absent = map(vocabulary.pattern, ("yes", "no", "not_fitted"))
    return all(yes.fullmatch(cell) or no.fullmatch(cell) or absent.search(cell) for cell in _cells(table, index))


def _chosen_columns(table: Table, chosen: Mapping[str, str]) -> dict[int, str]:
    fixed: dict[int, str] = {}
    for heading, role in chosen.items():
        indexes = [index for index, own in enumerate(table.headings) if own.casefold() == heading.strip().casefold()]
        if not indexes:
            raise RelmodelError(
                f"{table.name}: it has no column '{heading}'.{suggestion(heading, table.headings)} {_found(table)}"
            )
        fixed |= dict.fromkeys(indexes, role)
    return fixed


def _check(table: Table, roles: dict[int, str]) -> None:
    for role in SINGLE_ROLES:
        if len(headings := [table.headings[index] for index in roles if roles[index] == role]) > 1:
            raise RelmodelError(f"{table.name}: only one column can be the {role}, not {listed(headings)}.")
    if {"model", *IDENTIFYING_ROLES}.isdisjoint(roles.values()):
        raise RelmodelError(
            f"{table.name}: no column says what the parts are. {_found(table)} Name one with "
            f"--column 'HEADING=ROLE', where the role is {listed(['model', *IDENTIFYING_ROLES], 'or')}."
        )


def _found(table: Table) -> str:
    headings = [f"'{shortened(heading, 30)}'" for heading in table.headings if heading]
    return f"Row {table.header_row} was taken as the header: {listed(headings, most=20)}."
