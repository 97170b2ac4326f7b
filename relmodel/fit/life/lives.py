"""The ages of failed and suspended units, and the estimates of the failed share that assume no distribution."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

from relmodel.fit.statistics.arrays import Array


@dataclass(frozen=True)
class Lives:
    """At each of the rising, distinct `ages`: how many units failed, and how many were suspended unfailed."""

    ages: Array
    failures: Array
    suspensions: Array

    @classmethod
    def of(cls, ages: Array, has_failed: NDArray[np.bool_], counts: Array) -> Self:
        """Build from rows in any order, each of `counts` units."""
        distinct, places = np.unique(ages, return_inverse=True)
        failed, suspended = (np.bincount(places, np.where(rows, counts, 0.0)) for rows in (has_failed, ~has_failed))
        return cls(distinct, failed.astype(float), suspended.astype(float))

    @property
    def units(self) -> Array:
        return self.failures + self.suspensions

    @property
    def at_risk(self) -> Array:
        """The units that reach each age. One that is suspended at the age of a failure counts as outliving it."""
        return np.cumsum(self.units[::-1])[::-1]

    @property
    def failure_count(self) -> int:
        return int(self.failures.sum())

    @property
    def hours(self) -> float:
        return float(self.ages @ self.units)

    def survival(self) -> Array:
        """Return the Kaplan-Meier estimate of the share that outlives each age."""
        return np.cumprod(1 - self.failures / self.at_risk, dtype=float)

    def median_ranks(self) -> tuple[Array, Array]:
        """Return each failure's age, and the failed share at which probability paper plots it.

        Ranks are adjusted for suspensions by Johnson's method, and become shares by Benard's approximation.
        """
        total, counts = self.units.sum(), self.failures.astype(int)
        at_risk = np.repeat(self.at_risk + np.cumsum(counts) - counts, counts) - np.arange(counts.sum())
        ranks = (total + 1) * -np.expm1(np.cumsum(np.log1p(-1 / (at_risk + 1))))
        return np.repeat(self.ages, counts), (ranks - 0.3) / (total + 0.4)
