"""Values with units. Decimal arithmetic keeps `100nF` on a band edge of .1 uF, which binary scaling does not."""

import math
import re
from decimal import Decimal, DecimalException
from fractions import Fraction
from functools import lru_cache

from relmodel.language.dimensions import (
    BINARY_PREFIXES,
    PREFIXES,
    RATIO,
    OwnUnits,
    Unit,
    base_unit,
    find_unit,
    is_electrical,
    own_units_of,
)

_VALUE = re.compile(r"([+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)\s*(.*)", re.S)
# The letter stands for the decimal point: 4u7, 0R15, 3V3, u1.
_LETTER_CODE = re.compile(r"([0-9]*)([pnu\u00b5\u03bcmkKMGRV])([0-9]+)\s*(\D*)")
_FRACTION = re.compile(r"/ ?[0-9].*")
_OWN_SYMBOL = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,39}")
_COMMA = re.compile(r"[0-9],[0-9]")
# What people type for a degree sign: an ordinal sign, a ring, a raised o or zero, or "deg". C may be Cyrillic.
_DEGREES = re.compile(
    r"(?:[\u00b0\u00ba\u02da\u1d52\u2070\u2218]|(?<![A-Za-z])(?i:deg(?:rees?)?\.?))\s?([CcFf\u0421])\b"
)
_LOOK_ALIKES = str.maketrans(
    {chr(code): chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}  # full-width forms
    | dict.fromkeys("\u2010\u2011\u2013\u2212", "-")
    | dict.fromkeys("\u00ad\u200b\u200e\u200f\u2060\ufeff", "")
    | {"\u2109": "\u00b0F"}
)


class UnitError(ValueError):
    """A value cannot be read in its unit. The message completes a sentence that starts with the value."""


def read_quantity(text: str, declared: str) -> float:
    """Return the number that text such as `4u7` or `100 nF` stands for, in the declared unit."""
    return _read_quantity(text, str(declared), own_units_of(declared))


def plain_signs(text: str) -> str:
    """Return the text with the usual degree sign, minus sign and digits in place of those that look like them."""
    return _DEGREES.sub(lambda found: "\u00b0F" if found[1] in "Ff" else "\u00b0C", text.translate(_LOOK_ALIKES))


def convert(number: float, unit: str, declared: str) -> float:
    """Return a number that is in one unit, in the declared unit. Raise UnitError if their dimensions differ."""
    return number if unit == declared else read_quantity(f"{float(number)!r} {unit}", declared)


@lru_cache(maxsize=256)
def degrees_per_celsius(declared: str) -> float | None:
    """Return how many of a temperature's degrees make one degree C, or None if the unit is not a temperature's."""
    unit = find_unit(declared)
    return float(1 / unit.scale) if unit and unit.quantity == "temperature" else None


def define_unit(symbol: str, definition: str, own: OwnUnits) -> Unit:
    """Return the unit that a library declares as `base`, or as so much of another unit, such as `9.80665 N`."""
    if not _OWN_SYMBOL.fullmatch(symbol):
        raise UnitError("cannot be a unit's symbol. Use letters, digits and _, and start with a letter")
    unit = base_unit(f"[{symbol}]")
    if definition != "base":
        value = _VALUE.fullmatch(definition.strip())
        if not value or not 1e-100 < float(value[1]) < 1e100:
            raise UnitError("must be 'base', or a positive number and a known unit, as in '9.80665 N'")
        if (other := find_unit(value[2], own)) is None:
            raise UnitError(f"is defined by '{value[2]}', which is not a known unit or one declared above it")
        if other.quantity == "temperature":
            raise UnitError("cannot be a multiple of a temperature. A temperature difference is delta_C")
        unit = other.scaled(Fraction(Decimal(value[1])))
        if not 1e-100 < unit.scale < 1e100:
            raise UnitError("is too large or too small")
    if find_unit(symbol, own) not in (None, unit):
        raise UnitError("is a unit already, with another meaning. Choose another symbol")
    return unit


@lru_cache(maxsize=4096)
def _read_quantity(text: str, declared: str, own: OwnUnits) -> float:
    text = text.strip()
    if not (declared and text.endswith(declared) and text.isascii()):
        text = plain_signs(text)
    target = find_unit(declared, own)
    # For an area, 5m2 is five square metres.
    if (code := _LETTER_CODE.fullmatch(text)) and not (target and target.quantity in ("area", "volume")):
        text = f"{code[1]}.{code[3]}{code[2]}{code[4]}"
    if _COMMA.search(text):
        raise UnitError("has a comma, which could mark decimals or thousands. Write it as 1.5 or 1500")
    value = _VALUE.fullmatch(text)
    if not value:
        raise UnitError("is not a number")
    digits, symbol = value.groups()
    number = float(digits)
    if symbol in ("", declared):
        return number
    unit = target and _written_unit(symbol, declared, target, own)
    if unit is None or target is None:
        if _FRACTION.fullmatch(symbol):
            raise UnitError("is a fraction. Write it with a decimal point")
        hint = ". Letter case matters in a unit" if symbol.lower() == declared.lower() else ""
        raise UnitError(f"has the unit '{symbol}', which cannot be converted to {declared or 'a plain number'}{hint}")
    if unit.dimension != target.dimension:
        wanted = f"{target.quantity} ({declared})" if declared else "a plain number"
        hint = ". Fahrenheit is degF" if symbol == "F" and target.quantity.startswith("temperature") else ""
        raise UnitError(f"has a unit of {unit.quantity}, but {wanted} is needed{hint}")
    if meant := _case_mistake(symbol, unit, target):
        raise UnitError(f"has the unit '{symbol}', which is {meant}")
    try:
        exact = Fraction(Decimal(digits)) if number and math.isfinite(number) else Fraction(number)
        return float((exact * unit.scale + unit.offset - target.offset) / target.scale)
    except (OverflowError, DecimalException):
        return math.copysign(math.inf, number)


def _case_mistake(symbol: str, unit: Unit, target: Unit) -> str:
    """Explain a prefix that is probably in the wrong letter case, such as mHz for MHz. Return "" for any other."""
    if unit.quantity == "frequency" and unit.scale == PREFIXES["m"] and (symbol == "mhz" or target.scale > 1):
        return "millihertz. Megahertz is MHz"
    if unit.quantity == "capacitance" and unit.scale == PREFIXES["M"]:
        return "megafarads. Microfarads are uF"
    if symbol == "mPa" and target.scale > 1:
        return "millipascals. Megapascals are MPa"
    return ""


def _written_unit(symbol: str, declared: str, target: Unit, own: OwnUnits) -> Unit | None:
    """Return the unit that a symbol means in a value for `target`, where a prefix may stand alone."""
    unit = find_unit(symbol, own)
    if unit and target.quantity == "temperature difference" and unit.quantity == "temperature":
        return Unit(target.dimension, unit.scale)
    if unit and unit.dimension == target.dimension:
        return unit
    # A prefix alone scales the dimension's base unit: 100n is 100 nF, whatever unit is declared.
    if target.quantity == "memory size" and symbol in BINARY_PREFIXES:
        return Unit(target.dimension, BINARY_PREFIXES[symbol])
    if (is_electrical(declared) and symbol in PREFIXES) or (target == RATIO and symbol in ("k", "M")):
        return Unit(target.dimension, PREFIXES[symbol])
    return unit
