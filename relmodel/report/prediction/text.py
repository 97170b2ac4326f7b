"""What `relmodel predict --all` prints. The summary shares its heading, its table of lines and its totals."""

from collections.abc import Iterator

from relmodel.analysis.prediction import Prediction
from relmodel.bom.lines import Bom
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.report.media.quantities import mtbf_text, rate_number, rate_text, rounded_text, share_text
from relmodel.report.media.terminal import columns, page_width, paragraph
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

_NARROWEST_NAME, _PART_WIDTH = 16, 14


def prediction_text(prediction: Prediction, unit: str = "fpmh") -> str:
    """Write every line, finding and table of a prediction, with the total last."""
    sections = [
        heading_text(prediction),
        lines_table(prediction, unit),
        _assemblies_table(prediction, unit),
        list_section("Unresolved, and missing from the total", _reasons(prediction.unresolved)),
        groups_section("Overstress", findings.overstress(prediction), by_assembly=True),
        derating_text(prediction.derating),
        list_section("Skipped", _reasons(prediction.skipped)),
        groups_section("Not by the handbook's models alone", findings.overrides(prediction, unit)),
        groups_section(AMENDMENTS_TITLE, findings.amendments(prediction)),
        groups_section("Warnings on lines", prediction.line_warnings),
        netlists_text(prediction),
        questions_text(prediction, unit),
        ballpark_text(prediction, unit),
        mission_text(prediction, unit),
        _availability(prediction),
        redundancy_text(prediction, unit),
        requirement_text(prediction, unit),
        "\n".join(map(paragraph, prediction.omissions)),
        totals_text(prediction, unit),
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


def heading_text(prediction: Prediction) -> str:
    project = prediction.project
    facts = [f"{project.edition.library.heading} ({project.edition.library.name})", f"{project.method} method"]
    facts += StatedConditions(prediction).heading()
    return "\n".join(map(paragraph, [f"{shortened(project.name, 80)}: {', '.join(facts)}", *prediction.notices]))


def lines_table(prediction: Prediction, unit: str, most: int | None = None) -> str:
    """Tabulate the lines from the highest rate down, in a row of text each. Those after the first `most` are summed."""
    total = prediction.rate or 1
    lines = sorted(prediction.parts, key=lambda line: -line.rate)
    shown, rest = (lines[:most], lines[most:]) if most and len(lines) > most + 1 else (lines, [])
    if not shown:
        return ""

    def figures(some: list[PredictedLine], model: str) -> list[str]:
        rate, quantity = sum(line.rate for line in some), sum(line.quantity for line in some)
        return [f"{quantity:,}", model, rate_number(rate, unit), share_text(rate / total)]

    middles = [["Qty", "Model", findings.unit_name(unit), "Share"], *(figures([x], _model_cell(x)) for x in shown)]
    middles += [figures(rest, "")] if rest else []
    # What the figures leave of the width is shared by the names and the parts.
    room = page_width() - 12 - sum(max(map(len, column)) for column in zip(*middles, strict=True))
    widest = max(_NARROWEST_NAME, room - max(_PART_WIDTH, room // 3))
    names = ["References", *(_line_name(line, widest) for line in shown)]
    names += [counted(len(rest), "other line")] if rest else []
    left = min(room - max(map(len, names)), 40)
    parts = ["Part", *(shortened(line.text.summary, left) for line in shown), ""] if left > 6 else [""] * len(names)
    rows = [[name, *middle, part] for name, middle, part in zip(names, middles, parts, strict=False)]
    return columns(rows, right=(1, 3, 4))


def _line_name(line: PredictedLine, width: int) -> str:
    """Name a line after as much of its assembly's path as fits."""
    name = shortened(findings.label(line, 2), min(30, width))
    room = width - len(name) - len(" / ")
    return f"{findings.place(line.assembly, room)} / {name}" if line.assembly and room >= 10 else name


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
            shortened(". " * (len(each.path) - 1) + each.name if each.path else "The whole", max(16, page_width() - 66))
            + findings.duty_note(each),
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


def _reasons(lines: list[PredictedLine]) -> Iterator[str]:
    """Give each reason for having no rate once, after its lines and their rows in the BOM."""
    for reason, found in findings.by_reason(lines).items():
        yield f"{findings.labels_by_assembly(found, None)} ({rows_text(found, len(found))}): {reason}"


def rows_text(lines: list[PredictedLine], most: int) -> str:
    return f"{'rows' if len(lines) > 1 else 'row'} {listed((str(line.bom_line.row) for line in lines), most=most)}"


def _availability(prediction: Prediction) -> str:
    if prediction.availability is None:
        return ""
    flag = flag_suffix(prediction.complete, prediction.extrapolated)
    return f"Availability  {prediction.availability:.9f} with {repair_text(prediction)}{flag}"


def totals_text(prediction: Prediction, unit: str) -> str:
    """Write the count of lines, the range, the MTBF and last the rate."""
    flag = flag_suffix(prediction.complete, prediction.extrapolated)
    parts = counted(sum(line.quantity for line in prediction.parts) - prediction.joint_count, "part")
    parts += f" and {counted(prediction.joint_count, 'joint')}" if prediction.joint_count else ""
    counts = f"{len(prediction.skipped):,} skipped, {len(prediction.unresolved):,} unresolved"
    lines = [
        f"Lines  {len(prediction.parts):,} evaluated ({parts}), {counts}",
        *([range_line(prediction, unit)] if prediction.parts else []),
        f"MTBF   {mtbf_text(prediction.mtbf_hours)}{flag}",
        f"Rate   {rate_text(prediction.rate, unit)}{flag}",
    ]
    return "\n".join(paragraph(line, hang=" " * 7) for line in lines)
