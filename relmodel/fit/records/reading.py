"""From a file to records. A count or a time that cannot be read stops the run, since dropping it would bias a rate."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from relmodel.errors import RelmodelError
from relmodel.fit.records import headings
from relmodel.fit.records.headings import EXCLUDE, FAILURES, HOURS, LABEL, Column
from relmodel.fit.records.records import LeftOut, Record, Records, comparable, refusal
from relmodel.fit.records.totals import TOTALS, doubtful_total, totals
from relmodel.language.units import UnitError, read_quantity
from relmodel.tabular.grid import Row
from relmodel.tabular.numbers import AmbiguousNumber, plain_number
from relmodel.tabular.table import Table, read_file, read_table
from relmodel.wording import shortened

_TOTAL = re.compile(r"(grand |sub-? ?)?(totals?|sum)\W*", re.I)
_NO = ("", "-", "no", "n", "false", "0", "0.0")
_POPULATION = re.compile(
    r"(^|[\W_])(quantity|qty|units|population|count|parts|devices|samples?|installed|fleet|shipped|pcs)([\W_]|$)|^n$"
)
_THOUSANDS = re.compile(r"([1-9][0-9]{0,2})\.([0-9]{3})")
_FILTER = re.compile(r"(.+?)(!?=)(.*)", re.S)
# Far beyond any real record, and small enough that no sum or ratio overflows.
_LEAST, _MOST = 1e-9, 1e18


@dataclass(frozen=True)
class Source:
    """A file of records, and the user's word on how to read it."""

    path: Path
    sheet: str = ""
    encoding: str = ""
    renamed: Mapping[str, str] = field(default_factory=dict)
    where: Sequence[str] = ()


class _Unreadable(Exception):
    pass


def read_records(source: Source, *, unfilled: bool = False, instead: str = "") -> Records:
    """With `unfilled`, a row may lack both failures and hours. A column named `instead` may stand in for both."""
    name = str(source.path)
    content = read_file(source.path)
    known = {heading.casefold() for heading in source.renamed}

    def is_heading(cell: str) -> bool:
        found = headings.name_of(cell)
        return cell.casefold() in known or headings.is_role(found) or found == (instead or None)

    table = read_table(content, name, is_heading, sheet=source.sheet, encoding=source.encoding)
    columns = headings.read_columns(table, source.renamed)
    counts = FAILURES in columns or instead not in columns
    if counts:
        headings.require_columns(table, columns, FAILURES, HOURS)
        if columns[FAILURES].unit.lower() not in ("", "n", "r", "count", "#", "pcs", "qty"):
            raise RelmodelError(
                f"{name}: the unit of '{columns[FAILURES].heading}' is not understood. It must be a count."
            )
    scale = headings.hours_scale(table, columns[HOURS]) if counts else 1.0
    used, left_out, faults = [], [], []
    for row in table.rows:
        label = (row.cells[columns[LABEL].index] if LABEL in columns else "") or f"row {row.number}"
        try:
            if reason := _reason_to_skip(table, row, columns, unfilled):
                left_out.append(LeftOut(row.number, label, reason))
            elif counts:
                failures, hours = _failures(table, row, columns[FAILURES]), _hours(table, row, columns[HOURS], scale)
                used.append(Record(row, label, failures, hours))
            else:
                used.append(Record(row, label, 0, 0.0))
        except _Unreadable as cause:
            faults.append(f"{name}, row {row.number}: {cause}")
    if faults:
        raise refusal(faults)
    warnings = (*table.warnings, *_population_warning(table, columns))
    records = Records(table, content, columns, tuple(used), tuple(left_out), warnings, tuple(source.where))
    sums = totals(records) if counts else {}
    return records.warned(doubtful_total(records, sums)).without(_filtered(records, source.where) | sums)


def _reason_to_skip(table: Table, row: Row, columns: Mapping[str, Column], unfilled: bool) -> str:
    if row.problem:
        raise _Unreadable(row.problem)
    if row.cells == table.headings:
        return "the header again"
    if _TOTAL.fullmatch(next((cell for cell in row.cells if cell), "")):
        return TOTALS
    if EXCLUDE in columns and (mark := row.cells[columns[EXCLUDE].index]).casefold() not in _NO:
        return f"excluded: {mark}"
    if unfilled and not (row.cells[columns[FAILURES].index] or row.cells[columns[HOURS].index]):
        return "not filled in"
    return ""


def _plain(table: Table, row: Row, column: Column, may_have_decimals: bool = False) -> str:
    if not row.cells[column.index]:
        raise _Unreadable(f"'{column.heading}' is empty. Fill it in, or take the row out.")
    if not (may_have_decimals or table.decimal_mark) and (parts := _THOUSANDS.fullmatch(row.cells[column.index])):
        readings = f"{parts[1]}{parts[2]} or {float(parts[0]):g}"
        raise _Unreadable(f"{column.heading}: '{parts[0]}' could be {readings}. Write it without a thousands mark.")
    try:
        return plain_number(row.cells[column.index], table.decimal_mark)
    except AmbiguousNumber as error:
        raise _Unreadable(f"{column.heading}: {error}") from None


def _failures(table: Table, row: Row, column: Column) -> int:
    text = _plain(table, row, column)
    if not re.fullmatch(r"\+?[0-9]{1,15}(\.0*)?", text):
        raise _Unreadable(
            f"{column.heading} = '{shortened(text)}' is not a count. It must be a whole number, 0 or more."
        )
    return int(float(text))


def _hours(table: Table, row: Row, column: Column, scale: float) -> float:
    text = _plain(table, row, column, may_have_decimals=scale != 1 or bool(table.sheet))
    try:
        hours = read_quantity(text, "h" if scale == 1 else "") * scale
    except UnitError as error:
        raise _Unreadable(f"{column.heading} = '{shortened(text)}' {error}.") from None
    if not _LEAST < hours < _MOST:
        cause = "is too large" if hours > 1 else "must be above zero"
        raise _Unreadable(f"{column.heading} = '{shortened(text)}' {cause}.")
    return hours


def _population_warning(table: Table, columns: Mapping[str, Column]) -> list[str]:
    if HOURS not in columns or re.search("part|unit|device|component|total|cumul", columns[HOURS].heading, re.I):
        return []
    return [
        f"{table.name}: '{columns[HOURS].heading}' is taken as the hours of all the parts together, and is not"
        f" multiplied by '{columns[name].heading}'. Head it 'part hours' to say that this is so."
        for name in columns
        if _POPULATION.search(name)
    ][:1]


def _filtered(records: Records, filters: Sequence[str]) -> dict[Record, str]:
    reasons: dict[Record, str] = {}
    for text in filters:
        if not (parts := _FILTER.fullmatch(text)):
            raise RelmodelError(f"--where {shortened(text)}: write it as COLUMN=VALUE or COLUMN!=VALUE.")
        if parts[1].endswith(("<", ">")):
            raise RelmodelError(
                f"--where {shortened(text)}: it takes only = and !=. Mark the others in an 'exclude' column."
            )
        column, wanted = records.column(parts[1]), {comparable(each.strip()): each for each in parts[3].split(",")}
        present = {comparable(row.cells[column.index]) for row in records.table.rows}
        if absent := [value for key, value in wanted.items() if key not in present]:
            raise RelmodelError(f"{records.table.name}: no record has {column.name} '{shortened(absent[0])}'.")
        for record in records.used:
            if (comparable(records.text(record, column)) in wanted) != (parts[2] == "="):
                reasons.setdefault(record, f"not chosen by --where {text}")
    return reasons
