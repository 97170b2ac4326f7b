"""The analysis of variance of a full factorial with one result in each cell (NASA diode report, 2.5.2)."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy.special import fdtrc

from relmodel.fit.statistics.arrays import Array


@dataclass(frozen=True, slots=True)
class AnovaEffect:
    """One main effect or interaction. The highest interaction stands for the error, and so has no F-ratio."""

    source: str
    sum_of_squares: float
    degrees_of_freedom: int
    mean_square: float
    f_ratio: float | None
    p_value: float | None


def analysis_of_variance(results: Array, letters: Sequence[str]) -> list[AnovaEffect]:
    """Return every main effect and interaction. `results` has an axis for each factor, which `letters` name."""
    axes, sums = range(results.ndim), []
    for chosen in (each for size in axes for each in combinations(axes, size + 1)):
        effect = results.mean(axis=tuple(axis for axis in axes if axis not in chosen), keepdims=True)
        for axis in chosen:
            effect = effect - effect.mean(axis=axis, keepdims=True)
        degrees = int(np.prod([results.shape[axis] - 1 for axis in chosen]))
        sums.append(
            ("".join(letters[a] for a in chosen), float((effect**2).sum() * results.size / effect.size), degrees)
        )
    _, error, error_degrees = sums[-1]
    testable = error > 1e-24 * float((results**2).sum())
    effects = []
    for source, squares, degrees in sums:
        ratio = squares / degrees / (error / error_degrees) if testable and len(source) < results.ndim else None
        p_value = None if ratio is None else float(fdtrc(degrees, error_degrees, ratio))
        effects.append(AnovaEffect(source, squares, degrees, squares / degrees, ratio, p_value))
    return effects
