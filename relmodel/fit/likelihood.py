"""Poisson maximum likelihood, with limits from the profile of the likelihood."""

import math
from collections.abc import Callable, Collection, Sequence

import numpy as np
from scipy.optimize import brentq, leastsq
from scipy.special import ndtri

from relmodel.errors import RelmodelError
from relmodel.fit.derivation.terms import Array
from relmodel.wording import listed

Rates = Callable[[Array], tuple[Array, Array]]
_IMPOSSIBLE = 1e100
_MOST_EVALUATIONS = 3000
# Of the smallest singular value of the gradients, each scaled to length 1.
_INDISTINCT = 1e-8
# At the maximum, a further step is less than this much of a standard error, and of any rate.
_SETTLED = 1e-2
_OUT_OF_EVALUATIONS = 5
_MOST_DOUBLINGS = 12


class FitFailure(RelmodelError):
    """The records do not settle the constants."""

    def __init__(self, finding: str, advice: str = "") -> None:
        super().__init__(f"{finding} {advice}".strip())
        self.finding = finding


class Likelihood:
    """Works on offsets from the start. That of a constant which cannot change sign is the logarithm of a ratio."""

    def __init__(
        self,
        rates: Rates,
        failures: Array,
        exposures: Array,
        start: Array,
        names: Sequence[str],
        positive: Collection[str] = (),
    ) -> None:
        self._rates, self._failures, self._exposures = rates, failures, exposures
        self._start, self._names = start, names
        self._signed = np.array([name in positive or self._keeps_its_sign(index) for index, name in enumerate(names)])
        # Constants whose limits rest on a search that was cut short, and so may be too narrow.
        self.rough: set[str] = set()
        self._latest: tuple[bytes, Array, Array] | None = None

    def _keeps_its_sign(self, index: int) -> bool:
        """A coefficient, in which the rate is linear, or a constant such as a divisor that cannot be zero."""
        at_zero = self._start.copy()
        at_zero[index] = 0
        (_, slopes), (rates, slopes_at_zero) = self._rates(self._start), self._rates(at_zero)
        linear = np.allclose(slopes[:, index], slopes_at_zero[:, index], rtol=1e-9, atol=0)
        return bool(self._start[index]) and (linear or not np.all(np.isfinite(rates) & (rates > 0)))

    def values(self, offsets: Array) -> Array:
        with np.errstate(all="ignore"):
            return np.where(self._signed, self._start * np.exp(offsets), self._start + offsets)

    def expected(self, offsets: Array) -> tuple[Array, Array]:
        """The failures of each record, and their slopes against the offsets."""
        values = self.values(offsets)
        rates, slopes = self._rates(values)
        with np.errstate(all="ignore"):
            return rates * self._exposures, slopes * np.where(self._signed, values, 1) * self._exposures[:, None]

    def _residuals(self, offsets: Array) -> tuple[Array, Array]:
        """Deviance residuals, whose sum of squares is least where the likelihood is greatest, and their slopes."""
        if self._latest is None or self._latest[0] != offsets.tobytes():
            seen, (expected, slopes) = self._failures, self.expected(offsets)
            with np.errstate(all="ignore"):
                excess = expected / seen - 1
                close = np.abs(excess) < 1e-5
                half = np.where(seen > 0, seen * (excess - np.log(expected / seen)), expected)
                residuals = np.where(close, excess * np.sqrt(seen), np.sign(expected - seen) * np.sqrt(2 * half))
                slopes = slopes * np.where(close, expected**-0.5, (1 - seen / expected) / residuals)[:, None]
            if not (np.all(np.abs(residuals) < _IMPOSSIBLE) and np.all(np.abs(slopes) < _IMPOSSIBLE)):
                residuals, slopes = np.full(len(seen), _IMPOSSIBLE), np.zeros_like(slopes)
            self._latest = offsets.tobytes(), residuals, slopes
        return self._latest[1:]

    def deviance(self, offsets: Array) -> float:
        return float(np.square(self._residuals(offsets)[0]).sum())

    def _descend(self, offsets: Array, held: int | None = None) -> tuple[Array, bool]:
        """The best point near this one, and whether the search ran to its end."""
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
                maxfev=_MOST_EVALUATIONS if held is None else _MOST_EVALUATIONS // 10,
                factor=1,
            )
        return moved(step), status != _OUT_OF_EVALUATIONS

    def maximise(self) -> Array:
        origin = np.zeros(len(self._start))
        if self.deviance(origin) >= _IMPOSSIBLE:
            raise FitFailure("At the first guess some record's rate is zero, negative or too large. Guess again.")
        if len(self._failures) < len(origin):
            raise FitFailure(f"{len(origin)} constants cannot be told apart by fewer records than that.")
        best, _ = self._descend(origin)
        # At one point alone, it may be an accident of the guess, or of a constant that has run away.
        if (tangled := self._tangled(best)) and (at_first := self._tangled(origin)):
            if len(at_first) == 1:
                raise FitFailure(f"No record's rate depends on {at_first[0]}.")
            raise FitFailure(
                f"These records cannot tell {listed(at_first)} apart: a change in one can be undone by changing the"
                " rest.",
                "Free fewer constants, or add records under other conditions.",
            )
        self._require_settled(best, tangled)
        return best

    def _tangled(self, offsets: Array) -> list[str]:
        expected, slopes = self.expected(offsets)
        _, singular, directions = np.linalg.svd(_scaled(slopes / expected[:, None])[0], full_matrices=False)
        shares = np.abs(directions[singular < _INDISTINCT]).sum(axis=0)
        return [name for name, share in zip(self._names, shares, strict=True) if share > 1e-4]

    def _require_settled(self, offsets: Array, tangled: list[str]) -> None:
        expected, slopes = self.expected(offsets)
        weighted, lengths = _scaled(slopes / np.sqrt(expected)[:, None])
        scaled_step = np.linalg.lstsq(weighted, (self._failures - expected) / np.sqrt(expected), rcond=1e-15)[0]
        step = scaled_step / lengths
        moves = np.where(self._signed, np.abs(step), np.abs(slopes * step / expected[:, None]).max(axis=0))
        unsettled = (moves > _SETTLED) | (self._signed & (np.abs(offsets) > 100)) | np.isin(self._names, tangled)
        if not unsettled.any() and np.linalg.norm(weighted @ scaled_step) < _SETTLED:
            return
        vanishing = unsettled & self._signed & (offsets < -10)
        if vanishing.any():
            raise FitFailure(
                f"The fit does not converge: the records drive {listed(np.array(self._names)[vanishing])} toward zero,"
                " as when those that use a constant have no failures, or another term explains them all.",
                "Leave it as it is, or add records.",
            )
        raise FitFailure(
            f"The fit does not converge: {listed(np.array(self._names)[unsettled]) or 'the constants'} did not settle.",
            "Free fewer constants, or give a first guess as NAME=VALUE.",
        )

    def limits(self, best: Array, confidence: float) -> list[tuple[float | None, float | None]]:
        """For each constant, where the best fit with it held becomes too poor. None where it never does."""
        expected, slopes = self.expected(best)
        weighted, lengths = _scaled(slopes / np.sqrt(expected)[:, None])
        inverse = np.linalg.pinv(weighted, rcond=1e-15) / lengths[:, None]
        covariance, deviate = inverse @ inverse.T, float(ndtri(0.5 + confidence / 200))
        found = []
        for index in range(len(best)):
            # The line along which the others follow this constant, if the likelihood is a parabola.
            ridge = covariance[index] / math.sqrt(covariance[index, index]) * deviate
            ends = [self._limit(best, index, side * ridge, deviate) for side in (-1, 1)]
            falling = self._signed[index] and self._start[index] < 0
            found.append((ends[1], ends[0]) if falling else (ends[0], ends[1]))
        return found

    def _limit(self, best: Array, index: int, ridge: Array, deviate: float) -> float | None:
        least, inside = self.deviance(best), {0.0: best}
        known = {0.0: -deviate}

        def surplus(distance: float) -> float:
            if distance not in known:
                nearest = min(inside, key=lambda each: abs(each - distance))
                slope = (inside[nearest] - best) / nearest if nearest else ridge
                held = inside[nearest].copy()
                held[index] = best[index] + distance * ridge[index]
                point, finished = self._descend(min(best + distance * slope, held, key=self.deviance), index)
                known[distance] = math.sqrt(min(max(self.deviance(point) - least, 0), 1e4)) - deviate
                if not finished and abs(known[distance]) < 0.05:
                    self.rough.add(self._names[index])
                if known[distance] < deviate:
                    inside[distance] = point
            return known[distance]

        near, far = 0.0, min(0.5, 1 / abs(ridge[index])) if self._signed[index] else 0.5
        for _ in range(_MOST_DOUBLINGS):
            if surplus(far) > 0:
                return float(self.values(best + brentq(surplus, near, far, rtol=1e-4) * ridge)[index])
            if self._signed[index] and abs(far * ridge[index]) > 30:
                break
            near, far = far, far * 2.2
        return 0.0 if self._signed[index] and ridge[index] < 0 else None


def _scaled(columns: Array) -> tuple[Array, Array]:
    lengths = np.linalg.norm(columns, axis=0)
    lengths[lengths == 0] = 1
    return columns / lengths, lengths
