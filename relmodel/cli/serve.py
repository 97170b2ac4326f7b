"""`relmodel serve`: run the workbench."""

import signal
import threading
import webbrowser
from pathlib import Path

import click

from relmodel.cli import options


@click.command("serve")
@click.argument("path", required=False, metavar="[PROJECT | FOLDER]", type=click.Path(exists=True, path_type=Path))
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8217, show_default=True, metavar="N", help="0 takes a free one."
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@options.models_option
def command(path: Path | None, port: int, no_browser: bool, model_paths: tuple[str, ...]) -> None:
    """Open the workbench: parts, boards and editions in a browser.

    Each change to a board is saved at once: to PROJECT, to the project files in FOLDER, or else in your data folder.
    It can be reached from this computer only, and needs no network. Stop it with Ctrl+C.
    """
    from relmodel.web.server import serve

    def announce(address: str) -> None:
        click.echo(address)
        options.print_message("The workbench is running. Each change is saved as you make it. Ctrl+C stops it.")
        if not no_browser:
            # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()

    # Treat SIGTERM as Ctrl+C, so that the temporary folder is removed in both cases.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    serve(port, model_paths, announce, path)
