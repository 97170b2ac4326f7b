"""Lists the files other than models that can move a result: a library's own, and those that all libraries share."""

from pathlib import Path

from relmodel.library.index import MANIFEST, files_in
from relmodel.resources import MODELS

# What a library may hold beside its manifest and its models.
DATA_FILES = ("parts.yaml", "prediction.yaml", "plausible.yaml")
DEFAULT_LIBRARY_FILE = "default-library.txt"


def library_data_files(folder: Path) -> list[Path]:
    """Return a library's manifest, and those of the DATA_FILES that it has."""
    return [folder / name for name in (MANIFEST, *DATA_FILES) if (folder / name).is_file()]


def shared_data_files(root: Path = MODELS) -> dict[str, Path]:
    """Return the data beside the libraries of `models/`, or of a copy of it, by its path within that folder."""
    folders = [each.name for each in sorted(MODELS.iterdir()) if each.is_dir() and not (each / MANIFEST).is_file()]
    paths = [path for name in folders if (root / name).is_dir() for path in files_in(root / name)]
    return {
        path.relative_to(root).as_posix(): path
        for path in (root / DEFAULT_LIBRARY_FILE, *paths)
        if path.is_file() and is_data_file(path.name)
    }


def is_data_file(name: str) -> bool:
    """Return whether a file of this name may be data of either sort."""
    return name == DEFAULT_LIBRARY_FILE or (name.endswith(".yaml") and not name.startswith("."))
