"""`relmodel fit assembly`."""

from pathlib import Path
from typing import Any

import click

from relmodel.cli import options
from relmodel.cli.fit import shared
from relmodel.cli.project_options import open_project, project_options
from relmodel.fit.writing.saving import write_model


@click.command("assembly")
@click.argument("samples", nargs=-1, required=True, metavar="BOM-or-PROJECT...")
@project_options
@shared.factors_output_option
@shared.overwrite_option
@options.json_option
def command(samples: tuple[str, ...], output: Path | None, overwrite: bool, as_json: bool, **settings: Any) -> None:
    """Derive an assembly's environment factors from its parts.

    With several samples of the same kind of assembly, their factors are averaged.
    """
    from relmodel.fit.environments.assembly import assembly_factors, assembly_file_text
    from relmodel.report.fit.environments_text import assembly_text

    name = shared.output_model_name(output, overwrite)
    result = assembly_factors({sample: open_project(sample, **settings) for sample in samples})
    if output:
        write_model(output, assembly_file_text(result, name, samples), overwrite)
    shared.print_result(as_json, result.as_json(), assembly_text(result), result.warnings, output)


# The command predicts in every environment, so it takes no --environment.
command.params = [each for each in command.params if each.name != "environment"]
