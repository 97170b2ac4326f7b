"""Reads numbers and bands as a handbook prints them, such as `101 to 1,000`, and spells them as a model file does."""

import re
from decimal import Decimal
from typing import NamedTuple

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon"
    " phi chi psi omega"
)
GREEK = {chr(0x3B1 + at): name for at, name in enumerate(_GREEK_NAMES.split())}
GREEK |= {letter.upper(): name for letter, name in GREEK.items()} | {"\u00b5": "mu", "\u2206": "delta"}
RAISED = "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079\u207b\u207a"
LOWERED = "".join(map(chr, range(0x2080, 0x208A)))
LEVELLED = str.maketrans(RAISED + LOWERED, "0123456789-+0123456789")
DASHES = "\u2010\u2011\u2012\u2013\u2014\u2212"
_SIGNS = str.maketrans(
    dict.fromkeys(DASHES, "-")
    | dict.fromkeys("\u00a0\u2009\u202f", " ")
    | {"\u2264": "<=", "\u2a7d": "<=", "\u2266": "<=", "\u2265": ">=", "\u2a7e": ">=", "\u2267": ">="}
)
NOT_APPLICABLE = re.compile(r"n\s?/\s?a|n\.\s?a\.?|na|not applicable", re.I)

_POWER_OF_TEN = rf" ?[eE] ?([+-]?[0-9]+)| ?[xX*\u00d7\u00b7] ?10(?: ?\^ ?\(?([+-]?[0-9]+)\)?|(-[0-9]+|[{RAISED}]+))"
_NUMBER = re.compile(rf"([+-]?)([.,]?[0-9](?:[0-9.,]| (?=[0-9]{{3}}(?![0-9])))*)(?:{_POWER_OF_TEN}| ?([kKM]))?")
_FORMS = {
    ".": re.compile(r"(?:[0-9]*|[1-9][0-9]{0,2}(?:[, ][0-9]{3})+)(?:\.[0-9]*)?"),
    ",": re.compile(r"(?:[0-9]*|[1-9][0-9]{0,2}(?:[. ][0-9]{3})+)(?:,[0-9]+)?"),
}
_EDGE = r"[+-]?[.,]?[0-9].*?"
_NAME = r"[^\W\d]\w*"
_AT_MOST = "<=|=<|up ?to(?: and including)?|at most|not? more than|max\\.?"
_AT_LEAST = ">=|=>|at least|not? less than|min\\.?"
_BELOW, _ABOVE = "<|less than|fewer than|under|below", ">|more than|greater than|over|above"
_TO = r"(?:to|through|thru|\.{2,3}|\u2026|-)"
# Each form names its ends, and the words that leave an end out of the band.
_BANDS = [
    re.compile(form, re.I)
    for form in (
        rf"(?P<low>{_EDGE}) ?(?:<=|(?P<open_low><)) ?{_NAME} ?(?:<=|(?P<open_high><)) ?(?P<high>{_EDGE})",
        rf"(?:{_NAME} ?)??(?:{_AT_MOST}|(?P<open_high>{_BELOW})) ?(?P<high>{_EDGE})",
        rf"(?:from |>= ?|(?P<open_low>{_ABOVE}) ?)?(?P<low>{_EDGE}) ?(?:{_TO}|,? up to) ?"
        rf"(?:<= ?|(?P<open_high>{_BELOW}) ?)?(?P<high>{_EDGE})",
        rf"(?:{_NAME} ?)??(?:{_AT_LEAST}|(?P<open_low>{_ABOVE})) ?(?P<low>{_EDGE})",
        rf"(?P<high>{_EDGE}) (?:or|and) (?:less|fewer|smaller|lower|under|below)",
        rf"(?P<low>{_EDGE})(?: ?\+| (?:or|and) (?:more|greater|larger|higher|over|above|up))",
    )
]
_LONGEST = 80


class Band(NamedTuple):
    """A band with its ends as they are spelt. An end that is "" is unbounded."""

    low: str
    high: str
    includes_low: bool = True
    includes_high: bool = True

    def __str__(self) -> str:
        if not self.low:
            return f"{'<=' if self.includes_high else '<'} {self.high}"
        if not self.high:
            return f"{'>=' if self.includes_low else '>'} {self.low}"
        return self.as_interval()

    def as_interval(self) -> str:
        opening = "[" if self.low and self.includes_low else "("
        return f"{opening}{self.low or '-inf'}, {self.high or 'inf'}{']' if self.high and self.includes_high else ')'}"


def plain_signs(text: str) -> str:
    """Return text with single spaces, and with the keyboard's dashes and comparisons."""
    return " ".join(text.translate(_SIGNS).split())


def read_number(text: str, mark: str = ".", kilo: int = 1000) -> str | None:
    """Return a printed number with all its digits kept, or None if it is not one.

    `mark` is the page's decimal mark, and `kilo` is what its K stands for.
    """
    found = _NUMBER.fullmatch(plain_signs(text)) if len(text) <= _LONGEST else None
    if not found or not _FORMS[mark].fullmatch(found[2]):
        return None
    digits = found[1] + re.sub(f"[^0-9{mark}]", "", found[2]).replace(",", ".")
    if prefix := found[6]:
        return f"{(Decimal(digits) * kilo ** (2 if prefix == 'M' else 1)).normalize():f}"
    if found[3]:
        return digits + found[0][found.end(2) :].replace(" ", "")
    exponent = (found[4] or found[5] or "").translate(LEVELLED)
    if exponent and not re.fullmatch("[+-]?[0-9]+", exponent):
        return None
    return f"{digits}e{exponent}" if exponent else digits


def read_band(text: str, mark: str = ".", kilo: int = 1000) -> Band | None:
    """Return a printed band, or None if the text is not one or its ends are not in order."""
    for form in _BANDS if len(text) <= _LONGEST else ():
        if found := form.fullmatch(plain_signs(text)):
            parts = found.groupdict()
            low, high = (read_number(parts[end], mark, kilo) if end in parts else "" for end in ("low", "high"))
            if low is not None and high is not None and not (low and high and float(low) >= float(high)):
                return Band(low, high, not parts.get("open_low"), not parts.get("open_high"))
    return None


def readings(text: str) -> list[str]:
    """Return each number or band that a text could be, with either decimal mark and either meaning of K."""
    marks = ".," if "," in text else "."
    found = (read_number(text, m, kilo) or read_band(text, m, kilo) for m in marks for kilo in (1000, 1024))
    return list(dict.fromkeys(str(each) for each in found if each))


def spelt_out(name: str) -> str:
    """Return a name with each Greek letter spelt out, and an underscore between it and its neighbours."""
    parts = re.split(f"([{''.join(GREEK)}])", name.translate(LEVELLED))
    return "_".join(filter(None, (GREEK.get(part, part.strip("_")) for part in parts)))
