"""What every form of the report says about derating, in the same words."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from relmodel.analysis.derating.assessment import Derating
from relmodel.analysis.derating.checks import FAIL, PASS, UNKNOWN, WAIVED, LimitCheck
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.report.media.quantities import rounded_text
from relmodel.wording import counted

LineGroups = dict[str, list[PredictedLine]]


class Wanted(NamedTuple):
    """An input to state, with the number of limits that wait for it, and their lines."""

    name: str
    title: str
    limits: int
    lines: list[PredictedLine]


class DeratingFindings:
    """The lists that a report shows of an assessment."""

    def __init__(self, derating: Derating) -> None:
        self.derating = derating

    @property
    def basis(self) -> str:
        """What the limits come from."""
        standard, has_rules = self.derating.standard, any(check.rule for check in self.by_check)
        words = [standard.heading] if standard else []
        return ", and ".join([*words, "the project's rules"] if has_rules else words)

    @property
    def tally(self) -> str:
        counts, uncovered = self.derating.counts, len(self.derating.not_covered)
        words = [f"{counts[each]:,} {each}" for each in (PASS, FAIL, UNKNOWN, WAIVED) if counts[each] or each != WAIVED]
        text = f"{counted(sum(counts.values()), 'limit')}: {', '.join(words)}"
        return f"{text}; {counted(uncovered, 'line')} not covered" if uncovered else text

    @cached_property
    def by_check(self) -> dict[LimitCheck, list[PredictedLine]]:
        """Each check with the lines that share it, the smallest margin first."""
        found: dict[LimitCheck, list[PredictedLine]] = defaultdict(list)
        for line, check in self.derating.checks:
            found[check].append(line)
        return dict(found)

    def with_verdict(self, verdict: str) -> list[tuple[LimitCheck, list[PredictedLine]]]:
        return [(check, lines) for check, lines in self.by_check.items() if check.verdict == verdict]

    def lines_with(self, verdict: str) -> list[PredictedLine]:
        return list(dict.fromkeys(line for _, lines in self.with_verdict(verdict) for line in lines))

    @cached_property
    def measured(self) -> list[tuple[LimitCheck, list[PredictedLine]]]:
        """The checks that have a margin, or fail without one."""
        return [pair for pair in self.by_check.items() if pair[0].margin is not None or pair[0].verdict == FAIL]

    @cached_property
    def rows(self) -> list[tuple[LimitCheck, list[PredictedLine]]]:
        """The measured checks, with those that would read the same in a table joined."""
        joined: dict[object, tuple[LimitCheck, list[PredictedLine]]] = {}
        for x, lines in self.measured:
            key = x.name, x.title, x.value, x.limit, x.verdict, x.phase, x.source, x.reason
            joined.setdefault(key, (x, []))[1].extend(lines)
        return list(joined.values())

    @cached_property
    def sources(self) -> dict[str, int]:
        """A number for the source of each measured limit."""
        return {text: n for n, text in enumerate(dict.fromkeys(check.source for check, _ in self.measured), 1)}

    @property
    def failures(self) -> LineGroups:
        return _groups((comparison_text(check), lines) for check, lines in self.with_verdict(FAIL))

    @property
    def likely_failures(self) -> LineGroups:
        """The unknown limits that would fail if what is assumed were true."""
        unknown = self.with_verdict(UNKNOWN)
        return _groups((comparison_text(check), lines) for check, lines in unknown if check.exceeded)

    @property
    def waivers(self) -> LineGroups:
        return _groups(
            (f"{comparison_text(check)} Reason: {check.waiver.reason}", lines)
            for check, lines in self.by_check.items()
            if check.waiver
        )

    @cached_property
    def wanted(self) -> list[Wanted]:
        """The inputs that unknown limits wait for, with the most wanted first."""
        found: dict[str, list[PredictedLine]] = defaultdict(list)
        titles: dict[str, set[str]] = defaultdict(set)
        for check, lines in self.with_verdict(UNKNOWN):
            inputs = check.readings[0].file.inputs if check.readings else {}
            for name in check.to_state:
                found[name] += lines
                titles[name].add(inputs[name].title if name in inputs else check.title if name == check.name else "")
        wanted = (
            Wanted(name, min(titles[name] - {""}, key=lambda x: (len(x), x), default=""), len(lines), lines)
            for name, lines in found.items()
        )
        return sorted(wanted, key=lambda each: (-each.limits, each.name))

    @property
    def untestable(self) -> LineGroups:
        """The unknown limits that need more than an input: a value is refused, or the kind of part is a guess."""
        return _groups(
            (check.reason.fact if check.reason.code == "kind-guessed" else f"{check.name}: {check.reason}", lines)
            for check, lines in self.with_verdict(UNKNOWN)
            if check.reason and (check.reason.code != "not-stated" or not check.to_state)
        )

    @property
    def not_covered(self) -> LineGroups:
        return _groups((str(reason), [line]) for line, reason in self.derating.not_covered.items())

    @property
    def notes(self) -> LineGroups:
        return _groups((note, lines) for check, lines in self.measured for note in check.notes)


def comparison_text(check: LimitCheck) -> str:
    """Set a value beside its limit in a sentence, with its phase and what else its verdict needs."""
    if check.value is None:
        text = f"{check.name} is not known"
    else:
        figures = 3 if check.limit is None or rounded_text(check.value, 3) != rounded_text(check.limit, 3) else 9
        value, limit = (
            f"{rounded_text(each, figures)} {unit_text(check)}".strip() for each in (check.value, check.limit)
        )
        side = ("above" if check.is_upper else "below") if check.exceeded else "against"
        text = f"{check.name} is {value}" + ("" if check.limit is None else f", {side} its limit of {limit}")
    text += f" in the phase '{check.phase}'." if check.phase else "."
    return f"{text} {check.reason}" if check.reason and not check.waiver else text


def unit_text(check: LimitCheck) -> str:
    return check.unit.removeprefix("delta_")


def _groups(found: Iterable[tuple[str, list[PredictedLine]]]) -> LineGroups:
    groups: dict[str, dict[PredictedLine, None]] = defaultdict(dict)
    for text, lines in found:
        groups[text].update(dict.fromkeys(lines))
    return {text: list(lines) for text, lines in groups.items()}
