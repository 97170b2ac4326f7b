"""The units that are known, each with its dimension and its exact size, and compounds of them such as `lbf/in^2`."""

import re
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple, Self

# The base dimensions that a unit is made of, in alphabetical order, each with its power.
Dimension = tuple[tuple[str, int], ...]


class Unit(NamedTuple):
    """A unit of measure. In its dimension's base unit, a value is `value * scale + offset`."""

    dimension: Dimension
    scale: Fraction = Fraction(1)
    offset: Fraction = Fraction(0)

    def times(self, other: "Unit", power: int = 1) -> "Unit":
        """Return the product with a power of another unit. In a product, a temperature is a difference."""
        powers: dict[str, int] = {}
        for base, exponent in (*self.dimension, *((base, each * power) for base, each in other.dimension)):
            name = "temperature difference" if base == "temperature" else base
            powers[name] = powers.get(name, 0) + exponent
        return Unit(tuple(sorted(each for each in powers.items() if each[1])), self.scale * other.scale**power)

    def scaled(self, factor: Fraction | int | str) -> "Unit":
        return Unit(self.dimension, self.scale * Fraction(factor))

    @property
    def quantity(self) -> str:
        """What the unit measures, such as "pressure"."""
        parts = (base if power == 1 else f"{base}^{power}" for base, power in self.dimension)
        return _QUANTITIES.get(self.dimension) or " * ".join(parts)


# The units that a library declares, by symbol.
OwnUnits = tuple[tuple[str, Unit], ...]


class OwnSymbol(str):
    """The symbol of a unit, which carries its library's own units to wherever a value is converted."""

    own: OwnUnits

    def __new__(cls, symbol: str, own: OwnUnits = ()) -> Self:
        made = super().__new__(cls, symbol)
        made.own = own
        return made


def own_units_of(symbol: str) -> OwnUnits:
    return symbol.own if isinstance(symbol, OwnSymbol) else ()


def base_unit(dimension: str) -> Unit:
    """Return the unit of a dimension that is made of no other."""
    return Unit(((dimension, 1),))


def _by_spelling(*groups: tuple[str, Unit]) -> dict[str, Unit]:
    return {spelling: unit for spellings, unit in groups for spelling in spellings.split()}


PREFIXES = {
    symbol: Fraction(10) ** exponent
    for symbols, exponent in zip(
        ["p", "n", "u\u00b5\u03bc", "m", "c", "kK", "M", "G", "T"], [-12, -9, -6, -3, -2, 3, 6, 9, 12], strict=True
    )
    for symbol in symbols
}
BINARY_PREFIXES = {"k": Fraction(2**10), "K": Fraction(2**10), "M": Fraction(2**20), "G": Fraction(2**30)}

RATIO = Unit(())
_METRE, _KILOGRAM, _SECOND, _AMPERE = map(base_unit, ("length", "mass", "time", "current"))
_CELSIUS, _DEGREE, _FPMH = map(base_unit, ("temperature", "temperature difference", "failure rate"))
_BIT, _AREA, _SPEED = base_unit("memory size"), _METRE.times(_METRE), _METRE.times(_SECOND, -1)
_HERTZ, _NEWTON = RATIO.times(_SECOND, -1), _KILOGRAM.times(_METRE).times(_SECOND, -2)
_PASCAL, _JOULE = _NEWTON.times(_AREA, -1), _NEWTON.times(_METRE)
_WATT = _JOULE.times(_SECOND, -1)
_VOLT = _WATT.times(_AMPERE, -1)
_OHM = _VOLT.times(_AMPERE, -1)
_FARAD, _HENRY, _VOLUME = _SECOND.times(_OHM, -1), _SECOND.times(_OHM), _AREA.times(_METRE)
_INCH, _POUND, _GRAVITY = _METRE.scaled("0.0254"), _KILOGRAM.scaled("0.45359237"), Fraction("9.80665")
_POUND_FORCE = _NEWTON.scaled(_POUND.scale * _GRAVITY)
_PSI = _POUND_FORCE.times(_INCH, -2)

