"""The reliability and availability of equipment that needs only some of its assemblies."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count as count_from

from relmodel.analysis.blocks import (
    Active,
    Block,
    ColdStandby,
    Path,
    Rates,
    Stretch,
    TooManyStatesError,
    Unit,
    build_blocks,
    stages_of,
    units_of,
)
from relmodel.prediction.assembly_result import AssemblyResult, PredictedLine
from relmodel.prediction.predictor import Predictor
from relmodel.prediction.totals import Totals
from relmodel.problems import Problem
from relmodel.project import limits
from relmodel.project.read_redundancy import repair_times
from relmodel.project.tree import Assembly, RedundantGroup
from relmodel.wording import listed

# The chance of working throughout so many hours of each stretch.
Reliability = Callable[[Sequence[float]], float]
_POINTS_PER_DOUBLING = 10
_LONGEST_HOURS = 1e290
_NO_STANDBY_RATE = "no-standby-rate"
_NO_TIME = Problem(
    "no-repair-time", "Repair is not counted where a redundant unit has no repair time above 0.", "State repair_hours."
)
_TOO_LARGE = Problem(
    "too-many-states",
    f"A figure with repair is not given, since a group has more than {limits.MARKOV_STATES} states.",
    "Write units that are alike as one assembly with a quantity, or nest fewer groups.",
)


@dataclass(frozen=True)
class Redundancy:
    """The redundant groups, each with the path of the assembly that holds it, and their effect on the equipment.

    `mttf_hours` is at the operating rates with no repair, and None if the equipment would never fail. For
    `mttf_with_repair_hours` and `availability`, each failed unit is repaired by itself while the others run.
    The figures are too high unless `complete`. `problems` say what is lacking, and `standby` is the project as
    predicted with its cold units unpowered.
    """

    groups: tuple[tuple[Path, RedundantGroup], ...]
    mttf_hours: float | None
    mission_reliability: float | None
    availability: float | None
    mttf_with_repair_hours: float | None = None
    complete: bool = True
    problems: tuple[Problem, ...] = ()
    standby: Totals | None = field(default=None, repr=False)

    @property
    def lacks_standby_rates(self) -> bool:
        return any(each.code == _NO_STANDBY_RATE for each in self.problems)

    def waiting_rates(self, path: Path, group: RedundantGroup) -> list[float]:
        """Return the rate of one waiting copy of each assembly of a cold group, in failures per million hours."""
        results = {each.path: each for each in self.standby.top.walk()} if self.standby and group.cold else {}
        return [results[*path, name].unit_rate for name in group.assemblies if results]


def assess_redundancy(totals: Totals) -> Redundancy | None:
    """Return the figures with redundancy, or None if the project has no redundant group."""
    groups = tuple((each.path, group) for each in totals.top.walk() for group in each.assembly.groups)
    if not groups:
        return None
    standby = _predict_standby(totals) if any(group.cold for _, group in groups) else None
    problems = list(_missing_standby_rates(totals, standby)) if standby else []
    complete = totals.complete and not problems
    block = operating_blocks(totals, standby)
    with_repair = availability = None
    if any(hours is not None for _, _, hours in repair_times(totals.project.top, totals.project.repair_hours)):
        if not can_be_repaired(block):
            problems.append(_NO_TIME)
        try:
            availability = _availability(block)
        except TooManyStatesError:
            problems.append(_TOO_LARGE)
        try:
            with_repair = _mean_time_with_repair(block) if can_be_repaired(block) else None
        except TooManyStatesError:
            problems.append(_TOO_LARGE)
    mttf = _mean_time(block, reliability_without_repair(block))
    mission = reliability_over(totals, standby, None) if totals.mission else None
    return Redundancy(
        groups, mttf, mission, availability, with_repair, complete, tuple(dict.fromkeys(problems)), standby
    )


def _predict_standby(totals: Totals) -> Totals:
    """Predict the project again with its cold units switched off, which a duty cycle of 0 does."""

    def switched_off(assembly: Assembly) -> Assembly:
        cold = {name: group for group in assembly.groups if group.cold for name in group.assemblies}
        children = (
            replace(child, duty_cycle=0, power_cycles=cold[child.name].power_cycles)
            if child.name in cold
            else switched_off(child)
            for child in assembly.children
        )
        return replace(assembly, children=tuple(children))

    return Predictor(replace(totals.project, top=switched_off(totals.project.top))).totals()


def _missing_standby_rates(totals: Totals, standby: Totals) -> Iterator[Problem]:
    """Name the lines that have a rate while they run, but none while they wait."""
    lines: dict[str, dict[str, None]] = {}
    pairs: list[tuple[PredictedLine, PredictedLine]] = [
        pair
        for over_mission in {False, bool(totals.mission)}
        for (_, on), (_, off) in zip(_results(totals, over_mission), _results(standby, over_mission), strict=True)
        for pair in zip(on.all_lines(), off.all_lines(), strict=True)
    ]
    for running, waiting in pairs:
        if (reason := waiting.result.reason) and not running.result.reason:
            lines.setdefault(reason, {})[" / ".join((*waiting.assembly, waiting.label))] = None
    for text, labels in lines.items():
        yield Problem(_NO_STANDBY_RATE, f"In cold standby there is no rate for {listed(labels, most=4)}. {text}")


def _results(totals: Totals, over_mission: bool) -> list[tuple[float, AssemblyResult]]:
    return totals.mission.stretches if over_mission and totals.mission else [(0.0, totals.top)]


def _blocks(
    totals: Totals, standby: Totals | None, over_mission: bool, rates_of: Callable[[AssemblyResult], Rates]
) -> tuple[Block, list[float]]:
    """Return the equipment's block, and the hours of each stretch that it has rates for."""
    stretches = []
    pairs = zip(_results(totals, over_mission), _results(standby or totals, over_mission), strict=True)
    for (hours, on), (_, off) in pairs:
        running = rates_of(on)
        stretches.append(Stretch(hours, running, rates_of(off) if standby else running))
    times = {path: hours for path, _, hours in repair_times(totals.project.top, totals.project.repair_hours)}
    return build_blocks(totals.project.top, stretches, times), [each.hours for each in stretches]


