"""A project with all its files read, ready to be predicted any number of times."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from relmodel.bom.input_value import ENVIRONMENT, QUALITY, TEMPERATURE, InputValue, Rank
from relmodel.bom.lines import Bom
from relmodel.library.library import Library
from relmodel.parts.assignment import ModelAssigner
from relmodel.parts.rules import UserRules
from relmodel.problems import Problem
from relmodel.project.edition import Edition
from relmodel.project.entries import read_temperature
from relmodel.project.requirement import Requirement
from relmodel.project.tree import Assembly, Phase

OPTION = "an option"


@dataclass(frozen=True, repr=False)
class Project:
    """A project file or bare BOM, with everything that it names.

    `data` is what its `file` holds, and `contents` are the other files that it names. A bare BOM has no `file`.
    `files` has the SHA-256 of each file that was read, and `invocation` the path and options that were given.
    `written_for` is the library that the file names, and `read_under` reads the same files for another library.
    """

    top: Assembly
    edition: Edition
    method: str
    extrapolate: bool
    mission: tuple[Phase, ...]
    repair_hours: float | None
    classifier_rules: UserRules
    data: Mapping[str, Any]
    files: Mapping[str, str]
    warnings: tuple[Problem, ...]
    file: str
    contents: Mapping[str, bytes]
    written_for: Library
    read_under: Callable[[Library], Project] = field(compare=False)
    invocation: Mapping[str, Any] = field(default_factory=dict)
    requirement: Requirement | None = None
    document: Mapping[str, str] = field(default_factory=dict)

    @property
    def classifier(self) -> ModelAssigner:
        """A new assigner of this project's lines to the models of its edition."""
        return ModelAssigner(self.edition.library, self.classifier_rules)

    @property
    def bare(self) -> bool:
        return not self.file

    @property
    def name(self) -> str:
        return self.top.name

    @property
    def boms(self) -> list[Bom]:
        return list({id(each.bom): each.bom for each in self.top.walk() if each.bom}.values())

    @property
    def options(self) -> list[InputValue]:
        """The conditions that were given as options, not in a file."""
        return [each for each in self.top.conditions if each.source == OPTION]

    def under(
        self,
        *,
        edition: str | None = None,
        environment: str | None = None,
        temperature: float | str | None = None,
        quality: str | None = None,
        method: str | None = None,
        extrapolate: bool | None = None,
    ) -> Project:
        """Return a copy with these in place of the top level's own. What an assembly, rule or line states is kept."""
        degrees = None if temperature is None else read_temperature(temperature)
        conditions = {ENVIRONMENT: environment, TEMPERATURE: degrees, QUALITY: quality}
        added = (
            InputValue(name, new, Rank.CONDITION, OPTION, unit="C" if name == TEMPERATURE else "")
            for name, new in conditions.items()
            if new is not None
        )
        changes = {"edition": edition, "environment": environment, "temperature": degrees, "quality": quality}
        changes |= {"method": method, "extrapolate": extrapolate}
        catalog = self.edition.catalog
        chosen = (
            Edition(catalog, catalog.library(edition), self.written_for if self.file else None, self.edition.standard)
            if edition
            else self.edition
        )
        if method is not None:
            chosen.require(method)
        # Another handbook has other entries, unlisted lines and phases, so the files are read again for it.
        base = self if chosen.library.handbook == self.edition.library.handbook else self.read_under(chosen.library)
        return replace(
            base,
            top=replace(base.top, conditions=(*self.top.conditions, *added)),
            edition=chosen,
            method=method or self.method,
            extrapolate=self.extrapolate if extrapolate is None else extrapolate,
            invocation={**self.invocation, **{key: value for key, value in changes.items() if value is not None}},
            data={**self.data, **{key: value for key, value in changes.items() if value is not None}},
        )

    def to_yaml(self) -> str:
        """Return its project file, without the original's comments. It always names its edition."""
        return to_yaml({"format": 1, "name": self.name, "edition": self.edition.library.name, **self.data})

    def __repr__(self) -> str:
        return f"Project({self.name!r})"


def to_yaml(data: Mapping[str, Any]) -> str:
    import yaml

    return yaml.safe_dump(dict(data), sort_keys=False, allow_unicode=True, width=116)
