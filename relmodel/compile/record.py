"""What one run of a program leaves behind. The interpreter and the generated code leave the same."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

from relmodel.compile.steps import Check, ListSum, Mark


@dataclass(frozen=True, slots=True, eq=False)
class SumRecord:
    """For each entry of a list, what it was supplied with and its own run."""

    total: ListSum
    entries: tuple[tuple[dict[str, Any], Record], ...]

    def result(self) -> float:
        return sum((float(record.result) for _, record in self.entries), 0.0)

    def needed(self, argument: str) -> bool:
        """Whether an entry read what the caller handed it."""
        lacking = (record.values for entry, record in self.entries if argument not in entry)
        return any(argument in values or f"{argument}'" in values for values in lacking)


# A row or branch that was taken, a limit that was breached without a refusal, or a sum. One may stand twice.
Event = Mark | Check | SumRecord


class Record(NamedTuple):
    result: Any
    values: dict[str, Any]
    events: list[Event]


# Former names, until every caller has moved.
Summed = SumRecord
