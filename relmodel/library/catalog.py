"""Finds libraries and models by name or by path."""

import os
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path

from relmodel.errors import FileError, ModelError
from relmodel.language import limits, syntax
from relmodel.language.diagnostics import CheckError, error_at
from relmodel.language.source import Source, Span, read_text
from relmodel.language.tree import CheckedModel
from relmodel.library.checked_models import Uses
from relmodel.library.data_files import DEFAULT_LIBRARY_FILE
from relmodel.library.identity import is_shipped as is_shipped
from relmodel.library.index import MANIFEST, SUFFIX, FileListing, is_model_file, listing_of, model_files
from relmodel.library.library import Library
from relmodel.library.own_units import read_own_units
from relmodel.library.parsed_files import parsed_file
from relmodel.library.yaml_file import ShippedDocument, YamlDocument, YamlError, read_yaml
from relmodel.resources import MODELS
from relmodel.wording import listed, shortened, suggestion

PATH_VARIABLE = "RELMODEL_PATH"
StrPath = str | os.PathLike[str]


def is_library(folder: Path) -> bool:
    return os.path.isfile(folder / MANIFEST)


def libraries_in(folder: Path) -> list[Path]:
    """Return the folder itself if it is a library, or else the libraries directly within it."""
    if is_library(folder):
        return [folder]
    try:
        return sorted(child for child in folder.iterdir() if is_library(child))
    except OSError as error:
        raise ModelError(f"{folder}: cannot be read: {error.strerror}.") from None


