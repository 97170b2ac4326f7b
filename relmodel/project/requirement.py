"""Reads what a project must meet, how that is shared among its assemblies, and what identifies its report."""

import math
from dataclasses import dataclass

from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT
from relmodel.project.entries import ProjectEntry
from relmodel.project.tree import AllocationWeights, Assembly
from relmodel.wording import listed

MTBF, RATE, FIT, RELIABILITY = "mtbf", "rate", "fit", "reliability"
EQUAL, ARINC, AGREE, FEASIBILITY = "equal", "arinc", "agree", "feasibility"
_UNITS = {MTBF: "h", RATE: "fpmh", FIT: "fit", RELIABILITY: ""}
_FIT_PER_RATE_UNIT = 1000
_WEIGHTS = "allocation_weights"
_RATINGS = ("intricacy", "state_of_the_art", "operating_time", "environment")


@dataclass(frozen=True)
class Requirement:
    """The `value` that a `measure` must reach. A reliability is over `hours`, or with none, over the mission."""

    measure: str
    value: float
    hours: float | None = None
    allocation: str = ""

    def rate_over(self, hours: float) -> float:
        """Return the constant rate that just meets it. Only a reliability depends on `hours`."""
        if self.measure == RELIABILITY:
            return -math.log(self.value) * HOURS_PER_RATE_UNIT / hours
        if self.measure == MTBF:
            return HOURS_PER_RATE_UNIT / self.value
        return self.value / _FIT_PER_RATE_UNIT if self.measure == FIT else self.value


def read_requirement(top: ProjectEntry, assembly: Assembly, has_mission: bool) -> Requirement | None:
    """Return the project's requirement, or None if it states none."""
    for entry in top.children("requirement"):
        measures = [name for name in _UNITS if name in entry.data]
        if len(measures) != 1:
            raise entry.error("", f"a requirement has exactly one of {listed(_UNITS, 'or')}.")
        (measure,) = measures
        value = entry.amount(measure, _UNITS[measure], 1e-30, above=True)
        hours = entry.amount("hours", "h", 1e-30, above=True) if "hours" in entry.data else None
        if measure != RELIABILITY and hours:
            raise entry.error("hours", f"hours go with a required reliability, not with {measure}.")
        if measure == RELIABILITY and value >= 1:
            raise entry.error(measure, "a required reliability is a chance below 1. For a percentage, add %.")
        if measure == RELIABILITY and not (hours or has_mission):
            raise entry.error(measure, "a reliability is over a time. Give the requirement `hours`, or add a mission.")
        if "allocation" in entry.data:
            _check_allocation(entry, assembly)
        return Requirement(measure, value, hours, entry.text("allocation"))
    return None


def _check_allocation(entry: ProjectEntry, top: Assembly) -> None:
    if not top.children:
        raise entry.error("allocation", "there are no assemblies to share the requirement among.")
    unrated = [f"'{child.name}'" for child in top.children if not child.weights.feasibility]
    if (top.lines or top.written) and not top.weights.feasibility:
        unrated.append("the top level, for its own parts")
    if entry.text("allocation") == FEASIBILITY and unrated:
        needs = f"feasibility needs {_WEIGHTS} with {listed(_RATINGS)}, each from 1 to 10."
        raise entry.error("allocation", f"{needs} Give them to {listed(unrated)}.")


def read_weights(assembly: ProjectEntry) -> AllocationWeights:
    """Return what an assembly states for the allocation methods."""
    for entry in assembly.children(_WEIGHTS):
        missing = [name for name in _RATINGS if name not in entry.data]
        if 0 < len(missing) < len(_RATINGS):
            raise entry.error("", f"the four ratings go together. Add {listed(missing)}.")
        product = None if missing else math.prod(entry.data[name] for name in _RATINGS)
        return AllocationWeights(entry.data.get("modules"), entry.data.get("importance", 1), product)
    return AllocationWeights()


def read_document(top: ProjectEntry) -> dict[str, str]:
    """Return the entries of `document` as text, in the file's order."""
    return {key: " ".join(entry.text(key).split()) for entry in top.children("document") for key in entry.data}
