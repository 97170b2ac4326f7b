"""A mission's phases together: their mean rate, and the chance of no failure in them."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from relmodel.bom.input_value import ENVIRONMENT, POWER_CYCLES, TEMPERATURE
from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT
from relmodel.prediction.assembly_result import AssemblyResult, PredictedLine
from relmodel.prediction.line_result import UNRESOLVED
from relmodel.project.tree import Phase


@dataclass(frozen=True)
class PhaseResult:
    """A phase, with every line as evaluated in it."""

    phase: Phase
    top: AssemblyResult
    # The names of its conditions and inputs that reach no model.
    unused: frozenset[str] = frozenset()

    @property
    def inputs(self) -> dict[str, Any]:
        """The values of its `inputs`, as they were written."""
        own_keys = (ENVIRONMENT, TEMPERATURE, POWER_CYCLES)
        return {each.name: each.value for each in self.phase.conditions if each.name not in own_keys}

    @property
    def power_cycles(self) -> float | None:
        return next((each.value for each in self.phase.conditions if each.name == POWER_CYCLES), None)

    @property
    def expected_failures(self) -> float:
        return self.top.rate * self.phase.hours / HOURS_PER_RATE_UNIT

    @cached_property
    def ruled_lines(self) -> list[PredictedLine]:
        """The lines that its own rules change."""
        return [line for line in self.top.all_lines() if line.result.spec.phase]

    @cached_property
    def unresolved(self) -> list[PredictedLine]:
        return self.top.with_status(UNRESOLVED)


@dataclass(frozen=True)
class Mission:
    """The results of all the phases, with every part needed. It is `complete` if every line has a rate in each.

    If the library rates a whole mission at once, `whole` has that result, and each phase is as if it were the only one.
    """

    phases: tuple[PhaseResult, ...]
    whole: AssemblyResult | None = None

    @property
    def stretches(self) -> list[tuple[float, AssemblyResult]]:
        """The hours and results that the mission's failures are the sum of."""
        return [(self.hours, self.whole)] if self.whole else [(each.phase.hours, each.top) for each in self.phases]

    @property
    def expected_failures(self) -> float:
        return math.fsum(top.rate * hours / HOURS_PER_RATE_UNIT for hours, top in self.stretches)

    @property
    def hours(self) -> float:
        return math.fsum(each.phase.hours for each in self.phases)

    @property
    def complete(self) -> bool:
        return all(top.complete for _, top in self.stretches)

    @property
    def extrapolated(self) -> bool:
        return any(line.result.extrapolated for _, top in self.stretches for line in top.all_lines())

    @property
    def nonoperating_reliability(self) -> float:
        """The chance of no failure in the unpowered phases."""
        return math.exp(-math.fsum(each.expected_failures for each in self.phases if not each.phase.powered))

    @property
    def service_life_rate(self) -> float:
        """The mean rate over the mission's hours."""
        return math.fsum(top.rate * (hours / self.hours) for hours, top in self.stretches)

    @property
    def reliability(self) -> float:
        """The chance of no failure in the whole mission."""
        return math.exp(-self.expected_failures)
