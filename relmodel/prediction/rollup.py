"""Evaluates every assembly of a project under the conditions that reach it."""

import math
from collections.abc import Callable

from relmodel.bom.input_value import ENVIRONMENT, TEMPERATURE, Rank, strongest
from relmodel.errors import RelmodelError
from relmodel.language.domains import Choices
from relmodel.prediction.assembly_result import AssemblyResult, PredictedLine
from relmodel.prediction.conditions import OPERATING, Conditions
from relmodel.prediction.evaluate_lines import LineEvaluator
from relmodel.prediction.line_result import EVALUATED
from relmodel.prediction.nonoperating_time import PowerState, states_within
from relmodel.problems import Problem
from relmodel.project import limits
from relmodel.project.resolve import ResolvedAssembly

NO_ENVIRONMENT = "no-environment"
# A long assembly is evaluated in pieces, so that its progress can be shown.
_LINES_AT_ONCE = 500


def roll_up(
    top: ResolvedAssembly, evaluator: LineEvaluator, phase: Conditions, count_lines: Callable[[int], None]
) -> AssemblyResult:
    """Evaluate an assembly and all below it. The conditions in `phase` replace the top assembly's own."""

    procedure = evaluator.edition.library.procedure

    def evaluate(
        resolved: ResolvedAssembly, path: tuple[str, ...], copies: int, states: list[PowerState]
    ) -> AssemblyResult:
        if len(states) > 1 and procedure.mission_input and not evaluator.phase:
            raise RelmodelError(f"Under this edition, the duty_cycle of '{path[-1]}' needs the project's `mission`.")
        if copies > limits.COPIES:
            raise RelmodelError(f"There are more than {limits.COPIES:,} copies of the assembly '{path[-1]}'.")
        lines: list[PredictedLine] = []
        for start in range(0, len(resolved.lines), _LINES_AT_ONCE):
            piece = resolved.lines[start : start + _LINES_AT_ONCE]
            if evaluator.phase:
                piece = [(line, spec.during(evaluator.phase)) for line, spec in piece]
            results = evaluator.evaluate_over_states([spec for _, spec in piece], states)
            lines += [PredictedLine(line, path, copies, results[spec]) for line, spec in piece]
            count_lines(len(piece))
        children = tuple(
            evaluate(
                child,
                (*path, child.assembly.name),
                copies * child.assembly.quantity,
                states_within(child.assembly, states, procedure.follows_ambient),
            )
            for child in resolved.children
        )
        values = {name: each.value for name, each in states[0].conditions.items()}
        environment, temperature = values.get(ENVIRONMENT), values.get(TEMPERATURE)
        share, within = states[0].share, tuple(states[0].conditions.values())
        return AssemblyResult(
            resolved.assembly, path, copies, environment, temperature, tuple(lines), children, share, within
        )

    result = evaluate(top, (), 1, [PowerState(1.0, strongest(OPERATING, *top.assembly.conditions, *phase))])
    _check_environment(result)
    if not math.isfinite(sum([line.rate for line in result.all_lines()])):
        raise RelmodelError("The total rate is too large to be computed.")
    return result


def _check_environment(top: AssemblyResult) -> None:
    """Raise one error if no line has a usable environment, which says it better than a reason on every line."""
    refused = []
    for result in top.results:
        if result.model and ENVIRONMENT in result.model.inputs:
            if result.status == EVALUATED:
                return
            if ENVIRONMENT in result.refused_inputs:
                refused.append(result)
    if not refused:
        return
    assert refused[0].model
    domain = refused[0].model.inputs[ENVIRONMENT].domain
    stated = [each for result in refused for each in result.supplied if each.name == ENVIRONMENT]
    if not stated:
        advice = f"Use --environment, or `environment` in a project: {domain}."
        raise RelmodelError(Problem(NO_ENVIRONMENT, "No environment is given.", advice))
    for each in stated:
        if each.rank != Rank.COLUMN and isinstance(domain, Choices) and not domain.find(str(each.value)):
            raise RelmodelError(f"The environment '{each.value}', from {each.source}, must be {domain}.")
