"""Input values put together from the named groups of a pattern, such as "{n} {p|lower}F"."""

import re
from collections.abc import Callable, Mapping

from relmodel.tabular.numbers import plain_number

Codes = Mapping[str, Mapping[str, object]]
FIELD = re.compile(r"\{(\w+)(?:([*/|])(\w+))?\}")
FILTERS: dict[str, Callable[[str], str]] = {
    "lower": str.lower,
    "upper": str.upper,
    "digits": lambda code: code[:-1] + "0" * int(code[-1]),
}


def fill_template(template: object, groups: Mapping[str, str], codes: Codes) -> object | None:
    """Return the value, or None if a code is unknown or a group is not a number. May raise AmbiguousNumber."""
    if not isinstance(template, str):
        return template
    try:
        return FIELD.sub(lambda field: _field(*field.groups(), groups=groups, codes=codes), template) or None
    except (LookupError, ValueError, ZeroDivisionError):
        return None


def _field(name: str, operator: str | None, other: str, *, groups: Mapping[str, str], codes: Codes) -> str:
    text = groups.get(name, "")
    if operator == "|":
        return FILTERS[other](text) if other in FILTERS else str(codes[other][text.upper()])
    text = plain_number(text, "")
    if operator is None:
        return text
    left, right = float(text), float(groups.get(other, other))
    return f"{left * right if operator == '*' else left / right:.12g}"
