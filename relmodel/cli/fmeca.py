"""`relmodel fmeca`: share a prediction among failure modes, and rank those by their stated effects."""

import json
from pathlib import Path
from typing import Any

import click

from relmodel.analysis.fmeca.criticality import Fmeca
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
from relmodel.report.fmeca.text import fmeca_text
from relmodel.report.prediction.files import refuse_to_replace, report_format


@click.command("fmeca")
@click.argument("path", metavar="BOM-or-PROJECT")
@options.outputs_option("a report (.html or .json), or the worksheet to fill in (.xlsx or .csv)")
@project_options
@netlist_option
@method_option
@click.option("--all", "everything", is_flag=True, help="List every mode, source and warning.")
@options.extrapolate_option
@options.unit_option
@options.json_option
def command(
    path: str, outputs: tuple[Path, ...], everything: bool, extrapolate: bool, unit: str, as_json: bool, **settings: Any
) -> None:
    """Analyse failure modes, effects and criticality.

    State the effects in rules, or fill in the worksheet and add it to the project's `tables`. The exit status is 1 if
    a line has no rate.
    """
    formats = {output: report_format(output) for output in outputs}
    project = open_project(path, extrapolate=extrapolate or None, **settings)
    refuse_to_replace(outputs, [Path(path).parent / name for name in project.files])
    with progress_bar("Predicting") as progress:
        prediction = predict(project, progress)
    fmeca = prediction.fmeca
    print_warnings((*fmeca.warnings, *prediction.warnings), everything=everything)
    contents = {output: _content(fmeca, output, file_format, unit) for output, file_format in formats.items()}
    for output, content in contents.items():
        options.write_output(output, content)
    if as_json:
        options.print_json(fmeca.as_json())
    else:
        click.echo(fmeca_text(fmeca, unit, everything=everything))
    if not fmeca.complete:
        raise click.exceptions.Exit(options.FOUND_SOMETHING)


def _content(fmeca: Fmeca, output: Path, file_format: str, unit: str) -> bytes:
    if file_format == "json":
        return f"{json.dumps(fmeca.as_json(), indent=2, allow_nan=False)}\n".encode()
    if file_format == "html":
        from relmodel.report.fmeca.page import fmeca_html

        return fmeca_html(fmeca, unit).encode()
    from relmodel.report.fmeca.typed_rows import refuse_to_lose_typing
    from relmodel.report.fmeca.worksheet import worksheet_bytes

    content = worksheet_bytes(fmeca, file_format, unit)
    refuse_to_lose_typing(output, content)
    return content
