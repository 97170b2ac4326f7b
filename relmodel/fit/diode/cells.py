"""Test results, sorted into the report's matrices by the stresses that each cell had."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from relmodel.compile.input_validation import validate_inputs
from relmodel.compile.model import Model
from relmodel.errors import Refusal, RelmodelError
from relmodel.fit.diode.experiments import SUPPLIER, diode_method, stress_matrices, temperature_matrix
from relmodel.fit.records.conditions import matching_input, record_inputs
from relmodel.fit.records.dataset import Record, Records, comparison_key
from relmodel.wording import listed, suggestion

_LEVEL = re.compile(r"[-+.]?[0-9]")


@dataclass(frozen=True)
class DiodeCell:
    """One cell of a test matrix: a group of diodes run under the same conditions.

    `stresses` holds those that are above zero. `heating` is the junction's rise over `temperature`.
    """

    record: Record
    supplier: str
    temperature: float
    heating: float
    stresses: dict[str, float]
    inputs: dict[str, float]


def read_cells(model: Model, records: Records, settings: Mapping[str, str]) -> list[DiodeCell]:
    """Return a test cell for each record, and refuse a record whose conditions are missing or unknown."""
    temperature_input, heating = temperature_matrix().input, diode_method()["heating"]
    names = [each.input for each in stress_matrices()]
    allowed = [temperature_input, *names, heating["power"], heating["resistance"]]
    column, spellings, cells = records.columns.get(SUPPLIER), dict[str, str](), []
    for record, given in record_inputs(model, records, settings).items():
        if others := [name for name in given if name not in allowed]:
            raise RelmodelError(f"{listed(others)} cannot be given here. A test cell has only {listed(allowed)}.")
        try:
            inputs = {heating["load"]: 0.0} | validate_inputs(given, model.inputs, model.name)
        except Refusal as error:
            raise records.row_error(record, str(error)) from None
        power = inputs.get(heating["power"], 0)
        needed = [temperature_input]
        if inputs[heating["load"]]:
            needed.append(heating["power"])
        if power:
            needed.append(heating["resistance"])
        if lacking := [name for name in needed if name not in inputs]:
            raise records.row_error(
                record, f"it needs {lacking[0]}. Fill it in, or give {lacking[0]}=VALUE for all cells."
            )
        name = records.text(record, column) if column else ""
        stresses = {each: inputs[each] for each in names if inputs.get(each)}
        rise = power * inputs.get(heating["resistance"], 0)
        cells.append(
            DiodeCell(
                record, spellings.setdefault(name.casefold(), name), inputs[temperature_input], rise, stresses, inputs
            )
        )
    _refuse_unknown_stresses(model, records, cells, allowed)
    return cells


def _refuse_unknown_stresses(model: Model, records: Records, cells: list[DiodeCell], allowed: list[str]) -> None:
    """Refuse an unknown column of numbers that alone tells two cells apart.

    A stress under another heading would count as zero, and its cells would be pooled with the unstressed ones.
    """
    for name, column in records.conditions.items():
        if name in (SUPPLIER, "diodes") or matching_input(column, model.inputs):
            continue
        levels: dict[object, str] = {}
        for cell in cells:
            text, alike = records.text(cell.record, column), (cell.supplier, frozenset(cell.inputs.items()))
            first = levels.setdefault(alike, text)
            if comparison_key(first) != comparison_key(text) and all(
                _LEVEL.match(each or "0") for each in (first, text)
            ):
                raise records.row_error(
                    cell.record,
                    f"only '{column.heading}' tells it from another cell, and that is no stress of the law."
                    f"{suggestion(name, allowed)} Give --column '{column.heading}=NAME', or =ignore.",
                )
