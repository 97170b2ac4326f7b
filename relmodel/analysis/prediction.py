"""A prediction: a project's totals, with the analyses that are made of them."""

from __future__ import annotations

from dataclasses import fields
from functools import cached_property
from typing import Any

from relmodel.analysis.amendments import AmendmentUse, amendments_used
from relmodel.analysis.assumptions import Assumptions, weigh_assumptions
from relmodel.analysis.derating.assessment import Derating, assess_derating
from relmodel.analysis.explanation import explain_line
from relmodel.analysis.json_form import prediction_json
from relmodel.analysis.rate_range import RateRange, find_range
from relmodel.analysis.redundancy import Redundancy, assess_redundancy
from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT
from relmodel.prediction.predictor import Predictor, Progress
from relmodel.prediction.totals import Totals
from relmodel.project.project import Project


class Prediction(Totals):
    """The result of `relmodel.predict`. Each analysis is made when it is first asked for."""

    @classmethod
    def of(cls, totals: Totals) -> Prediction:
        return cls(*(getattr(totals, field.name) for field in fields(totals)))

    @cached_property
    def range(self) -> RateRange:
        """The lowest and highest total that the defaults and guesses allow, and the questions that would narrow it."""
        return find_range(self)

    @cached_property
    def assumptions(self) -> Assumptions:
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
    def redundancy(self) -> Redundancy | None:
        return assess_redundancy(self.top, self.mission, self.project.repair_hours)

    @property
    def availability(self) -> float | None:
        """Inherent availability with every part needed: MTBF / (MTBF + repair time)."""
        hours = self.project.repair_hours
        return None if hours is None else 1 / (1 + self.rate * hours / HOURS_PER_RATE_UNIT)

    def explain(self, line: str) -> str:
        """Say why a line has its kind, model and inputs. `line` is a designator, or a row's number."""
        return explain_line(self, line)

    def as_json(self) -> dict[str, Any]:
        """Return what `relmodel predict --json` prints."""
        return prediction_json(self)

    def __repr__(self) -> str:
        return f"Prediction({self.project.name!r}, rate={self.rate!r}, complete={self.complete})"


def predict(project: Project, progress: Progress | None = None) -> Prediction:
    """Predict a project that has been loaded."""
    return Prediction.of(Predictor(project, progress).totals())
