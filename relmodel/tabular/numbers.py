"""Numbers as other countries write them. A cell that could mean two numbers is settled by its file, or refused."""

import re
from collections.abc import Iterable

from relmodel.errors import RelmodelError

_NUMBER = re.compile(r"([+-]?[0-9](?:[0-9.,' ]*[0-9])?)((?:[eE][+-]?[0-9]+)?\s?[^\d.,]*)")
_AMBIGUOUS = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_PATTERN_BY_DECIMAL_MARK = {
    ".": re.compile(r"[+-]?(?:[0-9]+|[1-9][0-9]{0,2}(?:[,' ][0-9]{3})+)(?:\.[0-9]+)?"),
    ",": re.compile(r"[+-]?(?:[0-9]+|[1-9][0-9]{0,2}(?:[.' ][0-9]{3})+)(?:,[0-9]+)?"),
}


class AmbiguousNumber(RelmodelError):
    """A cell that could mean two numbers. The message starts with the cell, and the caller adds the place."""


def decimal_mark(cells: Iterable[str]) -> str:
    """Return the decimal mark that the unambiguous numbers use, or "" if they use both marks or neither."""
    marks: set[str] = set()
    for cell in cells:
        if ("," in cell or "." in cell) and (number := _NUMBER.fullmatch(cell)):
            matching = [mark for mark, form in _PATTERN_BY_DECIMAL_MARK.items() if form.fullmatch(number[1])]
            marks.update(matching if len(matching) == 1 else ())
    return marks.pop() if len(marks) == 1 else ""


def ambiguous_readings(cell: str) -> dict[str, float]:
    """Return what a cell such as `1.000` means under each decimal mark. It is empty for any other cell."""
    ambiguous = _AMBIGUOUS.fullmatch(cell)
    if not ambiguous:
        return {}
    whole, fraction = cell.split(ambiguous[1])
    return {mark: float(f"{whole}.{fraction}" if mark == ambiguous[1] else whole + fraction) for mark in ".,"}


def plain_number(cell: str, mark: str) -> str:
    """Rewrite a number, with or without a unit, to have a decimal point and no thousands marks.

    `mark` is the file's decimal mark. A cell that is not a number is returned unchanged.
    """
    number = _NUMBER.fullmatch(cell)
    if not number:
        return cell
    digits, unit = number.groups()
    # "1,234" needs the file's decimal mark to settle it. "1.234" is in doubt only where that mark is a comma.
    ambiguous = _AMBIGUOUS.fullmatch(digits)
    if ambiguous and (ambiguous[1], mark) in ((",", ""), (".", ",")):
        whole, fraction = digits.split(ambiguous[1])
        raise AmbiguousNumber(
            f"'{cell}' could be {whole}{fraction} or {float(f'{whole}.{fraction}'):g}. "
            "Write it without a thousands mark, or with another number of decimals."
        )
    for candidate in (mark or ".", ".", ","):
        if _PATTERN_BY_DECIMAL_MARK[candidate].fullmatch(digits):
            return re.sub(rf"[^0-9+\-{candidate}]", "", digits).replace(",", ".") + unit
    return cell
