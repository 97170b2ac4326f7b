"""A cache on disk for work that is slow to repeat, such as parsing.

An entry is named by a hash of all that it depends on. One that is damaged or cannot be read counts as absent.
A wheel brings the entries of the shipped files with it. They are only read, and are found and tested like any other.
"""

import hashlib
import io
import os
import pickle
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from relmodel.resources import BUILT_CACHE

VARIABLE = "RELMODEL_CACHE"
MOST_ENTRIES = 5000
# Every supported Python reads this protocol, whichever one built the wheel.
PICKLE_PROTOCOL = 5
_SUFFIX = ".relcache"
_CHECKSUM_BYTES = hashlib.sha256().digest_size


class RestrictedUnpickler(pickle.Unpickler):
    """An unpickler that refuses every class and function but those `allowed`, so that an entry cannot run code."""

    def __init__(self, content: bytes, allowed: Iterable[Any] = ()) -> None:
        super().__init__(io.BytesIO(content))
        self._allowed = {(each.__module__, each.__qualname__): each for each in allowed}

    def find_class(self, module: str, name: str) -> Any:
        if (module, name) not in self._allowed:
            raise pickle.UnpicklingError(f"{module}.{name} does not belong in this cache entry.")
        return self._allowed[module, name]


def key_of(*parts: bytes) -> str:
    """Return the key of an entry that depends on these parts."""
    return hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in parts)).hexdigest()


def code_identity(*places: Path) -> bytes:
    """Return a hash of these source files, and of those within these folders."""
    paths = [os.fspath(place) for place in places if place.suffix == ".py"]
    for folder, within, names in (each for place in places for each in os.walk(place)):
        within[:] = [name for name in within if name != "__pycache__"]
        paths += [os.path.join(folder, name) for name in names if name.endswith(".py")]
    # Sorting the hashes makes the result the same wherever the files are, and however the system lists them.
    return hashlib.sha256(b"".join(sorted(hashlib.sha256(_bytes_of(path)).digest() for path in paths))).digest()


def plain_data(key: str, make: Callable[[], Any]) -> Any:
    """Return the data of an entry, which holds only built-in types. If it is absent, make it and store it."""
    if (stored := read(key)) is not None:
        with suppress(Exception):  # An entry that cannot be loaded is replaced.
            return RestrictedUnpickler(stored).load()
    data = make()
    write(key, pickle.dumps(data, PICKLE_PROTOCOL))
    return data


def read(key: str) -> bytes | None:
    """Return an entry's content, or None if it is absent or fails its checksum."""
    if os.environ.get(VARIABLE) == "off":
        return None
    return _first_entry(key, _private_folder(), BUILT_CACHE)


def read_built(key: str) -> bytes | None:
    """Return an entry's content only if it came with the wheel, and so can be trusted as the package's code is."""
    return None if os.environ.get(VARIABLE) == "off" else _first_entry(key, BUILT_CACHE)


def _first_entry(key: str, *folders: Path | None) -> bytes | None:
    for folder in filter(None, folders):
        with suppress(OSError):
            entry = _bytes_of(os.path.join(folder, key + _SUFFIX))
            checksum, content = entry[:_CHECKSUM_BYTES], entry[_CHECKSUM_BYTES:]
            if checksum == _checksum(key, content):
                return content
    return None


def write(key: str, content: bytes) -> None:
    """Store an entry if the cache is usable, and now and then delete the oldest ones.

    No lock is needed: an entry that was written in part fails its checksum.
    """
    with suppress(OSError):
        if folder := _private_folder():
            (folder / f"{key}{_SUFFIX}").write_bytes(_checksum(key, content) + content)
            # Listing the folder at one write in 256 is enough to bound it.
            if key.startswith("00"):
                entries = sorted(folder.glob(f"*{_SUFFIX}"), key=os.path.getmtime)
                for oldest in entries[:-MOST_ENTRIES]:
                    oldest.unlink()


def is_usable() -> bool:
    """Return whether the cache is on and can be written to."""
    folder = _private_folder()
    return folder is not None and os.access(folder, os.W_OK)


def _bytes_of(path: str) -> bytes:
    with open(path, "rb", buffering=0) as stream:
        return stream.read()


def _checksum(key: str, content: bytes) -> bytes:
    """Hash the key with the content, so that an entry copied to another name is refused too."""
    return hashlib.sha256(key.encode() + content).digest()


def _private_folder() -> Path | None:
    """Return the user's cache folder, or None if it is off, cannot be made, or others could have written to it."""
    chosen = os.environ.get(VARIABLE, "")
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.cache")
    if chosen == "off" or not (chosen or os.path.isabs(base)):
        return None
    folder = Path(chosen) if chosen else Path(base, "relmodel")
    try:
        if not os.path.isdir(folder):
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        status = folder.stat()
    except OSError:
        return None
    is_private = os.name == "nt" or (status.st_uid == os.getuid() and not status.st_mode & 0o022)
    return folder if is_private else None
