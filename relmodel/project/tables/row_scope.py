"""Applies a table's `handbook` and `phase` columns, which say when a row holds."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property, partial
from typing import NamedTuple

from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.project.edition import Edition
from relmodel.project.entries import ProjectEntry
from relmodel.project.read_rules import entries_for, holds_under, read_rule_of_phase
from relmodel.project.tables.rows import RuleRows
from relmodel.project.tree import Rule
from relmodel.wording import listed, shortened, suggestion

_EVERY_PHASE = "all"


class RowScope(NamedTuple):
    """A row's cells under `handbook` and `phase`. Each may list several names."""

    handbook: str
    phase: str


class ScopeReader:
    """Makes the rules that a row stands for in one project."""

    def __init__(self, top: ProjectEntry, edition: Edition) -> None:
        self._top, self._edition = top, edition

    @cached_property
    def _mission(self) -> list[ProjectEntry]:
        return entries_for(self._top, "mission", self._edition)

    def holds(self, scope: RowScope, file: str, place: str) -> bool:
        """Return whether a row is for the handbook in use."""
        entry = ProjectEntry({"handbook": _names(scope.handbook)}, file, lambda *keys: place)
        return not scope.handbook or holds_under(entry, self._edition)

    def rules(self, scope: RowScope, rows: RuleRows) -> Iterator[Rule]:
        """Yield a row's rule, or one for each phase that it names. A phase of another handbook's mission gets none."""
        if not scope.phase:
            yield rows.rule()
            return
        known = [each.text("name") for each in self._top.children("mission")]
        folded = [each.casefold() for each in known]
        wanted = [scope.phase] if scope.phase.casefold() in folded else _names(scope.phase)
        unknown = [name for name in wanted if name.casefold() not in folded]
        if [name.casefold() for name in wanted] == [_EVERY_PHASE] and unknown:
            yield rows.rule()
        elif unknown or not wanted:
            raise _unknown_phase(unknown[0] if unknown else scope.phase, known, rows.place())
        for number, phase in enumerate(self._mission, 1):
            if phase.text("name").casefold() in map(str.casefold, wanted):
                yield rows.rule(partial(read_rule_of_phase, phase=phase, number=number))


def _names(cell: str) -> list[str]:
    return [name for each in re.split("[,;]", cell) if (name := each.strip())]


def _unknown_phase(name: str, known: Sequence[str], place: str) -> RelmodelError:
    hint = f" Its phases are {listed(known, most=8)}." if known else ""
    fact = f"{place}: the project has no phase '{shortened(name)}'.{suggestion(name, known) or hint}"
    advice = "If the column is not about phases of the mission, start its heading with #."
    return RelmodelError(Problem("unknown-phase", fact, advice))
