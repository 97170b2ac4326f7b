"""Numbers as other countries write them. A cell that could mean two numbers is settled by its file, or refused."""

import re
from collections.abc import Iterable

from relmodel.errors import RelmodelError

_NUMBER = re.compile(r"([+-]?[0-9](?:[0-9.,' ]*[0-9])?)((?:[eE][+-]?[0-9]+)?\s?[^\d.,]*)")
_EITHER = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_FORMS = {
    ".": re.compile(r"[+-]?(?:[0-9]+|[1-9][0-9]{0,2}(?:[,' ][0-9]{3})+)(?:\.[0-9]+)?"),
    ",": re.compile(r"[+-]?(?:[0-9]+|[1-9][0-9]{0,2}(?:[.' ][0-9]{3})+)(?:,[0-9]+)?"),
}


class AmbiguousNumber(RelmodelError):
    """The message starts with the cell, and has no place."""


def decimal_mark(cells: Iterable[str]) -> str:
    """The one mark that the unambiguous numbers use, or nothing if they use both or neither."""
    marks: set[str] = set()
    for cell in cells:
        if ("," in cell or "." in cell) and (number := _NUMBER.fullmatch(cell)):
            fitting = [mark for mark, form in _FORMS.items() if form.fullmatch(number[1])]
            marks.update(fitting if len(fitting) == 1 else ())
    return marks.pop() if len(marks) == 1 else ""


def plain_number(cell: str, mark: str) -> str:
    """The cell with a decimal point and no grouping, if it is a number with or without a unit; otherwise as it is."""
    number = _NUMBER.fullmatch(cell)
    if not number:
        return cell
    digits, unit = number.groups()
    if (either := _EITHER.fullmatch(digits)) and either[1] != (mark or ".") and (not mark or mark == ","):
        whole, fraction = digits.split(either[1])
        raise AmbiguousNumber(
            f"'{cell}' could be {whole}{fraction} or {float(f'{whole}.{fraction}'):g}. "
            "Write it without a thousands mark, or with another number of decimals."
        )
    for candidate in (mark or ".", ".", ","):
        if _FORMS[candidate].fullmatch(digits):
            return re.sub(rf"[^0-9+\-{candidate}]", "", digits).replace(",", ".") + unit
    return cell