def operating_blocks(totals: Totals, standby: Totals | None) -> Block:
    """Return the equipment's block at the operating rates."""
    return _blocks(totals, standby, False, AssemblyResult.own_rates)[0]


def reliability_over(
    totals: Totals,
    standby: Totals | None,
    hours: float | None,
    rates_of: Callable[[AssemblyResult], Rates] = AssemblyResult.own_rates,
) -> float:
    """Return the chance of working with no repair for so many operating hours, or with None, for the mission."""
    block, mission_hours = _blocks(totals, standby, hours is None, rates_of)
    return reliability_without_repair(block)(mission_hours if hours is None else [hours])


def reliability_without_repair(block: Block) -> Reliability:
    if isinstance(block, Unit):
        return lambda hours: math.exp(-math.fsum(map(math.prod, zip(block.running, hours, strict=True))))
    if isinstance(block, ColdStandby):
        from relmodel.analysis.markov import FirstFailure

        return FirstFailure(block, len(block.members[0][0].running), repaired=False).reliability
    members = [(reliability_without_repair(member), count) for member, count in block.members]
    return lambda hours: _chance_of_enough(block, [(each(hours), count) for each, count in members])


def can_be_repaired(block: Block) -> bool:
    """Return whether every unit of every redundant group has a repair time above zero."""
    groups = (stage for stage, _ in stages_of(block) if not isinstance(stage, Unit))
    return all(unit.repair_hours for group in groups for unit in units_of(group))


def reliability_with_repair(block: Block) -> Reliability:
    """Return the chance of no interruption, when the units of redundant groups are repaired as they fail."""
    from relmodel.analysis.markov import FirstFailure

    def of_stage(stage: Block) -> Reliability:
        is_unit = isinstance(stage, Unit)
        return reliability_without_repair(stage) if is_unit else FirstFailure(stage, 1, repaired=True).reliability

    stages = [(of_stage(stage), count) for stage, count in stages_of(block)]
    return lambda hours: math.prod(each(hours) ** count for each, count in stages)


def _mean_time_with_repair(block: Block) -> float | None:
    """Solve the chain of a single group directly. Several groups in series need the slower integral."""
    from relmodel.analysis.markov import mean_time_with_repair

    stages = list(stages_of(block))
    groups = [(stage, count) for stage, count in stages if not isinstance(stage, Unit)]
    if [count for _, count in groups] != [1]:
        return _mean_time(block, reliability_with_repair(block))
    others = math.fsum(stage.running[0] * count for stage, count in stages if isinstance(stage, Unit))
    hours = mean_time_with_repair(groups[0][0], others)
    return hours if hours <= _LONGEST_HOURS else None


def _availability(block: Block) -> float | None:
    if isinstance(block, Unit):
        downtimes = block.downtimes
        return None if downtimes is None else math.prod((1 / (1 + each)) ** count for each, count in downtimes)
    if isinstance(block, ColdStandby):
        from relmodel.analysis.markov import steady_availability

        return steady_availability(block) if can_be_repaired(block) else None
    chances = [(_availability(member), count) for member, count in block.members]
    known = [(chance, count) for chance, count in chances if chance is not None]
    return _chance_of_enough(block, known) if len(known) == len(chances) else None


def _chance_of_enough(block: Active, kinds: list[tuple[float, int]]) -> float:
    return math.prod(chance**count for chance, count in kinds) if block.in_series else at_least(block.needed, kinds)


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


def _total_rate(block: Block) -> float:
    if isinstance(block, Unit):
        return max(block.running[0], block.waiting[0])
    return math.fsum(_total_rate(member) * count for member, count in block.members)


def _mean_time(block: Block, reliability: Reliability) -> float | None:
    """Integrate the reliability. Over the logarithm of time it is a smooth hump, which suits the trapezoid rule.

    Return None if the block would never fail, or not within 1e290 hours.
    """
    if (rate := _total_rate(block)) < 1e-200:
        return None
    step, start = math.log(2) / _POINTS_PER_DOUBLING, 1e-7 / rate
    # Before the first point the reliability is 1, so those terms are a geometric series.
    terms = [start / math.expm1(step)]
    for point in count_from():
        doublings, rest = divmod(point, _POINTS_PER_DOUBLING)
        hours = math.ldexp(start * math.exp(step * rest), doublings)
        if hours > _LONGEST_HOURS:
            break
        terms.append((chance := reliability([hours])) * hours)
        if chance < 1e-18:
            return math.fsum(terms) * step
    return None
