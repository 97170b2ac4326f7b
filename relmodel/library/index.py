"""Finds which file of a folder declares which name. Only headers are read, so a command parses just what it needs."""

import os
import re
from collections.abc import Iterator
from pathlib import Path

from relmodel.errors import ModelError
from relmodel.language.source import read_text
from relmodel.language.value_class import value_class

MANIFEST = "library.yaml"
SUFFIX = ".rel"
_HEADER = re.compile(r"(?:\s|#[^\n]*+)*+(model|shared|item|derating|amend|withdraw)\s+([A-Za-z][A-Za-z0-9_]*)")


@value_class()
class FileListing:
    """A model file with the keyword and name of its header. Both are empty if it has no readable header."""

    path: Path
    keyword: str
    name: str


def model_files(folder: Path) -> Iterator[Path]:
    return (path for path in files_in(folder) if is_model_file(path.name))


def files_in(folder: Path) -> Iterator[Path]:
    """Yield the files below a folder, leaving out hidden folders and other libraries. A link is entered once."""
    root, seen = Path(os.path.realpath(folder)), set()
    for current, folders, names in os.walk(folder, onerror=_refuse_unreadable_folder, followlinks=True):
        within, folders[:] = sorted(folders), []
        for name in within:
            real = Path(os.path.realpath(f"{current}/{name}"))
            is_new = real not in seen and not root.is_relative_to(real)
            if name[0] != "." and is_new and not os.path.exists(real / MANIFEST):
                folders.append(name)
                seen.add(real)
        yield from map(Path(current).joinpath, sorted(names))


def _refuse_unreadable_folder(error: OSError) -> None:
    """Raise for a folder that cannot be read, since skipping it would skip the amendments in it."""
    raise ModelError(f"{error.filename}: cannot be read: {error.strerror}.")


def is_model_file(name: str) -> bool:
    return name.lower().endswith(SUFFIX) and not name.startswith(".")


def listing_of(path: Path) -> FileListing:
    """Read a file's header without parsing the file."""
    try:
        return listing_of_text(path, read_text(path))
    except ModelError:
        return FileListing(path, "", "")


def listing_of_text(path: Path, text: str) -> FileListing:
    header = _HEADER.match(text)
    return FileListing(path, *header.groups()) if header else FileListing(path, "", "")
