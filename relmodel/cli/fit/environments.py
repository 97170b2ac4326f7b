"""`relmodel fit environments`."""

from pathlib import Path

import click

from relmodel.cli import options
from relmodel.cli.fit import shared
from relmodel.fit.records.reading import DataFile, read_records
from relmodel.fit.writing.saving import write_model
from relmodel.library.catalog import Catalog


@click.command("environments")
@shared.data_argument
@click.option("--form", type=click.Choice(["linear", "power", "exponential"]), help="By default, the best correlated.")
@shared.factors_output_option
@shared.overwrite_option
@options.json_option
def command(source: DataFile, form: str | None, output: Path | None, overwrite: bool, as_json: bool) -> None:
    """Derive a factor for every environment from data on a few.

    DATA has the column environment, and either failures and hours or an observed factor.
    """
    from relmodel.fit.environments.stress_ratios import OBSERVED_FACTOR, environment_file_text, fit_environments
    from relmodel.report.fit.environments_text import environments_text

    name = shared.output_model_name(output, overwrite)
    result = fit_environments(read_records(source, alternative_column=OBSERVED_FACTOR), Catalog(), form or "")
    if output:
        write_model(output, environment_file_text(result, name), overwrite)
    shared.print_result(as_json, result.as_json(), environments_text(result), result.records.warnings, output)
