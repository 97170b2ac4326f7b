"""`relmodel fit calibrate`."""

from pathlib import Path

import click

from relmodel.cli import options
from relmodel.cli.fit import shared
from relmodel.compile.model import Model
from relmodel.fit.calibration.constants import find_constants
from relmodel.fit.records.reading import DataFile, read_records
from relmodel.fit.writing.saving import require_new_path
from relmodel.library.catalog import Catalog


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
def command(
    model: str,
    source: DataFile,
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
    from relmodel.fit.calibration.calibrate import calibrate
    from relmodel.fit.calibration.library import write_calibrated_library
    from relmodel.report.fit.calibration_text import calibration_text

    if output:
        require_new_path(output)
    catalog, given = Catalog(model_paths), options.read_settings(settings)
    library, name = catalog.locate(model)
    loaded = Model.of(library.load(name))
    result = calibrate(
        loaded, read_records(source), given, find_constants(loaded.checked, free), confidence, extrapolate
    )
    if output:
        write_calibrated_library(output, result, library, given, model_paths)
    shared.print_result(as_json, result.as_json(), calibration_text(result), result.records.warnings, output)
