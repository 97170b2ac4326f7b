"""Interval arithmetic, so that a condition that always holds is never written."""

import math
from collections.abc import Callable, Sequence
from itertools import product

from relmodel.language.domains import Interval
from relmodel.language.operators import OPERATORS

Bounds = tuple[float, float]
UNBOUNDED = (-math.inf, math.inf)
_LEAST_POSITIVE = math.ulp(0.0)


def bounds_of(interval: Interval) -> Bounds:
    """Return the least and greatest float of an interval."""
    low, high = interval.low, interval.high
    return (
        low if interval.includes_low or math.isinf(low) else math.nextafter(low, math.inf),
        high if interval.includes_high or math.isinf(high) else math.nextafter(high, -math.inf),
    )


def bounds_after(operator: str, operands: Sequence[Bounds]) -> Bounds:
    """Return the least and greatest result that an operator can give for operands within these bounds."""
    low, high = operands[0]
    if operator == "abs":
        return max(low, -high, 0.0), max(-low, high)
    if operator in ("floor", "ceil"):
        return low - 1 if operator == "floor" else low, high + 1 if operator == "ceil" else high
    if operator in ("min", "max"):
        lows, highs = zip(*operands, strict=True)
        return OPERATORS[operator](lows), OPERATORS[operator](highs)
    if (operator == "/" and operands[1][0] <= 0 <= operands[1][1]) or (operator == "^" and low < 0):
        return UNBOUNDED
    # What is left is monotonic in each operand, so its extremes are at the corners.
    corners = [_corner(operator, OPERATORS[operator], corner) for corner in product(*operands)]
    if any(map(math.isnan, corners)):
        return UNBOUNDED
    positive = operator == "exp" or (operator == "^" and low > 0)
    positive |= operator in ("*", "/") and low > 0 and operands[1][0] > 0
    return (
        (max(min(corners), _LEAST_POSITIVE), max(*corners, _LEAST_POSITIVE))
        if positive
        else (min(corners), max(corners))
    )


def _corner(operator: str, function: Callable[..., float], corner: tuple[float, ...]) -> float:
    if (operator == "*" and 0 in corner) or (operator == "/" and all(map(math.isinf, corner))):
        return 0.0
    try:
        return function(*corner)
    except OverflowError:
        return math.inf
    except (ArithmeticError, ValueError):
        return math.nan
