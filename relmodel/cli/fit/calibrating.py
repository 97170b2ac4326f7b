from pathlib import Path

import click

from relmodel.cli import options
from relmodel.cli.fit import shared
from relmodel.compile.model import Model
from relmodel.fit.authoring.publishing import library_of, require_free
from relmodel.fit.calibration.constants import all_constants, find_constants
from relmodel.fit.records.reading import Source, read_records
from relmodel.library.catalog import Catalog
from relmodel.report.media.terminal import columns
from relmodel.wording import value_text


@click.command("constants")
@click.argument("model")
@options.models_option
@options.json_option
def constants_command(model: str, model_paths: tuple[str, ...], as_json: bool) -> None:
    """List the constants that calibrate can free."""
    checked = Model.of(Catalog(model_paths).find(model)).checked
    found = [(each.name, each.start, each.definition.title) for each in all_constants(checked)]
    data = {"model": checked.full_name, "constants": [{"name": name, "value": value} for name, value, _ in found]}
    rows = [[name, value_text(value), title] for name, value, title in found]
    shared.finish(as_json, data, columns(rows, right=[1]) or f"{checked.full_name} holds no numbers of its own.", ())


@click.command("calibrate")
@click.argument("model")
@shared.data_argument
@shared.settings_argument
@click.option(
    "--free",
    multiple=True,
    required=True,
    metavar="CONSTANT",
    help="One to fit: 'pi_E[GF]', lambda_b:19, a whole table, or an input with a guess, n_T=350. May be repeated.",
)
@shared.confidence_option
@shared.output_option("DIR", "Write a new library that extends the model's own.")
@options.extrapolate_option
@options.models_option
@options.json_option
def calibrate_command(
    model: str,
    source: Source,
    settings: tuple[str, ...],
    free: tuple[str, ...],
    confidence: float,
    output: Path | None,
    extrapolate: bool,
    model_paths: tuple[str, ...],
    as_json: bool,
) -> None:
    """Fit constants of a model to records.

    The method is Poisson maximum likelihood. NAME=VALUE gives an input to the records that do not have it.
    """
    from relmodel.fit.calibration.calibration import calibrate
    from relmodel.fit.calibration.revision import write_calibration
    from relmodel.report.fit.calibration_text import calibration_text

    if output:
        require_free(output)
    catalog, given = Catalog(model_paths), options.read_settings(settings)
    loaded = Model.of(catalog.find(model))
    found = calibrate(
        loaded, read_records(source), given, find_constants(loaded.checked, free), confidence, extrapolate
    )
    if output:
        write_calibration(output, found, library_of(model, catalog), given, model_paths)
    shared.finish(as_json, found.as_json(), calibration_text(found), found.records.warnings, output)
