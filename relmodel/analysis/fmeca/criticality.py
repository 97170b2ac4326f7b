"""Shares each line's rate among its failure modes, and adds up the criticality of those whose effect is stated."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, NamedTuple

from relmodel.analysis.fmeca.json_form import fmeca_json
from relmodel.analysis.fmeca.part_modes import PartModes, part_modes
from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT
from relmodel.library.failure_modes import CRITICALITY, find_mode, mode_data
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.line_result import EVALUATED, UNRESOLVED
from relmodel.prediction.totals import Totals
from relmodel.problems import Problem
from relmodel.project.tree import Effect
from relmodel.wording import listed, suggestion


@dataclass(slots=True, eq=False)
class FailureMode:
    """One failure mode of all the parts of one line.

    `rate` is its part of the prediction's rate, and `expected_failures` its part of the failures in `Fmeca.hours`.
    `nonoperating_share` is None unless the line has unpowered time for which a source gives other shares.
    """

    line: PredictedLine
    part: PartModes
    mode: str
    share: float
    nonoperating_share: float | None
    rate: float
    expected_failures: float
    stated: Effect | None

    @property
    def references(self) -> tuple[str, ...]:
        return self.line.references

    @property
    def effect(self) -> str | None:
        return (self.stated and self.stated.effect) or None

    @property
    def severity(self) -> str | None:
        return (self.stated and self.stated.severity) or None

    @property
    def probability(self) -> float | None:
        """The chance of the effect. Where a severity is stated without one, it is 1, which is the worst case."""
        if not self.stated or not self.severity:
            return None
        return 1.0 if self.stated.probability is None else self.stated.probability

    @property
    def criticality(self) -> float | None:
        return None if self.probability is None else self.probability * self.expected_failures


class Item(NamedTuple):
    """The modes of one line that have one severity."""

    line: PredictedLine
    severity: str
    modes: tuple[FailureMode, ...]

    @property
    def criticality(self) -> float:
        return math.fsum(each.criticality or 0 for each in self.modes)


class SeverityTotal(NamedTuple):
    """The sums of the modes that have one severity."""

    rate: float
    criticality: float


@dataclass(frozen=True, repr=False)
class Fmeca:
    """The failure modes of a prediction. Without a mission, `hours` is the million hours of a rate's unit."""

    prediction: Totals
    hours: float
    modes: tuple[FailureMode, ...]

    @property
    def standard(self) -> dict[str, Any]:
        """The standard's `document`, `credit`, `severities` and `levels`."""
        return dict(mode_data()[CRITICALITY])

    @property
    def complete(self) -> bool:
        """Whether every line has a rate in every phase. It says nothing of the effects."""
        return not self.unresolved

    @cached_property
    def unresolved(self) -> list[PredictedLine]:
        mission = self.prediction.mission
        tops = [self.prediction.top, *(top for _, top in (mission.stretches if mission else ()))]
        alike = zip(*(top.all_lines() for top in tops), strict=True)
        return [found for lines in alike if (found := next((x for x in lines if x.status == UNRESOLVED), None))]

    @cached_property
    def expected_failures(self) -> float:
        return math.fsum(each.expected_failures for each in self.modes)

    @cached_property
    def unstated_rate(self) -> float:
        """The rate of the modes that have no severity, and so are in no criticality."""
        return math.fsum(each.rate for each in self.modes if not each.severity)

    @property
    def unstated_share(self) -> float:
        return self.unstated_rate / self.prediction.rate if self.unstated_rate else 0.0

    @cached_property
    def unstated_share_of_failures(self) -> float:
        """The same share, of the failures that are expected in `hours`."""
        unstated = math.fsum(each.expected_failures for each in self.modes if not each.severity)
        return unstated / self.expected_failures if unstated else 0.0

    @cached_property
    def items(self) -> list[Item]:
        """Each line's criticality in each severity class, with the worst class and then the largest first."""
        found: dict[tuple[PredictedLine, str], list[FailureMode]] = defaultdict(list)
        for each in self.modes:
            if each.severity:
                found[each.line, each.severity].append(each)
        order = list(self.standard["severities"])
        items = (Item(line, severity, tuple(modes)) for (line, severity), modes in found.items())
        return sorted(items, key=lambda item: (order.index(item.severity), -item.criticality))

    @property
    def critical_items(self) -> list[Item]:
        classes = self.standard["severities"]
        return [item for item in self.items if classes[item.severity].get("listed")]

    @cached_property
    def severities(self) -> dict[str, SeverityTotal]:
        def total(modes: list[FailureMode]) -> SeverityTotal:
            return SeverityTotal(math.fsum(x.rate for x in modes), math.fsum(x.criticality or 0 for x in modes))

        return {name: total([x for x in self.modes if x.severity == name]) for name in self.standard["severities"]}

    def level(self, mode: FailureMode) -> str:
        """Return the level of occurrence of a mode. It is that of one part, so that grouping lines changes nothing."""
        share = mode.expected_failures and mode.expected_failures / mode.line.quantity / self.expected_failures
        levels: dict[str, float] = mode_data()[CRITICALITY]["levels"]
        return next((name for name, bound in levels.items() if share > bound * (1 + 1e-12)), list(levels)[-1])

    @cached_property
    def matrix(self) -> Counter[tuple[str, str | None]]:
        """How many modes of single parts have each level and severity."""
        counts: Counter[tuple[str, str | None]] = Counter()
        for each in self.modes:
            counts[self.level(each), each.severity] += each.line.quantity
        return counts

    @cached_property
    def without_modes(self) -> list[FailureMode]:
        """The one mode of each line whose modes are not known, with the largest rate first."""
        return sorted((each for each in self.modes if not each.part.known), key=lambda each: -each.rate)

    @cached_property
    def credits(self) -> list[str]:
        """What is to be said of the standard, and of each document whose tables were used."""
        tables = (table for each in self.modes for table in (each.part.table, each.part.details) if table)
        return [self.standard["credit"], *sorted({table.credit for table in tables})]

    @cached_property
    def warnings(self) -> list[Problem]:
        """The warnings about effects. The prediction has its own."""
        return list(dict.fromkeys(_warnings(self.modes)))

    def as_json(self) -> dict[str, Any]:
        """Return what `relmodel fmeca --json` prints."""
        return fmeca_json(self)

    def __repr__(self) -> str:
        return f"Fmeca({self.prediction.project.name!r}, modes={len(self.modes)}, unstated={self.unstated_share:.3g})"


