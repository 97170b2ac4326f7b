"""The `diff` command."""

import json
from pathlib import Path
from typing import Any

import click

from relmodel.cli import options
from relmodel.cli.progress_bar import progress_bar
from relmodel.cli.project_options import bom_options, method_option, project_options
from relmodel.comparison.api import count_searches, diff_references
from relmodel.comparison.result import Diff
from relmodel.errors import RelmodelError
from relmodel.library.catalog import Catalog
from relmodel.output import output_format
from relmodel.report.diff.markdown import diff_markdown
from relmodel.report.diff.text import diff_text


@click.command("diff")
@click.argument("old")
@click.argument("new")
@click.option("--on", metavar="BOM-or-PROJECT", help="Show what the move from OLD to NEW does to this equipment.")
@options.outputs_option("the comparison: .html, .md or .json")
@click.option("--all", "everything", is_flag=True, help="List every change, however many there are.")
@click.option("--behaviour", "--behavior", is_flag=True, help="Count and show only the changes of behaviour.")
@click.option("--markdown", is_flag=True, help="Print Markdown, for a pull request.")
@options.json_option
@options.unit_option
@project_options
@click.option(
    "--netlist", metavar="FILE", multiple=True, help="The board's netlist. For two designs, one may follow the other."
)
@click.option("--derating-standard", metavar="LIBRARY", help="Test both sides against this standard's limits.")
@method_option
@options.extrapolate_option
def command(
    old: str,
    new: str,
    on: str | None,
    outputs: tuple[Path, ...],
    everything: bool,
    behaviour: bool,
    markdown: bool,
    as_json: bool,
    unit: str,
    model_paths: tuple[str, ...],
    **settings: Any,
) -> None:
    """Compare two editions, models or designs, and show what each change does.

    OLD and NEW are each a library, a model, a .rel file or a folder, or else both are a BOM or project. Either may be
    taken from git, as in HEAD~1:models/acme. The exit status is 0 if they are the same, and 1 if they differ.
    """
    if markdown and as_json:
        raise click.UsageError("Give --markdown or --json, not both. To have both, write one with -o.")
    formats = {output: _format_of(output) for output in outputs}
    bom = bom_options(*(settings.pop(name) for name in ("column", "sheet", "encoding", "count_by")))
    settings["extrapolate"] = settings["extrapolate"] or None
    with progress_bar("Comparing") as progress:
        found = diff_references(old, new, Catalog(model_paths), on, bom, settings, progress)
    found = found.of_behaviour() if behaviour else found
    for output in outputs:
        if any(Path(each).resolve() == output.resolve() for each in (old, new, on) if each):
            raise RelmodelError(f"{output}: this is one of the files compared. Choose another name with -o.")
    with progress_bar("Finding parts that show the changes") as progress:
        count_searches(found, progress)
        files = {output: _render(found, medium, unit, everything) for output, medium in formats.items()}
        shown = _render(found, "json" if as_json else "md" if markdown else "text", unit, everything)
    for output, content in files.items():
        options.write_output(output, content.encode())
    click.echo(shown, nl=False)
    if found.differs:
        raise click.exceptions.Exit(options.FOUND_SOMETHING)


def _format_of(output: Path) -> str:
    return "html" if output.suffix.lower() == ".htm" else output_format(output, ("html", "md", "json"))


def _render(found: Diff, medium: str, unit: str, everything: bool) -> str:
    if medium == "html":
        from relmodel.report.diff.page import diff_html

        return str(diff_html(found, unit, everything=everything))
    if medium == "json":
        return json.dumps(found.as_json(), indent=2, allow_nan=False) + "\n"
    if medium == "md":
        return diff_markdown(found, unit, everything=everything)
    return diff_text(found, unit, everything=everything) + "\n"
