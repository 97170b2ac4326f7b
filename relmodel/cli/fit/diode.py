from pathlib import Path

import click

from relmodel.cli import options
from relmodel.cli.fit import shared
from relmodel.compile.model import Model
from relmodel.errors import RelmodelError
from relmodel.fit.authoring.publishing import library_of, require_free
from relmodel.fit.diode.design import design
from relmodel.fit.diode.plan import plan
from relmodel.fit.records.reading import Source, read_records
from relmodel.library.catalog import Catalog
from relmodel.output import write_file

_UNITS = list(design()["rate_units"])


@click.command("diode-plan")
@click.argument("ratings", nargs=-1, metavar="[STRESS=RATING]...")
@click.option("--supplier", "suppliers", multiple=True, metavar="NAME", help="The best first. May be repeated.")
@click.option("--seed", type=int, default=0, help="For another random order of the combined test.")
@shared.output_option("FILE", "Write the plan as .csv or .xlsx. It never overwrites a file.")
@options.json_option
def plan_command(
    ratings: tuple[str, ...], suppliers: tuple[str, ...], seed: int, output: Path | None, as_json: bool
) -> None:
    """Write the NASA diode test matrices as a table to fill in.

    Two suppliers or more add the combined test, which needs the ratings vibration=G and gamma_radiation=R.
    """
    from relmodel.report.media.spreadsheet import Sheet, csv_bytes, csv_text, xlsx_bytes

    cells = plan(Catalog().find(design()["model"]), suppliers, options.read_settings(ratings), seed)
    header, rows = list(cells[0]), [list(cell.values()) for cell in cells]
    if output:
        if output.suffix.lower() not in (".csv", ".xlsx"):
            raise RelmodelError(f"{output}: a plan's name must end in .csv or .xlsx.")
        is_csv = output.suffix.lower() == ".csv"
        write_file(
            output, csv_bytes(header, rows) if is_csv else xlsx_bytes([Sheet("Plan", header, rows)]), overwrite=False
        )
    advice = (
        f"{len(cells)} cells of {design()['diodes_per_cell']} diodes. Run each until {design()['failures_per_cell']}"
        " have failed, and fill in its failures and the hours of all its diodes together."
    )
    shared.finish(
        as_json, {"cells": cells}, advice if output else "\n".join(csv_text(header, rows).splitlines()), (), output
    )


@click.command("diode")
@shared.data_argument
@shared.settings_argument
@click.option(
    "--rate-unit", type=click.Choice(_UNITS), default=_UNITS[0], show_default=True, help="For equations 33 and 34."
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
def diode_command(
    source: Source,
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
    from relmodel.fit.diode.library import write_diode
    from relmodel.fit.diode.procedure import fit_diode
    from relmodel.report.fit.calibration_text import diode_text

    if output:
        require_free(output)
    catalog, name = Catalog(), design()["model"]
    records = read_records(source, unfilled=True)
    found = fit_diode(Model.of(catalog.find(name)), records, options.read_settings(settings), rate_unit, confidence)
    if output:
        write_diode(output, found, method, library_of(name, catalog))
    shared.finish(as_json, found.as_json(), diode_text(found), found.records.warnings, output)
    if method in found.failed:
        raise click.exceptions.Exit(options.FOUND_SOMETHING)
