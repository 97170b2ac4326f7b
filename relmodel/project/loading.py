"""Loads a project from a path or from bytes."""

import os
import re
from collections.abc import Mapping
from contextlib import nullcontext, suppress
from dataclasses import replace
from pathlib import Path, PurePosixPath
from typing import Any

from relmodel.errors import ModelError, RelmodelError
from relmodel.language.tree import DERATING
from relmodel.library.catalog import Catalog
from relmodel.library.library import Library
from relmodel.parts.rules import UserRules
from relmodel.project.derating_standard import DeratingStandard, not_a_standard
from relmodel.project.edition import STRESS, Edition
from relmodel.project.entries import ProjectEntry
from relmodel.project.files import Files
from relmodel.project.other_handbooks import OtherHandbooks
from relmodel.project.project import OPTION, Project, to_yaml
from relmodel.project.read_assemblies import AssemblyReader, read_entry
from relmodel.project.read_redundancy import warn_of_missing_repair_times
from relmodel.project.read_rules import PROJECT_SCHEMA, entries_for, read_phase, read_phase_rules
from relmodel.project.requirement import read_document, read_requirement
from relmodel.project.tables.placing import with_rules

_STANDARD = "derating_standard"
_RULES_SCHEMA = "bom-rules.schema.json"
_PROJECT_START = re.compile(rb"(?:\xef\xbb\xbf)?(?:\s|#[^\n]*+|---)*+format: ")


def load_project(
    path: str | os.PathLike[str],
    catalog: Catalog,
    *,
    edition: str = "",
    bom: Mapping[str, Any] | None = None,
    derating_standard: str = "",
) -> Project:
    """Load a project file or a bare BOM. `bom` holds keys of a project's `bom` entry, such as `sheet`."""
    path = Path(path)
    library, standard = (catalog.library(each) if each else None for each in (edition, derating_standard))
    project = _load(Files(path.parent), path.name, catalog, library, bom or {}, standard=standard)
    given = {"path": path.as_posix(), "models": catalog.given_paths, "bom": dict(bom or {}), "edition": str(edition)}
    given["derating_standard"] = str(derating_standard)
    return replace(project, invocation={key: value for key, value in given.items() if value})


def project_from_bytes(
    name: str, files: Mapping[str, bytes], catalog: Catalog, *, bom: Mapping[str, Any] | None = None
) -> Project:
    """Load the project file or BOM called `name` from among `files`. No path is read, whatever they say."""
    return _load(Files(files), name, catalog, None, bom or {})


def project_from_files(name: str, files: Files, catalog: Catalog) -> Project:
    """Load the project file called `name`, reading it and all that it names through `files`."""
    return _load(files, name, catalog, None, {})


def revised(project: Project, data: Mapping[str, Any]) -> Project:
    """Return the project with `data` in place of what its file holds. No path is read."""
    name, same_edition = project.file or "project.yaml", data.get("edition") == project.data.get("edition")
    files = Files({**project.contents, name: to_yaml({"format": 1, "name": project.name, **data}).encode()})
    standard = _standard_of(project) if data.get(_STANDARD) == project.data.get(_STANDARD) else None
    if same_edition:
        return _load(files, name, project.edition.catalog, project.edition.library, {}, project.written_for, standard)
    return _load(files, name, project.edition.catalog, None, {}, standard=standard)


def read_for(project: Project, library: Library) -> Project:
    """Read the same files for another edition, whose models decide what a BOM's columns are. No path is read."""
    name = project.file or "project.yaml"
    files = Files({**project.contents, name: project.to_yaml().encode()})
    written_for = project.written_for if project.file else library
    return _load(files, name, library.catalog, library, {}, written_for, _standard_of(project))


def _standard_of(project: Project) -> Library | None:
    return project.edition.standard.library if project.edition.standard else None


def is_project_file(name: str, content: bytes) -> bool:
    return name.lower().endswith((".yaml", ".yml")) or bool(_PROJECT_START.match(content[:10_000]))


