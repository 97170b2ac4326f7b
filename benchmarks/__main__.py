"""`python -m benchmarks`: every figure of docs/performance.md, measured side by side in one run."""

import os
import platform
import re
import tempfile
from functools import cache
from pathlib import Path

import click
import numpy

from benchmarks import arrays, commands, edits, language_server, peer
from benchmarks.installed import Installation
from benchmarks.timing import markdown
from relmodel.output import write_file

PAGE = Path(__file__).parent.parent / "docs" / "performance.md"
GROUPS = ("commands", "growth", "peer", "edits", "lsp", "arrays")


@click.command()
@click.option("--only", multiple=True, type=click.Choice(GROUPS), help="Measure this group alone. May be repeated.")
@click.option("--write", is_flag=True, help="Put the figures in docs/performance.md.")
@click.option(
    "--peer", "peer_folder", metavar="DIR", type=click.Path(path_type=Path), help="Keep RAMSTK's environment here."
)
def main(only: tuple[str, ...], write: bool, peer_folder: Path | None) -> None:
    """Measure the commands that users wait for. Results are checked before they are timed."""
    with tempfile.TemporaryDirectory() as folder:
        installed = cache(lambda: Installation(Path(folder)))
        measures = {
            "commands": lambda: commands.measure(installed()),
            "growth": lambda: commands.measure_growth(installed()),
            "peer": lambda: peer.measure(installed(), peer_folder),
            "edits": edits.measure,
            "lsp": language_server.measure,
            "arrays": arrays.measure,
        }
        for group in only or GROUPS:
            click.echo(f"Measuring {group}", err=True)
            figures = {name: markdown(table) for name, table in measures[group]().items()}
            click.echo("".join(f"{text}\n\n" for text in figures.values()), nl=False)
            if write:
                page = with_figures(PAGE.read_text(encoding="utf-8"), figures | {"machine": _machine()})
                write_file(PAGE, page.encode())
    click.echo(_machine())


def _machine() -> str:
    details = Path("/proc/cpuinfo")
    found = re.search(r"model name\s*: (.*)", details.read_text()) if details.exists() else None
    return (
        f"Measured on {found[1] if found else platform.machine()}, {os.cpu_count()} cores, {platform.system()}, "
        f"with Python {platform.python_version()} and NumPy {numpy.__version__}."
    )


def with_figures(page: str, figures: dict[str, str]) -> str:
    """Return the page with each table put between its comments `<!-- NAME -->` and `<!-- end -->`."""
    for name, text in figures.items():
        before, opening, rest = page.partition(f"<!-- {name} -->\n")
        _, closing, after = rest.partition("<!-- end -->")
        if not closing:
            raise click.ClickException(f"{PAGE} has no place for the figures of {name}.")
        page = f"{before}{opening}\n{text}\n\n{closing}{after}"
    return page


if __name__ == "__main__":
    main()
