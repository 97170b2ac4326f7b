"""Reads the sheets of an xlsx file.

The XML is read directly, one row at a time. The spreadsheet libraries either hide formats, errors and formulas that
have no value, or build a sheet's whole grid, which one stray cell makes huge.
"""

import io
import posixpath
import re
from collections.abc import Iterator
from functools import lru_cache, partial
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from relmodel.tabular.cell_errors import UNCALCULATED
from relmodel.tabular.workbook.number_formats import BUILT_IN_FORMATS, number_text
from relmodel.tabular.workbook.sheet import Layout, MergedRows, Sheet, SheetRow, indent_text

_TRUE = ("1", "true")
_ESCAPED_CHARACTER = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_FORMULA_WITH_RESULT = re.compile(rb"</(?:\w+:)?f>\s*<(?:\w+:)?v>(?!0?<)")


class _Style(NamedTuple):
    number_format: str = ""
    struck: bool = False
    indent: str = ""


class _String(NamedTuple):
    text: str
    struck: bool = False


def xlsx_sheets(archive: ZipFile) -> list[Sheet]:
    return _Workbook(archive).sheets()


class _Workbook:
    """The parts of an xlsx file that its sheets share: strings, styles and settings."""

    def __init__(self, archive: ZipFile) -> None:
        self.archive = archive
        self.members = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
        main = next((path for kind, path in self._links("").values() if kind == "officeDocument"), "xl/workbook.xml")
        self.root, self.links = fromstring(self._part(main)), self._links(main)
        parts = dict(self.links.values())
        self.strings = list(_shared_strings(self._part(parts.get("sharedStrings", "xl/sharedStrings.xml"))))
        self.styles = _styles(self._part(parts.get("styles", "xl/styles.xml")))
        self.from_1904 = self._setting("workbookPr", "date1904")
        self.awaits_calculation = self._setting("calcPr", "fullCalcOnLoad")

    def _part(self, path: str) -> bytes:
        return self.archive.read(self.members[path.lower()]) if path.lower() in self.members else b""

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """Return the kind and the path of each part that this one links to, by the link's id."""
        folder, name = posixpath.split(part)
        return {
            link.get("Id", ""): (
                posixpath.basename(link.get("Type", "")),
                posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/"),
            )
            for link in fromstring(self._part(posixpath.join(folder, "_rels", f"{name}.rels")) or b"<none/>")
        }

    def _setting(self, tag: str, attribute: str) -> bool:
        return any(element.get(attribute) in _TRUE for element in self.root.iterfind(f"{{*}}{tag}"))

    def sheets(self) -> list[Sheet]:
        sheets = []
        for element in self.root.iterfind("{*}sheets/{*}sheet"):
            link = next((value for key, value in element.items() if key.endswith("}id")), "")
            kind, path = self.links.get(link, ("", ""))
            if kind == "worksheet":
                hidden = element.get("state", "visible") != "visible"
                sheets.append(Sheet(element.get("name", ""), hidden, partial(self._rows, path)))
        return sheets

    def _rows(self, path: str, layout: Layout) -> Iterator[SheetRow]:
        content = self._part(path)
        # A program that writes formulas but cannot calculate them stores 0 for each, and asks for a calculation.
        zeros_are_false = self.awaits_calculation and not _FORMULA_WITH_RESULT.search(content)
        number = 0
        for _, element in iterparse(io.BytesIO(content)):
            tag = _local_name(element.tag)
            if tag == "row":
                number = int(element.get("r") or number + 1)
                row = self._row(element, number, zeros_are_false)
                element.clear()
                if row.cells:
                    yield row
            elif tag == "col" and element.get("hidden") in _TRUE:
                layout.hidden_columns.append(range(int(element.get("min", 1)) - 1, int(element.get("max", 0))))
            elif tag == "mergeCell" and (ends := re.fullmatch(r"([A-Z]+)(\d+):[A-Z]+(\d+)", element.get("ref", ""))):
                layout.merges.append(MergedRows(int(ends[2]), int(ends[3]), _column_index(ends[1])))

    def _row(self, row: Element, number: int, zeros_are_false: bool) -> SheetRow:
        cells, column, struck = {}, -1, False
        for cell in row:
            address = cell.get("r")
            column = _column_index(address.rstrip("0123456789")) if address else column + 1
            if len(cell):
                style = self.styles.get(cell.get("s", "0"), _NO_STYLE)
                text, partly_struck = self._content(cell, style, zeros_are_false)
                if text.strip():
                    cells[column] = style.indent + text
                    struck = struck or style.struck or partly_struck
        return SheetRow(number, cells, row.get("hidden") in _TRUE, struck, group=_count(row.get("outlineLevel", "")))

    def _content(self, cell: Element, style: _Style, zeros_are_false: bool) -> tuple[str, bool]:
        """Return a cell's text, and whether a part of it is struck through."""
        kind, stored, has_formula = cell.get("t", "n"), None, False
        for child in cell:
            tag = _local_name(child.tag)
            if tag == "v":
                stored = child.text or ""
            elif tag == "f":
                has_formula = True
            elif tag == "is":
                return _string(child)
        if has_formula:
            missing = stored is None or (not stored and kind != "str")
            if missing or (zeros_are_false and stored == "0"):
                return UNCALCULATED, False
        if not stored:
            return "", False
        if kind == "s":
            return self.strings[int(stored)]
        if kind == "b":
            return "true" if stored in _TRUE else "false", False
        if kind == "n":
            try:
                return number_text(float(stored), style.number_format, self.from_1904), False
            except ValueError:
                pass  # Some exporters leave out the type of a cell of text.
        return stored, False


