"""Rated lines, and the assemblies that they add up to. Rates are in failures per million hours."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from relmodel.bom.lines import BomLine, Text
from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT, Evaluation
from relmodel.prediction.line_result import UNRESOLVED, Rating
from relmodel.project.tree import Assembly


@dataclass(frozen=True, slots=True, eq=False)
class Line:
    """`assembly` is the path of names below the top one, and `copies` how many of that assembly there are in all."""

    source: BomLine
    assembly: tuple[str, ...]
    copies: int
    rating: Rating

    @property
    def references(self) -> tuple[str, ...]:
        return self.source.references

    @property
    def text(self) -> Text:
        return self.source.text

    @property
    def status(self) -> str:
        return self.rating.status

    @property
    def reason(self) -> str:
        return self.rating.reason

    @property
    def model(self) -> str:
        """`library/name`, or as much as is known; empty at a maker's rate for a part with no model."""
        return self.rating.model.name if self.rating.model else self.rating.part.model

    @property
    def quantity(self) -> int:
        """In the whole equipment. `source.quantity` is that in one copy of its assembly."""
        return self.source.quantity * self.copies

    @property
    def rate(self) -> float:
        """Of the whole line; what it adds to the total, so 0 unless it was evaluated."""
        return (self.rating.rate or 0.0) * self.quantity

    @property
    def evaluation(self) -> Evaluation | None:
        return self.rating.evaluation

    @property
    def label(self) -> str:
        """A short name for a chart or a message."""
        names = self.references
        short = ", ".join(names) if len(names) <= 3 else f"{names[0]}, {names[1]} and {len(names) - 2:,} more"
        return short or self.text.summary or f"row {self.source.row}"


@dataclass(frozen=True, eq=False)
class AssemblyResult:
    """`lines` are its own. `environment` and `temperature` are those that its lines inherit, or None."""

    assembly: Assembly
    path: tuple[str, ...]
    copies: int
    environment: str | None
    temperature: float | None
    lines: tuple[Line, ...]
    children: tuple[AssemblyResult, ...]

    @property
    def name(self) -> str:
        return self.assembly.name

    @property
    def quantity(self) -> int:
        return self.assembly.quantity

    @cached_property
    def rate(self) -> float:
        """Of all its copies, with all below it: the sum of their lines."""
        return math.fsum(line.rate for line in self.all_lines())

    @property
    def unit_rate(self) -> float:
        return self.rate / self.copies

    @cached_property
    def complete(self) -> bool:
        return all(line.status != UNRESOLVED for line in self.all_lines())

    def walk(self) -> Iterator[AssemblyResult]:
        yield self
        for child in self.children:
            yield from child.walk()

    def all_lines(self) -> Iterator[Line]:
        return (line for assembly in self.walk() for line in assembly.lines)

    def with_status(self, status: str) -> list[Line]:
        return [line for line in self.all_lines() if line.status == status]

    def own_rates(self) -> dict[tuple[str, ...], float]:
        """By path, the rate per hour of one copy of each assembly without its children."""
        return {
            each.path: math.fsum(line.rate for line in each.lines) / each.copies / HOURS_PER_RATE_UNIT
            for each in self.walk()
        }
