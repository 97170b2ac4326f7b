"""`relmodel new`: start a library."""

from pathlib import Path

import click

from relmodel.authoring.new_library import write_library
from relmodel.cli import options
from relmodel.library.catalog import Catalog
from relmodel.wording import printable


@click.command("new")
@click.argument("folder", metavar="NAME", type=click.Path(path_type=Path))
@click.option("--extends", metavar="LIBRARY", help="Hold only your changes to this library.")
@options.models_option
@options.json_option
def command(folder: Path, extends: str | None, model_paths: tuple[str, ...], as_json: bool) -> None:
    """Start a library in a new folder.

    It has one model or amendment with an example, a GitHub workflow and pre-commit hooks, and passes check at once.
    """
    paths, notes = write_library(folder, extends, Catalog(model_paths))
    if as_json:
        files, codes = list(map(str, paths)), [each.code for each in notes]
        options.print_json({"files": files, "warnings": notes, "warning_codes": codes})
        return
    for path in paths:
        click.echo(printable(f"Wrote {path}"))
    for note in notes:
        options.print_message(f"Note: {note}")
