"""Compares the files that are not models: the libraries' manifests and data, and the data that they all share."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import zip_longest
from pathlib import Path
from typing import Any, NamedTuple

from relmodel.comparison.both import Both
from relmodel.comparison.changes.change import BEHAVIOUR, CHECK, WORDING
from relmodel.comparison.sides.pairing import Pairing
from relmodel.language.source import Span
from relmodel.library.data_files import DATA_FILES, shared_data_files
from relmodel.library.index import MANIFEST
from relmodel.library.library import Library
from relmodel.library.yaml_file import YamlDocument, read_yaml

_WORDING_KEYS = ("title", "document", "description", "because", "reason", "note")
_CHECK_KEY = "examples"
_ABSENT = object()
_Keys = tuple[str | int, ...]


@dataclass(frozen=True)
class DataChange:
    """One entry of a data file that differs. It has the attributes of a model's `Change`, with the file as `model`."""

    model: str
    name: str
    old: str | None
    new: str | None
    category: str
    spans: Both[Span | None]
    subject: str = "data"
    where: str = ""
    reaches: tuple[str, ...] = ()
    effect: None = None

    @property
    def kind(self) -> str:
        return "added" if self.old is None else "removed" if self.new is None else "changed"


class _Entry(NamedTuple):
    """A value on one side, and the path of keys that leads to it."""

    keys: _Keys
    value: Any

    def child(self, key: str | int) -> "_Entry":
        is_there = isinstance(self.value, list) or key in self.value
        return _Entry((*self.keys, key), self.value[key] if is_there else _ABSENT)


def compare_data(pairing: Pairing) -> list[DataChange]:
    """Return the changes to the data files of both sides. A side that is less than a library has none."""
    if any(side.names is not None for side in pairing.sides):
        return []
    files = dict(_shared_files(pairing))
    for old, new in pairing.libraries:
        if old and new:
            files |= {label: paths for label, paths in _library_files(old, new) if label not in files}
    changes = [change for label, paths in files.items() for change in _compare_file(label, paths)]
    return [*changes, *(change for both in pairing.libraries if (change := _whole_library(both)))]


def _shared_files(pairing: Pairing) -> Iterator[tuple[str, Both[list[Path]]]]:
    old, new = (side.folder_of_libraries for side in pairing.sides)
    if old and new:
        both = shared_data_files(old), shared_data_files(new)
        for name in sorted(both[0] | both[1]):
            yield name, Both(*([files[name]] if name in files else [] for files in both))


def _library_files(old: Library, new: Library) -> Iterator[tuple[str, Both[list[Path]]]]:
    """Yield each file to compare. On each side it is a list of layers, the most basic first."""
    lineages = [list(library.lineage()) for library in (old, new)]
    if len(lineages[0]) == len(lineages[1]):
        for before, after in zip(*lineages, strict=True):
            for name in (MANIFEST, *DATA_FILES):
                yield f"{after.name}/{name}", Both(_layers([before], name), _layers([after], name))
        return
    # An edition's title and parent differ from those of its base as a matter of course.
    if old.name == new.name or not (new.descends_from(old.name) or old.descends_from(new.name)):
        yield f"{new.name}/{MANIFEST}", Both(_layers([old], MANIFEST), _layers([new], MANIFEST))
    for name in DATA_FILES:
        yield f"{new.name}/{name}", Both(*(_layers(lineage[::-1], name) for lineage in lineages))


def _layers(libraries: Sequence[Library], name: str) -> list[Path]:
    return [library.folder / name for library in libraries if (library.folder / name).is_file()]


def _whole_library(both: Both[Library | None]) -> DataChange | None:
    """Report a library that only one side has. It may hold no model of its own to tell of it."""
    present = [library for library in both if library]
    if len(present) == 2:
        return None
    old, new = (library.title if library else None for library in both)
    return DataChange(f"{present[0].name}/{MANIFEST}", "library", old, new, BEHAVIOUR, Both(None, None))


def _compare_file(label: str, paths: Both[list[Path]]) -> Iterator[DataChange]:
    if [path.read_bytes() for path in paths.old] == [path.read_bytes() for path in paths.new]:
        return
    documents = Both(*([read_yaml(path) for path in layers] for layers in paths))
    old, new = (_Entry((), _overlaid([each.data for each in layers])) for layers in documents)
    for entries in _differences(old, new, order_counts=not label.endswith(MANIFEST)):
        keys = entries.old.keys if entries.new.value is _ABSENT else entries.new.keys
        if keys != ("format",) or all(documents):
            spans = Both(*map(_span, documents, entries))
            yield DataChange(label, _path_text(keys), *_texts(entries), _category(keys), spans)


def _overlaid(layers: Sequence[Any]) -> Any:
    """Lay each mapping over those before it, key by key. Any other value replaces what is under it."""
    if layers and not isinstance(layers[-1], dict):
        return layers[-1]
    mappings = [layer for layer in layers if isinstance(layer, dict)]
    keys = dict.fromkeys(key for mapping in mappings for key in mapping)
    return {key: _overlaid([mapping[key] for mapping in mappings if key in mapping]) for key in keys}


def _differences(old: _Entry, new: _Entry, order_counts: bool) -> Iterator[Both[_Entry]]:
    """Yield the innermost entries that differ."""
    if isinstance(old.value, dict) and isinstance(new.value, dict):
        for key in new.value | old.value:
            yield from _differences(old.child(key), new.child(key), order_counts)
        orders = [[key for key in each.value if key in old.value and key in new.value] for each in (old, new)]
        if order_counts and orders[0] != orders[1]:
            yield Both(_Entry((*old.keys, "(order)"), orders[0]), _Entry((*new.keys, "(order)"), orders[1]))
    elif isinstance(old.value, list) and isinstance(new.value, list):
        matcher = SequenceMatcher(None, list(map(_text, old.value)), list(map(_text, new.value)), autojunk=False)
        for tag, old_start, old_end, new_start, new_end in matcher.get_opcodes():
            before = [old.child(position) for position in range(old_start, old_end)]
            after = [new.child(position) for position in range(new_start, new_end)]
            for pair in zip_longest(before, after, fillvalue=_Entry((), _ABSENT)) if tag != "equal" else ():
                yield from _differences(*pair, order_counts)
    elif old.value != new.value or isinstance(old.value, bool) != isinstance(new.value, bool):
        yield Both(old, new)


def _span(layers: Sequence[YamlDocument], entry: _Entry) -> Span | None:
    """Return the place of an entry in the last layer that holds it."""
    if entry.value is _ABSENT:
        return None
    for document in reversed(layers):
        value = document.data
        try:
            for key in entry.keys:
                value = value[key]
        except (LookupError, TypeError):
            continue
        return document.span(*entry.keys)
    return layers[-1].span(*entry.keys) if layers else None


def _category(keys: _Keys) -> str:
    if _CHECK_KEY in keys:
        return CHECK
    return WORDING if keys and keys[-1] in _WORDING_KEYS else BEHAVIOUR


def _path_text(keys: _Keys) -> str:
    return "".join(f"[{key + 1}]" if isinstance(key, int) else f".{key}" for key in keys).lstrip(".") or "content"


def _text(value: Any) -> str:
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False, default=str)


def _texts(entries: Both[_Entry]) -> Both[str | None]:
    """Write both values. A side with an empty file, or none, has no text."""
    is_absent = [each.value is _ABSENT or (not each.keys and not each.value) for each in entries]
    return Both(*(None if absent else _text(each.value) for each, absent in zip(entries, is_absent, strict=True)))
