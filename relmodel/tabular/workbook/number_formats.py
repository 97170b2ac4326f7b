"""Writes a workbook's number as text, keeping what its format adds to its meaning."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import datetime, timedelta
from functools import lru_cache
from typing import NamedTuple

# The formats that a workbook may use by their numbers alone. The others add nothing to a number's meaning.
BUILT_IN_FORMATS = {
    **dict.fromkeys((2, 4), "0.00"),
    **dict.fromkeys((9, 10), "0%"),
    **dict.fromkeys((*range(14, 23), 45, 47), "yyyy-mm-dd"),
    46: "[h]:mm:ss",
}
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_PADDING_OR_COLOUR = re.compile(r"[_*].|\[(?![hms]+\])[^\]]*\]|general", re.I)
_ENDING = re.compile(r'(?:[0#?.]|general)((?: |"[^"]*"|\\.)+)$', re.I)
_UNIT = re.compile(r"%|°?[^\W\d_]{1,6}(?:/[^\W\d_]{1,3})?")
_keeps_zeros = ContextVar("keeps_zeros", default=False)


@contextmanager
def shown_decimals() -> Iterator[None]:
    """While this holds, a number keeps the trailing zeros that its format shows, which tell a page's precision."""
    previous = _keeps_zeros.set(True)
    try:
        yield
    finally:
        _keeps_zeros.reset(previous)


class _Meaning(NamedTuple):
    scale: int = 1
    suffix: str = ""
    least_digits: int = 0
    is_date: bool = False


def number_text(number: float, number_format: str = "", from_1904: bool = False) -> str:
    """Return a number with all its digits, however few its format shows. 0.9 as a percentage is `90%`."""
    meaning = _meaning(number_format)
    if meaning.is_date and 0 <= number < 2_900_000:
        moment = datetime(*((1904, 1, 1) if from_1904 else (1899, 12, 30))) + timedelta(seconds=round(number * 86400))
        return str(moment.time()) if number < 1 else str(moment).removesuffix(" 00:00:00")
    if _keeps_zeros.get() and (shown := re.fullmatch(r"[#,0]*\.(0{1,15})", number_format)):
        padded = f"{number:.{len(shown[1])}f}"
        if float(padded) == number:
            return padded
    return f"{number * meaning.scale:.15g}".zfill(meaning.least_digits) + meaning.suffix


@lru_cache(maxsize=512)
def _meaning(number_format: str) -> _Meaning:
    for_positive = number_format[:255].partition(";")[0].removesuffix("_)").removesuffix("_ ")
    codes = _PADDING_OR_COLOUR.sub("", _LITERAL.sub("", for_positive)).lower()
    if "%" in codes:
        return _Meaning(100, "%")
    if re.search(r"\[[hms]+\]", codes):  # A duration, which is stored in days.
        return _Meaning(24, " h")
    if re.search("[ymdhs]", codes):
        return _Meaning(is_date=True)
    if re.fullmatch("0{2,20}", for_positive):  # Such as the package 0402.
        return _Meaning(least_digits=len(for_positive))
    if ending := _ENDING.search(for_positive):
        unit = _LITERAL.sub(lambda found: found[1] or found[2] or "", ending[1]).strip()
        if _UNIT.fullmatch(unit):
            return _Meaning(suffix=unit if unit == "%" else f" {unit}")
    return _Meaning()
