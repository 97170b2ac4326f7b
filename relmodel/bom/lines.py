"""What a BOM says, before any rule or model is applied."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

from relmodel.bom.columns import Column
from relmodel.bom.input_value import InputValue
from relmodel.errors import RelmodelError
from relmodel.problems import Problem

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


@dataclass(slots=True)
class BomLine:
    """Like parts with their designators and quantity. `inputs` are the cells that may be a model's inputs.

    At most one of `skip` and `problem` is set. In a project file, `row` is a line number and `keys` lead to it.
    """

    file: str
    row: int
    references: tuple[str, ...]
    quantity: int
    text: Text
    model: str = ""
    inputs: tuple[InputValue, ...] = ()
    skip: Problem | None = None
    problem: Problem | None = None
    keys: tuple[str | int, ...] = ()

    @property
    def place(self) -> str:
        return f"{self.file}, row {self.row}"

    def split_by(self, key: Callable[[str], Key]) -> dict[Key, "BomLine"]:
        """Split the line into one for each key that its designators have."""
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
    """The lines of one file, and how its columns were understood."""

    file: str
    sheet: str
    header_row: int
    columns: tuple[Column, ...]
    lines: tuple[BomLine, ...]
    warnings: tuple[Problem, ...]