_QUANTITIES = {
    unit.dimension: name
    for name, unit in {
        "ratio": RATIO,
        "area": _AREA,
        "volume": _VOLUME,
        "speed": _SPEED,
        "acceleration": _SPEED.times(_SECOND, -1),
        "frequency": _HERTZ,
        "force": _NEWTON,
        "pressure": _PASCAL,
        "energy": _JOULE,
        "power": _WATT,
        "voltage": _VOLT,
        "resistance": _OHM,
        "capacitance": _FARAD,
        "inductance": _HENRY,
        "thermal resistance": _DEGREE.times(_WATT, -1),
    }.items()
}

# In a value for one of these, a prefix may stand alone: 100n, 4k7.
_ELECTRICAL = _by_spelling(
    ("V v", _VOLT),
    ("A", _AMPERE),
    ("W w", _WATT),
    ("F", _FARAD),
    ("H", _HENRY),
    ("Hz hz", _HERTZ),
    ("ohm ohms Ohm Ohms R \u03a9 \u2126", _OHM),
    ("J", _JOULE),
    ("eV", base_unit("activation energy")),
)
_PREFIXABLE = _ELECTRICAL | _by_spelling(
    ("s", _SECOND),
    ("m", _METRE),
    ("g", _KILOGRAM.scaled("0.001")),
    ("bit bits b", _BIT),
    ("N", _NEWTON),
    ("Pa", _PASCAL),
    ("bar", _PASCAL.scaled(100_000)),
    ("L", _VOLUME.scaled("0.001")),
)
_UNITS = _PREFIXABLE | _by_spelling(
    ("C degC \u00b0C \u2103", _CELSIUS),
    ("K", _CELSIUS._replace(offset=Fraction("-273.15"))),
    ("degF \u00b0F", Unit(_CELSIUS.dimension, Fraction(5, 9), Fraction(-160, 9))),
    ("degR \u00b0R", Unit(_CELSIUS.dimension, Fraction(5, 9), Fraction("-273.15"))),
    ("delta_C delta_K", _DEGREE),
    ("delta_F", _DEGREE.scaled("5/9")),
    ("min", _SECOND.scaled(60)),
    ("h hr hour hours", _SECOND.scaled(3600)),
    ("d day days", _SECOND.scaled(86400)),
    ("y yr year years", _SECOND.scaled(8760 * 3600)),
    ("in inch", _INCH),
    ("mil mils", _INCH.scaled("0.001")),
    ("ft", _INCH.scaled(12)),
    ("mi", _INCH.scaled(12 * 5280)),
    ("lb", _POUND),
    ("oz", _POUND.scaled("1/16")),
    ("lbf", _POUND_FORCE),
    ("ozf", _POUND_FORCE.scaled("1/16")),
    ("kgf", _NEWTON.scaled(_GRAVITY)),
    ("psi", _PSI),
    ("ksi kpsi", _PSI.scaled(1000)),
    ("hPa", _PASCAL.scaled(100)),
    ("atm", _PASCAL.scaled(101_325)),
    ("torr Torr", _PASCAL.scaled("101325/760")),
    ("mph", _SPEED.scaled(_INCH.scale * 12 * 5280 / 3600)),
    ("knot knots", _SPEED.scaled("1852/3600")),
    ("rpm", _HERTZ.scaled("1/60")),
    ("cycle cycles", base_unit("cycles")),
    ("Grms grms", base_unit("random vibration")),
    ("dB", base_unit("level")),
    ("fpmh FPMH", _FPMH),
    ("fit FIT", _FPMH.scaled("0.001")),
    ("%", RATIO.scaled("0.01")),
    ("ppm", RATIO.scaled("0.000001")),
)

