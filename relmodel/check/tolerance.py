"""When a computed value agrees with a printed one."""

import math
from decimal import Decimal, DecimalException

# So that a difference of exactly one unit is not lost to binary rounding.
_ROUNDING = 1 + 1e-9


def printed_number(text: str) -> Decimal | None:
    try:
        number = Decimal(text)
    except DecimalException:
        return None
    is_usable = number.is_finite() and math.isfinite(float(number)) and abs(int(number.as_tuple().exponent)) < 300
    return number if is_usable else None


def last_digit(printed: Decimal, figures: int | None) -> float:
    """One unit of the last printed digit. `figures` says that trailing zeros of a whole number are only padding."""
    _, digits, exponent = printed.as_tuple()
    assert isinstance(exponent, int)
    if figures and exponent == 0 and printed:
        padding = len(digits) - len("".join(map(str, digits)).rstrip("0"))
        exponent = max(0, min(padding, len(digits) - figures))
    return 10.0**exponent


def agrees(computed: float, printed: Decimal, figures: int | None, percent: float = 0) -> bool:
    allowed = max(last_digit(printed, figures), abs(float(printed)) * percent / 100)
    return abs(computed - float(printed)) <= allowed * _ROUNDING
