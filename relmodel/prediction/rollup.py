"""Rates every line of a plan under the conditions that reach it."""

import math
from collections.abc import Callable

from relmodel.errors import RelmodelError
from relmodel.language.domains import Choices
from relmodel.prediction.evaluate_line import Rater
from relmodel.prediction.line_result import EVALUATED
from relmodel.prediction.plan import Plan
from relmodel.prediction.results import AssemblyResult, Line
from relmodel.project.input_values import ENVIRONMENT, TEMPERATURE, Rank, Setting, strongest

_MOST_COPIES = 10**15


def roll_up(plan: Plan, rater: Rater, phase: tuple[Setting, ...], step: Callable[[], None]) -> AssemblyResult:
    """`phase` holds conditions that replace the top assembly's own."""

    def rated(plan: Plan, path: tuple[str, ...], copies: int, conditions: dict[str, Setting]) -> AssemblyResult:
        if copies > _MOST_COPIES:
            raise RelmodelError(f"There are more than {_MOST_COPIES:,} copies of the assembly '{path[-1]}'.")
        settings = tuple(conditions.values())
        lines = []
        for line, part in plan.lines:
            lines.append(Line(line, path, copies, rater.rate(part, settings)))
            step()
        children = tuple(
            rated(child, (*path, child.assembly.name), copies * child.assembly.quantity, _inherited(child, conditions))
            for child in plan.children
        )
        values = {name: setting.value for name, setting in conditions.items()}
        environment, temperature = values.get(ENVIRONMENT), values.get(TEMPERATURE)
        return AssemblyResult(plan.assembly, path, copies, environment, temperature, tuple(lines), children)

    result = rated(plan, (), 1, strongest(*plan.assembly.conditions, *phase))
    _check_environment(result)
    if not math.isfinite(sum(line.rate for line in result.all_lines())):
        raise RelmodelError("The total rate is too large to be computed.")
    return result


def _inherited(plan: Plan, outer: dict[str, Setting]) -> dict[str, Setting]:
    assembly = plan.assembly
    conditions = strongest(*outer.values(), *assembly.conditions)
    ambient = conditions.get(TEMPERATURE)
    if assembly.temperature_rise and not (ambient and ambient.rank == Rank.PHASE):
        if ambient is None or isinstance(ambient.value, str | list):
            raise RelmodelError(f"The assembly '{assembly.name}' has a temperature_rise, so give a temperature too.")
        source = f"{ambient.source}, with the rise of {assembly.name}"
        conditions[TEMPERATURE] = Setting(TEMPERATURE, ambient.value + assembly.temperature_rise, ambient.rank, source)
    return conditions


def _check_environment(result: AssemblyResult) -> None:
    """With no usable environment there is no prediction at all, which one message says better than one a line."""
    tried = [
        line.rating for line in result.all_lines() if line.rating.model and ENVIRONMENT in line.rating.model.inputs
    ]
    refused = [rating for rating in tried if ENVIRONMENT in rating.refused_inputs]
    if not refused or any(rating.status == EVALUATED for rating in tried):
        return
    assert refused[0].model
    domain = refused[0].model.inputs[ENVIRONMENT].domain
    stated = [setting for rating in refused for setting in rating.settings if setting.name == ENVIRONMENT]
    if not stated:
        raise RelmodelError(f"No environment is given. Use --environment, or `environment` in a project: {domain}.")
    for setting in stated:
        if setting.rank != Rank.COLUMN and isinstance(domain, Choices) and not domain.find(str(setting.value)):
            raise RelmodelError(f"The environment '{setting.value}', from {setting.source}, must be {domain}.")
