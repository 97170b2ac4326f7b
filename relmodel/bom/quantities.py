"""Reads a row's quantity, and settles its count where the quantity and the designators differ."""

from functools import cached_property
from typing import NamedTuple

from relmodel.bom import limits
from relmodel.bom.designators import DesignatorCell, is_designator, is_unannotated
from relmodel.bom.vocabulary import pattern
from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.tabular.cell_errors import describe_error, is_error
from relmodel.tabular.numbers import ambiguous_readings, decimal_mark, plain_number
from relmodel.tabular.table import Table
from relmodel.wording import counted, shortened

BY_DESIGNATORS, BY_QUANTITY = "designators", "quantity"
UNREADABLE_QUANTITY = "unreadable-quantity"
NO_QUANTITY = Problem(UNREADABLE_QUANTITY, "It has no quantity or list of designators.")


class Count(NamedTuple):
    """How many parts a row has. With a `problem`, that is not known."""

    quantity: int
    problem: Problem | None = None
    warning: Problem | None = None


class QuantityColumn:
    """The quantities of one table. `level_columns` are numbered 1.1, 1.2, which says nothing of the decimal mark."""

    def __init__(self, table: Table, index: int, level_columns: tuple[int, ...]) -> None:
        self.table, self.index, self.level_columns = table, index, level_columns

    @cached_property
    def _decimal_mark(self) -> str:
        """The mark that the quantities themselves show, or else that which the rest of the file shows."""
        rows = self.table.rows
        others = (cell for row in rows for index, cell in enumerate(row.cells) if index not in self.level_columns)
        return decimal_mark({row.cells[self.index] for row in rows}) or decimal_mark(set(others))

    def read(self, written: str, designators: int) -> int | Problem | None:
        """Return the quantity that a cell states, or why it cannot be read. An empty cell gives None."""
        if is_error(written):
            return describe_error(self.table.headings[self.index], written)
        cell = pattern("pieces").sub("", written)
        if not cell:
            return None
        if readings := ambiguous_readings(cell):
            if designators in readings.values():
                return designators
            if not self._decimal_mark:
                low, high = sorted(readings.values())
                fact = f"The quantity '{cell}' could be {high:g} or {low:g}."
                return Problem(UNREADABLE_QUANTITY, fact, "Write it without a thousands mark or decimals.")
            number = readings[self._decimal_mark]
        else:
            try:
                number = float(cell if cell.isdigit() else plain_number(cell, ""))
            except (ValueError, RelmodelError):
                number = -1
        if 0 <= number <= limits.QUANTITY and number == int(number):
            return int(number)
        fact = f"The quantity '{shortened(cell, 30)}' is not a whole number from 0 to {limits.QUANTITY:,}."
        return Problem(UNREADABLE_QUANTITY, fact)


def settle_count(listed: DesignatorCell, stated: int | Problem | None, count_by: str, *, needs_quantity: bool) -> Count:
    """Count a row's parts. `needs_quantity` is true if the file has a column of quantities."""
    count = len(listed.names)
    countable = count > 1 or any(map(is_designator, listed.names))
    is_whole_list = countable and not listed.cut_short
    # One R? stands for any number of parts that have no designator yet.
    open_ended = any(map(is_unannotated, listed.names))
    by_designators = is_whole_list and count_by == BY_DESIGNATORS
    if isinstance(stated, Problem):
        if by_designators and not open_ended:
            warning = Problem(stated.code, f"{stated.fact} The {counted(count, 'designator')} gave the count.")
            return Count(count, warning=warning)
        return Count(count, stated)
    if stated is None:
        if (countable and not is_whole_list) or (not count and needs_quantity):
            return Count(count, NO_QUANTITY)
        return Count(count or 1)
    if stated == count or not is_whole_list or (open_ended and stated > count):
        return Count(stated)
    # Words among the designators may stand for more parts, as in "R1 and the three beside it".
    quantity = count if by_designators and not (listed.prose and stated > count) else stated
    fact = f"the quantity is {stated:,}, but the row has {counted(count, 'designator')}."
    return Count(quantity, warning=Problem("quantity-mismatch", f"{fact} It was counted as {quantity:,}."))
