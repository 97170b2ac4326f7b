"""Reads life data: a row for each unit, or for several alike, with its age and whether it had failed by then."""

import re
from collections.abc import Mapping

import numpy as np

from relmodel.errors import RelmodelError
from relmodel.fit.life.lives import Lives
from relmodel.fit.records import headings
from relmodel.fit.records.dataset import Record, Records
from relmodel.fit.records.headings import FAILURES, HOURS, DataColumn
from relmodel.fit.records.reading import DataFile, UnreadableRow, collect_records, open_table, read_count, read_hours
from relmodel.problems import Problem
from relmodel.tabular.grid import Row
from relmodel.tabular.table import Table
from relmodel.wording import listed, shortened

_AGE = re.compile(r"age|life(time)?|time|ttf|(time|hours)(to|at)failure|failuretime")
_QUANTITY = re.compile(r"quantity|qty|count|units|n|number(ofunits|instate)")
_STATUS = re.compile(r"status|state|outcome|result|fs|fors")
_SAYS_FAILED = re.compile(f"{FAILURES}|event")
_SAYS_SUSPENDED = re.compile(r"suspended|suspension|(right)?censored|survived")
_SUMMED_HOURS = re.compile(r"(part|total)[\W_]*h|exposure", re.I)
_HAS_FAILED = dict.fromkeys(("f", "fail", "failed", "failure"), True) | dict.fromkeys(
    ("s", "suspended", "suspension", "c", "censored", "survived", "running", "working", "did not fail"), False
)
_TRUTHS = dict.fromkeys(("yes", "y", "true", "1"), True) | dict.fromkeys(("no", "n", "false", "0"), False)
_FORM = (
    "Each row needs one unit's age in hours, a `status` of failed or suspended, and a `quantity` if it is for several."
)


def read_lives(source: DataFile) -> tuple[Records, Lives]:
    """Read a file of life data. Each record has the failures and the part hours of its row's units together."""
    table, content, columns = open_table(source, lambda name: _matches(name, _AGE, _STATUS))
    age = _age_column(table, columns)
    status = _only_column(table, columns, _STATUS, _SAYS_FAILED, _SAYS_SUSPENDED)
    quantity = _only_column(table, columns, _QUANTITY)
    scale = headings.hours_scale(table, age)
    ages_and_counts: dict[int, tuple[float, int]] = {}

    def read_row(row: Row) -> tuple[int, float]:
        hours, count = read_hours(table, row, age, scale), read_count(table, row, quantity) if quantity else 1
        if not count:
            raise UnreadableRow("its quantity is 0. Take the row out.")
        ages_and_counts[row.number] = hours, count
        return count if status is None or _has_failed(row, status) else 0, hours * count

    # Rows of totals are not looked for by their sums: one age may well be the sum of others.
    records = collect_records(source, table, content, columns, read_row, has_sums=False)
    if status is None:
        fact = f"{table.name}: no column says which units failed, so all are taken as failed."
        records = records.with_warnings(
            [Problem("all-taken-as-failed", fact, "Name one with --column HEADING=status.")]
        )
    if quantity is None and (others := headings.population_headings(columns)):
        fact = f"{table.name}: each row is taken as one unit, in spite of '{others[0]}'."
        records = records.with_warnings([Problem("one-unit-a-row", fact, "Use it with --column HEADING=quantity.")])
    return records, _lives(records.used, ages_and_counts)


def _lives(used: tuple[Record, ...], ages_and_counts: Mapping[int, tuple[float, int]]) -> Lives:
    ages, counts = np.array([ages_and_counts[each.row.number] for each in used], float).T
    return Lives.of(ages, np.array([bool(each.failures) for each in used]), counts)


def _matches(name: str, *patterns: re.Pattern[str]) -> bool:
    return any(pattern.fullmatch(re.sub(r"[\W_]", "", name)) for pattern in patterns)


def _only_column(table: Table, columns: Mapping[str, DataColumn], *patterns: re.Pattern[str]) -> DataColumn | None:
    """Return the column whose name matches, if any. Refuse two."""
    found = [column for name, column in columns.items() if _matches(name, *patterns)]
    if len(found) > 1:
        names = listed(f"'{each.heading}'" for each in found)
        raise RelmodelError(f"{table.name}: {names} say the same thing. Drop one with --column HEADING=ignore.")
    return found[0] if found else None


def _age_column(table: Table, columns: Mapping[str, DataColumn]) -> DataColumn:
    """Return the column of hours, or else a column of ages whose heading gives their unit."""
    if HOURS in columns and _SUMMED_HOURS.search(columns[HOURS].heading) and FAILURES in columns:
        raise RelmodelError(
            f"{table.name}: '{columns[HOURS].heading}' is a sum over parts, which does not say when each failed."
            f" {_FORM} For such sums, use: relmodel fit rates"
        )
    age = columns.get(HOURS) or _only_column(table, columns, _AGE)
    if age is None or not (age.unit or "hours" in age.name):
        headings.require_columns(table, columns, HOURS)
    assert age
    return age


def _has_failed(row: Row, status: DataColumn) -> bool:
    word = row.cells[status.index].casefold()
    if word in _HAS_FAILED:
        return _HAS_FAILED[word]
    # Under a heading such as "status", 1 means failed to some programs and suspended to others.
    if word in _TRUTHS and not _matches(status.name, _STATUS):
        return _TRUTHS[word] == _matches(status.name, _SAYS_FAILED)
    if word in _TRUTHS:
        advice = f"Say what it stands for with --column '{status.heading}=failed' or '{status.heading}=suspended'."
    else:
        advice = _FORM
    raise UnreadableRow(
        f"{status.heading} = '{shortened(row.cells[status.index])}' is neither failed nor suspended. {advice}"
    )
