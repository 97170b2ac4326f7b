"""Opening a board, its page, its edits and its downloads."""

import io
from typing import Any

from flask import Blueprint, abort, redirect, request, send_file
from markupsafe import Markup
from werkzeug.wrappers import Response

from relmodel.analysis.prediction import Prediction
from relmodel.bom.input_value import ENVIRONMENT, QUALITY, TEMPERATURE
from relmodel.errors import RelmodelError
from relmodel.report.fmeca.page import fmeca_html
from relmodel.report.fmeca.worksheet import worksheet_bytes
from relmodel.report.media import pages
from relmodel.report.prediction import range_text, requirement_text
from relmodel.report.prediction.charts import lines_pareto
from relmodel.report.prediction.files import FORMATS, report_bytes
from relmodel.report.prediction.page import sections_html
from relmodel.web.board.actions import ACTIONS, uploaded_files
from relmodel.web.board.editor import LineEditor
from relmodel.web.board.page import board_page, view_state
from relmodel.web.board.questions import open_questions
from relmodel.web.board.upload import read_upload
from relmodel.web.grid.rows import grid_data
from relmodel.web.guards import MOST_UPLOAD_BYTES
from relmodel.web.projects.board import Board
from relmodel.web.projects.conditions import ConditionsForm
from relmodel.web.rendering import link, rate_unit, render
from relmodel.web.saving.folder import changed_outside
from relmodel.web.workbench import current_workbench

routes = Blueprint("board", __name__, url_prefix="/board")
# These sections are slow to make or are for the signed record, so only the report has them.
_REPORT_ONLY = ("conditions", "caution", "checklist", "record", "lines", "lists", "phases", "models", "digests")
# The inputs that have a field among the conditions.
_CONDITION_FIELDS = {TEMPERATURE: "temperature", ENVIRONMENT: ENVIRONMENT, QUALITY: QUALITY}


def find_board(token: str, *, refresh: bool = True) -> Board:
    """Return the board with this token, up to date with its files and the model files, or answer 404."""
    workbench = current_workbench()
    if not (board := workbench.boards.find(token, workbench.catalog)):
        abort(404, "This board is not open. It was removed, or its file is not in the served folder.")
    if refresh:
        board.refresh(workbench.catalog)
    return board


@routes.get("")
def start(error: str = "") -> str:
    boards = current_workbench().boards
    for board in boards.open.values():
        board.refresh(current_workbench().catalog)
    return render("start.html", boards=boards, error=error, sent=request.form, most=MOST_UPLOAD_BYTES)


@routes.post("")
def upload() -> Response | tuple[str, int]:
    workbench = current_workbench()
    try:
        new = read_upload(uploaded_files(), request.form, workbench.catalog)
        token = workbench.boards.add(new.files, new.name)
    except RelmodelError as error:
        return start(str(error)), 422
    find_board(token).notice = new.notice
    return redirect(link(".page", token=token), 303)


@routes.get("/<token>")
def page(token: str) -> str:
    return board_page(token, find_board(token))


@routes.post("/<token>")
def edit(token: str) -> Response | tuple[str, int]:
    """Carry out a form's action. `_seen` is the version of the files that its page showed, which must still hold."""
    board, state, action = find_board(token, refresh=False), view_state(), request.form.get("_action", "")
    seen = request.args.get("_seen", board.version)
    board.refresh(current_workbench().catalog)
    if seen != board.version:
        return board_page(token, board, error=str(changed_outside("The project"))), 409
    try:
        if action == "conditions":
            if (conditions := ConditionsForm.submitted(board, request.form)).error:
                return board_page(token, board, conditions=conditions), 422
        elif action == "line":
            if state["line"] not in board.lines:
                abort(409, "This line has been changed elsewhere, so the edit was not made. Reload the board.")
            editor = LineEditor(board, state["line"])
            board.notice = editor.submit(request.form)
            if editor.error:
                return board_page(token, board, editor=editor), 422
        elif action in ACTIONS:
            state |= ACTIONS[action](board) or {}
    except RelmodelError as error:
        return board_page(token, board, error=str(error)), 422
    return redirect(link(".page", state, token=token), 303)


