"""The sheets of a prediction's workbook. Each total has its flags in the same row."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from relmodel.analysis.prediction import Prediction
from relmodel.analysis.project_sensitivity import project_sensitivities
from relmodel.prediction.digests import library_digests, model_digests, rules_digest
from relmodel.report.media.quantities import RATE_UNITS
from relmodel.report.media.spreadsheet import CellValue, Sheet
from relmodel.report.prediction import findings
from relmodel.report.prediction.derating.findings import DeratingFindings
from relmodel.report.prediction.derating.sheet import derating_sheet
from relmodel.report.prediction.netlists import nets_sheet
from relmodel.report.prediction.range_text import RANGE_MEANING, left_out
from relmodel.report.prediction.redundancy_text import redundancy_rows
from relmodel.report.prediction.requirement_text import allocation_sheet, document_entries, requirement_rows
from relmodel.report.prediction.stated_conditions import StatedConditions
from relmodel.report.prediction.tables import factors_sheet, inputs_sheet, lines_sheet, phase_sheet, terms_sheet
from relmodel.version import __version__

SHEETS_OF_LINES = 3  # Lines, Factors and Inputs; each phase adds one.
Rows = Iterator[Sequence[CellValue]]


def workbook_sheets(prediction: Prediction, unit: str) -> Iterator[Sheet]:
    """Yield the sheets in the workbook's order. The references stay in view where they begin each row."""
    for sheet in _sheets(prediction, unit):
        yield replace(sheet, fixed_columns=1) if sheet.header[0] == "references" else sheet


def _sheets(prediction: Prediction, unit: str) -> Iterator[Sheet]:
    yield Sheet("Summary", ["item", "value", "unit", "flags"], _summary_rows(prediction, unit), table=False)
    yield lines_sheet(prediction, unit)
    header = "assembly copies environment temperature unit_rate rate unit flags"
    yield Sheet("Assemblies", header.split(), _assembly_rows(prediction, unit))
    if prediction.requirement and prediction.requirement.allocation:
        yield allocation_sheet(prediction.requirement, unit)
    if prediction.mission:
        header = "phase hours powered environment temperature power_cycles rate unit expected_failures flags"
        profile = StatedConditions(prediction).profile()
        yield Sheet("Mission", [*header.split(), *profile], _phase_rows(prediction, unit, list(profile.values())))
    if prediction.derating:
        yield derating_sheet(prediction.derating)
    yield factors_sheet(prediction)
    yield inputs_sheet(prediction)
    if any(line.result.shares for line in prediction.parts):
        yield terms_sheet(prediction, unit)
    if prediction.netlists:
        yield nets_sheet(prediction)
    for number, phase in enumerate(prediction.mission.phases if prediction.mission else (), 1):
        yield phase_sheet(phase, number, unit)
    header = "input model title plausible low high swing narrowing unit flags lines references reason"
    yield Sheet("Questions", header.split(), _question_rows(prediction, unit))
    yield Sheet("Findings", ["kind", "references", "finding"], _finding_rows(prediction, unit), table=False)
    yield Sheet("Sources", ["kind", "name", "digest"], _source_rows(prediction), table=False)


