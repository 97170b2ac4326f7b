"""What a BOM says, before any rule or model is applied."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, TypeVar

from relmodel.bom.columns import Column
from relmodel.errors import RelmodelError

Key = TypeVar("Key", bound=Hashable)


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
    """At most one of `skip` and `problem` is set. In a project file, `row` is a line number and `keys` lead to it."""

    file: str
    row: int
    references: tuple[str, ...]
    quantity: int
    text: Text
    model: str = ""
    cells: tuple[Cell, ...] = ()
    skip: str = ""
    problem: str = ""
    keys: tuple[str | int, ...] = ()

    @property
    def place(self) -> str:
        return f"{self.file}, row {self.row}"

    def divided(self, key: Callable[[str], Key]) -> dict[Key, "BomLine"]:
        """A line for each key that its designators have."""
        groups: dict[Key, list[str]] = {}
        for name in self.references or ("",):
            groups.setdefault(key(name), []).append(name)
        if len(groups) == 1:
            return dict.fromkeys(groups, self)
        each, spare = divmod(self.quantity, len(self.references))
        if spare:
            raise RelmodelError(
                f"{self.place}: the project treats these designators differently, but a quantity of {self.quantity} "
                f"cannot be shared among {len(self.references)} of them."
            )
        return {
            found: replace(self, references=tuple(names), quantity=each * len(names)) for found, names in groups.items()
        }


@dataclass(frozen=True)
class Bom:
    file: str
    sheet: str
    header_row: int
    columns: tuple[Column, ...]
    lines: tuple[BomLine, ...]
    warnings: tuple[str, ...]
