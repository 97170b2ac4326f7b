"""Comparisons of editions, kept once they are made."""

import threading
from collections.abc import Callable

from relmodel.comparison.api import diff_libraries
from relmodel.comparison.result import Diff
from relmodel.library.catalog import Catalog
from relmodel.project.loading import read_for
from relmodel.project.project import Project
from relmodel.report.diff.page import diff_fragment


class ComparisonCache:
    """Compares two editions once, and keeps the result.

    A comparison may take many seconds. It has a catalog and a lock of its own, so that the other pages go on working.
    """

    def __init__(self, catalog: Catalog) -> None:
        self._catalog, self._lock = catalog, threading.Lock()
        self._diffs: dict[tuple[str, str], Diff] = {}

    def html(
        self, old: str, new: str, on: Project | None, unit: str, everything: bool, abandoned: Callable[[], bool]
    ) -> str:
        """Render the comparison, with its effect on the project `on`.

        Return nothing if the request was `abandoned` while it waited for the lock.
        """
        with self._lock:
            if abandoned():
                return ""
            if (old, new) not in self._diffs:
                self._diffs[old, new] = diff_libraries(self._catalog.named(old), self._catalog.named(new))
            found = self._diffs[old, new]
            if on:
                found = found.on(*(read_for(on, self._catalog.named(name)) for name in (old, new)))
            return diff_fragment(found, unit, everything=everything)
