"""The result of `relmodel diff`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from relmodel.analysis.json_form import Json
from relmodel.analysis.prediction import predict
from relmodel.comparison.both import Both
from relmodel.comparison.changes.change import BEHAVIOUR, CATEGORIES, Change, ChangeGroup
from relmodel.comparison.data_changes import DataChange
from relmodel.comparison.predictions.impact import Impact, ValueChange
from relmodel.comparison.predictions.lines import LineChange
from relmodel.comparison.sides.side import Side
from relmodel.errors import RelmodelError
from relmodel.language.digest import digest
from relmodel.language.source import Span
from relmodel.library.library import Library
from relmodel.progress import Progress
from relmodel.project.edition import Edition
from relmodel.project.project import Project
from relmodel.version import __version__

_WHOLE_LIBRARY_NOTE = "The project is rated with the whole library of each side, and not only with the files compared."


@dataclass(frozen=True, repr=False)
class Diff:
    """The differences between two sets of models, or between two designs.

    A diff of models has `sides`, `groups` and `data`, and an `impact` if a project was given. A diff of designs has
    only an `impact`.
    """

    old: str
    new: str
    sides: Both[Side] | None = None
    groups: Sequence[ChangeGroup] = ()
    impact: Impact | None = None
    categories: tuple[str, ...] = CATEGORIES
    data: Sequence[DataChange] = ()

    @cached_property
    def changes(self) -> Sequence[Change | DataChange | LineChange | ValueChange]:
        """Every change, those of behaviour first. Each has `model`, `name`, `kind`, `old` and `new`."""
        if self.sides is None and self.impact:
            return [*self.impact.conditions, *self.impact.lines] or list(self.impact.totals)
        every: list[Change | DataChange] = [*(change for group in self.groups for change in group.changes), *self.data]
        return [change for category in self.categories for change in every if change.category == category]

    @property
    def differs(self) -> bool:
        """Whether anything differs."""
        return bool(self.changes or (self.impact and (self.impact.lines or self.impact.totals)))

    def of_behaviour(self) -> Diff:
        """Return this diff with only its changes of behaviour."""
        return replace(self, categories=(BEHAVIOUR,))

    def on(self, project: Project, new_project: Project | None = None, *, progress: Progress | None = None) -> Diff:
        """Return this diff with the impact on a project of moving from the old models to the new.

        `new_project` is the same project, as it is read for the new side.
        """
        assert self.sides
        predictions = []
        for side, each in zip(self.sides, (project, new_project or project), strict=True):
            library = _library_for(side, each)
            edition = Edition(library.catalog, library, standard=each.edition.standard)
            rated = each if library.main_kind == "derating" else replace(each, edition=edition)
            predictions.append(predict(rated, progress))
        partial = any(side.names for side in self.sides)
        old, new = (each.as_json() for each in predictions)
        return replace(self, impact=Impact.between(old, new, predictions, (_WHOLE_LIBRARY_NOTE,) if partial else ()))

    def place(self, side: int, span: Span) -> tuple[str, int, int]:
        """Return the file, line and column of a span, with the file named as a reader knows it."""
        assert self.sides
        return self.sides[side].location.shown(span.source.path), span.line, span.column

    def as_json(self) -> Json:
        """Return what `relmodel diff --json` prints."""
        return {
            "format": 1,
            "version": __version__,
            "old": self.old,
            "new": self.new,
            "changes": [self._change_json(change) for change in self.changes],
            "digests": self._digests(),
            "impact": self.impact and self.impact.as_json(),
        }

    def _change_json(self, change: Change | DataChange | LineChange | ValueChange) -> Json:
        found = {"model": change.model, "name": change.name, "kind": change.kind, "old": change.old, "new": change.new}
        if not isinstance(change, Change | DataChange):
            return found | {"category": "design", "subject": "line" if isinstance(change, LineChange) else "condition"}
        return found | {
            "category": change.category,
            "subject": change.subject,
            "where": change.where,
            "old_source": self._source_json(change, 0),
            "new_source": self._source_json(change, 1),
            "reaches": list(change.reaches),
            "effect": change.effect and change.effect.as_json(),
        }

    def _source_json(self, change: Change | DataChange, side: int) -> Json | None:
        if isinstance(change, DataChange):
            entry = change.spans[side]
            return self._place_json(side, entry) | {"citation": "", "evidence": "", "band": ""} if entry else None
        version, provenance = change.versions[side], change.group.provenances[side]
        definition = change.group.definitions[side]
        span = version.span if version else definition.span if definition else None
        if span is None or provenance is None:
            return None
        found = self._place_json(side, span) | {"citation": provenance.citation}
        return found | {"evidence": provenance.grade, "band": version.band if version else ""}

    def _place_json(self, side: int, span: Span) -> Json:
        return dict(zip(("file", "line", "column"), self.place(side, span), strict=True))

    def _digests(self) -> list[dict[str, Any]]:
        """List the models whose digest differs between the sides."""
        pairs = {pair.label: pair for group in self.groups for pair in group.reaches}
        digests = {
            label: [digest(model) if model and not model.unavailable else None for model in pairs[label].models]
            for label in sorted(pairs)
        }
        return [{"model": label, "old": old, "new": new} for label, (old, new) in digests.items() if old != new]

    def __repr__(self) -> str:
        return f"Diff({self.old!r}, {self.new!r}, {len(self.changes)} changes)"


def _library_for(side: Side, project: Project) -> Library:
    """Return the side's only library or, if it has several, the one that the project names."""
    wanted = project.edition.library.name
    found = [library for library in side.libraries if len(side.libraries) == 1 or library.name == wanted]
    if not found:
        raise RelmodelError(f"{side.location.label} does not hold {wanted}, the project's edition. Use --edition.")
    return found[0]
