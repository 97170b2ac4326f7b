"""Reads a file of records. An unreadable count or time stops the run, since dropping its row would bias a rate."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from relmodel.errors import RelmodelError
from relmodel.fit.records import headings
from relmodel.fit.records.dataset import LeftOutRow, Record, Records, combined_error, comparison_key
from relmodel.fit.records.headings import EXCLUDE, FAILURES, HOURS, LABEL, DataColumn
from relmodel.fit.records.totals import TOTALS_REASON, find_totals, unlabelled_total_warnings
from relmodel.language.units import UnitError, read_quantity
from relmodel.problems import Problem
from relmodel.tabular.grid import Row
from relmodel.tabular.numbers import AmbiguousNumber, plain_number
from relmodel.tabular.table import Table, read_file, read_table
from relmodel.wording import shortened

_TOTAL = re.compile(r"(grand |sub-? ?)?(totals?|sum)\W*", re.I)
_NOT_EXCLUDED = ("", "-", "no", "n", "false", "0", "0.0")
_THOUSANDS = re.compile(r"([1-9][0-9]{0,2})\.([0-9]{3})")
_FILTER = re.compile(r"(.+?)(!?=)(.*)", re.S)
# Far beyond any real record, and small enough that no sum or ratio overflows.
_MIN_HOURS, _MAX_HOURS = 1e-9, 1e18


@dataclass(frozen=True)
class DataFile:
    """A file of records, with the user's options on how to read and filter it."""

    path: Path
    sheet: str = ""
    encoding: str = ""
    renamed: Mapping[str, str] = field(default_factory=dict)
    where: Sequence[str] = ()


class UnreadableRow(Exception):
    """A row that cannot be read. The message has the cause, and the caller adds the place."""


def read_records(source: DataFile, *, allow_unfilled: bool = False, alternative_column: str = "") -> Records:
    """Read a file's records, leaving out totals and the rows that are excluded or filtered out.

    With `allow_unfilled`, a row that lacks both failures and hours is left out too. A file that has
    `alternative_column` needs no columns of failures and hours.
    """
    table, content, columns = open_table(source, lambda name: bool(name) and name == alternative_column)
    if FAILURES not in columns and alternative_column in columns:
        return collect_records(source, table, content, columns, lambda row: (0, 0.0), has_sums=False)
    headings.require_columns(table, columns, FAILURES, HOURS)
    if columns[FAILURES].unit.lower() not in ("", "n", "r", "count", "#", "pcs", "qty"):
        raise RelmodelError(
            f"{table.name}: the unit of '{columns[FAILURES].heading}' is not understood. It must be a count."
        )
    scale = headings.hours_scale(table, columns[HOURS])

    def read_row(row: Row) -> tuple[int, float] | None:
        if allow_unfilled and not (row.cells[columns[FAILURES].index] or row.cells[columns[HOURS].index]):
            return None
        return read_count(table, row, columns[FAILURES]), read_hours(table, row, columns[HOURS], scale)

    return collect_records(source, table, content, columns, read_row, has_sums=True)


def open_table(source: DataFile, is_known: Callable[[str], bool]) -> tuple[Table, bytes, dict[str, DataColumn]]:
    """Return a file's table, bytes and columns. `is_known` says which names, beside the roles, mark the header."""
    content, renamed_headings = read_file(source.path), {heading.casefold() for heading in source.renamed}

    def is_heading(cell: str) -> bool:
        name = headings.column_name(cell)
        return cell.casefold() in renamed_headings or headings.is_role(name) or is_known(name)

    table = read_table(content, str(source.path), is_heading, sheet=source.sheet, encoding=source.encoding)
    return table, content, headings.read_columns(table, source.renamed)


def collect_records(
    source: DataFile,
    table: Table,
    content: bytes,
    columns: Mapping[str, DataColumn],
    read_row: Callable[[Row], tuple[int, float] | None],
    *,
    has_sums: bool,
) -> Records:
    """Make a record of each row. `read_row` gives its failures and part hours, or None if it is not filled in.

    `has_sums` says that the cells are failures and part hours, so that a row of totals can be told by its sums.
    """
    used, left_out, errors = [], [], []
    for row in table.rows:
        label = (row.cells[columns[LABEL].index] if LABEL in columns else "") or f"row {row.number}"
        try:
            if reason := _reason_to_skip(table, row, columns):
                left_out.append(LeftOutRow(row.number, label, reason))
            elif counts := read_row(row):
                used.append(Record(row, label, *counts))
            else:
                left_out.append(LeftOutRow(row.number, label, Problem("unfilled-record", "not filled in")))
        except UnreadableRow as cause:
            errors.append(f"{table.name}, row {row.number}: {cause}")
    if errors:
        raise combined_error(errors)
    records = Records(table, content, columns, tuple(used), tuple(left_out), tuple(table.warnings), tuple(source.where))
    totals = find_totals(records) if has_sums else {}
    if has_sums:
        records = records.with_warnings(
            [*_population_warning(table, columns), *unlabelled_total_warnings(records, totals)]
        )
    return records.without(_rejected_by_filters(records, source.where) | totals)


