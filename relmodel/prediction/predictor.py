"""Takes a project from its lines to its totals."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from relmodel.bom.input_value import TEMPERATURE, strongest
from relmodel.compile.model import Model
from relmodel.prediction import condition_warnings
from relmodel.prediction.assembly_result import AssemblyResult
from relmodel.prediction.ballpark import combine_ballpark_methods
from relmodel.prediction.conditions import Conditions, conditions_of, phases_at
from relmodel.prediction.evaluate_lines import LineEvaluator
from relmodel.prediction.makers_rates import makers_model
from relmodel.prediction.mission import Mission, PhaseResult
from relmodel.prediction.mission_warnings import warn_of_fixed_temperatures, warn_of_higher_unpowered_rates
from relmodel.prediction.rollup import roll_up
from relmodel.prediction.totals import Totals
from relmodel.prediction.unused_conditions import unused_at_top, unused_in_phase, warn_of_unused_conditions
from relmodel.prediction.unused_rules import warn_of_unused_columns, warn_of_unused_rules
from relmodel.prediction.whole_mission import over_whole_mission, require_mission
from relmodel.problems import Problem
from relmodel.progress import Progress, StepCounter
from relmodel.project.edition import NONOPERATING, STRESS
from relmodel.project.entries import read_temperature
from relmodel.project.project import Project
from relmodel.project.resolve import ResolvedProject, resolve_project
from relmodel.project.tree import Phase


class Predictor:
    """Resolves a project's lines once, to evaluate them under any number of conditions.

    `resolved` spares that work, if an earlier prediction of the project has done it.
    """

    def __init__(
        self, project: Project, progress: Progress | None = None, resolved: ResolvedProject | None = None
    ) -> None:
        self.project, self._progress = project, progress
        method = project.edition.library.procedure.methods.get(project.method)
        passes = 1 + len(project.mission) + (not rates_whole_mission(project)) + bool(method and method.combined_with)
        self._count_lines = StepCounter(progress, passes * count_lines(project)).add
        self._resolved = resolved or resolve_project(project, self._count_lines)

    def models(self) -> list[Model]:
        """Return the models that rate the project's lines, each once."""
        specs = dict.fromkeys(spec for assembly in self._resolved.top.walk() for _, spec in assembly.lines)
        names = dict.fromkeys(spec.model for spec in specs if spec.model and not spec.skip)
        found = (self.project.edition.model(name, self.project.method) for name in names)
        makers = (makers_model(spec, self.project.edition) for spec in specs)
        return [model for model in dict.fromkeys((*found, *makers)) if isinstance(model, Model)]

    def totals(self, *, mission: bool = True, **conditions: Any) -> Totals:
        """Evaluate the project under `conditions`, which are those of `Project.under`, with or without its mission.

        A library that rates a whole mission at once always has it, and a temperature then moves its powered phases.
        """
        project = _varied(self.project, conditions) if conditions else self.project
        if project.edition.library.handbook != self.project.edition.library.handbook:
            return Predictor(project, self._progress).totals(mission=mission)
        edition, procedure, whole = project.edition, project.edition.library.procedure, rates_whole_mission(project)
        top, phases = self._top_and_phases(project, mission)
        ballpark, method = None, procedure.methods[project.method]
        if method.combining_model:
            model = Model.of(edition.catalog.find(method.combining_model, edition.library))
            ballpark = combine_ballpark_methods(top, self._evaluate(project, method.combined_with), model, procedure)
        unused = unused_at_top(top, phases, project, whole)
        warnings = (*self._warnings(project, top, phases), *warn_of_unused_conditions(top, unused, phases, project))
        found = Mission(phases, top if whole else None) if phases else None
        if found and whole:
            warnings += tuple(_warn_of_phases_that_do_not_add_up(found))
        return Totals(
            project,
            top,
            found,
            ballpark,
            tuple(dict.fromkeys(warnings)),
            frozenset(each.name for each in unused),
            netlists=self._resolved.netlists,
            resolved=self._resolved,
        )

    def rates(self, **conditions: Any) -> AssemblyResult:
        """Evaluate the lines at another temperature or in another environment, and look for no warnings."""
        return self._top_and_phases(_varied(self.project, conditions), mission=False)[0]

    def _top_and_phases(self, project: Project, mission: bool) -> tuple[AssemblyResult, tuple[PhaseResult, ...]]:
        project.edition.require(project.method)
        if project.edition.library.procedure.mission_input and project.method == STRESS:
            require_mission(project)

        def in_phase(phase: Phase) -> PhaseResult:
            method = project.method if phase.powered else NONOPERATING
            result = PhaseResult(phase, self._evaluate(project, method, phase))
            return replace(result, unused=unused_in_phase(result, project))

        whole = rates_whole_mission(project)
        operating = None if whole else self._evaluate(project, project.method)
        phases = tuple(map(in_phase, project.mission if mission or whole else ()))
        return operating or over_whole_mission(phases, project), phases

    def _evaluate(self, project: Project, method: str, phase: Phase | None = None) -> AssemblyResult:
        evaluator = LineEvaluator(project.edition, method, project.extrapolate, phase)
        conditions = conditions_of(phase) if phase else _conditions_from_mission(project)
        return roll_up(replace(self._resolved.top, assembly=project.top), evaluator, conditions, self._count_lines)

    def _warnings(self, project: Project, top: AssemblyResult, phases: tuple[PhaseResult, ...]) -> Iterator[Problem]:
        yield from project.warnings
        yield from self._resolved.warnings
        if not rates_whole_mission(project):
            yield from condition_warnings.warn_of_own_conditions(top, project.options, "was given for the whole")
        yield from condition_warnings.warn_of_other_editions(top, project.edition)
        yield from condition_warnings.warn_of_parts_below_ambient(top, project.edition)
        yield from warn_of_unused_columns(top, project)
        operating = None if rates_whole_mission(project) else top
        yield from warn_of_fixed_temperatures(operating, phases, project.edition.library.procedure.own_temperatures)
        # Over a whole mission, damp storage or a rough journey may well cost more than use does.
        if operating:
            yield from warn_of_higher_unpowered_rates(operating, phases)
        for each in phases:
            name, conditions = each.phase.name, each.phase.conditions
            yield from condition_warnings.warn_of_own_conditions(each.top, conditions, f"is that of the phase '{name}'")
            if each.phase.powered:
                yield from condition_warnings.warn_of_parts_below_ambient(each.top, project.edition, name)
        if project.method == STRESS and len(phases) == len(project.mission):
            tops = [top, *(each.top for each in phases)]
            yield from warn_of_unused_rules(project, self._resolved.matched_rules, tops)


