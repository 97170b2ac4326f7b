"""The served folder. Every file that the workbench reads or writes for a project passes its check."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count, islice
from pathlib import Path, PurePosixPath, PureWindowsPath

from relmodel.errors import FileError, RelmodelError
from relmodel.output import write_file
from relmodel.problems import Problem
from relmodel.project.files import Files
from relmodel.tabular.table import read_file

_MOST_FILES, _DEEPEST = 5_000, 4
# A project file has a format, and something to rate.
_PROJECT_KEYS = (rb"format", rb"(?:bom|parts|assemblies|board|joints)")


class ServedFolder:
    """A folder with all that is below it, and the files elsewhere that the served project named at the start.

    Names are relative to it, with forward slashes.
    """

    def __init__(self, root: Path) -> None:
        self.root = Path(os.path.realpath(root))
        self._named: set[Path] = set()
        self._is_admitting = False

    @contextmanager
    def admitting(self) -> Iterator[None]:
        """Admit each file that a project reads meanwhile, wherever it is. This must never span a request."""
        self._is_admitting = True
        try:
            yield
        finally:
            self._is_admitting = False

    def holds(self, path: Path) -> bool:
        """Return whether a path is within the folder or was admitted, once every link is followed."""
        if "\0" in str(path):
            return False
        real = Path(os.path.realpath(path))
        return real.is_relative_to(self.root) or real in self._named

    def check(self, path: Path, name: str) -> Path:
        """Return the path, or refuse it if it leads out of the folder. The message calls it `name`."""
        if self._is_admitting and "\0" not in str(path):
            self._named.add(Path(os.path.realpath(path)))
        if not self.holds(path):
            advice = "Serve a folder that holds both it and the project, or serve a project file that names it already."
            raise RelmodelError(Problem("outside-folder", f"{name}: it is outside the served folder.", advice))
        return path

    def content(self, path: Path) -> bytes | None:
        """Return what a file holds, or None if it cannot be read or is outside the folder."""
        with suppress(RelmodelError):
            return read_file(path) if self.holds(path) and os.path.isfile(path) else None
        return None

    def write(self, path: Path, content: bytes, expected: bytes | None) -> None:
        """Write a file in one step, if it still holds what is `expected`. None expects that there is no file."""
        self.check(path, path.name)
        if self.content(path) != expected:
            raise changed_outside(path.name)
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise FileError(path.parent, f"cannot be made: {error.strerror}.") from None
        write_file(path, content, overwrite=expected is not None)

    def files(self) -> list[Path]:
        """List the files near the top of the folder, without hidden ones."""
        return [path for path in islice(self._walk(), _MOST_FILES) if self.holds(path)]

    def _walk(self) -> Iterator[Path]:
        for current, folders, names in os.walk(self.root):
            deep = len(Path(current).relative_to(self.root).parts) >= _DEEPEST
            folders[:] = [] if deep else sorted(name for name in folders if not name.startswith("."))
            yield from (Path(current, name) for name in sorted(names) if not name.startswith("."))

    def project_files(self) -> list[Path]:
        return [path for path in self.files() if path.suffix.lower() in (".yaml", ".yml") and self._is_project(path)]

    def _is_project(self, path: Path) -> bool:
        content = (self.content(path) or b"").replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")
        return all(re.search(rb"(?m)(?:^|[{,] *)[\"']?%b[\"']? *:" % key, content) for key in _PROJECT_KEYS)

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()


def changed_outside(name: str) -> RelmodelError:
    fact = f"{name} has been changed elsewhere, so this edit was not made."
    return RelmodelError(Problem("changed-outside", fact, "The page now shows the file as it is."))


def safe_name(uploaded: str) -> str:
    """Return a name for an uploaded file that has no folder, is not hidden, and that every system accepts."""
    name = re.sub(r"[^\w .()+,=-]+", "-", PureWindowsPath(uploaded).name).strip(". -")[-120:] or "file"
    return f"_{name}" if re.fullmatch(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\..*)?", name) else name


def numbered_names(name: str) -> Iterator[str]:
    """Yield bom.csv, bom-2.csv, bom-3.csv and so on."""
    path = PurePosixPath(name)
    yield name
    yield from (f"{path.stem}-{number}{path.suffix}" for number in count(2))


class ServedFiles(Files):
    """The files of a project in the served folder. `drafts` stand in for files that are not written yet.

    `missing` names those that could not be read, so that their arrival can be noticed.
    """

    def __init__(
        self, served: ServedFolder, home: Path, drafts: Mapping[str, bytes] | Iterable[tuple[str, bytes]] = ()
    ):
        super().__init__(home)
        self._served, self._home, self._drafts = served, home, dict(drafts)
        self.missing: set[str] = set()

    def read(self, name: str) -> bytes:
        if name not in self.contents:
            self.missing.add(name)
            path = self._served.check(self._home / name, name)
            if name not in self._drafts and not os.path.isfile(path):
                raise RelmodelError(f"{name}: there is no such file.")
            self.contents[name] = self._drafts[name] if name in self._drafts else read_file(path, name)
            self.missing.remove(name)
        return self.contents[name]
