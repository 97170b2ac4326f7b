"""What `relmodel predict` prints."""

from collections.abc import Iterator

from relmodel.report.service_text import ballpark_text, mark, mission_text, redundancy_text
from relmodel.report.terminal import RATE_UNITS, columns, figure, mtbf_text, paragraph, rate_text
from relmodel.system.bom.lines import Bom
from relmodel.system.prediction import Prediction
from relmodel.system.results import Line
from relmodel.wording import counted, listed, shortened

_TOP_LINES, _TOP_INPUTS, _LISTED = 10, 4, 8


def prediction_text(prediction: Prediction, unit: str = "fpmh", *, everything: bool = False) -> str:
    """A summary, or with `everything` all the lines and warnings."""
    most = None if everything else _LISTED
    sections = [
        _heading(prediction),
        _contributors(prediction, unit, None if everything else _TOP_LINES),
        _assemblies(prediction, unit),
        _section("Unresolved, and missing from the total", _by_reason(prediction.unresolved), most),
        _section("Overstress", _overstress(prediction), most),
        _section("Skipped", _by_reason(prediction.skipped), most),
        _section("Not by the handbook's models alone", list(_departures(prediction, unit)), most),
        _section("Warnings on lines", _grouped(prediction.line_warnings), None if everything else _TOP_INPUTS),
        _assumptions(prediction),
        _totals(prediction, unit),
        ballpark_text(prediction, unit),
        mission_text(prediction, unit, most),
        redundancy_text(prediction),
    ]
    return "\n\n".join(filter(None, sections))


def mapping_text(bom: Bom) -> str:
    """How the columns were understood."""
    used = [each for each in bom.columns if each.heading and each.role not in ("", "ignore")]
    inputs = [each.heading for each in bom.columns if each.heading and not each.role]
    ignored = [each.heading for each in bom.columns if each.role == "ignore"]
    sheet = f", sheet {bom.sheet}" if bom.sheet else ""
    text = f"{bom.file}{sheet}, header in row {bom.header_row}: "
    text += ", ".join(f"{each.heading} -> {each.role}" for each in used) + "."
    text += f" Inputs, where a model has them: {', '.join(inputs)}." if inputs else ""
    return paragraph(text + (f" Ignored: {', '.join(ignored)}." if ignored else ""))


def _heading(prediction: Prediction) -> str:
    project, top = prediction.project, prediction.top
    facts = [f"{project.edition.library.title} ({project.edition.library.name})", f"{project.method} method"]
    facts += [f"environment {top.environment}"] if top.environment else []
    facts += [f"{figure(top.temperature)} C ambient"] if top.temperature is not None else []
    return paragraph(f"{project.name}: {', '.join(facts)}")


def _label(line: Line) -> str:
    return " / ".join([*line.assembly, shortened(line.label, 30)])


def _contributors(prediction: Prediction, unit: str, most: int | None) -> str:
    scale, total = RATE_UNITS[unit][0], prediction.rate or 1
    lines = sorted(prediction.parts, key=lambda line: -line.rate)
    shown, rest = lines[:most], lines[most:] if most else []
    rows = [
        [
            _label(line),
            f"{line.quantity:,}",
            _model(line),
            figure(line.rate * scale),
            f"{line.rate / total:.1%}",
            shortened(line.text.summary, 32),
        ]
        for line in shown
    ]
    if rest:
        rate, quantity = sum(line.rate for line in rest), sum(line.quantity for line in rest)
        rows.append(
            [counted(len(rest), "other line"), f"{quantity:,}", "", figure(rate * scale), f"{rate / total:.1%}", ""]
        )
    header = ["References", "Qty", "Model", unit.upper() if unit == "fit" else unit, "Share", ""]
    return columns([header, *rows], right=(1, 3, 4)) if rows else ""


def _model(line: Line) -> str:
    if line.rating.maker:
        return "maker's rate"
    return line.model.rpartition("/")[2] + " (guess)" * line.rating.part.uncertain


def _assemblies(prediction: Prediction, unit: str) -> str:
    if not prediction.top.children:
        return ""
    scale = RATE_UNITS[unit][0]
    rows = [
        [
            " / ".join(each.path) or each.name,
            f"{each.copies:,}",
            each.environment or "",
            "" if each.temperature is None else f"{figure(each.temperature)} C",
            figure(each.rate * scale),
            mark(each.complete),
        ]
        for each in prediction.top.walk()
    ]
    return columns([["Assembly", "Copies", "Environment", "Ambient", "All copies", ""], *rows], right=(1, 3, 4))


