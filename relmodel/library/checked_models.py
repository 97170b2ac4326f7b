"""The checked models of the shipped libraries, kept in the cache so that a command need not check them again.

An entry's key is a hash of the checker's code, the library's layout and the text of the model's own files. The entry
lists the files that the model used, each with a fingerprint, and is taken only if they all still have it.
"""

from __future__ import annotations

import pickle
from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from relmodel import cache
from relmodel.language import domains, syntax, tree
from relmodel.language.checker.scope import Binding, Placed
from relmodel.language.dimensions import OwnSymbol, Unit
from relmodel.language.source import Source
from relmodel.language.tree import CheckedModel
from relmodel.library.identity import is_shipped
from relmodel.library.parsed_files import SYNTAX_CLASSES, compiler_identity
from relmodel.library.tree_pickles import dataclasses_in, pickle_tree, unpickle_tree

if TYPE_CHECKING:
    from relmodel.library.library import Library

_CLASSES = SYNTAX_CLASSES | dataclasses_in(tree, domains) | {Binding, Placed, OwnSymbol, Unit, Fraction}
_CLASSES -= {syntax.File, Source}  # These must come from outside an entry.

# The files that a check has asked for: the library that was asked, the reference as written, and the answer.
Uses = dict[tuple["Library", str], CheckedModel]


class _Stamp(NamedTuple):
    """What the entries of a model's users need of it.

    `fingerprint` is a hash of all that it depends on. `used` are the models that it uses, directly or not. `shared` are
    the objects of its own that a user may hold too.
    """

    fingerprint: str
    used: list[CheckedModel]
    shared: list[object]


class ModelStore:
    """Checks the models of one library, or fetches them from the cache."""

    def __init__(self, library: Library) -> None:
        self._library = library
        self._lineage = list(library.lineage())

    def checked(self, files: Sequence[syntax.File], uses: Uses) -> CheckedModel:
        """Return the checked model of these files. The library fills `uses` as the check asks it for other files."""
        key = self._layout and cache.key_of(self._layout, *(file.source.text.encode() for file in files))
        if key and (stored := cache.read(key)) is not None:
            with suppress(Exception):  # An entry that is out of date, or cannot be loaded, is replaced.
                return self._load(key, stored, files)
            uses.clear()
        from relmodel.language.checker.model import check_model  # Slow to import, and most commands do without.

        model = check_model(files, self._library)
        if key and not model.diagnostics and cache.is_usable():
            with suppress(pickle.PicklingError, RecursionError):
                self._store(key, model, uses)
        return model

    @cached_property
    def _layout(self) -> bytes:
        """A hash of all that a check reads apart from files' texts, or nothing if this is a user's library."""
        if not all(is_shipped(each.folder) and each.identity.is_genuine for each in self._lineage):
            return b""
        layout = [
            (each.name, each.document, each.units, sorted((x.name, x.keyword) for x in each.listings))
            for each in self._lineage
        ]
        return cache.key_of(b"checked model", compiler_identity(), repr(layout).encode()).encode()

    def _store(self, key: str, model: CheckedModel, uses: Uses) -> None:
        if all(asked in self._lineage and fingerprint_of(found) for (asked, _), found in uses.items()):
            references = [(self._lineage.index(asked), reference) for asked, reference in uses]
            fingerprint, used = _fingerprint(key, *uses.values()), _with_used(*uses.values())
            stored = pickle_tree(model, self._outside(model.files, used), _CLASSES)
            cache.write(key, pickle.dumps((references, fingerprint, stored), cache.PICKLE_PROTOCOL))
            model.compiled["stamp"] = _Stamp(fingerprint, used, _shared_objects(model))

    def _load(self, key: str, entry: bytes, files: Sequence[syntax.File]) -> CheckedModel:
        references, fingerprint, stored = cache.RestrictedUnpickler(entry).load()
        found = [self._lineage[asked].resolve(reference) for asked, reference in references]
        if _fingerprint(key, *found) != fingerprint:
            raise pickle.UnpicklingError("A file that the model uses has changed.")
        used = _with_used(*found)
        model: CheckedModel = unpickle_tree(stored, self._outside(files, used), _CLASSES)
        model.compiled["stamp"] = _Stamp(fingerprint, used, _shared_objects(model))
        return model

    def _outside(self, files: Sequence[syntax.File], used: list[CheckedModel]) -> list[object]:
        """List the objects that a model shares with its library, its files and the models that it uses."""
        return [*self._lineage, *_file_objects(files), *(each for model in used for each in _stamp(model).shared)]


def fingerprint_of(model: CheckedModel) -> str:
    """Return a hash of all the files and code that a model comes from, or "" if it is not kept in the cache."""
    return _stamp(model).fingerprint if "stamp" in model.compiled else ""


def _stamp(model: CheckedModel) -> _Stamp:
    stamp: _Stamp = model.compiled["stamp"]
    return stamp


def _fingerprint(key: str, *used: CheckedModel) -> str:
    return cache.key_of(key.encode(), *(_stamp(model).fingerprint.encode() for model in used))


def _with_used(*models: CheckedModel) -> list[CheckedModel]:
    return list(dict.fromkeys(each for model in models for each in (model, *_stamp(model).used)))


def _file_objects(files: Sequence[syntax.File]) -> list[object]:
    return [each for file in files for each in (file, file.source, file.header, *file.declarations)]


def _shared_objects(model: CheckedModel) -> list[object]:
    """List the objects of a model that are told apart by identity, in an order that only its files decide."""
    shared: list[object] = [model, *model.limits, *_file_objects(model.files)]
    for name, definition in sorted(model.definitions.items()):
        binding = model.bindings[name]
        shared += [definition, *definition.limits, binding.declaration, *binding.replaces]
    return shared
