"""`relmodel fit rates`."""

import click

from relmodel.cli import options
from relmodel.cli.fit import shared
from relmodel.fit.records.reading import DataFile, read_records


@click.command("rates")
@shared.data_argument
@shared.by_option
@shared.confidence_option
@shared.one_sided_option
@shared.assumed_option
@options.unit_option
@options.json_option
def command(
    source: DataFile,
    by: tuple[str, ...],
    confidence: float,
    one_sided: bool,
    assumed: float | None,
    unit: str,
    as_json: bool,
) -> None:
    """Estimate the rate and MTBF of each record or group, with their limits."""
    from relmodel.fit.rates.estimation import estimate_rates
    from relmodel.report.fit.rates_text import rates_text

    result = estimate_rates(read_records(source), by, confidence, assumed, one_sided)
    shared.print_result(as_json, result.as_json(), rates_text(result, unit), result.records.warnings)
