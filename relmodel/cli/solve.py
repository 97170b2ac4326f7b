"""`relmodel solve`: find the values of an input that meet a target."""

from typing import Any

import click

from relmodel.analysis.project import EFFORT
from relmodel.analysis.solve import solve
from relmodel.analysis.targets import read_target
from relmodel.cli import options, what_if
from relmodel.cli.progress_bar import progress_bar
from relmodel.cli.project_options import netlist_option, project_options
from relmodel.report.what_if.solution_text import solution_text


@click.command("solve")
@click.argument("target", metavar="MODEL-or-PROJECT")
@click.argument("inputs", nargs=-1, metavar="[NAME=VALUE]...")
@click.option(
    "--for", "name", metavar="NAME", help="The input to find. For a project: temperature (the default) or environment."
)
@click.option("--rate", metavar="RATE", help="The highest rate allowed, in failures per million hours.")
@click.option("--fit", metavar="FIT", help="The highest rate allowed, in FIT.")
@click.option("--mtbf", metavar="HOURS", help="The lowest MTBF allowed, in hours or with a unit: 20y.")
@click.option("--between", default="", metavar="FROM..TO", help="The range to search, or the choices to try: A,B,C.")
@project_options
@netlist_option
@options.extrapolate_option
@options.unit_option
@options.json_option
def command(
    target: str,
    inputs: tuple[str, ...],
    name: str | None,
    between: str,
    extrapolate: bool,
    unit: str,
    as_json: bool,
    **settings: Any,
) -> None:
    """Find the values of an input at which a part, BOM or project meets a target.

    The exit status is 1 if there are none.
    """
    limits = {kind: text for kind in ("rate", "fit", "mtbf") if (text := settings.pop(kind)) is not None}
    if len(limits) != 1:
        raise click.UsageError("Give the target with one of --rate, --fit and --mtbf.")
    highest_rate, given = read_target(*next(iter(limits.items()))), options.read_settings(inputs)
    if is_project := what_if.names_a_project(target):
        name, given = name or "temperature", what_if.pop_conditions(given, settings)
    if not name:
        raise click.UsageError("Name the input to find with --for.")
    if given.pop(name, None):
        options.print_message(f"The value given for {name} is ignored, since it is what is solved for.")
    if is_project:
        equipment = what_if.open_equipment(target, given, extrapolate, settings)
        with progress_bar("Searching") as progress:
            # The search then closes in on each limit that its first steps found.
            equipment.show_progress(progress, 2 * EFFORT.steps)
            solution = solve(equipment, name, highest_rate, between, EFFORT)
    else:
        solution = solve(what_if.open_part(target, given, [name], extrapolate, settings), name, highest_rate, between)
    if as_json:
        options.print_json(solution.as_json())
    else:
        click.echo(solution_text(solution, "fit" if "fit" in limits else unit))
    if not solution.meeting:
        raise click.exceptions.Exit(options.FOUND_SOMETHING)
