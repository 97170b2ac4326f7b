"""`relmodel table`: turn a page's table into a declaration, or a model's tables into a workbook."""

import os
import sys
from pathlib import Path
from typing import Any

import click

from relmodel.authoring.page_rows import read_rows
from relmodel.authoring.table_declaration import TableOptions, table_declaration
from relmodel.cli import options
from relmodel.library.catalog import Catalog, is_library
from relmodel.library.index import SUFFIX
from relmodel.output import output_format
from relmodel.tabular.table import read_file


@click.command("table")
@click.argument("source", default="-", metavar="[FILE-or-MODEL]")
@click.option("--names", default="", metavar="A,B,...", help="Names in place of the headings: keys, then values.")
@click.option("--keys", type=click.IntRange(min=1), help="How many columns, from the left, are keys.")
@click.option("--two-way", is_flag=True, help="The headings of the values are a second key, across the top.")
@click.option("--title", default="", help="The table's title.")
@click.option("--printed", is_flag=True, help="Write a printed table, which checks an equation.")
@click.option("--decimal", type=click.Choice(["point", "comma"]), help="The decimal mark, if the numbers hide it.")
@click.option("--kilo", type=click.Choice(["1000", "1024"]), help="What the K of 16K stands for.")
@click.option("--sheet", default="", metavar="NAME", help="The sheet of a workbook.")
@click.option("--encoding", default="", metavar="NAME", help="The encoding of text, if it is not detected.")
@click.option("-o", "--output", type=click.Path(dir_okay=False, path_type=Path), help="Write MODEL's tables as .xlsx.")
@options.models_option
@options.json_option
def command(source: str, output: Path | None, model_paths: tuple[str, ...], as_json: bool, **given: Any) -> None:
    """Turn a page's table into a declaration, or a model's tables into a workbook.

    FILE is a workbook, a CSV file or text. Without one, text pasted from a PDF is read from standard input.

    With -o, the tables of a model or a library are written as a workbook, to be ticked off against the page.
    """
    if output:
        if as_json or any(given.values()):
            raise click.UsageError("With -o, give only a model or a library. To save a declaration, use >> FILE.")
        _write_workbook(source, output, Catalog(model_paths))
        return
    if source.lower().endswith(SUFFIX) or os.path.isdir(source):
        raise click.UsageError("To write a model's tables as a workbook, add -o FILE.xlsx.")
    if source == "-" and sys.stdin.isatty():
        options.print_message("Paste the table, and end with Ctrl-D (on Windows, Ctrl-Z and Enter).")
    name = "standard input" if source == "-" else source
    data = sys.stdin.buffer.read() if source == "-" else read_file(Path(source))
    stated = TableOptions(
        names=tuple(each.strip() for each in given["names"].split(",") if each.strip()),
        keys=given["keys"] or 0,
        two_way=given["two_way"],
        title=given["title"],
        printed=given["printed"],
        decimal_mark={"point": ".", "comma": ","}.get(given["decimal"], ""),
        kilo=int(given["kilo"] or 0),
    )
    text, notes = table_declaration(
        read_rows(data, name, sheet=given["sheet"], encoding=given["encoding"]), name, stated
    )
    if as_json:
        options.print_json({"declaration": text, "warnings": notes, "warning_codes": [each.code for each in notes]})
        return
    for note in notes:
        options.print_message(f"Note: {note}")
    click.echo(text, nl=False)


def _write_workbook(reference: str, output: Path, catalog: Catalog) -> None:
    from relmodel.report.model.tables_workbook import tables_workbook

    output_format(output, ("xlsx",), "a workbook", "To save a declaration, use >> FILE in place of -o.")
    if reference in catalog.names() or is_library(Path(reference)):
        library = catalog.library(reference)
        models = [library.load(each.name) for each in library.listings if library.has(each.name, "") or not each.name]
    else:
        models = [catalog.find(reference)]
    options.write_output(output, tables_workbook(models))
