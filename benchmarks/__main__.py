"""`python -m benchmarks`: every figure of docs/performance.md, measured side by side in one run."""

import os
import platform
import re
from pathlib import Path

import click
import numpy

from benchmarks import arrays, calls, edits, language_server, processes, scale
from benchmarks.peer import ramstk
from benchmarks.timing import Table, markdown, one_core, ratio
from relmodel.output import write_file

PAGE = Path(__file__).parent.parent / "docs" / "performance.md"
GROUPS = ("calls", "arrays", "processes", "scale", "edits", "lsp")


@click.command()
@click.option("--only", multiple=True, type=click.Choice(GROUPS), help="Measure this group alone. May be repeated.")
@click.option("--write", is_flag=True, help="Put the figures in docs/performance.md.")
@click.option("--peer", metavar="DIR", type=click.Path(path_type=Path), help="Keep RAMSTK's environment here.")
def main(only: tuple[str, ...], write: bool, peer: Path | None) -> None:
    """Measure relmodel beside hand-written code and RAMSTK. Results are checked before they are timed."""
    for group in only or GROUPS:
        click.echo(f"Measuring {group}", err=True)
        figures = {name: markdown(table) for name, table in _measure(group, peer).items()} | {"machine": _machine()}
        click.echo("".join(f"{text}\n\n" for name, text in figures.items() if name != "machine"), nl=False)
        if write:
            write_file(PAGE, with_figures(PAGE.read_text(encoding="utf-8"), figures).encode())
    click.echo(_machine())


def _measure(group: str, peer: Path | None) -> dict[str, Table]:
    if group == "calls":
        with one_core(), ramstk(peer) as ask:
            return calls.measure(ask)
    groups = {"arrays": arrays.measure, "processes": processes.measure, "scale": _scale, "edits": edits.measure}
    return (groups | {"lsp": language_server.measure})[group]()


def _scale() -> dict[str, Table]:
    sizes = [f"{lines:,} lines" for lines in scale.SIZES]
    table: Table = [("Input", *sizes, f"Growth (at most {scale.MOST_GROWTH})", f"Peak MB (at most {scale.MOST_MB})")]
    found = scale.measure()
    for small, large in zip(found[::2], found[1::2], strict=True):
        growth = ratio(large.seconds / small.seconds, at_most=scale.MOST_GROWTH)
        memory = ratio(large.peak_mb, at_most=scale.MOST_MB)
        table.append((small.case, f"{small.seconds:.1f} s", f"{large.seconds:.1f} s", growth, memory))
    return {"scale": table}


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
