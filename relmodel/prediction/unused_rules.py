"""Warnings about what a project says that changed nothing, or that cannot be so."""

from collections.abc import Iterator
from contextlib import suppress

from relmodel.compile.input_validation import admit
from relmodel.language.domains import Numbers
from relmodel.language.units import UnitError
from relmodel.library.bom_data import shipped
from relmodel.prediction.line_result import EVALUATED, UNRESOLVED, Rating
from relmodel.prediction.results import AssemblyResult
from relmodel.project.entries import read_amount
from relmodel.project.input_values import PINS, TEMPERATURE, Rank
from relmodel.project.project import Project
from relmodel.project.tree import Rule
from relmodel.tabular.table import split_heading
from relmodel.wording import counted, listed, suggestion

_NOT_READ = "its lines do not use it, or have it from a stronger source"
_NO_MODEL = "its lines are skipped or have a maker's rate, or a stronger rule gives the same"


def idle_statements(project: Project, rules: list[Rule], results: list[AssemblyResult]) -> Iterator[str]:
    """`rules` are those that matched a line, and `results` hold every rating that was made."""
    assumed = [each for one in project.top.walk() for each in one.conditions if each.rank == Rank.ASSUMED]
    if not (rules or assumed):
        return
    ratings = {line.rating for result in results for line in result.all_lines()}
    used = {place for rating in ratings for place in _places_used(rating)}
    known = sorted({name for model in {rating.model for rating in ratings} if model for name in model.inputs})
    library = project.edition.library
    for setting in (*assumed, *(each for rule in rules for each in rule.settings if not each.guessed)):
        if (setting.name, setting.source) in used or setting.name == PINS:
            continue
        if setting.name in known or not setting.guessed:
            yield f"{setting.source}: {setting.name} changes no rate: {_NOT_READ}."
        elif not any(setting.name in library.checked(name).inputs for name in library.names() if library.has(name)):
            yield f"{setting.source}: no model has an input '{setting.name}'.{suggestion(setting.name, known)}"
    for rule in rules:
        for override in rule.overrides:
            if (override.factor, override.place) not in used:
                yield f"{override.place}: {override.factor} is fixed on no line: {_NO_MODEL}."
        for name, most, place in rule.derating:
            if (name, place) not in used:
                yield f"{place}: the limit for {name} is tested on no line: {_NO_MODEL}."
            with suppress(UnitError):
                if name in shipped("equipment.yaml")["ratios"] and read_amount(most, "") > 1:
                    yield f"{place}: a limit of {most} for {name} is beyond the rating. For a percentage, add %."


def _places_used(rating: Rating) -> Iterator[tuple[str, str]]:
    """An unresolved line is reported already, and a choice that was not read still describes its part."""
    unresolved, part = rating.status == UNRESOLVED, rating.part
    tested = {each.name for each in rating.derating}
    for setting in (*rating.settings, *(part.settings if unresolved else ())):
        unread = setting.name in rating.unused and setting.name not in tested
        if not (unread and rating.model and isinstance(rating.model.inputs[setting.name].domain, Numbers)):
            yield setting.name, setting.source
    if unresolved or (rating.model and rating.status == EVALUATED):
        yield from ((each.factor, each.place) for each in part.overrides)
        yield from ((each.name, each.place) for each in part.derating)


def idle_columns(top: AssemblyResult, project: Project) -> Iterator[str]:
    """A misspelt role would otherwise pass for an input that no model has."""
    chosen = [
        (bom.file, column)
        for bom in project.boms
        for column in bom.columns
        if not column.role and column.input not in ("", split_heading(column.heading)[0])
    ]
    models = {line.rating.part.model for line in top.all_lines() if line.rating.model} if chosen else ()
    known = {PINS}.union(*map(project.edition.inputs_in_any_edition, models))
    for file, column in chosen:
        if column.input not in known:
            hint = suggestion(column.input, [*shipped("columns.yaml")["roles"], *sorted(known)])
            yield f"{file}: {column.heading} was not used: '{column.input}' is no role, and no line's input.{hint}"


def colder_than_ambient(top: AssemblyResult, opening: str) -> list[str]:
    """A stated case temperature stays as it is when a phase or an option raises the ambient past it."""
    lines = top.with_status(EVALUATED)
    cold = set(filter(_is_colder, {line.rating for line in lines}))
    labels = [line.label for line in lines if line.rating in cold]
    if not labels:
        return []
    return [
        f"{opening} stated part temperature is below the ambient on {counted(len(labels), 'line')}, so the rate is too "
        f"low: {listed(labels, most=3)}."
    ]


def _is_colder(rating: Rating) -> bool:
    names = shipped("equipment.yaml")["own_temperatures"]
    own = [each for each in rating.settings if each.name in names and each.name not in rating.unused]
    ambient = next((each for each in rating.settings if each.name == TEMPERATURE), None) if own else None
    if not (ambient and rating.model):
        return False
    around, *inside = (admit(rating.model.inputs[each.name], each.value) for each in (ambient, *own))
    return bool(min(inside) < around)
