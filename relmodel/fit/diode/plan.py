"""Test Matrices I to VII and Table 2, as rows to fill in."""

import random
from collections.abc import Mapping, Sequence
from itertools import product
from typing import Any

from relmodel.compile.input_validation import validate_input
from relmodel.errors import RelmodelError
from relmodel.fit.diode.experiments import SUPPLIER, diode_method, stress_matrices, temperature_matrix
from relmodel.fit.records.headings import FAILURES, LABEL
from relmodel.language import tree as t
from relmodel.wording import listed

PlanRow = dict[str, Any]


def build_plan(model: t.CheckedModel, suppliers: Sequence[str], ratings: Mapping[str, str], seed: int) -> list[PlanRow]:
    """Return a row for each test cell, with its failures and hours left empty.

    The first supplier is the best, and has the mono-stress tests. With two or more, each has the combined test, in a
    random order.
    """
    if len({name.strip().casefold() for name in suppliers} - {""}) < len(suppliers):
        raise RelmodelError("Each supplier needs a name of its own.")
    temperature, best = temperature_matrix(), next(iter(suppliers), "")
    cells = [(f"{temperature.matrix}-{n}", best, {temperature.input: x}) for n, x in enumerate(temperature.levels, 1)]
    for matrix in stress_matrices():
        pairs = product(temperature.levels if matrix.interaction else temperature.levels[:1], matrix.levels)
        cells += [
            (f"{matrix.matrix}-{n}", best, {temperature.input: degrees, matrix.input: level})
            for n, (degrees, level) in enumerate(pairs, 1)
        ]
    if len(suppliers) > 1:
        settings = _combined_test_conditions(model, ratings)
        combined = [(f"S{k}-{n}", name, x) for k, name in enumerate(suppliers, 1) for n, x in enumerate(settings, 1)]
        random.Random(seed).shuffle(combined)
        cells += combined
    elif ratings:
        raise RelmodelError("Ratings are for the combined test, which needs --supplier twice or more.")
    return [_plan_row(model, *cell) for cell in cells]


def _combined_test_conditions(model: t.CheckedModel, ratings: Mapping[str, str]) -> list[PlanRow]:
    """Return every combination of the combined test's levels, some of which are fractions of the diode's ratings."""
    factors = diode_method()["combined"]
    rated = [each["input"] for each in factors if each.get("rated")]
    if set(ratings) != set(rated):
        raise RelmodelError(
            f"The combined test needs the diode's ratings: {listed(f'{name}=VALUE' for name in rated)}."
        )
    rated_values = {name: validate_input(model.inputs[name], ratings[name]) for name in rated}
    if not all(rated_values.values()):
        raise RelmodelError("A rating must be above zero.")
    levels = [[level * rated_values.get(each["input"], 1) for level in each["levels"]] for each in factors]
    return [dict(zip((each["input"] for each in factors), values, strict=True)) for values in product(*levels)]


def _plan_row(model: t.CheckedModel, label: str, supplier: str, settings: PlanRow) -> PlanRow:
    heating = diode_method()["heating"]
    values = {each.input: settings.get(each.input, 0) for each in (temperature_matrix(), *stress_matrices())}
    values = {name: int(x) if x == int(x) else x for name, x in values.items()}
    values |= dict.fromkeys((heating["power"], heating["resistance"]))
    if not values[heating["load"]]:
        values[heating["power"]] = 0
    by_heading = {f"{name} [{unit}]" if (unit := model.inputs[name].unit) else name: x for name, x in values.items()}
    counts = {"diodes": diode_method()["diodes_per_cell"], FAILURES: None, "part hours": None}
    return {LABEL: label, SUPPLIER: supplier, **by_heading, **counts}
