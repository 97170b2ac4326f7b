"""The chi-squared test of observed against expected failures (RADC-TR-83-108, 3.1)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import chdtrc

# Below this many expected failures in any record, the statistic does not follow the chi-squared table.
_FEW = 5
_SIMULATIONS = 9999
_MOST_DRAWS = 20_000_000
_LARGEST_MEAN = 1e15


@dataclass(frozen=True, slots=True)
class Goodness:
    """`p_value` is the chance of a statistic this large if the model is right. With `simulations`, it was counted."""

    chi_squared: float
    degrees_of_freedom: int
    p_value: float
    simulations: int


def goodness(failures: ArrayLike, expected_failures: ArrayLike, fitted: int = 0) -> Goodness:
    """`fitted` is the number of constants that were fitted to these same records."""
    observed, expected = np.asarray(failures, float), np.asarray(expected_failures, float)
    statistic, freedom = float(((observed - expected) ** 2 / expected).sum()), len(observed) - fitted
    if fitted or expected.min() >= _FEW or expected.max() > _LARGEST_MEAN:
        return Goodness(statistic, freedom, float(chdtrc(freedom, statistic)) if freedom > 0 else 1.0, 0)
    runs = max(199, min(_SIMULATIONS, _MOST_DRAWS // len(expected)))
    draw = np.random.default_rng(0).poisson
    as_large = sum(((draw(expected) - expected) ** 2 / expected).sum() >= statistic * (1 - 1e-12) for _ in range(runs))
    return Goodness(statistic, freedom, (1 + int(as_large)) / (1 + runs), runs)
