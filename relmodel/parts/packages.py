"""Finds a package, and the number of its pins, in a footprint or a description."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from relmodel.parts.index import PartIndex

_RUN = re.compile(r"[A-Z]+|\d+(?:[.,]\d+(?=[A-Z_ ]|$))?")
_CHUNK = re.compile(r"[A-Z0-9][A-Z0-9.\-_]*")
# IPC-7351 names: the pitch, the body's size, the pins, and perhaps a thermal pad that is counted among them.
_IPC_NAME = re.compile(r"[A-Z]+\d+P\d[\dX]*-(\d{1,4})(T\d)?")
_IPC_GRID = re.compile(r"BGA(\d{1,4})[CN]\d+P")
_NOT_PINS = ("X", "MM", "MIL", "V", "K", "R", "OHM", "PF", "NF", "UF", "MHZ", "GHZ", "KHZ", "MA", "MW")
_MOST_PINS_OF_A_DISCRETE, _MOST_LEADS = 8, 304


def split_runs(text: str) -> list[str]:
    """Split capitals and digits into runs of one or the other: `SOT-23-5` gives SOT, 23 and 5."""
    return _RUN.findall(text)


def package_in_footprint(index: PartIndex, folded: str) -> tuple[str, int] | None:
    """Return the package that a footprint names, and the pins that it states or else 0."""
    if folded in index.bare_footprints:
        return index.bare_footprints[folded], 0
    library, _, name = folded.rpartition(":")
    found = _package_in(index, name) or _package_in(index, library)
    if found and (grid := _IPC_GRID.match(name)):
        return found[0], int(grid[1])
    if found and (ipc := _IPC_NAME.match(name)):
        pins = int(ipc[1])
        has_pad = ipc[2] or (found[0] == "QFN" and pins % 4 == 1)
        return found[0], pins - 1 if has_pad else pins
    return found


def package_in_words(index: PartIndex, folded: str) -> tuple[str, int] | None:
    """Return the first package in a description. Its name has no spaces there, so that `up to 220 V` is none."""
    without_pins = None
    for chunk in _CHUNK.findall(folded):
        if (chunk in index.package_names or not chunk.isalpha()) and (found := _package_in(index, chunk)):
            if found[1] or index.packages[found[0]]["pins"] or not chunk.isalpha():
                return found
            without_pins = without_pins or found
    return without_pins


@lru_cache(4096)
def _package_in(index: PartIndex, text: str) -> tuple[str, int] | None:
    runs = _RUN.findall(text)
    for start, run in enumerate(runs):
        for rest, name in index.package_names.get(run, ()):
            end = start + 1 + len(rest)
            if runs[start + 1 : end] == rest and not (run.isdigit() and _is_measure(runs, end, ("X",))):
                return name, _pins(index, name, runs, start, end)
    return None


def _pins(index: PartIndex, name: str, runs: list[str], start: int, end: int) -> int:
    """Return the number before or after a package's name, if it can be a count of its pins."""
    package = index.packages[name]
    outline = package["attributes"]["outline"]
    if outline in ("chip", "moulded_chip"):
        return 0
    most = _MOST_PINS_OF_A_DISCRETE if package["pins"] else 9999 if outline == "grid_array" else _MOST_LEADS
    # A body's size may stand between the name and the pins, as in DFN2020-6.
    after = end + 1 if end < len(runs) and runs[end].isdigit() and int(runs[end]) > _MOST_LEADS >= most else end
    for position in (0, after) if start == 1 else (after,):
        if position < len(runs) and runs[position].isdigit() and 2 <= int(runs[position]) <= most:
            is_pitch = (
                runs[position + 1 : position + 2] == ["P"] and "".join(runs[position + 2 : position + 3]).isdigit()
            )
            if not is_pitch and not _is_measure(runs, position + 1):
                return int(runs[position])
    return 0


def _is_measure(runs: list[str], position: int, harmless: tuple[str, ...] = ()) -> bool:
    return position < len(runs) and runs[position] in _NOT_PINS and runs[position] not in harmless
