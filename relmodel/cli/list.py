"""`relmodel list`: list libraries and models."""

import click

from relmodel.check.inventory import summary
from relmodel.cli import options
from relmodel.library.catalog import Catalog
from relmodel.report.model.library_text import libraries_text, models_text


@click.command("list")
@click.argument("library", required=False)
@options.models_option
@options.json_option
def command(library: str | None, model_paths: tuple[str, ...], as_json: bool) -> None:
    """List the libraries and their models, or describe the models of one."""
    catalog = Catalog(model_paths)
    if library is None:
        libraries = [catalog.library(name) for name in catalog.names()]
        if as_json:
            options.print_json({"libraries": [each.as_json() for each in libraries]})
        else:
            click.echo(libraries_text(libraries, catalog.default_library()))
        return
    found = catalog.library(library)
    models = [found.load(name) for name in found.names(found.main_kind)]
    if as_json:
        options.print_json(
            found.as_json() | {"models": [summary(model) for model in models], "parts": found.procedure.parts()}
        )
    else:
        click.echo(models_text(found, models))
