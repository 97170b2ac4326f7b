"""The language's operators on arrays. Where `language.operators` would raise, the rows are refused."""

from __future__ import annotations

import sys
from collections.abc import Callable
from functools import reduce
from typing import TYPE_CHECKING

import numpy as np

from relmodel.compile.array.codes import Values
from relmodel.language import chi_square
from relmodel.language.domains import SLACK, Interval
from relmodel.language.operators import COMPARISONS

if TYPE_CHECKING:
    from relmodel.compile.array.rows import RowSet

_LARGEST = sys.float_info.max
_ANY = Interval()
_MULTIPLIED = (2, 3, 4, 5, 6)


def _guarded(function: Callable[..., Values], raises: Callable[..., Values]) -> Callable[..., Values]:
    """Wrap a NumPy function so that it refuses the rows for which the scalar operator would raise.

    `raises` tells from the operands whether a result that is not finite would have been an exception.
    """

    def operate(rows: RowSet, *operands: Values) -> Values:
        result = function(*operands)
        finite = np.isfinite(result)
        if not finite.all():
            rows.refuse(~finite & raises(*operands))
        return result

    return operate


def _power(base: Values, exponent: Values) -> Values:
    """Raise to a power. Small whole powers are multiplied out, which is several times as fast."""
    if not (isinstance(base, np.ndarray) and isinstance(exponent, float) and exponent in _MULTIPLIED):
        return np.power(base, exponent)
    result = base * base
    for _ in range(int(exponent) - 2):
        result *= base
    return result


GUARDED = {
    "/": _guarded(np.divide, lambda _, divisor: divisor == 0),
    "^": _guarded(_power, lambda base, exponent: np.isfinite(base) & np.isfinite(exponent)),
    "exp": _guarded(np.exp, np.isfinite),
    "ln": _guarded(np.log, lambda x: x <= 0),
    "log10": _guarded(np.log10, lambda x: x <= 0),
    "sqrt": _guarded(np.sqrt, lambda x: x < 0),
    "floor": _guarded(np.floor, lambda _: True),
    "ceil": _guarded(np.ceil, lambda _: True),
    "chi2_quantile": _guarded(chi_square.quantiles, lambda *_: True),
}


def _extreme(function: Callable[..., Values]) -> Callable[..., Values]:
    """Build a min or max that treats NaN as Python's do: it keeps one that comes first, and skips any other."""

    def operate(first: Values, *others: Values) -> Values:
        result, undefined = reduce(function, others, first), np.isnan(first)
        return np.where(undefined, first, result)[()] if undefined.any() else result

    return operate


UNGUARDED: dict[str, Callable[..., Values]] = {
    "not": np.logical_not,
    "negate": np.negative,
    "abs": np.abs,
    "min": _extreme(np.fmin),
    "max": _extreme(np.fmax),
}


def within(values: Values, interval: Interval) -> Values:
    """Return whether each value lies in an interval. NaN and infinity do not."""
    low, high = max(interval.low, -_LARGEST), min(interval.high, _LARGEST)
    above = values >= low if interval.includes_low or low != interval.low else values > low
    return above & (values <= high if interval.includes_high or high != interval.high else values < high)


def outside(values: Values, interval: Interval, whole: bool) -> Values:
    """Return a mask of the values that are out of range, or plain False if none is.

    Testing the two extremes first is quicker than building the mask.
    """
    if interval == _ANY and not whole:
        return False if (finite := np.isfinite(values)).all() else ~finite
    ends = (float(values.min()), float(values.max())) if isinstance(values, np.ndarray) else (float(values),)
    fault = False if all(within(end, interval) for end in ends) else np.logical_not(within(values, interval))
    return fault | (np.floor(values) != values) if whole else fault


def guard_range(rows: RowSet, values: Values, interval: Interval, whole: bool) -> Values:
    """Refuse the rows whose values are out of range, and return the values."""
    rows.refuse(outside(values, interval, whole))
    return values


def in_bands(values: Values, intervals: tuple[Interval, ...]) -> Values:
    return reduce(np.logical_or, (within(values, interval) for interval in intervals), False)


def compare_with_slack(symbol: str, left: Values, right: Values) -> Values:
    """Compare as `language.operators.compare` does with slack, allowing for a rounding error."""
    margin = SLACK * abs(right)
    if symbol in ("==", "!="):
        equal = (left >= right - margin) & (left <= right + margin)
        return equal if symbol == "==" else np.logical_not(equal)
    return COMPARISONS[symbol](left, right + margin if symbol in ("<=", ">") else right - margin)
