"""Finds values with units in a cell: 4k7, 100 nF, 1/10W, 6V3."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from relmodel.tabular.numbers import AmbiguousNumber, plain_number

_QUANTITY = re.compile(
    r"(?<![\d.])(?<!\d,)(?:(?:(?P<whole>[1-9])[ -])?(?P<top>[1-3])[/\u2044](?=[1-9]\d? ?[Ww\u0412]))?"
    r"(?P<number>\d+(?:[.,]\d+)?|\.\d+)(?P<space> ?)(?P<unit>°C|[^\W\d_]*)(?P<decimals>\d{1,3}(?![\d.]))?"
)
# A letter in place of the decimal point, with nothing before it: u1, R47.
_BARE_LETTER_CODE = re.compile(r"([pnuμR])(\d{1,3})F?(?!\w)")
_AFTER_DECIMALS = re.compile(r"[FH]?(?!\w)")
# A comma after four digits parts the fields of a description, as in `X7R,0603,10uF`.
_FIELD_COMMA = re.compile(r"(?<=\d{4}),")
# A fuse's current follows the letter for its speed: T1.6A, F500mA.
_FUSE_CURRENT = re.compile(r"(?<![\w-])[TF][\d.,]+m?A\b")
# What stands before a voltage that is no rating, and before a temperature that is a lower limit or a test condition.
_OTHER_VOLTAGE = re.compile(r"\bV(?:F|GS|TH|GS\(TH\))[ =:]*[±+-]?$", re.IGNORECASE)
_OTHER_TEMPERATURE = re.compile(r"(?:(?<![\dC])-|@ ?|\bat )$")
_LETTER_CODE_SORTS = ("number", "small_number", "resistance", "voltage")
_END_OF_BARE_NUMBER = " ,/;("


class Quantity(NamedTuple):
    """A value in its base unit. `sort` is a key of `units` in reading.yaml. A number in doubt has a `problem`."""

    sort: str
    value: float
    opens_cell: bool
    problem: str = ""


def find_quantities(text: str, units: Mapping[str, tuple[str, float]], *, is_value: bool) -> list[Quantity]:
    """Return the quantities of a cell. Only a value cell may open with a number that has no unit."""
    found = []
    if is_value and (code := _BARE_LETTER_CODE.match(text)):
        sort, scale = units[code[1].upper() if code[1] != "μ" else code[1]]
        found.append(Quantity(sort, _scaled(f"0.{code[2]}", scale), True))
    if "," in text:
        text = _FIELD_COMMA.sub(" ", text)
    previous_end = 0
    for match in _QUANTITY.finditer(text):
        whole, top, number, space, spelling, decimals = match.groups()
        start, end = match.start(), match.end("unit")
        touches_word = start not in (0, previous_end) and (text[start - 1].isalpha() or text[start - 1] == "@")
        if touches_word and not _FUSE_CURRENT.match(text, start - 1):
            continue
        if number[0] == "0" and number[1:2].isdigit():
            continue
        unit = units.get(spelling) or (units.get(spelling.upper()) if spelling != "MOHM" else None)
        if unit is None:
            if not (is_value and start == 0 and text[match.end("number") :][:1] in _END_OF_BARE_NUMBER):
                continue
            if spelling == "MOHM":
                continue
            unit, decimals = ("number", 1.0), None
        if decimals and not space and len(spelling) == 1 and unit[0] in _LETTER_CODE_SORTS:
            if not (number.isdigit() and _AFTER_DECIMALS.match(text, match.end())):
                continue
            number, end = f"{number}.{decimals}", match.end()
        elif decimals:
            # Two values run together, as in 10uF25V. The second is found by searching on from here.
            rest = find_quantities(text[end:], units, is_value=False)
            if not (rest and rest[0].opens_cell):
                continue
            return [*found, _quantity(unit, number, start), *(each._replace(opens_cell=False) for each in rest)]
        previous_end = end
        if top:
            found.append(Quantity(unit[0], int(whole or 0) + int(top) / int(number), start == 0))
        elif not _is_test_condition(text, start, end, unit[0]):
            found.append(_quantity(unit, number, start))
    return found


def _is_test_condition(text: str, start: int, end: int, sort: str) -> bool:
    """Whether a value is measured at a condition or is a lower limit, and so is no rating: 1V@1A, Vf 1.1V, -55°C."""
    if sort == "voltage":
        return text[end : end + 2].lstrip()[:1] == "@" or bool(_OTHER_VOLTAGE.search(text, start - 10, start))
    if sort == "temperature":
        return bool(_OTHER_TEMPERATURE.search(text, start - 4, start))
    return sort == "current" and text[end : end + 1] == "@"


def _quantity(unit: tuple[str, float], number: str, start: int) -> Quantity:
    try:
        return Quantity(unit[0], _scaled(plain_number(number, "") if "," in number else number, unit[1]), start == 0)
    except AmbiguousNumber as error:
        return Quantity(unit[0], 1.0, start == 0, str(error))


@lru_cache(4096)
def _scaled(number: str, scale: float) -> float:
    """Multiply, and round away the binary error, so that 100 nF is exactly 1e-07."""
    value = float(number.replace(",", "."))
    return value if scale == 1 else float(f"{value * scale:.13g}")