def count_lines(project: Project) -> int:
    return sum(len(each.lines) + len(each.written) for each in project.top.walk())


def rates_whole_mission(project: Project) -> bool:
    """Return whether the project's rate is that of its whole mission, and not an operating rate."""
    return bool(project.mission and project.method == STRESS and project.edition.library.procedure.mission_input)


def _varied(project: Project, conditions: dict[str, Any]) -> Project:
    """Return the project under other conditions. Under a whole mission, a temperature is the powered phases' mean."""
    if conditions.get("temperature") is None or not rates_whole_mission(project):
        return project.under(**conditions)
    ambient, mean = strongest(*project.top.conditions).get(TEMPERATURE), read_temperature(conditions["temperature"])
    phases = phases_at(project.mission, ambient, mean, project.edition.library.procedure.follows_ambient)
    if phases == project.mission:
        return project.under(**conditions)
    return replace(project, mission=phases).under(**conditions | {"temperature": None})


def _warn_of_phases_that_do_not_add_up(mission: Mission) -> Iterator[Problem]:
    alone = Mission(mission.phases)
    if mission.complete and not math.isclose(alone.service_life_rate, mission.service_life_rate, rel_tol=1e-6):
        fact = "The rate of each phase is that of the phase alone. Their mean is not the rate of the whole mission."
        yield Problem("phases-do-not-add-up", fact)


def _conditions_from_mission(project: Project) -> Conditions:
    """Return the conditions that the top level does not state, from the mission's first powered phase."""
    stated = {each.name for each in project.top.conditions if not each.guessed}
    first = next((phase.conditions for phase in project.mission if phase.powered), ())
    return tuple(each for each in first if each.name not in stated)