def _load(
    files: Files,
    name: str,
    catalog: Catalog,
    library: Library | None,
    bom: Mapping[str, Any],
    written_for: Library | None = None,
    standard: Library | None = None,
) -> Project:
    if is_project_file(name, files.read(name)):
        if bom:
            raise RelmodelError(f"{name}: options for reading a BOM go under `bom` in a project file.")
        top = read_entry(files, name, PROJECT_SCHEMA)
    else:
        top = ProjectEntry({"format": 1, "bom": {"file": name, **bom} if bom else name}, "", lambda *keys: OPTION)
    library = library or _library(top, files, catalog)
    original = written_for or _written_for(top, files, library)
    edition = Edition(catalog, library, original, _standard(top, files, catalog, standard))
    edition.require(STRESS)
    reader = AssemblyReader(files, top, edition)
    assembly = reader.read(top, top.text("name") or PurePosixPath(name).stem, ())
    phases = list(enumerate(entries_for(top, "mission", edition), 1))
    assembly = with_rules(
        assembly, (rule for number, each in phases for rule in read_phase_rules(each, number, edition))
    )
    assembly = OtherHandbooks(edition).without_their_models(assembly, reader.warnings)
    classifier_files = []
    for written in top.words("classifier"):
        reader.require(top, "classifier", file := files.name(written, name))
        rules = read_entry(files, file, _RULES_SCHEMA)
        classifier_files.append((rules.data, rules.place))
    if "method" in top.data and top.data["method"] not in catalog.default_library().procedure.methods:
        try:
            edition.require(top.data["method"])
        except RelmodelError as error:
            raise top.error("method", str(error)) from None
    repair_hours = top.amount("repair_hours", "h") if "repair_hours" in top.data else None
    reader.warnings += warn_of_missing_repair_times(assembly, repair_hours)
    return Project(
        top=assembly,
        edition=edition,
        method=top.data.get("method", STRESS),
        extrapolate=top.data.get("extrapolate", False),
        mission=tuple(read_phase(each, number, edition) for number, each in phases),
        repair_hours=repair_hours,
        requirement=read_requirement(top, assembly, bool(phases)),
        document=read_document(top),
        classifier_rules=UserRules(classifier_files),
        data=top.data,
        files=files.hashes(),
        warnings=tuple(reader.warnings),
        file=top.file,
        contents={each: content for each, content in files.contents.items() if each != top.file},
        written_for=original,
        read_under=lambda other: _load(files, name, catalog, other, bom, original if top.file else None, standard),
    )


def _written_for(top: ProjectEntry, files: Files, in_use: Library) -> Library:
    """Return the library that a project file names. If that is not at hand, or for a bare BOM, it is the one in use."""
    try:
        return _library(top, files, in_use.catalog) if top.file else in_use
    except RelmodelError:
        return in_use


def _standard(top: ProjectEntry, files: Files, catalog: Catalog, chosen: Library | None) -> DeratingStandard | None:
    """Return the derating standard that was `chosen`, or else the one that the project file names."""
    written = None
    with suppress(RelmodelError) if chosen else nullcontext():
        library = _library(top, files, catalog, _STANDARD) if top.text(_STANDARD) else None
        if library and not library.names(DERATING):
            raise top.error(_STANDARD, not_a_standard(library))
        written = DeratingStandard(library) if library else None
    return DeratingStandard(chosen, written) if chosen else written


def _library(top: ProjectEntry, files: Files, catalog: Catalog, key: str = "edition") -> Library:
    reference = top.text(key)
    if not reference:
        return catalog.default_library()
    if files.folder and reference not in catalog.names() and os.path.isdir(files.folder / reference):
        return catalog.library(os.path.abspath(files.folder / reference))
    try:
        return catalog.named(reference)
    except ModelError as error:
        raise top.error(key, str(error)) from None
