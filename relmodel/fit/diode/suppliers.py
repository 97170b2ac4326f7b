"""Supplier quality (equation 66) and the analysis of variance, from the combined test."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import product
from statistics import geometric_mean

import numpy as np

from relmodel.fit.diode.cells import DiodeCell
from relmodel.fit.diode.experiments import diode_method
from relmodel.fit.records.dataset import Records
from relmodel.fit.statistics.anova import AnovaEffect, analysis_of_variance
from relmodel.problems import Problem
from relmodel.wording import listed

_SUPPLIER_LETTER = "S"
Conditions = tuple[float, ...]


@dataclass
class SupplierComparison:
    """Each supplier's quality factor, and the analyses of variance of the rates and of their logarithms."""

    quality: dict[str, float] = field(default_factory=dict)
    rate_anova: list[AnovaEffect] = field(default_factory=list)
    log_rate_anova: list[AnovaEffect] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)


def compare_suppliers(records: Records, cells: Sequence[DiodeCell], best: str) -> SupplierComparison:
    """Compare the suppliers by the cells of the combined test.

    Quality is relative to `best`, the supplier of the mono-stress tests. If that is empty, it is relative to the
    supplier with the lowest rates.
    """
    names = [each["input"] for each in diode_method()["combined"]]
    rates: dict[str, dict[Conditions, float]] = {}
    for cell in sorted(cells, key=lambda cell: cell.supplier):
        conditions = tuple(cell.inputs.get(name, 0) for name in names)
        if not cell.supplier:
            raise records.row_error(cell.record, "a cell of the combined test needs its supplier.")
        if others := set(cell.stresses) - set(names):
            raise records.row_error(cell.record, f"the combined test has {listed(names)}, but no {min(others)}.")
        if conditions in rates.setdefault(cell.supplier, {}):
            raise records.row_error(
                cell.record, "this supplier has these conditions twice. Add the two cells together."
            )
        rates[cell.supplier][conditions] = cell.record.rate
    comparison = SupplierComparison()
    if rates:
        _add_quality(rates, best, comparison)
        _add_anova(rates, comparison)
    return comparison


def _add_quality(rates: dict[str, dict[Conditions, float]], best: str, comparison: SupplierComparison) -> None:
    """Add the quality factors: the ratios of equation 66, averaged over the cells in which all have failures."""
    common = [each for each in next(iter(rates.values())) if all(own.get(each) for own in rates.values())]
    if not common or (best and best not in rates):
        cause = f"{best}, which had the mono-stress tests, is not in" if common else "no cell has failures of all in"
        comparison.warnings.append(
            Problem("suppliers-not-compared", f"The suppliers cannot be compared: {cause} the combined test.")
        )
        return
    means = {name: geometric_mean([own[each] for each in common]) for name, own in rates.items()}
    comparison.quality = {name: mean / (means[best] if best else min(means.values())) for name, mean in means.items()}
    if len(common) < max(map(len, rates.values())):
        comparison.warnings.append(
            Problem(
                "quality-from-some-cells",
                f"Quality rests on the {len(common)} cells in which every supplier has failures.",
            )
        )
    if better := [name for name, quality in comparison.quality.items() if quality < 1]:
        comparison.warnings.append(
            Problem(
                "better-supplier",
                f"{listed(better)} did better than {best}, which the mono-stress tests took for the best.",
            )
        )


def _add_anova(rates: dict[str, dict[Conditions, float]], comparison: SupplierComparison) -> None:
    """Add the analyses of variance, or a warning if the combined test is incomplete."""
    levels = [sorted(set(values)) for values in zip(*(each for own in rates.values() for each in own), strict=True)]
    shape = [*map(len, levels), len(rates)]
    if min(shape) < 2 or np.prod(shape, dtype=float) != sum(map(len, rates.values())):
        comparison.warnings.append(
            Problem(
                "incomplete-combined-test",
                "The analysis of variance needs every cell of the combined test, for two suppliers or more.",
            )
        )
        return
    results = np.array([[own[each] for own in rates.values()] for each in product(*levels)]).reshape(shape)
    letters = [*(each["letter"] for each in diode_method()["combined"]), _SUPPLIER_LETTER]
    comparison.rate_anova = analysis_of_variance(results, letters)
    comparison.log_rate_anova = analysis_of_variance(np.log(results), letters) if results.all() else []
