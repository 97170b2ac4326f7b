"""Writes a site into a folder. It replaces and removes only files that it wrote, and that nobody has changed since."""

import hashlib
import json
import os
import re
from collections.abc import Mapping
from pathlib import Path

from relmodel.errors import RelmodelError
from relmodel.output import write_file
from relmodel.wording import listed

RECORD = ".relmodel-docs.json"
_FORMAT = 1
_OWN_NAME = re.compile(r"(models/)?[A-Za-z0-9_-]+\.(html|css|js)")
_Hashes = dict[str, list[str]]


def write_site(folder: Path, files: Mapping[str, str]) -> None:
    contents = {name: text.encode() for name, text in files.items()}
    new = {name: [hashlib.sha256(content).hexdigest()] for name, content in contents.items()}
    subfolders = sorted({(folder / name).parent for name in contents})
    for each in subfolders:
        if os.path.lexists(each) and not each.is_dir():
            raise RelmodelError(f"{each}: this is not a folder, so nothing was written. Choose another with -o.")
    old = _recorded(folder / RECORD)
    either = {name: sorted({*old.get(name, ()), *new.get(name, ())}) for name in old | new}
    present = {name: _hash(folder / name) for name in either if os.path.lexists(folder / name)}
    if foreign := [name for name in new if name in present and present[name] not in either[name]]:
        raise RelmodelError(
            f"{folder}: the site would replace {listed(foreign, most=5)}, which relmodel did not write, or which has"
            " been edited since. Nothing was written. Move that away, or choose another folder with -o."
        )
    for each in subfolders:
        each.mkdir(parents=True, exist_ok=True)
    # Recorded first, so that a run that is cut short leaves no page that the next would take for another's.
    _record(folder, either)
    for name, content in contents.items():
        if present.get(name) not in new[name]:
            write_file(folder / name, content)
    for name in old.keys() - new.keys():
        if present.get(name) in old[name]:
            (folder / name).unlink()
    _record(folder, new)


def _hash(path: Path) -> str:
    """Empty for a link or a folder, which we never write."""
    if path.is_symlink() or not path.is_file():
        return ""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _record(folder: Path, hashes: _Hashes) -> None:
    write_file(folder / RECORD, json.dumps({"format": _FORMAT, "files": hashes}, indent=1, sort_keys=True).encode())


def _recorded(path: Path) -> _Hashes:
    if not os.path.lexists(path):
        return {}
    try:
        record = json.loads(path.read_bytes()) if _hash(path) else None
    except (ValueError, RecursionError):
        record = None
    match record:
        case {"format": 1, "files": dict(files)} if all(_is_entry(*each) for each in files.items()):
            return files
    raise RelmodelError(f"{path}: this is not a list of pages that relmodel can read. Choose another folder with -o.")


def _is_entry(name: str, hashes: object) -> bool:
    is_list = isinstance(hashes, list) and all(isinstance(each, str) and each for each in hashes)
    return is_list and _OWN_NAME.fullmatch(name) is not None
