"""What `relmodel predict` prints."""

from relmodel.analysis.prediction import Prediction
from relmodel.bom.lines import Bom
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.report.media.quantities import mtbf_text, rate_number, rate_text, rounded_text
from relmodel.report.media.terminal import columns, paragraph
from relmodel.report.part.evaluation_text import AMENDMENTS_TITLE
from relmodel.report.prediction import findings
from relmodel.report.prediction.derating.text import derating_text
from relmodel.report.prediction.mission_text import (
    ballpark_text,
    flag_suffix,
    groups_section,
    list_section,
    mission_text,
)
from relmodel.report.prediction.netlists import netlists_text
from relmodel.report.prediction.range_text import questions_text, range_line
from relmodel.report.prediction.redundancy_text import redundancy_text, repair_text
from relmodel.report.prediction.requirement_text import requirement_text
from relmodel.report.prediction.stated_conditions import StatedConditions
from relmodel.tabular.table import split_heading
from relmodel.wording import counted, listed, shortened

_TOP_LINES, _TOP_INPUTS, _TOP_ENTRIES = 10, 4, 8


def prediction_text(prediction: Prediction, unit: str = "fpmh", *, everything: bool = False) -> str:
    """Write a summary of the prediction, or with `everything` all its lines and warnings."""
    most = None if everything else _TOP_ENTRIES
    sections = [
        _heading(prediction),
        _lines_table(prediction, unit, None if everything else _TOP_LINES),
        _assemblies_table(prediction, unit),
        list_section("Unresolved, and missing from the total", _reasons_with_rows(prediction.unresolved, most), most),
        groups_section("Overstress", findings.overstress(prediction), most, by_assembly=True),
        derating_text(prediction.derating, most),
        list_section("Skipped", _reasons_with_rows(prediction.skipped, most), most),
        groups_section("Not by the handbook's models alone", findings.overrides(prediction, unit), most),
        _amendments(prediction, everything),
        groups_section("Warnings on lines", prediction.line_warnings, None if everything else _TOP_INPUTS),
        netlists_text(prediction, everything=everything),
        _totals(prediction, unit),
        questions_text(prediction, unit, everything=everything),
        ballpark_text(prediction, unit),
        mission_text(prediction, unit, most),
        redundancy_text(prediction, unit),
        requirement_text(prediction, unit),
    ]
    return "\n\n".join(filter(None, sections))


def mapping_text(bom: Bom) -> str:
    """Say how the columns of a BOM were read."""
    is_parts_list = any(each.role == "model" for each in bom.columns)
    mapped, inputs, ignored = [], [], []
    for column in (each for each in bom.columns if each.heading):
        if column.role == "ignore":
            ignored.append(column.heading)
        elif column.input == split_heading(column.heading)[0] and (is_parts_list or not column.role):
            inputs.append(column.heading)
        else:
            mapped.append(f"{column.heading} -> {column.role or column.input}")
    sheet = f", sheet {bom.sheet}" if bom.sheet else ""
    text = f"{bom.file}{sheet}, header in row {bom.header_row}: {', '.join(mapped)}."
    lead = "Inputs, where a line's model has them" if is_parts_list else "Ignored, unless a model has such an input"
    text += f" {lead}: {', '.join(inputs)}." if inputs else ""
    return paragraph(text + (f" Ignored: {', '.join(ignored)}." if ignored else ""))


def _heading(prediction: Prediction) -> str:
    project = prediction.project
    facts = [f"{project.edition.library.heading} ({project.edition.library.name})", f"{project.method} method"]
    facts += StatedConditions(prediction).heading()
    return "\n".join(map(paragraph, [f"{project.name}: {', '.join(facts)}", *prediction.notices]))


def _lines_table(prediction: Prediction, unit: str, most: int | None) -> str:
    total = prediction.rate or 1
    lines = sorted(prediction.parts, key=lambda line: -line.rate)
    shown, rest = lines[:most], lines[most:] if most else []
    rows = [
        [
            " / ".join([*line.assembly, shortened(findings.label(line, 2), 30)]),
            f"{line.quantity:,}",
            _model_cell(line),
            rate_number(line.rate, unit),
            f"{line.rate / total:.1%}",
            shortened(line.text.summary, 32),
        ]
        for line in shown
    ]
    if rest:
        rate, quantity = sum(line.rate for line in rest), sum(line.quantity for line in rest)
        rows.append(
            [
                counted(len(rest), "other line"),
                f"{quantity:,}",
                "",
                rate_number(rate, unit),
                f"{rate / total:.1%}",
                "",
            ]
        )
    header = ["References", "Qty", "Model", findings.unit_name(unit), "Share", "Part"]
    return columns([header, *rows], right=(1, 3, 4)) if rows else ""


def _model_cell(line: PredictedLine) -> str:
    words = [findings.model_name(line)]
    if line.result.model_guessed:
        words.append("(guess)")
    if line.result.extrapolated:
        words.append(findings.EXTRAPOLATED)
    return " ".join(words)


def _assemblies_table(prediction: Prediction, unit: str) -> str:
    if not prediction.top.children:
        return ""
    shown = StatedConditions(prediction)
    rows = [
        [
            (" / ".join(each.path) or "The whole") + findings.duty_note(each),
            f"{each.copies:,}",
            shown.environment(each) or "",
            "" if shown.temperature(each) is None else f"{rounded_text(each.temperature)} C",
            rate_number(each.rate, unit),
            " ".join(findings.flags_of(each)),
        ]
        for each in prediction.top.walk()
    ]
    header = ["Assembly", "Copies", "Environment", "Ambient", f"{findings.unit_name(unit)} of all copies", ""]
    return columns([header, *rows], right=(1, 3, 4))


def _reasons_with_rows(lines: list[PredictedLine], most: int | None) -> list[str]:
    """Give each reason for having no rate once, after its lines and their rows in the BOM."""
    return [
        f"{findings.labels_by_assembly(found, 3 if most else None)} ({'rows' if len(found) > 1 else 'row'} "
        f"{listed((str(line.bom_line.row) for line in found), most=4 if most else len(found))}): {reason}"
        for reason, found in findings.by_reason(lines).items()
    ]


def _amendments(prediction: Prediction, everything: bool) -> str:
    """List every amendment, however many there are. Only the lists of their lines are cut short."""
    groups = findings.amendments(prediction).items()
    entries = [f"{findings.labels(lines, None if everything else 3)}: {text}" for text, lines in groups]
    return list_section(AMENDMENTS_TITLE, entries, None)


def _totals(prediction: Prediction, unit: str) -> str:
    flag = flag_suffix(prediction.complete, prediction.extrapolated)
    parts = counted(sum(line.quantity for line in prediction.parts) - prediction.joint_count, "part")
    parts += f" and {counted(prediction.joint_count, 'joint')}" if prediction.joint_count else ""
    counts = f"{len(prediction.skipped):,} skipped, {len(prediction.unresolved):,} unresolved"
    lines = [
        *map(paragraph, prediction.omissions),
        *([""] if prediction.omissions else []),
        f"Lines  {len(prediction.parts):,} evaluated ({parts}), {counts}",
        f"Rate   {rate_text(prediction.rate, unit)}{flag}",
        f"MTBF   {mtbf_text(prediction.mtbf_hours)}{flag}",
    ]
    if prediction.availability is not None:
        lines.append(f"Availability  {prediction.availability:.9f} with {repair_text(prediction)}{flag}")
    if prediction.parts:
        lines.append(range_line(prediction, unit))
    return "\n".join(lines)
