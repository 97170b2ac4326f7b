"""Reads the sheets of an OpenDocument spreadsheet, in which a row or cell may be repeated any number of times."""

import io
import re
from collections.abc import Iterator
from functools import partial
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from relmodel.tabular import limits
from relmodel.tabular.cell_errors import UNCALCULATED, is_error
from relmodel.tabular.workbook.number_formats import number_text
from relmodel.tabular.workbook.sheet import Layout, MergedRows, Sheet, SheetRow

_OFFICE, _TABLE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
_LIBREOFFICE_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_DURATION = re.compile(r"PT(\d+)H(\d+)M([\d.]+)S")


def ods_sheets(archive: ZipFile) -> list[Sheet]:
    styles, sheets = _Styles(), []
    table = _TableReader(styles)
    for member in ("styles.xml", "content.xml"):
        if member not in archive.namelist():
            continue
        for _, element in iterparse(io.BytesIO(archive.read(member))):
            if element.tag == f"{_TABLE}table-row":
                table.add_row(element)
                element.clear()
            elif element.tag == f"{_TABLE}table-column":
                table.add_columns(element)
            elif element.tag == f"{_TABLE}table":
                hidden = element.get(f"{_TABLE}style-name") in styles.hidden
                sheets.append(Sheet(element.get(f"{_TABLE}name", ""), hidden, partial(_hand_over, table)))
                table = _TableReader(styles)
            elif element.tag in (f"{_STYLE}style", f"{_NUMBER}number-style"):
                styles.add(element)
    return sheets


class _Styles:
    """The names of the styles that hide a sheet or strike text through, and each style's number format."""

    def __init__(self) -> None:
        self.hidden: set[str] = set()
        self.struck: set[str] = set()
        self.formats: dict[str, str] = {}

    def add(self, style: Element) -> None:
        name, parent = style.get(f"{_STYLE}name", ""), style.get(f"{_STYLE}parent-style-name", "")
        properties = {key: value for child in style for key, value in child.items()}
        if properties.get(f"{_TABLE}display") == "false":
            self.hidden.add(name)
        # LibreOffice may give only one of the two.
        lines = {properties.get(f"{_STYLE}text-line-through-{each}") for each in ("style", "type")} - {None}
        if "none" not in lines and (lines or parent in self.struck):
            self.struck.add(name)
        if style.tag == f"{_STYLE}style":
            self.formats[name] = self.formats.get(style.get(f"{_STYLE}data-style-name", parent), "")
        elif len(style) and style[-1].tag == f"{_NUMBER}text" and f"{_NUMBER}display-factor" not in properties:
            self.formats[name] = f'0"{style[-1].text or ""}"'
        elif 0 < (decimals := int(properties.get(f"{_NUMBER}decimal-places", 0))) <= 15:
            self.formats[name] = f"0.{'0' * decimals}"


class _TableReader:
    """Collects the rows and the layout of one sheet."""

    def __init__(self, styles: _Styles) -> None:
        self.styles, self.layout = styles, Layout()
        self.rows: list[SheetRow] = []
        self._column_styles: dict[int, str] = {}
        self._next_row, self._next_column = 1, 0

    def add_columns(self, element: Element) -> None:
        columns = range(self._next_column, self._next_column + _repeats(element, "columns"))
        self._next_column = columns.stop
        if element.get(f"{_TABLE}visibility", "visible") != "visible":
            self.layout.hidden_columns.append(columns)
        if columns.start < limits.COLUMNS:
            style = element.get(f"{_TABLE}default-cell-style-name", "")
            self._column_styles |= dict.fromkeys(columns[: limits.COLUMNS], style)

    def add_row(self, row: Element) -> None:
        number, repeats = self._next_row, _repeats(row, "rows")
        self._next_row += repeats
        cells: dict[int, str] = {}
        end, struck = 0, False
        for cell in row:
            column, end = end, end + _repeats(cell, "columns")
            if cell.tag != f"{_TABLE}table-cell":
                continue
            style = cell.get(f"{_TABLE}style-name") or row.get(f"{_TABLE}default-cell-style-name")
            style = style or self._column_styles.get(column, "")
            if not (text := _cell_text(cell, self.styles.formats.get(style, ""))).strip():
                continue
            # The last of too many repeats is enough to have the sheet refused.
            cells |= dict.fromkeys(range(column, end) if end <= limits.COLUMNS else [end - 1], text)
            used_styles = {style, *(span.get(f"{_TEXT}style-name") for span in cell.iter(f"{_TEXT}span"))}
            struck = struck or not used_styles.isdisjoint(self.styles.struck)
            if (spanned := int(cell.get(f"{_TABLE}number-rows-spanned", 1))) > 1:
                self.layout.merges.append(MergedRows(number, number + spanned - 1, column))
        if cells:
            hidden = row.get(f"{_TABLE}visibility", "visible") != "visible"
            self.rows.append(SheetRow(number, cells, hidden, struck, repeats))


def _hand_over(table: _TableReader, layout: Layout) -> list[SheetRow]:
    layout.merges, layout.hidden_columns = table.layout.merges, table.layout.hidden_columns
    return table.rows


def _repeats(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}-repeated", 1)))


def _cell_text(cell: Element, number_format: str) -> str:
    kind = cell.get(f"{_OFFICE}value-type", "")
    shown = " ".join("".join(_text_pieces(paragraph)) for paragraph in cell.iterfind(f"{_TEXT}p"))
    if is_error(shown) or cell.get(_LIBREOFFICE_TYPE) == "error":
        return shown if is_error(shown) else "#VALUE!"
    if kind in ("float", "currency", "percentage") and (stored := cell.get(f"{_OFFICE}value")):
        return number_text(float(stored), "0%" if kind == "percentage" else number_format)
    if kind == "time" and (duration := _DURATION.fullmatch(cell.get(f"{_OFFICE}time-value", ""))):
        return number_text(int(duration[1]) + int(duration[2]) / 60 + float(duration[3]) / 3600, '0"h"')
    # LibreOffice writes an empty paragraph for a formula whose result is empty text.
    if cell.get(f"{_TABLE}formula") and kind not in ("string", "boolean", "date") and not len(cell):
        return UNCALCULATED
    return cell.get(f"{_OFFICE}{kind}-value") or shown


def _text_pieces(element: Element) -> Iterator[str]:
    yield element.text or ""
    for child in element:
        if child.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
            yield " "
        yield from _text_pieces(child)
        yield child.tail or ""
