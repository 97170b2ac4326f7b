"""Tests a line against the derating limits that the project's rules set."""

import sys
from collections.abc import Iterable, Iterator

from relmodel.bom.input_value import InputValue
from relmodel.compile.evaluation import Evaluation
from relmodel.compile.model import Model
from relmodel.errors import RelmodelError
from relmodel.language.units import UnitError
from relmodel.prediction.line_result import DeratingCheck, inputs_taken
from relmodel.project.entries import read_amount
from relmodel.project.tree import DeratingLimit


def check_derating(
    limits: Iterable[DeratingLimit], model: Model, evaluation: Evaluation, supplied: Iterable[InputValue]
) -> Iterator[DeratingCheck]:
    """Set each limit beside the value of the input or factor that it names."""
    inputs = inputs_taken(evaluation, supplied)
    for name, most, place in limits:
        definition = model.checked.definitions.get(name)
        unit = definition.unit if definition else ""
        try:
            limit = read_amount(most, unit, -sys.float_info.max) if definition else None
        except UnitError as error:
            raise RelmodelError(f"{place}: the limit for {name} {error}.") from None
        taken = inputs.get(name)
        value, origin = (taken.value, taken.origin) if taken else (evaluation.factors.get(name), "computed")
        if isinstance(value, str | bool | list):
            raise RelmodelError(f"{place}: {name} is not a number, so it cannot have a derating limit.")
        yield DeratingCheck(name, limit, value, unit, origin if value is not None else "", place)
