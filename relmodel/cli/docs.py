"""`relmodel docs`: write a library as a static site."""

from pathlib import Path

import click

from relmodel.cli import options
from relmodel.library.catalog import Catalog
from relmodel.report.site.contents import Site
from relmodel.report.site.folder import write_site
from relmodel.wording import counted, printable


@click.command("docs")
@click.argument("library")
@click.option(
    "-o", "--output", required=True, metavar="DIR", type=click.Path(path_type=Path), help="The folder to write into."
)
@options.models_option
@options.json_option
def command(library: str, output: Path, model_paths: tuple[str, ...], as_json: bool) -> None:
    """Write a library as pages to lay beside the handbook.

    LIBRARY is a name or a folder. The pages need no server and no network. Other files in DIR are left alone.
    """
    site = Site(Catalog(model_paths).library(library))
    files = site.files()
    write_site(output, files)
    index, pages = output / "index.html", sum(name.endswith(".html") for name in files)
    failures = site.tally.failures
    if as_json:
        options.print_json({"library": site.library.name, "index": str(index), "pages": pages, "failures": failures})
    else:
        click.echo(printable(f"Wrote {counted(pages, 'page')}. Open {index}"))
    if failures:
        options.print_message(f"The pages mark {counted(failures, 'failure')} of checks. See: relmodel check {library}")
        raise click.exceptions.Exit(options.FOUND_SOMETHING)
