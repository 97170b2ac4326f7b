"""The record of one run of a program. The interpreter and generated code produce the same record."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

from relmodel.compile.nodes import Check, ListSum, Mark


@dataclass(frozen=True, slots=True, eq=False)
class SumRecord:
    """The record of a sum over a list: each entry's inputs, and the record of its own run."""

    total: ListSum
    entries: tuple[tuple[dict[str, Any], Record], ...]

    def result(self) -> float:
        return sum((float(record.result) for _, record in self.entries), 0.0)

    def needed(self, argument: str) -> bool:
        """Return whether any entry read this argument of the sum."""
        lacking = (record.values for entry, record in self.entries if argument not in entry)
        return any(argument in values or f"{argument}'" in values for values in lacking)


# A row or branch that was taken, a limit that was breached without a refusal, or a sum. An event may be repeated.
Event = Mark | Check | SumRecord


class Record(NamedTuple):
    """A run's result, the value of each slot that it computed, and its events in order."""

    result: Any
    values: dict[str, Any]
    events: list[Event]
