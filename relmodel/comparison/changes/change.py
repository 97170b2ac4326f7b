"""What a comparison finds: changes, gathered by the declaration that they belong to."""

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
    """One side of a change. `band` is the row's key as written, where that is what moved."""

    text: str
    span: Span
    expression: t.Expr | None = None
    limit: t.Limit | None = None
    region: Region = ()
    band: str = ""


@dataclass(eq=False)
class ChangeGroup:
    """One declaration of `model`, which is read through `holder`. With no `name`, it is the model as a whole."""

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
        """`versions` are the old and the new. `verdict` is a category, or UNPROVEN."""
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
        return [change for change in self.changes if change.category in categories]

    @cached_property
    def effects(self) -> dict[Change, Effect]:
        assert self.find_effects
        return self.find_effects(self)


@dataclass(eq=False, repr=False)
class Change:
    """`kind` is added, removed, changed, equivalent or unproven. `keys` say which cell or part of `subject` it is."""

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
        """None unless it is a change of behaviour. It is searched for when first asked for."""
        return self.group.effects[self] if self.category == BEHAVIOUR else None

    def __repr__(self) -> str:
        return f"Change({self.model}: {self.name} {self.subject} {self.kind}, {self.old!r} -> {self.new!r})"
