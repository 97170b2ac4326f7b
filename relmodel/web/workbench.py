"""What the server keeps between requests."""

from __future__ import annotations

import os
import threading
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from flask import current_app, g, request

from relmodel.errors import RelmodelError
from relmodel.library.catalog import Catalog, is_library
from relmodel.library.library import Library
from relmodel.project.files import Files
from relmodel.project.read_assemblies import read_entry
from relmodel.project.read_rules import PROJECT_SCHEMA
from relmodel.web.comparison_cache import ComparisonCache
from relmodel.web.projects.boards import Boards
from relmodel.web.saving.libraries import LIBRARY_KEYS, ServedCatalog


class Workbench:
    """The server's libraries and boards. `path` is the project file or folder that is served, if any.

    Libraries load lazily and are not thread-safe, so whoever uses one must hold `lock`.
    """

    def __init__(self, model_paths: Iterable[str] = (), path: Path | None = None) -> None:
        self.model_paths = [os.path.abspath(each) for each in model_paths]
        self.lock = threading.RLock()
        self.boards = Boards(path)
        self._named_at_start = _library_folders(self.boards.first)
        self._open_catalog()
        if self.boards.first:
            # The user has chosen this project, and with it the files that it names now.
            with self.boards.served.admitting():
                self.boards.find(self.boards.token_of(self.boards.first), self.catalog)

    def library(self, name: str) -> Library:
        """Return the library of this name, or the default. Unlike `Catalog.library`, it never takes a path."""
        return self.catalog.named(name) if name else self.catalog.default_library()

    @property
    def libraries(self) -> list[Library]:
        return [each for each in map(self.catalog.named, self.catalog.names()) if each.main_kind == "model"]

    def reload_if_edited(self) -> None:
        """Reload the libraries if the user's own files have changed, so that pages agree with the command line."""
        if self.catalog.is_edited():
            self._open_catalog()

    def _open_catalog(self) -> None:
        self.catalog = ServedCatalog(self.model_paths, self.boards.served, self._named_at_start)
        self.comparison_cache = ComparisonCache(Catalog(self.model_paths))


def _library_folders(project: Path | None) -> list[Path]:
    """List the libraries that the served project names by path. Like --models, they may be outside the folder."""
    with suppress(RelmodelError):
        if project:
            entry = read_entry(Files(project.parent), project.name, PROJECT_SCHEMA)
            paths = (project.parent / entry.text(key) for key in LIBRARY_KEYS if entry.text(key))
            return [Path(os.path.abspath(each)) for each in paths if is_library(each)]
    return []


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
