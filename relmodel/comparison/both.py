"""An old and a new value, side by side."""

from typing import Generic, NamedTuple, TypeVar

_T = TypeVar("_T")


class Both(NamedTuple, Generic[_T]):
    """An old and a new value. Where a `side` is a number, it is an index into this: 0 for old and 1 for new."""

    old: _T
    new: _T
