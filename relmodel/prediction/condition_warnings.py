"""Warnings about lines that did not take the conditions, or the edition, that the user gave for the whole."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from relmodel.bom.input_value import QUALITY, TEMPERATURE, InputValue, Rank, strongest
from relmodel.compile.input_validation import validate_input
from relmodel.prediction.assembly_result import AssemblyResult
from relmodel.prediction.line_result import EVALUATED, LineResult
from relmodel.problems import Problem
from relmodel.project.edition import Edition
from relmodel.wording import counted, listed


def warn_of_own_conditions(top: AssemblyResult, conditions: Iterable[InputValue], role: str) -> Iterator[Problem]:
    """Warn of lines that kept a condition of their own. `role` says whose the `conditions` are."""
    given: set[InputValue] = set()
    for result in top.results:
        given.update(result.supplied, result.in_phases)
    for name, condition in strongest(*conditions).items():
        if name != QUALITY and condition.rank == Rank.CONDITION:
            own = {
                each
                for each in given
                if each.name == name and each.stated is not condition.stated and each.value != condition.value
            }
            lines = top.all_lines() if own else ()
            labels = [x.label for x in lines for each in (*x.result.supplied, *x.result.in_phases) if each in own]
            if labels:
                yield Problem(
                    "own-condition-kept",
                    f"{name} = {condition.value} {role}, but {counted(len(labels), 'line')} kept a value set by an "
                    f"assembly, rule or column: {listed(labels, most=3)}.",
                )


def warn_of_other_editions(top: AssemblyResult, edition: Edition) -> Iterator[Problem]:
    """Warn of lines whose model is named with another edition of the same handbook."""
    labels_by_library: dict[str, list[str]] = defaultdict(list)
    for line in top.with_status(EVALUATED) if any("/" in each.spec.model for each in top.results) else ():
        if "/" in line.result.spec.model and line.result.model:
            labels_by_library[line.model.partition("/")[0]].append(line.label)
    for name, labels in labels_by_library.items():
        if name != edition.library.name and name in edition.related(edition.library):
            yield Problem(
                "own-edition-kept",
                f"{counted(len(labels), 'line')} kept the edition {name} that the model's name gives, not "
                f"{edition.library.name}: {listed(labels, most=3)}.",
            )


def warn_of_parts_below_ambient(top: AssemblyResult, edition: Edition, phase: str = "") -> Iterator[Problem]:
    """Warn of stated part temperatures that a phase or an option has raised the ambient past."""
    names = edition.library.procedure.own_temperatures
    models = {model for model in {each.model for each in top.results} if model and not names.isdisjoint(model.inputs)}
    rated = (each for each in top.results if each.model in models and each.status == EVALUATED)
    if labels := top.labels({result for result in rated if _is_below_ambient(result, names)}):
        opening = f"In the phase '{phase}', a" if phase else "A"
        yield Problem(
            "part-below-ambient",
            f"{opening} stated part temperature is below the ambient on {counted(len(labels), 'line')}, so the rate is "
            f"too low: {listed(labels, most=3)}.",
        )


def _is_below_ambient(result: LineResult, names: frozenset[str]) -> bool:
    own = [each for each in result.supplied if each.name in names and each.name not in result.unused]
    ambient = next((each for each in result.supplied if each.name == TEMPERATURE), None) if own else None
    if not (ambient and result.model):
        return False
    around, *inside = (validate_input(result.model.inputs[each.name], each.value) for each in (ambient, *own))
    return bool(min(inside) < around)
