"""Opens a workbook, chooses its sheet, and reads that into rows."""

import io
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import islice

from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.tabular import limits
from relmodel.tabular.decoding import normalize_cell
from relmodel.tabular.grid import Grid, HeadingTest, Row, check_size, find_header, nonblank_rows
from relmodel.tabular.workbook.sheet import Layout, Sheet, SheetRow
from relmodel.wording import listed, shortened, suggestion

_ZIP_SIGNATURE, _XLS_SIGNATURE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP_SIGNATURE, _XLS_SIGNATURE))


def read_workbook(data: bytes, name: str, is_heading: HeadingTest, title: str = "") -> Grid:
    """Return the rows of the sheet with this title, or else of the likeliest one."""
    try:
        sheets = _open(data, name)
        if not sheets:
            return Grid([])
        sheet, warnings = (_named_sheet(sheets, title, name), []) if title else _choose_sheet(sheets, is_heading, name)
        layout = Layout()
        sheet_rows = list(_within_limits(sheet, layout, name))
    except RelmodelError:
        raise
    except Exception as error:  # A damaged file fails in many ways, in the zip, XML and xls libraries alike.
        fact = f"{name}: it cannot be read as a workbook ({shortened(str(error), 100)})."
        raise RelmodelError(Problem("unreadable-workbook", fact, "It may be damaged or have a password.")) from None
    rows = _fill_merged_cells(_as_rows(sheet_rows, name), layout, name)
    if rows:
        warnings += _warn_of_unseen_content(
            sheet_rows, rows[find_header(rows, is_heading)[0]], layout, is_heading, name
        )
    return Grid(rows, sheet.title, tuple(warnings))


def _open(data: bytes, name: str) -> list[Sheet]:
    if data.startswith(_XLS_SIGNATURE):
        from relmodel.tabular.workbook.xls import xls_sheets

        return xls_sheets(data)
    import zipfile

    from relmodel.tabular.workbook.ods import ods_sheets
    from relmodel.tabular.workbook.xlsx import xlsx_sheets

    archive = zipfile.ZipFile(io.BytesIO(data))
    # No member is ever unpacked beyond the size that it declares.
    if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
        raise limits.exceeded(f"{name}: it expands to more than {limits.WORKBOOK_BYTES // 10**6} MB")
    members = archive.namelist()
    if any(member.endswith("workbook.bin") for member in members):
        raise RelmodelError(
            Problem("not-a-table", f"{name}: it is a binary (xlsb) workbook.", "Save it as xlsx or CSV.")
        )
    if "content.xml" in members:
        return ods_sheets(archive)
    if not any("workbook" in member.lower() for member in members):
        fact = f"{name}: it is a zip archive or a document, not a workbook."
        raise RelmodelError(Problem("not-a-table", fact, "Give the table itself, as CSV, xlsx, xls or ods."))
    return xlsx_sheets(archive)


def _named_sheet(sheets: list[Sheet], title: str, name: str) -> Sheet:
    for sheet in sheets:
        if sheet.title.strip().casefold() == title.strip().casefold():
            return sheet
    titles = [sheet.title for sheet in sheets]
    message = f"{name}: it has no sheet '{title}', only {listed(titles)}.{suggestion(title, titles)}"
    raise RelmodelError(Problem("unknown-sheet", message))


def _choose_sheet(sheets: list[Sheet], is_heading: HeadingTest, name: str) -> tuple[Sheet, list[Problem]]:
    """Choose the visible sheet with the most expected headings, and warn of others that look as likely.

    A hidden sheet is chosen only if the visible ones hold no table.
    """
    tops = {sheet: _top_rows(sheet) for sheet in sheets}
    scores = {sheet: find_header(rows, is_heading)[1] for sheet, rows in tops.items() if rows}

    def rank(sheet: Sheet) -> tuple[bool, int, bool]:
        is_table = scores[sheet] > 0 and sum(sum(map(bool, row.cells)) > 1 for row in tops[sheet]) > 1
        return is_table and not sheet.hidden, scores[sheet], not sheet.hidden

    chosen = max(scores, key=rank, default=sheets[0])
    best, warnings = scores.get(chosen, 0), []
    if chosen.hidden:
        fact = f"{name}: the sheet '{chosen.title}' was read, though it is hidden."
        warnings.append(Problem("hidden-sheet", fact, "Choose another with --sheet."))
    others = [
        f"'{sheet.title}' (hidden)" if sheet.hidden else f"'{sheet.title}'"
        for sheet, score in scores.items()
        if sheet is not chosen and (score >= best or score >= max(2, best / 2))
    ]
    if others:
        fact = f"{name}: only the sheet '{chosen.title}' was read, not {listed(others)}."
        warnings.append(Problem("unread-sheets", fact, "Choose with --sheet."))
    return chosen, warnings


