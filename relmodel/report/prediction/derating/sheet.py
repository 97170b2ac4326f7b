"""The workbook's sheet of derating: a row for each limit of each line, and for each line that is not covered."""

from collections.abc import Iterator

from relmodel.analysis.derating.assessment import Derating
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.report.media.spreadsheet import CellValue, Sheet
from relmodel.report.prediction.derating.findings import unit_text
from relmodel.report.prediction.findings import label

_COLUMNS = (
    "references assembly part kind limit_on verdict value bound limit unit margin margin_unit phase to_state reason "
    "waiver source notes"
)
_HEADER = _COLUMNS.split()


def derating_sheet(derating: Derating) -> Sheet:
    return Sheet("Derating", _HEADER, _rows(derating))


def _rows(derating: Derating) -> Iterator[list[CellValue]]:
    for line, check in derating.checks:
        yield [
            *_line_cells(line),
            check.name,
            check.verdict,
            check.value,
            "at most" if check.is_upper else "at least",
            check.limit,
            unit_text(check),
            check.margin,
            None if check.margin is None else check.margin_unit,
            check.phase,
            ", ".join(check.to_state),
            check.reason and str(check.reason),
            check.waiver and check.waiver.reason,
            check.source,
            " ".join(check.notes),
        ]
    for line, reason in derating.not_covered.items():
        cells = {"verdict": "not covered", "reason": str(reason)}
        yield [*_line_cells(line), *map(cells.get, _HEADER[_HEADER.index("limit_on") :])]


def _line_cells(line: PredictedLine) -> list[CellValue]:
    return [label(line, None), " / ".join(line.assembly), line.text.summary, line.kind]
