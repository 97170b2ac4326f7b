"""A project's evaluated lines and what they add up to."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property

from relmodel.compile.evaluation import mtbf_of
from relmodel.prediction.assembly_result import AssemblyResult, PredictedLine
from relmodel.prediction.ballpark import Ballpark
from relmodel.prediction.line_result import EVALUATED, SKIPPED, UNRESOLVED
from relmodel.prediction.mission import Mission
from relmodel.prediction.omissions import JOINTS, find_omissions, stands_for
from relmodel.problems import Problem
from relmodel.project.circuit import Circuit
from relmodel.project.project import Project
from relmodel.project.resolve import ResolvedProject


@dataclass(frozen=True, repr=False)
class Totals:
    """A project's failure rate with its lines. `analysis.Prediction` adds what can be asked of them."""

    project: Project
    top: AssemblyResult
    mission: Mission | None
    ballpark: Ballpark | None
    warnings: tuple[Problem, ...]
    # The names of the top level's conditions that reach no model, as inputs: environment, t_ambient or quality.
    unused_conditions: frozenset[str] = frozenset()
    netlists: tuple[Circuit, ...] = ()
    # The lines with their specs, from which the project can be rated again under other conditions.
    resolved: ResolvedProject | None = field(default=None, compare=False)

    @cached_property
    def notices(self) -> list[str]:
        """What the edition says with every prediction, and so does any other library that a line's model is from."""
        edition = self.project.edition
        names = {result.spec.model for result in self.top.results if result.model and not result.maker}
        libraries = [edition.library, *(edition.locate(name)[0] for name in sorted(names))]
        return list(dict.fromkeys(notice for each in libraries for notice in each.procedure.notices))

    @property
    def over_mission(self) -> bool:
        """Whether the rate is that of the whole mission. `top.temperature` is then the mean of the powered phases."""
        return bool(self.mission and self.mission.whole)

    @property
    def rate(self) -> float:
        """The sum of `parts`, in failures per million hours. It is too low unless `complete` is true."""
        return self.top.rate

    @property
    def mtbf_hours(self) -> float | None:
        return mtbf_of(self.rate)

    @property
    def complete(self) -> bool:
        return self.top.complete

    @cached_property
    def parts(self) -> list[PredictedLine]:
        return self.top.with_status(EVALUATED)

    @cached_property
    def joint_count(self) -> int:
        """How much of the quantity of `parts` is joints."""
        procedure = self.project.edition.library.procedure
        return sum(line.quantity for line in self.parts if stands_for(line, JOINTS, procedure))

    @cached_property
    def skipped(self) -> list[PredictedLine]:
        return self.top.with_status(SKIPPED)

    @cached_property
    def unresolved(self) -> list[PredictedLine]:
        return self.top.with_status(UNRESOLVED)

    @cached_property
    def overstressed(self) -> list[PredictedLine]:
        """The lines that are past a model's limit, whether refused or extrapolated, or past a derating limit."""
        return [
            line
            for line in self.top.all_lines()
            if line.result.overstressed or any(each.exceeded for each in line.result.derating)
        ]

    @property
    def extrapolated(self) -> bool:
        return self.top.extrapolated

    @cached_property
    def line_warnings(self) -> dict[str, list[PredictedLine]]:
        """Each warning of the evaluated lines once, with its lines. Those that bear on most of the rate are first."""
        found: dict[str, list[PredictedLine]] = defaultdict(list)
        for line in self.parts:
            for warning in line.result.warnings:
                found[warning].append(line)
        return dict(sorted(found.items(), key=lambda item: -sum(line.rate for line in item[1])))

    @cached_property
    def omissions(self) -> list[Problem]:
        """A sentence for each of the board and its solder joints, if no line stands for it."""
        return list(find_omissions(self.top, self.project.edition.library.procedure))
