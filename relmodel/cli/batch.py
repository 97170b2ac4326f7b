"""`relmodel batch`: rate each row of a table with one model."""

from pathlib import Path

import click

from relmodel.cli import options
from relmodel.compile.loading import load
from relmodel.errors import RelmodelError
from relmodel.output import output_format, write_file
from relmodel.prediction.batch import rate_table
from relmodel.report.media.spreadsheet import Sheet, csv_bytes, csv_text, xlsx_bytes
from relmodel.report.part import batch_table


@click.command("batch")
@click.argument("model")
@click.argument("path", metavar="FILE", type=click.Path(readable=False, path_type=Path))
@click.argument("settings", nargs=-1, metavar="[NAME=VALUE]...")
@click.option(
    "-o",
    "--output",
    metavar="FILE",
    type=click.Path(dir_okay=False, readable=False, path_type=Path),
    help="Write the table to a .csv or .xlsx file, and not to the terminal.",
)
@click.option("--keep", multiple=True, metavar="COLUMN", help="Copy this column, though it looks like an input.")
@click.option("--sheet", default="", metavar="NAME", help="The sheet of a workbook that holds the table.")
@click.option("--encoding", default="", metavar="NAME", help="The text encoding, where it is guessed wrongly.")
@options.extrapolate_option
@options.unit_option
@options.models_option
@options.json_option
def command(
    model: str,
    path: Path,
    settings: tuple[str, ...],
    output: Path | None,
    keep: tuple[str, ...],
    sheet: str,
    encoding: str,
    extrapolate: bool,
    unit: str,
    model_paths: tuple[str, ...],
    as_json: bool,
) -> None:
    """Rate each row of a table with one model.

    FILE is a CSV, TSV, xlsx, xls or ods file with a column for each input. NAME=VALUE holds for every row. The result
    is the same table with each row's rate, defaults, warnings and refusal. The exit status is 1 if a row is refused.
    """
    file_format = output_format(output, ("csv", "xlsx")) if output else None
    if output and output.exists() and path.exists() and output.samefile(path):
        raise RelmodelError(f"{output}: it is the table being read, and was left as it is. Choose another name.")
    loaded, shared = load(model, models=model_paths), options.read_settings(settings)
    rated = rate_table(loaded, path, shared, extrapolate=extrapolate, keep=keep, sheet=sheet, encoding=encoding)
    header = batch_table.header(rated, unit)
    if output and file_format == "xlsx":
        write_file(output, xlsx_bytes([Sheet("Rates", header, batch_table.rows(rated, unit, typed=True))]))
    elif output:
        write_file(output, csv_bytes(header, batch_table.rows(rated, unit)))
    if as_json:
        options.print_json(batch_table.as_json(rated))
    elif not output:
        click.echo(csv_text(header, batch_table.rows(rated, unit)), nl=False)
    for message in [*batch_table.messages(rated), *([f"Wrote {output}"] if output else [])]:
        options.print_message(message)
    if not rated.complete:
        raise click.exceptions.Exit(options.FOUND_SOMETHING)
