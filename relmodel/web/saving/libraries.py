"""The libraries that the workbench may open, and whether their files have changed."""

import hashlib
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from relmodel.errors import ModelError
from relmodel.library.catalog import Catalog, is_shipped
from relmodel.library.index import SUFFIX, files_in
from relmodel.library.library import Library
from relmodel.problems import Problem
from relmodel.web.saving.folder import ServedFolder

# The keys of a project file that name a library, perhaps by its path.
LIBRARY_KEYS = ("edition", "derating_standard")


class ServedCatalog(Catalog):
    """Opens the libraries that the server was started with or told to trust, and those wholly in the served folder."""

    def __init__(self, paths: Iterable[str], served: ServedFolder, trusted: Iterable[Path] = ()) -> None:
        super().__init__(paths)
        self._served = served
        self._digests: dict[Path, bytes] = {}
        self._is_starting = True
        for name in self.names():
            self.named(name)
        for folder in trusted:
            self.open(folder)
        self._is_starting = False

    def open(self, folder: Path) -> Library:
        if not is_shipped(folder) and (real := folder.resolve()) not in self._digests:
            if not self._is_starting and not (self._served.holds(real) and all(map(self._served.holds, _files(real)))):
                fact = f"The library {folder.name} is outside the served folder, or links to a file that is."
                advice = "Name it with --models, or serve a folder that holds both it and the project."
                raise ModelError(Problem("outside-folder", fact, advice))
            self._digests[real] = _digest(real)
        return super().open(folder)

    def is_edited(self) -> bool:
        """Return whether the content of any library of the user's has changed since it was opened."""
        return any(_digest(folder) != digest for folder, digest in self._digests.items())


def _files(folder: Path) -> list[Path]:
    return [path for path in files_in(folder) if path.suffix.lower() in (SUFFIX, ".yaml")]


def _digest(folder: Path) -> bytes:
    digest = hashlib.sha256()
    with suppress(OSError, ModelError):
        for path in _files(folder):
            digest.update(repr((str(path), path.read_bytes())).encode())
    return digest.digest()