@routes.post("/<token>/close")
def close(token: str) -> Response:
    current_workbench().boards.remove(token)
    return redirect(link(".start"), 303)


@routes.get("/<token>/version")
def version(token: str) -> dict[str, str]:
    """Tell a page whether the files have been edited outside it."""
    return {"version": find_board(token).version}


@routes.get("/<token>/grid")
def grid(token: str) -> dict[str, Any]:
    return grid_data(find_board(token), rate_unit(request.args))


@routes.get("/<token>/chart")
def chart(token: str) -> str:
    picture = lines_pareto(_prediction_shown(token), rate_unit(request.args))
    return render("plot.html", picture=picture, notes=[], error="")


@routes.get("/<token>/range")
def rate_range(token: str) -> str:
    return render("range.html", prediction=_prediction_shown(token), unit=rate_unit(request.args))


@routes.get("/<token>/questions")
def questions(token: str) -> str:
    prediction = _prediction_shown(token)
    return render(
        "questions.html",
        prediction=prediction,
        range_text=range_text,
        requirement=Markup(_requirement_html(prediction)),
        conditions=_CONDITION_FIELDS,
        questions=open_questions(find_board(token)),
        unit=rate_unit(request.args),
        here=lambda **query: link(".page", {"_unit": request.args.get("_unit", ""), **query}, token=token),
    )


@routes.get("/<token>/results")
def results(token: str) -> str:
    """Render the `sections` of the report, or else all that suit a screen."""
    names = request.args.get("sections", "").split()

    def is_wanted(name: str) -> bool:
        return name in names if names else name not in _REPORT_ONLY

    prediction = _prediction_shown(token)
    html = _requirement_html(prediction) if is_wanted("requirement") else ""
    html += sections_html(prediction, rate_unit(request.args), is_wanted)
    # The security policy bars style attributes, so the script applies these. In a user's text a quote is escaped.
    return html.replace(' style="', ' data-style="')


@routes.get("/<token>/download")
def download(token: str) -> Response:
    board, file_format = find_board(token), request.args.get("format", "")
    if file_format == "yaml":
        name, content = board.file_name, board.snapshot.contents[board.file_name] or b""
    elif file_format in FORMATS and board.prediction:
        name = f"{board.path.stem}-report.{file_format}"
        appendix = request.args.get("appendix") != "no"
        content = report_bytes(board.prediction, file_format, rate_unit(request.args), appendix=appendix)
    else:
        abort(422, board.problem or "There is no such format.")
    return _attachment(name, content)


@routes.get("/<token>/fmeca")
def download_fmeca(token: str) -> Response:
    board, file_format, unit = find_board(token), request.args.get("format", ""), rate_unit(request.args)
    if not board.prediction or file_format not in ("html", "xlsx"):
        abort(422, board.problem or "There is no such format.")
    fmeca = board.prediction.fmeca
    content = fmeca_html(fmeca, unit).encode() if file_format == "html" else worksheet_bytes(fmeca, file_format, unit)
    return _attachment(f"{board.path.stem}-fmeca.{file_format}", content)


def _attachment(name: str, content: bytes) -> Response:
    return send_file(io.BytesIO(content), "application/octet-stream", as_attachment=True, download_name=name)


def _requirement_html(prediction: Prediction) -> str:
    values = {"prediction": prediction, "requirement_text": requirement_text}
    return str(pages.render("prediction/requirement_verdict.html", **values)) if prediction.requirement else ""


def _prediction_shown(token: str) -> Prediction:
    """Return the prediction for a part of a page that loads later, if it is still the one on that page."""
    board = find_board(token)
    if not board.prediction or request.args.get("version", board.version) != board.version:
        abort(409, "The board has changed since this page was made. Reload it.")
    return board.prediction
