"""`relmodel lsp`: the language server that an editor starts."""

import click

from relmodel.cli import options
from relmodel.library.catalog import Catalog


@click.command("lsp")
@options.models_option
@click.option("--stdio", is_flag=True, hidden=True, help="Some editors pass this. It changes nothing.")
def command(model_paths: tuple[str, ...], stdio: bool) -> None:
    """Serve an editor of model files, on standard input and output.

    The editor starts this command itself, and talks to it in the Language Server Protocol.
    """
    from relmodel.lsp.features import create_server

    Catalog(model_paths).names()  # Refuses a bad folder now, and not at each edit.
    create_server(model_paths).start_io()
