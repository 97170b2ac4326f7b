"""Test Matrices I to VII and Table 2, as rows to fill in."""

import random
from collections.abc import Mapping, Sequence
from itertools import product
from typing import Any

from relmodel.compile.input_validation import admit
from relmodel.errors import RelmodelError
from relmodel.fit.diode.design import SUPPLIER, design, stress_matrices, temperature_matrix
from relmodel.fit.records.headings import FAILURES, LABEL
from relmodel.language import tree as t
from relmodel.wording import listed

Cell = dict[str, Any]


def plan(model: t.CheckedModel, suppliers: Sequence[str], ratings: Mapping[str, str], seed: int) -> list[Cell]:
    """The first supplier is the best, and has the mono-stress tests. With more, all have the combined test."""
    if len({name.strip().casefold() for name in suppliers} - {""}) < len(suppliers):
        raise RelmodelError("Each supplier needs a name of its own.")
    temperature, best = temperature_matrix(), next(iter(suppliers), "")
    cells = [(f"{temperature.matrix}-{n}", best, {temperature.input: x}) for n, x in enumerate(temperature.levels, 1)]
    for matrix in stress_matrices():
        pairs = product(temperature.levels if matrix.interaction else temperature.levels[:1], matrix.levels)
        cells += [
            (f"{matrix.matrix}-{n}", best, {temperature.input: heat, matrix.input: level})
            for n, (heat, level) in enumerate(pairs, 1)
        ]
    if len(suppliers) > 1:
        settings = _combinations(model, ratings)
        combined = [(f"S{k}-{n}", name, x) for k, name in enumerate(suppliers, 1) for n, x in enumerate(settings, 1)]
        random.Random(seed).shuffle(combined)
        cells += combined
    elif ratings:
        raise RelmodelError("Ratings are for the combined test, which needs --supplier twice or more.")
    return [_row(model, *cell) for cell in cells]


def _combinations(model: t.CheckedModel, ratings: Mapping[str, str]) -> list[Cell]:
    factors = design()["combined"]
    rated = [each["input"] for each in factors if each.get("rated")]
    if set(ratings) != set(rated):
        raise RelmodelError(
            f"The combined test needs the diode's ratings: {listed(f'{name}=VALUE' for name in rated)}."
        )
    tops = {name: admit(model.inputs[name], ratings[name]) for name in rated}
    if not all(tops.values()):
        raise RelmodelError("A rating must be above zero.")
    levels = [[level * tops.get(each["input"], 1) for level in each["levels"]] for each in factors]
    return [dict(zip((each["input"] for each in factors), values, strict=True)) for values in product(*levels)]


def _row(model: t.CheckedModel, label: str, supplier: str, settings: Cell) -> Cell:
    heating = design()["heating"]
    values = {each.input: settings.get(each.input, 0) for each in (temperature_matrix(), *stress_matrices())}
    values = {name: int(x) if x == int(x) else x for name, x in values.items()}
    values |= dict.fromkeys((heating["power"], heating["resistance"]))
    if not values[heating["load"]]:
        values[heating["power"]] = 0
    headed = {f"{name} [{unit}]" if (unit := model.inputs[name].unit) else name: x for name, x in values.items()}
    counts = {"diodes": design()["diodes_per_cell"], FAILURES: None, "part hours": None}
    return {LABEL: label, SUPPLIER: supplier, **headed, **counts}
