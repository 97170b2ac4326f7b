"""Rows of text, before any of them is known to be the header."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from relmodel.errors import RelmodelError
from relmodel.tabular import limits
from relmodel.tabular.decoding import tidy

Known = Callable[[str], bool]
_RULING = "-_=*`~:| "


class Row(NamedTuple):
    """`number` is the one that a spreadsheet shows. `problem` says why the cells cannot be trusted.

    An `overlong` row ended in more empty cells than the header and most rows have.
    """

    number: int
    cells: tuple[str, ...]
    problem: str = ""
    overlong: bool = False


def filled_rows(records: Iterable[Iterable[str]], name: str) -> list[Row]:
    """Without blank rows and ruled lines. Equal cells share one string, which halves the memory of a long table."""
    rows: list[Row] = []
    seen: dict[str, str] = {}
    size = 0
    for number, record in enumerate(records, 1):
        cells = tuple(seen[cell] if cell in seen else seen.setdefault(cell, tidy(cell)) for cell in record)
        size += len(cells)
        check_size(name, len(rows), len(cells), size)
        if any(cell.strip(_RULING) for cell in cells):
            rows.append(Row(number, cells))
    return rows


def check_size(name: str, rows: int, columns: int, cells: int) -> None:
    if rows > limits.ROWS:
        raise RelmodelError(f"{name}: it has more than {limits.ROWS:,} rows, which is the limit.")
    if columns > limits.COLUMNS:
        raise RelmodelError(f"{name}: it has more than {limits.COLUMNS:,} columns, which is the limit.")
    if cells > limits.CELLS:
        raise RelmodelError(f"{name}: it spans more than {limits.CELLS:,} cells, which is the limit.")


def find_header(rows: list[Row], known: Known) -> tuple[int, int]:
    """The index of the first row with the most known headings, and how many it has. With none, of the first widest."""
    top = [{cell for cell in row.cells if cell} for row in rows[: limits.HEADER_SEARCH_ROWS]]
    scores = [sum(map(known, cells)) for cells in top]
    if not scores:
        return 0, 0
    ranks = scores if any(scores) else [len(cells) for cells in top]
    index = ranks.index(max(ranks))
    return index, scores[index]
