"""Rows that only add up others. Counted as records, they would make the limits too narrow."""

import math
import re
from collections.abc import Collection, Sequence

from relmodel.fit.records.records import Record, Records

TOTALS = "a line of totals"
_LABEL = re.compile(r"\b((sub)?totals?|sum|all|overall|combined)\b", re.I)
_ROUNDING = 1e-3


def totals(records: Records) -> dict[Record, str]:
    """Those that say so and are the sum of the rows next to them, and a last row that holds nothing but sums."""
    found, others = {}, list[Record]()
    for record in records.used:
        if _is_labelled(record) and _sums_the_last(record, others):
            found[record] = TOTALS
        else:
            others.append(record)
    if len(others) >= 3:
        *rest, last = others
        bare = sum(map(bool, last.row.cells)) == 2 and all(sum(map(bool, each.row.cells)) > 2 for each in rest)
        # Rows that are excluded may be in its sums too.
        if bare and last.failures >= _failures(rest) and last.hours >= _hours(rest) * (1 - _ROUNDING):
            found[last] = TOTALS
        elif _is_labelled(others[0]) and _is_sum(others[0], others[1:]):
            found[others[0]] = TOTALS
    return found


def doubtful_total(records: Records, known: Collection[Record]) -> list[str]:
    """Of a first or last row that is the sum of all the others, but does not say so."""
    rest = [record for record in records.used if record not in known]
    ends = [(rest[-1], rest[:-1]), (rest[0], rest[1:])] if len(rest) >= 3 else []
    return [
        f"{records.table.name}, row {record.row.number}: it is the sum of the other rows, and is counted as a record."
        " If it is a line of totals, take it out."
        for record, others in ends
        if _is_sum(record, others)
    ]


def _is_labelled(record: Record) -> bool:
    return any(map(_LABEL.search, record.row.cells))


def _failures(records: Sequence[Record]) -> int:
    return sum(each.failures for each in records)


def _hours(records: Sequence[Record]) -> float:
    return math.fsum(each.hours for each in records)


def _is_sum(record: Record, others: Sequence[Record]) -> bool:
    return record.failures == _failures(others) and math.isclose(record.hours, _hours(others), rel_tol=_ROUNDING)


def _sums_the_last(record: Record, before: Sequence[Record]) -> bool:
    """Of two rows or more, unless it is called a total: `all` may be a condition, and two records may be alike."""
    fewest = 1 if any(re.fullmatch(r"(sub-? ?)?total\W*", cell, re.I) for cell in record.row.cells) else 2
    failures, hours = 0, 0.0
    for count, each in enumerate(reversed(before), 1):
        failures, hours = failures + each.failures, hours + each.hours
        if count >= fewest and failures == record.failures and math.isclose(hours, record.hours, rel_tol=_ROUNDING):
            return True
        if hours > record.hours * (1 + _ROUNDING):
            break
    return False
