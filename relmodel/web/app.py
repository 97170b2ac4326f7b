"""The WSGI application."""

import os
from collections.abc import Iterable

from flask import Flask, Response, redirect, request
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge
from werkzeug.wrappers import Response as AnyResponse

from relmodel.errors import RelmodelError
from relmodel.report.media import pages
from relmodel.web import editions, guards
from relmodel.web.board import routes as board
from relmodel.web.part import routes as part
from relmodel.web.rendering import link, render
from relmodel.web.workbench import Workbench, acquire_lock, release_lock

_REPORT_STYLES = ("media/base.css", "diff/diff.css")


def create_app(model_paths: Iterable[str] = ()) -> Flask:
    """Build the workbench, with the user's own libraries in `model_paths`."""
    app = Flask(__name__, template_folder=None)
    app.config.update(MAX_CONTENT_LENGTH=guards.MOST_UPLOAD_BYTES, MAX_FORM_PARTS=20_000)
    app.extensions["workbench"] = Workbench(model_paths)
    app.before_request(guards.refuse_foreign_requests)
    app.before_request(acquire_lock)
    app.teardown_request(release_lock)
    app.after_request(guards.add_security_headers)
    app.register_error_handler(Exception, _error_page)
    app.add_url_rule("/", "home", _home)
    app.add_url_rule("/reports.css", "report_styles", _report_styles)
    for blueprint in (part.routes, board.routes, editions.routes):
        app.register_blueprint(blueprint)
    return app


def _home() -> AnyResponse:
    return redirect(link("part.search"))


def _report_styles() -> Response:
    return Response("\n".join(map(pages.asset, _REPORT_STYLES)), mimetype="text/css")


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
