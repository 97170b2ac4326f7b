"""Warnings about rules, assumptions and columns that changed no rate."""

from collections.abc import Iterator
from contextlib import suppress

from relmodel.bom.input_value import PINS, Rank
from relmodel.language.domains import Numbers
from relmodel.language.units import UnitError
from relmodel.library.bom_data import bom_data
from relmodel.prediction.assembly_result import AssemblyResult
from relmodel.prediction.derating_use import places_derated, warn_of_unused_waivers
from relmodel.prediction.line_result import EVALUATED, UNRESOLVED, LineResult
from relmodel.problems import Problem
from relmodel.project.entries import read_amount
from relmodel.project.net_stresses import POWER
from relmodel.project.project import Project
from relmodel.project.resistor_power import RESISTANCE
from relmodel.project.tree import Rule
from relmodel.tabular.table import split_heading
from relmodel.wording import listed, suggestion

_NOT_READ = "its lines do not use it, or have it from a stronger source"
_NO_MODEL = "its lines are skipped or have a maker's rate, or a stronger rule gives the same"


def warn_of_unused_rules(project: Project, rules: list[Rule], tops: list[AssemblyResult]) -> Iterator[Problem]:
    """Warn of each input, fixed factor and limit of `assume` or of the matched `rules` that no line of `tops` used."""
    assumed = [each for assembly in project.top.walk() for each in assembly.conditions if each.rank == Rank.ASSUMED]
    if not (rules or assumed):
        return
    results = {result for top in tops for result in top.all_results()}
    used = {place for result in results for place in _places_used(result)}
    used.update(place for result in results for place in places_derated(result, project, assumed))
    yield from warn_of_unused_waivers(project, rules, results)
    known = sorted(
        {name for model in {result.model for result in results} if model for name in model.inputs}
        | {each.name for result in results for each in result.in_phases}
    )
    library = project.edition.library
    yield from _warn_of_unused_cells(rules, used)
    for value in (*assumed, *(each for rule in rules if not rule.table for each in rule.inputs if not each.guessed)):
        if (value.name, value.source) in used or value.name == PINS:
            continue
        if value.name in known or not value.guessed or project.edition.any_part_accepts(value.name):
            yield Problem("unused-input", f"{value.source}: {value.name} changes no rate: {_NOT_READ}.")
        elif not project.edition.has_input(value.name):
            hint = suggestion(value.name, known)
            yield Problem("unknown-input", f"{value.source}: no model has an input '{value.name}'.{hint}")
    for rule in rules:
        for fixed in rule.fixed_factors:
            if (fixed.factor, fixed.place) not in used:
                yield Problem("unused-factor", f"{fixed.place}: {fixed.factor} is fixed on no line: {_NO_MODEL}.")
        for name, most, place in rule.derating:
            if (name, place) not in used:
                yield Problem("unused-limit", f"{place}: the limit for {name} is tested on no line: {_NO_MODEL}.")
            with suppress(UnitError):
                if name in library.procedure.ratios and read_amount(most, "") > 1:
                    message = f"{place}: a limit of {most} for {name} is beyond the rating. For a percentage, add %."
                    yield Problem("limit-beyond-rating", message)


def _warn_of_unused_cells(rules: list[Rule], used: set[tuple[str, str]]) -> Iterator[Problem]:
    """Warn once for each column of a table that has inputs which no line used."""
    rows: dict[tuple[str, str], list[str]] = {}
    for rule in rules:
        for value in rule.inputs if rule.table else ():
            if (value.name, value.source) not in used and value.name != PINS:
                rows.setdefault((rule.table, value.name), []).append(rule.place.removeprefix(f"{rule.table}, "))
    for (table, name), places in rows.items():
        where = listed(dict.fromkeys(places), most=5)
        yield Problem("unused-input", f"{table}, {where}: {name} changes no rate: {_NOT_READ}.")


def _places_used(result: LineResult) -> Iterator[tuple[str, str]]:
    """Yield the name and place of all that a line used.

    An unresolved line is reported already, so it counts as using everything. So does a choice that the rate did not
    read, since it still describes its part.
    """
    unresolved, spec = result.status == UNRESOLVED, result.spec
    tested = {each.name for each in result.derating}
    yield from spec.left_out
    for value in (*result.supplied, *result.in_phases, *(spec.inputs if unresolved else ())):
        unread = value.name in result.unused and value.name not in tested
        if not (unread and result.model and isinstance(result.model.inputs[value.name].domain, Numbers)):
            yield value.stated.name, value.stated.source
            if value.basis and value.name == POWER:
                yield from ((each.name, each.source) for each in spec.inputs if each.name == RESISTANCE)
            if value.added:
                yield value.added.name, value.added.source
    if unresolved or (result.model and result.status == EVALUATED):
        yield from ((each.factor, each.place) for each in spec.fixed_factors if not result.maker)
        yield from ((each.name, each.place) for each in spec.derating)


def warn_of_unused_columns(top: AssemblyResult, project: Project) -> Iterator[Problem]:
    """Warn of columns that were meant as inputs, and that nothing read."""
    yield from _warn_of_unknown_columns(top, project)
    yield from _warn_of_unread_quantities(top, project)


def _warn_of_unread_quantities(top: AssemblyResult, project: Project) -> Iterator[Problem]:
    """Warn once of each column that gives a quantity, such as a voltage, to lines whose models lack it."""
    for bom in project.boms:
        is_parts_list = any(column.role == "model" for column in bom.columns)
        for column in bom.columns:
            name = column.input
            is_meant = is_parts_list or name != split_heading(column.heading)[0]
            if not is_meant or not project.edition.any_part_accepts(name):
                continue
            unread = [
                line.label
                for line in top.all_lines()
                if line.result.model and line.bom_line.file == bom.file
                if not any(name in (x.name, x.stated.name, x.added and x.added.name) for x in line.result.supplied)
                if name not in project.edition.inputs_of_any_method(line.result.spec.model)
                if any(each.name == name for each in line.bom_line.inputs)
                if name not in dict(places_derated(line.result, project))
            ]
            if unread:
                message = f"{bom.file}: {column.heading} changes no rate of {listed(unread, most=4)}."
                yield Problem("unused-input", message)


def _warn_of_unknown_columns(top: AssemblyResult, project: Project) -> Iterator[Problem]:
    """Warn of a column that the user mapped to a name which is no role and no line's input, and so may be misspelt."""
    mapped = [
        (bom.file, column)
        for bom in project.boms
        for column in bom.columns
        if not column.role and column.input not in ("", split_heading(column.heading)[0])
    ]
    models = {line.result.spec.model for line in top.all_lines() if line.result.model} if mapped else ()
    known = {PINS}.union(*map(project.edition.inputs_in_any_edition, models))
    for file, column in mapped:
        if column.input not in known and not project.edition.any_part_accepts(column.input):
            hint = suggestion(column.input, [*bom_data("columns.yaml")["roles"], *sorted(known)])
            message = f"{file}: {column.heading} was not used: '{column.input}' is no role, and no line's input.{hint}"
            yield Problem("unused-column", message)
