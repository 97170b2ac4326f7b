"""Where a project's files come from: a folder, or memory."""

import hashlib
import posixpath
from collections.abc import Callable, Hashable, Mapping
from pathlib import Path
from typing import Any, TypeVar

from relmodel.errors import RelmodelError
from relmodel.tabular.table import read_file
from relmodel.wording import listed

T = TypeVar("T")


class Files:
    """Reads each file of a project once.

    Names are relative to the top project file, so results do not depend on where it is.
    """

    def __init__(self, source: Path | Mapping[str, bytes]) -> None:
        self.folder = source if isinstance(source, Path) else None
        self.contents: dict[str, bytes] = {}
        self._offered = {} if isinstance(source, Path) else dict(source)
        self._read_as: dict[str, str] = {}
        self.memo: dict[tuple[str, Hashable], tuple[bytes, Any]] = {}

    @staticmethod
    def name(written: str, beside: str = "") -> str:
        """Return the name of the file whose path is `written` in the file `beside`."""
        return posixpath.normpath(posixpath.join(posixpath.dirname(beside), written.replace("\\", "/")))

    def read(self, name: str) -> bytes:
        if name not in self.contents:
            self.contents[name] = read_file(self.folder / name) if self.folder else self._from_memory(name)
        return self.contents[name]

    def parsed(self, name: str, how: Hashable, parse: Callable[[bytes], T]) -> T:
        """Parse a file, unless `memo` has the result for this content. `how` is all else that the result depends on.

        The workbench hands one memo from load to load, so that an edit does not parse the BOM again.
        """
        content, known = self.read(name), self.memo.get((name, how))
        if known is None or known[0] != content:
            known = self.memo[name, how] = content, parse(content)
        result: T = known[1]
        return result

    def _from_memory(self, name: str) -> bytes:
        # An upload keeps its file's name but loses its folder.
        key = name if name in self._offered else posixpath.basename(name)
        if key not in self._offered:
            raise RelmodelError(f"{name}: there is no such file among those given ({listed(self._offered) or 'none'}).")
        if (first := self._read_as.setdefault(key, name)) != name:
            raise RelmodelError(
                f"Several files are called {key}: {first} and {name}. An upload has no folders, so rename one."
            )
        return self._offered[key]

    def hashes(self) -> dict[str, str]:
        return {name: hashlib.sha256(data).hexdigest() for name, data in self.contents.items()}
