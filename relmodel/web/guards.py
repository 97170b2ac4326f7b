"""Keeps other web sites, which the same browser may have open, away from the workbench."""

import re

from flask import Response, request

MOST_UPLOAD_BYTES = 20_000_000
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:[0-9]{1,5})?", re.IGNORECASE)
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    # With no-referrer, a browser would send a form's Origin as null.
    "Referrer-Policy": "same-origin",
    # Going back must not bring back a total from before an edit.
    "Cache-Control": "no-store",
}


def refuse_foreign_requests() -> Response | None:
    """Return a refusal for a request that is for another host or from another site, and otherwise None."""
    host, origin = request.headers.get("Host", ""), request.headers.get("Origin")
    if not _OWN_HOST.fullmatch(host):
        return _refusal("The workbench answers only at 127.0.0.1 and localhost.")
    only_reads = request.method in ("GET", "HEAD")
    if origin != f"http://{host}" and not (origin is None and only_reads):
        return _refusal("The workbench takes requests only from its own pages.")
    # A link from elsewhere may be followed, but no other site may load a page in the background.
    from_elsewhere = request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")
    if from_elsewhere and request.headers.get("Sec-Fetch-Dest") != "document":
        return _refusal("The workbench takes requests only from its own pages.")
    return None


def _refusal(text: str) -> Response:
    """Refuse in plain text. A page would give away its link to an open board."""
    return Response(text, 403, mimetype="text/plain")


def add_security_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response
