"""The options and the output that the subcommands of `fit` share."""

import math
from collections.abc import Callable, Iterable
from functools import wraps
from pathlib import Path
from typing import Any

import click

from relmodel.cli import options
from relmodel.fit.method_constants import method_constants
from relmodel.fit.records.reading import DataFile
from relmodel.fit.writing.model_text import to_identifier
from relmodel.fit.writing.saving import require_new_path
from relmodel.library.index import SUFFIX
from relmodel.output import output_format
from relmodel.wording import printable


def _refuse_nan(_context: click.Context, _parameter: click.Parameter, value: float | None) -> float | None:
    if value is not None and math.isnan(value):
        raise click.BadParameter("it must be a number.")
    return value


def confidence_option_from(default: float) -> Callable[..., Any]:
    return click.option(
        "--confidence",
        type=click.FloatRange(50, 99.99),
        default=default,
        callback=_refuse_nan,
        show_default=True,
        metavar="PERCENT",
        help="Of the limits and tests.",
    )


confidence_option = confidence_option_from(method_constants()["confidence"])
one_sided_option = click.option(
    "--one-sided", is_flag=True, help="Give each limit the whole confidence, as for a claim of a least MTBF."
)
assumed_option = click.option(
    "--assume-failures",
    "assumed",
    type=click.FloatRange(0.01, 10),
    callback=_refuse_nan,
    metavar="N",
    help="What a record with none counts as, if it has enough hours. By default, its upper"
    f" {method_constants()['zero_failure_confidence']}% limit.",
)
by_option = click.option("--by", multiple=True, metavar="COLUMN", help="Group the records by this. May be repeated.")
settings_argument = click.argument("settings", nargs=-1, metavar="[NAME=VALUE]...")
overwrite_option = click.option("--overwrite", is_flag=True, help="Replace the file of -o if it exists.")


def output_option(metavar: str, text: str) -> Callable[..., Any]:
    return click.option("-o", "--output", type=click.Path(path_type=Path), metavar=metavar, help=text)


factors_output_option = output_option("FILE.rel", "Write the factors as a shared file for models to use.")


def data_argument(command: Callable[..., None]) -> Callable[..., None]:
    """Add DATA and the options on how to read it. They reach the command as one DataFile, `source`."""

    @wraps(command)
    def with_data_file(
        data: Path, where: tuple[str, ...], column: tuple[str, ...], sheet: str, encoding: str, **rest: Any
    ) -> None:
        pairs = [setting.rpartition("=") for setting in column]
        if not all(heading and name for heading, _, name in pairs):
            raise click.BadParameter("write it as HEADING=NAME.", param_hint="--column")
        renamed = {heading.strip(): name.strip() for heading, _, name in pairs}
        command(source=DataFile(data, sheet, encoding, renamed, where), **rest)

    decorators = (
        click.option("--encoding", default="", metavar="NAME", help="The text encoding, where it is guessed wrongly."),
        click.option("--sheet", default="", metavar="NAME", help="The sheet of a workbook that holds the records."),
        click.option(
            "--column",
            multiple=True,
            metavar="HEADING=NAME",
            help="What a column is: failures, hours, record, exclude, a condition, or ignore. May be repeated.",
        ),
        click.option(
            "--where",
            multiple=True,
            metavar="COLUMN=VALUE",
            help="Use only these records. Also COLUMN!=VALUE, and VALUE,VALUE. May be repeated.",
        ),
        click.argument("data", type=click.Path(path_type=Path)),
    )
    decorated: Callable[..., None] = with_data_file
    for decorator in decorators:
        decorated = decorator(decorated)
    return decorated


def check_output_file(path: Path | None, overwrite: bool) -> None:
    """Refuse an output file that exists, unless it may be overwritten."""
    if path and not overwrite:
        require_new_path(path, "Choose another name with -o, or give --overwrite.")


def output_model_name(path: Path | None, overwrite: bool) -> str:
    """Check the path of a model file to be written, and return the model's name, or "" if there is no path."""
    if path:
        output_format(path, [SUFFIX.removeprefix(".")], "a model file")
    check_output_file(path, overwrite)
    return to_identifier(path.stem) if path else ""


def print_result(
    as_json: bool, data: dict[str, Any], text: str, warnings: Iterable[str], written: Path | None = None
) -> None:
    """Print a result as JSON or text, then its warnings and the path that was written."""
    if as_json:
        options.print_json(data | ({"written": str(written)} if written else {}))
    else:
        click.echo(printable(text))
    for warning in warnings:
        options.print_message(f"Warning: {warning}")
    if written:
        options.print_message(f"Wrote {written}.")
