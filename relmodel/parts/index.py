"""The kinds, words, series and packages of models/parts, indexed so that a line meets only what can match it."""

from functools import cache
from pathlib import Path
from typing import Any

from relmodel import cache as disk_cache
from relmodel.library.shipped_yaml import load_yaml
from relmodel.parts.series import SeriesTable
from relmodel.resources import MODELS

FOLDER = MODELS / "parts"
_BUILDER_SOURCES = ("index.py", "index_builder.py", "wildcards.py", "words.py", "packages.py", "conditions.py")


class PartIndex:
    """The tables that `index_builder` makes. A target is a kind's name, or the number of a detail."""

    def __init__(self, tables: dict[str, Any]) -> None:
        self.kinds: dict[str, dict[str, Any]] = tables["kinds"]
        self.groups: dict[str, list[str]] = tables["groups"]
        self.attributes: dict[str, dict[str, Any]] = tables["attributes"]
        self.codes: dict[str, dict[str, Any]] = tables["codes"]
        self.details: list[dict[str, Any]] = tables["details"]
        self.common_details: tuple[int, ...] = tables["common_details"]
        self.weights: dict[str, int] = tables["weights"]
        self.thresholds: dict[str, int] = tables["thresholds"]
        self.units: dict[str, tuple[str, float]] = tables["units"]
        # First word -> (further words, whether it must open the cell, sort, target, phrase), the longest first.
        self.words: dict[str, list[tuple[list[str], bool, str, Any, str]]] = tables["words"]
        self.endings: dict[str, list[tuple[str, str, Any]]] = tables["endings"]
        self.series, self.footprints = SeriesTable(tables["series"]), SeriesTable(tables["footprints"])
        self.number_prefixes: tuple[str, ...] = tables["number_prefixes"]
        self.designators: dict[str, list[tuple[str, str]]] = tables["designators"]
        self.labelled_designators: frozenset[str] = tables["labelled_designators"]
        self.empty_designators: frozenset[str] = tables["empty_designators"]
        self.empty_values: frozenset[str] = tables["empty_values"]
        self.values: dict[str, list[str]] = tables["values"]
        self.packages: dict[str, dict[str, Any]] = tables["packages"]
        self.package_names: dict[str, list[tuple[list[str], str]]] = tables["package_names"]
        self.bare_footprints: dict[str, str] = tables["bare_footprints"]
        self.paths: dict[str, tuple[str, ...]] = {name: kind["path"] for name, kind in self.kinds.items()}
        self.digest: str = tables["digest"]


def data_files(folder: Path = FOLDER) -> dict[str, Path]:
    """Return the files of models/parts, by their paths within it."""
    return {path.relative_to(folder).as_posix(): path for path in sorted(folder.rglob("*.yaml"))}


@cache
def part_index() -> PartIndex:
    """Return the index of the shipped files, from the cache if it is there."""
    contents = {name: path.read_bytes() for name, path in data_files().items()}
    code = disk_cache.code_identity(*(Path(__file__).with_name(name) for name in _BUILDER_SOURCES))
    key = disk_cache.key_of(code, *map(str.encode, contents), *contents.values())

    def build() -> dict[str, Any]:
        return index_tables({name: load_yaml(content) for name, content in contents.items()})

    return PartIndex(disk_cache.plain_data(key, build))


def index_tables(files: dict[str, Any]) -> dict[str, Any]:
    """Build the tables, with a digest of the files that their layout and comments do not change."""
    from relmodel.parts.index_builder import build_index

    return build_index(files) | {"digest": disk_cache.key_of(repr(files).encode())}
