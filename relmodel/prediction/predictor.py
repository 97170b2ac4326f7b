"""Takes a project from its lines to its totals."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from relmodel.compile.model import Model
from relmodel.prediction import condition_warnings
from relmodel.prediction.assembly_result import AssemblyResult
from relmodel.prediction.ballpark import combine_ballpark_methods
from relmodel.prediction.evaluate_lines import Conditions, LineEvaluator
from relmodel.prediction.mission import Mission, PhaseResult
from relmodel.prediction.rollup import roll_up
from relmodel.prediction.totals import Totals
from relmodel.prediction.unused_rules import warn_of_unused_columns, warn_of_unused_rules
from relmodel.problems import Problem
from relmodel.project.edition import BALLPARK, COUNT, NONOPERATING, STRESS
from relmodel.project.project import Project
from relmodel.project.resolve import resolve_project

# It is told, now and then, how many steps are done and about how many there are.
Progress = Callable[[int, int], None]
_STEPS_PER_REPORT = 500


class Predictor:
    """Resolves a project's lines once, to evaluate them under any number of conditions."""

    def __init__(self, project: Project, progress: Progress | None = None) -> None:
        self.project, self._progress = project, progress
        passes = 2 + len(project.mission) + (project.method == BALLPARK)
        self._steps = passes * sum(len(each.lines) + len(each.written) for each in project.top.walk())
        self._done = 0
        self._resolved = resolve_project(project, self._count_lines)

    def models(self) -> list[Model]:
        """Return the models that rate the project's lines, each once."""
        specs = (spec for assembly in self._resolved.top.walk() for _, spec in assembly.lines)
        names = dict.fromkeys(spec.model for spec in specs if spec.model and not spec.skip)
        found = (self.project.edition.model(name, self.project.method) for name in names)
        return [model for model in found if isinstance(model, Model)]

    def totals(self, *, mission: bool = True, **conditions: Any) -> Totals:
        """Evaluate the project under `conditions`, which are those of `Project.under`, with or without its mission."""
        project = self.project.under(**conditions) if conditions else self.project
        project.edition.require(project.method)
        resolved, borrowed = replace(self._resolved.top, assembly=project.top), _conditions_from_mission(project)

        def evaluate(method: str, phase_conditions: Conditions) -> AssemblyResult:
            evaluator = LineEvaluator(project.edition, method, project.extrapolate)
            return roll_up(resolved, evaluator, phase_conditions, self._count_lines)

        top = evaluate(project.method, borrowed)
        phases = tuple(
            PhaseResult(phase, evaluate(project.method if phase.powered else NONOPERATING, phase.conditions))
            for phase in (project.mission if mission else ())
        )
        ballpark = None
        if project.method == BALLPARK:
            ballpark = combine_ballpark_methods(top, evaluate(COUNT, borrowed), project.edition.catalog)
        warnings = tuple(dict.fromkeys(self._warnings(project, top, phases)))
        return Totals(project, top, Mission(phases) if phases else None, ballpark, warnings)

    def _warnings(self, project: Project, top: AssemblyResult, phases: tuple[PhaseResult, ...]) -> Iterator[Problem]:
        yield from project.warnings
        yield from self._resolved.warnings
        yield from condition_warnings.warn_of_own_conditions(top, project.options, "was given for the whole")
        yield from condition_warnings.warn_of_other_editions(top, project.edition)
        yield from condition_warnings.warn_of_parts_below_ambient(top)
        yield from warn_of_unused_columns(top, project)
        for each in phases:
            name, conditions = each.phase.name, each.phase.conditions
            yield from condition_warnings.warn_of_own_conditions(each.top, conditions, f"is that of the phase '{name}'")
            if each.phase.powered:
                yield from condition_warnings.warn_of_parts_below_ambient(each.top, name)
        if project.method == STRESS and len(phases) == len(project.mission):
            tops = [top, *(each.top for each in phases)]
            yield from warn_of_unused_rules(project, self._resolved.matched_rules, tops)

    def _count_lines(self, count: int = 1) -> None:
        before, self._done = self._done, self._done + count
        if self._progress and self._done // _STEPS_PER_REPORT > before // _STEPS_PER_REPORT:
            self._progress(min(self._done, self._steps), self._steps)


def _conditions_from_mission(project: Project) -> Conditions:
    """Return the conditions that the top level does not state, from the mission's first powered phase."""
    stated = {each.name for each in project.top.conditions if not each.guessed}
    first = next((phase.conditions for phase in project.mission if phase.powered), ())
    return tuple(each for each in first if each.name not in stated)
