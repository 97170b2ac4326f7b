"""What `relmodel predict --all` prints of derating."""

from relmodel.analysis.derating.assessment import Derating
from relmodel.analysis.derating.checks import LimitCheck
from relmodel.report.media.quantities import rounded_text
from relmodel.report.media.terminal import columns, paragraph
from relmodel.report.prediction.derating.findings import DeratingFindings, unit_text
from relmodel.report.prediction.findings import labels_by_assembly
from relmodel.report.prediction.mission_text import groups_section, list_section


def derating_text(derating: Derating | None) -> str:
    """Give the tally, each list of findings, and every margin."""
    if not derating:
        return ""
    found = DeratingFindings(derating)
    wanted = (f"{each.name}: {labels_by_assembly(each.lines, None)}" for each in found.wanted)
    sections = [
        paragraph(f"Derating by {found.basis}. {found.tally}."),
        groups_section("Fails", found.failures, by_assembly=True),
        groups_section("Unknown, but would fail as assumed", found.likely_failures, by_assembly=True),
        groups_section("Waived", found.waivers, by_assembly=True),
        list_section("To settle the unknown limits, state", wanted),
        groups_section("Not tested", found.untestable, by_assembly=True),
        groups_section("Not covered", found.not_covered, by_assembly=True),
        groups_section("Notes on limits", found.notes, by_assembly=True),
        _margins_table(found),
    ]
    return "\n".join(filter(None, sections))


def _margins_table(found: DeratingFindings) -> str:
    rows = [
        [
            labels_by_assembly(lines, 3),
            check.name,
            _amount(check.value, check),
            ("" if check.is_upper else "at least ") + _amount(check.limit, check),
            "" if check.margin is None else f"{check.margin:.1f} {check.margin_unit}",
            check.verdict,
            check.phase or "",
        ]
        for check, lines in found.rows
    ]
    header = [
        "References",
        "Limit on",
        "Value",
        "Limit",
        "Margin",
        "Verdict",
        "Phase" if any(x[-1] for x in rows) else "",
    ]
    return f"\n{columns([header, *rows], right=(2, 3, 4))}" if rows else ""


def _amount(value: float | None, check: LimitCheck) -> str:
    return "" if value is None else f"{rounded_text(value, 3)} {unit_text(check)}".strip()
