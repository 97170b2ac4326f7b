from pathlib import Path

import click

from relmodel.cli import options
from relmodel.cli.fit import shared
from relmodel.compile.loading import load
from relmodel.fit.records.reading import Source, read_records
from relmodel.output import write_file


@click.command("rates")
@shared.data_argument
@shared.by_option
@shared.confidence_option
@shared.assumed_option
@options.unit_option
@options.json_option
def rates_command(
    source: Source, by: tuple[str, ...], confidence: float, assumed: float | None, unit: str, as_json: bool
) -> None:
    """Estimate the rate of each record or group, with its limits."""
    from relmodel.fit.rates.rates import rates
    from relmodel.report.fit.rates_text import rates_text

    found = rates(read_records(source), by, confidence, assumed)
    shared.finish(as_json, found.as_json(), rates_text(found, unit), found.records.warnings)


@click.command("validate")
@click.argument("model")
@shared.data_argument
@shared.settings_argument
@shared.by_option
@shared.confidence_option
@shared.assumed_option
@shared.output_option("CHART", "Plot observed against predicted: .svg, .png or .pdf.")
@shared.overwrite_option
@options.extrapolate_option
@options.unit_option
@options.models_option
@options.json_option
def validate_command(
    model: str,
    source: Source,
    settings: tuple[str, ...],
    by: tuple[str, ...],
    confidence: float,
    assumed: float | None,
    output: Path | None,
    overwrite: bool,
    extrapolate: bool,
    unit: str,
    model_paths: tuple[str, ...],
    as_json: bool,
) -> None:
    """Test a model against records. The exit status is 1 if they reject it.

    NAME=VALUE gives an input to the records that do not have it.
    """
    from relmodel.fit.validation.validation import validate
    from relmodel.report.fit.chart import validation_chart
    from relmodel.report.fit.rates_text import validation_text
    from relmodel.report.media.drawing import chart_format

    shared.check_file(output, overwrite)
    loaded, records, given = load(model, models=model_paths), read_records(source), options.read_settings(settings)
    found = validate(loaded, records, given, confidence=confidence, by=by, assumed=assumed, extrapolate=extrapolate)
    if output:
        write_file(output, validation_chart(found, unit).content(chart_format(output)), overwrite=overwrite)
    shared.finish(as_json, found.as_json(), validation_text(found, unit), found.rates.records.warnings, output)
    if not found.consistent:
        raise click.exceptions.Exit(options.FOUND_SOMETHING)
