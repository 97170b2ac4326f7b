"""Finds the conditions, and the inputs of phases, that reach no model."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from relmodel.bom.input_value import TEMPERATURE, InputValue, strongest
from relmodel.prediction.assembly_result import AssemblyResult
from relmodel.prediction.mission import PhaseResult
from relmodel.problems import Problem
from relmodel.project.edition import phase_inputs
from relmodel.project.project import OPTION, Project
from relmodel.wording import listed, shortened, suggestion, value_text

_CODE = "unused-condition"


def input_names(top: AssemblyResult, project: Project) -> set[str]:
    """Return the names of the inputs of the models and derating files that an assembly's lines were given to."""
    models = {result.model for result in top.all_results()}
    library, standard = project.edition.library, project.edition.standard
    names = {name for model in models if model for name in (*model.inputs, *phase_inputs(library, model.checked))}
    files = {standard.coverage(result.spec).file for result in top.all_results()} if standard else ()
    return names.union(*(file.inputs for file in files if file))


def unused_in_phase(result: PhaseResult, project: Project) -> frozenset[str]:
    """Return the names of a phase's conditions that no model takes, other than those that it has to state."""
    needs = () if result.phase.powered else project.edition.library.procedure.unpowered.needs
    names = {each.name for each in result.phase.conditions} - input_names(result.top, project)
    return frozenset(name for name in names if _key(name) not in needs)


def unused_at_top(
    top: AssemblyResult, phases: Sequence[PhaseResult], project: Project, whole: bool
) -> list[InputValue]:
    """Return the top level's conditions that no model takes. Under a `whole` mission, the phases may replace them."""
    stated = _stated(top.assembly.conditions)
    known = input_names(top, project) if stated else set()
    doubtful = [each for each in stated if each.name not in known or (whole and _is_replaced(each, phases))]
    if not doubtful:
        return []
    results = {line.result for each in phases for line in each.top.all_lines()}
    reached = {value.stated for result in results for value in (*result.supplied, *result.in_phases)}
    return [each for each in doubtful if each not in reached]


def warn_of_unused_conditions(
    top: AssemblyResult, unused: Iterable[InputValue], phases: Sequence[PhaseResult], project: Project
) -> Iterator[Problem]:
    """Warn of the `unused` conditions of the top level, then of those of the assemblies and the phases."""
    for each in unused:
        replaced = each.name in input_names(top, project)
        yield _warning(each, "Every phase states its own." if replaced else "")
    for assembly in top.walk():
        if assembly is not top and (stated := _stated(assembly.assembly.conditions)):
            known = input_names(assembly, project)
            yield from (_warning(each) for each in stated if each.name not in known)
        cycles = assembly.assembly.power_cycles
        if cycles and assembly.complete and not any(cycles in each.supplied for each in assembly.all_results()):
            yield _warning(cycles)
    by_name: dict[str, list[PhaseResult]] = defaultdict(list)
    for result in phases:
        for name in sorted(result.unused):
            by_name[name].append(result)
    by_phases: dict[tuple[int, ...], list[str]] = defaultdict(list)
    for name, results in by_name.items():
        by_phases[tuple(map(id, results))].append(name)
    yield from (_warning_of_phases(names, by_name[names[0]], project) for names in by_phases.values())


def _warning_of_phases(names: list[str], results: list[PhaseResult], project: Project) -> Problem:
    """Word one warning for all the inputs that these phases state in vain."""
    first, phases = results[0], listed((f"'{each.phase.name}'" for each in results), most=4)
    place = next(each.source for each in first.phase.conditions if each.name in names)
    known = sorted(input_names(first.top, project))
    may_be_misspelt = len(names) == 1 and names[0] in first.inputs and not project.edition.has_input(names[0])
    hint = suggestion(names[0], known) if may_be_misspelt else ""
    reach, effect = ("reach", "they have") if len(names) > 1 else ("reaches", "it has")
    where = f"in the {'phases' if len(results) > 1 else 'phase'} {phases}"
    return Problem(_CODE, f"{place}: {listed(map(_key, names))} {reach} no model {where}, so {effect} no effect.{hint}")


def _stated(conditions: Iterable[InputValue]) -> list[InputValue]:
    return [each for each in strongest(*conditions).values() if not each.guessed]


def _is_replaced(condition: InputValue, phases: Iterable[PhaseResult]) -> bool:
    return all(any(each.name == condition.name for each in result.phase.conditions) for result in phases)


def _key(name: str) -> str:
    """Return the key by which a project file states an input."""
    return "temperature" if name == TEMPERATURE else name


def _warning(condition: InputValue, cause: str = "") -> Problem:
    opening = "The" if condition.source == OPTION else f"{condition.source}: the"
    value = shortened(f"{value_text(condition.value)} {condition.unit}".strip())
    fact = f"{opening} {_key(condition.name)} ({value}) reaches no model, so it has no effect. {cause}"
    return Problem(_CODE, fact.strip())
