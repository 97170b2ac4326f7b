"""The chi-squared test of observed against expected failures (RADC-TR-83-108, 3.1)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import chdtrc

# Below this many expected failures in any record, the statistic does not follow the chi-squared table.
_MIN_EXPECTED_FAILURES = 5
_SIMULATIONS = 9999
_MAX_DRAWS = 20_000_000
_LARGEST_MEAN = 1e15


@dataclass(frozen=True, slots=True)
class GoodnessOfFit:
    """The result of a chi-squared test.

    `p_value` is the chance of a statistic this large if the model is right. It comes from that many `simulations`, or
    from the chi-squared distribution if there were none.
    """

    chi_squared: float
    degrees_of_freedom: int
    p_value: float
    simulations: int


def chi_squared_test(failures: ArrayLike, expected_failures: ArrayLike, fitted_constants: int = 0) -> GoodnessOfFit:
    """Test observed against expected failures. `fitted_constants` counts those fitted to these same records."""
    observed, expected = np.asarray(failures, float), np.asarray(expected_failures, float)
    statistic, degrees = float(((observed - expected) ** 2 / expected).sum()), len(observed) - fitted_constants
    if fitted_constants or expected.min() >= _MIN_EXPECTED_FAILURES or expected.max() > _LARGEST_MEAN:
        return GoodnessOfFit(statistic, degrees, float(chdtrc(degrees, statistic)) if degrees > 0 else 1.0, 0)
    runs = max(199, min(_SIMULATIONS, _MAX_DRAWS // len(expected)))
    draw = np.random.default_rng(0).poisson
    as_large = sum(((draw(expected) - expected) ** 2 / expected).sum() >= statistic * (1 - 1e-12) for _ in range(runs))
    return GoodnessOfFit(statistic, degrees, (1 + int(as_large)) / (1 + runs), runs)


def homogeneity_test(failures: ArrayLike, hours: ArrayLike) -> GoodnessOfFit:
    """Test whether records share one rate. If so, their failures fall among them in proportion to their hours."""
    observed, shares = np.asarray(failures, float), np.asarray(hours, float) / np.sum(hours)
    expected = shares * observed.sum()
    statistic, degrees = float(((observed - expected) ** 2 / expected).sum()), len(observed) - 1
    if expected.min() >= _MIN_EXPECTED_FAILURES or expected.max() > _LARGEST_MEAN:
        return GoodnessOfFit(statistic, degrees, float(chdtrc(degrees, statistic)), 0)
    runs = max(199, min(_SIMULATIONS, _MAX_DRAWS // 10 // len(expected)))
    drawn = np.random.default_rng(0).multinomial(int(observed.sum()), shares, runs)
    as_large = (((drawn - expected) ** 2 / expected).sum(axis=1) >= statistic * (1 - 1e-12)).sum()
    return GoodnessOfFit(statistic, degrees, (1 + int(as_large)) / (1 + runs), runs)
