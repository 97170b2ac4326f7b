"""The critical values of the Kolmogorov-Smirnov test, as RADC-TR-83-108 takes them."""

import math

from scipy.special import kolmogi


def critical_deviation(count: int, significance: float) -> float:
    """Return the large-sample critical value for so many observations, at a significance in percent.

    It is for a distribution that was chosen before the data were seen, so it is too lenient to one fitted to them.
    """
    return float(kolmogi(significance / 100)) / math.sqrt(count)
