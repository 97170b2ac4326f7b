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
    """Hidden files are left out, and so are folders that are libraries themselves."""
    for current, folders, names in os.walk(folder):
        folders[:] = sorted(f for f in folders if f[0] != "." and not os.path.exists(f"{current}/{f}/{MANIFEST}"))
        yield from (Path(current, name) for name in sorted(names) if is_model_file(name))


def is_model_file(name: str) -> bool:
    return name.lower().endswith(SUFFIX) and not name.startswith(".")


def listing_of(path: Path) -> Listing:
    try:
        header = _HEADER.match(read_text(path))
    except ModelError:
        header = None
    return Listing(path, *header.groups()) if header else Listing(path, "", "")
