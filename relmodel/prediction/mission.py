"""A mission's phases together, by equations 1 to 3 of RADC-TR-85-91, 5.2.1.3."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT, mtbf_of
from relmodel.prediction.line_result import UNRESOLVED
from relmodel.prediction.results import AssemblyResult, Line
from relmodel.project.input_values import POWER_CYCLES
from relmodel.project.tree import Phase


@dataclass(frozen=True)
class PhaseResult:
    """`top` has every line as rated in this phase."""

    phase: Phase
    top: AssemblyResult

    @property
    def power_cycles(self) -> float | None:
        return next((setting.value for setting in self.phase.conditions if setting.name == POWER_CYCLES), None)

    @property
    def expected_failures(self) -> float:
        return self.top.rate * self.phase.hours / HOURS_PER_RATE_UNIT

    @cached_property
    def unresolved(self) -> list[Line]:
        return self.top.with_status(UNRESOLVED)


@dataclass(frozen=True)
class Mission:
    """Every part is taken to be needed. With `complete` false, some line has no rate in some phase."""

    phases: tuple[PhaseResult, ...]

    @property
    def hours(self) -> float:
        return math.fsum(each.phase.hours for each in self.phases)

    @property
    def complete(self) -> bool:
        return all(each.top.complete for each in self.phases)

    @property
    def extrapolated(self) -> bool:
        return any(line.rating.extrapolated for each in self.phases for line in each.top.all_lines())

    @property
    def nonoperating_reliability(self) -> float:
        """Equation 1."""
        return _reliability(each for each in self.phases if not each.phase.powered)

    @property
    def service_life_rate(self) -> float:
        """Equation 2."""
        return math.fsum(each.top.rate * (each.phase.hours / self.hours) for each in self.phases)

    @property
    def service_life_mtbf_hours(self) -> float | None:
        return mtbf_of(self.service_life_rate)

    @property
    def reliability(self) -> float:
        """Equation 3."""
        return _reliability(self.phases)


def _reliability(phases: Iterable[PhaseResult]) -> float:
    return math.exp(-math.fsum(each.expected_failures for each in phases))
