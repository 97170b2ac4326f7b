"""The edits that a board's page can ask for, other than those of the conditions and of one line."""

import json
from collections.abc import Callable
from typing import Any

from flask import request

from relmodel.errors import RelmodelError
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.line_result import EVALUATED, UNRESOLVED
from relmodel.project.tables.columns import rule_schema
from relmodel.report.prediction import findings
from relmodel.web.board.effects import state_effect
from relmodel.web.board.new_files import BOM, NETLIST, TABLES, add_files
from relmodel.web.board.page import ADDITIONS, EXPORT, chosen_assembly
from relmodel.web.board.upload import Uploads
from relmodel.web.form_values import yaml_value
from relmodel.web.forms.drafts import submitted_draft, value_of
from relmodel.web.forms.sections import SectionForm, sections
from relmodel.web.projects.board import Board
from relmodel.web.rules.company_table import move_to_table
from relmodel.web.rules.editing import edit_lines
from relmodel.web.rules.settings import INPUTS, Settings

# An action may return changes to the parameters of the page that is shown next.
Next = dict[str, str] | None


def uploaded_files() -> Uploads:
    return [(each.filename, each.read()) for each in request.files.getlist("files") if each.filename]


def _cells(board: Board) -> Next:
    """Set cells of the grid. `cells` is JSON that maps each line's key to the texts of its columns."""
    try:
        cells = json.loads(request.form.get("cells", ""))
        wanted = {key: {name: _typed(name, text) for name, text in texts.items()} for key, texts in cells.items()}
    except (ValueError, AttributeError, RecursionError):
        raise RelmodelError("The edit could not be read. Reload the page.") from None
    _set_lines(board, wanted, by_part=request.form.get("facts") != "lines")
    return None


def _set_lines(board: Board, wanted: dict[str, Settings], *, by_part: bool = True) -> None:
    """Save settings, and say why a line has lost its rate by them, since it may be out of sight."""
    was_rated = [key for key, line in board.lines.items() if key in wanted and line.status == EVALUATED]
    notice = edit_lines(board, wanted, by_part=by_part)
    lines = (board.lines[key] for key in was_rated if key in board.lines)
    lost = findings.group_lines((line.reason, line) for line in lines if line.status == UNRESOLVED)
    notes = [f"No rate for {findings.labels(each)}. {reason}" for reason, each in list(lost.items())[:2]]
    board.notice = " ".join([*notes, notice]).strip()


def _typed(name: str, text: str) -> Any:
    text = " ".join(text.split())
    if name.startswith(INPUTS):
        return yaml_value(text) if text else None
    return value_of(rule_schema().child(name), text, None)


def _answer(board: Board) -> Next:
    """Give the lines of each open question its answer, if one was typed."""
    wanted: dict[str, Settings] = {}
    for name, keys, text in zip(*map(request.form.getlist, ("name", "lines", "answer")), strict=False):
        if text.strip():
            for key in keys.split():
                wanted.setdefault(key, {})[name] = _typed(name, text)
    if wanted:
        _set_lines(board, wanted)
    return None


def _chosen_lines(board: Board) -> list[PredictedLine]:
    keys = request.form.get("lines", "").split()
    if not keys or not all(key in board.lines for key in keys):
        raise RelmodelError("Select the lines first.")
    return [board.lines[key] for key in keys]


def _split(board: Board) -> Next:
    board.split(_chosen_lines(board), join=request.form["_action"] == "join")
    return None


def _to_table(board: Board) -> Next:
    board.notice = move_to_table(board, _chosen_lines(board), request.form.get("table", ""))
    return None


def _effect(board: Board) -> Next:
    board.notice = state_effect(board, request.form)
    return None


def _section(board: Board) -> Next:
    if (name := request.args.get("view", "")) not in sections():
        raise RelmodelError("There is no such form.")
    SectionForm(board, name, chosen_assembly(board)).submit(submitted_draft(request.form))
    return None


def _confirm_rails(board: Board) -> Next:
    SectionForm(board, "rails", chosen_assembly(board)).confirm_rails()
    return None


def _files(board: Board) -> Next:
    role, version = request.form.get("role", ""), board.version
    add_files(board, uploaded_files(), chosen_assembly(board), role if role in (BOM, NETLIST, TABLES) else "")
    if board.version == version:
        board.notice = "The project has this very file already."
    return {"view": EXPORT, "line": ""} if board.export and board.export.version == board.version != version else None


def _addition(board: Board) -> Next:
    """Add the bare board or the joints, and open that line."""
    key, data = request.form["_action"], board.copy_of_data()
    board.save({**data, key: data.get(key) or {"description": ADDITIONS[key]}})
    return {"line": next((each for each, line in board.lines.items() if line.bom_line.keys[:1] == (key,)), "")}


ACTIONS: dict[str, Callable[[Board], Next]] = {
    "cells": _cells,
    "answer": _answer,
    "split": _split,
    "join": _split,
    "to-table": _to_table,
    "effect": _effect,
    "section": _section,
    "confirm-rails": _confirm_rails,
    "files": _files,
    "undo": Board.undo,
    "redo": Board.redo,
    **dict.fromkeys(ADDITIONS, _addition),
}
