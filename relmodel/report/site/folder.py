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

_MANIFEST = ".relmodel-docs.json"
_FORMAT = 1
_OWN_NAME = re.compile(r"(models/)?[A-Za-z0-9_-]+\.(html|css|js)")
_Hashes = dict[str, list[str]]


def write_site(folder: Path, files: Mapping[str, str]) -> None:
    """Write `files` into `folder`, and remove the pages of an earlier run that are no longer needed.

    A manifest in the folder holds the hash of each file written. If any other file is in the way, nothing is written.
    """
    contents = {name: text.encode() for name, text in files.items()}
    new = {name: [hashlib.sha256(content).hexdigest()] for name, content in contents.items()}
    subfolders = sorted({(folder / name).parent for name in contents})
    for each in subfolders:
        if os.path.lexists(each) and not each.is_dir():
            raise RelmodelError(f"{each}: this is not a folder, so nothing was written. Choose another with -o.")
    old = _read_manifest(folder / _MANIFEST)
    old_and_new = {name: sorted({*old.get(name, ()), *new.get(name, ())}) for name in old | new}
    present = {name: _hash(folder / name) for name in old_and_new if os.path.lexists(folder / name)}
    if foreign := [name for name in new if name in present and present[name] not in old_and_new[name]]:
        raise RelmodelError(
            f"{folder}: the site would replace {listed(foreign, most=5)}, which relmodel did not write, or which has"
            " been edited since. Nothing was written. Move that away, or choose another folder with -o."
        )
    for each in subfolders:
        each.mkdir(parents=True, exist_ok=True)
    # The manifest goes first, so that after an interrupted run the next one still knows the pages as its own.
    _write_manifest(folder, old_and_new)
    for name, content in contents.items():
        if present.get(name) not in new[name]:
            write_file(folder / name, content)
    for name in old.keys() - new.keys():
        if present.get(name) in old[name]:
            (folder / name).unlink()
    _write_manifest(folder, new)


def _hash(path: Path) -> str:
    """Return a file's SHA-256, or "" for a link or a folder, which no site holds."""
    if path.is_symlink() or not path.is_file():
        return ""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _write_manifest(folder: Path, hashes: _Hashes) -> None:
    write_file(folder / _MANIFEST, json.dumps({"format": _FORMAT, "files": hashes}, indent=1, sort_keys=True).encode())


def _read_manifest(path: Path) -> _Hashes:
    if not os.path.lexists(path):
        return {}
    try:
        manifest = json.loads(path.read_bytes()) if _hash(path) else None
    except (ValueError, RecursionError):
        manifest = None
    match manifest:
        case {"format": 1, "files": dict(files)} if all(_is_manifest_entry(*each) for each in files.items()):
            return files
    raise RelmodelError(f"{path}: this is not a list of pages that relmodel can read. Choose another folder with -o.")


def _is_manifest_entry(name: str, hashes: object) -> bool:
    is_list = isinstance(hashes, list) and all(isinstance(each, str) and each for each in hashes)
    return is_list and _OWN_NAME.fullmatch(name) is not None
