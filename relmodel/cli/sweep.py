"""`relmodel sweep`: tabulate or chart the rate against one or two inputs."""

from functools import partial
from pathlib import Path
from typing import Any

import click

from relmodel.analysis.axes import is_axis
from relmodel.analysis.sweep import sweep
from relmodel.cli import options, what_if
from relmodel.cli.progress_bar import progress_bar
from relmodel.cli.project_options import netlist_option, project_options
from relmodel.output import output_format
from relmodel.report.media.spreadsheet import csv_text
from relmodel.report.prediction.files import refuse_to_replace
from relmodel.report.what_if.sweep_files import SWEEP_FORMATS, sweep_bytes
from relmodel.report.what_if.sweep_text import sweep_table, sweep_text


@click.command("sweep")
@click.argument("target", metavar="MODEL-or-PROJECT")
@click.argument("inputs", nargs=-1, metavar="[NAME=VALUES]...")
@options.outputs_option("a table (.csv, .xlsx, .json) or a chart (.svg, .png, .pdf)")
@click.option("--csv", "as_csv", is_flag=True, help="Print the result as CSV.")
@project_options
@netlist_option
@options.extrapolate_option
@options.unit_option
@options.json_option
def command(
    target: str,
    inputs: tuple[str, ...],
    outputs: tuple[Path, ...],
    as_csv: bool,
    extrapolate: bool,
    unit: str,
    as_json: bool,
    **settings: Any,
) -> None:
    """Tabulate or chart the rate against one or two inputs.

    Sweep a part's inputs, or the temperature and environment of a BOM or project. The exit status is 1 if a point is
    refused or incomplete.

    \b
      t_case=20..120:10         from 20 to 120 in steps of 10
      t_case=20..120            in about ten round steps
      capacitance=1nF..1uF:x10  each ten times the last
      pins=8,14,64              these values
      quality=all               every choice
    """
    if as_csv and as_json:
        raise click.UsageError("Give --csv or --json, not both.")
    formats = [output_format(path, SWEEP_FORMATS) for path in outputs]
    given, is_project = options.read_settings(inputs), what_if.names_a_project(target)
    given = what_if.pop_conditions(given, settings) if is_project else given
    varied = {name: text for name, text in given.items() if is_axis(text)}
    fixed = {name: text for name, text in given.items() if name not in varied}
    if is_project:
        equipment = what_if.open_equipment(target, fixed, extrapolate, settings)
        refuse_to_replace(outputs, [Path(target).parent / name for name in equipment.project.files])
        with progress_bar("Sweeping") as progress:
            result = sweep(equipment, varied, partial(equipment.show_progress, progress))
    else:
        result = sweep(what_if.open_part(target, fixed, list(varied), extrapolate, settings), varied)
    for path, content in [
        (path, sweep_bytes(result, file_format, unit)) for path, file_format in zip(outputs, formats, strict=True)
    ]:
        options.write_output(path, content)
    if as_json:
        options.print_json(result.as_json())
    elif as_csv:
        click.echo(csv_text(*sweep_table(result, unit)), nl=False)
        for caution in result.cautions:
            options.print_message(f"Warning: {caution}")
    else:
        click.echo(sweep_text(result, unit))
    if not result.complete:
        raise click.exceptions.Exit(options.FOUND_SOMETHING)
