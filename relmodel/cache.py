"""A cache on disk for work that is slow to repeat, such as parsing.

An entry is named by a hash of all that it depends on. One that is damaged or cannot be read counts as absent.
"""

import hashlib
import io
import os
import pickle
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

VARIABLE = "RELMODEL_CACHE"
MOST_ENTRIES = 2000
_SUFFIX = ".relcache"
_CHECKSUM_BYTES = hashlib.sha256().digest_size


class RestrictedUnpickler(pickle.Unpickler):
    """An unpickler that refuses every class and function but those `allowed`, so that an entry cannot run code."""

    def __init__(self, content: bytes, allowed: Iterable[Any]) -> None:
        super().__init__(io.BytesIO(content))
        self._allowed = {(each.__module__, each.__qualname__): each for each in allowed}

    def find_class(self, module: str, name: str) -> Any:
        if (module, name) not in self._allowed:
            raise pickle.UnpicklingError(f"{module}.{name} does not belong in this cache entry.")
        return self._allowed[module, name]


def key_of(*parts: bytes) -> str:
    """Return the key of an entry that depends on these parts."""
    return hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in parts)).hexdigest()


def read(key: str) -> bytes | None:
    """Return an entry's content, or None if it is absent or fails its checksum."""
    with suppress(OSError):
        if folder := _private_folder():
            entry = (folder / f"{key}{_SUFFIX}").read_bytes()
            checksum, content = entry[:_CHECKSUM_BYTES], entry[_CHECKSUM_BYTES:]
            return content if checksum == _checksum(key, content) else None
    return None


def write(key: str, content: bytes) -> None:
    """Store an entry if the cache is usable, and now and then delete the oldest ones.

    No lock is needed: an entry that was written in part fails its checksum.
    """
    with suppress(OSError):
        if folder := _private_folder():
            (folder / f"{key}{_SUFFIX}").write_bytes(_checksum(key, content) + content)
            # Listing the folder at one write in sixteen is enough to bound it.
            if key.startswith("0"):
                entries = sorted(folder.glob(f"*{_SUFFIX}"), key=os.path.getmtime)
                for oldest in entries[:-MOST_ENTRIES]:
                    oldest.unlink()


def is_usable() -> bool:
    """Return whether the cache is on and can be written to."""
    with suppress(OSError):
        folder = _private_folder()
        return folder is not None and os.access(folder, os.W_OK)
    return False


def _checksum(key: str, content: bytes) -> bytes:
    """Hash the key with the content, so that an entry copied to another name is refused too."""
    return hashlib.sha256(key.encode() + content).digest()


def _private_folder() -> Path | None:
    """Return the cache's folder, or None if the cache is off or anyone else could have written to it."""
    chosen = os.environ.get(VARIABLE, "")
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.cache")
    if chosen == "off" or not (chosen or os.path.isabs(base)):
        return None
    folder = Path(chosen) if chosen else Path(base, "relmodel")
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    status = folder.stat()
    is_private = os.name == "nt" or (status.st_uid == os.getuid() and not status.st_mode & 0o022)
    return folder if is_private else None
