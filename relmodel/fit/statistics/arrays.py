"""The array type of the fitting methods, and the scaling that keeps their matrices well conditioned."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def normalize_columns(matrix: Array) -> tuple[Array, Array]:
    """Return the matrix with each column scaled to length 1, and the divisors. A column of zeros is left as it is."""
    lengths = np.linalg.norm(matrix, axis=0)
    lengths[lengths == 0] = 1
    return matrix / lengths, lengths
