"""`relmodel fit weibull`."""

from pathlib import Path

import click

from relmodel.cli import options
from relmodel.cli.fit import shared
from relmodel.fit.records.reading import DataFile
from relmodel.output import write_file


@click.command("weibull")
@shared.data_argument
@shared.confidence_option
@shared.one_sided_option
@shared.output_option("CHART", "Draw the probability plot: .svg, .png or .pdf.")
@shared.overwrite_option
@options.unit_option
@options.json_option
def command(
    source: DataFile, confidence: float, one_sided: bool, output: Path | None, overwrite: bool, unit: str, as_json: bool
) -> None:
    """Fit a Weibull distribution to times to failure, and test for a constant rate.

    Each row of DATA has a unit's age in hours and its status, failed or suspended. A quantity makes it several units.
    """
    from relmodel.fit.life.analysis import fit_weibull
    from relmodel.fit.life.reading import read_lives
    from relmodel.report.fit.weibull_chart import weibull_chart
    from relmodel.report.fit.weibull_text import weibull_text
    from relmodel.report.media.drawing import chart_format

    shared.check_output_file(output, overwrite)
    result = fit_weibull(*read_lives(source), confidence, one_sided)
    if output:
        write_file(output, weibull_chart(result).content(chart_format(output)), overwrite=overwrite)
    shared.print_result(as_json, result.as_json(), weibull_text(result, unit), result.records.warnings, output)
