"""A sheet of a workbook, in one form for all the file formats."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple


def indent_text(steps: int) -> str:
    """Return the spaces that stand for so many steps of a cell's indent."""
    return "   " * min(steps, 250)


class SheetRow(NamedTuple):
    """A row that has content. `cells` holds the text of each filled cell by its column, which is counted from 0.

    `struck` is true if any of its text is struck through. In an ods file, one row may stand for `repeats` equal ones.
    A cell's indent is put before its text as spaces. `group` is the number of row groups that it is in.
    """

    number: int
    cells: dict[int, str]
    hidden: bool = False
    struck: bool = False
    repeats: int = 1
    group: int = 0


class MergedRows(NamedTuple):
    """A cell of one column that is merged with those below it, down to row `last`."""

    first: int
    last: int
    column: int


@dataclass
class Layout:
    """What a sheet says of its cells apart from their content.

    `empty_formulas` holds the row and column of each formula that gives empty text or was never calculated, where the
    file does not say which.
    """

    merges: list[MergedRows] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    empty_formulas: list[tuple[int, int]] = field(default_factory=list)


class Sheet(NamedTuple):
    """A sheet that has not been read yet. `read` yields its rows, and has filled in the layout by the last of them."""

    title: str
    hidden: bool
    read: Callable[[Layout], Iterable[SheetRow]]
