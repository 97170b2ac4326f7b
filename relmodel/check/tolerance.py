"""Decides whether a computed value agrees with a printed one."""

import math
from decimal import Decimal, DecimalException

# So that a difference of exactly one in the last digit is not lost to binary rounding.
_ROUNDING = 1 + 1e-9


def printed_number(text: str) -> Decimal | None:
    """Read a printed number with its trailing zeros. Return None if it is not a usable number."""
    try:
        number = Decimal(text)
    except DecimalException:
        return None
    is_usable = number.is_finite() and math.isfinite(float(number)) and abs(int(number.as_tuple().exponent)) < 300
    return number if is_usable else None


def last_digit(printed: Decimal, figures: int | None) -> float:
    """Return the place value of the last printed digit, such as 0.01 for 1.25.

    With `figures`, the trailing zeros of a whole number beyond that many digits are only padding.
    """
    _, digits, exponent = printed.as_tuple()
    assert isinstance(exponent, int)
    if figures and exponent == 0 and printed:
        padding = len(digits) - len("".join(map(str, digits)).rstrip("0"))
        exponent = max(0, min(padding, len(digits) - figures))
    return 10.0**exponent


def agrees(computed: float, printed: Decimal, figures: int | None, percent: float = 0) -> bool:
    """Return whether the values differ by at most one in the last printed digit, or by at most `percent`."""
    allowed = max(last_digit(printed, figures), abs(float(printed)) * percent / 100)
    return abs(computed - float(printed)) <= allowed * _ROUNDING
