"""`relmodel check`: check model files, and recompute their examples and printed tables."""

import click

from relmodel.cli import options
from relmodel.language.diagnostics import OWN_LABEL
from relmodel.library.catalog import Catalog
from relmodel.library.hints import shadowed_folder_notes
from relmodel.parts.checking import check_with_parts
from relmodel.wording import counted


@click.command("check")
@click.argument("targets", nargs=-1, metavar="[PATH-or-LIBRARY]...")
@options.models_option
@options.json_option
def command(targets: tuple[str, ...], model_paths: tuple[str, ...], as_json: bool) -> None:
    """Check model files, and recompute their examples and printed tables.

    With no argument, every library is checked.
    """
    catalog = Catalog(model_paths)
    found = check_with_parts(targets, catalog)
    for note in (note for target in targets for note in shadowed_folder_notes(catalog, target)):
        options.print_message(f"Note: {note}")
    if as_json:
        options.print_json(found.as_json())
    else:
        for diagnostic in found.diagnostics:
            click.echo(f"{diagnostic.render()}\n")
        errors = sum(diagnostic.severity == "error" for diagnostic in found.diagnostics)
        click.echo(
            f"{counted(len(found.files), 'file')}: {counted(found.examples, 'example')},"
            f" {counted(found.printed_cells, 'printed cell')}, {counted(found.errata, 'erratum', 'errata')}."
            f" {counted(errors, 'error')}, {counted(len(found.diagnostics) - errors, 'warning')}."
        )
    if any(diagnostic.code != OWN_LABEL for diagnostic in found.diagnostics):
        raise click.exceptions.Exit(options.FOUND_SOMETHING)
