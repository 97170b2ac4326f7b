"""Reads the sheets of an Excel 97 to 2003 file."""

import io
from collections.abc import Iterator
from functools import partial

import xlrd

from relmodel.tabular.workbook.number_formats import BUILT_IN_FORMATS, number_text
from relmodel.tabular.workbook.sheet import Layout, MergedRows, Sheet, SheetRow, indent_text

_RIGHT_ALIGNED = 3


def xls_sheets(data: bytes) -> list[Sheet]:
    book = xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,
        ragged_rows=True,
        logfile=io.StringIO(),
        ignore_workbook_corruption=True,
    )
    return [Sheet(sheet.name, bool(sheet.visibility), partial(_rows, book, sheet)) for sheet in book.sheets()]


def _rows(book: xlrd.Book, sheet: xlrd.sheet.Sheet, layout: Layout) -> Iterator[SheetRow]:
    layout.merges += [MergedRows(top + 1, bottom, left) for top, bottom, left, _ in sheet.merged_cells]
    layout.hidden_columns += [range(index, index + 1) for index, column in sheet.colinfo_map.items() if column.hidden]
    formats = {key: own.format_str or "" for key, own in book.format_map.items()} | BUILT_IN_FORMATS
    struck_fonts = {index for index, font in enumerate(book.font_list) if font.struck_out}
    styles = {index: (formats.get(xf.format_key, ""), xf.font_index) for index, xf in enumerate(book.xf_list)}
    indents = {
        index: indent_text(xf.alignment.indent_level)
        for index, xf in enumerate(book.xf_list)
        if xf.alignment.hor_align != _RIGHT_ALIGNED
    }
    for index in range(sheet.nrows):
        cells, fonts = {}, set()
        for column, cell in enumerate(sheet.row(index)):
            number_format, font = styles.get(cell.xf_index, ("", -1))
            if (text := _text(cell, number_format, bool(book.datemode))).strip():
                cells[column] = indents.get(cell.xf_index, "") + text
                fonts |= {font, *(run_font for _, run_font in sheet.rich_text_runlist_map.get((index, column), ()))}
            elif cell.ctype == xlrd.XL_CELL_TEXT and not text:
                layout.empty_formulas.append((index + 1, column))
        if cells:
            info = sheet.rowinfo_map.get(index)
            hidden, group = (bool(info.hidden), info.outline_level) if info else (False, 0)
            yield SheetRow(index + 1, cells, hidden, bool(fonts & struck_fonts), group=group)


def _text(cell: xlrd.sheet.Cell, number_format: str, from_1904: bool) -> str:
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        return number_text(float(cell.value), number_format, from_1904)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "true" if cell.value else "false"
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(int(cell.value), "#VALUE!"))
    return str(cell.value)
