"""Cuts a sheet, a CSV file or text pasted from a page into rows of cells."""

import csv
import re
from collections.abc import Iterable

from relmodel.errors import RelmodelError
from relmodel.language.page_notation import NOT_APPLICABLE, plain_signs, read_band, read_number
from relmodel.problems import Problem
from relmodel.tabular.decoding import decode
from relmodel.tabular.grid import Grid, Row, nonblank_rows
from relmodel.tabular.workbook.number_formats import shown_decimals
from relmodel.tabular.workbook.reader import is_workbook, read_workbook
from relmodel.wording import one_a_line, shortened

_MOST_BYTES = 2_000_000
# A blank line, a rule, a Markdown fence, or Excel's declaration of its delimiter.
_NO_ROW = re.compile(r"[-_=|:+\s]*|```\w*|sep=.")
_SIGN = "[<>\u2264\u2265]=?"
# A PDF's columns may be as far apart as the words of a band.
_WITHIN_A_BAND = re.compile(rf"(?<=[0-9KkM]) +to +(?=[0-9.<])|(?:{_SIGN}|\b[Uu]p +to) +(?=[0-9.])")
_OPEN_END = re.compile(rf"(\b(to|over|under|above|below|than|through)|{_SIGN}|[0-9] -|\^|\bx)$", re.I)


def unclear(name: str, faults: Iterable[tuple[int, str]]) -> RelmodelError:
    """Return the refusal of a table, with each fault at its row."""
    lines = (f"{name}:{number}: {fault}" for number, fault in sorted(faults, key=lambda each: each[0]))
    return RelmodelError(Problem("unclear-table", one_a_line(lines)))


def is_number(cell: str) -> bool:
    return any(read_number(cell, mark) for mark in ".,")


def is_value(cell: str) -> bool:
    """Return whether a cell is a number, or stands in place of one."""
    return is_number(cell) or bool(NOT_APPLICABLE.fullmatch(cell)) or not plain_signs(cell).strip("-")


def read_rows(data: bytes, name: str, *, sheet: str = "", encoding: str = "") -> Grid:
    """Return the filled rows and columns of a workbook's sheet, or of text."""
    if len(data) > _MOST_BYTES:
        raise unclear(name, [(1, "it is larger than a model file may be. Give one table at a time.")])
    if data.startswith(b"%PDF"):
        raise unclear(name, [(1, "this is a PDF. Copy the table's text from it, or use pdftotext -layout.")])
    if is_workbook(data):
        with shown_decimals():
            grid = read_workbook(data, name, lambda _: False, sheet)
    else:
        text, warning = decode(data, name, encoding)
        lines = [(number, line) for number, line in enumerate(text.splitlines(), 1) if not _NO_ROW.fullmatch(line)]
        grid = Grid(nonblank_rows(_cut(lines, name), name), "", (warning,) if warning else ())
    filled = sorted({at for row in grid.rows for at, cell in enumerate(row.cells) if cell})
    rows = [Row(row.number, tuple(row.cells[at] for at in filled if at < len(row.cells))) for row in grid.rows]
    return grid._replace(rows=rows)


def _cut(lines: list[tuple[int, str]], name: str) -> list[tuple[int, list[str]]]:
    """Cut lines at the delimiter that all but a title have, or else at their spaces."""
    body = [line for _, line in lines[1:] or lines]
    for delimiter in "\t|;,":
        # In "1,001 to 3,000  .010" and "film 0,5", the commas are within the numbers.
        is_spaced = delimiter == "," and not re.search(r"[^\W\d],\w", lines[0][1] if lines else "")
        is_spaced = is_spaced and _ends_in_spaced_values(body, name)
        if sum(delimiter in line for line in body) > len(body) / 2 and not is_spaced:
            reader = csv.reader((f"{line}\n" for _, line in lines), delimiter=delimiter, skipinitialspace=True)
            try:
                return [(lines[reader.line_num - 1][0], cells) for cells in reader]
            except csv.Error as error:
                raise unclear(name, [(1, f"it cannot be read as a table: {error}.")]) from None
    return _cut_at_spaces(lines, name)


def _ends_in_spaced_values(lines: list[str], name: str) -> bool:
    ends = (line.rsplit(None, 1) for line in lines)
    return not name.lower().endswith(".csv") and all(
        len(end) == 2 and not end[0].endswith(",") and is_value(end[1]) for end in ends
    )


def _cut_at_spaces(lines: list[tuple[int, str]], name: str) -> list[tuple[int, list[str]]]:
    """Cut at wide gaps if that gives even rows. Otherwise take the numbers at the end of each line as its values."""
    joined = [(at, _WITHIN_A_BAND.sub(lambda found: re.sub(" +", " ", found[0]), line.strip())) for at, line in lines]
    first = next((at for at, (_, line) in enumerate(joined) if is_value(line.split()[-1])), len(joined))
    rows = [(at, re.split(r"\s{2,}", line)) for at, line in joined]
    widths = {len(cells) for _, cells in rows[first:]}
    if not widths:
        return rows
    if len(widths) > 1 or widths == {1} or not all(is_value(cells[-1]) for _, cells in rows[first:]):
        rows[first:] = [(at, _key_and_values(line)) for at, line in joined[first:]]
    width = len(rows[-1][1])
    if first and len(rows[first - 1][1]) != width:
        words = joined[first - 1][1].split()
        if len(words) == width or (width == 2 and len(words) > 2):
            rows[first - 1] = (rows[first - 1][0], [" ".join(words[: len(words) - width + 1]), *words[1 - width :]])
    if faults := [
        (at, f"'{shortened(cells[0])}' may hold several cells. Put tabs or two spaces between the columns.")
        for at, cells in rows[first:]
        if len(cells) > 1 and re.search(r"(^| )[0-9]*\.[0-9]+ ", cells[0]) and not _is_band(cells[0])
    ]:
        raise unclear(name, faults)
    return rows


def _is_band(text: str) -> bool:
    return any(read_band(text, mark) for mark in ".,")


def _key_and_values(line: str) -> list[str]:
    words = line.split()
    cut = len(words)
    while cut > 1 and is_value(words[cut - 1]) and not _OPEN_END.search(" ".join(words[max(cut - 3, 0) : cut - 1])):
        cut -= 1
    # The dash of "1 - 100" is not a value.
    if words[cut : cut + 1] == ["-"] and len(words) > cut + 2 and is_number(words[cut - 1]):
        cut += 2
    return [" ".join(words[:cut]), *words[cut:]]
