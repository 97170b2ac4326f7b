"""A library's parts.yaml: the model and inputs that rate each kind of part, and the library's own guesses."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from relmodel.library.catalog import is_shipped
from relmodel.library.library import Library
from relmodel.library.shipped_yaml import shipped_yaml
from relmodel.library.yaml_file import YamlDocument, YamlError, read_yaml
from relmodel.parts.conditions import Condition, compile_condition, evaluate_condition
from relmodel.parts.index import PartIndex
from relmodel.parts.part import Part
from relmodel.wording import suggestion

FILE_NAME, SCHEMA = "parts.yaml", "library-parts.schema.json"
_PREFIXES = ((1e9, "G"), (1e6, "M"), (1e3, "k"), (1, ""), (1e-3, "m"), (1e-6, "u"), (1e-9, "n"), (1e-12, "p"))
_BINARY_PREFIXES = ((2**30, "G"), (2**20, "M"), (2**10, "K"), (1, ""))


class Mapped(NamedTuple):
    """What a library makes of a part. `inputs` has each input's value and whether it is a guess."""

    model: str
    model_guessed: bool
    unresolved: str
    inputs: dict[str, tuple[Any, bool]]
    notes: list[str]


class _Plan(NamedTuple):
    """How to map all the parts of one kind that meet the same cases, whatever their values.

    `from_attributes` pairs inputs with their attributes. `constants` have a name, a value, and whether that is a guess.
    """

    model: str
    model_guessed: bool
    unresolved: str
    from_attributes: list[tuple[str, str]]
    constants: list[tuple[str, Any, bool]]
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Entry:
    """What parts.yaml says of one kind, or of one of its cases."""

    when: Condition
    data: Mapping[str, Any]
    cases: tuple["Entry", ...]


class KindMapping:
    """The parts.yaml of a library, laid over those of the libraries that it extends.

    A library that has none in its lineage borrows the default library's, whose model names it may share.
    `files` stand in for those of the owners, to show what the mapping would be without a user's changes.
    """

    def __init__(self, library: Library, index: PartIndex, files: list[dict[str, Any]] | None = None) -> None:
        self.library, self.index = library, index
        own = _owners(library)
        self.borrowed = not own
        self.owners = own or _owners(library.catalog.default_library())
        self.files = [read_mapping(each.folder, index) for each in self.owners] if files is None else files
        self.common = _merged([data.get("every_kind", {}) for data in self.files])
        self.unless_given: dict[str, list[str]] = {
            name: others for data in reversed(self.files) for name, others in data.get("guess_unless_given", {}).items()
        }
        kinds = dict.fromkeys(kind for data in reversed(self.files) for kind in data.get("kinds", {}))
        self._written = {kind: _merged([data.get("kinds", {}).get(kind, {}) for data in self.files]) for kind in kinds}
        self._entries = cache(self._compile_entries)
        self._conditions = cache(self._conditions_of_cases)
        self._plan = cache(self._make_plan)
        self.kinds_of = cache(self._kinds_of)

    def map(self, part: Part) -> Mapped:
        """Return the model and inputs for a part. The narrowest kind that says anything of a matter decides it."""
        values = {each.name: (each.value, each.guessed, each.unit) for each in part.attributes}
        outcomes = tuple([evaluate_condition(when, values) for when in self._conditions(part.kinds)])
        plan = self._plan(part.kinds, part.settled, outcomes)
        inputs: dict[str, tuple[Any, bool]] = {}
        for name, attribute in plan.from_attributes:
            if attribute in values:
                value, guessed, unit = values[attribute]
                _add(inputs, name, quantity_text(value, unit), guessed)
        for name, value, guessed in plan.constants:
            _add(inputs, name, value, guessed)
        return Mapped(plan.model, plan.model_guessed, plan.unresolved, inputs, list(plan.notes))

    def _conditions_of_cases(self, path: tuple[str, ...]) -> list[Condition]:
        return [case.when for _, entry in self._entries(path) for case in entry.cases]

    def _make_plan(self, path: tuple[str, ...], settled: int, outcomes: tuple[tuple[bool, bool], ...]) -> _Plan:
        """Gather the entries that apply. `outcomes` say of each case whether it holds, and whether on a guess."""
        applying: list[tuple[Mapping[str, Any], bool]] = []
        remaining = iter(outcomes)
        for depth, entry in self._entries(path):
            guessed = depth >= settled
            for case in entry.cases:
                holds, rests_on_guess = next(remaining)
                if holds:
                    applying.append((case.data, guessed or rests_on_guess))
            applying.append((entry.data, guessed))
        deciding, model_guessed = next((each for each in applying if _decides(each[0])), ({}, False))
        constants: list[tuple[str, Any, bool]] = []
        for data, guessed in applying:
            constants += [(name, value, guessed) for name, value in data.get("set", {}).items()]
            constants += [(name, value, True) for name, value in data.get("guess", {}).items()]
        return _Plan(
            model=deciding.get("model", ""),
            model_guessed=model_guessed or any(data.get("uncertain") for data, _ in applying),
            unresolved=deciding.get("unresolved", ""),
            from_attributes=[
                pair for data, _ in (*applying, (self.common, False)) for pair in attributes_of(data).items()
            ],
            constants=constants,
            notes=tuple(dict.fromkeys(data["note"] for data, _ in applying if "note" in data)),
        )

    def _compile_entries(self, path: tuple[str, ...]) -> list[tuple[int, Entry]]:
        """Return the entries of a kind and its ancestors with their depths, but none that is for another model."""
        models = ("", self.model_of(path[-1])) if path else ()
        return [
            (depth, compile_entry(self._written[kind], self.index))
            for depth, kind in reversed(list(enumerate(path)))
            if kind in self._written and self.model_of(kind) in models
        ]

    def model_of(self, kind: str) -> str:
        """Return the model of a kind, leaving its cases aside."""
        entries = (self._written.get(each, {}) for each in reversed(self.index.paths[kind]))
        model: str = next((data.get("model", "") for data in entries if _decides(data)), "")
        return model

    def _kinds_of(self, model: str) -> tuple[str, ...]:
        """Return the kinds that this model rates, in the order of the file."""
        kinds = dict.fromkeys((*self._written, *self.index.kinds))
        return tuple(kind for kind in kinds if self.model_of(kind) == model)

    def has_own(self, model: str) -> bool:
        """Whether the model belongs to a library that wrote this mapping, and not to one that only inherits it."""
        return not self.borrowed and self.owners[0].has(model)


