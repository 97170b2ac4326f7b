"""`relmodel fit`. Each subcommand imports its method when it runs, since SciPy and statsmodels load slowly."""

import click

from relmodel.cli.fit import calibrating, comparing, deriving, diode


@click.group("fit")
def command() -> None:
    """Turn field data into rates, a test of a model, or a new revision.

    DATA is a table with a row for each record: its failures, its part hours, and a column for each condition.
    """


for each in (
    comparing.rates_command,
    comparing.validate_command,
    deriving.derive_command,
    deriving.environments_command,
    deriving.assembly_command,
    calibrating.constants_command,
    calibrating.calibrate_command,
    diode.plan_command,
    diode.diode_command,
):
    command.add_command(each)
