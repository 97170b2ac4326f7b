"""A catalog that reads the editor's unsaved text in place of the files, and keeps what an edit leaves valid."""

import os
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from relmodel.errors import ModelError
from relmodel.language import limits, syntax
from relmodel.language.diagnostics import CheckError, Diagnostic, error_at
from relmodel.language.parser import parse
from relmodel.language.source import Source, Span, read_text
from relmodel.library.catalog import Catalog, is_library, is_shipped, libraries_in
from relmodel.library.index import MANIFEST, FileListing, is_model_file, listing_of_text, model_files
from relmodel.library.library import Library

_GAP = r"(?:\s|#[^\n]*+)*+"
# A word after `use` or `of`, or before a bracket. This finds too much rather than too little, and needs no parser.
_FILE_NAMED = re.compile(rf'\b(?:use|of)\b{_GAP}(?:"[^"\n]{{0,200}}/|")?(\w++)|\b(\w++)"?\s*+\(')


@lru_cache(maxsize=4096)
def real_path(path: str | Path) -> Path:
    """Return the one spelling of a file's path, by which its unsaved text is found."""
    return Path(os.path.realpath(path))


@lru_cache(maxsize=2048)
def _files_named_in(text: str) -> frozenset[str]:
    return frozenset(used or called for used, called in _FILE_NAMED.findall(text))


@lru_cache(maxsize=64)
def _parse_unsaved(path: str, text: str) -> syntax.File | tuple[Diagnostic, ...]:
    """Return a text's syntax tree or its errors. The cache on disk is left out, or each keystroke would fill it."""
    source = Source(path, text)
    try:
        if len(text) > limits.FILE_BYTES:
            message = f"The file is larger than the limit of {limits.FILE_BYTES / 1e6:g} MB."
            raise error_at(Span(source, 0, 0), "unreadable", message)
        return parse(source)
    except CheckError as error:
        return error.diagnostics


def _stamp(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


class EditorCatalog(Catalog):
    """The libraries as the editor shows them. `unsaved` maps the real path of each open file to its text."""

    def __init__(self, paths: Iterable[str], unsaved: Mapping[Path, str]) -> None:
        super().__init__(paths)
        self.unsaved = unsaved
        self._saved: dict[Path, str] = {}
        self._stamps: dict[Path, tuple[int, int] | None] = {}
        self._homes: dict[Path, Library] = {}
        self._editions: dict[Library, list[Library]] = {}

    def text_of(self, path: Path) -> str:
        """Return a file's text as the editor shows it, or "" if it cannot be read."""
        if (text := self.unsaved.get(real_path(path))) is not None:
            return text
        if path not in self._saved:
            self._watch(path)
            self._saved[path] = ""
            with suppress(ModelError):
                self._saved[path] = read_text(path)
        return self._saved[path]

    def listing(self, path: Path) -> FileListing:
        return listing_of_text(path, self.text_of(path))

    def parsed(self, path: Path) -> syntax.File:
        if (text := self.unsaved.get(real_path(path))) is None:
            return super().parsed(path)
        found = _parse_unsaved(str(path), text)
        if isinstance(found, tuple):
            raise CheckError(found)
        return found

    def open(self, folder: Path) -> Library:
        self._watch(folder / MANIFEST)
        return super().open(folder)

    def listings_in(self, folder: Path) -> list[FileListing]:
        new = (path for path in self._never_saved() if _library_folder(path) == real_path(folder))
        paths = [*model_files(folder), *(folder / path.relative_to(real_path(folder)) for path in new)]
        self._watch(folder, *{path.parent for path in paths})
        return [self.listing(path) for path in paths]

    def _never_saved(self) -> list[Path]:
        return [path for path in self.unsaved if is_model_file(path.name) and not os.path.exists(path)]

    def _watch(self, *paths: Path) -> None:
        self._stamps.update({path: _stamp(path) for path in paths if path not in self._stamps})

    def is_stale(self) -> bool:
        """Return whether a file or folder that was read has since changed on disk."""
        return any(_stamp(path) != stamp for path, stamp in self._stamps.items())

    def home_of(self, path: Path) -> Library:
        """Return the library that a file is in. Unlike `holder_of`, this takes a file that was never saved."""
        if path not in self._homes:
            folder = _library_folder(path)
            library = self.open(folder) if folder else None
            if library is None or not any(real_path(each.path) == real_path(path) for each in library.listings):
                self._watch(path.parent)
                beside = sorted(path.parent.iterdir()) if os.path.isdir(path.parent) else []
                beside += [each for each in self._never_saved() if each.parent == path.parent]
                siblings = [self.listing(each) for each in beside if is_model_file(each.name)]
                library = self.loose_library(self.listing(path), siblings)
            self._homes[path] = library
        return self._homes[path]

    def editions_of(self, library: Library, folders: Iterable[Path]) -> list[Library]:
        """Return a library, then the others that may read it: those beside it, in `folders`, or on the search path."""
        if library not in self._editions:
            beside: list[Path] = []
            with suppress(ModelError):
                self._watch(library.folder.parent)
                beside = libraries_in(library.folder.parent) if is_library(library.folder) else []
            found = [library]
            # What ships reads nothing of a user's, and need not be opened for it.
            others = (each for each in self._folders if is_shipped(library.folder) or not is_shipped(each))
            for folder in (*beside, *folders, *others):
                with suppress(ModelError):  # A broken library is reported when one of its own files is opened.
                    found.append(self.open(folder))
            self._editions[library] = list(dict.fromkeys(found))
        return [each for each in self._editions[library] if self._may_read(each, library)]

    def _may_read(self, reader: Library, library: Library) -> bool:
        texts = (self.text_of(listing.path) for each in reader.lineage() for listing in each.listings)
        return library in reader.lineage() or any(f'"{library.name}/' in text for text in texts)

    def users_of(self, names: Iterable[str], libraries: Iterable[Library]) -> set[str]:
        """Return these names of files, and those of the files that may use or call them, directly or not."""
        layers = {each for library in libraries for each in library.lineage()}
        named = [(x.name, _files_named_in(self.text_of(x.path))) for library in layers for x in library.listings]
        found = set(names)
        while more := {name for name, others in named if name not in found and not others.isdisjoint(found)}:
            found |= more
        return found

    def forget(self, name: str) -> None:
        """Drop the checked models that an edit to the file of this name may change."""
        libraries = [*self._libraries.values(), *self._homes.values()]
        users = self.users_of([name], libraries)
        for library in libraries:
            library.forget(users)


def _library_folder(path: Path) -> Path | None:
    return next((folder for folder in path.parents if is_library(folder)), None)
