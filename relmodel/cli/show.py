import click

from relmodel.audit.inventory import description
from relmodel.cli import options
from relmodel.library.catalog import Catalog
from relmodel.report.model_text import model_text


@click.command("show")
@click.argument("model")
@options.models_option
@options.json_option
def command(model: str, model_paths: tuple[str, ...], as_json: bool) -> None:
    """Show a model's inputs, equations and tables."""
    checked = Catalog(model_paths).find(model)
    if as_json:
        options.print_json(description(checked))
    else:
        click.echo(model_text(checked))
