"""A list of entries that many parts are given, such as the phases of a mission."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any, TypeVar

T = TypeVar("T")
_MOST_REMEMBERED = 2048


class SharedEntries(tuple[Mapping[str, Any], ...]):
    """Entries that nobody will change, so that they are validated once, and summed once for each set of arguments.

    Any other list of the same entries gives the same results, more slowly.
    """

    def __init__(self, entries: Iterable[Mapping[str, Any]]) -> None:
        self._known: dict[Hashable, Any] = {}


def once(entries: object, work: Callable[..., T], key: Hashable, *arguments: object) -> T:
    """Return `work(entries, *arguments)`, which shared entries remember. The `key` stands for the arguments."""
    if type(entries) is not SharedEntries:
        return work(entries, *arguments)
    known = entries._known
    found: T | None = known.get((work, key))
    if found is None:
        if len(known) >= _MOST_REMEMBERED:
            known.clear()
        found = known[work, key] = work(entries, *arguments)
    return found
