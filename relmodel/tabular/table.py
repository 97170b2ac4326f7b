"""Reads a file as a table with a header. Every command that reads rows starts here."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.tabular import limits
from relmodel.tabular.cell_errors import describe_error
from relmodel.tabular.decoding import decode
from relmodel.tabular.delimited import read_delimited
from relmodel.tabular.grid import Grid, HeadingTest, Row, find_header
from relmodel.tabular.numbers import decimal_mark, plain_number
from relmodel.tabular.other_formats import refuse_binary_design, refuse_other_text
from relmodel.tabular.workbook.reader import is_workbook, read_workbook

TOO_MANY_CELLS = Problem(
    "too-many-cells",
    "It has more cells than the header. Put quotes round a cell that has a comma or other separator in it.",
)
_HEADING_WITH_UNIT = re.compile(r"(.+?) ?[\[(]([^\[\]()]*)[\])]")
_BARE_NUMBER = re.compile(r"[+-]?(?:[0-9]++\.?[0-9]*+|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")


@dataclass(frozen=True)
class Table:
    """A header and the rows below it, without blank rows and ruled lines. Each row has one cell for each heading.

    `preamble` holds the rows above the header, such as a title.
    """

    name: str
    sheet: str
    header_row: int
    headings: tuple[str, ...]
    rows: list[Row]
    warnings: tuple[Problem, ...] = ()
    preamble: tuple[Row, ...] = ()
    heading_indents: tuple[tuple[int, int], ...] = ()

    @cached_property
    def decimal_mark(self) -> str:
        return decimal_mark({cell for row in self.rows for cell in row.cells})

    @cached_property
    def units(self) -> tuple[str, ...]:
        return tuple(split_heading(heading)[1] for heading in self.headings)

    def cell_error(self, row: Row, columns: Iterable[int]) -> Problem | None:
        """Describe the first of these cells that shows a spreadsheet error or an uncalculated formula, if any does."""
        faulty = (column for column in columns if column in row.errors)
        return next((describe_error(self.headings[column], row.cells[column]) for column in faulty), None)

    def value(self, row: Row, column: int) -> str:
        """Return a cell with a decimal point and its heading's unit, for a model. May raise AmbiguousNumber."""
        cell = row.cells[column]
        if not _BARE_NUMBER.fullmatch(cell) or "." in cell:
            cell = plain_number(cell, self.decimal_mark)
        unit = self.units[column]
        return f"{cell} {unit}" if unit and _BARE_NUMBER.fullmatch(cell) else cell


def split_heading(heading: str) -> tuple[str, str]:
    """Split a heading into a name and a unit: `Rated Power [mW]` gives `rated_power` and `mW`."""
    name, unit = found.groups() if (found := _HEADING_WITH_UNIT.fullmatch(heading[:200])) else (heading, "")
    return re.sub(r"[\s-]+", "_", name.strip().lower()), unit.strip()


def read_file(path: Path, name: str = "") -> bytes:
    """Return a file's bytes, and refuse a file that is unreadable or too large. Messages call it `name`."""
    try:
        with path.open("rb") as file:
            data = b"" if path.stat().st_size > limits.FILE_BYTES else file.read(limits.FILE_BYTES + 1)
            _check_file_size(max(len(data), path.stat().st_size), name or str(path))
    except (OSError, ValueError) as error:
        raise RelmodelError(f"{name or path}: {getattr(error, 'strerror', None) or error}.") from None
    return data


def _check_file_size(length: int, name: str) -> None:
    if length > limits.FILE_BYTES:
        raise limits.exceeded(f"{name}: it is larger than {limits.FILE_BYTES // 10**6} MB")


def read_table(data: bytes, name: str, is_heading: HeadingTest, *, sheet: str = "", encoding: str = "") -> Table:
    """Read delimited text or a workbook as a table.

    `is_heading` says whether a cell is a heading that the caller expects. The delimiter, the sheet and the header row
    are found with it.
    """
    _check_file_size(len(data), name)
    refuse_binary_design(data, name)
    grid = (
        read_workbook(data, name, is_heading, sheet)
        if is_workbook(data)
        else _read_text(data, name, is_heading, encoding)
    )
    if not grid.rows:
        raise RelmodelError(Problem("no-rows", f"{name}: it is empty."))
    index, _ = find_header(grid.rows, is_heading)
    header, body = grid.rows[index], grid.rows[index + 1 :]
    while body and _continues_header(body[0], header):
        del body[0]
    width = len(header.cells)
    usual_width = Counter(len(row.cells) for row in body or [header]).most_common(1)[0][0]
    body = [row if len(row.cells) == width else _resize_row(row, width, usual_width) for row in body]
    preamble = tuple(_resize_row(row, width, usual_width) for row in grid.rows[:index])
    return Table(name, grid.sheet, header.number, header.cells, body, grid.warnings, preamble, header.indents)


def _read_text(data: bytes, name: str, is_heading: HeadingTest, encoding: str) -> Grid:
    text, warning = decode(data, name, encoding)
    refuse_other_text(text, name)
    return Grid(read_delimited(text, name, is_heading), "", (warning,) if warning else ())


def _continues_header(row: Row, header: Row) -> bool:
    """Return whether a row is the lower part of a header whose cells are merged over several rows."""
    return len(row.merged) > 1 and all(row.cells[column] == header.cells[column] for column in row.merged)


def _resize_row(row: Row, width: int, usual_width: int) -> Row:
    """Pad or cut a row to the header's width, and record a problem if that cuts off any text."""
    return row._replace(
        cells=(row.cells + ("",) * width)[:width],
        problem=TOO_MANY_CELLS if any(row.cells[width:]) else None,
        overlong=len(row.cells) > max(width, usual_width),
        errors=tuple(column for column in row.errors if column < width),
    )
