"""Test results, sorted into the report's matrices by the stresses that each cell had."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from relmodel.compile.input_validation import admit_all
from relmodel.compile.model import Model
from relmodel.errors import Refusal, RelmodelError
from relmodel.fit.diode.design import SUPPLIER, design, stress_matrices, temperature_matrix
from relmodel.fit.records.conditions import input_of, supplies_of
from relmodel.fit.records.records import Record, Records, comparable
from relmodel.wording import listed, suggestion

_LEVEL = re.compile(r"[-+.]?[0-9]")


@dataclass(frozen=True)
class Cell:
    """`stresses` are those above zero. `heating` is the junction's rise over `temperature`."""

    record: Record
    supplier: str
    temperature: float
    heating: float
    stresses: dict[str, float]
    inputs: dict[str, float]


def read_cells(model: Model, records: Records, settings: Mapping[str, str]) -> list[Cell]:
    heat, heating = temperature_matrix().input, design()["heating"]
    names = [each.input for each in stress_matrices()]
    allowed = [heat, *names, heating["power"], heating["resistance"]]
    column, spellings, cells = records.columns.get(SUPPLIER), dict[str, str](), []
    for record, given in supplies_of(model, records, settings).items():
        if others := [name for name in given if name not in allowed]:
            raise RelmodelError(f"{listed(others)} cannot be given here. A test cell has only {listed(allowed)}.")
        try:
            inputs = {heating["load"]: 0.0} | admit_all(given, model.inputs, model.name)
        except Refusal as error:
            raise records.fault(record, str(error)) from None
        power = inputs.get(heating["power"], 0)
        needed = [heat, *[heating["power"]] * bool(inputs[heating["load"]]), *[heating["resistance"]] * bool(power)]
        if lacking := [name for name in needed if name not in inputs]:
            raise records.fault(record, f"it needs {lacking[0]}. Fill it in, or give {lacking[0]}=VALUE for all cells.")
        name = records.text(record, column) if column else ""
        stresses = {each: inputs[each] for each in names if inputs.get(each)}
        rise = power * inputs.get(heating["resistance"], 0)
        cells.append(Cell(record, spellings.setdefault(name.casefold(), name), inputs[heat], rise, stresses, inputs))
    _refuse_unknown_stresses(model, records, cells, allowed)
    return cells


def _refuse_unknown_stresses(model: Model, records: Records, cells: list[Cell], allowed: list[str]) -> None:
    """A stress under another heading would count as zero, and its cells would be pooled with the unstressed ones."""
    for name, column in records.conditions.items():
        if name in (SUPPLIER, "diodes") or input_of(column, model.inputs):
            continue
        levels: dict[object, str] = {}
        for cell in cells:
            text, alike = records.text(cell.record, column), (cell.supplier, frozenset(cell.inputs.items()))
            first = levels.setdefault(alike, text)
            if comparable(first) != comparable(text) and all(_LEVEL.match(each or "0") for each in (first, text)):
                raise records.fault(
                    cell.record,
                    f"only '{column.heading}' tells it from another cell, and that is no stress of the law."
                    f"{suggestion(name, allowed)} Give --column '{column.heading}=NAME', or =ignore.",
                )
