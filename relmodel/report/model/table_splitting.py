"""Cuts a long or wide table into blocks that fit a page, as a handbook's typesetter does."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from relmodel.report.model.cells import Block, Cell

_T = TypeVar("_T")
_PAGE_CHARACTERS = 112
_DENSE_CHARACTERS = 132
_WRAPPED = 14
_PADDING = 3
_ROWS_PER_BLOCK = 12
_MOST_COLUMNS = 16


def side_by_side(block: Block) -> list[Block]:
    """A narrow table with many rows."""
    columns = zip(*block.head[-1:], *block.body, strict=True)
    width = sum(max(cell.width for cell in column) + _PADDING for column in columns) + _PADDING
    count = max(1, min(_PAGE_CHARACTERS // width, math.ceil(len(block.body) / _ROWS_PER_BLOCK)))
    return [Block(block.head, list(rows)) for rows in _pieces(block.body, count)]


def stacked(rows: list[list[Cell]], kept: int, across: Cell | None = None) -> list[Block]:
    """A table with many columns. Each block repeats the first `kept`. `across` names a key along the first row."""
    places = range(kept, len(rows[0]))
    widths = [max(cell.width for cell in column) for column in zip(*rows, strict=True)]
    # Long keys wrap, and a table of many columns is set in smaller type.
    room = _DENSE_CHARACTERS - min(sum(widths[:kept]), _PAGE_CHARACTERS // 3)
    count = max(len(places) / _MOST_COLUMNS, sum(min(width, _WRAPPED) + 1 for width in widths[kept:]) / room)
    blocks = []
    for piece in _pieces(places, math.ceil(count)):
        top, *rest = ([*row[:kept], *(row[i] for i in piece)] for row in rows)
        if across is None:
            blocks.append(Block([], [top, *rest]))
        else:
            corner = [replace(cell, rows=2) for cell in top[:kept]]
            blocks.append(Block([[*corner, replace(across, columns=len(piece))], top[kept:]], rest))
    return blocks


def _pieces(items: Sequence[_T], count: int) -> list[Sequence[_T]]:
    size = max(1, math.ceil(len(items) / max(count, 1)))
    return [items[start : start + size] for start in range(0, len(items), size)]
