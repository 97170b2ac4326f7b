"""A table with its header found: the one way in for every command that reads rows."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from relmodel.errors import RelmodelError
from relmodel.tabular import limits
from relmodel.tabular.decoding import decode
from relmodel.tabular.delimited import read_delimited
from relmodel.tabular.grid import Known, Row, find_header
from relmodel.tabular.numbers import decimal_mark, plain_number
from relmodel.tabular.workbook import is_workbook, read_workbook
from relmodel.wording import listed, suggestion

TOO_MANY_CELLS = "It has more cells than the header. Put quotes round a cell that has a comma or other separator in it."
_UNIT = re.compile(r"(.+?) ?[\[(]([^\[\]()]*)[\])]")
_BARE_NUMBER = re.compile(r"[+-]?(?:[0-9]++\.?[0-9]*+|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")


@dataclass(frozen=True)
class Table:
    """Every row has as many cells as there are headings. Blank rows and ruled lines are left out."""

    name: str
    sheet: str
    header_row: int
    headings: tuple[str, ...]
    rows: list[Row]
    warnings: tuple[str, ...] = ()

    @cached_property
    def decimal_mark(self) -> str:
        return decimal_mark({cell for row in self.rows for cell in row.cells})

    @cached_property
    def units(self) -> tuple[str, ...]:
        return tuple(split_heading(heading)[1] for heading in self.headings)

    def value(self, row: Row, column: int) -> str:
        """A cell as a model takes it: with a decimal point, and its heading's unit. May raise AmbiguousNumber."""
        cell = row.cells[column]
        if not _BARE_NUMBER.fullmatch(cell) or "." in cell:
            cell = plain_number(cell, self.decimal_mark)
        unit = self.units[column]
        return f"{cell} {unit}" if unit and _BARE_NUMBER.fullmatch(cell) else cell


def split_heading(heading: str) -> tuple[str, str]:
    """`Rated Power [mW]` is the name rated_power and the unit mW."""
    name, unit = found.groups() if (found := _UNIT.fullmatch(heading[:200])) else (heading, "")
    return re.sub(r"[\s-]+", "_", name.strip().lower()), unit.strip()


def read_file(path: Path, name: str = "") -> bytes:
    try:
        with path.open("rb") as file:
            data = b"" if path.stat().st_size > limits.FILE_BYTES else file.read(limits.FILE_BYTES + 1)
            _check_length(max(len(data), path.stat().st_size), name or str(path))
    except (OSError, ValueError) as error:
        raise RelmodelError(f"{name or path}: {getattr(error, 'strerror', None) or error}.") from None
    return data


def _check_length(length: int, name: str) -> None:
    if length > limits.FILE_BYTES:
        raise RelmodelError(f"{name}: it is larger than {limits.FILE_BYTES // 10**6} MB, which is the limit.")


def read_table(data: bytes, name: str, known: Known, *, sheet: str = "", encoding: str = "") -> Table:
    """`known` says whether a cell is a heading that the caller expects, which finds the delimiter, sheet and header."""
    _check_length(len(data), name)
    workbook = is_workbook(data)
    if workbook:
        sheets = read_workbook(data, name)
        sheet, warning = _choose_sheet(sheets, sheet, known, name)
        rows = sheets.get(sheet, [])
    else:
        text, warning = decode(data, name, encoding)
        sheet, rows = "", read_delimited(text, name, known)
    if not rows:
        raise RelmodelError(f"{name}: it is empty.")
    index, _ = find_header(rows, known)
    header = rows[index]
    usual = Counter(len(row.cells) for row in rows[index + 1 :] or [header]).most_common(1)[0][0]
    body = [_fitted(row, len(header.cells), usual) for row in rows[index + 1 :]]
    return Table(name, sheet, header.number, header.cells, body, (warning,) if warning else ())


def _choose_sheet(sheets: dict[str, list[Row]], wanted: str, known: Known, name: str) -> tuple[str, str]:
    if wanted:
        for title in sheets:
            if title.casefold() == wanted.casefold():
                return title, ""
        raise RelmodelError(f"{name}: it has no sheet '{wanted}', only {listed(sheets)}.{suggestion(wanted, sheets)}")
    scores = {title: find_header(rows, known)[1] for title, rows in sheets.items() if rows}
    best = max(scores.values(), default=0)
    likely = [title for title, score in scores.items() if score == best or score >= max(2, best / 2)]
    chosen = max(likely, key=scores.__getitem__, default="")
    if others := [f"'{title}'" for title in likely if title != chosen]:
        return chosen, f"{name}: only the sheet '{chosen}' was read, not {listed(others)}. Choose with --sheet."
    return chosen, ""


def _fitted(row: Row, width: int, usual: int) -> Row:
    if len(row.cells) == width:
        return row
    problem = TOO_MANY_CELLS if any(row.cells[width:]) else ""
    return Row(row.number, (row.cells + ("",) * width)[:width], problem, len(row.cells) > max(width, usual))
