"""A library's prediction.yaml: how its handbook takes parts to a prediction, and what it says of the result."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache, reduce
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from relmodel.library.identity import is_shipped
from relmodel.library.shipped_yaml import shipped_yaml
from relmodel.library.yaml_file import YamlDocument, YamlError, read_yaml

if TYPE_CHECKING:
    from relmodel.library.library import Library

FILE_NAME, SCHEMA = "prediction.yaml", "library-prediction.schema.json"
# The method of the plain models, and the name that stands in a method's place for unpowered time.
STRESS, NONOPERATING = "stress", "nonoperating"
Data = Mapping[str, Any]


class Method(NamedTuple):
    """A way to rate a part. Its model's name is the part's, followed by `suffix`."""

    title: str
    suffix: str = ""
    combining_model: str = ""
    combined_with: str = ""


class Unpowered(NamedTuple):
    """How an unpowered phase is rated, and what such a phase must state."""

    title: str = "unpowered"
    suffix: str = ""
    same_models: bool = False
    needs: tuple[str, ...] = ()
    advice: Mapping[str, str] = {}


class Procedure:
    """The prediction.yaml of a library, laid over those of the libraries that it extends. `data` is the result."""

    def __init__(self, library: Library) -> None:
        self._library = library
        layers = _layers(library)
        data: Data = reduce(_laid_over, layers, {})
        self.data = data
        self.notices: tuple[str, ...] = tuple(dict.fromkeys(each["notice"] for each in layers if "notice" in each))
        self.methods = {STRESS: Method(STRESS)} | {name: _method(name, of) for name, of in self._at("methods").items()}
        self.unpowered = Unpowered(**self._at("unpowered"))
        mission, inputs = self._at("mission"), self._at("inputs")
        self.mission_input: str = mission.get("input", "")
        self.mission_note: str = mission.get("note", "")
        self.follows_ambient: tuple[str, ...] = tuple(mission.get("follows_ambient", ()))
        self.ratios = frozenset[str](inputs.get("ratios", ()))
        self.own_temperatures = frozenset[str](inputs.get("own_temperatures", ()))
        self.conditions, self.unlisted, self.classes = map(self._at, ("conditions", "unlisted", "classes"))
        self.cautions, self.checklist, self.init = map(self._at, ("cautions", "checklist", "init"))
        ways = {**self.methods, NONOPERATING: Method(self.unpowered.title, self.unpowered.suffix)}
        # Both are by the name of a method, and have NONOPERATING too.
        self.titles = {name: each.title for name, each in ways.items()}
        self.suffixes = {name: each.suffix for name, each in ways.items() if each.suffix}

    def _at(self, key: str) -> Data:
        found: Data = self.data.get(key, {})
        return found

    def method_of(self, model: str) -> tuple[str, str]:
        """Return the part and the method that a model's name stands for."""
        found = ((model.removesuffix(end), name) for name, end in self.suffixes.items() if model.endswith(end))
        return next((each for each in found if self._library.has(each[0])), (model, STRESS))

    def parts(self) -> dict[str, dict[str, str]]:
        """Return each part of the library, with the name of its model for each method that rates it."""
        found: dict[str, dict[str, str]] = {}
        for name in self._library.names():
            part, method = self.method_of(name)
            found.setdefault(part, {})[method] = name
        return {part: {way: models[way] for way in self.titles if way in models} for part, models in found.items()}

    def example(self, section: str) -> str:
        """Return the text that `relmodel init` writes for a section of a project file, if there is any."""
        return str(self.init.get("sections", {}).get(section, {}).get("text", ""))


def _method(name: str, data: Data) -> Method:
    combine, suffix = data.get("combine", {}), "" if name == STRESS else data.get("suffix", f"_{name}")
    return Method(data.get("title", name), suffix, combine.get("model", ""), combine.get("with", ""))


def _layers(library: Library) -> list[Data]:
    """Return the content of each file in a library's lineage, the lowest first.

    Libraries were released before this file was. So a root that lacks it takes that of the shipped library which it is
    a copy of, or else keeps the conventions of the default library.
    """
    root, *editions = reversed(list(library.lineage()))
    above = [_read(each.folder) for each in editions if (each.folder / FILE_NAME).is_file()]
    if (root.folder / FILE_NAME).is_file():
        return [_read(root.folder), *above]
    original = None if is_shipped(root.folder) else root.identity.namesake
    if original and (inherited := library.catalog.open(original).procedure).notices + tuple(inherited.cautions):
        return [inherited.data, *above]
    return [_conventions(library), *above]


def _conventions(library: Library) -> Data:
    """Return what the default library declares of the models that this one has, without its handbook's words."""
    default = library.catalog.default_library()
    shipped = [_read(each.folder) for each in default.lineage() if (each.folder / FILE_NAME).is_file()]
    data: Data = reduce(_laid_over, reversed(shipped), {})
    names = library.names()

    def is_used(way: Data) -> bool:
        return "suffix" in way and any(name.endswith(way["suffix"]) for name in names)

    return {
        "methods": {name: each for name, each in data.get("methods", {}).items() if is_used(each)},
        "unpowered": data["unpowered"] if is_used(data.get("unpowered", {})) else {},
        "unlisted": {
            key: {name: each[name] for name in ("models", "guess", "covers", "on_board") if name in each}
            for key, each in data.get("unlisted", {}).items()
            if each.get("models") and library.has(each["models"][0])
        },
        "inputs": data.get("inputs", {}),
    }


def _laid_over(below: Data, above: Data) -> Data:
    """Merge two mappings key by key. Any value but a mapping replaces the one below it."""
    both = (key for key in above if isinstance(above[key], dict) and isinstance(below.get(key), dict))
    return {**below, **above, **{key: _laid_over(below[key], above[key]) for key in both}}


def _read(folder: Path) -> Data:
    return _read_shipped(folder) if is_shipped(folder) else dict(read_procedure_file(folder).data)


@cache
def _read_shipped(folder: Path) -> Data:
    """Read a shipped file. `relmodel check` and the tests validate it, so that a run need not."""
    data: Data = shipped_yaml(folder / FILE_NAME)
    return data


def read_procedure_file(folder: Path) -> YamlDocument:
    """Read a library's prediction.yaml. Raise YamlError if it breaks its schema."""
    document = read_yaml(folder / FILE_NAME)
    document.validate(SCHEMA)
    methods = document.data.get("methods", {})
    if "suffix" in methods.get(STRESS, {}):
        raise YamlError((document.span("methods", STRESS, "suffix"), f"{STRESS} is the plain model, with no suffix."))
    if NONOPERATING in methods:
        place = document.span("methods", NONOPERATING, of_key=True)
        raise YamlError((place, "unpowered time is not a method. Declare it under `unpowered`."))
    return document
