"""Rows of text, before any of them is known to be the header."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.tabular import limits
from relmodel.tabular.decoding import normalize_cell

# Says whether a cell is a heading that the caller expects.
HeadingTest = Callable[[str], bool]
_RULED_LINE_CHARACTERS = "-_=*`~:| "


class Row(NamedTuple):
    """One row of a table, as text.

    `number` is the row number that a spreadsheet shows. `problem` says why the cells cannot be trusted. An `overlong`
    row ended in more empty cells than the header and most rows have.
    """

    number: int
    cells: tuple[str, ...]
    problem: Problem | None = None
    overlong: bool = False


def nonblank_rows(records: Iterable[Iterable[str]], name: str) -> list[Row]:
    """Number the records and normalize their cells, leaving out blank rows and ruled lines.

    Equal cells share one string, which halves the memory of a long table.
    """
    rows: list[Row] = []
    seen: dict[str, str] = {}
    size = 0
    for number, record in enumerate(records, 1):
        cells = tuple(seen[cell] if cell in seen else seen.setdefault(cell, normalize_cell(cell)) for cell in record)
        size += len(cells)
        check_size(name, len(rows), len(cells), size)
        if any(cell.strip(_RULED_LINE_CHARACTERS) for cell in cells):
            rows.append(Row(number, cells))
    return rows


def check_size(name: str, rows: int, columns: int, cells: int) -> None:
    """Refuse a table that has too many rows, columns or cells."""
    if rows > limits.ROWS:
        raise RelmodelError(f"{name}: it has more than {limits.ROWS:,} rows, which is the limit.")
    if columns > limits.COLUMNS:
        raise RelmodelError(f"{name}: it has more than {limits.COLUMNS:,} columns, which is the limit.")
    if cells > limits.CELLS:
        raise RelmodelError(f"{name}: it spans more than {limits.CELLS:,} cells, which is the limit.")


def find_header(rows: list[Row], is_heading: HeadingTest) -> tuple[int, int]:
    """Return the index of the header row, and the number of expected headings in it.

    The header is the first row with the most expected headings. If no row has any, it is the first of the widest rows.
    """
    top = [{cell for cell in row.cells if cell} for row in rows[: limits.HEADER_SEARCH_ROWS]]
    scores = [sum(map(is_heading, cells)) for cells in top]
    if not scores:
        return 0, 0
    ranks = scores if any(scores) else [len(cells) for cells in top]
    index = ranks.index(max(ranks))
    return index, scores[index]
