"""Opening a board, its page, its edits and its downloads."""

import io
import secrets

from flask import Blueprint, abort, redirect, request, send_file
from werkzeug.wrappers import Response

from relmodel.errors import RelmodelError
from relmodel.prediction.omissions import OMITTED
from relmodel.report.prediction.charts import lines_pareto
from relmodel.report.prediction.files import FORMATS, report_bytes
from relmodel.report.prediction.text import mapping_text
from relmodel.web.board.board import Board
from relmodel.web.board.conditions import ConditionsForm
from relmodel.web.board.editing import with_settings
from relmodel.web.board.editor import LineEditor
from relmodel.web.board.listing import listing
from relmodel.web.board.upload import read_upload
from relmodel.web.commands import predict_command
from relmodel.web.guards import MOST_UPLOAD_BYTES
from relmodel.web.rendering import link, rate_unit, render
from relmodel.web.workbench import current_workbench

routes = Blueprint("board", __name__, url_prefix="/board")
MOST_BOARDS = 20
_VIEW_PARAMETERS = ("line", "show", "page", "_unit")
_ADDITIONS = {"board": "The board itself", "joints": "Solder joints"}


def find_board(token: str) -> Board:
    """Return the open board with this token, up to date with the model files, or answer 404."""
    if token not in current_workbench().boards:
        abort(404, "This board is not open. It was closed, or the workbench has been restarted since.")
    board = current_workbench().boards[token]
    board.use_catalog(current_workbench().catalog)
    return board


@routes.get("")
def start(error: str = "") -> str:
    for board in current_workbench().boards.values():
        board.use_catalog(current_workbench().catalog)
    return render(
        "start.html", boards=current_workbench().boards, error=error, sent=request.form, most=MOST_UPLOAD_BYTES
    )


@routes.post("")
def upload() -> Response | tuple[str, int]:
    try:
        if len(current_workbench().boards) >= MOST_BOARDS:
            raise RelmodelError(f"{MOST_BOARDS} boards are open, which is the limit. Close one first.")
        files = [(each.filename, each.read()) for each in request.files.getlist("files") if each.filename]
        project = read_upload(files, request.form, current_workbench().catalog)
    except RelmodelError as error:
        return start(str(error)), 422
    token = secrets.token_hex(8)
    current_workbench().boards[token] = Board(project)
    return redirect(link(".page", token=token), 303)


@routes.get("/<token>")
def page(token: str, conditions: ConditionsForm | None = None, editor: LineEditor | None = None) -> str:
    """Show a board. A form that was refused is shown as it was sent, and then no numbers are shown."""
    board, view_state, unit = find_board(token), _view_state(), rate_unit(request.args)
    refused = conditions is not None or editor is not None
    if editor is None and view_state["line"] in board.lines:
        editor = LineEditor(board.project, view_state["line"], board.lines[view_state["line"]])
    return render(
        "board.html",
        board=board,
        token=token,
        unit=unit,
        refused=refused,
        here=lambda endpoint=".page", **changes: link(endpoint, view_state | changes, token=token),
        libraries=current_workbench().libraries,
        conditions=conditions or ConditionsForm.of(board.project),
        editor=editor,
        listing=listing(board.lines, view_state["show"], view_state["page"], view_state["line"]),
        additions={key: title for key, title in _ADDITIONS.items() if _is_omitted(board, key)},
        mappings=[mapping_text(each) for each in board.project.boms],
        command=predict_command(board.file_name, unit, current_workbench().model_paths),
    )


@routes.post("/<token>")
def edit(token: str) -> Response | tuple[str, int]:
    """Apply a form's action: new conditions, a change to a line, an added board or joints, or an undo."""
    board, view_state, action = find_board(token), _view_state(), request.form.get("_action")
    if action == "conditions":
        conditions = ConditionsForm.submitted(board.project, request.form)
        if conditions.error:
            return page(token, conditions=conditions), 422
        board.edit(conditions.project, action)
    elif action == "line":
        if view_state["line"] not in board.lines:
            abort(409, "This line has been changed elsewhere, so the edit was not made. Reload the board.")
        editor = LineEditor(board.project, view_state["line"], board.lines[view_state["line"]])
        if (project := editor.edited(request.form)) is None:
            return page(token, editor=editor), 422
        board.edit(project, f"{editor.key} reset" if "_reset" in request.form else editor.key)
    elif action in _ADDITIONS and action not in board.project.data:
        board.edit(with_settings(board.project, {action: {"description": _ADDITIONS[action]}}), action)
        view_state["line"] = next((key for key, line in board.lines.items() if line.bom_line.keys[:1] == (action,)), "")
    elif action == "undo":
        board.undo()
    return redirect(link(".page", view_state, token=token), 303)


@routes.post("/<token>/close")
def close(token: str) -> Response:
    current_workbench().boards.pop(token, None)
    return redirect(link(".start"), 303)


@routes.get("/<token>/chart")
def chart(token: str) -> str:
    board = find_board(token)
    if not board.prediction or request.args.get("revision") != str(board.revision):
        abort(409, "The board has changed since this page was made. Reload it.")
    picture = lines_pareto(board.prediction, rate_unit(request.args)).svg()
    return render("plot.html", picture=picture, notes=[], error="")


@routes.get("/<token>/download")
def download(token: str) -> Response:
    board, file_format = find_board(token), request.args.get("format", "")
    if file_format == "yaml":
        name, content = board.file_name, board.project.to_yaml().encode()
    elif file_format in FORMATS and (prediction := board.prediction_for_report()):
        name, content = (
            f"{board.stem}-report.{file_format}",
            report_bytes(prediction, file_format, rate_unit(request.args)),
        )
    else:
        abort(422, board.problem or "There is no such format.")
    return send_file(io.BytesIO(content), "application/octet-stream", as_attachment=True, download_name=name)


def _view_state() -> dict[str, str]:
    return {key: request.args.get(key, "") for key in _VIEW_PARAMETERS}


def _is_omitted(board: Board, key: str) -> bool:
    omissions = board.prediction.omissions if board.prediction else []
    return any(each.code == OMITTED[key] for each in omissions) and key not in board.project.data
