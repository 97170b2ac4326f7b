"""Gives each column of a BOM its role, from the user's mapping, its heading or its cells."""

import re
from collections.abc import Callable, Mapping

from relmodel.bom import vocabulary
from relmodel.bom.column_contents import guess_roles, holds_designators, holds_yes_or_no, sample
from relmodel.bom.columns import IDENTIFYING_ROLES, SINGLE_ROLES, Column, ColumnMap
from relmodel.bom.levels import is_outline
from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.tabular.table import Table, split_heading
from relmodel.wording import listed, shortened, suggestion

_LIKE_A_MODEL = re.compile(r"([\w-]+/)?[a-z_]{4,}")
_LAST_RANK = 1000


def map_columns(
    table: Table, chosen: Mapping[str, str], is_model: Callable[[str], bool], is_input: Callable[[str], bool]
) -> ColumnMap:
    """Give each column its role. `chosen` is the user's own mapping, from a heading to a role or an input."""
    fixed = _chosen_roles(table, chosen)
    roles = _roles_by_heading(table, fixed, is_model)
    is_parts_list = "model" in roles.values()
    roles |= _further_level_columns(table, roles, fixed)

    def may_guess(index: int) -> bool:
        return not table.header_row or not is_input(split_heading(table.headings[index])[0])

    guessed: dict[int, str] = {}
    if not is_parts_list:
        guessed = guess_roles(table, roles, may_guess)
    roles |= guessed
    _check(table, roles)
    columns = tuple(
        _column(index, heading, roles[index], may_be_input=is_parts_list and index not in fixed)
        for index, heading in enumerate(table.headings)
    )
    return ColumnMap(columns, (_guess_warning(table, guessed),) if guessed else ())


def _chosen_roles(table: Table, chosen: Mapping[str, str]) -> dict[int, str]:
    fixed: dict[int, str] = {}
    for heading, role in chosen.items():
        indexes = [index for index, own in enumerate(table.headings) if own.casefold() == heading.strip().casefold()]
        if not indexes:
            fact = f"{table.name}: it has no column '{heading}'.{suggestion(heading, table.headings)}"
            raise RelmodelError(Problem("unknown-column", f"{fact} {_describe_header(table)}"))
        fixed |= dict.fromkeys(indexes, role)
    return fixed


def _roles_by_heading(table: Table, fixed: dict[int, str], is_model: Callable[[str], bool]) -> dict[int, str]:
    """Return the role of every column, which is "" if its heading is unknown."""
    options = {index: _possible_roles(table, index) for index in range(len(table.headings)) if index not in fixed}
    described = any(role in IDENTIFYING_ROLES for role in fixed.values()) or any(
        "model" not in possible and not possible.keys().isdisjoint(IDENTIFYING_ROLES) for possible in options.values()
    )
    roles = dict(fixed)
    for role in SINGLE_ROLES:
        ranks = {
            index: possible[role] for index, possible in options.items() if role in possible and index not in roles
        }
        candidates = sorted(ranks, key=ranks.__getitem__)
        # In a CAD tool's BOM, "Model" is the maker's name for the part. A misspelt model must not pass for that.
        if role == "model" and described:
            candidates = [index for index in candidates if _names_models(sample(table, index), is_model)]
        # "Reference" is a part number in some languages, beside another column for the designators.
        if role == "reference" and len(candidates) > 1:
            candidates.sort(key=lambda index: not holds_designators(table, index))
        if candidates and role not in roles.values():
            roles[candidates[0]] = role
    for index, possible in options.items():
        spare = "ignore" if possible else ""
        roles.setdefault(index, next((role for role in possible if role not in SINGLE_ROLES), spare))
    return dict(sorted(roles.items()))


def _possible_roles(table: Table, index: int) -> dict[str, int]:
    """Return the roles that a column's heading and cells allow, each with its rank."""
    heading = table.headings[index]
    if vocabulary.heading_is("possible_fitted", heading) and holds_yes_or_no(table, index):
        return {"fitted": 0}
    possible = dict(vocabulary.roles_of(heading))
    if vocabulary.heading_is("possible_reference", heading) and holds_designators(table, index):
        possible.setdefault("reference", _LAST_RANK)
    return possible


def _names_models(cells: list[str], is_model: Callable[[str], bool]) -> bool:
    return any(map(is_model, dict.fromkeys(cells))) or (bool(cells) and all(map(_LIKE_A_MODEL.fullmatch, cells)))


def _further_level_columns(table: Table, roles: dict[int, str], fixed: dict[int, str]) -> dict[int, str]:
    """Find the unheaded columns over which a level's heading spreads, or else item numbers such as 1, 1.1, 1.2."""
    found: dict[int, str] = {}
    for index, heading in enumerate(table.headings):
        follows_level = roles.get(index - 1) == "level" or index - 1 in found
        if follows_level and (not heading or heading.isdigit()) and all(len(cell) < 4 for cell in sample(table, index)):
            found[index] = "level"
    if "level" not in roles.values():
        for index, heading in enumerate(table.headings):
            may_be = (
                index not in fixed
                and roles[index] in ("", "ignore")
                and vocabulary.heading_is("possible_level", heading)
            )
            if may_be and is_outline([row.cells[index] for row in table.rows]):
                return {index: "level"}
    return found


def _column(index: int, heading: str, role: str, *, may_be_input: bool) -> Column:
    if role and role not in vocabulary.roles():
        return Column(index, heading, "", role)
    is_input = not role or (may_be_input and role not in (*SINGLE_ROLES, "dnp", "fitted"))
    return Column(index, heading, role, split_heading(heading)[0] if is_input else "")


def _guess_warning(table: Table, guessed: dict[int, str]) -> Problem:
    columns = (
        f"'{shortened(table.headings[index], 30) or f'column {index + 1}'}' as the {role.replace('_', ' ')}"
        for index, role in guessed.items()
    )
    cause = "some headings are not known" if table.header_row else "it has no header"
    fact = f"{table.name}: {cause}, so these columns were told from their cells: {listed(columns)}."
    return Problem("guessed-column", fact, "Confirm or change each with --column 'HEADING=ROLE'.")


def _check(table: Table, roles: dict[int, str]) -> None:
    for role in SINGLE_ROLES:
        if len(headings := [table.headings[index] for index in roles if roles[index] == role]) > 1:
            fact = f"{table.name}: only one column can be the {role}, not {listed(headings)}."
            raise RelmodelError(Problem("repeated-role", fact))
    if {"model", *IDENTIFYING_ROLES}.isdisjoint(roles.values()):
        fact = f"{table.name}: no column says what the parts are. {_describe_header(table)}"
        advice = (
            f"Name one with --column 'HEADING=ROLE', where the role is {listed(['model', *IDENTIFYING_ROLES], 'or')}."
        )
        raise RelmodelError(Problem("no-part-column", fact, advice))


def _describe_header(table: Table) -> str:
    headings = listed([f"'{shortened(heading, 30)}'" for heading in table.headings if heading], most=20)
    if not table.header_row:
        return f"It has no header, so its columns are called {headings}."
    return f"Row {table.header_row} was taken as the header: {headings}."
