"""`relmodel init`: write a project file for a BOM."""

from pathlib import Path
from typing import Any

import click

from relmodel.cli import options
from relmodel.cli.project_options import netlist_option, open_project, project_options
from relmodel.report.prediction.project_template import write_project_template
from relmodel.wording import printable


@click.command("init")
@click.argument("bom", type=click.Path(path_type=Path))
@click.option("-o", "--output", type=click.Path(path_type=Path), default="project.yaml", help="[default: project.yaml]")
@project_options
@netlist_option
@options.json_option
def command(bom: Path, output: Path, as_json: bool, **settings: Any) -> None:
    """Write a project file for a BOM, with its open questions on top. It never overwrites a file."""
    questions = write_project_template(open_project(str(bom), **settings), bom, output)
    if as_json:
        options.print_json({"file": str(output), "questions": questions})
    else:
        click.echo(printable(f"Wrote {output}. Answer the questions at its top, then run: relmodel predict {output}"))
