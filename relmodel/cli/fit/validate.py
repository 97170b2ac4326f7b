"""`relmodel fit validate`."""

from pathlib import Path

import click

from relmodel.cli import options
from relmodel.cli.fit import shared
from relmodel.compile.loading import load
from relmodel.fit.records.reading import DataFile, read_records
from relmodel.output import write_file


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
def command(
    model: str,
    source: DataFile,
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
    from relmodel.fit.rates.validation import validate
    from relmodel.report.fit.validation_chart import validation_chart
    from relmodel.report.fit.validation_text import validation_text
    from relmodel.report.media.drawing import chart_format

    shared.check_output_file(output, overwrite)
    loaded, records, given = load(model, models=model_paths), read_records(source), options.read_settings(settings)
    result = validate(loaded, records, given, confidence=confidence, by=by, assumed=assumed, extrapolate=extrapolate)
    if output:
        write_file(output, validation_chart(result, unit).content(chart_format(output)), overwrite=overwrite)
    shared.print_result(as_json, result.as_json(), validation_text(result, unit), result.rates.records.warnings, output)
    if not result.consistent:
        raise click.exceptions.Exit(options.FOUND_SOMETHING)
