"""The record of one run of a program. The interpreter and generated code produce the same record."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from relmodel.compile.nodes import Check, ListSum, Mark
from relmodel.problems import Problem


@dataclass(frozen=True, eq=False)
class SumRecord:
    """The record of a sum over a list: each entry's inputs, and the record of its own run. Parts may share one."""

    total: ListSum
    entries: tuple[tuple[dict[str, Any], Record], ...]
    # The warnings of its entries, with and without the values that broke a limit, once they are worded.
    warnings: dict[bool, list[Problem]] = field(default_factory=dict)

    def result(self) -> float:
        return sum((float(record.result) for _, record in self.entries), 0.0)

    def needed(self, argument: str) -> bool:
        """Return whether any entry read this argument of the sum."""
        return argument in self._read

    @cached_property
    def _read(self) -> set[str]:
        return {name for entry, run in self.entries for name, _, _ in self.total.arguments if _reads(run, name, entry)}

    @cached_property
    def extrapolated(self) -> bool:
        return any(record.extrapolated for _, record in self.entries)


def _reads(record: Record, argument: str, entry: dict[str, Any]) -> bool:
    return argument not in entry and (argument in record.values or f"{argument}'" in record.values)


# A row or branch that was taken, a limit that was breached without a refusal, or a sum. An event may be repeated.
Event = Mark | Check | SumRecord


class Record(NamedTuple):
    """A run's result, the value of each slot that it computed, and its events in order."""

    result: Any
    values: dict[str, Any]
    events: list[Event]

    @property
    def extrapolated(self) -> bool:
        """Whether a limit was passed that only extrapolating allows."""
        for event in self.events:
            if type(event) is Check and event.limit.kind == "extrapolation":
                return True
            if type(event) is SumRecord and event.extrapolated:
                return True
        return False
