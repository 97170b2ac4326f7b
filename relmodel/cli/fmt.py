"""`relmodel fmt`: format model files."""

from pathlib import Path

import click

from relmodel.cli import options
from relmodel.library.formatting import format_files
from relmodel.wording import counted, printable


@click.command("fmt")
@click.argument("paths", nargs=-1, required=True, metavar="PATH...", type=click.Path(path_type=Path))
@click.option("--check", is_flag=True, help="Change nothing, and exit with 1 if a file is not formatted.")
@click.option("--diff", is_flag=True, help="As --check, and show what would change.")
@options.json_option
def command(paths: tuple[Path, ...], check: bool, diff: bool, as_json: bool) -> None:
    """Give model files the one layout.

    Each PATH is a .rel file or a folder of them. Comments, spellings and meaning are kept. A file with a syntax error
    is left as it is.
    """
    write = not (check or diff)
    found = format_files(paths, write=write)
    if as_json:
        options.print_json(found.as_json())
    else:
        for diagnostic in found.diagnostics:
            options.print_message(f"{diagnostic.render()}\n")
        for change in found.changes:
            line = f"{'Formatted' if write else 'Would format'} {change.path}"
            click.echo(printable((diff and change.diff()) or line))
        counts = [f"{len(found.changes)} {'changed' if write else 'to change'}"]
        counts += [f"{found.failures} left alone for errors"] if found.failures else []
        click.echo(f"{counted(found.files, 'file')}: {', '.join(counts)}.")
    if found.diagnostics:
        raise click.exceptions.Exit(options.COULD_NOT_RUN)
    if found.changes and not write:
        raise click.exceptions.Exit(options.FOUND_SOMETHING)
