"""Turns syntax trees and checked models into bytes for the cache, and back.

Some of what a tree refers to is kept `outside` it, such as its source or the models that it uses. Those objects are
stored as their places in a list, which the reader supplies again, so that they keep their identity.
"""

import io
import pickle
from collections.abc import Iterable, Sequence
from dataclasses import fields, is_dataclass
from functools import cache
from types import ModuleType
from typing import Any

from relmodel.cache import PICKLE_PROTOCOL, RestrictedUnpickler


def dataclasses_in(*modules: ModuleType) -> set[type]:
    """Return the dataclasses that these modules define or import."""
    found = (each for module in modules for each in vars(module).values())
    return {each for each in found if isinstance(each, type) and is_dataclass(each)}


def pickle_tree(tree: object, outside: Sequence[object], classes: Iterable[type]) -> bytes:
    """Return the bytes of a tree. Raise PicklingError if it holds an object that is not outside nor of `classes`."""
    stream = io.BytesIO()
    _Pickler(stream, outside, classes).dump(tree)
    return stream.getvalue()


def unpickle_tree(stored: bytes, outside: Sequence[object], classes: Iterable[type]) -> Any:
    """Return the tree that `pickle_tree` stored. No class but `classes` can be called."""
    return _Unpickler(stored, outside, classes).load()


def _outside_object(place: int) -> None:
    """Stand, in the bytes, for the look-up of an object in the reader's list."""


class _Pickler(pickle.Pickler):
    def __init__(self, stream: io.BytesIO, outside: Sequence[object], classes: Iterable[type]) -> None:
        super().__init__(stream, PICKLE_PROTOCOL)
        self._places = {id(each): place for place, each in enumerate(outside)}
        self._classes = set(classes)

    def reducer_override(self, obj: Any) -> Any:
        if id(obj) in self._places:
            return _outside_object, (self._places[id(obj)],)
        if obj is _outside_object or isinstance(obj, type):
            return NotImplemented
        if type(obj) not in self._classes:
            raise pickle.PicklingError(f"A {type(obj).__name__} does not belong in this cache entry.")
        # A call of the class loads faster than pickle's own form, and leaves out what the object has computed since.
        names = _positional_fields(obj.__class__)
        return NotImplemented if names is None else (type(obj), tuple(getattr(obj, name) for name in names))


@cache
def _positional_fields(cls: Any) -> list[str] | None:
    if not is_dataclass(cls) or any(each.kw_only for each in fields(cls)):
        return None
    return [each.name for each in fields(cls) if each.init]


class _Unpickler(RestrictedUnpickler):
    def __init__(self, stored: bytes, outside: Sequence[object], classes: Iterable[type]) -> None:
        super().__init__(stored, classes)
        self._outside = outside

    def find_class(self, module: str, name: str) -> Any:
        if (module, name) == (__name__, _outside_object.__name__):
            return self._outside.__getitem__
        return super().find_class(module, name)
