"""Works out from its heading what each column of field data holds."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from relmodel.errors import RelmodelError
from relmodel.language.units import UnitError, read_quantity
from relmodel.tabular.table import Table, split_heading
from relmodel.wording import listed, suggestion

FAILURES, HOURS, LABEL, EXCLUDE = "failures", "hours", "record", "exclude"
_ROLE_PATTERNS = {
    FAILURES: re.compile(r"(observed|total|(no|number)(of)?)?(failures?|fails?|failed)(count)?"),
    HOURS: re.compile(r"(total|cumulative)?(part|unit|device|component|operating|op|test|field)?(hours|hrs)|exposure"),
    LABEL: re.compile(r"(record|entry)(no|number|id)?|no|id"),
    EXCLUDE: re.compile(r"excluded?"),
}
_SUPERSCRIPTS = str.maketrans("\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079", "0123456789")
_POWER_OF_TEN = re.compile(r"(?:10(?:\^|\*\*|(?=[\u2070-\u2079\u00b2\u00b3\u00b9]))|1e)(.)")
_NOT_PLAIN_HOURS = re.compile(
    r"(?<![a-z])(days?|weeks?|months?|years?|yrs?|min(ute)?s?|sec(ond)?s?|cycles|[km][ _]?h(ou)?rs?|per|each)(?![a-z])"
    r"|thousand|million|billion|10\S|1e[0-9]",
    re.I,
)
_POPULATION = re.compile(
    r"(^|[\W_])(quantity|qty|units|population|count|parts|devices|samples?|installed|fleet|shipped|pcs)([\W_]|$)|^n$"
)
_MULTIPLIERS = {"thousand": 1e3, "1000": 1e3, "million": 1e6, "1000000": 1e6, "billion": 1e9}


@dataclass(frozen=True, slots=True)
class DataColumn:
    """A column of field data. `name` is its role (failures, hours, record or exclude), or the name of a condition."""

    index: int
    heading: str
    name: str
    unit: str


def column_name(heading: str) -> str:
    """Return the role that a heading stands for, or else the heading as the name of a condition."""
    name = split_heading(heading)[0]
    letters = re.sub(r"[\W_]", "", name)
    return next((role for role, pattern in _ROLE_PATTERNS.items() if pattern.fullmatch(letters)), name)


def is_role(name: str) -> bool:
    return name in _ROLE_PATTERNS


def population_headings(columns: Mapping[str, DataColumn]) -> list[str]:
    """Return the headings of the columns that seem to count parts."""
    return [column.heading for name, column in columns.items() if _POPULATION.search(name)]


def read_columns(table: Table, renamed: Mapping[str, str]) -> dict[str, DataColumn]:
    """Return a table's columns by name. `renamed` maps a heading to the user's own name for it, or to `ignore`."""
    names = {index: column_name(heading) for index, heading in enumerate(table.headings) if heading}
    units = list(table.units)
    for heading, name in renamed.items():
        matches = [i for i in names if heading.casefold() == table.headings[i].casefold()]
        matches = matches or [i for i in names if split_heading(heading)[0] == split_heading(table.headings[i])[0]]
        if not matches:
            raise RelmodelError(f"{table.name}: no column is headed '{heading}'.{suggestion(heading, table.headings)}")
        names[matches[0]] = column_name(name)
        units[matches[0]] = split_heading(name)[1] or units[matches[0]]
        if column_name(name) == HOURS and not units[matches[0]] and (word := _NOT_PLAIN_HOURS.search(heading)):
            raise RelmodelError(
                f"{table.name}: '{heading}' would be read as plain hours of all the parts together, in spite of its"
                f" '{word[0]}'. Give the unit, as in --column '{heading}=hours [d]', [y], [x10^6] or [h]."
            )
    columns: dict[str, DataColumn] = {}
    for index, name in names.items():
        if name == "ignore":
            continue
        if name in columns:
            raise RelmodelError(
                f"{table.name}, row {table.header_row}: both '{columns[name].heading}' and '{table.headings[index]}'"
                f" are read as {name}. Rename one, or give --column HEADING=ignore."
            )
        columns[name] = DataColumn(index, table.headings[index], name, units[index])
    return columns


def require_columns(table: Table, columns: Mapping[str, DataColumn], *roles: str) -> None:
    """Refuse a table that has no column for one of these roles."""
    for role in roles:
        if role not in columns:
            headings = listed(f"'{heading}'" for heading in table.headings if heading)
            raise RelmodelError(
                f"{table.name}: no column holds the {role}. Its headings are {headings}."
                f" Say which it is with --column HEADING={role}."
            )


def hours_scale(table: Table, column: DataColumn) -> float:
    """Return the hours that a 1 in this column stands for, as in `hours (x10^6)` or `exposure [y]`."""
    unit = re.sub(r"^[x\u00d7*]|[ ,]|(?<=[\ds n])(h|hrs?|hours)$", "", column.unit.lower())
    if not unit:
        return 1.0
    if unit.rstrip("s") in _MULTIPLIERS:
        return _MULTIPLIERS[unit.rstrip("s")]
    if (power := _POWER_OF_TEN.fullmatch(unit)) and (digit := power[1].translate(_SUPERSCRIPTS)) in "0123456789":
        return 10.0 ** int(digit)
    try:
        return read_quantity(f"1 {'h' if unit == 'hrs' else unit}", "h")
    except UnitError:
        raise RelmodelError(
            f"{table.name}, row {table.header_row}: the unit of '{column.heading}' is not understood."
            " Write hours, hours [x10^6] or hours [y]."
        ) from None
