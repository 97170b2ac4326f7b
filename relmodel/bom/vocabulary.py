"""The words of models/bom/columns.yaml, as compiled patterns."""

import re
from functools import cache, lru_cache

from relmodel.library.bom_data import bom_data
from relmodel.tabular.table import split_heading

_BETWEEN_HALVES = r"[/|()\[\]]"
# Slow to compile, so it is used only on a heading that has such letters.
_BETWEEN_SCRIPTS = r"(?<=[\u0400-\u9fff]) ?(?=[A-Za-z])|(?<=[A-Za-z.]) ?(?=[\u0400-\u9fff])"


def _compiled(entry: str | list[str], template: str = "{}") -> re.Pattern[str]:
    return re.compile(template.format(entry if isinstance(entry, str) else "|".join(entry)), re.I)


@cache
def pattern(key: str) -> re.Pattern[str]:
    return _compiled(bom_data("columns.yaml")[key])


@cache
def whole_words(key: str) -> re.Pattern[str]:
    """Return a pattern that matches only where no Latin or Cyrillic letter, and no digit, adjoins it."""
    return _compiled(bom_data("columns.yaml")[key], "(?<![a-z0-9\u0430-\u044f])(?:{})(?![a-z0-9\u0430-\u044f])")


@cache
def cell_patterns() -> dict[str, re.Pattern[str]]:
    """Return, by role, what the cells of such a column look like."""
    return {role: _compiled(entry) for role, entry in bom_data("columns.yaml")["looks_like"].items()}


@cache
def roles() -> dict[str, list[re.Pattern[str]]]:
    """Return the patterns of each role's headings, best first."""
    return {role: list(map(re.compile, entries)) for role, entries in bom_data("columns.yaml")["roles"].items()}


def heading_key(heading: str) -> str:
    """Reduce a heading to the form in which it is compared: `Part No. 2` gives `partno`."""
    name = split_heading(heading[:80])[0].replace("#", "number").replace("\N{MASCULINE ORDINAL INDICATOR}", "o")
    return re.sub(r"[\W_]+", "", name).rstrip("0123456789")


def heading_is(key: str, heading: str) -> bool:
    return bool(pattern(key).fullmatch(heading_key(heading)))


@lru_cache(maxsize=4096)
def roles_of(heading: str) -> dict[str, int]:
    """Return each role that a heading could have, with its rank among that role's headings."""
    heading = heading[:80]
    # What stands in brackets is mostly a unit, but it decides in "Quantity (total)" and "Manufacturer (Part)".
    return _roles_of_key(re.sub(r"[()\[\]]", " ", heading)) or _roles_of_key(heading) or _roles_of_halves(heading)


def _roles_of_key(heading: str) -> dict[str, int]:
    return _ranks_of_key(heading_key(heading))


@lru_cache(maxsize=4096)
def _ranks_of_key(key: str) -> dict[str, int]:
    found: dict[str, int] = {}
    for role, patterns in roles().items():
        for rank, candidate in enumerate(patterns):
            if candidate.fullmatch(key):
                found.setdefault(role, rank)
    return found


def _roles_of_halves(heading: str) -> dict[str, int]:
    """Return the roles of a heading such as `Menge / Qty`, if both its halves are known. `Qty / Reel` has none."""
    between = _BETWEEN_HALVES if heading.isascii() else f"{_BETWEEN_HALVES}|{_BETWEEN_SCRIPTS}"
    halves = [_roles_of_key(half) for half in re.split(between, heading) if half.strip()]
    if len(halves) != 2 or not all(halves):
        return {}
    return {role: rank for role, rank in halves[0].items() if role in halves[1]} or halves[0]


@lru_cache(maxsize=4096)
def is_heading(cell: str) -> bool:
    return bool(roles_of(cell)) or heading_is("possible_reference", cell) or heading_is("possible_fitted", cell)
