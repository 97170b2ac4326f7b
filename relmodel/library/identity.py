"""Tells a shipped library from a user's, whatever the user's is called."""

from __future__ import annotations

from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from relmodel.library.index import MANIFEST, files_in
from relmodel.library.shipped_yaml import shipped_yaml
from relmodel.resources import MODELS

if TYPE_CHECKING:
    from relmodel.library.library import Library


def is_shipped(folder: Path) -> bool:
    return folder.resolve().parent == MODELS


@cache
def _shipped_manifests() -> dict[Path, dict[str, str]]:
    return {path.parent: shipped_yaml(path) for path in sorted(MODELS.glob(f"*/{MANIFEST}"))}


def _folded(text: str) -> str:
    return "".join(filter(str.isalnum, text)).casefold()


def _same_bytes(one: Path, other: Path) -> bool:
    try:
        return one.stat().st_size == other.stat().st_size and one.read_bytes() == other.read_bytes()
    except OSError:
        return False


def _relative_files(folder: Path) -> set[Path]:
    return {path.relative_to(folder) for path in files_in(folder) if not path.name.startswith(".")}


class Identity:
    """What one library is, beside those that ship."""

    def __init__(self, library: Library) -> None:
        self._library = library
        self._is_shipped = is_shipped(library.folder) and (library.folder / MANIFEST).is_file()
        self._handbook_files: dict[str, bool] = {}

    @cached_property
    def namesake(self) -> Path | None:
        """The folder of the shipped library whose name, title or document this one bears, if any."""
        own, shipped = self._library, _shipped_manifests()
        named = (folder for folder in shipped if _folded(folder.name) == _folded(own.name))
        alike = (
            folder
            for key, text in (("title", own.title), ("document", own.document))
            for folder, manifest in shipped.items()
            if _folded(text) and _folded(manifest.get(key, "")) == _folded(text)
        )
        return next(named, None) or next(alike, None)

    @cached_property
    def _original(self) -> Path | None:
        """The shipped library that this one may be a copy of: its namesake, if both extend the same library."""
        parent = self._library.parent
        is_copy = self.namesake and _shipped_manifests()[self.namesake].get("extends") == (parent and parent.name)
        return self.namesake if is_copy else None

    @cached_property
    def is_genuine(self) -> bool:
        """Whether it is shipped, or is a copy of a shipped library, byte for byte."""
        if self._is_shipped:
            return True
        folder, original = self._library.folder, self._original
        if original is None or (names := _relative_files(original)) != _relative_files(folder):
            return False
        return all(_same_bytes(folder / name, original / name) for name in names)

    def is_handbook_file(self, path: str) -> bool:
        """Return whether one of its files is a handbook's own, and not a user's change to a handbook.

        A library that extends no other is a handbook in itself, unless it bears the name of a shipped one.
        """
        if self._is_shipped or not (self._library.parent or self.namesake):
            return True
        if path not in self._handbook_files:
            original, file, folder = self._original, Path(path), self._library.folder
            is_within = original is not None and file.is_relative_to(folder)
            self._handbook_files[path] = bool(
                original and is_within and _same_bytes(file, original / file.relative_to(folder))
            )
        return self._handbook_files[path]

    @property
    def notice(self) -> str:
        """The words that must follow its title if it, or a library that it extends, is not a shipped one."""
        other = next((each for each in self._library.lineage() if not each.identity.is_genuine), None)
        if other is None:
            return ""
        namesake = other.identity.namesake
        what = f"not the shipped {namesake.name}" if namesake else "not shipped with relmodel"
        return what if other is self._library else f"it extends a library that is {what}"
