"""Saves the same sheets as xlsx, xls or ods."""

import io
import zipfile
from dataclasses import dataclass, field
from xml.sax.saxutils import escape, quoteattr

import xlsxwriter
import xlwt

FORMATS = ("xlsx", "xls", "ods")


@dataclass(frozen=True)
class Styled:
    """A cell's value, and how it is shown. `rows` is how many rows it is merged over."""

    value: object = ""
    percent: bool = False
    struck: bool = False
    rows: int = 1
    error: bool = False
    formula: str = ""


@dataclass
class Page:
    """One sheet. `extra` holds cells by their row and column, counted from 0."""

    rows: list
    title: str = "BOM"
    hidden: bool = False
    hidden_rows: tuple = ()
    hidden_columns: tuple = ()
    extra: dict = field(default_factory=dict)

    def cells(self):
        placed = {(r, c): cell for r, row in enumerate(self.rows) for c, cell in enumerate(row)} | self.extra
        return {at: cell if isinstance(cell, Styled) else Styled(cell) for at, cell in placed.items() if cell != ""}


def save(kind, *pages):
    """Return the bytes of a workbook. A plain list of rows stands for a sheet."""
    pages = [page if isinstance(page, Page) else Page(page) for page in pages]
    return {"xlsx": _xlsx, "xls": _xls, "ods": _ods}[kind](pages)


def _xlsx(pages):
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        for page in pages:
            sheet = book.add_worksheet(page.title)
            sheet.hide() if page.hidden else sheet.activate()
            for row in page.hidden_rows:
                sheet.set_row(row, options={"hidden": True})
            for column in page.hidden_columns:
                sheet.set_column(column, column, options={"hidden": True})
            for (r, c), cell in page.cells().items():
                style = book.add_format({"num_format": "0%" if cell.percent else 0, "font_strikeout": cell.struck})
                if cell.rows > 1:
                    sheet.merge_range(r, c, r + cell.rows - 1, c, "")
                if cell.error or cell.formula:
                    sheet.write_formula(r, c, cell.formula or "=Z1", style, cell.value or 0)
                elif isinstance(cell.value, str):
                    sheet.write_string(r, c, cell.value, style)
                else:
                    sheet.write(r, c, cell.value, style)
    return buffer.getvalue()


def _xls(pages):
    book, buffer = xlwt.Workbook(), io.BytesIO()
    for page in pages:
        sheet = book.add_sheet(page.title)
        sheet.visibility = int(page.hidden)
        for row in page.hidden_rows:
            sheet.row(row).hidden = True
        for column in page.hidden_columns:
            sheet.col(column).hidden = True
        for (r, c), cell in page.cells().items():
            style = xlwt.easyxf(f"font: struck_out {cell.struck}", "0%" if cell.percent else "General")
            if cell.error:
                sheet.row(r).set_cell_error(c, cell.value)
            elif cell.rows > 1:
                sheet.write_merge(r, r + cell.rows - 1, c, c, cell.value, style)
            else:
                sheet.write(r, c, xlwt.Formula(cell.formula[1:]) if cell.formula else cell.value, style)
    book.save(buffer)
    return buffer.getvalue()


def _ods(pages):
    return _ods_file("".join(map(_ods_table, pages)))


def _ods_table(page):
    cells, next_row = page.cells(), 0
    visibility = ["collapse" if column in page.hidden_columns else "visible" for column in range(10)]
    text = "".join(f'<table:table-column table:visibility="{each}"/>' for each in visibility)
    for r in sorted({r for r, _ in cells}):
        text += f'<table:table-row table:number-rows-repeated="{r - next_row}"/>' if r > next_row else ""
        text += f'<table:table-row table:visibility="{"filter" if r in page.hidden_rows else "visible"}">'
        next_row, next_column = r + 1, 0
        for c in sorted(c for row, c in cells if row == r):
            text += f'<table:table-cell table:number-columns-repeated="{c - next_column}"/>' if c > next_column else ""
            text, next_column = text + _ods_cell(cells[r, c]), c + 1
        text += "</table:table-row>"
    style = "hidden" if page.hidden else "shown"
    return f'<table:table table:name="{page.title}" table:style-name="{style}">{text}</table:table>'


def _ods_cell(cell):
    start = f'<table:table-cell table:number-rows-spanned="{cell.rows}"'
    start += ' table:style-name="struck"' if cell.struck else ""
    start += f" table:formula={quoteattr('of:' + cell.formula)}" if cell.formula else ""
    if cell.value == "":
        return f"{start}/>"
    if isinstance(cell.value, str):
        return f'{start} office:value-type="string"><text:p>{escape(cell.value)}</text:p></table:table-cell>'
    return f'{start} office:value-type="{"percentage" if cell.percent else "float"}" office:value="{cell.value}"/>'


def ods_row(*cells, repeated=1):
    inner = "".join(_ods_cell(Styled(cell)) for cell in cells)
    return f'<table:table-row table:number-rows-repeated="{repeated}">{inner}</table:table-row>'


def open_document(rows):
    return _ods_file(f'<table:table table:name="S">{rows}</table:table>')


def _ods_file(tables):
    names = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style")
    )
    styles = (
        '<style:style style:name="hidden"><style:table-properties table:display="false"/></style:style>'
        '<style:style style:name="struck"><style:text-properties style:text-line-through-style="solid"/></style:style>'
    )
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", f"<office:document-content {names}>{styles}{tables}</office:document-content>")
    return buffer.getvalue()
