"""Reads a file as a table with a header. Every command that reads rows starts here."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.tabular import limits
from relmodel.tabular.decoding import decode
from relmodel.tabular.delimited import read_delimited
from relmodel.tabular.grid import HeadingTest, Row, find_header
from relmodel.tabular.numbers import decimal_mark, plain_number
from relmodel.tabular.workbook import is_workbook, read_workbook
from relmodel.wording import listed, suggestion

TOO_MANY_CELLS = Problem(
    "too-many-cells",
    "It has more cells than the header. Put quotes round a cell that has a comma or other separator in it.",
)
_HEADING_WITH_UNIT = re.compile(r"(.+?) ?[\[(]([^\[\]()]*)[\])]")
_BARE_NUMBER = re.compile(r"[+-]?(?:[0-9]++\.?[0-9]*+|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")


@dataclass(frozen=True)
class Table:
    """A header and the rows below it, without blank rows and ruled lines. Each row has one cell for each heading."""

    name: str
    sheet: str
    header_row: int
    headings: tuple[str, ...]
    rows: list[Row]
    warnings: tuple[Problem, ...] = ()

    @cached_property
    def decimal_mark(self) -> str:
        return decimal_mark({cell for row in self.rows for cell in row.cells})

    @cached_property
    def units(self) -> tuple[str, ...]:
        return tuple(split_heading(heading)[1] for heading in self.headings)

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
        raise RelmodelError(f"{name}: it is larger than {limits.FILE_BYTES // 10**6} MB, which is the limit.")


def read_table(data: bytes, name: str, is_heading: HeadingTest, *, sheet: str = "", encoding: str = "") -> Table:
    """Read delimited text or a workbook as a table.

    `is_heading` says whether a cell is a heading that the caller expects. The delimiter, the sheet and the header row
    are found with it.
    """
    _check_file_size(len(data), name)
    workbook = is_workbook(data)
    if workbook:
        sheets = read_workbook(data, name)
        sheet, warning = _choose_sheet(sheets, sheet, is_heading, name)
        rows = sheets.get(sheet, [])
    else:
        text, warning = decode(data, name, encoding)
        sheet, rows = "", read_delimited(text, name, is_heading)
    if not rows:
        raise RelmodelError(f"{name}: it is empty.")
    index, _ = find_header(rows, is_heading)
    header = rows[index]
    usual_width = Counter(len(row.cells) for row in rows[index + 1 :] or [header]).most_common(1)[0][0]
    body = [_resize_row(row, len(header.cells), usual_width) for row in rows[index + 1 :]]
    return Table(name, sheet, header.number, header.cells, body, (warning,) if warning else ())


def _choose_sheet(
    sheets: dict[str, list[Row]], requested: str, is_heading: HeadingTest, name: str
) -> tuple[str, Problem | None]:
    """Return the title of the requested or likeliest sheet, and a warning if others look as likely."""
    if requested:
        for title in sheets:
            if title.casefold() == requested.casefold():
                return title, None
        raise RelmodelError(
            f"{name}: it has no sheet '{requested}', only {listed(sheets)}.{suggestion(requested, sheets)}"
        )
    scores = {title: find_header(rows, is_heading)[1] for title, rows in sheets.items() if rows}
    best = max(scores.values(), default=0)
    likely = [title for title, score in scores.items() if score == best or score >= max(2, best / 2)]
    chosen = max(likely, key=scores.__getitem__, default="")
    if others := [f"'{title}'" for title in likely if title != chosen]:
        fact = f"{name}: only the sheet '{chosen}' was read, not {listed(others)}."
        return chosen, Problem("unread-sheets", fact, "Choose with --sheet.")
    return chosen, None


def _resize_row(row: Row, width: int, usual_width: int) -> Row:
    """Pad or cut a row to the header's width, and record a problem if that cuts off any text."""
    if len(row.cells) == width:
        return row
    problem = TOO_MANY_CELLS if any(row.cells[width:]) else None
    return Row(row.number, (row.cells + ("",) * width)[:width], problem, len(row.cells) > max(width, usual_width))
