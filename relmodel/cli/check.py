"""`relmodel check`: check model files, and recompute their examples and printed tables."""

import click

from relmodel.check.fixing import check_and_fix
from relmodel.check.runner import CheckSummary
from relmodel.cli import options
from relmodel.cli.progress_bar import progress_bar
from relmodel.library.catalog import Catalog
from relmodel.library.hints import shadowed_folder_notes
from relmodel.parts.checking import check_with_parts
from relmodel.report.check_text import check_text


@click.command("check")
@click.argument("targets", nargs=-1, metavar="[PATH-or-LIBRARY]...")
@click.option("--fix", is_flag=True, help="Mend each slip whose cure is certain, and report what is left.")
@click.option("--strict", is_flag=True, help="Exit with 1 for any warning, also for a likely slip.")
@click.option("--github", is_flag=True, help="Print annotations, which GitHub Actions shows on the lines.")
@options.models_option
@options.json_option
def command(
    targets: tuple[str, ...], fix: bool, strict: bool, github: bool, model_paths: tuple[str, ...], as_json: bool
) -> None:
    """Check model files, and recompute their examples and printed tables.

    With no argument, every library is checked.
    """
    if github and as_json:
        raise click.UsageError("Give --github or --json, not both.")
    catalog = Catalog(model_paths)

    def check(libraries: Catalog) -> CheckSummary:
        with progress_bar("Checking") as progress:
            return check_with_parts(targets, libraries, progress)

    found = check_and_fix(lambda: check(Catalog(model_paths))) if fix else check(catalog)
    for note in (note for target in targets for note in shadowed_folder_notes(catalog, target)):
        options.print_message(f"Note: {note}")
    if as_json:
        options.print_json(found.as_json())
    else:
        click.echo(check_text(found, for_github=github))
    if any(strict or not diagnostic.is_advisory for diagnostic in found.diagnostics):
        raise click.exceptions.Exit(options.FOUND_SOMETHING)
