"""The files of a new project, from those that were uploaded. It can name only those files, never a path."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from pathlib import PurePosixPath, PureWindowsPath
from typing import Any, NamedTuple

from relmodel.bom.netlist.reader import read_netlist
from relmodel.errors import RelmodelError
from relmodel.library.catalog import Catalog
from relmodel.project.files import Files
from relmodel.project.loading import is_project_file, project_from_bytes
from relmodel.project.project import Project, to_yaml
from relmodel.project.read_assemblies import read_entry
from relmodel.project.read_rules import PROJECT_SCHEMA
from relmodel.web.saving.folder import safe_name
from relmodel.web.saving.libraries import LIBRARY_KEYS
from relmodel.web.saving.project_file import edited_content
from relmodel.wording import listed

Uploads = Sequence[tuple[str, bytes]]


class NewProject(NamedTuple):
    """The files to write, among which `name` is the project file. `notice` tells what was changed in it."""

    files: dict[str, bytes]
    name: str
    notice: str = ""


def read_upload(uploads: Uploads, form: Mapping[str, str], catalog: Catalog) -> NewProject:
    """Read one BOM, perhaps with a netlist, or a project file with its files. `form` may say how to read a BOM."""
    _require_distinct(name for name, _ in uploads)
    files = {_base_name(name): content for name, content in uploads}
    projects = [name for name, content in files.items() if is_project_file(name, content)]
    if not files:
        raise RelmodelError("Choose a file first.")
    if not projects:
        return _from_bom({safe_name(name): content for name, content in files.items()}, _bom_options(form), catalog)
    # Of several project files, the top one is that which reads all the others.
    errors = []
    for name in projects:
        try:
            content, notice = _with_libraries_by_name(name, files[name], catalog)
            project = project_from_bytes(name, files | {name: content}, catalog, bom=_bom_options(form))
        except RelmodelError as error:
            errors.append(str(error))
            continue
        if set(map(_base_name, project.files)).issuperset(projects):
            return _within_one_folder(project, content, notice)
    raise RelmodelError("\n".join(errors) or f"None of {listed(projects, most=5)} includes all the others.")


def is_netlist(name: str, content: bytes) -> bool:
    """Return whether a file is a netlist. One that is, but is faulty, raises its error."""
    try:
        read_netlist(content, name)
    except RelmodelError as error:
        is_other_file = error.problem.code == "not-a-netlist" and not name.lower().endswith((".kicad_sch", ".sch"))
        if is_other_file or b"\0" in content:
            return False
        raise
    return True


def _from_bom(files: dict[str, bytes], options: dict[str, Any], catalog: Catalog) -> NewProject:
    netlists = [name for name, content in files.items() if is_netlist(name, content)]
    boms = [name for name in files if name not in netlists]
    if len(boms) != 1 or len(netlists) > 1:
        given = listed(files, most=5)
        raise RelmodelError(f"Give one BOM, with its netlist if you have one, or a project file. These are {given}.")
    project = project_from_bytes(boms[0], files, catalog, bom=options)
    data = {"format": 1, "name": project.name, "edition": project.edition.library.name, **project.data}
    name = f"{PurePosixPath(boms[0]).stem}.yaml"
    return NewProject(files | {name: to_yaml(data | ({"netlist": netlists[0]} if netlists else {})).encode()}, name)


def _with_libraries_by_name(name: str, content: bytes, catalog: Catalog) -> tuple[bytes, str]:
    """Replace a library's path, which an upload cannot follow, by the name of the user's library of that name."""
    data = dict(read_entry(Files({name: content}), name, PROJECT_SCHEMA).data)
    paths = {key: data[key] for key in LIBRARY_KEYS if key in data and data[key] not in catalog.names()}
    names = {key: _base_name(path) for key, path in paths.items() if _base_name(path) in catalog.own_names()}
    notices = (f"{paths[key]} is taken to be your library {each}." for key, each in names.items())
    return edited_content(name, content, data, data | names, {}), " ".join(notices)


def _within_one_folder(project: Project, content: bytes, notice: str) -> NewProject:
    """Bring the files that the project names above its own folder into that folder."""
    outer = [name for name in project.contents if name.startswith(("../", "/")) or PureWindowsPath(name).drive]
    moved = {name: _base_name(name) for name in outer}

    def renamed(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: renamed(each) for key, each in value.items()}
        if isinstance(value, list):
            return [renamed(each) for each in value]
        return moved.get(Files.name(value), value) if isinstance(value, str) else value

    content = edited_content(project.file, content, project.data, renamed(project.data), {})
    files = {moved.get(name, name): each for name, each in project.contents.items()}
    return NewProject(files | {project.file: content}, project.file, notice)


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
