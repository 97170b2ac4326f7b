"""The analysis of variance of a full factorial with one result in each cell (2.5.2)."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy.special import fdtrc

from relmodel.fit.derivation.terms import Array


@dataclass(frozen=True, slots=True)
class Effect:
    """The highest interaction stands for the error, and so has no F-ratio."""

    source: str
    sum_of_squares: float
    degrees_of_freedom: int
    mean_square: float
    f_ratio: float | None
    p_value: float | None


def analysis_of_variance(results: Array, letters: Sequence[str]) -> list[Effect]:
    """`results` has an axis for each letter."""
    axes, sums = range(results.ndim), []
    for chosen in (each for size in axes for each in combinations(axes, size + 1)):
        effect = results.mean(axis=tuple(axis for axis in axes if axis not in chosen), keepdims=True)
        for axis in chosen:
            effect = effect - effect.mean(axis=axis, keepdims=True)
        freedom = int(np.prod([results.shape[axis] - 1 for axis in chosen]))
        sums.append(
            ("".join(letters[a] for a in chosen), float((effect**2).sum() * results.size / effect.size), freedom)
        )
    _, error, error_freedom = sums[-1]
    testable = error > 1e-24 * float((results**2).sum())
    effects = []
    for source, squares, freedom in sums:
        ratio = squares / freedom / (error / error_freedom) if testable and len(source) < results.ndim else None
        chance = None if ratio is None else float(fdtrc(freedom, error_freedom, ratio))
        effects.append(Effect(source, squares, freedom, squares / freedom, ratio, chance))
    return effects
