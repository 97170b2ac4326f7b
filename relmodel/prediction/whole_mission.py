"""Rates each line over the whole mission, for a library whose models take all the phases at once."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from relmodel.bom.input_value import GIVEN, GUESSED, InputValue
from relmodel.compile.shared_entries import SharedEntries
from relmodel.errors import RelmodelError
from relmodel.prediction.assembly_result import AssemblyResult, PredictedLine
from relmodel.prediction.conditions import mean_ambient
from relmodel.prediction.evaluate_lines import evaluate_call
from relmodel.prediction.line_result import EVALUATED, SKIPPED, UNRESOLVED, LineResult, Term
from relmodel.prediction.mission import PhaseResult
from relmodel.prediction.model_inputs import mission_source
from relmodel.problems import Problem
from relmodel.project.project import Project


def require_mission(project: Project) -> None:
    """Raise an error that shows what to write, if a project lacks the mission that its library needs."""
    library = project.edition.library
    if project.mission or any(each.name == library.procedure.mission_input for each in _stated_values(project)):
        return
    fact = f"{library.name} rates each part over a whole mission, and {project.name} has none."
    new_file = f"a project file, which `relmodel init BOM --edition {library.name}` writes"
    where = project.file or new_file
    example = library.procedure.example("mission").rstrip()
    advice = f"Add `mission` to {where}" + (f". For example, with your own numbers:\n\n{example}" if example else ".")
    raise RelmodelError(Problem("no-mission", fact, advice))


def _stated_values(project: Project) -> Iterator[InputValue]:
    for assembly in project.top.walk():
        yield from assembly.conditions
        yield from (value for line in assembly.lines for value in line.inputs)
        for rule in (*assembly.rules, *(each.rule for each in assembly.written)):
            yield from rule.inputs


def over_whole_mission(phases: Sequence[PhaseResult], project: Project) -> AssemblyResult:
    """Join the results of the phases into one, whose rates are per hour of the whole mission."""
    mission, name = [each.phase for each in phases], project.edition.library.procedure.mission_input
    hours = math.fsum(phase.hours for phase in mission)

    @cache
    def result_of(*results: LineResult) -> LineResult:
        if all(each.status == SKIPPED for each in results):
            return results[0]
        if differ_only_in_phase(results):
            return at_once(results)
        for phase, result in zip(mission, results, strict=True):
            if result.status == UNRESOLVED and result.reason:
                if result.in_phases or all(each.reason == result.reason for each in results):
                    return result
                fact = f"In the phase '{phase.name}': {result.reason.fact}"
                return replace(result, reason=Problem(result.reason.code, fact, result.reason.advice))
        return mean_of(results)

    @cache
    def all_phases(taken: tuple[InputValue, ...], *lists: InputValue) -> InputValue:
        entries = SharedEntries([entry for each in lists for entry in each.value])
        origin = GUESSED if any(each.guessed for each in taken) else GIVEN
        return replace(lists[0], value=entries, origin=origin, source=mission_source(taken))

    def at_once(results: Sequence[LineResult]) -> LineResult:
        first, taken = results[0], sum((result.in_phases for result in results), ())
        listed = all_phases(taken, *[each for result in results for each in result.supplied if each.name == name])
        supplied = tuple([listed if each.name == name else each for each in first.supplied])
        call = LineResult(
            first.spec,
            UNRESOLVED,
            model=first.model,
            supplied=supplied,
            fixed_factors=first.fixed_factors,
            in_phases=taken,
            notes=first.notes,
        )
        return evaluate_call(call, project.extrapolate, mission, derate=True)

    def mean_of(results: Sequence[LineResult]) -> LineResult:
        shares = tuple(Term(phase.hours / hours, result) for phase, result in zip(mission, results, strict=True))
        if len({result.rate for result in results}) == 1 and not any(each.warnings for each in results[1:]):
            return results[0]
        # The workings that are shown are those of the powered phase that adds most.
        rated = (i for i, result in enumerate(results) if result.status == EVALUATED)
        shown = max(rated, key=lambda i: (mission[i].powered, shares[i][0] * (results[i].rate or 0)))
        warnings = [each for result in results for each in result.warnings]
        if results[shown].model:
            fact = "Its rate is the mean of its rates in the phases, by their hours."
            warnings.append(Problem("mean-of-phases", f"{fact} Its factors are those of '{mission[shown].name}'."))
        return replace(
            results[shown],
            status=EVALUATED,
            rate=math.fsum(share * (result.rate or 0) for share, result in shares),
            warnings=tuple(dict.fromkeys(warnings)),
            overstressed=any(result.overstressed for result in results),
            derating=tuple(dict.fromkeys(each for result in results for each in result.derating)),
            shares=shares,
            duty=None,
        )

    def differ_only_in_phase(results: Sequence[LineResult]) -> bool:
        def others(result: LineResult) -> tuple[object, ...]:
            values = {each.name: each.value for each in result.supplied if each.name != name}
            return result.model, result.maker, result.fixed_factors, values

        first = others(results[0])
        return all(result.in_phases and not result.shares and others(result) == first for result in results)

    def joined(*tops: AssemblyResult) -> AssemblyResult:
        rows = zip(*(top.lines for top in tops), strict=True)
        environments = {top.environment for top in tops}
        return replace(
            tops[0],
            environment=environments.pop() if len(environments) == 1 else None,
            temperature=mean_ambient(mission, (top.temperature for top in tops)),
            lines=tuple(
                PredictedLine(
                    row[0].bom_line, row[0].assembly, row[0].copies, result_of(*[line.result for line in row])
                )
                for row in rows
            ),
            children=tuple(map(joined, *(top.children for top in tops))),
        )

    whole = joined(*(each.top for each in phases))
    _check_phases(whole, project)
    return whole


def _check_phases(whole: AssemblyResult, project: Project) -> None:
    """Raise one error if no model can rate its part for what a phase states or lacks, in place of a reason on each."""
    procedure = project.edition.library.procedure
    tried = [line.result for line in whole.all_lines() if line.result.in_phases]
    reasons = [each.reason for each in tried if each.reason and procedure.mission_input in each.refused_inputs]
    if len(reasons) < 2 or any(each.status == EVALUATED for each in tried):
        return
    if all(each.code == "missing-input" for each in reasons):
        example = procedure.example("mission").rstrip()
        advice = reasons[0].advice + (f" A mission has this form:\n\n{example}" if example else "")
        raise RelmodelError(Problem(reasons[0].code, reasons[0].fact, advice))
    if len(set(reasons)) == 1:
        raise RelmodelError(reasons[0])
