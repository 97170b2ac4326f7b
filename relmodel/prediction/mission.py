"""A mission's phases together, by equations 1 to 3 of RADC-TR-85-91, 5.2.1.3."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from relmodel.bom.input_value import POWER_CYCLES
from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT
from relmodel.prediction.assembly_result import AssemblyResult, PredictedLine
from relmodel.prediction.line_result import UNRESOLVED
from relmodel.project.tree import Phase


@dataclass(frozen=True)
class PhaseResult:
    """A phase, with every line as evaluated in it."""

    phase: Phase
    top: AssemblyResult

    @property
    def power_cycles(self) -> float | None:
        return next((each.value for each in self.phase.conditions if each.name == POWER_CYCLES), None)

    @property
    def expected_failures(self) -> float:
        return self.top.rate * self.phase.hours / HOURS_PER_RATE_UNIT

    @cached_property
    def unresolved(self) -> list[PredictedLine]:
        return self.top.with_status(UNRESOLVED)


@dataclass(frozen=True)
class Mission:
    """The results of all the phases, with every part needed. It is `complete` if every line has a rate in each."""

    phases: tuple[PhaseResult, ...]

    @property
    def hours(self) -> float:
        return math.fsum(each.phase.hours for each in self.phases)

    @property
    def complete(self) -> bool:
        return all(each.top.complete for each in self.phases)

    @property
    def extrapolated(self) -> bool:
        return any(line.result.extrapolated for each in self.phases for line in each.top.all_lines())

    @property
    def nonoperating_reliability(self) -> float:
        """The chance of no failure in the unpowered phases (equation 1)."""
        return _reliability(each for each in self.phases if not each.phase.powered)

    @property
    def service_life_rate(self) -> float:
        """The mean rate over the mission's hours (equation 2)."""
        return math.fsum(each.top.rate * (each.phase.hours / self.hours) for each in self.phases)

    @property
    def reliability(self) -> float:
        """The chance of no failure in the whole mission (equation 3)."""
        return _reliability(self.phases)


def _reliability(phases: Iterable[PhaseResult]) -> float:
    return math.exp(-math.fsum(each.expected_failures for each in phases))
