"""`relmodel eval`: rate one part."""

import click

from relmodel.analysis.sensitivity import sensitivities
from relmodel.cli import options
from relmodel.compile.model import Model
from relmodel.library.catalog import Catalog
from relmodel.library.hints import model_name_notes
from relmodel.report.part.evaluation_text import evaluation_text
from relmodel.report.part.sensitivity_text import sensitivity_text


@click.command("eval")
@click.argument("model")
@click.argument("settings", nargs=-1, metavar="[NAME=VALUE]...")
@options.extrapolate_option
@options.unit_option
@options.models_option
@options.json_option
def command(
    model: str, settings: tuple[str, ...], extrapolate: bool, unit: str, model_paths: tuple[str, ...], as_json: bool
) -> None:
    """Rate one part, with the reason for each factor.

    MODEL is library/name, a bare name, or the path of a .rel file. A value may have a unit: power=75mW.
    """
    catalog = Catalog(model_paths)
    loaded = Model.of(catalog.find(model))
    for note in model_name_notes(catalog, model):
        options.print_message(f"Note: {note}")
    evaluation = loaded.interpreted(options.read_settings(settings), extrapolate)
    found = sensitivities(loaded, evaluation)
    notices = catalog.locate(model)[0].procedure.notices
    if as_json:
        sensitivity = [each.as_json() for each in found]
        options.print_json(evaluation.as_json() | {"sensitivity": sensitivity, "notices": list(notices)})
    else:
        click.echo(evaluation_text(loaded.checked, evaluation, unit, sensitivity_text(found), notices))
