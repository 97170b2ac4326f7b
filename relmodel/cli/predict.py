"""`relmodel predict`: predict the failure rate of a BOM or project, and write its reports."""

import sys
from pathlib import Path
from typing import Any

import click

from relmodel.analysis.prediction import predict
from relmodel.cli import options
from relmodel.cli.progress_bar import progress_bar
from relmodel.cli.project_options import (
    method_option,
    netlist_option,
    open_project,
    print_warnings,
    project_options,
)
from relmodel.report.prediction.files import refuse_to_replace, report_bytes, report_format
from relmodel.report.prediction.summary_text import summary_text
from relmodel.report.prediction.text import prediction_text


@click.command("predict")
@click.argument("path", metavar="BOM-or-PROJECT", required=False)
@options.outputs_option("a report: .html, .xlsx, .csv or .json")
@project_options
@netlist_option
@method_option
@click.option("--derating-standard", metavar="LIBRARY", help="Test every part against this standard's limits.")
@click.option("--fail-on-derating", is_flag=True, help="Exit with 1 if a derating limit fails.")
@click.option("--all", "everything", is_flag=True, help="Print every line, finding and table, not one screen.")
@click.option("--no-appendix", is_flag=True, help="Leave the line-by-line evidence out of an HTML report.")
@click.option(
    "--explain",
    "explained",
    metavar="LINE",
    multiple=True,
    help="Say why a line has its kind, model and inputs. LINE is a designator, or a row's number.",
)
@click.option(
    "--verify",
    "result",
    metavar="RESULT",
    type=click.Path(path_type=Path),
    help="Repeat a prediction that --json stored, and say what has moved since.",
)
@options.extrapolate_option
@options.unit_option
@options.json_option
def command(
    path: str | None,
    outputs: tuple[Path, ...],
    result: Path | None,
    everything: bool,
    no_appendix: bool,
    fail_on_derating: bool,
    explained: tuple[str, ...],
    extrapolate: bool,
    unit: str,
    as_json: bool,
    **settings: Any,
) -> None:
    """Predict the failure rate of a BOM, a parts list or a project.

    A BOM is a CSV, TSV, xlsx, xls or ods file as a CAD tool writes it. The exit status is 1 if a total is incomplete,
    or the project's requirement is not met.
    """
    if explained and (as_json or result):
        raise click.UsageError("--explain cannot be combined with --json or --verify.")
    if result:
        from relmodel.cli.verify import run

        settings |= {"fail_on_derating": fail_on_derating, "no_appendix": no_appendix}
        return run(result, path, unit, as_json, everything, outputs=outputs, extrapolate=extrapolate, **settings)
    if path is None:
        raise click.UsageError("Missing argument 'BOM-or-PROJECT'.")
    formats = {output: report_format(output) for output in outputs}
    if no_appendix and "html" not in formats.values():
        raise click.UsageError("--no-appendix needs an HTML report, as in -o report.html.")
    project = open_project(path, extrapolate=extrapolate or None, **settings)
    refuse_to_replace(outputs, [Path(path).parent / name for name in project.files])
    with progress_bar("Predicting") as progress:
        prediction = predict(project, progress)
    if fail_on_derating and not prediction.derating:
        raise click.UsageError("--fail-on-derating needs --derating-standard, or a project with derating limits.")
    if not explained:
        with progress_bar("Finding the range") as progress:
            prediction._find_range(progress)
    print_warnings(prediction.warnings, everything=everything, brief=not as_json)
    for output, file_format in formats.items():
        with progress_bar("Writing the report") as progress:
            content = report_bytes(prediction, file_format, unit, progress, appendix=not no_appendix)
        options.write_output(output, content)
    if as_json:
        from relmodel.analysis.json_form import json_pieces

        sys.stdout.writelines(json_pieces(prediction))
        sys.stdout.flush()
    elif explained:
        click.echo("\n\n".join(map(prediction.explain, explained)))
    else:
        click.echo((prediction_text if everything else summary_text)(prediction, unit))
    if not prediction.complete or (prediction.mission and not prediction.mission.complete):
        raise click.exceptions.Exit(options.FOUND_SOMETHING)
    if prediction.redundancy and not prediction.redundancy.complete:
        raise click.exceptions.Exit(options.FOUND_SOMETHING)
    if prediction.requirement and not prediction.requirement.met:
        raise click.exceptions.Exit(options.FOUND_SOMETHING)
    if fail_on_derating and prediction.derating and prediction.derating.verdict == "fail":
        raise click.exceptions.Exit(options.FOUND_SOMETHING)
