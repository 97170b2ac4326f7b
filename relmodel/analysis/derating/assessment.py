"""The derating of a whole prediction: every limit of every line, in its worst phase and with its waiver."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any, NamedTuple

from relmodel.analysis.derating.checks import FAIL, PASS, UNKNOWN, VERDICTS, WAIVED, LimitCheck
from relmodel.analysis.derating.rule_limits import RuleLimits
from relmodel.analysis.derating.standard_limits import StandardLimits
from relmodel.library.library import Library
from relmodel.prediction.assembly_result import AssemblyResult, PredictedLine
from relmodel.prediction.line_result import SKIPPED, LineResult
from relmodel.prediction.predictor import rates_whole_mission
from relmodel.prediction.totals import Totals
from relmodel.problems import Problem
from relmodel.project.tree import EVERY_LIMIT


class Case(NamedTuple):
    """A line under one set of conditions: those of a powered `phase`, or with None the project's own."""

    phase: str | None
    assembly: AssemblyResult
    result: LineResult


@dataclass(frozen=True, repr=False)
class Derating:
    """The checks of each line that has any, and why the `standard` does not cover others."""

    standard: Library | None
    by_line: dict[PredictedLine, tuple[LimitCheck, ...]]
    not_covered: dict[PredictedLine, Problem]

    @cached_property
    def checks(self) -> list[tuple[PredictedLine, LimitCheck]]:
        """Every check with its line, the smallest margin first. Those with no margin come last."""
        found = ((line, check) for line, checks in self.by_line.items() for check in checks)
        order = cache(lambda check: (check.margin is None and check.verdict != FAIL, _margin(check, -math.inf)))
        return sorted(found, key=lambda pair: order(pair[1]))

    @cached_property
    def counts(self) -> dict[str, int]:
        """The number of checks with each verdict."""
        counted = Counter(check.verdict for checks in self.by_line.values() for check in checks)
        return {verdict: counted[verdict] for verdict in VERDICTS}

    @property
    def verdict(self) -> str:
        """fail if a limit fails, unknown if one is unknown or none was tested, and otherwise pass."""
        return FAIL if self.counts[FAIL] else UNKNOWN if self.counts[UNKNOWN] or not self.by_line else PASS

    def as_json(self) -> dict[str, Any]:
        return {
            "standard": self.standard and self.standard.name,
            "standard_is_shipped": self.standard and not self.standard.identity.notice,
            "verdict": self.verdict,
            "counts": self.counts,
            "not_covered": [
                {
                    "references": list(line.references),
                    "assembly": list(line.assembly),
                    "kind": line.kind or None,
                    "reason": str(reason),
                    "reason_code": reason.code,
                }
                for line, reason in self.not_covered.items()
            ],
        }

    def __repr__(self) -> str:
        return f"Derating({self.verdict!r}, {self.counts})"


def assess_derating(totals: Totals) -> Derating | None:
    """Test every line that is not skipped. Return None if the project has no standard and no line has a limit."""
    standard = totals.project.edition.standard
    rules = (rule for each in totals.project.top.walk() for rule in (*each.rules, *(x.rule for x in each.written)))
    if not standard and not any(rule.derating for rule in rules):
        return None
    of_standard, of_rules = StandardLimits(standard) if standard else None, RuleLimits()

    @cache
    def assess(cases: tuple[Case, ...]) -> tuple[tuple[LimitCheck, ...], Problem | None]:
        seen: dict[object, list[LimitCheck]] = defaultdict(list)
        reason: Problem | None = None
        # The project's own conditions come last, and lack what only the phases state.
        for phase, assembly, result in cases:
            found = of_standard.test(result.spec, assembly.conditions) if of_standard else ()
            if isinstance(found, Problem):
                reason = found
                found = ()
            for check in (*of_rules.test(result), *found):
                earlier = seen[check.name, check.is_upper, bool(check.rule)]
                if phase or check.verdict != UNKNOWN or not earlier:
                    earlier.append(_waived(replace(check, phase=phase) if phase else check, result))
        worst = tuple(_worst(checks, len(cases)) for checks in seen.values())
        return worst, None if any(not check.rule for check in worst) else reason

    by_line, not_covered = {}, {}
    for line, cases in _cases(totals):
        checks, reason = assess(cases)
        if checks:
            by_line[line] = checks
        # The board and its joints are no parts, so nobody looks for them in a standard.
        if reason and not _is_unlisted(line):
            not_covered[line] = reason
    return Derating(standard.library if standard else None, by_line, not_covered) if standard or by_line else None


def _cases(totals: Totals) -> Iterator[tuple[PredictedLine, tuple[Case, ...]]]:
    """Yield each line with its cases. An unpowered phase is none, since it puts no electrical stress on a part."""
    phases = totals.mission.phases if totals.mission else ()
    tops: list[tuple[str | None, AssemblyResult]] = [(x.phase.name, x.top) for x in phases if x.phase.powered]
    if not rates_whole_mission(totals.project):
        tops.append((None, totals.top))
    for own, *assemblies in zip(totals.top.walk(), *(top.walk() for _, top in tops), strict=True):
        for position, line in enumerate(own.lines):
            pairs = zip(tops, assemblies, strict=True)
            cases = (Case(phase, each, each.lines[position].result) for (phase, _), each in pairs)
            if line.status != SKIPPED:
                yield line, tuple(case for case in cases if case.result.status != SKIPPED)


def _is_unlisted(line: PredictedLine) -> bool:
    keys = line.bom_line.keys
    return bool(keys) and not line.kind and "parts" not in keys[-2:]


def _waived(check: LimitCheck, result: LineResult) -> LimitCheck:
    waivers = (each for each in reversed(result.spec.waivers) if each.name in (check.name, EVERY_LIMIT))
    waiver = next(waivers, None) if check.verdict != PASS else None
    return replace(check, verdict=WAIVED, waiver=waiver) if waiver else check


def _worst(checks: list[LimitCheck], cases: int) -> LimitCheck:
    """Return the check that fares worst, and of equals the hottest. It names no phase if all the cases are alike."""
    if cases == 1 and not checks[0].phase:
        return checks[0]
    worst = min(checks, key=lambda x: (VERDICTS.index(x.verdict), _margin(x, math.inf), -(x.temperature or 0)))
    outcomes = {(each.verdict, each.value, each.limit, each.temperature) for each in checks}
    # An unknown check at the project's own conditions was left out.
    is_everywhere = len(checks) >= cases - (worst.verdict == UNKNOWN)
    return replace(worst, phase=None) if is_everywhere and len(outcomes) == 1 else worst


def _margin(check: LimitCheck, otherwise: float) -> float:
    margin = check.margin
    return otherwise if margin is None else margin
