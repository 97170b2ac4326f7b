"""Which file of a folder holds which name. Only headers are read, so that a command parses just what it needs."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from relmodel.errors import ModelError
from relmodel.language.source import read_text

MANIFEST = "library.yaml"
SUFFIX = ".rel"
_HEADER = re.compile(r"(?:\s|#[^\n]*+)*+(model|shared|item|amend|withdraw)\s+([A-Za-z][A-Za-z0-9_]*)")


@dataclass(frozen=True, slots=True)
class Listing:
    """`keyword` and `name` are empty if the file has no readable header."""

    path: Path
    keyword: str
    name: str


def model_files(folder: Path) -> Iterator[Path]:
    return (path for path in files_in(folder) if is_model_file(path.name))


def files_in(folder: Path) -> Iterator[Path]:
    """Hidden folders are left out, and so are those that are libraries themselves. A linked one is entered once."""
    root, seen = Path(os.path.realpath(folder)), set()
    for current, folders, names in os.walk(folder, onerror=_unreadable, followlinks=True):
        within, folders[:] = sorted(folders), []
        for name in within:
            real = Path(os.path.realpath(f"{current}/{name}"))
            is_new = real not in seen and not root.is_relative_to(real)
            if name[0] != "." and is_new and not os.path.exists(real / MANIFEST):
                folders.append(name)
                seen.add(real)
        yield from (Path(current, name) for name in sorted(names))


def _unreadable(error: OSError) -> None:
    """Passing over a folder would pass over the amendments in it."""
    raise ModelError(f"{error.filename}: cannot be read: {error.strerror}.")


def is_model_file(name: str) -> bool:
    return name.lower().endswith(SUFFIX) and not name.startswith(".")


def listing_of(path: Path) -> Listing:
    try:
        header = _HEADER.match(read_text(path))
    except ModelError:
        header = None
    return Listing(path, *header.groups()) if header else Listing(path, "", "")
