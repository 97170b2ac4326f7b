"""A project's failure rate, with everything that a report says about it."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT, mtbf_of
from relmodel.compile.model import Model
from relmodel.prediction.assumptions import Assumptions, weigh_assumptions
from relmodel.prediction.ballpark import Ballpark, combine
from relmodel.prediction.evaluate_line import Rater
from relmodel.prediction.line_result import EVALUATED, SKIPPED, UNRESOLVED
from relmodel.prediction.mission import Mission, PhaseResult
from relmodel.prediction.omissions import find_omissions
from relmodel.prediction.plan import Planner
from relmodel.prediction.redundancy import Redundancy, assess_redundancy
from relmodel.prediction.results import AssemblyResult, Line
from relmodel.prediction.rollup import roll_up
from relmodel.prediction.unused_rules import colder_than_ambient, idle_columns, idle_statements
from relmodel.project.edition import BALLPARK, COUNT, NONOPERATING, STRESS, Edition
from relmodel.project.input_values import ENVIRONMENT, TEMPERATURE, Rank, Setting, strongest
from relmodel.project.project import OPTION, Project
from relmodel.wording import counted, listed

Progress = Callable[[int, int], None]
_STEPS_PER_REPORT = 500


@dataclass(frozen=True, repr=False)
class Prediction:
    """`rate` is the sum of `parts`, in failures per million hours. It is too low unless `complete` is true."""

    project: Project
    top: AssemblyResult
    mission: Mission | None
    ballpark: Ballpark | None
    warnings: tuple[str, ...]

    @property
    def rate(self) -> float:
        return self.top.rate

    @property
    def mtbf_hours(self) -> float | None:
        return mtbf_of(self.rate)

    @property
    def complete(self) -> bool:
        return self.top.complete

    @cached_property
    def parts(self) -> list[Line]:
        return self.top.with_status(EVALUATED)

    @cached_property
    def skipped(self) -> list[Line]:
        return self.top.with_status(SKIPPED)

    @cached_property
    def unresolved(self) -> list[Line]:
        return self.top.with_status(UNRESOLVED)

    @cached_property
    def overstressed(self) -> list[Line]:
        """Past a model's limit, whether refused or extrapolated, or past a derating limit."""
        return [
            line
            for line in self.top.all_lines()
            if line.rating.overstressed or any(each.exceeded for each in line.rating.derating)
        ]

    @property
    def extrapolated(self) -> bool:
        return any(line.rating.extrapolated for line in self.overstressed)

    @cached_property
    def line_warnings(self) -> dict[str, list[Line]]:
        """Each warning of the evaluated lines once, with its lines; those that bear on most of the rate first."""
        found: dict[str, list[Line]] = defaultdict(list)
        for line in self.parts:
            for warning in line.rating.warnings:
                found[warning].append(line)
        return dict(sorted(found.items(), key=lambda item: -sum(line.rate for line in item[1])))

    @cached_property
    def omissions(self) -> list[str]:
        """Says so if no line stands for a board, or for its solder joints."""
        return list(find_omissions(self.top))

    @cached_property
    def assumptions(self) -> Assumptions:
        return weigh_assumptions(self.parts, self.rate)

    @cached_property
    def redundancy(self) -> Redundancy | None:
        return assess_redundancy(self.top, self.mission, self.project.repair_hours)

    @property
    def availability(self) -> float | None:
        """Inherent availability with every part needed: MTBF / (MTBF + repair time)."""
        hours = self.project.repair_hours
        return None if hours is None else 1 / (1 + self.rate * hours / HOURS_PER_RATE_UNIT)

    def as_json(self) -> dict[str, Any]:
        """What `relmodel predict --json` prints."""
        from relmodel.prediction.json_form import prediction_json

        return prediction_json(self)

    def __repr__(self) -> str:
        return f"Prediction({self.project.name!r}, rate={self.rate!r}, complete={self.complete})"


def predict(project: Project, progress: Progress | None = None) -> Prediction:
    """`progress` is told, now and then, how many steps are done and about how many there are."""
    return Predictor(project, progress).predict()


