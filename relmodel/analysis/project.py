"""A project as a subject of sweep and solve."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from relmodel.analysis.gradient import WARMER, differentiate, reads_no_other_temperature
from relmodel.analysis.part import branches_taken
from relmodel.analysis.solve import Effort
from relmodel.analysis.subject import NO_REASON, Point
from relmodel.bom.input_value import ENVIRONMENT, TEMPERATURE
from relmodel.errors import InvalidInput
from relmodel.language import tree as t
from relmodel.language.domains import Interval, Numbers
from relmodel.language.units import degrees_per_celsius
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.line_result import EVALUATED, LineResult
from relmodel.prediction.predictor import Predictor, count_lines, rates_whole_mission
from relmodel.prediction.totals import Totals
from relmodel.problems import Problem
from relmodel.progress import Progress, StepCounter
from relmodel.project.edition import phase_inputs
from relmodel.project.project import OPTION, Project
from relmodel.project.resolve import resolve_project
from relmodel.wording import counted, listed, printable, shortened, suggestion

# Each point rates every line, so the search is coarser than that for one part.
EFFORT = Effort(steps=73, precision=1e-6)
_INPUTS = {"temperature": TEMPERATURE, ENVIRONMENT: ENVIRONMENT}
VARIABLES = tuple(_INPUTS)
_LINE_WARNINGS = Problem("line-warnings", "Some lines carry warnings of their own, which relmodel predict lists.")
_ABOVE_ABSOLUTE_ZERO = Numbers(Interval(low=-273))


class ProjectSubject:
    """A project whose top-level conditions can be varied. What an assembly, rule or line states is kept."""

    def __init__(self, project: Project, progress: Progress | None = None) -> None:
        self.project, self.line_count = project, count_lines(project)
        resolved = resolve_project(project, StepCounter(progress, self.line_count).add)
        self._predictor = Predictor(project, resolved=resolved)
        self._points = StepCounter(None, 0)

    def show_progress(self, progress: Progress, points: int) -> None:
        """Report the progress of the points that are asked for next, of which there are about so many."""
        self._points = StepCounter(progress, points * self.line_count)

    @property
    def name(self) -> str:
        return self.project.name

    def variable(self, name: str) -> t.Definition:
        """Return the variable as the models of the project's parts declare it."""
        if name not in _INPUTS:
            hint = suggestion(name, VARIABLES) or f" It can vary {listed(VARIABLES)}."
            raise InvalidInput(printable(f"A BOM or project has no condition '{shortened(name)}'.{hint}"))
        library, models = self.project.edition.library, self._predictor.models()
        inputs = ({**phase_inputs(library, model.checked), **model.inputs} for model in models)
        declared = [each[_INPUTS[name]] for each in inputs if _INPUTS[name] in each]
        if not declared:
            raise InvalidInput(f"No model in {self.name} takes {_INPUTS[name]}, so the {name} changes nothing.")
        if name == ENVIRONMENT:
            commonest = Counter(each.domain for each in declared).most_common(1)[0][0]
            return next(each for each in declared if each.domain == commonest)
        title = "Mean ambient while powered" if rates_whole_mission(self.project) else "Ambient temperature"
        return replace(declared[0], name=name, title=title, unit="C", domain=_ABOVE_ABSOLUTE_ZERO)

    def at(self, values: Mapping[str, Any], with_path: bool = False) -> Point:
        totals = self._totals(values)
        self._points.add(self.line_count)
        reason = NO_REASON
        if left_out := ([] if totals.complete else totals.unresolved):
            first = f"{left_out[0].label}: {left_out[0].reason}"
            others = f" Also: {_largest(left_out[1:])}." if len(left_out) > 1 else ""
            reason = Problem("unrated-lines", f"{counted(len(left_out), 'line')} cannot be rated. {first}{others}")
        path = _path(totals) if with_path and not left_out else None
        rate = totals.rate if not left_out or totals.parts else None
        warnings = totals.warnings
        if any(each.warnings and each.status == EVALUATED for each in totals.top.results):
            warnings += (_LINE_WARNINGS,)
        return Point(values, rate, reason, warnings, totals.extrapolated, path)

    def sample_values(self) -> Sequence[float]:
        return ()

    def cautions(self, points: Sequence[Point]) -> list[Problem]:
        point = next((each for each in points if each.complete), None) or next(p for p in points if p.rate is not None)
        totals = self._totals(point.values)
        held = _lines_ignoring_ambient(totals) if "temperature" in point.values else []
        fixed = [line for line in totals.parts if line.result.maker and not _follows(line.result, point.values)]
        groups = {
            ("stated-temperature", "with a stated temperature, which does not follow the ambient"): held,
            ("fixed-rate", "at a maker's rate, which does not change"): fixed,
            ("guessed-inputs", "with guessed inputs, which relmodel predict lists"): [
                x for x in totals.parts if x.result.guessed
            ],
        }
        return [Problem("library-notice", each) for each in totals.notices] + [
            Problem(code, f"The total has {counted(len(lines), 'line')} {fact}: {_largest(lines)}.")
            for (code, fact), lines in groups.items()
            if lines
        ]

    def _totals(self, values: Mapping[str, Any]) -> Totals:
        return self._predictor.totals(mission=False, **values)


def _follows(result: LineResult, varied: Iterable[str]) -> bool:
    """Return whether a line's model takes every condition that is varied."""
    return bool(result.model and all(_INPUTS[name] in result.model.inputs for name in varied))


def _largest(lines: list[PredictedLine]) -> str:
    labels = [line.label for line in sorted(lines, key=lambda line: -line.rate)]
    return "; ".join([*labels[:4], "and others"] if len(labels) > 4 else labels)


def _path(totals: Totals) -> tuple[object, ...]:
    results = dict.fromkeys(line.result for line in totals.parts)
    return tuple(branches_taken(evaluation) for result in results if (evaluation := result.evaluation))


def _lines_ignoring_ambient(totals: Totals) -> list[PredictedLine]:
    own = totals.project.edition.library.procedure.own_temperatures
    ignores = cache(lambda result: _ignores_ambient(result, own))
    return [line for line in totals.parts if ignores(line.result.workings)]


def _ignores_ambient(result: LineResult, own_temperatures: frozenset[str]) -> bool:
    """Return whether the rate depends on a temperature that does not follow the top level's ambient."""
    if not (evaluation := result.evaluation):
        return False
    reached = [each for each in result.supplied if each.name == TEMPERATURE and each.stated.source == OPTION]
    if reached and degrees_per_celsius(reached[0].unit) and reads_no_other_temperature(evaluation, TEMPERATURE):
        return False
    gradient = differentiate(evaluation).gradient
    if result.in_phases:
        return any(each.name in own_temperatures and gradient.get(each.name) for each in result.supplied)
    degrees = next((degrees_per_celsius(each.unit) or 1 for each in reached), 0)
    return not math.isclose(gradient.get(WARMER, 0.0), gradient.get(TEMPERATURE, 0.0) * degrees, rel_tol=1e-6)
