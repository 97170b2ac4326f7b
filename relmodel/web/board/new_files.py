"""Files that are dropped on an open project: a new export of its BOM, a netlist or a table."""

import os
import posixpath
from typing import Any, NamedTuple

from relmodel.analysis.prediction import Prediction
from relmodel.comparison.predictions.lines import LineChange, compare_lines
from relmodel.errors import RelmodelError
from relmodel.project.files import Files
from relmodel.project.loading import is_project_file
from relmodel.web.board.upload import Uploads, is_netlist
from relmodel.web.projects.board import Board, Data
from relmodel.web.projects.entries import Path, as_list, entries_along, entry_at, file_of
from relmodel.web.saving.folder import numbered_names, safe_name

BOM, NETLIST, TABLES = "bom", "netlist", "tables"


class Export(NamedTuple):
    """What new files changed in the prediction. It holds for the board's `version`.

    `inherited` are the designators that are now another part, and that a rule still names.
    """

    names: list[str]
    version: str
    old: Prediction
    changes: list[LineChange]
    inherited: list[str]


def add_files(board: Board, uploads: Uploads, assembly: Path, role: str) -> None:
    """Store the files beside the project, and point an assembly to them. The files that they succeed stay as they are.

    With no `role`, it is told from a file's content and name.
    """
    data, old = board.copy_of_data(), board.prediction
    files: dict[str, bytes] = {}
    roles = []
    for uploaded, content in uploads:
        name = safe_name(uploaded)
        if is_project_file(name, content):
            raise RelmodelError(f"{name} is a project file. Open it from the list of boards.")
        entry = _entry_for(data, assembly, role)
        tables = as_list(entry.get(TABLES))
        same = next((i for i, each in enumerate(tables) if posixpath.basename(file_of(each)) == name), None)
        roles.append(role or (NETLIST if is_netlist(name, content) else BOM if same is None else TABLES))
        if roles[-1] != TABLES and roles.count(roles[-1]) > 1:
            raise RelmodelError("Drop one BOM and one netlist at a time. Add a table under Files.")
        stored = _free_name(board, name, content)
        files[stored] = content
        if roles[-1] != TABLES:
            entry[roles[-1]] = _with_file(entry.get(roles[-1]), stored)
        elif same is None:
            entry[TABLES] = [*tables, stored]
        else:
            entry[TABLES] = [_with_file(each, stored) if i == same else each for i, each in enumerate(tables)]
    if not files:
        raise RelmodelError("Choose a file first.")
    board.save(data, files=files)
    if old and board.prediction:
        pairs = compare_lines(old.as_json(), board.prediction.as_json(), {}, same_files=False)
        changes = sorted((each for each in pairs if each.kind != "changed" or each.causes), key=_largest_first)
        board.export = Export(list(files), board.version, old, changes, _inherited(board.prediction, changes))


def _entry_for(data: Data, assembly: Path, role: str) -> Data:
    """Return the entry that takes a file: the chosen assembly's, or else the nearest one that has a BOM."""
    if role:
        return entry_at(data, assembly)
    owner = next((each for each in reversed(entries_along(data, assembly)) if {BOM, "project"} & each.keys()), None)
    if owner and "project" in owner:
        raise RelmodelError(
            f"This assembly's BOM is named in {owner['project']}. Open that project, and drop it there."
        )
    if owner is None and entry_at(data, assembly).get("assemblies"):
        raise RelmodelError("Choose the assembly that this file is for in the tree, and drop it again.")
    return owner or entry_at(data, assembly)


def _with_file(entry: Any, name: str) -> Any:
    return {**entry, "file": name} if isinstance(entry, dict) else name


def _free_name(board: Board, name: str, content: bytes) -> str:
    """Return a name that no other content has."""
    paths = (board.path.parent / each for each in numbered_names(name))
    return Files.name(next(p for p in paths if not os.path.lexists(p) or board.served.content(p) == content).name)


def _largest_first(change: LineChange) -> float:
    return -abs(change.difference)


def _inherited(prediction: Prediction, changes: list[LineChange]) -> list[str]:
    rules = (rule for each in prediction.project.top.walk() for rule in each.rules)
    named = [rule.references for rule in rules if rule.references and not rule.part_numbers]
    return [
        name
        for change in changes
        if any(cause.kind == "line" and cause.name in ("value", "part_number") for cause in change.causes)
        for name in change.references
        if any(name.upper() in each.names for each in named)
    ]
