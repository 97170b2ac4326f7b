"""The chance that equipment works when only k of some n assemblies are needed. All n run and fail independently."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT
from relmodel.prediction.assembly_result import AssemblyResult
from relmodel.prediction.mission import Mission
from relmodel.project.tree import RedundantGroup

Path = tuple[str, ...]


@dataclass(frozen=True)
class Redundancy:
    """The redundant groups, each with the path of the assembly that holds it, and their effect on the equipment.

    `mttf_hours` is at the operating rates with no repair, and None if the equipment would never fail.
    `availability` supposes that each assembly is repaired by itself while the others run.
    """

    groups: tuple[tuple[Path, RedundantGroup], ...]
    mttf_hours: float | None
    mission_reliability: float | None
    availability: float | None


def assess_redundancy(top: AssemblyResult, mission: Mission | None, repair_hours: float | None) -> Redundancy | None:
    groups = tuple((each.path, group) for each in top.walk() for group in each.assembly.groups)
    if not groups:
        return None
    rates = top.own_rates()
    reliability = availability = None
    if mission:
        phases = [(result.own_rates(), hours) for hours, result in mission.stretches]
        reliability = _chance_of_working(
            top, lambda path: math.exp(-math.fsum(own[path] * hours for own, hours in phases))
        )
    if repair_hours is not None:
        availability = _chance_of_working(top, lambda path: 1 / (1 + rates[path] * repair_hours))
    return Redundancy(groups, _mean_time_to_failure(top, rates), reliability, availability)


def _chance_of_working(result: AssemblyResult, own: Callable[[Path], float]) -> float:
    """Return the chance that one copy works. `own` gives that chance for an assembly without its children."""
    chances = {child.name: (_chance_of_working(child, own), child.quantity) for child in result.children}
    chance = own(result.path)
    for group in result.assembly.groups:
        chance *= at_least(group.needed, [chances.pop(name) for name in group.assemblies])
    return chance * math.prod(each**quantity for each, quantity in chances.values())


def at_least(needed: int, kinds: list[tuple[float, int]]) -> float:
    """Return the chance that `needed` or more work. `kinds` holds each kind's chance of working, and its count."""
    exactly = [1.0]
    for chance, count in kinds:
        binomial = [math.comb(count, up) * chance**up * (1 - chance) ** (count - up) for up in range(count + 1)]
        merged = [0.0] * (len(exactly) + count)
        for before, earlier in enumerate(exactly):
            for up, later in enumerate(binomial):
                merged[before + up] += earlier * later
        exactly = merged
    return min(1.0, math.fsum(exactly[needed:]))


def _mean_time_to_failure(top: AssemblyResult, rates: dict[Path, float]) -> float | None:
    """Integrate the reliability. Over the logarithm of time it is a smooth hump, which suits the trapezoid rule."""
    if top.rate < 1e-200 or _chance_of_working(top, lambda path: float(not rates[path])) > 0.5:
        return None

    def reliability(hours: float) -> float:
        return _chance_of_working(top, lambda path: math.exp(-rates[path] * hours))

    step, terms = 0.05, []
    hours = 1e-12 * HOURS_PER_RATE_UNIT / top.rate
    while hours < 1e300 and (chance := reliability(hours)) > 1e-18:
        terms.append(chance * hours * step)
        hours *= math.exp(step)
    return math.fsum(terms)
