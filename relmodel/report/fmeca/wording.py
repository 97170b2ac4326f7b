"""The sentences and tables that a FMECA's text, page and workbook share."""

from collections import defaultdict
from typing import NamedTuple

from relmodel.analysis.fmeca.criticality import FailureMode, Fmeca
from relmodel.analysis.fmeca.part_modes import PartModes
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.report.media.quantities import RATE_UNITS, rate_number, rate_text, share_text
from relmodel.wording import counted, listed, value_text

NOT_STATED = "not stated"


class Listing(NamedTuple):
    """A table of text. `numbers` are the positions of its columns of numbers."""

    title: str
    header: list[str]
    rows: list[list[str]]
    numbers: tuple[int, ...] = ()
    note: str = ""


def number(value: float | None) -> str:
    return "" if value is None else value_text(float(value), 3)


def line_name(line: PredictedLine, *, whole: bool = False) -> str:
    return " / ".join((*line.assembly, (whole and ", ".join(line.references)) or line.label))


def unit_name(unit: str) -> str:
    return unit if unit == "fpmh" else RATE_UNITS[unit][1]


def heading(fmeca: Fmeca) -> str:
    return f"FMECA by {fmeca.standard['document']}, on {fmeca.prediction.project.edition.library.heading}"


def unstated_text(fmeca: Fmeca) -> str:
    """Return the sentence that stands beside every total."""
    of_rate, of_failures = share_text(fmeca.unstated_share), share_text(fmeca.unstated_share_of_failures)
    mission = "" if of_rate == of_failures else f", and {of_failures} of the mission's failures"
    lacking = f" INCOMPLETE: no rate for {counted(len(fmeca.unresolved), 'line')}." if fmeca.unresolved else ""
    return f"No effect is stated for {of_rate} of the rate{mission}.{lacking}"


def basis(fmeca: Fmeca, unit: str) -> list[str]:
    """Return what the numbers are of, and what is assumed in them."""
    prediction = fmeca.prediction
    time = f"over the mission's {fmeca.hours:,.10g} hours" if prediction.mission else "per million hours (no mission)"
    found = [f"The modes add up to {rate_text(prediction.rate, unit)}. Criticality is in expected failures {time}."]
    if assumed := sum(1 for x in fmeca.modes if x.stated and x.severity and x.stated.probability is None):
        found.append(f"No probability is stated for {counted(assumed, 'effect')}, so 1 is used.")
    if guessed := sum(each.rate for each in fmeca.modes if each.part.guessed):
        found.append(
            f"For {share_text(guessed / prediction.rate)} of the rate, a guessed kind of part chose the modes."
        )
    if any(each.nonoperating_share is not None for each in fmeca.modes):
        found.append("Unpowered hours have nonoperating shares where a source gives them, and else the operating ones.")
    if any(each.groups for each in prediction.project.top.walk()):
        found.append("Redundancy is not credited, other than by the effects and probabilities that are stated.")
    return [*found, *prediction.notices, *prediction.omissions]


def severity_table(fmeca: Fmeca, unit: str) -> Listing:
    total = fmeca.prediction.rate or 1

    def row(name: str, rate: float, criticality: str) -> list[str]:
        return [name, rate_number(rate, unit), share_text(rate / total), criticality]

    classes = fmeca.standard["severities"]
    rows = [row(f"{k} {classes[k]['title']}", x.rate, number(x.criticality)) for k, x in fmeca.severities.items()]
    rows.append(row("No stated effect", fmeca.unstated_rate, "unknown" if fmeca.unstated_share_of_failures else "0"))
    return Listing("Criticality by severity", ["Severity", unit_name(unit), "Share", "Criticality"], rows, (1, 2, 3))


def matrix_table(fmeca: Fmeca) -> Listing:
    """Return the matrix, with the worst and likeliest modes at the top right."""
    order, levels = [None, *reversed(fmeca.standard["severities"])], fmeca.standard["levels"]
    rows = [
        [
            f"{level}, " + (f"over {100 * bound:g}%" if bound else "the rest"),
            *(f"{count:,}" if (count := fmeca.matrix[level, each]) else "-" for each in order),
        ]
        for level, bound in levels.items()
    ]
    note = "It counts the modes of single parts. A level is a mode's share of all the expected failures."
    header = ["Level", *(each or NOT_STATED for each in order)]
    return Listing("Criticality matrix", header, rows, tuple(range(1, len(header))), note)


def items_table(fmeca: Fmeca, *, critical: bool, whole: bool = False) -> Listing:
    def effects(modes: tuple[FailureMode, ...]) -> str:
        return "; ".join(f"{each.mode}: {each.effect}" if each.effect else each.mode for each in modes)

    rows = [
        [line_name(x.line, whole=whole), f"{x.line.quantity:,}", x.severity, number(x.criticality), effects(x.modes)]
        for x in (fmeca.critical_items if critical else fmeca.items)
    ]
    classes = listed(name for name, each in fmeca.standard["severities"].items() if each.get("listed"))
    title = f"Items of class {classes}" if critical else "Item criticality"
    return Listing(title, ["Item", "Qty", "Class", "Criticality", "Modes and effects"], rows, (1, 3))


def gap_tables(fmeca: Fmeca, unit: str, *, whole: bool = False) -> list[Listing]:
    """Return the lists of the parts with no known modes and of the lines with no rate, where there are any."""
    unknown = [
        [line_name(x.line, whole=whole), rate_number(x.rate, unit), x.line.text.summary or x.line.model]
        for x in fmeca.without_modes
    ]
    unrated = [[line_name(line, whole=whole), str(line.reason)] for line in fmeca.unresolved]
    note = "Each has one mode, `unknown`, with its whole rate. Give it `failure_modes`, or state that mode's effect."
    tables = (
        Listing("Parts with no known modes", ["Item", unit_name(unit), "Part"], unknown, (1,), note),
        Listing("Lines with no rate", ["Item", "Reason"], unrated),
    )
    return [each for each in tables if each.rows]


def source_text(part: PartModes) -> str:
    grade = f" ({part.table.grade})" if part.table else ""
    remarks = (part.note, "The kind of part is a guess." if part.guessed else "")
    return " ".join(filter(None, (f"{part.source}{grade}." if part.source else "No modes are known.", *remarks)))


def sources_table(fmeca: Fmeca) -> Listing:
    lines: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for each in fmeca.modes:
        details = each.part.details
        mechanisms = f"{details.citation}: {details.title}" if details else ""
        if details and not details.causes:
            mechanisms += f". Its mechanisms are tied to no mode: {', '.join(details.names)}"
        lines[source_text(each.part), mechanisms][line_name(each.line)] = None
    rows = [[*texts, listed(names, most=6)] for texts, names in lines.items()]
    return Listing("Sources of the modes", ["Modes and shares", "Mechanisms and nonoperating shares", "Items"], rows)
