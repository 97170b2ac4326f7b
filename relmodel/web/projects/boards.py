"""The project files that the workbench offers, and those of them that are open."""

import hashlib
import os
from collections.abc import Mapping
from pathlib import Path

from platformdirs import user_data_path

from relmodel.errors import FileError, RelmodelError
from relmodel.library.catalog import Catalog
from relmodel.project.loading import is_project_file
from relmodel.tabular.table import read_file
from relmodel.web.projects.board import Board
from relmodel.web.saving.folder import ServedFolder, numbered_names, safe_name

DATA_VARIABLE = "RELMODEL_DATA"
# More than this many are not held in memory at once. Their files stay.
_MOST_OPEN = 20
_REMOVED = ".removed"


class Boards:
    """The projects of the served folder, each by a token that stays the same after a restart.

    With no `path`, the folder is the workbench's own, and has a subfolder for each board that was dropped.
    """

    def __init__(self, path: Path | None) -> None:
        self.is_own_folder = path is None
        self.first = None if path is None or path.is_dir() else Path(os.path.realpath(path))
        if path and self.first and not is_project_file(path.name, read_file(path)):
            raise RelmodelError(f"{path}: it is not a project file. Serve its folder, and drop it on the page.")
        own = Path(os.environ.get(DATA_VARIABLE) or user_data_path("relmodel", appauthor=False), "boards")
        self.served = ServedFolder(self.first.parent if self.first else path or own)
        self.open: dict[str, Board] = {}

    def paths(self) -> dict[str, Path]:
        """Return every project file by its token."""
        found = (*([self.first] if self.first else []), *self.served.project_files())
        return {self.token_of(path): path for path in (*found, *(each.path for each in self.open.values()))}

    def token_of(self, path: Path) -> str:
        return hashlib.sha256(os.fsencode(self.served.name_of(path))).hexdigest()[:16]

    @property
    def latest(self) -> str:
        """The token of the board that was used last, if there is one."""
        return next(reversed(list(self.open)), self.token_of(self.first) if self.first else "")

    def find(self, token: str, catalog: Catalog) -> Board | None:
        """Return the board with this token, opening it if need be. It may be behind its files."""
        if not (board := self.open.pop(token, None)):
            if not (path := self.paths().get(token)):
                return None
            board = Board(self._reach_of(path), path, catalog)
        self.open = dict([*self.open.items(), (token, board)][-_MOST_OPEN:])
        return board

    def add(self, files: Mapping[str, bytes], name: str) -> str:
        """Write the files of a new project, whose project file is `name`, and return its token. None is replaced."""
        root, served = self.served.root, self.served
        fits = all(
            served.content(root / each) == new or not os.path.lexists(root / each) for each, new in files.items()
        )
        if self.is_own_folder or not fits:
            free = (root / each for each in numbered_names(safe_name(Path(name).stem).replace(".", "-")))
            root = next(each for each in free if not os.path.lexists(each))
        for each in files:
            ServedFolder(root).check(root / each, each)
        for each in sorted(files, key=lambda each: each == name):
            if served.content(root / each) is None:
                served.write(root / each, files[each], None)
        return self.token_of(root / name)

    def remove(self, token: str) -> None:
        """Close a board. A dropped one leaves the list too, and its files move to a hidden folder."""
        path = self.paths().get(token)
        self.open.pop(token, None)
        if path and self.is_own_folder and (folder := self._reach_of(path).root) != self.served.root:
            self.open = {key: each for key, each in self.open.items() if each.served.root != folder}
            free = (self.served.root / _REMOVED / each for each in numbered_names(folder.name))
            try:
                (self.served.root / _REMOVED).mkdir(exist_ok=True)
                folder.rename(next(each for each in free if not os.path.lexists(each)))
            except OSError as error:
                raise FileError(folder, f"cannot be moved: {error.strerror}.") from None

    def _reach_of(self, path: Path) -> ServedFolder:
        """Return the folder that a project may read. A dropped board cannot read another."""
        top, *below = path.relative_to(self.served.root).parts
        return ServedFolder(self.served.root / top) if self.is_own_folder and below else self.served
