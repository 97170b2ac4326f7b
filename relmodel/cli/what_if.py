"""What `sweep` and `solve` share: each takes either a model with its inputs, or a BOM or project with its options."""

from pathlib import Path
from typing import Any

import click

from relmodel.analysis.part import PartSubject
from relmodel.analysis.project import VARIABLES, ProjectSubject
from relmodel.cli.progress_bar import progress_bar
from relmodel.cli.project_options import open_project
from relmodel.compile.free_inputs import with_factors_as_inputs
from relmodel.compile.loading import load
from relmodel.wording import listed, printable, shortened


def names_a_project(target: str) -> bool:
    """Whether `target` is a BOM or project file. A model is a name without a dot, or a .rel file."""
    return Path(target).suffix.lower() not in ("", ".rel")


def open_part(
    model: str, fixed: dict[str, str], varied: list[str], extrapolate: bool, settings: dict[str, Any]
) -> PartSubject:
    """Load a model as the subject of a sweep or search, and refuse the options that only a project takes."""
    if used := [f"--{name.replace('_', '-')}" for name, value in settings.items() if value and name != "model_paths"]:
        raise click.UsageError(f"Only a BOM or project takes {listed(used)}. Give a part's inputs as NAME=VALUE.")
    return PartSubject(
        with_factors_as_inputs(load(model, models=settings["model_paths"]), [*fixed, *varied]), fixed, extrapolate
    )


def pop_conditions(given: dict[str, str], settings: dict[str, Any]) -> dict[str, str]:
    """Remove a project's temperature and environment from `settings`, and return them.

    Either may instead be in `given`, as NAME=VALUE.
    """
    for name in given:
        if name not in VARIABLES:
            message = f"A BOM or project takes {listed(VARIABLES)} as NAME=VALUE, but not '{shortened(name)}'."
            raise click.UsageError(printable(message))
        if settings[name]:
            raise click.UsageError(f"The {name} is given twice.")
    return {name: value for name in VARIABLES if (value := settings.pop(name) or given.get(name))}


def open_equipment(path: str, fixed: dict[str, Any], extrapolate: bool, settings: dict[str, Any]) -> ProjectSubject:
    """Load a BOM or project as the subject of a sweep or search."""
    project = open_project(path, extrapolate=extrapolate or None, **(settings | fixed))
    with progress_bar("Reading the lines") as progress:
        return ProjectSubject(project, progress)