def _summary_rows(prediction: Prediction, unit: str) -> Rows:
    project, (scale, name) = prediction.project, RATE_UNITS[unit]
    flag = " ".join(findings.flags(prediction.complete, prediction.extrapolated))
    yield ["Name", project.name]
    yield from document_entries(project)
    yield ["Edition", f"{project.edition.library.heading} ({project.edition.library.name})"]
    yield ["Method", project.method]
    yield from (["Notice", each] for each in prediction.notices)
    shown = StatedConditions(prediction)
    yield ["Environment", shown.environment(prediction.top)]
    title = "Ambient temperature" if not prediction.over_mission else shown.ambient_title.capitalize()
    yield [title, shown.temperature(prediction.top), "C"]
    yield ["Rate", prediction.rate * scale, name, flag]
    yield ["MTBF", prediction.mtbf_hours, "hours", flag]
    yield ["Lowest plausible rate", prediction.range.low * scale, name, flag]
    yield ["Highest plausible rate", prediction.range.high * scale, name, flag]
    yield ["About the range", RANGE_MEANING]
    yield from requirement_rows(prediction)
    if prediction.availability is not None:
        yield ["Repair time", prediction.mean_repair_hours, "hours"]
        yield ["Availability", prediction.availability, None, flag]
    yield ["Amendments to the handbook", len(prediction.amendments)]
    if prediction.derating:
        found = DeratingFindings(prediction.derating)
        yield ["Derating", prediction.derating.verdict]
        yield ["About the derating", f"By {found.basis}. {found.tally}."]
    yield ["Lines evaluated", len(prediction.parts)]
    yield ["Lines skipped", len(prediction.skipped)]
    yield ["Lines unresolved", len(prediction.unresolved)]
    if mission := prediction.mission:
        mission_flag = " ".join(findings.flags(mission.complete, mission.extrapolated))
        yield ["Mission length", mission.hours, "hours"]
        yield ["Service-life rate", mission.service_life_rate * scale, name, mission_flag]
        yield ["Mission reliability", mission.reliability, None, mission_flag]
        yield ["Reliability of the unpowered phases", mission.nonoperating_reliability, None, mission_flag]
    yield from redundancy_rows(prediction, unit)
    if ballpark := prediction.ballpark:
        yield ["Combined ballpark rate", ballpark.rate * scale, name, flag]
    for sensitivity in project_sensitivities(prediction):
        yield [sensitivity.change, sensitivity.percent, "% change of the rate", flag]
    yield ["Made by", f"relmodel {__version__}"]


def _assembly_rows(prediction: Prediction, unit: str) -> Rows:
    scale, shown = RATE_UNITS[unit][0], StatedConditions(prediction)
    for each in prediction.top.walk():
        conditions: list[CellValue] = [
            " / ".join(each.path) or each.name,
            each.copies,
            shown.environment(each),
            shown.temperature(each),
        ]
        yield [*conditions, each.unit_rate * scale, each.rate * scale, unit, " ".join(findings.flags_of(each))]


def _phase_rows(prediction: Prediction, unit: str, profile: list[list[str]]) -> Rows:
    shown = StatedConditions(prediction)
    for number, each in enumerate(prediction.mission.phases if prediction.mission else ()):
        phase, top = each.phase, each.top
        conditions: list[CellValue] = [
            phase.hours,
            phase.powered,
            shown.environment(each),
            shown.temperature(each),
            each.power_cycles,
        ]
        rate = top.rate * RATE_UNITS[unit][0]
        yield [
            phase.name,
            *conditions,
            rate,
            unit,
            each.expected_failures,
            " ".join(findings.flags_of(top)),
            *(cells[number] for cells in profile),
        ]


def _question_rows(prediction: Prediction, unit: str) -> Rows:
    scale, flag = RATE_UNITS[unit][0], " ".join(findings.flags_of(prediction.top))
    for each in prediction.range.questions:
        rates = [rate * scale for rate in (each.low, each.high, each.swing, each.narrowing)]
        lines: list[CellValue] = [len(each.lines), findings.labels_by_assembly(each.lines[:50], 50)]
        yield [each.name, each.model, each.title, each.plausible, *rates, unit, flag, *lines, each.reason]


def _finding_rows(prediction: Prediction, unit: str) -> Rows:
    kinds = {
        "unresolved": findings.by_reason(prediction.unresolved),
        "missing from the mission": findings.missing_in_phases(prediction),
        "overstress": findings.overstress(prediction),
        "derating not tested": findings.untested_derating(prediction),
        "not by the handbook": findings.overrides(prediction, unit),
        "amendment": findings.amendments(prediction),
        "not in the range": left_out(prediction.range),
        "warning": prediction.line_warnings,
        "warning in the mission": findings.phase_warnings(prediction),
    }
    for kind, groups in kinds.items():
        yield from ([kind, findings.labels_by_assembly(lines, 50), text] for text, lines in groups.items())
    yield from (["omission", None, text] for text in prediction.omissions)
    yield from (["warning", None, text] for text in prediction.warnings)


def _source_rows(prediction: Prediction) -> Rows:
    yield from (["file", name, digest] for name, digest in prediction.project.files.items())
    yield from (["model", name, digest] for name, digest in model_digests(prediction).items())
    yield from (["library file", name, digest] for name, digest in library_digests(prediction).items())
    yield ["BOM rules", None, rules_digest()]
