"""A prediction: a project's totals, with the analyses that are made of them."""

from __future__ import annotations

from dataclasses import fields
from functools import cached_property
from typing import TYPE_CHECKING, Any

from relmodel.analysis.amendments import AmendmentUse, amendments_used
from relmodel.analysis.blocks import mean_repair_hours
from relmodel.analysis.derating.assessment import Derating, assess_derating
from relmodel.analysis.rate_range import RateRange, find_range
from relmodel.analysis.redundancy import Redundancy, assess_redundancy
from relmodel.analysis.requirement import RequirementResult, assess_requirement
from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT
from relmodel.prediction.predictor import Predictor
from relmodel.prediction.totals import Totals
from relmodel.progress import Progress
from relmodel.project.project import Project
from relmodel.project.read_redundancy import repair_times

# The analyses that the summary leaves out are imported when they are first asked for.
if TYPE_CHECKING:
    from relmodel.analysis.assumptions import Assumptions
    from relmodel.analysis.fmeca.criticality import Fmeca


class Prediction(Totals):
    """The result of `relmodel.predict`. Each analysis is made when it is first asked for."""

    @classmethod
    def of(cls, totals: Totals) -> Prediction:
        return cls(*(getattr(totals, field.name) for field in fields(totals)))

    @cached_property
    def range(self) -> RateRange:
        """The lowest and highest total that the defaults and guesses allow, and the questions that would narrow it."""
        return find_range(self)

    def _find_range(self, progress: Progress) -> None:
        """Work out `range` now, and report how far that has come."""
        vars(self)["range"] = find_range(self, progress)

    @cached_property
    def assumptions(self) -> Assumptions:
        from relmodel.analysis.assumptions import weigh_assumptions

        return weigh_assumptions(self.parts, self.rate)

    @cached_property
    def amendments(self) -> list[AmendmentUse]:
        """The changes that a user's library makes to the handbook, and that a rated line used."""
        return amendments_used(self)

    @cached_property
    def derating(self) -> Derating | None:
        """The verdict of each derating limit, or None if there is no standard and no line has a limit."""
        return assess_derating(self)

    @cached_property
    def fmeca(self) -> Fmeca:
        """The failure modes of the lines, with their stated effects and their criticality."""
        from relmodel.analysis.fmeca.criticality import analyse_modes

        return analyse_modes(self)

    @cached_property
    def redundancy(self) -> Redundancy | None:
        return assess_redundancy(self)

    @cached_property
    def requirement(self) -> RequirementResult | None:
        """Whether the project's requirement is met, with its allocation, or None if it states none."""
        return assess_requirement(self, self.project.requirement) if self.project.requirement else None

    @cached_property
    def repair_times(self) -> dict[tuple[str, ...], float | None]:
        """The repair time in hours of each assembly that has parts of its own, by its path."""
        times = repair_times(self.project.top, self.project.repair_hours)
        return {path: hours for path, each, hours in times if each.lines or each.written}

    @cached_property
    def mean_repair_hours(self) -> float | None:
        """The mean of the repair times, weighted by the rates, or None unless every part has one."""
        results = (each for each in self.top.walk() if each.path in self.repair_times)
        return mean_repair_hours(
            (sum(line.rate for line in each.lines), self.repair_times[each.path]) for each in results
        )

    @property
    def availability(self) -> float | None:
        """Inherent availability with every part needed: MTBF / (MTBF + mean repair time)."""
        hours = self.mean_repair_hours
        return None if hours is None else 1 / (1 + self.rate * hours / HOURS_PER_RATE_UNIT)

    def explain(self, line: str) -> str:
        """Say why a line has its kind, model and inputs. `line` is a designator, or a row's number."""
        from relmodel.analysis.explanation import explain_line

        return explain_line(self, line)

    def as_json(self) -> dict[str, Any]:
        """Return what `relmodel predict --json` prints."""
        from relmodel.analysis.json_form import prediction_json

        return prediction_json(self)

    def __repr__(self) -> str:
        return f"Prediction({self.project.name!r}, rate={self.rate!r}, complete={self.complete})"


def predict(project: Project, progress: Progress | None = None) -> Prediction:
    """Predict a project that has been loaded."""
    return Prediction.of(Predictor(project, progress).totals())
