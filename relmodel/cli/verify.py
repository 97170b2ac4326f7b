"""The `--verify` option of the `predict` command."""

from pathlib import Path
from typing import Any

import click

from relmodel.cli import options
from relmodel.comparison.predictions.verify import verify
from relmodel.report.diff.verification import verification_text


def run(result: Path, path: str | None, unit: str, as_json: bool, everything: bool, **settings: Any) -> None:
    """Verify a stored result and print the verdict. The exit status is 1 if it does not reproduce."""
    models, edition = settings.pop("model_paths"), settings.pop("edition")
    if given := [name for name, value in settings.items() if value]:
        option = given[0].replace("outputs", "output").replace("_", "-")
        raise click.UsageError(f"--verify repeats the prediction as it was recorded, so --{option} has no place.")
    found = verify(result, path, models, edition)
    if as_json:
        options.print_json(found.as_json())
    else:
        click.echo(verification_text(found, unit, everything=everything))
    if not found.reproduces:
        raise click.exceptions.Exit(options.FOUND_SOMETHING)
