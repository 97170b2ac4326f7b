"""Recognises a row that names another maker's part for the row above it, and adds no part of its own."""

import re

from relmodel.bom.columns import ColumnMap
from relmodel.bom.vocabulary import pattern
from relmodel.tabular.grid import Row

SECOND_SOURCE = "second-source"
_ITEM = re.compile(r"(\d{1,5})[A-Za-z]?")
_LIKE_A_PART_NUMBER = re.compile(r"\d")


class SecondSources:
    """Compares the rows of one table with the part above them."""

    def __init__(self, columns: ColumnMap) -> None:
        self.columns = columns
        self.what = columns.indexes("value", "description")
        self.numbers = columns.indexes("part_number")
        self.source = columns.indexes("part_number", "manufacturer")
        self.flags = columns.indexes("alternate")
        self.items = [each.index for each in columns.all if pattern("item_number").fullmatch(each.heading)]

    def is_second_source(self, row: Row, above: Row) -> bool:
        reference, quantity = self.columns.cell(row, "reference"), self.columns.cell(row, "quantity")
        if self.columns.cell(row, "model"):
            return False
        if reference and pattern("ditto").fullmatch(reference):
            return self._has_other_source(row, above)
        if reference and reference != self.columns.cell(above, "reference"):
            return bool(pattern("second_source").match(reference))
        if self._is_marked(row):
            return True
        if "?" in reference or not self._has_other_source(row, above):
            return False
        same_part = all(row.cells[index] in ("", above.cells[index]) for index in self.what)
        described = any(row.cells[index] for index in self.what)
        same_quantity = quantity in ("", self.columns.cell(above, "quantity"))
        if not reference and same_quantity and self._shares_item_number(row, above):
            return True
        if any(self.columns.single.get(role) in row.merged for role in ("reference", "quantity")) and same_part:
            return True
        if reference:
            return same_quantity and (same_part or not quantity or self._has_like_words(row, above))
        if not self.columns.cell(above, "reference"):
            return same_part and not quantity and bool(self.columns.cell(above, "quantity"))
        if quantity:
            return same_quantity and same_part and described
        return same_part or self._has_like_words(row, above)

    def may_be_second_source(self, row: Row, above: Row) -> bool:
        """Return whether a row that is not clearly a second source is like enough to one to warn of."""
        if self.columns.cell(row, "reference") or not self.columns.cell(above, "reference"):
            return False
        if self.columns.cell(row, "quantity") != self.columns.cell(above, "quantity"):
            return False
        described = any(row.cells[index] for index in self.what)
        return self._has_like_words(row, above) if described else self._has_other_source(row, above)

    def _is_marked(self, row: Row) -> bool:
        if any(pattern("yes").fullmatch(row.cells[index]) for index in self.flags):
            return True
        # In a description, SUB may be a connector and OR a gate.
        whole_cells = (cell for index, cell in enumerate(row.cells) if index not in self.what or len(cell) > 3)
        texts = (row.cells[index] for index in (*self.what, *self.numbers))
        is_gate = any(re.match(r"(?i)or\b", row.cells[index]) for index in self.what)
        return any(map(pattern("second_source").match, whole_cells)) or (
            not is_gate and any(map(pattern("second_source_prefix").match, texts))
        )

    def _shares_item_number(self, row: Row, above: Row) -> bool:
        """Return whether the row is item 3 or 3a below item 3, which has designators."""
        if not self.columns.cell(above, "reference"):
            return False
        pairs = ((_ITEM.fullmatch(row.cells[i]), _ITEM.fullmatch(above.cells[i])) for i in self.items)
        return any(own and other and own[1] == other[1] for own, other in pairs)

    def _has_other_source(self, row: Row, above: Row) -> bool:
        has_number = any(_LIKE_A_PART_NUMBER.search(row.cells[index]) for index in self.numbers)
        return has_number and any(row.cells[index] not in ("", above.cells[index]) for index in self.source)

    def _has_like_words(self, row: Row, above: Row) -> bool:
        """Return whether more than half of the words of the shorter description are in the other."""
        own, other = (
            set(re.findall(r"[\w.]+", " ".join(each.cells[i] for i in self.what).lower())) for each in (row, above)
        )
        return 2 * len(own & other) > min(len(own), len(other))
