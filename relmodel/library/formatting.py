"""Formats the model files under some paths. Each keeps its encoding and its line endings."""

import codecs
import difflib
import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from relmodel.errors import FileError, ModelError
from relmodel.language.diagnostics import CheckError, Diagnostic
from relmodel.language.formatter.text import formatted
from relmodel.language.source import Source, read_text
from relmodel.library.catalog import unreadable_file_error
from relmodel.library.index import SUFFIX, is_model_file
from relmodel.output import write_file

_BYTE_ORDER_MARKS = {codecs.BOM_UTF8: "utf-8", codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}


@dataclass(frozen=True)
class FormattedFile:
    """A file's text before and after formatting."""

    path: Path
    old: str
    new: str

    def diff(self) -> str:
        old, new = (text.removesuffix("\n").split("\n") for text in (self.old, self.new))
        return "\n".join(difflib.unified_diff(old, new, str(self.path), str(self.path), lineterm=""))


@dataclass
class FormatSummary:
    """What formatting changed, or would change. The files in `diagnostics` were left as they were."""

    files: int = 0
    changes: list[FormattedFile] = field(default_factory=list)
    diagnostics: list[Diagnostic] = field(default_factory=list)

    @property
    def failures(self) -> int:
        return len({diagnostic.span.source.path for diagnostic in self.diagnostics})

    def as_json(self) -> dict[str, Any]:
        return {
            "files": self.files,
            "changed": [str(change.path) for change in self.changes],
            "diagnostics": [diagnostic.as_json() for diagnostic in self.diagnostics],
        }


def format_files(targets: Iterable[Path], *, write: bool) -> FormatSummary:
    """Format the model files under each target, and save them if `write` is set.

    A bad path stops it before anything is written. A bad file is reported, and the others are still formatted.
    """
    paths = {os.path.realpath(path): path for target in targets for path in _files(target)}
    found = FormatSummary(len(paths))
    for path in paths.values():
        try:
            old = read_text(path)
            if (new := formatted(Source(str(path), old))) != old:
                if write:
                    save_model_file(path, new)
                found.changes.append(FormattedFile(path, old, new))
        except CheckError as error:
            found.diagnostics += error.diagnostics
        except FileError as error:
            found.diagnostics += unreadable_file_error(error).diagnostics
    return found


def _files(target: Path) -> list[Path]:
    if target.is_dir():
        if not (found := list(_files_below(target))):
            raise ModelError(f"{target}: this folder holds no {SUFFIX} file.")
        return found
    if not target.is_file():
        raise ModelError(f"{target}: there is no such file or folder.")
    if target.suffix.lower() != SUFFIX:
        raise ModelError(f"{target}: this is not a model file. A model file's name ends in {SUFFIX}.")
    return [target]


def _files_below(folder: Path) -> Iterator[Path]:
    for current, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        yield from (Path(current, name) for name in sorted(names) if is_model_file(name))


def save_model_file(path: Path, text: str) -> None:
    """Write the new text with the file's own encoding and line endings."""
    if not os.access(path, os.W_OK):
        raise FileError(path, "the file is read-only.")
    data = path.read_bytes()
    mark = next((mark for mark in _BYTE_ORDER_MARKS if data.startswith(mark)), b"")
    encoding = _BYTE_ORDER_MARKS.get(mark, "utf-8")
    first_line = data.decode(encoding).partition("\n")[0]
    write_file(path, mark + (text.replace("\n", "\r\n") if first_line.endswith("\r") else text).encode(encoding))
