"""Copies files out of a git revision. It only reads objects: no hook, filter or remote is run, and no link is made."""

import os
import posixpath
import subprocess
from collections.abc import Callable
from pathlib import Path

from relmodel.errors import RelmodelError

_MOST_FILES = 20_000
_MOST_BYTES = 200_000_000
_SECONDS = 120
_PLAIN_FILE_MODES = (b"100644", b"100755")


class Revision:
    """A path at a git revision, written REV:PATH.

    As in git, PATH starts at the top of the repository unless it begins with a dot.
    """

    def __init__(self, reference: str) -> None:
        self.reference = reference
        # A revision may hold a colon of its own, as main@{2024-01-01 12:00} does.
        colon = reference.find(":", reference.find("}") + 1 if "{" in reference.partition(":")[0] else 0)
        self.name, path = reference[:colon], reference[colon + 1 :].replace("\\", "/")
        if colon < 1 or self.name.startswith("-"):
            raise self._error("write a git revision as REV:PATH, such as HEAD~1:models")
        found = self._git("rev-parse", "--show-toplevel", "--show-prefix", cause="this is not a git repository")
        top, prefix = os.fsdecode(found).split("\n")[:2]
        self.repository = Path(top).name or "repository"
        unknown = f"git knows no revision '{self.name}'"
        self._tree = self._git("rev-parse", "--verify", "--quiet", f"{self.name}^{{tree}}", cause=unknown).decode()
        starts = [prefix] if path.split("/")[0] in (".", "..") else ["", prefix]
        self.paths = [posixpath.normpath(posixpath.join(start, path) or ".") for start in starts]
        if any(each.split("/")[0] in ("", "..") for each in self.paths):
            raise self._error("the path must be relative, and lie within the repository")

    def export(self, folder: Path, wanted: Callable[[str], bool]) -> None:
        """Copy the `wanted` files of the revision into a folder.

        The whole tree is searched, since a library may extend one that is kept elsewhere in it.
        """
        files = []
        for entry in self._git("ls-tree", "-r", "-l", "-z", "--full-tree", self._tree.strip()).split(b"\0")[:-1]:
            details, _, raw_name = entry.partition(b"\t")
            mode, _, blob, digits = details.split()
            name = os.fsdecode(raw_name)
            if not wanted(name):
                continue
            if mode in _PLAIN_FILE_MODES and digits.isdigit() and _stays_within(name):
                files.append((name, blob, int(digits)))
            elif mode != b"160000" and any(f"{name}/".startswith(f"{path}/") or path == "." for path in self.paths):
                raise self._error(f"{name} is a link, or is not a plain file that this clone holds")
        if len(files) > _MOST_FILES or sum(size for *_, size in files) > _MOST_BYTES:
            raise self._error(f"it has more than {_MOST_FILES:,} files or {_MOST_BYTES // 10**6} MB to copy")
        stream, position = self._git("cat-file", "--batch", feed=b"".join(b + b"\n" for _, b, _ in files)), 0
        folder.mkdir(parents=True, exist_ok=True)
        for name, _, size in files:
            start = stream.index(b"\n", position) + 1
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(stream[start : start + size])
            position = start + size + 1

    def _git(self, *words: str, feed: bytes = b"", cause: str = "") -> bytes:
        """Run git and return its output. `cause` is what to tell the user if it fails."""
        command = ["git", "-c", "core.fsmonitor=false", "-c", "protocol.allow=never", *words]
        environment = os.environ | {"GIT_NO_LAZY_FETCH": "1", "GIT_TERMINAL_PROMPT": "0", "GIT_ALLOW_PROTOCOL": ""}
        try:
            done = subprocess.run(command, input=feed, capture_output=True, env=environment, timeout=_SECONDS)
        except FileNotFoundError:
            raise self._error("there is no such file, and git, which could read a revision, is not installed") from None
        except (subprocess.TimeoutExpired, ValueError) as error:
            raise self._error(f"git could not read it: {error}") from None
        if done.returncode:
            message = done.stderr.decode(errors="replace").strip().partition("\n")[0].rstrip(".")
            raise self._error(f"{cause or 'git could not read it'}{f' ({message})' if message else ''}")
        return done.stdout

    def _error(self, cause: str) -> RelmodelError:
        return RelmodelError(f"{self.reference}: {cause}.")


def is_revision(reference: str) -> bool:
    """Return whether a reference is REV:PATH. An existing file of that name takes precedence."""
    has_drive = bool(os.path.splitdrive(reference)[0])
    return ":" in reference and not has_drive and not os.path.lexists(reference)


def _stays_within(name: str) -> bool:
    """Return whether a path from git is safe to write below the export folder."""
    parts = name.replace("\\", "/").split("/")
    return not os.path.splitdrive(name)[0] and all(part.lower() not in ("", ".", "..", ".git") for part in parts)
