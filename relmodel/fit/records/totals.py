"""Finds rows that only add up others. Counted as records, they would make the confidence limits too narrow."""

import math
import re
from collections.abc import Collection, Sequence

from relmodel.fit.records.dataset import Record, Records
from relmodel.problems import Problem

TOTALS_REASON = Problem("line-of-totals", "a line of totals")
_LABEL = re.compile(r"\b((sub)?totals?|sum|all|overall|combined)\b", re.I)
_ROUNDING = 1e-3


def find_totals(records: Records) -> dict[Record, Problem]:
    """Return the rows of totals, each with the reason for leaving it out.

    A row is one if it is labelled so and sums the rows next to it, or if it comes last and holds nothing but sums.
    """
    found, others = {}, list[Record]()
    for record in records.used:
        if _is_labelled_as_total(record) and _is_subtotal(record, others):
            found[record] = TOTALS_REASON
        else:
            others.append(record)
    if len(others) >= 3:
        *rest, last = others
        only_sums = sum(map(bool, last.row.cells)) == 2 and all(sum(map(bool, each.row.cells)) > 2 for each in rest)
        # Rows that are excluded may be in its sums too.
        if only_sums and last.failures >= _failures(rest) and last.hours >= _hours(rest) * (1 - _ROUNDING):
            found[last] = TOTALS_REASON
        elif _is_labelled_as_total(others[0]) and _is_sum(others[0], others[1:]):
            found[others[0]] = TOTALS_REASON
    return found


def unlabelled_total_warnings(records: Records, totals: Collection[Record]) -> list[Problem]:
    """Warn of a first or last row that is the sum of all the others, but is not labelled as a total."""
    rest = [record for record in records.used if record not in totals]
    ends = [(rest[-1], rest[:-1]), (rest[0], rest[1:])] if len(rest) >= 3 else []
    return [
        Problem(
            "possible-total",
            f"{records.table.name}, row {record.row.number}: it is the sum of the other rows,"
            " and is counted as a record.",
            "If it is a line of totals, take it out.",
        )
        for record, others in ends
        if _is_sum(record, others)
    ]


def _is_labelled_as_total(record: Record) -> bool:
    return any(map(_LABEL.search, record.row.cells))


def _failures(records: Sequence[Record]) -> int:
    return sum(each.failures for each in records)


def _hours(records: Sequence[Record]) -> float:
    return math.fsum(each.hours for each in records)


def _is_sum(record: Record, others: Sequence[Record]) -> bool:
    return record.failures == _failures(others) and math.isclose(record.hours, _hours(others), rel_tol=_ROUNDING)


def _is_subtotal(record: Record, before: Sequence[Record]) -> bool:
    """Return whether a record is the sum of the rows just above it.

    It must sum two rows or more unless it is called a total, since `all` may be a condition and two records may be
    alike.
    """
    fewest = 1 if any(re.fullmatch(r"(sub-? ?)?total\W*", cell, re.I) for cell in record.row.cells) else 2
    failures, hours = 0, 0.0
    for count, each in enumerate(reversed(before), 1):
        failures, hours = failures + each.failures, hours + each.hours
        if count >= fewest and failures == record.failures and math.isclose(hours, record.hours, rel_tol=_ROUNDING):
            return True
        if hours > record.hours * (1 + _ROUNDING):
            break
    return False
