"""The options, exit statuses and output that several commands share."""

import json
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import click

from relmodel.errors import InvalidInput
from relmodel.output import write_file
from relmodel.wording import printable, shortened

# Exit statuses: the command ran and found a fault or a difference, or it could not run.
FOUND_SOMETHING = 1
COULD_NOT_RUN = 2

models_option = click.option(
    "--models",
    "model_paths",
    multiple=True,
    metavar="DIR",
    type=click.Path(exists=True, file_okay=False),
    help="A library of your own, or a folder of them. May be repeated.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
unit_option = click.option(
    "--unit",
    type=click.Choice(["fpmh", "fit"], case_sensitive=False),
    default="fpmh",
    help="Show rates per million hours (fpmh, the default) or per billion (fit). JSON is always in fpmh.",
)
extrapolate_option = click.option(
    "--extrapolate", is_flag=True, help="Compute a part beyond its stress or temperature limit, and mark the result."
)


def outputs_option(what: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """Build a repeatable `-o` option. `what` names the output in its help."""
    file = click.Path(dir_okay=False, readable=False, path_type=Path)
    text = f"Also write {what}. May be repeated."
    return click.option("-o", "--output", "outputs", multiple=True, metavar="FILE", type=file, help=text)


def write_output(path: Path, content: bytes) -> None:
    """Write a file that `-o` named, and say so. Its folder is created if need be, but not that folder's parent."""
    if path.parent.parent.is_dir() and not path.parent.exists():
        path.parent.mkdir(exist_ok=True)
    write_file(path, content)
    print_message(f"Wrote {path}")


def print_json(data: Any) -> None:
    click.echo(json.dumps(data, indent=2, allow_nan=False))


def print_message(text: str) -> None:
    """Print a note or warning on standard error."""
    click.echo(printable(text), err=True)


def read_settings(settings: Iterable[str]) -> dict[str, str]:
    """Parse arguments of the form name=value."""
    found: dict[str, str] = {}
    for setting in settings:
        name, equals, value = (part.strip() for part in setting.partition("="))
        if not (name and equals and value):
            raise InvalidInput(f"'{shortened(setting)}' is not of the form name=value, with no space around the '='.")
        if name in found:
            raise InvalidInput(f"{shortened(name)} is given twice.", (name,))
        found[name] = value
    return found