def _reason_to_skip(table: Table, row: Row, columns: Mapping[str, DataColumn]) -> Problem | None:
    """Return why a row is not a record, or None if it is one."""
    if row.problem:
        raise UnreadableRow(row.problem)
    if row.cells == table.headings:
        return Problem("repeated-header", "the header again")
    if _TOTAL.fullmatch(next((cell for cell in row.cells if cell), "")):
        return TOTALS_REASON
    if EXCLUDE in columns:
        _refuse_error_cell(row, columns[EXCLUDE])
    if EXCLUDE in columns and (mark := row.cells[columns[EXCLUDE].index]).casefold() not in _NOT_EXCLUDED:
        return Problem("excluded-record", f"excluded: {mark}")
    return None


def _refuse_error_cell(row: Row, column: DataColumn) -> None:
    if column.index in row.errors:
        raise UnreadableRow(f"{column.heading} is the spreadsheet error {row.cells[column.index]}. Repair its formula.")


def _number_text(table: Table, row: Row, column: DataColumn, may_have_decimals: bool = False) -> str:
    """Return a cell's number with a decimal point, and refuse one that is missing or ambiguous."""
    _refuse_error_cell(row, column)
    if column.index in row.merged:
        raise UnreadableRow(f"'{column.heading}' is merged with the row above. Give each row its own number.")
    if not row.cells[column.index]:
        raise UnreadableRow(f"'{column.heading}' is empty. Fill it in, or take the row out.")
    if not (may_have_decimals or table.decimal_mark) and (parts := _THOUSANDS.fullmatch(row.cells[column.index])):
        readings = f"{parts[1]}{parts[2]} or {float(parts[0]):g}"
        raise UnreadableRow(f"{column.heading}: '{parts[0]}' could be {readings}. Write it without a thousands mark.")
    try:
        return plain_number(row.cells[column.index], table.decimal_mark)
    except AmbiguousNumber as error:
        raise UnreadableRow(f"{column.heading}: {error}") from None


def read_count(table: Table, row: Row, column: DataColumn) -> int:
    text = _number_text(table, row, column)
    if not re.fullmatch(r"\+?[0-9]{1,15}(\.0*)?", text):
        raise UnreadableRow(
            f"{column.heading} = '{shortened(text)}' is not a count. It must be a whole number, 0 or more."
        )
    return int(float(text))


def read_hours(table: Table, row: Row, column: DataColumn, scale: float) -> float:
    text = _number_text(table, row, column, may_have_decimals=scale != 1 or bool(table.sheet))
    try:
        hours = read_quantity(text, "h" if scale == 1 else "") * scale
    except UnitError as error:
        raise UnreadableRow(f"{column.heading} = '{shortened(text)}' {error}.") from None
    if not _MIN_HOURS < hours < _MAX_HOURS:
        cause = "is too large" if hours > 1 else "must be above zero"
        raise UnreadableRow(f"{column.heading} = '{shortened(text)}' {cause}.")
    return hours


def _population_warning(table: Table, columns: Mapping[str, DataColumn]) -> list[Problem]:
    """Warn if a column counts parts, and the heading of the hours does not say that they cover all the parts."""
    if re.search("part|unit|device|component|total|cumul", columns[HOURS].heading, re.I):
        return []
    return [
        Problem(
            "hours-not-multiplied",
            f"{table.name}: '{columns[HOURS].heading}' is taken as the hours of all the parts together, and is not"
            f" multiplied by '{heading}'.",
            "Head it 'part hours' to say that this is so.",
        )
        for heading in headings.population_headings(columns)[:1]
    ]


def _rejected_by_filters(records: Records, filters: Sequence[str]) -> dict[Record, Problem]:
    """Return the records that the `--where` filters reject, each with the reason."""
    reasons: dict[Record, Problem] = {}
    for text in filters:
        if not (parts := _FILTER.fullmatch(text)):
            raise RelmodelError(f"--where {shortened(text)}: write it as COLUMN=VALUE or COLUMN!=VALUE.")
        if parts[1].endswith(("<", ">")):
            raise RelmodelError(
                f"--where {shortened(text)}: it takes only = and !=. Mark the others in an 'exclude' column."
            )
        column, wanted = records.column(parts[1]), {comparison_key(each.strip()): each for each in parts[3].split(",")}
        present = {comparison_key(row.cells[column.index]) for row in records.table.rows}
        if absent := [value for key, value in wanted.items() if key not in present]:
            raise RelmodelError(f"{records.table.name}: no record has {column.name} '{shortened(absent[0])}'.")
        for record in records.used:
            if (comparison_key(records.text(record, column)) in wanted) != (parts[2] == "="):
                reasons.setdefault(record, Problem("filtered-record", f"not chosen by --where {text}"))
    return reasons
