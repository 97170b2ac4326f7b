"""Finds what derating reads of a project, so that none of it is reported as unused, and the waivers that are unused."""

from collections.abc import Iterable, Iterator

from relmodel.bom.input_value import TEMPERATURE_RISE, InputValue
from relmodel.prediction.line_result import SKIPPED, LineResult
from relmodel.problems import Problem
from relmodel.project.project import Project
from relmodel.project.quantities import part_quantities
from relmodel.project.tree import EVERY_LIMIT, Rule
from relmodel.wording import listed, suggestion


def places_derated(result: LineResult, project: Project, conditions: Iterable[InputValue] = ()) -> set[tuple[str, str]]:
    """Return the name and place of each value that a line's limits take, and of the rules' limits on those values."""
    standard, spec = project.edition.standard, result.spec
    if result.status == SKIPPED or not (standard or spec.derating):
        return set()
    values = standard.values(spec, conditions).values() if standard else ()
    found = {(each.name, each.source) for each in values if not _is_overruled_rise(each, result)}
    for limit in spec.derating:
        if limit.name in part_quantities() and (stated := [each for each in spec.inputs if each.name == limit.name]):
            found |= {(limit.name, limit.place), *((each.name, each.source) for each in stated)}
    return found


def _is_overruled_rise(value: InputValue, result: LineResult) -> bool:
    """Return whether a value is a rise that the rate's model passed over, as it does for a stated junction.

    The user must hear of that, even if a limit could read the rise.
    """
    return value.name == TEMPERATURE_RISE and value.name in result.unused


def warn_of_unused_waivers(project: Project, rules: list[Rule], results: Iterable[LineResult]) -> Iterator[Problem]:
    """Warn of each waiver whose lines have no limit of its name."""
    names: dict[tuple[str, str], set[str]] = {(x.name, x.place): set() for rule in rules for x in rule.waivers}
    standard = project.edition.standard
    for spec in (each.spec for each in results if each.spec.waivers) if names else ():
        limits = [*(each.name for each in spec.derating), *(standard.limit_names(spec) if standard else ())]
        for waiver in spec.waivers:
            names.setdefault((waiver.name, waiver.place), set()).update(limits)
    for (name, place), known in names.items():
        if not known:
            yield Problem("unused-waiver", f"{place}: nothing is waived, since its lines have no derating limit.")
        elif name not in (*known, EVERY_LIMIT):
            hint = suggestion(name, sorted(known)) or f" Their limits are on {listed(sorted(known), most=12)}."
            yield Problem("unused-waiver", f"{place}: its lines have no limit '{name}' to waive.{hint}")
