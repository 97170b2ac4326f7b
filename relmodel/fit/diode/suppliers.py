"""Supplier quality (equation 66) and the analysis of variance, from the combined test."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import product
from statistics import geometric_mean

import numpy as np

from relmodel.fit.diode.cells import Cell
from relmodel.fit.diode.design import design
from relmodel.fit.diode.variance import Effect, analysis_of_variance
from relmodel.fit.records.records import Records
from relmodel.wording import listed

_SUPPLIER_LETTER = "S"
Conditions = tuple[float, ...]


@dataclass
class Suppliers:
    quality: dict[str, float] = field(default_factory=dict)
    of_rates: list[Effect] = field(default_factory=list)
    of_logarithms: list[Effect] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def compare_suppliers(records: Records, cells: Sequence[Cell], best: str) -> Suppliers:
    """`best` is the supplier of the mono-stress tests. If that has no name, the one with the lowest rates is taken."""
    names = [each["input"] for each in design()["combined"]]
    rates: dict[str, dict[Conditions, float]] = {}
    for cell in sorted(cells, key=lambda cell: cell.supplier):
        conditions = tuple(cell.inputs.get(name, 0) for name in names)
        if not cell.supplier:
            raise records.fault(cell.record, "a cell of the combined test needs its supplier.")
        if others := set(cell.stresses) - set(names):
            raise records.fault(cell.record, f"the combined test has {listed(names)}, but no {min(others)}.")
        if conditions in rates.setdefault(cell.supplier, {}):
            raise records.fault(cell.record, "this supplier has these conditions twice. Add the two cells together.")
        rates[cell.supplier][conditions] = cell.record.rate
    found = Suppliers()
    if rates:
        _rate_quality(rates, best, found)
        _analyse(rates, found)
    return found


def _rate_quality(rates: dict[str, dict[Conditions, float]], best: str, found: Suppliers) -> None:
    """Equation 66 holds in each cell. Its ratios are averaged over the cells in which every supplier has failures."""
    shared = [each for each in next(iter(rates.values())) if all(own.get(each) for own in rates.values())]
    if not shared or (best and best not in rates):
        cause = f"{best}, which had the mono-stress tests, is not in" if shared else "no cell has failures of all in"
        found.warnings.append(f"The suppliers cannot be compared: {cause} the combined test.")
        return
    means = {name: geometric_mean([own[each] for each in shared]) for name, own in rates.items()}
    found.quality = {name: mean / (means[best] if best else min(means.values())) for name, mean in means.items()}
    if len(shared) < max(map(len, rates.values())):
        found.warnings.append(f"Quality rests on the {len(shared)} cells in which every supplier has failures.")
    if better := [name for name, quality in found.quality.items() if quality < 1]:
        found.warnings.append(
            f"{listed(better)} did better than {best}, which the mono-stress tests took for the best."
        )


def _analyse(rates: dict[str, dict[Conditions, float]], found: Suppliers) -> None:
    levels = [sorted(set(values)) for values in zip(*(each for own in rates.values() for each in own), strict=True)]
    shape = [*map(len, levels), len(rates)]
    if min(shape) < 2 or np.prod(shape, dtype=float) != sum(map(len, rates.values())):
        found.warnings.append(
            "The analysis of variance needs every cell of the combined test, for two suppliers or more."
        )
        return
    results = np.array([[own[each] for own in rates.values()] for each in product(*levels)]).reshape(shape)
    letters = [*(each["letter"] for each in design()["combined"]), _SUPPLIER_LETTER]
    found.of_rates = analysis_of_variance(results, letters)
    found.of_logarithms = analysis_of_variance(np.log(results), letters) if results.all() else []
