"""A part's temperature_rise under a model that has no input of that name."""

from dataclasses import replace

from relmodel.bom.input_value import InputValue
from relmodel.compile.input_validation import validate_input
from relmodel.errors import InvalidInput, Refusal
from relmodel.language.tree import Input
from relmodel.language.units import degrees_per_celsius
from relmodel.problems import Problem
from relmodel.project.quantities import read_quantity_value


def raised_ambient(definition: Input, ambient: InputValue | None, rise: InputValue) -> InputValue:
    """Return the ambient with the part's rise added. Such a model rates the part at the one temperature it knows."""
    if ambient is None:
        fact = f"{rise.source} gives a temperature_rise, but there is no ambient temperature to add it to."
        raise InvalidInput(Problem("missing-input", fact, "Use --temperature, or `temperature` in a project."))
    try:
        degrees = validate_input(definition, ambient.value)
    except Refusal:
        # The model refuses it again, and the line's reason then says where it came from.
        return ambient
    source = f"{ambient.source}, with the rise of {rise.source}"
    scale = degrees_per_celsius(definition.unit) or 1
    return replace(ambient, value=degrees + scale * read_quantity_value(rise), source=source, basis=ambient, added=rise)
