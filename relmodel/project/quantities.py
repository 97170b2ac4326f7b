"""The stresses and ratings that any part may be given, whether or not the model of its rate reads them."""

from functools import cache
from typing import NamedTuple

from relmodel.bom.input_value import InputValue
from relmodel.errors import RelmodelError
from relmodel.language.units import UnitError
from relmodel.library.bom_data import bom_data
from relmodel.project.entries import read_amount


class Quantity(NamedTuple):
    """A quantity of any part. A bare number is in `unit`, and may not be below `least`."""

    title: str
    unit: str
    least: float = 0


@cache
def part_quantities() -> dict[str, Quantity]:
    """Return the quantities by name."""
    return {name: Quantity(**entry) for name, entry in bom_data("quantities.yaml")["quantities"].items()}


def read_quantity_value(value: InputValue) -> float:
    """Return a quantity's value in its unit. Raise an error that names its source if it cannot be read."""
    quantity = part_quantities()[value.name]
    try:
        return read_amount(value.value, quantity.unit, quantity.least)
    except UnitError as error:
        raise RelmodelError(f"{value.source}: {value.name} {error}.") from None
