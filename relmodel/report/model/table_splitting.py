"""Cuts a long or wide table into blocks of a page's size, as a handbook's typesetter does."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from relmodel.report.model.cells import HtmlCell, TableBlock

_T = TypeVar("_T")
_PAGE_CHARACTERS = 112
_DENSE_CHARACTERS = 132
_WRAPPED_CHARACTERS = 14
_PADDING = 3
_ROWS_PER_BLOCK = 12
_MOST_COLUMNS = 16


def side_by_side(block: TableBlock) -> list[TableBlock]:
    """Cut a narrow table with many rows into blocks that stand side by side."""
    columns = zip(*block.head[-1:], *block.body, strict=True)
    width = sum(max(cell.width for cell in column) + _PADDING for column in columns) + _PADDING
    count = max(1, min(_PAGE_CHARACTERS // width, math.ceil(len(block.body) / _ROWS_PER_BLOCK)))
    return [TableBlock(block.head, list(rows)) for rows in _split_evenly(block.body, count)]


def stacked(rows: list[list[HtmlCell]], key_columns: int, across: HtmlCell | None = None) -> list[TableBlock]:
    """Cut a table with many columns into blocks that stand one above another.

    Each block repeats the first `key_columns`. `across` is the heading of a key that runs along the first row.
    """
    places = range(key_columns, len(rows[0]))
    widths = [max(cell.width for cell in column) for column in zip(*rows, strict=True)]
    # Long keys wrap, and a table of many columns is set in smaller type.
    room = _DENSE_CHARACTERS - min(sum(widths[:key_columns]), _PAGE_CHARACTERS // 3)
    count = max(
        len(places) / _MOST_COLUMNS, sum(min(width, _WRAPPED_CHARACTERS) + 1 for width in widths[key_columns:]) / room
    )
    blocks = []
    for piece in _split_evenly(places, math.ceil(count)):
        top, *rest = ([*row[:key_columns], *(row[i] for i in piece)] for row in rows)
        if across is None:
            blocks.append(TableBlock([], [top, *rest]))
        else:
            corner = [replace(cell, rows=2) for cell in top[:key_columns]]
            blocks.append(TableBlock([[*corner, replace(across, columns=len(piece))], top[key_columns:]], rest))
    return blocks


def _split_evenly(items: Sequence[_T], count: int) -> list[Sequence[_T]]:
    size = max(1, math.ceil(len(items) / max(count, 1)))
    return [items[start : start + size] for start in range(0, len(items), size)]