class Predictor:
    """Finds a project's parts once, to rate them under any number of conditions."""

    def __init__(self, project: Project, progress: Progress | None = None) -> None:
        self.project, self._progress = project, progress
        passes = 2 + len(project.mission) + (project.method == BALLPARK)
        self._steps = passes * sum(len(each.lines) + len(each.written) for each in project.top.walk())
        self._done = 0
        planner = Planner(project, self._step)
        self._plan, self._warnings = planner.plan(), planner.warnings
        self._matched = list(planner.finder.matched)

    def _step(self) -> None:
        self._done += 1
        if self._progress and self._done % _STEPS_PER_REPORT == 0:
            self._progress(min(self._done, self._steps), self._steps)

    def models(self) -> list[Model]:
        """Those that rate its parts, each once."""
        plans, project = [self._plan], self.project
        for plan in plans:
            plans += plan.children
        names = {part.model: None for plan in plans for _, part in plan.lines if part.model and not part.skip}
        return [model for name in names if isinstance(model := project.edition.model(name, project.method), Model)]

    def predict(self, *, mission: bool = True, **conditions: Any) -> Prediction:
        """`conditions` are those of `Project.under`. Without `mission`, its phases are not rated."""
        project = self.project.under(**conditions) if conditions else self.project
        project.edition.require(project.method)
        plan, borrowed = replace(self._plan, assembly=project.top), _borrowed_conditions(project)

        def rated(method: str, settings: tuple[Setting, ...]) -> AssemblyResult:
            return roll_up(plan, Rater(project.edition, method, project.extrapolate), settings, self._step)

        top = rated(project.method, borrowed)
        phases = tuple(
            PhaseResult(phase, rated(project.method if phase.powered else NONOPERATING, phase.conditions))
            for phase in (project.mission if mission else ())
        )
        ballpark = combine(top, rated(COUNT, borrowed), project.edition.catalog) if project.method == BALLPARK else None
        options = [setting for setting in project.top.conditions if setting.source == OPTION]
        warnings = [*project.warnings, *self._warnings, *_kept_their_own(top, options, "was given for the whole")]
        warnings += [
            *_of_other_editions(top, project.edition),
            *colder_than_ambient(top, "A"),
            *idle_columns(top, project),
        ]
        for each in phases:
            warnings += _kept_their_own(each.top, each.phase.conditions, f"is that of the phase '{each.phase.name}'")
            warnings += colder_than_ambient(each.top, f"In the phase '{each.phase.name}', a") * each.phase.powered
        if project.method == STRESS and len(phases) == len(project.mission):
            warnings += idle_statements(project, self._matched, [top, *(each.top for each in phases)])
        unique = tuple(dict.fromkeys(warnings))
        return Prediction(project, top, Mission(phases) if phases else None, ballpark, unique)


def _borrowed_conditions(project: Project) -> tuple[Setting, ...]:
    """What the top level does not state is taken from the mission's first powered phase."""
    stated = {setting.name for setting in project.top.conditions if not setting.guessed}
    first = next((phase.conditions for phase in project.mission if phase.powered), ())
    return tuple(setting for setting in first if setting.name not in stated)


def _of_other_editions(top: AssemblyResult, edition: Edition) -> Iterator[str]:
    pinned: dict[str, list[str]] = defaultdict(list)
    for line in top.with_status(EVALUATED):
        if "/" in line.rating.part.model and line.rating.model:
            pinned[line.model.partition("/")[0]].append(line.label)
    for name, labels in pinned.items():
        if name != edition.library.name and name in edition.related(edition.library):
            yield (
                f"{counted(len(labels), 'line')} kept the edition {name} that the model's name gives, not "
                f"{edition.library.name}: {listed(labels, most=3)}."
            )


def _kept_their_own(top: AssemblyResult, imposed: list[Setting] | tuple[Setting, ...], what: str) -> Iterator[str]:
    for name, setting in strongest(*imposed).items():
        if name in (ENVIRONMENT, TEMPERATURE) and setting.rank == Rank.CONDITION:
            own = [
                line
                for line in top.all_lines()
                for used in line.rating.settings
                if used.name == name and not used.source.startswith(setting.source) and used.value != setting.value
            ]
            if own:
                yield (
                    f"{name} = {setting.value} {what}, but {counted(len(own), 'line')} kept a value set by an "
                    f"assembly, rule or column: {listed((line.label for line in own), most=3)}."
                )
