"""`relmodel fit diode-plan`."""

from pathlib import Path

import click

from relmodel.cli import options
from relmodel.cli.fit import shared
from relmodel.fit.diode.experiments import diode_method
from relmodel.fit.diode.plan import build_plan
from relmodel.library.catalog import Catalog
from relmodel.output import write_file


@click.command("diode-plan")
@click.argument("ratings", nargs=-1, metavar="[STRESS=RATING]...")
@click.option("--supplier", "suppliers", multiple=True, metavar="NAME", help="The best first. May be repeated.")
@click.option("--seed", type=int, default=0, help="For another random order of the combined test.")
@shared.output_option("FILE", "Write the plan as .csv or .xlsx. It never overwrites a file.")
@options.json_option
def command(
    ratings: tuple[str, ...], suppliers: tuple[str, ...], seed: int, output: Path | None, as_json: bool
) -> None:
    """Write the NASA diode test matrices as a table to fill in.

    Two suppliers or more add the combined test, which needs the ratings vibration=G and gamma_radiation=R.
    """
    from relmodel.report.fit.diode_plan import plan_file_content, plan_instructions, plan_text

    plan = build_plan(Catalog().find(diode_method()["model"]), suppliers, options.read_settings(ratings), seed)
    if output:
        write_file(output, plan_file_content(plan, output), overwrite=False)
    shared.print_result(as_json, {"cells": plan}, plan_instructions(plan) if output else plan_text(plan), (), output)