_NO_STYLE = _Style()


@lru_cache(maxsize=256)
def _local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


@lru_cache(maxsize=1024)
def _column_index(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,7}", letters):
        raise ValueError("a cell has no valid address")
    return sum((code - 64) * 26**place for place, code in enumerate(letters.upper().encode()[::-1])) - 1


def _shared_strings(content: bytes) -> Iterator[_String]:
    for _, element in iterparse(io.BytesIO(content or b"<none/>")):
        if _local_name(element.tag) == "si":
            yield _string(element)
            element.clear()


def _string(element: Element) -> _String:
    """Join the runs of a string, leaving out the guide to its pronunciation that Japanese Excel adds."""
    text, struck = "", False
    for child in element:
        tag = _local_name(child.tag)
        if tag == "t":
            text += child.text or ""
        elif tag == "r":
            text += (run := child.findtext("{*}t", ""))
            struck = struck or (bool(run.strip()) and any(map(_is_struck, child.iterfind("{*}rPr"))))
    return _String(_ESCAPED_CHARACTER.sub(lambda found: chr(int(found[1], 16)), text), struck)


def _is_struck(font: Element) -> bool:
    return any(strike.get("val", "1") in _TRUE for strike in font.iterfind("{*}strike"))


def _count(attribute: str) -> int:
    return int(attribute) if attribute.isdecimal() else 0


def _indent(style: Element) -> str:
    from_left = (each for each in style.iterfind("{*}alignment") if each.get("horizontal") != "right")
    return indent_text(sum(_count(each.get("indent", "")) for each in from_left))


def _styles(content: bytes) -> dict[str, _Style]:
    """Return each style by its index, as a cell writes that."""
    root = fromstring(content or b"<none/>")
    formats = {str(number): code for number, code in BUILT_IN_FORMATS.items()}
    formats |= {own.get("numFmtId", ""): own.get("formatCode", "") for own in root.iterfind("{*}numFmts/{*}numFmt")}
    struck_fonts = {str(index) for index, font in enumerate(root.iterfind("{*}fonts/{*}font")) if _is_struck(font)}
    return {
        str(index): _Style(
            formats.get(style.get("numFmtId", ""), ""), style.get("fontId") in struck_fonts, _indent(style)
        )
        for index, style in enumerate(root.iterfind("{*}cellXfs/{*}xf"))
    }