class Catalog:
    """The libraries that can be found: in `paths`, then in RELMODEL_PATH, then those that ship.

    Each file is read once, so make a new catalog to see edits.
    """

    def __init__(self, paths: Iterable[StrPath] = ()) -> None:
        from_environment = [part for part in os.environ.get(PATH_VARIABLE, "").split(os.pathsep) if part]
        self.given_paths = [Path(path).as_posix() for path in paths]
        self._paths = [Path(path) for path in (*self.given_paths, *from_environment)]
        self._libraries: dict[Path, Library] = {}
        self._files: dict[Path, syntax.File] = {}
        self._opening: list[Path] = []
        self.in_progress: list[tuple[Library, str]] = []
        # For each check in progress, the files that it has used so far.
        self.uses: list[Uses] = []

    @cached_property
    def _folders(self) -> list[Path]:
        folders = []
        for path in [*self._paths, MODELS]:
            found = libraries_in(path)
            if not found:
                raise ModelError(f"{path}: neither this folder nor one directly within it has a {MANIFEST}.")
            folders += found
        return folders

    def names(self) -> list[str]:
        return sorted({_name_of(folder) for folder in self._folders})

    def own_names(self) -> list[str]:
        """Return the names of the user's libraries, without the shipped ones."""
        return sorted({_name_of(folder) for folder in self._folders if not is_shipped(folder)})

    def default_library(self) -> Library:
        return self.named((MODELS / DEFAULT_LIBRARY_FILE).read_text(encoding="utf-8").strip())

    def library(self, reference: StrPath) -> Library:
        """Return a library by its name, or by the path of its folder or library.yaml."""
        text, path = os.fspath(reference), Path(reference)
        path = path.parent if path.name == MANIFEST else path
        if text in self.names() or not os.path.isdir(path):
            return self.named(text)
        if not is_library(path):
            raise ModelError(f"{path}: this folder has no {MANIFEST}, so it is not a library.")
        return self.open(path)

    def named(self, name: str, beside: Path | None = None) -> Library:
        """Return the library with this name.

        One that is kept `beside` a user's library comes first, so that a copy of several libraries stays together.
        """
        folders = self._folders
        if beside and not is_shipped(beside) and is_library(sibling := Path(os.path.abspath(beside)).parent / name):
            folders = [sibling, *folders]
        matches = [folder for folder in folders if _name_of(folder) == name]
        if not matches:
            hint = suggestion(name, self.names()) or f" The libraries are {listed(self.names())}."
            raise ModelError(f"There is no library '{shortened(name)}'.{hint}")
        # A user's library may bear the name of the one that it extends.
        return self.open(next((folder for folder in matches if folder.resolve() not in self._opening[-1:]), matches[0]))

    def find(self, reference: StrPath, default: Library | None = None) -> CheckedModel:
        """Load a model by `library/name`, by a bare name in the `default` library, or by the path of its file."""
        library, name = self.locate(reference, default)
        return library.load(name)

    def locate(self, reference: StrPath, default: Library | None = None) -> tuple[Library, str]:
        """Return the library in which `find` looks for a model, and the model's name there."""
        text = os.fspath(reference)
        if text.lower().endswith(SUFFIX):
            library, name = self.holder_of(Path(text))
            if not name:
                self.parsed(Path(text))
        else:
            prefix, _, name = text.rpartition("/")
            library = self.library(prefix) if prefix else default or self.default_library()
            if not prefix and name in self.names() and not library.has(name):
                raise ModelError(f"'{name}' is a library, not a model. See: relmodel list {name}")
        return library, name

    def holder_of(self, path: Path) -> tuple[Library, str]:
        """Return the library that a file is in, and the name that the file declares.

        A file outside any library gets one made of its folder, which extends the default library.
        """
        if not os.path.isfile(path):
            raise ModelError(f"{path}: there is no such file.")
        listing, whole = listing_of(path), Path(os.path.abspath(path))
        home = next((folder for folder in whole.parents if is_library(folder)), None)
        if home:
            library = self.open(home if path.is_absolute() else Path(os.path.relpath(home)))
            if any(Path(os.path.abspath(each.path)) == whole for each in library.listings):
                return library, listing.name
        siblings = (listing_of(each) for each in sorted(path.parent.iterdir()) if is_model_file(each.name))
        return self.loose_library(listing, siblings), listing.name

    def loose_library(self, listing: FileListing, siblings: Iterable[FileListing]) -> Library:
        """Return the library of a file that is in none: it and the files beside it, over the default library."""
        listings = {each.name: each for each in siblings if each.keyword in ("model", "shared", "item")}
        listings[listing.name] = listing
        folder = listing.path.parent
        name = _name_of(folder)
        return Library(self, folder, name, name, "", "", self.default_library(), list(listings.values()))

    def listings_in(self, folder: Path) -> list[FileListing]:
        """Return the model files of a library's folder, with their headers."""
        return [listing_of(path) for path in model_files(folder)]

    def open(self, folder: Path) -> Library:
        """Return the library in a folder, reading its manifest and those that it extends on first use."""
        key = folder.resolve()
        if key not in self._libraries:
            try:
                # The test suite validates what ships, which spares each command the import of the parser and validator.
                if is_shipped(folder):
                    manifest: YamlDocument = ShippedDocument(folder / MANIFEST)
                else:
                    manifest = read_yaml(folder / MANIFEST)
                    manifest.validate("library.schema.json")
            except YamlError as error:
                faults = (error_at(span, "library", text[0].upper() + text[1:]) for span, text in error.problems)
                raise CheckError(fault.diagnostics[0] for fault in faults) from None
            self._opening.append(key)
            try:
                parent = self._parent(manifest, folder)
            finally:
                self._opening.pop()
            words = [manifest.data.get(field, "") for field in ("title", "document", "description")]
            listings = self.listings_in(folder)
            units = read_own_units(manifest, parent.units if parent else ())
            self._libraries[key] = Library(
                self, folder, _name_of(folder), words[0], words[1], words[2], parent, listings, units
            )
        return self._libraries[key]

    def _parent(self, manifest: YamlDocument, folder: Path) -> Library | None:
        reference = manifest.data.get("extends")
        if reference is None:
            return None
        try:
            if len(set(self._opening)) < len(self._opening) or len(self._opening) > limits.CHAINED_FILES:
                chain = " -> ".join(each.name for each in self._opening[:10])
                raise error_at(
                    manifest.span("extends"), "cycle", f"These libraries extend each other endlessly: {chain}."
                )
            if "/" in reference or "\\" in reference or reference.startswith("."):
                return self.library(folder / reference)
            return self.named(reference, beside=folder)
        except CheckError:
            raise
        except (ModelError, ValueError) as error:
            raise error_at(manifest.span("extends"), "unknown-name", str(error)) from None

    def parsed(self, path: Path) -> syntax.File:
        """Return a file's syntax tree. Raise CheckError if it cannot be read or parsed."""
        if path not in self._files:
            try:
                text = read_text(path)
            except FileError as error:
                raise unreadable_file_error(error) from None
            self._files[path] = parsed_file(str(path), text)
        return self._files[path]


def unreadable_file_error(error: FileError) -> CheckError:
    """Turn a file's error into a diagnostic at its line, or at the start of the file."""
    blank_lines = "\n" * max(error.line - 1, 0)
    span = Span(Source(error.path, blank_lines), len(blank_lines), len(blank_lines))
    return error_at(span, "unreadable", error.cause[:1].upper() + error.cause[1:])


def _name_of(folder: Path) -> str:
    return Path(os.path.abspath(folder)).name