_LONGEST_SYMBOL = 60
_TYPOGRAPHY = str.maketrans("\u00b7\u22c5\u2219\u00d7\u207b\u2212\u00b9\u00b2\u00b3\u2074", "****--1234")
# Symbols that are commonly run together. Not every pair can be, since mN and Nm or ms and m s differ.
_RUN_TOGETHER = {
    "Nm": "N*m",
    "Ncm": "N*cm",
    "Nmm": "N*mm",
    "Ns": "N*s",
    "Pas": "Pa*s",
    "Ws": "W*s",
    "Wh": "W*h",
    "Ah": "A*h",
    "As": "A*s",
    "Vs": "V*s",
    "VA": "V*A",
}
# In these, lb and oz are forces, and mK is no millikelvin.
_IDIOMS = {
    "W/mK": "W/(m*K)",
    "W/m^2K": "W/(m^2*K)",
    "J/kgK": "J/(kg*K)",
    **{
        spelling: f"{length}*{force}f"
        for length in ("in", "ft")
        for force in ("lb", "oz")
        for spelling in (f"{length}*{force}", f"{force}*{length}")
    },
}
# Each rewrites a way to type a compound with *, / and ^ alone.
_REWRITES = (
    (re.compile(r" per "), "/"),
    (re.compile(r"\*\*"), "^"),
    (re.compile(r"\bsq\.? ?(\w+)"), r"\1^2"),
    (re.compile(r"\bcu\.? (\w+)"), r"\1^3"),
    (re.compile(r"(?:(?<=[ms])|(?<=in|ft))[2-4](?![0-9])|(?<=[A-Za-z])-[1-4](?![0-9])"), r"^\g<0>"),
    (re.compile(r"(?<=\w)(?: +|[.-])(?=[^\W\d]|\u00b0)"), "*"),
)
_RAISED_POWER = re.compile("\u207b?[\u00b9\u00b2\u00b3\u2074]")
_POWER = re.compile(r"\s*([^\s^]+)\s*(?:\^\s*(-?[1-9]))?\s*")


def known_symbols(own: OwnUnits = ()) -> Iterable[str]:
    """Return the symbols of the units that have no prefix."""
    return [*dict(own), *_UNITS]


def unit_symbols(own: OwnUnits = ()) -> list[str]:
    """Return one spelling of each unit, and then of each unit with a common prefix."""
    first = {unit: symbol for symbol, unit in reversed(_UNITS.items())}
    plain = [symbol for symbol, unit in _UNITS.items() if first[unit] == symbol]
    return [*dict(own), *plain, *(prefix + each for each in plain if each in _PREFIXABLE for prefix in "pnumkMG")]


def is_electrical(symbol: str) -> bool:
    """Return whether a symbol is that of an electrical unit, with or without a prefix."""
    return symbol in _ELECTRICAL or (symbol[:1] in PREFIXES and symbol[1:] in _ELECTRICAL)


def find_unit(symbol: str, own: OwnUnits = ()) -> Unit | None:
    """Return the unit that a symbol such as `mW` or `m/s^2` stands for, or None. No symbol means a plain ratio."""
    return _find_unit(str(symbol), own or own_units_of(symbol))


@lru_cache(maxsize=1024)
def _find_unit(symbol: str, own: OwnUnits) -> Unit | None:
    if not symbol:
        return RATIO
    return _simple_unit(symbol, own) or (_compound_unit(symbol, own) if len(symbol) <= _LONGEST_SYMBOL else None)


def _simple_unit(symbol: str, own: OwnUnits) -> Unit | None:
    if unit := dict(own).get(symbol) or _UNITS.get(symbol):
        return unit
    if symbol in _RUN_TOGETHER:
        return _compound_unit(_RUN_TOGETHER[symbol], ())
    base = _simple_unit(symbol[1:], ()) if symbol[1:] in _RUN_TOGETHER else _PREFIXABLE.get(symbol[1:])
    prefix = (BINARY_PREFIXES if base == _BIT else PREFIXES).get(symbol[0])
    return base.scaled(prefix) if base and prefix else None


def _compound_unit(symbol: str, own: OwnUnits) -> Unit | None:
    """Read a product over any number of divisors. `W/m*K` could mean two things, so it is not read."""
    symbol = _RAISED_POWER.sub(r"^\g<0>", symbol).translate(_TYPOGRAPHY)
    for spelling, plain in _REWRITES:
        symbol = spelling.sub(plain, symbol)
    above, *below = (part.strip() for part in _IDIOMS.get(symbol, symbol).split("/"))
    if any("*" in part and not (part.startswith("(") and part.endswith(")")) for part in below):
        return None
    factors = [] if below and above in ("", "1") else [(each, 1) for each in _unbracketed(above).split("*")]
    factors += [(each, -1) for part in below for each in _unbracketed(part).split("*")]
    product = RATIO
    for text, sign in factors:
        if not (match := _POWER.fullmatch(text)) or not (unit := _simple_unit(match[1], own)):
            return None
        product = product.times(unit, sign * int(match[2] or 1))
    return product


def _unbracketed(text: str) -> str:
    return text[1:-1] if text.startswith("(") and text.endswith(")") else text
