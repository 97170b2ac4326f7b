"""What the server keeps between requests. All of it is in memory."""

from __future__ import annotations

import os
import threading
from collections.abc import Iterable
from contextlib import suppress
from typing import TYPE_CHECKING

from flask import current_app, g, request

from relmodel.library.catalog import Catalog, is_shipped
from relmodel.library.index import MANIFEST, model_files
from relmodel.library.library import Library
from relmodel.web.comparison_cache import ComparisonCache

if TYPE_CHECKING:
    from relmodel.web.board.board import Board


class Workbench:
    """The server's libraries and open boards.

    Libraries load lazily and are not thread-safe, so whoever uses one must hold `lock`.
    """

    def __init__(self, model_paths: Iterable[str] = ()) -> None:
        self.model_paths = [os.path.abspath(path) for path in model_paths]
        self.lock = threading.RLock()
        self.boards: dict[str, Board] = {}
        self._open_catalog()

    def library(self, name: str) -> Library:
        """Return the library of this name, or the default. Unlike `Catalog.library`, it never takes a path."""
        return self.catalog.named(name) if name else self.catalog.default_library()

    @property
    def libraries(self) -> list[Library]:
        return [each for each in map(self.catalog.named, self.catalog.names()) if each.main_kind == "model"]

    def reload_if_edited(self) -> None:
        """Reload the libraries if the user's own files have changed, so that pages agree with the command line."""
        if self._file_stamps() != self._loaded_stamps:
            self._open_catalog()

    def _open_catalog(self) -> None:
        catalog = Catalog(self.model_paths)
        editions = (each for name in catalog.names() for each in catalog.named(name).lineage())
        self._own_folders = {each.folder for each in editions if not is_shipped(each.folder)}
        self.catalog, self._loaded_stamps = catalog, self._file_stamps()
        self.comparison_cache = ComparisonCache(Catalog(self.model_paths))

    def _file_stamps(self) -> set[tuple[str, int, int]]:
        stamps = set()
        for folder in self._own_folders:
            for path in (folder / MANIFEST, *model_files(folder)):
                with suppress(OSError):
                    status = path.stat()
                    stamps.add((str(path), status.st_mtime_ns, status.st_size))
        return stamps


def current_workbench() -> Workbench:
    """Return the workbench of the application that is handling this request."""
    workbench: Workbench = current_app.extensions["workbench"]
    return workbench


def acquire_lock() -> None:
    """Take the workbench's lock for a page's request. Stylesheets and scripts do not need it."""
    if request.blueprint:
        current_workbench().lock.acquire()
        g.lock = current_workbench().lock
        current_workbench().reload_if_edited()


def release_lock(_: BaseException | None = None) -> None:
    """Release the workbench's lock, if this request holds it."""
    if lock := g.pop("lock", None):
        lock.release()
