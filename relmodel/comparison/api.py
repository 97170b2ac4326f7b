"""The ways to start a comparison: from paths and names, or from libraries that are already open."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from relmodel.analysis.json_form import Json
from relmodel.analysis.prediction import predict
from relmodel.comparison.both import Both
from relmodel.comparison.changes.change import BEHAVIOUR, Change, ChangeGroup
from relmodel.comparison.changes.effect import Effect
from relmodel.comparison.data_changes import compare_data
from relmodel.comparison.models.compare import compare
from relmodel.comparison.predictions.designs import load_design
from relmodel.comparison.predictions.impact import Impact
from relmodel.comparison.predictions.other_data import predict_with
from relmodel.comparison.result import Diff
from relmodel.comparison.sides.pairing import Pairing
from relmodel.comparison.sides.side import Side, locate, open_side
from relmodel.comparison.witnesses.stored_effects import effects_of
from relmodel.errors import RelmodelError
from relmodel.language.tree import DERATING
from relmodel.library.catalog import Catalog, StrPath, is_library
from relmodel.library.data_files import shared_data_files
from relmodel.library.library import Library
from relmodel.progress import Progress, StepCounter
from relmodel.project.loading import read_for
from relmodel.project.project import Project

# About how many steps of progress the search for one change's witnesses takes.
_STEPS_PER_CHANGE = 20


def diff(
    old: StrPath,
    new: StrPath,
    *,
    on: StrPath | None = None,
    environment: str | None = None,
    temperature: float | str | None = None,
    quality: str | None = None,
    edition: str | None = None,
    method: str | None = None,
    extrapolate: bool | None = None,
    models: StrPath | Iterable[StrPath] = (),
    netlist: StrPath | Iterable[StrPath] | None = None,
    derating_standard: str | None = None,
) -> Diff:
    """Compare two libraries, models, files, folders or designs. The keywords are the options of `relmodel diff`."""
    catalog = Catalog([models] if isinstance(models, str | os.PathLike) else models)
    netlists = [netlist] if isinstance(netlist, str | os.PathLike) else netlist or ()
    conditions: dict[str, Any] = {
        "netlist": [os.fspath(each) for each in netlists],
        "derating_standard": derating_standard,
        "environment": environment,
        "temperature": temperature,
        "quality": quality,
        "edition": edition,
        "method": method,
        "extrapolate": extrapolate,
    }
    return diff_references(
        os.fspath(old), os.fspath(new), catalog, None if on is None else os.fspath(on), {}, conditions
    )


def diff_libraries(old: Library, new: Library, on: Project | None = None) -> Diff:
    """Compare two libraries that are already open. No path is followed, and git is not run."""
    sides = Side.of(old), Side.of(new)
    return _diff_on(*sides, read_for(on, old), read_for(on, new)) if on else _diff_sides(*sides)


def diff_references(
    old: str,
    new: str,
    catalog: Catalog,
    on: str | None,
    bom: Mapping[str, Any],
    conditions: Mapping[str, Any],
    progress: Progress | None = None,
) -> Diff:
    """Compare what OLD and NEW name on a command line.

    `bom` says how to read a bare BOM, and `conditions` are those of `load_design`, but with a list under `netlist`.
    `progress` starts again for each stage of the work.
    """
    if not (old.strip() and new.strip()):
        raise RelmodelError("OLD and NEW must each name a library, model, file, folder or design.")
    netlists = conditions.get("netlist") or [None]
    conditions = {**conditions, "netlist": netlists[0]}
    with locate(old, catalog) as before, locate(new, catalog) as after:
        if len(netlists) > (2 if before.is_design and after.is_design else 1):
            raise RelmodelError("Give one netlist, or one for each of two designs.")
        if before.is_design and after.is_design:
            if on:
                raise RelmodelError(f"{old} and {new} are designs already. --on goes with two sets of models.")
            predictions = [
                predict(load_design(each.target, each.catalog, bom, {**conditions, "netlist": netlist}), progress)
                for each, netlist in zip((before, after), (netlists[0], netlists[-1]), strict=True)
            ]
            return Diff(
                old, new, impact=Impact.between(predictions[0].as_json(), predictions[1].as_json(), predictions)
            )
        sides = [open_side(each) for each in (before, after) if not each.is_design]
        if len(sides) == 1:
            design = old if before.is_design else new
            raise RelmodelError(
                f"{design} is not a model file, and the other side is not a design. To rate a design under two "
                "editions, write: relmodel diff OLD NEW --on DESIGN"
            )
        if on is None and (given := [name for name, value in {**bom, **conditions}.items() if value is not None]):
            raise RelmodelError(f"The option '{given[0]}' is for a design. Name one with --on.")
        if conditions.get("edition") and all(len(side.libraries) == 1 for side in sides):
            raise RelmodelError("OLD and NEW are the editions here, so --edition has no place.")
        if conditions.get("derating_standard") and all(_is_standard(side) for side in sides):
            raise RelmodelError("OLD and NEW are the standards here, so --derating-standard has no place.")
        if not on:
            return _diff_sides(sides[0], sides[1], progress)
        if all(side.folder_of_libraries for side in sides) and any(map(_has_its_own_data, sides)):
            results = [_predict_with_data_of(side, on, bom, conditions) for side in sides]
            return replace(_diff_sides(sides[0], sides[1], progress), impact=Impact.between(results[0], results[1], []))
        projects = [_load_project_for_side(side, on, bom, conditions) for side in sides]
        return _diff_on(sides[0], sides[1], projects[0], projects[1], progress)


def count_searches(found: Diff, progress: Progress) -> None:
    """Report the progress of the search for witnesses, which runs for each group when its effects are first read."""
    counter = StepCounter(progress, sum(len(group.of(BEHAVIOUR)) for group in found.groups) * _STEPS_PER_CHANGE)

    def counted(group: ChangeGroup) -> dict[Change, Effect]:
        effects = effects_of(group)
        counter.add(len(effects) * _STEPS_PER_CHANGE)
        return effects

    for group in found.groups:
        group.find_effects = counted


def _diff_on(
    old: Side, new: Side, old_project: Project, new_project: Project, progress: Progress | None = None
) -> Diff:
    """Compare two sides on a project. The equations of unrelated handbooks are not compared, only their results."""
    if not old.is_another_handbook_than(new):
        return _diff_sides(old, new, progress).on(old_project, new_project, progress=progress)
    predictions = Both(predict(old_project, progress), predict(new_project, progress))
    return Diff(old.location.label, new.location.label, impact=Impact.across_handbooks(predictions))


def _diff_sides(old: Side, new: Side, progress: Progress | None = None) -> Diff:
    pairing = Pairing(old, new, progress)
    groups = compare(pairing)
    for group in groups:
        group.find_effects = effects_of
    return Diff(old.location.label, new.location.label, Both(old, new), groups, data=compare_data(pairing))


def _is_standard(side: Side) -> bool:
    return len(side.libraries) == 1 and side.libraries[0].main_kind == DERATING


def _has_its_own_data(side: Side) -> bool:
    """Return whether a side is a copy of `models/` whose shared data is not what is installed."""
    own = shared_data_files(side.folder_of_libraries) if side.folder_of_libraries else {}
    contents = [{name: path.read_bytes() for name, path in each.items()} for each in (own, shared_data_files())]
    return bool(own) and contents[0] != contents[1]


def _predict_with_data_of(side: Side, path: str, bom: Mapping[str, Any], conditions: Mapping[str, Any]) -> Json:
    assert side.folder_of_libraries
    folders = [str(side.folder_of_libraries), *side.location.catalog.given_paths]
    return predict_with(side.folder_of_libraries, path, folders, bom, conditions)


def _load_project_for_side(side: Side, path: str, bom: Mapping[str, Any], conditions: Mapping[str, Any]) -> Project:
    """Load a project with this side's library as its edition, or as its derating standard if it is one.

    It is read as `predict --edition` reads it, since an edition's inputs decide what the columns of a BOM mean.
    """
    library, location = side.libraries[0], side.location
    if _is_standard(side):
        folder = os.path.abspath(library.folder)
        return load_design(path, location.catalog, bom, {**conditions, "derating_standard": folder})
    if len(side.libraries) == 1 and is_library(library.folder):
        conditions = {**conditions, "edition": os.path.abspath(library.folder)}
    catalog = location.catalog
    if len(side.libraries) > 1:
        catalog = Catalog([*(each.folder for each in side.libraries), *catalog.given_paths])
    return load_design(path, catalog, bom, conditions)
