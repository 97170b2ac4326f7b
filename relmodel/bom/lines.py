"""What a BOM says, before any rule or model is applied."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

from relmodel.bom.columns import Column
from relmodel.bom.designators import is_unannotated
from relmodel.bom.input_value import InputValue
from relmodel.errors import RelmodelError
from relmodel.problems import Problem

Key = TypeVar("Key", bound=Hashable)
NOT_A_PART = "not-a-part"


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


class Parent(NamedTuple):
    """A row of an indented BOM that has others below it. It `is_part` if it has a part's designator, as U1 has.

    `quantity` is how many of it one of its own parent has, which is 0 if it is not fitted.
    """

    row: int
    name: str
    quantity: int
    is_part: bool


@dataclass(slots=True)
class BomLine:
    """Like parts with their designators and quantity. `inputs` are the cells that may be a model's inputs.

    At most one of `skip` and `problem` is set. In a project file, `row` is a line number and `keys` lead to it.
    `parents` are the assemblies of an indented BOM that it is in, outermost first. Its quantity is that in one copy.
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
    parents: tuple[Parent, ...] = ()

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
        # The parts beyond those that are named belong with a designator such as R?.
        open_ended = [found for found, names in groups.items() if any(map(is_unannotated, names))]
        if open_ended and self.quantity > len(self.references):
            each, extra = 1, {open_ended[0]: self.quantity - len(self.references)}
        else:
            each, extra = self.quantity // len(self.references), {}
        if not extra and self.quantity % len(self.references):
            raise RelmodelError(
                f"{self.place}: the project treats these designators differently, but a quantity of {self.quantity} "
                f"cannot be shared among {len(self.references)} of them."
            )
        return {
            found: replace(self, references=tuple(names), quantity=each * len(names) + extra.get(found, 0))
            for found, names in groups.items()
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
