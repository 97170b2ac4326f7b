"""Tests whether records share one failure rate, so that they may be pooled (RADC-TR-83-108, 3.1)."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np
from scipy.special import pdtr

from relmodel.errors import RelmodelError
from relmodel.fit.rates.estimation import RateEstimate, RateEstimates, estimate_rates
from relmodel.fit.records.dataset import Records
from relmodel.fit.statistics.arrays import Array
from relmodel.fit.statistics.goodness_of_fit import GoodnessOfFit, homogeneity_test
from relmodel.fit.statistics.kolmogorov_smirnov import critical_deviation

# The report's test compares every entry with every other.
_MOST_ENTRIES = 5000


@dataclass(frozen=True)
class Pooling:
    """The tests of whether the `entries`, which are records or groups of them, share one rate.

    `expected` holds each entry's failures at the pooled rate. The verdict is that of `chi_squared`. `deviation` is the
    statistic of the report's Kolmogorov-Smirnov test.
    """

    rates: RateEstimates
    entries: list[RateEstimate]
    expected: list[float]
    chi_squared: GoodnessOfFit
    deviation: float

    @property
    def may_pool(self) -> bool:
        return self.chi_squared.p_value > 1 - self.rates.confidence / 100

    @property
    def critical_value(self) -> float:
        return critical_deviation(len(self.entries), 100 - self.rates.confidence)

    def as_json(self) -> dict[str, Any]:
        pairs = zip(self.entries, self.expected, strict=True)
        return {
            "confidence": self.rates.confidence,
            "may_pool": self.may_pool,
            "entries": [entry.as_json() | {"expected_failures": expected} for entry, expected in pairs],
            "total": self.rates.total.as_json(),
            "goodness_of_fit": asdict(self.chi_squared),
            "kolmogorov_smirnov": {"deviation": self.deviation, "critical_value": self.critical_value},
            **self.rates.records.as_json(),
        }


def check_pooling(records: Records, by: Sequence[str], confidence: float) -> Pooling:
    """Test whether the records, or their groups if `by` names columns, share one rate."""
    rates = estimate_rates(records, by, confidence)
    entries, name = rates.by_group or rates.by_record, records.table.name
    if len(entries) < 2:
        raise RelmodelError(f"{name}: it has only one {'group' if by else 'record'}, so there is nothing to pool.")
    if len(entries) > _MOST_ENTRIES:
        raise RelmodelError(f"{name}: at most {_MOST_ENTRIES:,} entries can be compared. Group them with --by.")
    if not rates.total.failures:
        raise RelmodelError(f"{name}: no record has a failure, so their rates cannot be compared.")
    failures, hours = np.array([(each.failures, each.hours) for each in entries], float).T
    expected = hours * failures.sum() / hours.sum()
    test = homogeneity_test(failures, hours)
    return Pooling(rates, entries, expected.tolist(), test, _largest_deviation(failures, expected))


def _largest_deviation(failures: Array, expected: Array) -> float:
    """Return the largest gap between the distribution of the entries' rates, and the one that a single rate gives.

    The report simulates the second. Here it is a sum of Poisson distributions, to which that simulation tends.
    """
    ratios, gaps = failures / expected, []
    for ratio in np.unique(ratios):
        # Both distributions rise in steps, so they are compared just below and just above each observed rate.
        for edge in (ratio * (1 - 1e-12) - 1e-300, ratio * (1 + 1e-12)):
            share = pdtr(np.floor(edge * expected), expected).mean() if edge >= 0 else 0.0
            gaps.append(abs((ratios <= edge).mean() - share))
    return float(max(gaps))
