"""Sheets of xlsx, xls and ods files."""

import io
from collections.abc import Iterator
from typing import Any

from relmodel.errors import RelmodelError
from relmodel.tabular.grid import Row, check_size, nonblank_rows

_ZIP_SIGNATURE, _XLS_SIGNATURE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP_SIGNATURE, _XLS_SIGNATURE))


def read_workbook(data: bytes, name: str) -> dict[str, list[Row]]:
    """Return the rows of each sheet by its title, visible sheets first."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    from relmodel.tabular.workbook_size import check_expansion

    try:
        if data.startswith(_ZIP_SIGNATURE):
            check_expansion(data, name)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        sheets.sort(key=lambda sheet: sheet.visible != SheetVisibleEnum.Visible)
        return {
            sheet.name: nonblank_rows(_sheet_records(book.get_sheet_by_name(sheet.name), name), name)
            for sheet in sheets
        }
    except (RelmodelError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic in the reader's Rust code is not an Exception.
        raise RelmodelError(
            f"{name}: it cannot be read as a workbook ({error}). It may be damaged or have a password."
        ) from None


def _sheet_records(sheet: Any, name: str) -> Iterator[list[str]]:
    if sheet.end:
        rows, columns = sheet.end[0] + 1, sheet.end[1] + 1
        check_size(name, rows - 1, columns, rows * columns)
        for record in sheet.to_python(skip_empty_area=False):
            yield [_cell_text(cell) for cell in record]


def _cell_text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return str(cell).lower() if isinstance(cell, bool) else str(cell)
