"""What `relmodel predict` prints of derating."""

from relmodel.analysis.derating.assessment import Derating
from relmodel.analysis.derating.checks import LimitCheck
from relmodel.report.media.quantities import rounded_text
from relmodel.report.media.terminal import columns, paragraph
from relmodel.report.prediction.derating.findings import DeratingFindings, unit_text
from relmodel.report.prediction.findings import labels_by_assembly
from relmodel.report.prediction.mission_text import groups_section, list_section
from relmodel.wording import counted, listed

_FEW = 4


def derating_text(derating: Derating | None, most: int | None) -> str:
    """Give the tally, with at most `most` entries in each list. With None, give every margin too."""
    if not derating:
        return ""
    found, few = DeratingFindings(derating), most and _FEW
    sections = [
        paragraph(f"Derating by {found.basis}. {found.tally}."),
        groups_section("Fails", found.failures, most, by_assembly=True),
        groups_section("Unknown, but would fail as assumed", found.likely_failures, few, by_assembly=True),
        groups_section("Waived", found.waivers, most, by_assembly=True),
        _wanted(found, few),
        groups_section("Not tested", found.untestable, few, by_assembly=True),
        groups_section("Not covered", found.not_covered, few, by_assembly=True),
        groups_section("Notes on limits", found.notes, few, by_assembly=True),
        "" if most else _margins_table(found),
    ]
    return "\n".join(filter(None, sections))


def _wanted(found: DeratingFindings, most: int | None) -> str:
    title = "To settle the unknown limits, state"
    if most and len(found.wanted) > most:
        names = (f"{each.name} ({counted(each.limits, 'limit')})" for each in found.wanted)
        return paragraph(f"{title} {listed(names, most=most)}: see --all.")
    entries = [f"{each.name}: {labels_by_assembly(each.lines, 3 if most else None)}" for each in found.wanted]
    return list_section(title, entries, None)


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
