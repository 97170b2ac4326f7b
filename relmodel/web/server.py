"""Serves the workbench on the loopback address."""

import errno
import gc
import logging
import os
import socket
import tempfile
import threading
from collections.abc import Callable, Iterable
from contextlib import suppress
from importlib import import_module
from pathlib import Path

from waitress import create_server

from relmodel import cache
from relmodel.errors import RelmodelError
from relmodel.web.app import create_app
from relmodel.web.guards import MOST_UPLOAD_BYTES
from relmodel.web.workbench import Workbench

HOST = "127.0.0.1"
_WAITRESS_OPTIONS = {
    "ident": "relmodel",
    "threads": 16,
    # Up to twice the limit, the application gets to refuse an upload in its own words.
    "max_request_body_size": 2 * MOST_UPLOAD_BYTES,
    # Lets a request find out that the browser has given it up.
    "channel_request_lookahead": 1,
}


def serve(port: int, model_paths: Iterable[str], on_ready: Callable[[str], None], path: Path | None = None) -> None:
    """Serve until interrupted. `on_ready` is called with the address once that can be opened."""
    with _open_listener(port) as listener, tempfile.TemporaryDirectory(prefix="relmodel-") as scratch:
        # Both would otherwise keep a cache in the user's home.
        os.environ.update({cache.VARIABLE: "off", "MPLCONFIGDIR": scratch})
        # Waitress logs each request that waits its turn, and Matplotlib that it is listing the fonts.
        for name in ("waitress.queue", "matplotlib"):
            logging.getLogger(name).setLevel(logging.ERROR)
        # Each edit makes a whole prediction's objects, and the collector would walk all the others every 700 of them.
        gc.set_threshold(50_000)
        app = create_app(model_paths, path)
        server = create_server(app, sockets=[listener], **_WAITRESS_OPTIONS)
        # A board needs only its own models, and must not wait for all the others.
        if path is None:
            threading.Thread(target=_warm_up, args=[app.extensions["workbench"]], daemon=True).start()
        on_ready(f"http://{HOST}:{listener.getsockname()[1]}/")
        server.run()


def _open_listener(port: int) -> socket.socket:
    try:
        return socket.create_server((HOST, port))
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            cause = "is in use, perhaps by another workbench"
        else:
            cause = f"cannot be opened: {os.strerror(error.errno) if error.errno else error}"
        raise RelmodelError(
            f"Port {port} {cause}. Choose another with --port, or any free one with --port 0."
        ) from None


def _warm_up(workbench: Workbench) -> None:
    """Do the first page's slow work while the browser starts."""
    with workbench.lock, suppress(RelmodelError):
        library = workbench.library("")
        for name in library.names():
            library.checked(name)
    import_module("matplotlib.figure")