def _section(title: str, entries: list[str], most: int | None) -> str:
    shown = [paragraph(f"- {entry}", "  ") for entry in entries[:most]]
    if len(entries) > len(shown):
        shown.append(f"  and {len(entries) - len(shown):,} more: see --all")
    return "\n".join([title, *shown]) if shown else ""


def _grouped(groups: dict[str, list[Line]]) -> list[str]:
    return [f"{_some(lines)}: {text}" for text, lines in groups.items()]


def _some(lines: list[Line]) -> str:
    names = [name for line in lines[:4] for name in line.references[:4] or [line.label]]
    more = sum(len(line.references) or 1 for line in lines) - len(names[:3])
    return ", ".join(shortened(name, 30) for name in names[:3]) + (f" and {more:,} more" if more else "")


def _by_reason(lines: list[Line]) -> list[str]:
    groups: dict[str, list[Line]] = {}
    for line in lines:
        groups.setdefault(line.reason, []).append(line)
    return [
        f"{_some(found)} ({'rows' if len(found) > 1 else 'row'} "
        f"{listed((str(line.source.row) for line in found), most=4)}): {reason}"
        for reason, found in groups.items()
    ]


def _overstress(prediction: Prediction) -> list[str]:
    broken: dict[str, list[Line]] = {}
    untested: dict[str, list[Line]] = {}
    for line in prediction.top.all_lines():
        if line.rating.overstressed:
            outcome = "EXTRAPOLATED" if line.rating.extrapolated else "refused"
            broken.setdefault(f"beyond a limit of the model, and {outcome}.", []).append(line)
        for each in line.rating.derating:
            if each.exceeded:
                value = f"{figure(each.value)} {each.unit}".strip()
                text = f"{each.name} is {value} ({each.origin}), above its derating limit of {figure(each.limit)}."
                broken.setdefault(text, []).append(line)
            elif each.value is None:
                untested.setdefault(f"{each.name} is not known, so its derating was not tested.", []).append(line)
    return _grouped(broken | untested)


def _departures(prediction: Prediction, unit: str) -> Iterator[str]:
    groups: dict[str, list[Line]] = {}
    for line in prediction.parts:
        texts = [f"{each.factor} is fixed at {each.value}. Reason: {each.reason}" for each in line.rating.overrides]
        if maker := line.rating.maker:
            texts.append(f"{rate_text(maker.rate, unit)} each. Source: {maker.source}")
        for text in texts:
            groups.setdefault(text, []).append(line)
    yield from _grouped(groups)


def _assumptions(prediction: Prediction) -> str:
    found = prediction.assumptions
    if not found.assumed_share:
        return ""
    rows = [
        [each.name, " or ".join(each.origins), f"{each.share:.0%}", f"{each.effect:.0%}", listed(each.models, most=3)]
        for each in found.worth_supplying[:_TOP_INPUTS]
    ]
    header = ["Most worth supplying", "Now", "Share", "Effect", "Models"]
    text = paragraph(
        f"{found.assumed_share:.0%} of the rate is in lines that rest on assumptions: {found.guessed_share:.0%} on "
        f"guesses and {found.default_share:.0%} on the handbook's defaults."
    )
    return f"{text}\n{columns([header, *rows], right=(2, 3))}" if rows else text


def _totals(prediction: Prediction, unit: str) -> str:
    flag = mark(prediction.complete, prediction.extrapolated)
    parts = counted(sum(line.quantity for line in prediction.parts), "part")
    counts = f"{len(prediction.skipped):,} skipped, {len(prediction.unresolved):,} unresolved"
    lines = [
        *map(paragraph, prediction.omissions),
        *([""] if prediction.omissions else []),
        f"Lines  {len(prediction.parts):,} evaluated ({parts}), {counts}",
        f"Rate   {rate_text(prediction.rate, unit)}{flag}",
        f"MTBF   {mtbf_text(prediction.mtbf_hours)}{flag}",
    ]
    if prediction.availability is not None:
        repair = figure(prediction.project.repair_hours)
        lines.append(f"Availability  {prediction.availability:.9f} with a repair time of {repair} h{flag}")
    return "\n".join(lines)
