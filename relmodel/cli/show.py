"""`relmodel show`: print a model's inputs, equations and tables."""

import os
import sys

import click

from relmodel.check.inventory import description
from relmodel.cli import options
from relmodel.language.tree import CheckedModel
from relmodel.library.catalog import Catalog
from relmodel.report.model.text import model_text


@click.command("show")
@click.argument("model")
@click.argument("settings", nargs=-1, metavar="[NAME=VALUE]...")
@click.option("--latex", is_flag=True, help="Print its equations as LaTeX, with the inputs that are given fixed.")
@options.extrapolate_option
@options.models_option
@options.json_option
def command(
    model: str, settings: tuple[str, ...], latex: bool, extrapolate: bool, model_paths: tuple[str, ...], as_json: bool
) -> None:
    """Show a model's inputs, equations and tables."""
    checked = Catalog(model_paths).find(model)
    if latex:
        _print_latex(checked, options.read_settings(settings), extrapolate, as_json)
    elif settings or extrapolate:
        raise click.UsageError("NAME=VALUE and --extrapolate go with --latex. To rate a part, use relmodel eval.")
    elif as_json:
        options.print_json(description(checked))
    elif sys.stdout.isatty() and not os.environ.get("NO_COLOR"):
        from relmodel.report.model.lexer import for_terminal

        click.echo(model_text(checked, for_terminal))
    else:
        click.echo(model_text(checked))


def _print_latex(checked: CheckedModel, inputs: dict[str, str], extrapolate: bool, as_json: bool) -> None:
    from relmodel.compile.model import Model
    from relmodel.report.model.formula import formula_of

    formula = formula_of(Model.of(checked), inputs, extrapolate)
    if as_json:
        options.print_json({"model": checked.full_name, "latex": formula.latex, "free": formula.free})
    else:
        click.echo(formula.latex)
