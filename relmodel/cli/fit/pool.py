"""`relmodel fit pool`."""

import click

from relmodel.cli import options
from relmodel.cli.fit import shared
from relmodel.fit.method_constants import method_constants
from relmodel.fit.records.reading import DataFile, read_records


@click.command("pool")
@shared.data_argument
@shared.by_option
@shared.confidence_option_from(100 - method_constants()["pooling_significance"])
@options.unit_option
@options.json_option
def command(source: DataFile, by: tuple[str, ...], confidence: float, unit: str, as_json: bool) -> None:
    """Test whether records or groups share one rate. The exit status is 1 if they may not be pooled."""
    from relmodel.fit.rates.pooling import check_pooling
    from relmodel.report.fit.pooling_text import pooling_text

    result = check_pooling(read_records(source), by, confidence)
    shared.print_result(as_json, result.as_json(), pooling_text(result, unit), result.rates.records.warnings)
    if not result.may_pool:
        raise click.exceptions.Exit(options.FOUND_SOMETHING)
