"""`relmodel fit`. Each subcommand imports its method when it runs, since SciPy and statsmodels load slowly."""

import click

from relmodel.cli.fit import (
    assembly,
    calibrate,
    constants,
    derive,
    diode,
    diode_plan,
    environments,
    pool,
    rates,
    validate,
    weibull,
)


@click.group("fit")
def command() -> None:
    """Turn field data into rates, a life distribution, a test of a model, or a new revision.

    DATA is a table with a row for each record: its failures, its part hours, and a column for each condition.
    """


for module in (rates, pool, weibull, validate, derive, environments, assembly, constants, calibrate, diode_plan, diode):
    command.add_command(module.command)