def analyse_modes(prediction: Totals) -> Fmeca:
    """Make the FMECA of a prediction."""
    mission = prediction.mission
    hours = mission.hours if mission else HOURS_PER_RATE_UNIT
    if mission and not mission.whole:
        stretches = [(each.phase.hours, each.phase.powered, each.top) for each in mission.phases]
    else:
        stretches = [(hours, True, prediction.top)]
    modes_of = cache(part_modes)
    modes: list[FailureMode] = []
    for line, *in_stretches in zip(prediction.top.all_lines(), *(x[2].all_lines() for x in stretches), strict=True):
        if all(each.status != EVALUATED for each in (line, *in_stretches)):
            continue
        failures = [0.0, 0.0]
        for (length, powered, _), each in zip(stretches, in_stretches, strict=True):
            for state, rate in enumerate(_on_and_off(each, prediction) if powered else (0.0, each.rate)):
                failures[state] += rate * length / HOURS_PER_RATE_UNIT
        modes += _modes_of_line(line, modes_of(line.result), _on_and_off(line, prediction), failures)
    return Fmeca(prediction, hours, tuple(modes))


def _on_and_off(line: PredictedLine, prediction: Totals) -> tuple[float, float]:
    """Split a line's rate into what its powered hours add, and what the rest of its duty cycle does.

    A rate of a whole mission is not split, since its model does not keep the two apart.
    """
    duty = None if prediction.over_mission or not line.rate else line.result.duty
    off = math.fsum(share * (result.rate or 0) for share, result in duty.off) * line.quantity if duty else 0.0
    return max(line.rate - off, 0.0), off


def _modes_of_line(
    line: PredictedLine, part: PartModes, rates: Sequence[float], failures: Sequence[float]
) -> Iterator[FailureMode]:
    unpowered = part.nonoperating if rates[1] or failures[1] else {}
    names = tuple({**part.operating, **unpowered})
    effects = {find_mode(each.mode, names): each for each in line.result.spec.effects}
    for name in names:
        on, off = part.operating.get(name, 0.0), (unpowered or part.operating).get(name, 0.0)
        rate, expected = (on * powered + off * rest for powered, rest in (rates, failures))
        yield FailureMode(line, part, name, on, off if unpowered else None, rate, expected, effects.get(name))


def _warnings(modes: Iterable[FailureMode]) -> Iterator[Problem]:
    """Warn of an effect with no severity, and of one whose mode none of its lines has."""
    names: dict[PredictedLine, tuple[str, ...]] = {}
    for each in modes:
        # A mode of unpowered parts is no slip, even where the part is always powered.
        names[each.line] = tuple({**each.part.operating, **each.part.nonoperating})
        if each.stated and not each.severity:
            fact = f"{each.stated.place}: the mode '{each.stated.mode}' has no severity, so it has no criticality."
            yield Problem("no-severity", fact)
    offered: dict[Effect, dict[str, None]] = defaultdict(dict)
    found = set()
    for line, own in names.items():
        for effect in line.result.spec.effects:
            offered[effect].update(dict.fromkeys(own))
            if find_mode(effect.mode, own):
                found.add(effect)
    for effect, others in offered.items():
        if effect not in found:
            fact = f"{effect.place}: this effect is not used, since its parts have no failure mode '{effect.mode}'."
            hint = suggestion(effect.mode, others).strip() or f"They have {listed(map(repr, others), most=8)}."
            yield Problem("unknown-mode", f"{fact} {hint}", "To add a mode, give the part its own `failure_modes`.")
