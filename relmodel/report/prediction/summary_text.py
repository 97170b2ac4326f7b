"""The summary that `relmodel predict` prints, which fits one screen and ends with the total.

Each finding always has its headline. Its details, and the largest lines, take the room that is left.
"""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from relmodel.analysis.allocation import MET
from relmodel.analysis.derating.checks import FAIL
from relmodel.analysis.prediction import Prediction
from relmodel.compile.evaluation import mtbf_of
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.report.media.quantities import mtbf_text, rate_number, rounded_text
from relmodel.report.media.terminal import page_width, paragraph
from relmodel.report.prediction import findings, text
from relmodel.report.prediction.derating.findings import DeratingFindings
from relmodel.report.prediction.mission_text import flag_suffix
from relmodel.report.prediction.redundancy_text import redundancy_flags, repair_text
from relmodel.report.prediction.requirement_text import requirement_sentences, verdict_word
from relmodel.wording import counted, listed, shortened

# In lines of text. The details of what makes the total unsafe may pass the usual height, and headlines the next.
_USUAL_HEIGHT, _URGENT_HEIGHT, _GREATEST_HEIGHT = 23, 28, 30
_LARGEST_LINES, _MOST_DETAILS, _TITLE_WIDTH = 5, 8, 13


class Finding(NamedTuple):
    """A headline under a title, with its details. It is `urgent` if it makes the total unsafe."""

    title: str
    headline: str
    details: Iterable[str] = ()
    urgent: bool = False


def summary_text(prediction: Prediction, unit: str = "fpmh") -> str:
    """Write the summary of a prediction."""
    found = [*_doubts(prediction, unit), *_other_figures(prediction, unit)]
    headlines = [[_headline(each)] for each in found]

    def screen(table: str) -> str:
        body = [*(block for blocks in headlines for block in blocks), "--all shows every line, finding and table."]
        parts = [text.heading_text(prediction), table, "\n".join(body), totals]
        return "\n\n".join(filter(None, parts))

    totals = text.totals_text(prediction, unit)
    # A table also has a header, a row for the other lines, and a blank line.
    rows = min(_LARGEST_LINES, _GREATEST_HEIGHT - _height(screen("")) - 3)
    table = text.lines_table(prediction, unit, rows) if rows > 0 else ""
    height = _height(screen(table))
    for urgent, limit in ((True, _URGENT_HEIGHT), (False, _USUAL_HEIGHT)):
        pairs = zip(headlines, found, strict=True)
        waiting = [(blocks, list(islice(x.details, _MOST_DETAILS))) for blocks, x in pairs if x.urgent == urgent]
        # The findings take turns, so that a long list leaves room for the others.
        for turn in range(_MOST_DETAILS):
            for blocks, details in waiting:
                if turn < len(details) and len(blocks) == turn + 1:
                    detail = paragraph(f"- {details[turn]}", "  ")
                    if height + _height(detail) <= limit:
                        blocks.append(detail)
                        height += _height(detail)
    return screen(table)


def _height(block: str) -> int:
    return block.count("\n") + 1


def _headline(finding: Finding) -> str:
    return f"{finding.title:<{_TITLE_WIDTH}}" + paragraph(finding.headline, " " * _TITLE_WIDTH, "").lstrip()


def _naming(lead: str, lines: list[PredictedLine]) -> str:
    """Follow `lead` with as many of the lines' names as fit beside it."""
    options = (f"{lead}: {findings.labels(lines, most)}" for most in (6, 3, 2, 1))
    return next((each for each in options if len(each) <= page_width() - _TITLE_WIDTH), lead)


def _entries(*groups: findings.LineGroups) -> Iterator[str]:
    return (f"{findings.labels_by_assembly(lines, 2)}: {said}" for each in groups for said, lines in each.items())


def _reasons(lines: list[PredictedLine]) -> Iterator[str]:
    """Say why lines have no rate, with the commonest reason first. Of many reasons, the remedies are left out."""
    groups = sorted(findings.by_reason(lines).items(), key=lambda group: -len(group[1]))
    for reason, found in groups:
        said = findings.first_sentence(reason) if len(groups) > 2 else reason
        yield f"{findings.labels(found, 1)} ({text.rows_text(found, 2)}): {said}"


