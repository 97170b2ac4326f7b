"""Opening a board, its page, its edits and its downloads."""

import io
import secrets

from flask import Blueprint, abort, redirect, request, send_file
from werkzeug.wrappers import Response

from relmodel.errors import RelmodelError
from relmodel.library.bom_data import bom_data
from relmodel.report.prediction.charts import lines_pareto
from relmodel.report.prediction.files import FORMATS, report_bytes
from relmodel.report.prediction.text import mapping_text
from relmodel.web.board.board import Board
from relmodel.web.board.conditions import Conditions
from relmodel.web.board.editing import with_settings
from relmodel.web.board.editor import Editor
from relmodel.web.board.listing import listing
from relmodel.web.board.upload import read_upload
from relmodel.web.commands import predict_command
from relmodel.web.guards import MOST_UPLOAD_BYTES
from relmodel.web.rendering import link, rate_unit, render
from relmodel.web.workbench import current

routes = Blueprint("board", __name__, url_prefix="/board")
MOST_BOARDS = 20
_PLACE = ("line", "show", "page", "_unit")
_ADDITIONS = {"board": "The board itself", "joints": "Solder joints"}


def find_board(token: str) -> Board:
    if token not in current().boards:
        abort(404, "This board is not open. It was closed, or the workbench has been restarted since.")
    board = current().boards[token]
    board.follow(current().catalog)
    return board


@routes.get("")
def start(error: str = "") -> str:
    for board in current().boards.values():
        board.follow(current().catalog)
    return render("start.html", boards=current().boards, error=error, sent=request.form, most=MOST_UPLOAD_BYTES)


@routes.post("")
def upload() -> Response | tuple[str, int]:
    try:
        if len(current().boards) >= MOST_BOARDS:
            raise RelmodelError(f"{MOST_BOARDS} boards are open, which is the limit. Close one first.")
        files = [(each.filename, each.read()) for each in request.files.getlist("files") if each.filename]
        project = read_upload(files, request.form, current().catalog)
    except RelmodelError as error:
        return start(str(error)), 422
    token = secrets.token_hex(8)
    current().boards[token] = Board(project)
    return redirect(link(".page", token=token), 303)


@routes.get("/<token>")
def page(token: str, conditions: Conditions | None = None, editor: Editor | None = None) -> str:
    """A form that was refused is shown as it was sent, and then no number is."""
    board, place, unit = find_board(token), _place(), rate_unit(request.args)
    refused = conditions is not None or editor is not None
    if editor is None and place["line"] in board.lines:
        editor = Editor(board.project, place["line"], board.lines[place["line"]])
    return render(
        "board.html",
        board=board,
        token=token,
        unit=unit,
        refused=refused,
        here=lambda endpoint=".page", **changes: link(endpoint, place | changes, token=token),
        libraries=current().libraries,
        conditions=conditions or Conditions.of(board.project),
        editor=editor,
        listing=listing(board.lines, place["show"], place["page"], place["line"]),
        additions={key: title for key, title in _ADDITIONS.items() if _is_omitted(board, key)},
        mappings=[mapping_text(each) for each in board.project.boms],
        command=predict_command(board.file_name, unit, current().model_paths),
    )


@routes.post("/<token>")
def edit(token: str) -> Response | tuple[str, int]:
    board, place, action = find_board(token), _place(), request.form.get("_action")
    if action == "conditions":
        conditions = Conditions.sent(board.project, request.form)
        if conditions.error:
            return page(token, conditions=conditions), 422
        board.edit(conditions.project, action)
    elif action == "line":
        if place["line"] not in board.lines:
            abort(409, "This line has been changed elsewhere, so the edit was not made. Reload the board.")
        editor = Editor(board.project, place["line"], board.lines[place["line"]])
        if (project := editor.edited(request.form)) is None:
            return page(token, editor=editor), 422
        board.edit(project, editor.key + " reset" * ("_reset" in request.form))
    elif action in _ADDITIONS and action not in board.project.data:
        board.edit(with_settings(board.project, {action: {"description": _ADDITIONS[action]}}), action)
        place["line"] = next((key for key, line in board.lines.items() if line.bom_line.keys[:1] == (action,)), "")
    elif action == "undo":
        board.undo()
    return redirect(link(".page", place, token=token), 303)


@routes.post("/<token>/close")
def close(token: str) -> Response:
    current().boards.pop(token, None)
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
    board, kind = find_board(token), request.args.get("format", "")
    if kind == "yaml":
        name, content = board.file_name, board.project.to_yaml().encode()
    elif kind in FORMATS and (prediction := board.for_a_report()):
        name, content = f"{board.stem}-report.{kind}", report_bytes(prediction, kind, rate_unit(request.args))
    else:
        abort(422, board.problem or "There is no such format.")
    return send_file(io.BytesIO(content), "application/octet-stream", as_attachment=True, download_name=name)


def _place() -> dict[str, str]:
    return {key: request.args.get(key, "") for key in _PLACE}


def _is_omitted(board: Board, key: str) -> bool:
    absent = bom_data("equipment.yaml")["interconnection"][key]["absent"]
    return board.prediction is not None and absent in board.prediction.omissions and key not in board.project.data
