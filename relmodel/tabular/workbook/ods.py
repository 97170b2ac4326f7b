"""Reads the sheets of an OpenDocument spreadsheet, in which a row or cell may be repeated any number of times."""

import io
import re
from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import accumulate
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from relmodel.tabular import limits
from relmodel.tabular.cell_errors import UNCALCULATED, is_error
from relmodel.tabular.workbook.number_formats import number_text
from relmodel.tabular.workbook.sheet import Layout, MergedRows, Sheet, SheetRow, indent_text

_OFFICE, _TABLE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
_LIBREOFFICE_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_LEFT_MARGIN = "{urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0}margin-left"
_LENGTH = re.compile(r"([0-9]{1,4}(?:\.[0-9]+)?)(pt|mm|cm|in)")
_POINTS = {"pt": 1, "mm": 72 / 25.4, "cm": 72 / 2.54, "in": 72}
# Spreadsheets indent by 7 to 10 points at a time, so half of that keeps the steps apart.
_POINTS_PER_STEP = 4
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
            elif element.tag == f"{_TABLE}table-row-group":
                table.add_group(element)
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
    """The names of the styles that hide a sheet or strike text through, and each style's number format and indent."""

    def __init__(self) -> None:
        self.hidden: set[str] = set()
        self.struck: set[str] = set()
        self.formats: dict[str, str] = {}
        self.indents: dict[str, str] = {}

    def add(self, style: Element) -> None:
        name, parent = style.get(f"{_STYLE}name", ""), style.get(f"{_STYLE}parent-style-name", "")
        properties = {key: value for child in style for key, value in child.items()}
        if properties.get(f"{_TABLE}display") == "false":
            self.hidden.add(name)
        margin = _LENGTH.fullmatch(properties.get(_LEFT_MARGIN, ""))
        steps = round(float(margin[1]) * _POINTS[margin[2]] / _POINTS_PER_STEP) if margin else 0
        self.indents[name] = indent_text(steps) if margin else self.indents.get(parent, "")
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
        # The index in `rows` at which each row or group starts, and the change in the depth of groups at each index.
        self._starts: dict[Element, int] = {}
        self.group_changes = Counter[int]()

    def add_group(self, group: Element) -> None:
        """Note a group of rows, all of which have been added."""
        starts = (self._starts[each] for each in group if each in self._starts)
        start = self._starts[group] = next(starts, len(self.rows))
        self.group_changes[start] += 1
        self.group_changes[len(self.rows)] -= 1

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
        self._starts[row] = len(self.rows)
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
            text = self.styles.indents.get(style, "") + text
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
    if not table.group_changes:
        return table.rows
    depths = accumulate(table.group_changes[index] for index in range(len(table.rows)))
    return [row._replace(group=depth) for row, depth in zip(table.rows, depths, strict=True)]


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
        if child.tag == f"{_TEXT}s":
            count = child.get(f"{_TEXT}c", "")
            yield " " * (min(int(count), 100) if count.isdecimal() else 1)
        elif child.tag in (f"{_TEXT}tab", f"{_TEXT}line-break"):
            yield "\t"
        yield from _text_pieces(child)
        yield child.tail or ""
