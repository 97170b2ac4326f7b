"""The Kolmogorov-Smirnov test of life data against a constant failure rate (RADC-TR-83-108, 3.1)."""

from dataclasses import dataclass

import numpy as np

from relmodel.fit.life.lives import Lives
from relmodel.fit.statistics.arrays import Array

_MOST_SIMULATIONS, _FEWEST_SIMULATIONS = 1999, 199
_MOST_DRAWS = 5_000_000


@dataclass(frozen=True, slots=True)
class DeviationTest:
    """The largest `deviation` from a constant rate, and the chance of one as large if the rate is constant."""

    deviation: float
    p_value: float
    simulations: int


def largest_deviation(lives: Lives) -> float:
    """Return the largest gap between the observed surviving share and that of the best constant rate."""
    expected, after = np.exp(-lives.ages * lives.failure_count / lives.hours), lives.survival()
    before = np.concatenate(([1.0], after[:-1]))
    return float(max(np.abs(after - expected).max(), np.abs(before - expected).max()))


def constant_rate_test(lives: Lives, simulations: int = _MOST_SIMULATIONS) -> DeviationTest:
    """Test for a constant rate. The p-value is simulated, since tables allow for neither a fit nor suspensions."""
    deviation, random = largest_deviation(lives), np.random.default_rng(0)
    runs = min(simulations, max(_FEWEST_SIMULATIONS, _MOST_DRAWS // (lives.failure_count + len(lives.ages))))
    deviations: list[float] = []
    while len(deviations) < runs:
        # Data with fewer than two failures would not have been tested.
        if (simulated := _simulated(lives, random)).failure_count >= 2:
            deviations.append(largest_deviation(simulated))
    as_large = sum(each >= deviation * (1 - 1e-12) for each in deviations)
    return DeviationTest(deviation, (1 + as_large) / (1 + runs), runs)


def _simulated(lives: Lives, random: np.random.Generator) -> Lives:
    """Run the same units again at a constant rate, each until it fails or its observation ends."""
    rate = lives.failure_count / lives.hours
    ends = np.append(lives.ages, np.inf)
    units = (np.append(lives.suspensions, 0) + _ends_of_failed_units(lives, random)).astype(np.int64)
    chances = -np.expm1(-rate * ends)
    failures = random.binomial(units, chances)
    ages = -np.log1p(-random.random(failures.sum()) * np.repeat(chances, failures)) / rate
    left = units > failures
    counts = np.concatenate((np.ones(len(ages)), (units - failures)[left]))
    return Lives.of(np.concatenate((ages, ends[left])), np.arange(len(counts)) < len(ages), counts)


def _ends_of_failed_units(lives: Lives, random: np.random.Generator) -> Array:
    """Draw when each failed unit would have been suspended, as those that outlived it were.

    Return the count for each age, and last for never.
    """
    observed = np.cumprod(1 - lives.suspensions / np.maximum(lives.at_risk - lives.failures, 1))
    at_failure = np.repeat(np.concatenate(([1.0], observed[:-1])), lives.failures.astype(int))
    places = np.searchsorted(-observed, -at_failure * random.random(len(at_failure)))
    return np.bincount(places, minlength=len(observed) + 1).astype(float)
