"""What a BOM says, before any rule or model is applied."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from relmodel.system.bom.columns import Column


class Text(NamedTuple):
    """A row's words by role. Several columns with one role are joined by line breaks."""

    value: str = ""
    description: str = ""
    footprint: str = ""
    part_number: str = ""
    manufacturer: str = ""
    rating: str = ""
    note: str = ""

    @property
    def summary(self) -> str:
        """The first of the value, description and part number, for a heading."""
        return (self.value or self.description or self.part_number).partition("\n")[0]


class Cell(NamedTuple):
    """A cell that may be a model input. If it is `optional`, a model without that input ignores it."""

    name: str
    value: Any
    optional: bool = False
    problem: str = ""


@dataclass(frozen=True, slots=True)
class BomLine:
    """At most one of `skip` and `problem` is set. `row` is a line number if `file` is a project file."""

    file: str
    row: int
    references: tuple[str, ...]
    quantity: int
    text: Text
    model: str = ""
    cells: tuple[Cell, ...] = ()
    skip: str = ""
    problem: str = ""

    @property
    def place(self) -> str:
        return f"{self.file}, row {self.row}"


@dataclass(frozen=True)
class Bom:
    file: str
    sheet: str
    header_row: int
    columns: tuple[Column, ...]
    lines: tuple[BomLine, ...]
    warnings: tuple[str, ...]
