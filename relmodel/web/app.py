"""The WSGI application."""

import os
from collections.abc import Iterable
from pathlib import Path, PurePosixPath

from flask import Flask, Response, redirect, request
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge
from werkzeug.wrappers import Response as AnyResponse

from relmodel.errors import RelmodelError
from relmodel.report.media import pages
from relmodel.web import editions, guards
from relmodel.web.board import routes as board
from relmodel.web.part import routes as part
from relmodel.web.rendering import link, render
from relmodel.web.workbench import Workbench, acquire_lock, current_workbench, release_lock

_REPORT_STYLES = ("media/base.css", "diff/diff.css")
_STATIC_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


def create_app(model_paths: Iterable[str] = (), path: Path | None = None) -> Flask:
    """Build the workbench, with the user's own libraries in `model_paths`. `path` is a project file or a folder."""
    app = Flask(__name__, template_folder=None)
    app.config.update(MAX_CONTENT_LENGTH=guards.MOST_UPLOAD_BYTES, MAX_FORM_PARTS=20_000)
    app.config.update(MAX_FORM_MEMORY_SIZE=guards.MOST_UPLOAD_BYTES)
    app.extensions["workbench"] = Workbench(model_paths, path)
    app.before_request(guards.refuse_foreign_requests)
    app.before_request(acquire_lock)
    app.teardown_request(release_lock)
    app.after_request(guards.add_security_headers)
    app.after_request(_set_static_type)
    app.register_error_handler(Exception, _error_page)
    app.add_url_rule("/", "home", _home)
    app.add_url_rule("/reports.css", "report_styles", _report_styles)
    for blueprint in (part.routes, board.routes, editions.routes):
        app.register_blueprint(blueprint)
    return app


def _home() -> AnyResponse:
    boards = current_workbench().boards
    if boards.first:
        return redirect(link("board.page", token=boards.token_of(boards.first)))
    return redirect(link("part.search" if boards.is_own_folder and not boards.paths() else "board.start"))


def _set_static_type(response: Response) -> Response:
    """State a file's type. Python would take it from the Windows registry, where a script is often text/plain."""
    if request.endpoint == "static" and response.status_code == 200:
        response.mimetype = _STATIC_TYPES.get(PurePosixPath(request.path).suffix, "text/plain")
    return response


def _report_styles() -> Response:
    nested = f".report {{\n{pages.asset('prediction/report.css')}}}"
    return Response("\n".join([*map(pages.asset, _REPORT_STYLES), nested]), mimetype="text/css")


def _error_page(error: Exception) -> tuple[str, int]:
    if isinstance(error, RequestEntityTooLarge):
        status, message = 413, f"That is more than the limit of {guards.MOST_UPLOAD_BYTES // 10**6} MB."
    elif isinstance(error, HTTPException):
        status, message = error.code or 400, error.description or error.name
    elif isinstance(error, RelmodelError):
        status, message = 422, str(error)
    elif os.environ.get("RELMODEL_DEBUG"):
        raise error
    else:
        status, message = 500, f"relmodel has failed, which is a bug: {type(error).__name__}: {error}"
    return render("error.html", section=request.blueprint, message=message), status
