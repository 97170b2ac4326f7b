"""Values with units. Decimal arithmetic keeps `100nF` on a band edge of .1 uF, which binary scaling does not."""

import math
import re
from decimal import Decimal, DecimalException
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple


class Unit(NamedTuple):
    """A unit of measure. In its dimension's base unit, a value is `value * scale + offset`."""

    dimension: str
    scale: Fraction = Fraction(1)
    offset: Fraction = Fraction(0)


_PREFIXES = {
    symbol: Fraction(10) ** exponent
    for symbols, exponent in zip(
        ["p", "n", "u\u00b5\u03bc", "m", "c", "kK", "M", "G", "T"], [-12, -9, -6, -3, -2, 3, 6, 9, 12], strict=True
    )
    for symbol in symbols
}
_BINARY_PREFIXES = {"k": Fraction(2**10), "K": Fraction(2**10), "M": Fraction(2**20), "G": Fraction(2**30)}
_INCH, _POUND = Fraction("0.0254"), Fraction("453.59237")


def _by_spelling(*groups: tuple[str, Unit]) -> dict[str, Unit]:
    return {spelling: unit for spellings, unit in groups for spelling in spellings.split()}


_PREFIXABLE = _by_spelling(
    ("V v", Unit("voltage")),
    ("A", Unit("current")),
    ("W w", Unit("power")),
    ("F", Unit("capacitance")),
    ("H", Unit("inductance")),
    ("Hz hz", Unit("frequency")),
    ("ohm ohms Ohm Ohms R \u03a9 \u2126", Unit("resistance")),
    ("J", Unit("energy")),
    ("eV", Unit("activation energy")),
    ("s", Unit("time")),
    ("m", Unit("length")),
    ("g", Unit("mass")),
    ("bit bits b", Unit("memory size")),
)
_UNITS = _PREFIXABLE | _by_spelling(
    ("C degC \u00b0C \u2103", Unit("temperature")),
    ("K", Unit("temperature", offset=Fraction("-273.15"))),
    ("degF \u00b0F", Unit("temperature", Fraction(5, 9), Fraction(-160, 9))),
    ("delta_C", Unit("temperature difference")),
    ("min", Unit("time", Fraction(60))),
    ("h hr hour hours", Unit("time", Fraction(3600))),
    ("d day days", Unit("time", Fraction(86400))),
    ("y yr year years", Unit("time", Fraction(8760 * 3600))),
    ("in inch", Unit("length", _INCH)),
    ("mil mils", Unit("length", _INCH / 1000)),
    ("ft", Unit("length", _INCH * 12)),
    ("lb", Unit("mass", _POUND)),
    ("oz", Unit("mass", _POUND / 16)),
    ("fpmh", Unit("failure rate")),
    ("fit FIT", Unit("failure rate", Fraction(1, 1000))),
    ("%", Unit("ratio", Fraction(1, 100))),
)
_VALUE = re.compile(r"([+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)\s*(.*)", re.S)
# The letter stands for the decimal point: 4u7, 0R15, 3V3, u1.
_LETTER_CODE = re.compile(r"([0-9]*)([pnu\u00b5\u03bcmkKMGRV])([0-9]+)\s*(\D*)")
_FRACTION = re.compile(r"/ ?[0-9].*")
_COMMA = re.compile(r"[0-9],[0-9]")


class UnitError(ValueError):
    """A value cannot be read in its unit. The message completes a sentence that starts with the value."""


@lru_cache(maxsize=512)
def find_unit(symbol: str) -> Unit | None:
    """Return the unit that a symbol such as `mW` stands for, or None. No symbol means a plain ratio."""
    if not symbol:
        return Unit("ratio")
    if symbol in _UNITS:
        return _UNITS[symbol]
    if symbol.endswith("^2") and (side := find_unit(symbol[:-2].replace("^", ""))) and side.dimension == "length":
        return Unit("area", side.scale**2)
    base = _PREFIXABLE.get(symbol[1:])
    prefix = base and (_BINARY_PREFIXES if base.dimension == "memory size" else _PREFIXES).get(symbol[0])
    return Unit(base.dimension, prefix) if base and prefix else None


@lru_cache(maxsize=4096)
def read_quantity(text: str, declared: str) -> float:
    """Return the number that text such as `4u7` or `100 nF` stands for, in the declared unit."""
    text = text.strip()
    if code := _LETTER_CODE.fullmatch(text):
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
    target = find_unit(declared)
    unit = target and _written_unit(symbol, target)
    if unit is None or target is None:
        if _FRACTION.fullmatch(symbol):
            raise UnitError("is a fraction. Write it with a decimal point")
        hint = ". Letter case matters in a unit" if symbol.lower() == declared.lower() else ""
        raise UnitError(f"has the unit '{symbol}', which cannot be converted to {declared or 'a plain number'}{hint}")
    if unit.dimension != target.dimension:
        wanted = f"{target.dimension} ({declared})" if declared else "a plain number"
        hint = ". Fahrenheit is degF" if symbol == "F" and target.dimension.startswith("temperature") else ""
        raise UnitError(f"has a unit of {unit.dimension}, but {wanted} is needed{hint}")
    if meant := _case_mistake(symbol, unit, target):
        raise UnitError(f"has the unit '{symbol}', which is {meant}")
    try:
        exact = Fraction(Decimal(digits)) if number and math.isfinite(number) else Fraction(number)
        return float((exact * unit.scale + unit.offset - target.offset) / target.scale)
    except (OverflowError, DecimalException):
        return math.copysign(math.inf, number)


def _case_mistake(symbol: str, unit: Unit, target: Unit) -> str:
    """Explain a prefix that is probably in the wrong letter case, such as mHz for MHz. Return "" for any other."""
    if unit.dimension == "frequency" and unit.scale == _PREFIXES["m"] and (symbol == "mhz" or target.scale > 1):
        return "millihertz. Megahertz is MHz"
    if unit.dimension == "capacitance" and unit.scale == _PREFIXES["M"]:
        return "megafarads. Microfarads are uF"
    return ""


def _written_unit(symbol: str, target: Unit) -> Unit | None:
    """Return the unit that a symbol means in a value for `target`, where a prefix may stand alone."""
    unit = find_unit(symbol)
    if unit and target.dimension == "temperature difference" and unit.dimension == "temperature":
        return Unit(target.dimension, unit.scale)
    if unit and unit.dimension == target.dimension:
        return unit
    # A prefix alone scales the dimension's base unit: 100n is 100 nF, whatever unit is declared.
    if target.dimension == "memory size" and symbol in _BINARY_PREFIXES:
        return Unit(target.dimension, _BINARY_PREFIXES[symbol])
    scalable = target.dimension not in ("time", "length", "mass", "memory size")
    takes_prefix = scalable and any(base.dimension == target.dimension for base in _PREFIXABLE.values())
    if (takes_prefix and symbol in _PREFIXES) or (target == Unit("ratio") and symbol in ("k", "M")):
        return Unit(target.dimension, _PREFIXES[symbol])
    return unit
