"""Rows of text, before any of them is known to be the header."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from relmodel.problems import Problem
from relmodel.tabular import limits
from relmodel.tabular.cell_errors import is_error
from relmodel.tabular.decoding import normalize_cell

# Says whether a cell is a heading that the caller expects.
HeadingTest = Callable[[str], bool]
_RULED_LINE_CHARACTERS = "-_=*`~:| "
_INDENT = re.compile(r"[^\S\r\n]+")


class Row(NamedTuple):
    """One row of a table, as text.

    `number` is the row number that a spreadsheet shows. `problem` says why the cells cannot be trusted. An `overlong`
    row ended in more empty cells than the header and most rows have. `errors` lists the columns whose cells show a
    spreadsheet error, and `merged` those whose text comes from a merged cell that starts in a row above.
    `indents` pairs each indented column with its depth in spaces. `group` is its depth in a spreadsheet's row groups.
    """

    number: int
    cells: tuple[str, ...]
    problem: Problem | None = None
    overlong: bool = False
    errors: tuple[int, ...] = ()
    merged: tuple[int, ...] = ()
    indents: tuple[tuple[int, int], ...] = ()
    group: int = 0


class Grid(NamedTuple):
    """The rows of a file, or of the sheet that was chosen from it."""

    rows: list[Row]
    sheet: str = ""
    warnings: tuple[Problem, ...] = ()


class _NormalizedCells(dict[str, str]):
    """Normalizes each distinct cell once. Equal cells then share one string, which halves a long table's memory."""

    def __init__(self) -> None:
        self.errors: set[str] = set()
        self.indents: dict[str, int] = {}

    def __missing__(self, written: str) -> str:
        cell = self[written] = normalize_cell(written)
        if cell.startswith(("#", "Err:")) and is_error(cell):
            self.errors.add(cell)
        if cell and written[0].isspace() and (indent := _INDENT.match(written)):
            self.indents[written] = len(indent[0].expandtabs(4).replace("\u3000", "  "))
        return cell


def nonblank_rows(records: Iterable[tuple[int, Sequence[str]]], name: str) -> list[Row]:
    """Make rows of numbered records, normalizing their cells and leaving out blank rows and ruled lines."""
    rows: list[Row] = []
    normalized = _NormalizedCells()
    size, depths = 0, normalized.indents
    for number, record in records:
        size += len(record)
        check_size(name, len(rows), len(record), size)
        cells = tuple(map(normalized.__getitem__, record))
        if not "".join(cells).strip(_RULED_LINE_CHARACTERS):
            continue
        errors = tuple(i for i, cell in enumerate(cells) if cell in normalized.errors) if normalized.errors else ()
        indents: tuple[tuple[int, int], ...] = ()
        if depths and not depths.keys().isdisjoint(record):
            indents = tuple([(i, depths[cell]) for i, cell in enumerate(record) if cell in depths])
        rows.append(Row(number, cells, None, False, errors, (), indents))
    return rows


def check_size(name: str, rows: int, columns: int, cells: int) -> None:
    """Refuse a table that has too many rows, columns or cells."""
    if rows > limits.ROWS:
        raise limits.exceeded(f"{name}: it has more than {limits.ROWS:,} rows")
    if columns > limits.COLUMNS:
        raise limits.exceeded(f"{name}: it has more than {limits.COLUMNS:,} columns")
    if cells > limits.CELLS:
        raise limits.exceeded(f"{name}: it spans more than {limits.CELLS:,} cells")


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
