"""A library's plausible.yaml: the values that an input might have where it is only a default or a guess."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from functools import cache, partial
from pathlib import Path
from typing import Any

from relmodel.language.domains import Choices, Entries, Numbers
from relmodel.language.source import Span
from relmodel.language.tree import CheckedModel, Input
from relmodel.library.bom_data import bom_data
from relmodel.library.catalog import is_shipped
from relmodel.library.library import Library
from relmodel.library.shipped_yaml import shipped_yaml
from relmodel.library.yaml_file import YamlDocument, YamlError, read_yaml
from relmodel.wording import suggestion, value_text

FILE_NAME, SCHEMA = "plausible.yaml", "plausible.schema.json"
ALL, KNOWN, ABSENT = "all", "known", "absent"


@dataclass(frozen=True, eq=False)
class Plausible:
    """One entry of a plausible.yaml. Its schema says what each key means."""

    reason: str
    inputs: list[str] = field(default_factory=list)
    models: list[str] = field(default_factory=list)
    types: list[str] = field(default_factory=list)
    units: list[str] = field(default_factory=list)
    origins: list[str] = field(default_factory=list)
    where: Mapping[str, Any] = field(default_factory=dict)
    values: list[Any] | str = field(default_factory=list)
    among: list[list[Any]] = field(default_factory=list)
    times: list[float] = field(default_factory=list)
    plus: list[float] = field(default_factory=list)
    least: float = -float("inf")
    most: float = float("inf")
    follows: str = ""
    shared: bool = False
    place: str = FILE_NAME

    def is_for(self, model: str, definition: Input) -> bool:
        """Return whether the entry can apply to this input of the model of this name, whatever the line."""
        return (
            (not self.inputs or definition.name in self.inputs)
            and (not self.models or any(fnmatchcase(model, each) for each in self.models))
            and (not self.types or definition.domain.kind in self.types)
            and (not self.units or definition.unit in self.units)
        )

    def holds(self, origin: str, arguments: Mapping[str, Any], inputs: Mapping[str, Input]) -> bool:
        """Return whether the entry applies to a line whose model has these `inputs` and is given these `arguments`."""
        if self.origins and origin not in self.origins:
            return False
        for name, wanted in self.where.items():
            if isinstance(wanted, Mapping):
                value = arguments.get(name)
                if not isinstance(value, int | float) or not (
                    wanted.get("least", value) <= value <= wanted.get("most", value)
                ):
                    return False
            elif wanted in (KNOWN, ABSENT):
                if (name in arguments) != (wanted == KNOWN):
                    return False
            elif name not in arguments or name not in inputs or arguments[name] not in choices_of(inputs[name], wanted):
                return False
        return True


def choices_of(definition: Input, spellings: list[Any]) -> list[Any]:
    """Return those of the values that the input has, each by its own name. One entry can so serve several models."""
    if not isinstance(definition.domain, Choices):
        return spellings
    return list(dict.fromkeys(filter(None, (definition.domain.find(str(each)) for each in spellings))))


def declared_entries(library: Library) -> Iterator[Plausible]:
    """Yield the entries of a library and then of those that it extends. The first that applies is the one used."""
    for each in library.lineage():
        if (path := each.folder / FILE_NAME).is_file():
            yield from _shipped_entries(path) if is_shipped(each.folder) else read_entries(path)


@cache
def fallback_entries() -> list[Plausible]:
    """Return the entries for an input that its library says nothing of."""
    return _entries(bom_data(FILE_NAME))


def read_entries(path: Path) -> list[Plausible]:
    """Read a plausible.yaml. Raise YamlError if it breaks its schema."""
    document = _read_document(path)
    entries = enumerate(_entries(document.data))
    return [replace(entry, place=document.place("plausible", position)) for position, entry in entries]


def _read_document(path: Path) -> YamlDocument:
    document = read_yaml(path)
    document.validate(SCHEMA)
    return document


@cache
def _shipped_entries(path: Path) -> list[Plausible]:
    """Read a shipped file. Tests check those, so that a run need not."""
    return _entries(shipped_yaml(path))


def _entries(data: Mapping[str, Any]) -> list[Plausible]:
    return [Plausible(**entry) for entry in data["plausible"]]


def plausible_faults(library: Library, editions: list[Library]) -> list[tuple[Span, str]]:
    """Return the faults of a library's own file: a broken schema, or an input or value that none of `editions` has."""
    try:
        document = _read_document(library.folder / FILE_NAME)
    except YamlError as error:
        return list(error.problems)
    declared = [(name, found) for each in editions for name in each.names() for found in _inputs_of(each.checked(name))]
    faults = []
    for position, entry in enumerate(_entries(document.data)):
        served = [each for model, each in declared if entry.is_for(model, each)]
        names = {each.name for each in served}
        span = partial(document.span, "plausible", position)
        faults += [
            (span("inputs"), f"no model of this entry has an input '{name}'.{suggestion(name, _names(declared))}")
            for name in entry.inputs
            if name not in names
        ]
        listed_values = [("values", each) for each in entry.values if entry.values != ALL]
        faults += [
            (span(key), f"no input of this entry can be {value_text(value)}.")
            for key, value in (*listed_values, *(("among", each) for group in entry.among for each in group))
            if served and not any(_accepts(each, value) for each in served)
        ]
    return faults


def _inputs_of(model: CheckedModel) -> Iterator[Input]:
    """Yield a model's inputs, and those of the entries of its lists."""
    for each in model.inputs.values():
        yield each
        if isinstance(each.domain, Entries):
            yield from each.domain.item.inputs.values()


def _names(declared: list[tuple[str, Input]]) -> set[str]:
    return {each.name for _, each in declared}


def _accepts(definition: Input, value: Any) -> bool:
    domain = definition.domain
    if isinstance(domain, Numbers):
        return type(value) in (int, float) and value in domain.interval
    return bool(domain.find(str(value))) if isinstance(domain, Choices) else isinstance(value, bool)
