"""A project from uploaded files. It can name only those files, never a path."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from pathlib import PureWindowsPath
from typing import Any

from relmodel.errors import RelmodelError
from relmodel.library.catalog import Catalog
from relmodel.project.loading import is_project_file, project_from_bytes
from relmodel.project.project import Project
from relmodel.wording import listed


def read_upload(uploads: Sequence[tuple[str, bytes]], form: Mapping[str, str], catalog: Catalog) -> Project:
    """Read one BOM, or a project file with the files that it names. `form` may say how to read a BOM."""
    _require_distinct(name for name, _ in uploads)
    files = {_base_name(name): content for name, content in uploads}
    projects = [name for name, content in files.items() if is_project_file(name, content)]
    if not files:
        raise RelmodelError("Choose a file first.")
    if len(files) > 1 and not projects:
        raise RelmodelError(f"Give one BOM, or a project file with its BOMs. These are {listed(files, most=5)}.")
    # Of several project files, the top one is that which reads all the others.
    errors = []
    for name in projects or files:
        try:
            project = project_from_bytes(name, files, catalog, bom=_bom_options(form))
        except RelmodelError as error:
            errors.append(str(error))
            continue
        if set(map(_base_name, project.files)).issuperset(projects):
            return project
    raise RelmodelError("\n".join(errors) or f"None of {listed(projects, most=5)} includes all the others.")


def _base_name(name: str) -> str:
    return PureWindowsPath(name).name


def _require_distinct(names: Iterable[str]) -> None:
    """Refuse two files of one name, since one would be rated in place of the other."""
    for name, count in Counter(map(_base_name, names)).items():
        if count > 1:
            raise RelmodelError(f"Several files are called {name}, and an upload has no folders. Rename all but one.")


def _bom_options(form: Mapping[str, str]) -> dict[str, Any]:
    options: dict[str, Any] = {key: form.get(key, "").strip() for key in ("sheet", "encoding", "count_by")}
    pairs = [line.rpartition("=") for line in form.get("columns", "").splitlines() if line.strip()]
    if not all(heading.strip() and role.strip() for heading, _, role in pairs):
        raise RelmodelError("Write each column as HEADING=ROLE, on a line of its own.")
    options["columns"] = {heading.strip(): role.strip() for heading, _, role in pairs}
    return {key: value for key, value in options.items() if value}
