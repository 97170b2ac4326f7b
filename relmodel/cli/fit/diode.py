"""`relmodel fit diode`."""

from pathlib import Path

import click

from relmodel.cli import options
from relmodel.cli.fit import shared
from relmodel.compile.model import Model
from relmodel.fit.diode.experiments import diode_method
from relmodel.fit.records.reading import DataFile, read_records
from relmodel.fit.writing.saving import require_new_path
from relmodel.library.catalog import Catalog

_RATE_UNITS = list(diode_method()["rate_units"])


@click.command("diode")
@shared.data_argument
@shared.settings_argument
@click.option(
    "--rate-unit",
    type=click.Choice(_RATE_UNITS),
    default=_RATE_UNITS[0],
    show_default=True,
    help="For equations 33 and 34.",
)
@click.option(
    "--method",
    type=click.Choice(["equations", "likelihood"]),
    default="equations",
    show_default=True,
    help="Whose constants are written. Both are shown.",
)
@shared.confidence_option
@shared.output_option("DIR", "Write a new library that gives the diode model its constants.")
@options.json_option
def command(
    source: DataFile,
    settings: tuple[str, ...],
    rate_unit: str,
    method: str,
    confidence: float,
    output: Path | None,
    as_json: bool,
) -> None:
    """Find the NASA diode constants from a filled-in plan.

    NAME=VALUE gives a condition, such as theta_a, to the cells that do not have it. The exit status is 1 if the
    chosen method gives no constants.
    """
    from relmodel.fit.diode.library import write_diode_library
    from relmodel.fit.diode.procedure import fit_diode
    from relmodel.report.fit.diode_text import diode_text

    if output:
        require_new_path(output)
    library, name = Catalog().locate(diode_method()["model"])
    records = read_records(source, allow_unfilled=True)
    result = fit_diode(Model.of(library.load(name)), records, options.read_settings(settings), rate_unit, confidence)
    if output:
        write_diode_library(output, result, method, library)
    shared.print_result(as_json, result.as_json(), diode_text(result), result.records.warnings, output)
    if method in result.failed:
        raise click.exceptions.Exit(options.FOUND_SOMETHING)