def _owners(library: Library) -> list[Library]:
    """Return the libraries whose parts.yaml apply to this one, the uppermost first.

    A copy of a shipped library may be older than that file, and then takes the shipped one's.
    """
    owners = []
    for each in library.lineage():
        if (each.folder / FILE_NAME).is_file():
            owners.append(each)
        elif not each.parent and (original := each.identity.namesake) and (original / FILE_NAME).is_file():
            owners.append(library.catalog.open(original))
    return owners


def read_mapping(folder: Path, index: PartIndex) -> dict[str, Any]:
    """Read a library's parts.yaml. Tests check the shipped ones, so that a run need not."""
    if is_shipped(folder):
        data: dict[str, Any] = shipped_yaml(folder / FILE_NAME)
        return data
    return dict(read_checked_mapping(folder, index).data)


def read_checked_mapping(folder: Path, index: PartIndex) -> YamlDocument:
    """Read a library's parts.yaml. Raise YamlError if it breaks its schema or names an unknown kind or attribute."""
    document = read_yaml(folder / FILE_NAME)
    document.validate(SCHEMA)
    faults = [
        (document.span("kinds", kind, of_key=True), f"there is no kind '{kind}'.{suggestion(str(kind), index.kinds)}")
        for kind in document.data.get("kinds", {})
        if kind not in index.kinds
    ]
    for keys, data in entries_in(document.data):
        try:
            compile_condition(data.get("when", {}), index.attributes)
        except ValueError as error:
            faults.append((document.span(*keys, "when"), str(error)))
        if "model" in data and "unresolved" in data:
            faults.append((document.span(*keys), "give a model or a reason why it is unresolved, not both."))
        faults += [
            (document.span(*keys, "attributes"), f"there is no attribute '{name}'.{suggestion(name, index.attributes)}")
            for name in attributes_of(data).values()
            if name not in index.attributes
        ]
    if faults:
        raise YamlError(*faults)
    return document


def entries_in(data: Mapping[str, Any]) -> Iterator[tuple[tuple[Any, ...], Mapping[str, Any]]]:
    """Yield each entry and case of a parts.yaml, after the keys that lead to it."""
    if "every_kind" in data:
        yield ("every_kind",), data["every_kind"]
    for kind, entry in data.get("kinds", {}).items():
        yield ("kinds", kind), entry
        for number, case in enumerate(entry.get("cases", ())):
            yield ("kinds", kind, "cases", number), case


def compile_entry(data: Mapping[str, Any], index: PartIndex) -> Entry:
    cases = tuple(compile_entry(case, index) for case in data.get("cases", ()))
    return Entry(compile_condition(data.get("when", {}), index.attributes), data, cases)


def attributes_of(data: Mapping[str, Any]) -> Mapping[str, str]:
    """Return the attribute that each input takes. A list names those that have the same name on both sides."""
    written = data.get("attributes", {})
    return dict(zip(written, written, strict=True)) if isinstance(written, list) else written


@cache
def quantity_text(value: Any, unit: str) -> Any:
    """Return a quantity as a person would write it, such as `100 nF`. Any other value is returned as it is."""
    if not unit:
        return value
    prefixes = _BINARY_PREFIXES if unit == "bit" else _PREFIXES if unit != "C" and value else ((1, ""),)
    scale, prefix = next((each for each in prefixes if value >= each[0]), prefixes[-1])
    return f"{value / scale:.12g} {prefix}{unit}"


def _decides(data: Mapping[str, Any]) -> bool:
    return "model" in data or "unresolved" in data


def _add(inputs: dict[str, tuple[Any, bool]], name: str, value: Any, guessed: bool) -> None:
    if name not in inputs or (inputs[name][1] and not guessed):
        inputs[name] = value, guessed


def _merged(layers: list[Mapping[str, Any]]) -> dict[str, Any]:
    """Lay entries over each other, the uppermost first. One that changes the model replaces those below it."""
    merged: dict[str, Any] = {}
    for layer in reversed(layers):
        if _decides(layer) and _decides(merged) and layer.get("model") != merged.get("model"):
            merged = {}
        stated = {*layer.get("set", ()), *layer.get("guess", ())}
        below = {
            key: {name: each for name, each in merged.get(key, {}).items() if name not in stated}
            for key in ("set", "guess")
        }
        merged = {
            **merged,
            **layer,
            **{key: below[key] | layer.get(key, {}) for key in below},
            "attributes": {**attributes_of(merged), **attributes_of(layer)},
            "cases": [*layer.get("cases", ()), *merged.get("cases", ())],
        }
    return merged
