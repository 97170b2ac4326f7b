"""Reads models/failure_modes: how each kind of part fails, and the classes and levels of a criticality analysis."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from relmodel.library.shipped_yaml import shipped_yaml
from relmodel.resources import MODELS

FOLDER = MODELS / "failure_modes"
CHOICES, CRITICALITY = "choices", "criticality"


@dataclass(frozen=True, eq=False)
class Distribution:
    """One table of modes. Its shares add up to 1, or are empty if the source gives none."""

    name: str
    title: str
    citation: str
    grade: str
    credit: str
    operating: Mapping[str, float]
    nonoperating: Mapping[str, float]
    # The mechanisms of each mode. It is empty if the table has none, or does not say which mode each causes.
    causes: Mapping[str, tuple[str, ...]]
    # The modes or mechanisms that it names.
    names: tuple[str, ...]


@cache
def mode_data() -> dict[str, Any]:
    """Return each shipped file's content, by its name without the suffix. `relmodel check` checks them."""
    return {path.stem: shipped_yaml(path) for path in sorted(FOLDER.glob("*.yaml"))}


@cache
def distributions() -> dict[str, Distribution]:
    """Return all the distributions, each named `file/entry`."""
    return {
        f"{file}/{name}": _distribution(f"{file}/{name}", entry, data)
        for file, data in mode_data().items()
        for name, entry in data.get("distributions", {}).items()
    }


def _distribution(name: str, entry: Mapping[str, Any], file: Mapping[str, Any]) -> Distribution:
    rows = entry.get("mechanisms", ())
    operating, nonoperating = (
        scaled((row.get("mode", row["mechanism"]), sum(row[state]) / 2) for row in rows)
        for state in ("operating", "nonoperating")
    )
    operating = operating or scaled(entry.get("shares", {}).items())
    causes = {
        mode: tuple(row["mechanism"] for row in rows if row.get("mode") == mode)
        for mode in (row["mode"] for row in rows if "mode" in row)
    }
    citation = f"{file['document']}, Table {entry['table']}" + (f", page {entry['page']}" if "page" in entry else "")
    names = tuple(entry.get("names", operating))
    return Distribution(
        name, entry["title"], citation, entry["grade"], file["credit"], operating, nonoperating, causes, names
    )


def scaled(weights: Iterable[tuple[str, float]]) -> dict[str, float]:
    """Add the weights up by name, and scale them to a sum of 1. Those that have that sum keep their digits."""
    sums: dict[str, float] = defaultdict(float)
    for name, weight in weights:
        sums[name] += weight
    total = math.fsum(sums.values())
    return dict(sums) if math.isclose(total, 1, rel_tol=1e-14) else {name: x / total for name, x in sums.items()}


def mode_key(name: str) -> str:
    """Return a mode's name as it is compared, without regard to case, spaces or underscores."""
    return " ".join(name.replace("_", " ").casefold().split())


@cache
def find_mode(name: str, modes: tuple[str, ...]) -> str | None:
    """Return the mode of this name, or else the only one that is a synonym of it."""
    by_key, key = {mode_key(each): each for each in modes}, mode_key(name)
    if key in by_key:
        return by_key[key]
    alike = [by_key[x] for group in mode_data()[CHOICES]["synonyms"] if key in group for x in group if x in by_key]
    return alike[0] if len(alike) == 1 else None
