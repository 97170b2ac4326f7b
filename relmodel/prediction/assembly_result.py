"""Evaluated lines, and the assemblies that they add up to. Rates are in failures per million hours."""

from __future__ import annotations

import math
from collections.abc import Container, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from relmodel.bom.input_value import InputValue
from relmodel.bom.lines import BomLine, Text
from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT, Evaluation
from relmodel.prediction.line_result import UNRESOLVED, LineResult
from relmodel.project.tree import Assembly


@dataclass(slots=True, eq=False)
class PredictedLine:
    """A BOM line with its result and its place in the equipment.

    `assembly` is the path of names below the top one, and `copies` is how many of that assembly there are in all.
    """

    bom_line: BomLine
    assembly: tuple[str, ...]
    copies: int
    result: LineResult

    @property
    def references(self) -> tuple[str, ...]:
        return self.bom_line.references

    @property
    def text(self) -> Text:
        return self.bom_line.text

    @property
    def status(self) -> str:
        return self.result.status

    @property
    def reason(self) -> str:
        return self.result.reason or ""

    @property
    def model(self) -> str:
        """The model as `library/name`, or as much of that as is known. A part at a maker's rate may have none."""
        return self.result.model.name if self.result.model else self.result.spec.model

    @property
    def kind(self) -> str:
        """The kind of part, such as `ceramic_capacitor`. It is empty if the line's text was not recognised."""
        return self.result.spec.part.kind

    @property
    def attributes(self) -> dict[str, InputValue]:
        """What the line's text says of the part, and what is guessed of it, whether or not its rate reads that."""
        return {each.name: each for each in self.result.spec.part.attributes}

    @property
    def quantity(self) -> int:
        """The quantity in the whole equipment. `bom_line.quantity` is that in one copy of its assembly."""
        return self.bom_line.quantity * self.copies

    @property
    def rate(self) -> float:
        """What the whole line adds to the total, which is 0 unless it was evaluated."""
        return (self.result.rate or 0.0) * (self.bom_line.quantity * self.copies)

    @property
    def evaluation(self) -> Evaluation | None:
        return self.result.evaluation

    @property
    def label(self) -> str:
        """A short name for a chart or a message."""
        names = self.references
        short = ", ".join(names) if len(names) <= 3 else f"{names[0]}, {names[1]} and {len(names) - 2:,} more"
        return short or self.text.summary or f"row {self.bom_line.row}"


@dataclass(frozen=True, eq=False)
class AssemblyResult:
    """An assembly with its own evaluated lines, and the environment and temperature that they inherit."""

    assembly: Assembly
    path: tuple[str, ...]
    copies: int
    environment: str | None
    temperature: float | None
    lines: tuple[PredictedLine, ...]
    children: tuple[AssemblyResult, ...]
    # The share of the equipment's powered hours for which it is on.
    duty_cycle: float = 1
    # All the conditions that reach its lines while it is on.
    conditions: tuple[InputValue, ...] = ()

    @property
    def name(self) -> str:
        return self.assembly.name

    @property
    def quantity(self) -> int:
        return self.assembly.quantity

    @cached_property
    def rate(self) -> float:
        """The rate of all its copies, with all the assemblies below them."""
        return math.fsum([line.rate for line in self.all_lines()])

    @property
    def unit_rate(self) -> float:
        return self.rate / self.copies

    @cached_property
    def complete(self) -> bool:
        return all(result.status != UNRESOLVED for result in self.results)

    @property
    def extrapolated(self) -> bool:
        return any(result.overstressed and result.extrapolated for result in self.results)

    @cached_property
    def results(self) -> list[LineResult]:
        """The results of all its lines and those below it, each once."""
        return list({line.result: None for line in self.all_lines()})

    def walk(self) -> Iterator[AssemblyResult]:
        yield self
        for child in self.children:
            yield from child.walk()

    def all_lines(self) -> Iterator[PredictedLine]:
        return chain.from_iterable(assembly.lines for assembly in self.walk())

    def all_results(self) -> set[LineResult]:
        """Return the results of all its lines, and those that they were worked out from."""
        return {
            *self.results,
            *(each for result in self.results if result.shares or result.correction for each in result.walk()),
        }

    def labels(self, results: Container[LineResult]) -> list[str]:
        """Return the labels of the lines that have these results."""
        return [line.label for line in self.all_lines() if line.result in results] if results else []

    def with_status(self, status: str) -> list[PredictedLine]:
        return [line for line in self.all_lines() if line.result.status == status]

    def own_rates(self) -> dict[tuple[str, ...], float]:
        """Return, by path, the rate per hour of one copy of each assembly without its children."""
        return {
            each.path: math.fsum(line.rate for line in each.lines) / each.copies / HOURS_PER_RATE_UNIT
            for each in self.walk()
        }
