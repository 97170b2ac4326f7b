"""Poisson maximum likelihood, with limits from the profile of the likelihood."""

import math
from collections.abc import Callable, Collection, Sequence

import numpy as np
from scipy.optimize import brentq, leastsq
from scipy.special import ndtri

from relmodel.errors import RelmodelError
from relmodel.fit.statistics.arrays import Array, normalize_columns
from relmodel.wording import listed

RatesWithGradients = Callable[[Array], tuple[Array, Array]]
_IMPOSSIBLE = 1e100
_MAX_EVALUATIONS = 3000
# Constants are confounded if their gradients, each scaled to length 1, have a singular value below this.
_MIN_SINGULAR_VALUE = 1e-8
# At the maximum, a further step is less than this much of a standard error, and of any rate.
_CONVERGED_STEP = 1e-2
_OUT_OF_EVALUATIONS = 5
_MAX_DOUBLINGS = 12


class FitFailure(RelmodelError):
    """The records do not determine the constants. `cause` is the message without its advice."""

    def __init__(self, cause: str, advice: str = "") -> None:
        super().__init__(f"{cause} {advice}".strip())
        self.cause = cause


class Likelihood:
    """The Poisson likelihood of the observed failures, as a function of the constants being fitted.

    Its methods take each constant as an offset from its starting value. For a constant that cannot change sign, the
    offset is the logarithm of its ratio to that value.
    """

    def __init__(
        self,
        rates: RatesWithGradients,
        failures: Array,
        exposures: Array,
        start: Array,
        names: Sequence[str],
        positive: Collection[str] = (),
    ) -> None:
        self._rates, self._failures, self._exposures = rates, failures, exposures
        self._start, self._names = start, names
        self._log_scaled = np.array(
            [name in positive or self._keeps_its_sign(index) for index, name in enumerate(names)]
        )
        # Constants whose limits rest on a search that was cut short, and so may be too narrow.
        self.unconverged: set[str] = set()
        self._cached: tuple[bytes, Array, Array] | None = None

    def _keeps_its_sign(self, index: int) -> bool:
        """Return whether a constant is a multiplier, in which the rate is linear, or cannot be zero, as a divisor."""
        at_zero = self._start.copy()
        at_zero[index] = 0
        (_, gradients), (rates, gradients_at_zero) = self._rates(self._start), self._rates(at_zero)
        linear = np.allclose(gradients[:, index], gradients_at_zero[:, index], rtol=1e-9, atol=0)
        return bool(self._start[index]) and (linear or not np.all(np.isfinite(rates) & (rates > 0)))

    def values(self, offsets: Array) -> Array:
        """Convert offsets to the values of the constants."""
        with np.errstate(all="ignore"):
            return np.where(self._log_scaled, self._start * np.exp(offsets), self._start + offsets)

    def expected(self, offsets: Array) -> tuple[Array, Array]:
        """Return each record's expected failures, and their gradients with respect to the offsets."""
        values = self.values(offsets)
        rates, gradients = self._rates(values)
        with np.errstate(all="ignore"):
            return rates * self._exposures, gradients * np.where(self._log_scaled, values, 1) * self._exposures[:, None]

    def _residuals(self, offsets: Array) -> tuple[Array, Array]:
        """Return the deviance residuals and their gradients. Least squares on these maximises the likelihood."""
        if self._cached is None or self._cached[0] != offsets.tobytes():
            observed, (expected, gradients) = self._failures, self.expected(offsets)
            with np.errstate(all="ignore"):
                excess = expected / observed - 1
                close = np.abs(excess) < 1e-5
                half_deviance = np.where(observed > 0, observed * (excess - np.log(expected / observed)), expected)
                residuals = np.where(
                    close, excess * np.sqrt(observed), np.sign(expected - observed) * np.sqrt(2 * half_deviance)
                )
                gradients = gradients * np.where(close, expected**-0.5, (1 - observed / expected) / residuals)[:, None]
            if not (np.all(np.abs(residuals) < _IMPOSSIBLE) and np.all(np.abs(gradients) < _IMPOSSIBLE)):
                residuals, gradients = np.full(len(observed), _IMPOSSIBLE), np.zeros_like(gradients)
            self._cached = offsets.tobytes(), residuals, gradients
        return self._cached[1:]

    def deviance(self, offsets: Array) -> float:
        return float(np.square(self._residuals(offsets)[0]).sum())

    def _minimise_deviance(self, offsets: Array, held: int | None = None) -> tuple[Array, bool]:
        """Return the best offsets near these, and whether the search finished. The constant `held` does not move."""
        free = np.flatnonzero(np.arange(len(offsets)) != held)

        def moved(step: Array) -> Array:
            point = offsets.copy()
            point[free] += step
            return point

        if not len(free):
            return offsets, True
        with np.errstate(all="ignore"):
            step, *_, status = leastsq(
                lambda step: self._residuals(moved(step))[0],
                np.zeros(len(free)),
                Dfun=lambda step: self._residuals(moved(step))[1][:, free],
                full_output=True,
                ftol=1e-13 if held is None else 1e-4 / (1 + min(self.deviance(offsets), 1e6)),
                xtol=1e-13,
                maxfev=_MAX_EVALUATIONS if held is None else _MAX_EVALUATIONS // 10,
                factor=1,
            )
        return moved(step), status != _OUT_OF_EVALUATIONS

    def maximise(self) -> Array:
        """Return the offsets of greatest likelihood. Raise FitFailure if the records do not determine them."""
        origin = np.zeros(len(self._start))
        if self.deviance(origin) >= _IMPOSSIBLE:
            raise FitFailure("At the first guess some record's rate is zero, negative or too large. Guess again.")
        if len(self._failures) < len(origin):
            raise FitFailure(f"{len(origin)} constants cannot be told apart by fewer records than that.")
        best, _ = self._minimise_deviance(origin)
        # At one point alone, it may be an accident of the guess, or of a constant that has run away.
        if (confounded := self._confounded(best)) and (confounded_at_start := self._confounded(origin)):
            if len(confounded_at_start) == 1:
                raise FitFailure(f"No record's rate depends on {confounded_at_start[0]}.")
            raise FitFailure(
                f"These records cannot tell {listed(confounded_at_start)} apart: a change in one can be undone by"
                " changing the rest.",
                "Free fewer constants, or add records under other conditions.",
            )
        self._require_convergence(best, confounded)
        return best

    def _confounded(self, offsets: Array) -> list[str]:
        """Return the names of the constants whose effects on the rates cannot be told apart at these offsets."""
        expected, gradients = self.expected(offsets)
        _, singular, directions = np.linalg.svd(
            normalize_columns(gradients / expected[:, None])[0], full_matrices=False
        )
        shares = np.abs(directions[singular < _MIN_SINGULAR_VALUE]).sum(axis=0)
        return [name for name, share in zip(self._names, shares, strict=True) if share > 1e-4]

    def _require_convergence(self, offsets: Array, confounded: list[str]) -> None:
        """Raise FitFailure unless a further step from these offsets would be negligible."""
        expected, gradients = self.expected(offsets)
        weighted, lengths = normalize_columns(gradients / np.sqrt(expected)[:, None])
        scaled_step = np.linalg.lstsq(weighted, (self._failures - expected) / np.sqrt(expected), rcond=1e-15)[0]
        step = scaled_step / lengths
        moves = np.where(self._log_scaled, np.abs(step), np.abs(gradients * step / expected[:, None]).max(axis=0))
        still_moving = (
            (moves > _CONVERGED_STEP) | (self._log_scaled & (np.abs(offsets) > 100)) | np.isin(self._names, confounded)
        )
        if not still_moving.any() and np.linalg.norm(weighted @ scaled_step) < _CONVERGED_STEP:
            return
        vanishing = still_moving & self._log_scaled & (offsets < -10)
        if vanishing.any():
            raise FitFailure(
                f"The fit does not converge: the records drive {listed(np.array(self._names)[vanishing])} toward zero,"
                " as when those that use a constant have no failures, or another term explains them all.",
                "Leave it as it is, or add records.",
            )
        names = listed(np.array(self._names)[still_moving]) or "the constants"
        raise FitFailure(
            f"The fit does not converge: {names} did not settle.",
            "Free fewer constants, or give a first guess as NAME=VALUE.",
        )

    def limits(self, best: Array, confidence: float) -> list[tuple[float | None, float | None]]:
        """Return each constant's lower and upper profile-likelihood limits. One is None if the records set none."""
        expected, gradients = self.expected(best)
        weighted, lengths = normalize_columns(gradients / np.sqrt(expected)[:, None])
        inverse = np.linalg.pinv(weighted, rcond=1e-15) / lengths[:, None]
        covariance, deviate = inverse @ inverse.T, float(ndtri(0.5 + confidence / 200))
        limits = []
        for index in range(len(best)):
            # The line along which the others follow this constant, if the likelihood is a parabola.
            ridge = covariance[index] / math.sqrt(covariance[index, index]) * deviate
            ends = [self._profile_limit(best, index, side * ridge, deviate) for side in (-1, 1)]
            falling = self._log_scaled[index] and self._start[index] < 0
            limits.append((ends[1], ends[0]) if falling else (ends[0], ends[1]))
        return limits

    def _profile_limit(self, best: Array, index: int, ridge: Array, deviate: float) -> float | None:
        """Return the value, in the direction of `ridge`, at which a constant makes the best fit too poor."""
        min_deviance, point_at = self.deviance(best), {0.0: best}
        excess_at = {0.0: -deviate}

        def excess_deviate(distance: float) -> float:
            if distance not in excess_at:
                nearest = min(point_at, key=lambda each: abs(each - distance))
                slope = (point_at[nearest] - best) / nearest if nearest else ridge
                held = point_at[nearest].copy()
                held[index] = best[index] + distance * ridge[index]
                point, finished = self._minimise_deviance(min(best + distance * slope, held, key=self.deviance), index)
                excess_at[distance] = math.sqrt(min(max(self.deviance(point) - min_deviance, 0), 1e4)) - deviate
                if not finished and abs(excess_at[distance]) < 0.05:
                    self.unconverged.add(self._names[index])
                if excess_at[distance] < deviate:
                    point_at[distance] = point
            return excess_at[distance]

        near = 0.0
        far = min(0.5, 1 / abs(ridge[index])) if self._log_scaled[index] else 0.5
        for _ in range(_MAX_DOUBLINGS):
            if excess_deviate(far) > 0:
                return float(self.values(best + brentq(excess_deviate, near, far, rtol=1e-4) * ridge)[index])
            if self._log_scaled[index] and abs(far * ridge[index]) > 30:
                break
            near, far = far, far * 2.2
        return 0.0 if self._log_scaled[index] and ridge[index] < 0 else None
