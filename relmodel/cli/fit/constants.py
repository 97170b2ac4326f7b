"""`relmodel fit constants`."""

import click

from relmodel.cli import options
from relmodel.cli.fit import shared
from relmodel.compile.model import Model
from relmodel.fit.calibration.constants import all_constants
from relmodel.library.catalog import Catalog
from relmodel.report.media.terminal import columns
from relmodel.wording import value_text


@click.command("constants")
@click.argument("model")
@options.models_option
@options.json_option
def command(model: str, model_paths: tuple[str, ...], as_json: bool) -> None:
    """List the constants that calibrate can free."""
    checked = Model.of(Catalog(model_paths).find(model)).checked
    constants = [(each.name, each.start, each.definition.title) for each in all_constants(checked)]
    data = {"model": checked.full_name, "constants": [{"name": name, "value": value} for name, value, _ in constants]}
    rows = [[name, value_text(value), title] for name, value, title in constants]
    shared.print_result(
        as_json, data, columns(rows, right=[1]) or f"{checked.full_name} holds no numbers of its own.", ()
    )
