"""Refuses a small zipped workbook that would become huge, before the reader allocates its whole grid."""

import io
import re
import zipfile
from xml.parsers import expat

from relmodel.errors import RelmodelError
from relmodel.tabular import limits
from relmodel.tabular.grid import check_size

# The address of an xlsx cell that has content, unlike <c r="A1" s="2"/>.
_CELL = re.compile(rb"""<(?:\w{1,20}:)?c\s[^<>]{0,200}?\br\s*=\s*["']([A-Za-z]{1,7})(\d{1,12})["'][^<>/]{0,200}>""")


def check_expansion(data: bytes, name: str) -> None:
    """Refuse a zipped workbook whose unpacked bytes, rows, columns or cells are over the limits."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
        if sum(member.file_size for member in members) > limits.WORKBOOK_BYTES:
            raise RelmodelError(f"{name}: it expands to more than {limits.WORKBOOK_BYTES // 10**6} MB, the limit.")
        cells = 0
        for member in members:
            if member.filename.endswith("workbook.bin"):
                raise RelmodelError(f"{name}: it is a binary (xlsb) workbook. Save it as xlsx or CSV.")
            # Reading also proves the size that the archive declares.
            content = archive.read(member)
            if member.filename == "content.xml":
                _OpenDocumentExtent(name).measure(content)
            else:
                rows, columns = _xlsx_extent(content)
                cells += rows * columns
                check_size(name, rows - 1, columns, cells)


def _xlsx_extent(content: bytes) -> tuple[int, int]:
    """Return the last row and the last column of an xlsx sheet that have content."""
    rows, letters = 0, set()
    for cell in _CELL.finditer(content):
        letters.add(cell[1])
        rows = max(rows, int(cell[2]))
    columns = (sum((code - 64) * 26**place for place, code in enumerate(word.upper()[::-1])) for word in letters)
    return rows, max(columns, default=0)


class _OpenDocumentExtent:
    """A size check of an ods file, in which a row or cell can say that it is repeated any number of times."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.row = self.column = self.width = self.cells = self.earlier_cells = 0

    def measure(self, content: bytes) -> None:
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._start
        parser.Parse(content, True)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "table:table":
            self.row, self.width, self.earlier_cells = 0, 0, self.cells
        elif tag == "table:table-row":
            self.row += int(attributes.get("table:number-rows-repeated", 1))
            self.column = 0
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            self.column += int(attributes.get("table:number-columns-repeated", 1))
            if any(attribute.startswith("office:") for attribute in attributes):
                self.width = max(self.width, self.column)
                self.cells = self.earlier_cells + self.row * self.width
                check_size(self.name, self.row - 1, self.width, self.cells)
