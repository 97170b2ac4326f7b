"""A prediction's report in each of its formats."""

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path

from relmodel.analysis.prediction import Prediction
from relmodel.errors import RelmodelError
from relmodel.output import output_format
from relmodel.progress import Progress
from relmodel.report.media.blanks import Blank
from relmodel.report.media.spreadsheet import CellValue, Sheet, csv_bytes, xlsx_bytes
from relmodel.wording import listed

FORMATS = ("html", "xlsx", "csv", "json")
_ROWS_PER_PROGRESS_CALL = 500


def report_format(path: Path) -> str:
    """Return the format that a report's file name asks for."""
    if (suffix := path.suffix.lower()) == ".htm":
        return "html"
    hint = "For a PDF, print the HTML report from a browser." if suffix == ".pdf" else ""
    return output_format(path, FORMATS, "a report", hint)


def refuse_to_replace(outputs: Iterable[Path], inputs: list[Path]) -> None:
    """Refuse an output that is one of the inputs. `-o bom.csv` is an easy slip, and would destroy the BOM."""
    for output in outputs:
        if output.exists() and any(each.exists() and os.path.samefile(output, each) for each in inputs):
            raise RelmodelError(f"{output}: the prediction reads this file, so its report cannot replace it.")


def report_bytes(
    prediction: Prediction,
    file_format: str,
    unit: str = "fpmh",
    progress: Progress | None = None,
    *,
    appendix: bool = True,
) -> bytes:
    """Return the report in one of `FORMATS`. JSON is in failures per million hours, whatever the `unit`."""
    if file_format == "json":
        from relmodel.analysis.json_form import json_pieces

        return b"".join(piece.encode() for piece in json_pieces(prediction))
    if file_format == "html":
        from relmodel.report.prediction.page import prediction_html

        return prediction_html(prediction, unit, progress, appendix=appendix).encode()
    from relmodel.report.prediction import tables as prediction_tables
    from relmodel.report.prediction import workbook as prediction_workbook

    if file_format == "xlsx":
        sheets = list(prediction_workbook.workbook_sheets(prediction, unit))
        rows = len(prediction.parts) * (prediction_workbook.SHEETS_OF_LINES + len(prediction.project.mission))
        return xlsx_bytes(_with_progress(sheets, rows, progress))
    if file_format == "csv":
        lines = prediction_tables.lines_sheet(prediction, unit, with_notice=True)
        (sheet,) = _with_progress([lines], len(prediction.parts), progress)
        return csv_bytes(sheet.header, sheet.rows)
    raise RelmodelError(f"There is no report format '{file_format}'. It must be {listed(FORMATS, 'or')}.")


def _with_progress(sheets: list[Sheet], expected_rows: int, progress: Progress | None) -> list[Sheet]:
    """Wrap the sheets so that reading their rows calls `progress`. `expected_rows` is an estimate."""
    counter = count(1)

    def rows(sheet: Sheet) -> Iterator[Sequence[CellValue | Blank]]:
        for row in sheet.rows:
            if (done := next(counter)) % _ROWS_PER_PROGRESS_CALL == 0 and progress:
                progress(min(done, expected_rows), expected_rows)
            yield row

    return [replace(sheet, rows=rows(sheet)) for sheet in sheets]
