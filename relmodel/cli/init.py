"""`relmodel init`: write a project file for a BOM, or a table of its open questions."""

import os
from pathlib import Path
from typing import Any

import click

from relmodel.analysis.open_lines import open_conditions
from relmodel.analysis.prediction import Prediction
from relmodel.cli import options
from relmodel.cli.project_options import netlist_option, open_project, project_options
from relmodel.errors import FileError, RelmodelError
from relmodel.report.api import write_questions
from relmodel.report.prediction.project_template import relative_path, starting_prediction, write_project_template
from relmodel.report.prediction.questions_table import table_format
from relmodel.wording import counted, printable

_PROJECT_FILE = Path("project.yaml")


@click.command("init")
@click.argument("bom", type=click.Path(path_type=Path))
@click.option("-o", "--output", type=click.Path(path_type=Path), help=f"[default: {_PROJECT_FILE}]")
@click.option(
    "--table",
    type=click.Path(path_type=Path),
    help="Write the open questions as a table to fill in (.xlsx or .csv). BOM may then be a project file.",
)
@project_options
@netlist_option
@options.json_option
def command(bom: Path, output: Path | None, table: Path | None, as_json: bool, **settings: Any) -> None:
    """Write a project file for a BOM, with its open questions on top. It never overwrites a file."""
    if table:
        table_format(table)
        for path in filter(os.path.lexists, filter(None, (table, output))):
            raise FileError(path, "it exists already, and was left as it is. Choose another name.")
    project = open_project(str(bom), **settings)
    if not project.bare and (output or not table):
        raise RelmodelError(f"{bom}: it is a project file already. Give a BOM, or ask only for a --table.")
    # Whoever has a project file already, and asks for a table, wants only the table.
    if not output and project.bare and not (table and os.path.lexists(_PROJECT_FILE)):
        output = _PROJECT_FILE
    prediction = starting_prediction(project)
    result: dict[str, Any] = {"file": output and str(output), "questions": []}
    messages = []
    if table:
        rows = write_questions(prediction, table)
        result |= {"table": str(table), "rows": rows}
        messages.append(f"Wrote {table}, with the open questions of {counted(rows, 'line')}.")
    if output:
        result["questions"] = write_project_template(project, prediction, bom, output, table)
        messages.append(f"Wrote {output}. Answer the questions at its top, then run: relmodel predict {output}")
    elif table:
        messages += _next_steps(prediction, table, _PROJECT_FILE if project.bare else bom)
    if as_json:
        options.print_json(result)
    else:
        click.echo(printable("\n".join(messages)))


def _next_steps(prediction: Prediction, table: Path, file: Path) -> list[str]:
    step = f"Fill in what you know, and add {relative_path(table, file)} to `tables` in {file}."
    if prediction.project.bare:
        return [f"{file} exists already, and was left as it is.", step]
    titles = dict.fromkeys(each.title for each in open_conditions(prediction))
    return [step, *(f"Also open, and best stated once in {file}: {title}." for title in titles)]
