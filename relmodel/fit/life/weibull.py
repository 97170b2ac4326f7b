"""The two-parameter Weibull distribution, fitted by maximum likelihood and by a line on probability paper."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq
from scipy.special import logsumexp, ndtri, softmax

from relmodel.fit.life.lives import Lives
from relmodel.fit.statistics.arrays import Array

# The share that has failed at the characteristic life.
CHARACTERISTIC_SHARE = -math.expm1(-1)
# A limit is sought up to this far from the estimate, in natural logarithms.
_FARTHEST = 100.0


@dataclass(frozen=True, slots=True)
class Weibull:
    """The distribution whose failed share at age t is 1 - exp(-(t / scale) ^ shape)."""

    shape: float
    scale: float

    def life(self, share: float) -> float:
        """Return the age by which this share has failed."""
        return _exp(math.log(self.scale) + math.log(-math.log1p(-share)) / self.shape)

    @property
    def mean(self) -> float:
        return _exp(math.log(self.scale) + math.lgamma(1 + 1 / self.shape))


@dataclass(frozen=True, slots=True)
class Estimate:
    """A value with its confidence limits. A limit is None if the data set none."""

    value: float
    lower: float | None
    upper: float | None


def paper_height(shares: Array) -> Array:
    """Return where failed shares lie on Weibull paper, on which the distribution is a line against ln(age)."""
    return np.log(-np.log1p(-shares))


def rank_regression(lives: Lives) -> Weibull | None:
    """Fit a line to the median ranks by least squares in height. Return None if all failures are at one age."""
    ages, shares = lives.median_ranks()
    if ages[0] == ages[-1]:
        return None
    x, y = np.log(ages), paper_height(shares)
    slope = float((x - x.mean()) @ y / ((x - x.mean()) ** 2).sum())
    return Weibull(slope, _exp(x.mean() - y.mean() / slope))


class WeibullLikelihood:
    """The likelihood of life data. It has a maximum only if some unit outlives some failure.

    Each limit is where the profile of the likelihood has fallen so far that the chance beyond it is `tail`.
    """

    def __init__(self, lives: Lives) -> None:
        self._logs, self._log_units = np.log(lives.ages), np.log(lives.units)
        self._count = lives.failure_count
        self._mean_log = float(self._logs @ lives.failures) / self._count
        self._log_shape = _falling_root(self._shape_score)
        shape = math.exp(self._log_shape)
        self.best = Weibull(
            shape, _exp(self._mean_log + (self._log_sum(shape, self._mean_log) - math.log(self._count)) / shape)
        )
        self._peak = self._shape_profile(self._log_shape)

    def shape(self, tail: float) -> Estimate:
        return self._estimate(self._shape_profile, self.best.shape, tail)

    def life(self, share: float, tail: float) -> Estimate:
        """Estimate the age by which this share has failed."""
        height = math.log(-math.log1p(-share))
        return self._estimate(lambda log_age: self._life_profile(log_age, height), self.best.life(share), tail)

    def _log_sum(self, shape: float, log_age: float) -> float:
        """Return ln of the sum over all units of (their age / this age) ^ shape."""
        return float(logsumexp(self._log_units + shape * (self._logs - log_age)))

    def _weighted_log(self, shape: float) -> float:
        """Return the mean of ln(age), with each unit weighted by its cumulative hazard."""
        return float(softmax(self._log_units + shape * (self._logs - self._logs[-1])) @ self._logs)

    def _shape_score(self, log_shape: float) -> float:
        return math.exp(-log_shape) + self._mean_log - self._weighted_log(math.exp(log_shape))

    def _shape_profile(self, log_shape: float) -> float:
        """Return the greatest log-likelihood with this shape, less a constant that the other profile lacks too."""
        return self._count * (
            log_shape + math.log(self._count) - self._log_sum(math.exp(log_shape), self._mean_log) - 1
        )

    def _life_profile(self, log_age: float, height: float) -> float:
        """Return the greatest log-likelihood among the lines through one point of the paper."""

        def hazard(shape: float) -> float:
            return math.exp(min(height + self._log_sum(shape, log_age), 600))

        def score(log_shape: float) -> float:
            shape = math.exp(log_shape)
            gain = self._count * (1 / shape + self._mean_log - log_age)
            return gain - hazard(shape) * (self._weighted_log(shape) - log_age)

        log_shape = _falling_root(score)
        shape = math.exp(log_shape)
        return self._count * (log_shape + height + shape * (self._mean_log - log_age)) - hazard(shape)

    def _estimate(self, profile: Callable[[float], float], value: float, tail: float) -> Estimate:
        level, centre = self._peak - float(ndtri(tail)) ** 2 / 2, math.log(value)

        def limit(direction: int) -> float | None:
            def excess(distance: float) -> float:
                return profile(centre + direction * distance) - level

            if excess(0) <= 0:
                return value
            far = next((each for each in (0.5, 2, 8, 32, _FARTHEST) if excess(each) < 0), None)
            return None if far is None else _exp(centre + direction * brentq(excess, 0, far, xtol=1e-11))

        return Estimate(value, limit(-1), limit(1))


def _falling_root(function: Callable[[float], float]) -> float:
    """Return where a function of ln(shape) falls through zero."""
    low = next((each for each in (-1.0, -4.0, -12.0) if function(each) > 0), -40.0)
    high = next((each for each in (2.0, 6.0, 20.0, 50.0) if function(each) < 0), None)
    return 50.0 if high is None else float(brentq(function, low, high, xtol=1e-12))


def _exp(power: float) -> float:
    """Return e to a power, held within what a float can hold."""
    return math.exp(min(max(power, -700), 700))
