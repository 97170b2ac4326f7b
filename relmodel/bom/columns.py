"""The columns of a BOM, once each has its role."""

from dataclasses import dataclass

from relmodel.problems import Problem
from relmodel.tabular.grid import Row

# The roles that at most one column has.
SINGLE_ROLES = ("reference", "quantity", "model")
# The roles whose cells the classifier reads, and those of them that can say what a part is.
TEXT_ROLES = ("value", "description", "footprint", "part_number", "manufacturer", "rating", "note")
IDENTIFYING_ROLES = TEXT_ROLES[:4]


@dataclass(frozen=True, slots=True)
class Column:
    """One column of a BOM. `role` is a key of columns.yaml, or empty. `input` is the model input that it may be."""

    index: int
    heading: str
    role: str
    input: str


class ColumnMap:
    """Finds a table's columns by role. `warnings` name those whose role was told from their cells."""

    def __init__(self, columns: tuple[Column, ...], warnings: tuple[Problem, ...] = ()) -> None:
        self.all, self.warnings = columns, warnings
        self.single = {column.role: column.index for column in columns if column.role in SINGLE_ROLES}
        self.is_parts_list = "model" in self.single

    def indexes(self, *roles: str) -> tuple[int, ...]:
        return tuple(column.index for column in self.all if column.role in roles)

    def cell(self, row: Row, role: str) -> str:
        """Return the row's cell for one of the single roles, or "" if no column has that role."""
        return row.cells[self.single[role]] if role in self.single else ""
