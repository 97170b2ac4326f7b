"""Reads redundant groups, and checks the assemblies' repair times."""

from collections import Counter
from collections.abc import Iterator

from relmodel.bom.input_value import POWER_CYCLES, InputValue, Rank
from relmodel.problems import Problem
from relmodel.project import limits
from relmodel.project.entries import ProjectEntry
from relmodel.project.tree import Assembly, RedundantGroup
from relmodel.wording import listed, suggestion


def read_groups(
    entry: ProjectEntry, children: list[Assembly], earlier: tuple[RedundantGroup, ...]
) -> tuple[RedundantGroup, ...]:
    """Return the `earlier` groups of an assembly, and those that its entry adds."""
    by_name = {child.name: child for child in children}
    groups = list(earlier)
    for group in entry.children("redundancy"):
        names = group.words("assemblies")
        uses = Counter([*names, *(name for other in groups for name in other.assemblies)])
        for name in names:
            if name not in by_name:
                raise group.error("assemblies", f"there is no assembly '{name}' here.{suggestion(name, by_name)}")
            if uses[name] > 1:
                raise group.error("assemblies", f"'{name}' can be in only one redundant group, once.")
        needed, copies = int(group.data["needed"]), sum(by_name[name].quantity for name in names)
        if needed > copies:
            raise group.error("needed", f"{needed} are needed, but there are only {copies}.")
        if copies > limits.REDUNDANT_UNITS:
            raise group.error("assemblies", f"the limit is {limits.REDUNDANT_UNITS} units in a redundant group.")
        groups.append(_with_standby(RedundantGroup(names, needed, copies), group, [by_name[name] for name in names]))
    return tuple(groups)


def _with_standby(group: RedundantGroup, entry: ProjectEntry, members: list[Assembly]) -> RedundantGroup:
    if entry.text("standby") != "cold":
        for key in ("switch_failure", POWER_CYCLES):
            if key in entry.data:
                raise entry.error(key, f"{key} belongs to a group with `standby: cold`.")
        return group
    for member in members:
        if any(each.groups for each in member.walk()):
            message = f"'{member.name}' holds a redundant group, which a unit in cold standby cannot."
            raise entry.error("standby", f"{message} Remove that group, or let these units all run.")
    # With one count of failed units for each kind, these are the states in which the group works.
    states = Counter([0])
    for member in members:
        spare, before, states = group.copies - group.needed, states, Counter()
        for failed, ways in before.items():
            states.update(dict.fromkeys(range(failed, min(failed + member.quantity, spare) + 1), ways))
    if states.total() > limits.MARKOV_STATES:
        message = f"these unlike units in cold standby have more than {limits.MARKOV_STATES} states, the limit."
        raise entry.error("standby", f"{message} Write units that are alike as one assembly with a quantity.")
    switch = entry.amount("switch_failure", "") if "switch_failure" in entry.data else 0.0
    if switch > 1:
        raise entry.error("switch_failure", "switch_failure is a chance, from 0 to 1. For a percentage, add %.")
    cycles = entry.amount(POWER_CYCLES, "") if POWER_CYCLES in entry.data else 0.0
    stated = InputValue(POWER_CYCLES, cycles, Rank.CONDITION, entry.place())
    return group._replace(cold=True, switch_failure=switch, power_cycles=stated)


def repair_times(
    assembly: Assembly, outer: float | None, path: tuple[str, ...] = ()
) -> Iterator[tuple[tuple[str, ...], Assembly, float | None]]:
    """Yield each assembly with its path and repair time, which is its own or else that of the one around it."""
    hours = outer if assembly.repair_hours is None else assembly.repair_hours
    yield path, assembly, hours
    for child in assembly.children:
        yield from repair_times(child, hours, (*path, child.name))


def warn_of_missing_repair_times(top: Assembly, default: float | None) -> Iterator[Problem]:
    """Warn if only some of the assemblies that have parts have a repair time."""
    times = {path: hours for path, each, hours in repair_times(top, default) if each.lines or each.written}
    missing = [" / ".join(path) or "the top level" for path, hours in times.items() if hours is None]
    if 0 < len(missing) < len(times):
        fact = f"There is no availability, since no repair time is given for {listed(missing, most=6)}."
        yield Problem("no-repair-time", fact, "State repair_hours there, or at the top level.")