def _top_rows(sheet: Sheet) -> list[Row]:
    """Return the filled cells of the rows that could be the header. Nothing below them can stand in the way."""
    rows = islice(sheet.read(Layout()), limits.HEADER_SEARCH_ROWS)
    return [Row(row.number, tuple(map(normalize_cell, islice(row.cells.values(), limits.COLUMNS)))) for row in rows]


def _within_limits(sheet: Sheet, layout: Layout, name: str) -> Iterator[SheetRow]:
    """Yield the sheet's rows with their repeats written out, and refuse a sheet that is too large."""
    count = width = 0
    for row in sheet.read(layout):
        count, width = count + row.repeats, max(width, max(row.cells) + 1)
        check_size(f"{name}, sheet '{sheet.title}', row {row.number}", count - 1, width, count * width)
        yield row
        yield from (row._replace(number=row.number + more) for more in range(1, row.repeats))


def _as_rows(sheet_rows: list[SheetRow], name: str) -> list[Row]:
    columns = range(max((max(row.cells) + 1 for row in sheet_rows), default=0))
    ordered = sorted(sheet_rows, key=lambda row: row.number)
    rows = nonblank_rows(((row.number, [row.cells.get(index, "") for index in columns]) for row in ordered), name)
    groups = {row.number: row.group for row in ordered if row.group}
    return [row._replace(group=groups.get(row.number, 0)) for row in rows] if groups else rows


def _fill_merged_cells(rows: list[Row], layout: Layout, name: str) -> list[Row]:
    """Copy each merged cell into the rows below that it spans, where they have content of their own."""
    numbers, filled = [row.number for row in rows], 0
    for first, last, column in layout.merges:
        top, end = bisect_left(numbers, first), bisect_right(numbers, last)
        if end - top < 2 or numbers[top] != first or not any(rows[top].cells[column : column + 1]):
            continue
        check_size(name, 0, 0, filled := filled + end - top)
        for index in range(top + 1, end):
            row = rows[index]
            cells = (*row.cells[:column], rows[top].cells[column], *row.cells[column + 1 :])
            errors = (*row.errors, column) if column in rows[top].errors else row.errors
            rows[index] = row._replace(cells=cells, merged=(*row.merged, column), errors=errors)
    return rows


def _warn_of_unseen_content(
    rows: list[SheetRow], header: Row, layout: Layout, is_heading: HeadingTest, name: str
) -> Iterator[Problem]:
    """Warn of what may not be read as its author expects, such as hidden rows and struck-through text."""
    body = [row for row in rows if row.number > header.number]
    if hidden := [f"row {row.number}" for row in body if row.hidden]:
        fact = f"{name}: hidden or filtered rows were read like the others: {listed(hidden, most=10)}."
        yield Problem("hidden-rows", fact, "Delete any that should not count.")
    if struck := [f"row {row.number}" for row in body if row.struck]:
        fact = f"{name}: text that is struck through was read like the rest: {listed(struck, most=10)}."
        yield Problem("struck-through", fact, "Delete any that should not count.")
    expected = {index for index, heading in enumerate(header.cells) if heading and is_heading(heading)}
    filled = {row.number for row in body}
    if empty := [
        f"row {number}" for number, column in layout.empty_formulas if number in filled and column in expected
    ]:
        fact = f"{name}: a formula with no stored text was read as empty: {listed(dict.fromkeys(empty), most=10)}."
        yield Problem("uncalculated-formula", fact, "If it has a value, recalculate the workbook and save it.")
    headings = [
        f"'{shortened(heading, 30)}'"
        for index, heading in enumerate(header.cells)
        if index in expected and any(index in columns for columns in layout.hidden_columns)
    ]
    if headings:
        fact = f"{name}: hidden columns were read like the others: {listed(headings, most=10)}."
        yield Problem("hidden-columns", fact, "Delete any that should not count.")
