"""The changes that a comparison finds, grouped by the declaration that they belong to."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from relmodel.comparison.both import Both
from relmodel.comparison.changes.effect import Effect
from relmodel.comparison.changes.model_pair import ModelPair
from relmodel.language import tree as t
from relmodel.language.domains import Pattern
from relmodel.language.source import Span

BEHAVIOUR, EQUIVALENT, CHECK, WORDING = CATEGORIES = "behaviour", "equivalent", "check", "wording"
UNPROVEN = "unproven"

# For some of the names that a declaration reads, the values that they must have.
Region = tuple[tuple[str, Pattern], ...]


@dataclass(frozen=True, slots=True)
class Version:
    """The old or the new state of what changed.

    `region` holds the values for which it applies. `band` is a row's key as written, if the key is what changed.
    """

    text: str
    span: Span
    expression: t.Expr | None = None
    limit: t.Limit | None = None
    region: Region = ()
    band: str = ""


@dataclass(eq=False)
class ChangeGroup:
    """The changes to one declaration or, if `name` is empty, to a model as a whole.

    `model` is the label of the file that declares it, and `pair` is the model in which it was compared. `reaches` are
    the models whose result can depend on it. `find_effects` is the search for witnesses, which the caller supplies.
    """

    model: str
    name: str
    pair: ModelPair
    definitions: Both[t.Definition | None]
    provenances: Both[t.Provenance | None]
    changes: list[Change] = field(default_factory=list)
    reaches: list[ModelPair] = field(default_factory=list)
    find_effects: Callable[[ChangeGroup], dict[Change, Effect]] | None = None

    def add(
        self,
        subject: str,
        *versions: Version | None,
        verdict: str = BEHAVIOUR,
        keys: tuple[tuple[str, str], ...] = (),
    ) -> None:
        """Record a change. `versions` are the old and the new, and `verdict` is a category or UNPROVEN."""
        old, new = versions
        category = BEHAVIOUR if verdict == UNPROVEN else verdict
        if verdict in (EQUIVALENT, UNPROVEN):
            kind = verdict
        elif old and new:
            kind = "changed"
        else:
            kind = "removed" if old else "added"
        self.changes.append(Change(self, subject, kind, category, Both(old, new), keys))

    def of(self, *categories: str) -> list[Change]:
        """Return the changes in these categories."""
        return [change for change in self.changes if change.category in categories]

    @cached_property
    def effects(self) -> dict[Change, Effect]:
        """The effect of each change of behaviour. The search is slow, so it runs on first use."""
        assert self.find_effects
        return self.find_effects(self)


@dataclass(eq=False, repr=False)
class Change:
    """One difference between the sides, such as a table cell, an equation, a limit or a citation.

    `subject` says which of those it is, and `keys` which cell or part of it. `kind` is added, removed, changed,
    equivalent or unproven.
    """

    group: ChangeGroup
    subject: str
    kind: str
    category: str
    versions: Both[Version | None]
    keys: tuple[tuple[str, str], ...]

    @property
    def model(self) -> str:
        return self.group.model

    @property
    def name(self) -> str:
        return self.group.name or self.group.model

    @property
    def old(self) -> str | None:
        return self.versions.old.text if self.versions.old else None

    @property
    def new(self) -> str | None:
        return self.versions.new.text if self.versions.new else None

    @property
    def where(self) -> str:
        return "; ".join(f"{key} {cell}".strip() for key, cell in self.keys)

    @property
    def reaches(self) -> list[str]:
        return [pair.label for pair in self.group.reaches]

    @property
    def effect(self) -> Effect | None:
        """What this change does to a rate, or None if it is not a change of behaviour."""
        return self.group.effects[self] if self.category == BEHAVIOUR else None

    def __repr__(self) -> str:
        return f"Change({self.model}: {self.name} {self.subject} {self.kind}, {self.old!r} -> {self.new!r})"
