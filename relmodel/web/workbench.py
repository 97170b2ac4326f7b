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
from relmodel.web.comparer import Comparer

if TYPE_CHECKING:
    from relmodel.web.board.board import Board


class Workbench:
    """Libraries load lazily and not safely across threads, so whoever uses one holds `lock`."""

    def __init__(self, model_paths: Iterable[str] = ()) -> None:
        self.model_paths = [os.path.abspath(path) for path in model_paths]
        self.lock = threading.RLock()
        self.boards: dict[str, Board] = {}
        self._open_catalog()

    def library(self, name: str) -> Library:
        """By its name alone: `Catalog.library` would also take a path."""
        return self.catalog.named(name) if name else self.catalog.default_library()

    @property
    def libraries(self) -> list[Library]:
        return [self.catalog.named(name) for name in self.catalog.names()]

    def notice_edits(self) -> None:
        """After an edit to a user's own model files, the page must still agree with the command line."""
        if self._stamps() != self._stamped:
            self._open_catalog()

    def _open_catalog(self) -> None:
        catalog = Catalog(self.model_paths)
        editions = (each for name in catalog.names() for each in catalog.named(name).lineage())
        self._own_folders = {each.folder for each in editions if not is_shipped(each.folder)}
        self.catalog, self._stamped = catalog, self._stamps()
        self.comparer = Comparer(Catalog(self.model_paths))

    def _stamps(self) -> set[tuple[str, int, int]]:
        stamps = set()
        for folder in self._own_folders:
            for path in (folder / MANIFEST, *model_files(folder)):
                with suppress(OSError):
                    status = path.stat()
                    stamps.add((str(path), status.st_mtime_ns, status.st_size))
        return stamps


def current() -> Workbench:
    workbench: Workbench = current_app.extensions["workbench"]
    return workbench


def take_turn() -> None:
    """Every page holds the lock. Stylesheets and scripts need not."""
    if request.blueprint:
        current().lock.acquire()
        g.lock = current().lock
        current().notice_edits()


def end_turn(_: BaseException | None = None) -> None:
    if lock := g.pop("lock", None):
        lock.release()
