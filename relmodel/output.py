"""Writing files so that a reader finds the old content or the new, never a part."""

import os
import shutil
from collections.abc import Collection
from pathlib import Path

from relmodel.errors import FileError, RelmodelError
from relmodel.wording import listed


def output_format(path: Path, formats: Collection[str], what: str = "", hint: str = "") -> str:
    """Return the suffix of an output file, without its dot, and refuse one that is not among `formats`.

    `what` names the output in the error, as in "a chart". `hint` is a sentence to add to the error.
    """
    if (suffix := path.suffix.lower()[1:]) not in formats:
        name, suffixes = f"{what}'s name" if what else "the name", listed((f".{each}" for each in formats), "or")
        raise RelmodelError(f"{path}: {name} must end in {suffixes}. {hint}".rstrip())
    return suffix


def write_file(path: Path, content: bytes, *, overwrite: bool = True) -> None:
    """Write a file in one step, through a temporary file. Raise FileError if that fails."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".relmodel-{os.urandom(6).hex()}.tmp"
    try:
        if overwrite and path.exists() and not path.is_file():
            path.write_bytes(content)  # A pipe or a device cannot be replaced.
            return
        if overwrite and _is_read_only(target):
            raise FileError(path, "it is read-only, and was left as it is.")
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if not overwrite:
            # Claims the name, so that two writers cannot both find it free.
            path.open("xb").close()
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    except FileExistsError:
        raise FileError(path, "it exists already, and was left as it is. Choose another name with -o.") from None
    except OSError as error:
        raise FileError(path, f"cannot be written: {error.strerror}.") from None
    finally:
        if os.path.lexists(draft):
            draft.unlink()


def _is_read_only(path: Path) -> bool:
    """Return whether a file is protected. Replacing it would succeed, since that needs only the folder's permission."""
    return path.exists() and not (os.access(path, os.W_OK) and path.stat().st_mode & 0o222)