def _doubts(prediction: Prediction, unit: str) -> Iterator[Finding]:
    """Yield what a reader must know before using the total."""
    if lines := prediction.unresolved:
        headline = _naming(f"{counted(len(lines), 'line')} missing from the total", lines)
        yield Finding("Unresolved", headline, _reasons(lines), urgent=True)
    if groups := findings.missing_in_phases(prediction):
        yield _about_lines("Unresolved", "missing from the mission", groups, urgent=True)
    if groups := findings.overstress(prediction):
        yield _about_lines("Overstress", "past a limit", groups, urgent=True)
    if prediction.derating:
        yield from _derating(DeratingFindings(prediction.derating))
    if groups := findings.amendments(prediction):
        libraries = shortened(listed(dict.fromkeys(each.library for each in prediction.amendments)), 40)
        lead = f"{len(prediction.amendments):,} to the handbook, by {libraries}"
        yield Finding("Amendments", _naming(lead, findings.distinct_lines(groups)), _entries(groups), urgent=True)
    if groups := findings.overrides(prediction, unit):
        yield _about_lines("Overrides", "with a maker's rate or a fixed factor", groups)
    if prediction.omissions:
        yield Finding("Not counted", " ".join(map(findings.first_sentence, prediction.omissions)))
    on_lines, in_mission = prediction.line_warnings, findings.phase_warnings(prediction)
    counts = {"on the project": prediction.warnings, "on lines": on_lines, "in the mission": in_mission}
    if words := [f"{len(found):,} {place}" for place, found in counts.items() if found]:
        yield Finding("Warnings", listed(words), _entries(on_lines, in_mission))
    if names := list(dict.fromkeys(each.name for each in prediction.range.questions)):
        yield Finding("Open inputs", f"{listed(names, most=3)}. The range is of these, not of what the field will show")
    if groups := {str(problem): lines for problem, lines in prediction.range.left_out.items()}:
        lines = findings.distinct_lines(groups)
        headline = _naming(f"a guess or default on {counted(len(lines), 'line')}", lines)
        yield Finding("Not in range", headline, _entries(groups))


def _about_lines(title: str, state: str, groups: findings.LineGroups, *, urgent: bool = False) -> Finding:
    lines = findings.distinct_lines(groups)
    return Finding(title, _naming(f"{counted(len(lines), 'line')} {state}", lines), _entries(groups), urgent)


def _derating(found: DeratingFindings) -> Iterator[Finding]:
    standard, likely = found.derating.standard, found.likely_failures
    basis = found.basis.replace(standard.heading, standard.name) if standard else found.basis
    yield Finding("Derating", f"by {basis}. {found.tally}", _entries(found.waivers))
    if failed := found.derating.counts[FAIL]:
        headline = _naming(counted(failed, "derating limit"), found.lines_with(FAIL))
        yield Finding("FAILED", headline, _entries(found.failures), urgent=True)
    if likely:
        yield _about_lines("Would fail", "if what is assumed is true", likely, urgent=True)


def _other_figures(prediction: Prediction, unit: str) -> Iterator[Finding]:
    """Yield the figures that follow from the total, and last the verdict on the requirement."""
    flag, name = flag_suffix(prediction.complete, prediction.extrapolated), findings.unit_name(unit)
    if prediction.ballpark:
        yield Finding("Ballpark", f"MTBF {mtbf_text(mtbf_of(prediction.ballpark.rate))}, a mean of methods{flag}")
    if mission := prediction.mission:
        reliability = f"reliability {mission.reliability:.6g} over {rounded_text(mission.hours)} h"
        mean = f"mean rate {rate_number(mission.service_life_rate, unit)} {name}"
        yield Finding("Mission", f"{reliability}, {mean}{flag_suffix(mission.complete, mission.extrapolated)}")
    if prediction.availability is not None:
        yield Finding("Availability", f"{prediction.availability:.9f} with {repair_text(prediction)}{flag}")
    if spared := prediction.redundancy:
        figures, flags = [f"MTTF {mtbf_text(spared.mttf_hours)}"], redundancy_flags(prediction)
        if spared.mttf_with_repair_hours is not None:
            figures.append(f"{mtbf_text(spared.mttf_with_repair_hours)} with repair")
        if spared.mission_reliability is not None:
            figures.append(f"mission reliability {spared.mission_reliability:.6g}")
            flags += redundancy_flags(prediction, over_mission=True)
        if spared.availability is not None:
            figures.append(f"availability {spared.availability:.9f}")
        figures += [counted(len(spared.problems), "warning")] if spared.problems else []
        headline = "  ".join(["; ".join(figures), *dict.fromkeys(flags)])
        yield Finding("Redundancy", headline, map(str, spared.problems), urgent=True)
    if required := prediction.requirement:
        sentences = [f"{verdict_word(required.verdict)}.", *requirement_sentences(prediction)]
        if required.allocation:
            met = sum(each.verdict == MET for each in required.allocation)
            sentences.append(f"Budgets met: {met:,} of {len(required.allocation):,}.")
        yield Finding("Requirement", " ".join(sentences))
