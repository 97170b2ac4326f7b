"""CSV and xlsx in which text is never a formula. The same rows always give the same bytes."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from typing import Any

from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.report.media.blanks import CHOICES_HEADER, CHOICES_SHEET, Blank, Blanks
from relmodel.wording import printable, shortened

CellValue = str | int | float | bool | None
_FORMULA_START = re.compile(r"\s*[=+\-@\uff1d\uff0b\uff0d\uff20]|[\t\r]")
# Where Excel splits at semicolons, a formula can begin in the middle of a cell.
_FORMULA_WITHIN = re.compile(r"(?<=[;\t\n])(?=[=+\-@])(?![+-][\d.]+(?:;|$))")
_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?")
_EXCEL_ROWS, _EXCEL_COLUMNS, _EXCEL_CHARACTERS = 1_048_576, 16_384, 32_767
_WIDEST_COLUMN, _WIDEST_FIXED, _BLANK_WIDTH = 60, 24, 12
_LINE_POINTS, _TALLEST_ROW = 15, 409


@dataclass(frozen=True)
class Sheet:
    """A worksheet: its name, header and rows.

    `rows` is read once. `percent` names the columns whose fractions are shown as percentages. A `table` has filter
    buttons. The first `fixed_columns` stay in view. A sheet with a `caption` is printed one page wide, under that.
    """

    name: str
    header: Sequence[str]
    rows: Iterable[Sequence[CellValue | Blank]]
    percent: Sequence[str] = ()
    table: bool = True
    fixed_columns: int = 0
    caption: str = ""


def csv_text(header: Sequence[str], rows: Iterable[Sequence[CellValue | Blank]]) -> str:
    """Return the rows as CSV.

    Numbers keep every digit. Text that a spreadsheet would run gets a leading apostrophe.
    """
    buffer = io.StringIO()
    writer = csv.writer(buffer, lineterminator="\n")
    writer.writerow(map(_csv_cell, header))
    writer.writerows(map(_csv_cell, row) for row in rows)
    return buffer.getvalue()


def csv_bytes(header: Sequence[str], rows: Iterable[Sequence[CellValue | Blank]]) -> bytes:
    """Return the rows as CSV in UTF-8. Text beyond ASCII gets the byte-order mark that Excel needs."""
    text = csv_text(header, rows)
    return text.encode("utf-8" if text.isascii() else "utf-8-sig")


def xlsx_bytes(sheets: Iterable[Sheet]) -> bytes:
    """Return the sheets as an Excel workbook."""
    import tempfile
    import traceback

    from xlsxwriter.exceptions import FileCreateError

    try:
        with tempfile.TemporaryDirectory(prefix="relmodel-", ignore_cleanup_errors=True) as folder:
            return _built_workbook(sheets, folder)
    except (OSError, FileCreateError) as error:
        cause = error if isinstance(error, OSError) else error.args[0]
        # Closes the half-written archive now. Left until exit, it would print a traceback.
        traceback.clear_frames(cause.__traceback__)
        fact = f"The workbook cannot be built in the folder for temporary files: {cause.strerror}."
        raise RelmodelError(Problem("file-error", fact, "Free some space, or set TMPDIR to another folder.")) from None


def _built_workbook(sheets: Iterable[Sheet], folder: str) -> bytes:
    """Build a workbook with its rows in temporary files in `folder`, so that a large one takes little memory."""
    import xlsxwriter

    buffer = io.BytesIO()
    book = xlsxwriter.Workbook(buffer, {"constant_memory": True, "tmpdir": folder})
    try:
        book.set_properties({"created": datetime(2000, 1, 1)})
        blanks = Blanks(book)
        for sheet in sheets:
            _write_sheet(book, sheet, blanks)
        if blanks:
            _write_sheet(book, Sheet(CHOICES_SHEET, CHOICES_HEADER, blanks.choice_rows(), table=False), blanks)
        book.close()
    finally:
        # After a failure XlsxWriter leaves its files open, and Windows cannot delete an open file.
        for page in book.worksheets():
            with suppress(OSError):
                page.row_data_fh.close()
    return buffer.getvalue()


def _csv_cell(cell: CellValue | Blank) -> CellValue:
    if isinstance(cell, Blank):
        return None
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, float):
        return None if math.isnan(cell) else float(cell)
    if not isinstance(cell, str):
        return cell
    text = _FORMULA_WITHIN.sub("'", _clean(cell))
    return f"'{text}" if _FORMULA_START.match(text) and not _NUMBER.fullmatch(text) else text


def _clean(text: str) -> str:
    return printable(text.replace("\r\n", "\n"))


def _write_sheet(book: Any, sheet: Sheet, blanks: Blanks) -> None:
    if len(sheet.header) > _EXCEL_COLUMNS:
        raise RelmodelError(f"A worksheet holds at most {_EXCEL_COLUMNS:,} columns. Write CSV instead.")
    page = book.add_worksheet(sheet.name)
    # The indent parts a text from the number in the column before it.
    text = {"align": "left", "indent": 1} | ({} if sheet.table else {"valign": "top", "text_wrap": True})
    bold, words = book.add_format({**text, "bold": True, "bg_color": "#e8edf3", "bottom": 1}), book.add_format(text)

    @cache
    def number(pattern: str) -> Any:
        return book.add_format({"num_format": pattern} | ({} if sheet.table else text))

    def style(column: int, cell: str | float) -> Any:
        if isinstance(cell, str | bool):
            return words
        return number("0.0%" if sheet.header[column] in sheet.percent else _number_format(cell))

    widths = [len(heading) + 5 for heading in sheet.header]
    for column, heading in enumerate(sheet.header):
        _write_cell(page, 0, column, heading, bold)
    row = 0
    for row, cells in enumerate(sheet.rows, 1):
        if row >= _EXCEL_ROWS:
            raise RelmodelError(f"A worksheet holds at most {_EXCEL_ROWS:,} rows. Write CSV instead.")
        if not sheet.table and (lines := max(map(_wrapped_lines, cells), default=1)) > 1:
            page.set_row(row, min(_LINE_POINTS * lines, _TALLEST_ROW))
        for column, cell in enumerate(cells):
            if isinstance(cell, Blank):
                blanks.write(page, row, column, cell)
                widths[column] = max(widths[column], _BLANK_WIDTH)
            elif cell is not None and cell != "":
                _write_cell(page, row, column, cell, style(column, cell))
                widths[column] = max(widths[column], len(cell) + 3 if isinstance(cell, str) else 11)
    for column, width in enumerate(widths):
        page.set_column(column, column, min(width, _WIDEST_FIXED if column < sheet.fixed_columns else _WIDEST_COLUMN))
    blanks.finish_sheet(page)
    page.freeze_panes(1, sheet.fixed_columns)
    page.repeat_rows(0)
    if sheet.caption:
        page.set_landscape()
        page.fit_to_pages(1, 0)
        # In a page's header, & starts a code, and there is room for 255 characters.
        page.set_header("&L" + shortened(" ".join(_clean(sheet.caption).split()), 120).replace("&", "&&"))
    if sheet.table and widths:
        page.autofilter(0, 0, row, len(widths) - 1)


def _number_format(value: float) -> str:
    """Return the format that shows four figures, or more of a probability near 1. The cell keeps every digit."""
    size = abs(value)
    if not math.isfinite(size) or isinstance(value, int) or float(f"{size:.6g}") == size:
        return "General"
    if not 1e-6 <= size < 1e12:
        return "0.000E+00"
    places = min(3 - math.floor(math.log10(1 - size if 0.9 < size < 1 else size)), 15)
    return f"0.{'0' * places}" if places > 0 else "#,##0"


def _wrapped_lines(cell: CellValue | Blank) -> int:
    """Estimate the lines that a cell takes, since not every spreadsheet program fits a row to its text."""
    return math.ceil(len(cell) / (_WIDEST_COLUMN - 8)) if isinstance(cell, str) else 1


def _write_cell(page: Any, row: int, column: int, cell: str | float, style: Any) -> None:
    if isinstance(cell, bool):
        page.write_boolean(row, column, cell, style)
    elif isinstance(cell, str) or math.isinf(cell):
        text = shortened(_clean(str(cell)), _EXCEL_CHARACTERS - 1)
        # XlsxWriter copies text between these tags into the file as XML. A trailing space prevents that.
        if text.startswith("<r>") and text.endswith("</r>"):
            text += " "
        page.write_string(row, column, text, style)
    elif not math.isnan(cell):
        page.write_number(row, column, cell, style)
