"""The page of a board: its totals, its tree of assemblies, and one view of it."""

import json
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from flask import request

from relmodel.prediction.omissions import OMITTED
from relmodel.report.prediction.text import mapping_text
from relmodel.web.board.editor import LineEditor
from relmodel.web.board.effects import EFFECTS, worksheet
from relmodel.web.board.listing import listing
from relmodel.web.commands import predict_command
from relmodel.web.forms.sections import SectionForm, sections, unfinished_forms
from relmodel.web.guards import MOST_UPLOAD_BYTES
from relmodel.web.projects.board import Board
from relmodel.web.projects.conditions import ConditionsForm
from relmodel.web.projects.entries import Path, children_of
from relmodel.web.rendering import link, rate_unit, render
from relmodel.web.rules.company_table import text_tables
from relmodel.web.workbench import current_workbench

ADDITIONS = {"board": "The board itself", "joints": "Solder joints"}
_VIEW_PARAMETERS = ("view", "assembly", "line", "show", "page", "ask", "_unit")
_VIEWS = {"review": "Review", "lines": "Lines", EFFECTS: "Failure modes", "results": "Results"}
EXPORT = "export"


class Branch(NamedTuple):
    """An assembly in the tree. It has no `rate` while the project has no total."""

    path: Path
    rate: float | None = None
    quantity: int = 1
    complete: bool = True

    @property
    def parameter(self) -> str:
        return assembly_parameter(self.path)


def view_state() -> dict[str, str]:
    return {key: request.args.get(key, "") for key in _VIEW_PARAMETERS}


def assembly_parameter(path: Path) -> str:
    return json.dumps(path, ensure_ascii=False) if path else ""


def chosen_assembly(board: Board) -> Path:
    """Return the assembly that the URL names, or the top one if there is no such assembly."""
    return next((each.path for each in _tree(board) if each.parameter == request.args.get("assembly")), ())


def board_page(
    token: str,
    board: Board,
    conditions: ConditionsForm | None = None,
    editor: LineEditor | None = None,
    error: str = "",
) -> str:
    """Render the page. A form that was refused is shown as it was sent, and then no numbers are shown."""
    state, unit, assembly = view_state(), rate_unit(request.args), chosen_assembly(board)
    forms = sections() if board.snapshot.data is not None else {}
    views = _VIEWS | ({EXPORT: "What changed"} if board.export and board.export.version == board.version else {})
    view = state["view"] if state["view"] in (*views, *forms) else "review"
    form = SectionForm(board, view, assembly) if view in forms else None
    refused = bool(conditions or editor or (form and form.error))
    if editor is None and state["line"] in board.lines and view in ("review", "lines"):
        editor = LineEditor(board, state["line"])
    notice, board.notice = board.notice, ""
    slow = {"revision": str(board.revision), "version": board.version, "_unit": state["_unit"]}
    return render(
        "board.html",
        board=board,
        token=token,
        unit=unit,
        state=state,
        refused=refused,
        error=error,
        notice=notice,
        here=lambda endpoint=".page", **changes: link(endpoint, state | changes, token=token),
        slow=lambda endpoint, **query: link(endpoint, slow | query, token=token),
        view=view,
        views=views,
        forms=forms,
        form=form,
        unfinished=[(name, assembly_parameter(path)) for name, path in unfinished_forms(board)],
        tree=list(_tree(board)),
        assembly=assembly,
        libraries=current_workbench().libraries,
        conditions=conditions or ConditionsForm.of(board),
        editor=editor,
        listing=listing(board, state["show"], state["page"], state["line"]),
        worksheet=worksheet(board, assembly, state["page"]) if view == EFFECTS else None,
        tables=text_tables(board),
        most=MOST_UPLOAD_BYTES,
        additions={key: title for key, title in ADDITIONS.items() if _is_omitted(board, key)}
        if view == "review"
        else {},
        mappings=[mapping_text(each) for each in board.project.boms] if board.project else [],
        command=predict_command(str(board.path), unit, current_workbench().model_paths),
    )


def _tree(board: Board) -> Iterator[Branch]:
    if board.prediction:
        return (Branch(each.path, each.rate, each.quantity, each.complete) for each in board.prediction.top.walk())
    return _written_tree(board.snapshot.data or {}, ())


def _written_tree(entry: Mapping[str, Any], path: Path) -> Iterator[Branch]:
    yield Branch(path)
    for name, child in children_of(entry).items():
        yield from _written_tree(child, (*path, name))


def _is_omitted(board: Board, key: str) -> bool:
    omissions = board.prediction.omissions if board.prediction else []
    return any(each.code == OMITTED[key] for each in omissions) and key not in (board.snapshot.data or {})
