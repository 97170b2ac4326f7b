"""The patterns of models/bom/columns.yaml."""

import re
from functools import cache, lru_cache

from relmodel.library.bom_data import bom_data
from relmodel.tabular.table import split_heading


@cache
def pattern(key: str) -> re.Pattern[str]:
    entry = bom_data("columns.yaml")[key]
    return re.compile(entry if isinstance(entry, str) else "|".join(entry), re.I)


@cache
def roles() -> dict[str, list[re.Pattern[str]]]:
    return {role: list(map(re.compile, entries)) for role, entries in bom_data("columns.yaml")["roles"].items()}


def heading_key(heading: str) -> str:
    return re.sub(r"[\W_]+", "", split_heading(heading[:80])[0].replace("#", "number")).rstrip("0123456789")


@lru_cache(maxsize=4096)
def roles_of(heading: str) -> dict[str, int]:
    """Return each role that a heading could have, with its rank among that role's headings."""
    # What stands in brackets is mostly a unit, but it decides in "Quantity (total)" and "Manufacturer (Part)".
    return _roles_of_key(heading_key(re.sub(r"[()\[\]]", " ", heading[:80]))) or _roles_of_key(heading_key(heading))


def _roles_of_key(key: str) -> dict[str, int]:
    found: dict[str, int] = {}
    for role, patterns in roles().items():
        for rank, candidate in enumerate(patterns):
            if candidate.fullmatch(key):
                found.setdefault(role, rank)
    return found


@lru_cache(maxsize=4096)
def is_heading(cell: str) -> bool:
    possible = (pattern(key).fullmatch(heading_key(cell)) for key in ("possible_reference", "possible_fitted"))
    return bool(roles_of(cell)) or any(possible)
