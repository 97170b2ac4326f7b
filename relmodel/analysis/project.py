"""A project as a subject of sweep and solve."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from relmodel.analysis.gradient import WARMER, differentiate
from relmodel.analysis.part import branches_taken
from relmodel.analysis.solve import Effort
from relmodel.analysis.subject import NO_REASON, Point
from relmodel.errors import InvalidInput
from relmodel.language import tree as t
from relmodel.language.domains import Interval, Numbers
from relmodel.prediction.line_result import Rating
from relmodel.prediction.prediction import Prediction, Predictor
from relmodel.prediction.results import Line
from relmodel.problems import Problem
from relmodel.project.input_values import ENVIRONMENT, TEMPERATURE
from relmodel.project.project import OPTION, Project
from relmodel.wording import counted, listed, printable, shortened, suggestion

# Each point rates every line, so the search is coarser than that for one part.
EFFORT = Effort(steps=73, precision=1e-6)
_INPUTS = {"temperature": TEMPERATURE, ENVIRONMENT: ENVIRONMENT}
VARIABLES = tuple(_INPUTS)
_LINE_WARNINGS = Problem("line-warnings", "Some lines carry warnings of their own, which relmodel predict lists.")
_ABOVE_ABSOLUTE_ZERO = Numbers(Interval(low=-273))


class Equipment:
    """Its variables replace the top level's conditions. What an assembly, rule or line states for itself is kept."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self._predictor = Predictor(project)

    @property
    def name(self) -> str:
        return self.project.name

    def variable(self, name: str) -> t.Definition:
        """As its parts' models declare it."""
        if name not in _INPUTS:
            hint = suggestion(name, VARIABLES) or f" It can vary {listed(VARIABLES)}."
            raise InvalidInput(printable(f"A BOM or project has no condition '{shortened(name)}'.{hint}"))
        models = self._predictor.models()
        declared = [model.inputs[_INPUTS[name]] for model in models if _INPUTS[name] in model.inputs]
        if not declared:
            raise InvalidInput(f"No model in {self.name} takes {_INPUTS[name]}, so the {name} changes nothing.")
        if name == ENVIRONMENT:
            commonest = Counter(each.domain for each in declared).most_common(1)[0][0]
            return next(each for each in declared if each.domain == commonest)
        return replace(declared[0], name=name, title="Ambient temperature", domain=_ABOVE_ABSOLUTE_ZERO)

    def at(self, values: Mapping[str, Any], with_path: bool = False) -> Point:
        prediction = self._predict(values)
        reason = NO_REASON
        if left_out := prediction.unresolved:
            first = f"{left_out[0].label}: {left_out[0].reason}"
            others = f" Also: {_largest(left_out[1:])}." * (len(left_out) > 1)
            reason = Problem("unrated-lines", f"{counted(len(left_out), 'line')} cannot be rated. {first}{others}")
        path = _path(prediction) if with_path and not left_out else None
        rate = prediction.rate if prediction.parts or not left_out else None
        warnings = (
            *(Problem("project-warning", text) for text in prediction.warnings),
            *[_LINE_WARNINGS] * any(line.rating.warnings for line in prediction.parts),
        )
        return Point(values, rate, reason, warnings, prediction.extrapolated, path)

    def sample_values(self) -> Sequence[float]:
        return ()

    def cautions(self, points: Sequence[Point]) -> list[Problem]:
        point = next((each for each in points if each.complete), None) or next(p for p in points if p.rate is not None)
        prediction = self._predict(point.values)
        held = _held(prediction) if "temperature" in point.values else []
        fixed = [line for line in prediction.parts if line.rating.maker]
        groups = {
            ("stated-temperature", "with a stated temperature, which does not follow the ambient"): held,
            ("fixed-rate", "at a maker's rate, which does not change"): fixed,
            ("guessed-inputs", "with guessed inputs, which relmodel predict lists"): [
                x for x in prediction.parts if x.rating.guessed
            ],
        }
        return [
            Problem(code, f"The total has {counted(len(lines), 'line')} {fact}: {_largest(lines)}.")
            for (code, fact), lines in groups.items()
            if lines
        ]

    def _predict(self, values: Mapping[str, Any]) -> Prediction:
        return self._predictor.predict(mission=False, **values)


def _largest(lines: list[Line]) -> str:
    labels = [line.label for line in sorted(lines, key=lambda line: -line.rate)]
    return "; ".join([*labels[:4], *["and others"] * (len(labels) > 4)])


def _path(prediction: Prediction) -> tuple[object, ...]:
    ratings = dict.fromkeys(line.rating for line in prediction.parts)
    return tuple(branches_taken(evaluation) for rating in ratings if (evaluation := rating.evaluation))


def _held(prediction: Prediction) -> list[Line]:
    ratings = {rating for rating in {line.rating for line in prediction.parts} if _is_held(rating)}
    return [line for line in prediction.parts if line.rating in ratings]


def _is_held(rating: Rating) -> bool:
    """Whether it would change if it were warmer, but the top level's ambient does not make it so."""
    if not (evaluation := rating.evaluation):
        return False
    gradient = differentiate(evaluation).gradient
    reached = any(each.name == TEMPERATURE and each.source.startswith(OPTION) for each in rating.settings)
    return not math.isclose(gradient.get(WARMER, 0.0), gradient.get(TEMPERATURE, 0.0) * reached, rel_tol=1e-6)
