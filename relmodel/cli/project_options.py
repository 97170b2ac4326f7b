"""The options of the commands that read a BOM or project."""

from collections import Counter
from collections.abc import Callable
from typing import Any, TypeVar

import click

from relmodel.cli import options
from relmodel.library.catalog import Catalog
from relmodel.library.hints import edition_notes
from relmodel.problems import Problem
from relmodel.project.loading import load_project
from relmodel.project.netlist_option import with_netlist
from relmodel.project.project import Project
from relmodel.report.prediction.text import mapping_text

Command = TypeVar("Command", bound=Callable[..., Any])
_MOST_WARNINGS = 20
_OPTIONS = (
    click.option("--environment", metavar="E", help="The use environment, as the library's models name it."),
    click.option("--temperature", metavar="T", help="The ambient temperature around the parts, in C."),
    click.option("--quality", metavar="Q", help="The quality level of the lines that do not state their own."),
    click.option("--edition", metavar="LIBRARY", help="The library of models, by name or path."),
    click.option(
        "--column",
        multiple=True,
        metavar="HEADING=ROLE",
        help="What a column is: a role, an input, or ignore. May be repeated.",
    ),
    click.option("--sheet", metavar="NAME", help="The sheet of a workbook that holds the BOM."),
    click.option("--encoding", metavar="NAME", help="The text encoding of the BOM, where it is guessed wrongly."),
    click.option(
        "--count-by", type=click.Choice(["designators", "quantity"]), help="Which to believe where the two disagree."
    ),
    options.models_option,
)
netlist_option = click.option(
    "--netlist", metavar="FILE", help="The board's KiCad, Eagle or IPC-D-356 netlist, for voltages and pin counts."
)
method_option = click.option(
    "--method",
    metavar="M",
    help="One of those that `relmodel list LIBRARY` shows. The default is stress.",
)


def project_options(command: Command) -> Command:
    """Add the options that every command on a BOM or project has. Pass their values to `open_project`."""
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def open_project(
    path: str,
    *,
    model_paths: tuple[str, ...],
    edition: str | None,
    column: tuple[str, ...],
    sheet: str | None,
    encoding: str | None,
    count_by: str | None,
    netlist: str | None = None,
    derating_standard: str | None = None,
    **conditions: Any,
) -> Project:
    """Load a BOM or project under the command's options, and tell the user how its columns were read."""
    given = bom_options(column, sheet, encoding, count_by)
    catalog = Catalog(model_paths)
    project = load_project(path, catalog, edition=edition or "", bom=given, derating_standard=derating_standard or "")
    project = with_netlist(project, netlist)
    for note in edition_notes(catalog, edition or str(project.data.get("edition") or "")):
        options.print_message(f"Note: {note}")
    for each in project.boms:
        options.print_message(mapping_text(each))
    return project.under(edition=edition, **conditions)


def bom_options(
    column: tuple[str, ...], sheet: str | None, encoding: str | None, count_by: str | None
) -> dict[str, Any]:
    """Convert the options for reading a BOM to the keys of a project's `bom` entry."""
    pairs = [setting.rpartition("=") for setting in column]
    if not all(heading and role for heading, _, role in pairs):
        raise click.BadParameter("write it as HEADING=ROLE.", param_hint="--column")
    columns = {heading.strip(): role.strip() for heading, _, role in pairs}
    bom = {"sheet": sheet, "encoding": encoding, "columns": columns, "count_by": count_by}
    return {key: value for key, value in bom.items() if value}


def print_warnings(warnings: tuple[Problem, ...], *, everything: bool = False, brief: bool = False) -> None:
    """Print the first warnings, or with `everything` all. With `brief`, one stands for three or more of its kind."""
    shown = list(warnings)
    if brief and not everything:
        counts, firsts = Counter(each.code for each in shown), {each.code: each for each in reversed(shown)}
        shown = [each for each in shown if counts[each.code] < 3 or each is firsts[each.code]]
    shown = shown if everything else shown[:_MOST_WARNINGS]
    for warning in shown:
        options.print_message(f"Warning: {warning}")
    if len(shown) < len(warnings):
        options.print_message(f"There are {len(warnings) - len(shown):,} more warnings: see --all or --json.")
