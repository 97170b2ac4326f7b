"""The built-in function chi2_quantile and its derivatives, for numbers and arrays. SciPy is imported on first use."""

import math
from typing import Any

_STEP = 1e-5


def quantiles(probability: Any, degrees: Any) -> Any:
    """Return the value that a chi-square variable stays below with this probability, or nan where there is none."""
    import numpy as np
    from scipy.special import gammaincinv

    defined = (probability > 0) & (probability < 1) & (degrees > 0)
    return np.where(defined, 2 * gammaincinv(degrees / 2, probability), np.nan)[()]


def quantile(probability: float, degrees: float) -> float:
    """Return `quantiles` of two numbers. Raise ValueError where there is none."""
    result = float(quantiles(probability, degrees))
    if not math.isfinite(result):
        raise ValueError
    return result


def slopes(probability: Any, degrees: Any, index: Any) -> Any:
    """Return the derivative of `quantiles` with respect to the probability (`index` 0) or the degrees of freedom (1).

    The second has no closed form, so it is a central difference.
    """
    import numpy as np
    from scipy.special import gammaln

    if index:
        step = degrees * _STEP
        return (quantiles(probability, degrees + step) - quantiles(probability, degrees - step)) / (2 * step)
    half, shape = quantiles(probability, degrees) / 2, degrees / 2
    with np.errstate(all="ignore"):
        return 2 * np.exp(half + gammaln(shape) - (shape - 1) * np.log(half))
