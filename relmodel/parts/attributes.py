"""Gathers a part's attributes from the readings of its cells, once its kind is known."""

import math
import re
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Any, NamedTuple

from relmodel.language.units import read_quantity
from relmodel.parts.cells import FOOTPRINT, PART_NUMBER, RATING, VALUE, CellReading
from relmodel.parts.conditions import attribute_value, evaluate_condition
from relmodel.parts.index import PartIndex
from relmodel.parts.templates import fill_template

# The sources of attributes that no one cell gives.
PACKAGE, KIND = "package", "kind"
# An attribute's value, whether it is a guess, and the role of its cell or another source.
Found = dict[str, tuple[Any, bool, str]]
_BARE_SORTS = ("number", "small_number")
_LETTER_SCALES = {"R": "", "K": "k", "M": "M"}
_RATINGS = ("rated_voltage", "rated_current", "rated_power", "t_rated")


class _Plan(NamedTuple):
    """What to read for one kind. Its details are split into those with no `when`, which come first, and the rest."""

    reads: tuple[str, ...]
    has_package: bool
    targets: frozenset[Any]
    plain: tuple[int, ...]
    conditional: tuple[int, ...]


@lru_cache(1024)
def _plan(index: PartIndex, path: tuple[str, ...]) -> _Plan:
    kinds = [index.kinds[name] for name in reversed(path)]
    details = [*(number for kind in kinds for number in kind["details"]), *index.common_details]
    return _Plan(
        reads=next((kind["reads"] for kind in kinds if kind["reads"]), ()),
        has_package=not any(kind["no_package"] for kind in kinds),
        targets=frozenset((*path, *details)),
        plain=tuple(number for number in details if not index.details[number]["when"]),
        conditional=tuple(number for number in details if index.details[number]["when"]),
    )


class AttributeReader:
    """Reads the attributes of one line. The first value of an attribute stays, unless it is a guess and a later is not.

    `cells` come in the order in which they are trusted. `problem` says why a number that is needed cannot be read.
    """

    def __init__(self, index: PartIndex, cells: Iterable[CellReading]) -> None:
        self.index, self.cells = index, list(cells)
        self.found: Found = {}
        self.problem = ""
        self._marked = {number: cell.role for cell in self.cells for number in cell.details}

    def read(self, path: tuple[str, ...]) -> None:
        """Read all that the text says of a part of the last kind in `path`."""
        plan = _plan(self.index, path)
        self._read_quantities(plan.reads)
        if plan.has_package:
            self._read_package()
        self._read_codes(plan.targets)
        self._apply_details(plan.plain)
        if "package" in self.found:
            name, guessed, _ = self.found["package"]
            package = self.index.packages[name]
            for attribute, value in package["attributes"].items():
                self.add(attribute, value, guessed, PACKAGE)
            if package["pins"]:
                self.add("pins", package["pins"], guessed, PACKAGE)
        self._apply_details(plan.conditional)

    def narrow_to(self, kind: str) -> None:
        """Add what the text says of a kind that was reached after the reading."""
        details = self.index.details
        self._apply_details(sorted(self.index.kinds[kind]["details"], key=lambda each: bool(details[each]["when"])))

    def add_defaults(self, path: tuple[str, ...], settled: int) -> None:
        """Add what goes with each kind, whatever the text."""
        for depth in reversed(range(len(path))):
            kind = self.index.kinds[path[depth]]
            for name, value in kind["set"].items():
                self.add(name, value, depth >= settled, KIND)
            for name, value in kind["guess"].items():
                self.add(name, value, True, KIND)

    def add(self, name: str, value: Any, guessed: bool, source: str) -> None:
        earlier = self.found.get(name)
        if earlier is None or (earlier[1] and not guessed):
            self.found[name] = value, guessed, source

    def _read_package(self) -> None:
        packaged = [cell for cell in self.cells if cell.package]
        if packaged:
            cell = next((each for each in packaged if each.role == FOOTPRINT), packaged[0])
            name, pins = cell.package or ("", 0)
            self.add("package", name, False, cell.role)
            if pins:
                self.add("pins", pins, False, cell.role)

    def _read_quantities(self, names: tuple[str, ...]) -> None:
        for cell in self.cells:
            if cell.quantities:
                sorts = {each.sort for each in cell.quantities}
                for name in (*names, *_RATINGS) if cell.role == RATING else names:
                    is_open = name not in self.found or self.found[name][1]
                    if is_open and not sorts.isdisjoint(self.index.attributes[name]["from"]):
                        self._read_quantity(name, cell)

    def _read_quantity(self, name: str, cell: CellReading) -> None:
        attribute = self.index.attributes[name]
        least, most = attribute.get("least", 0), attribute.get("most", math.inf)
        for sort in attribute["from"]:
            values = [each for each in cell.quantities if each.sort == sort and least <= each.value <= most]
            if sort in _BARE_SORTS:
                values = [each for each in values if _can_be_bare(name, each.value, each.opens_cell, sort, cell.role)]
            elif name != "resistance":
                values = [each for each in values if each.value]
            if values:
                pick = attribute.get("of_several")
                chosen = max(values, key=lambda each: each.value) if pick == "largest" else values[0]
                if chosen.problem:
                    self.problem = self.problem or chosen.problem
                    return
                several = pick is not None and any(each.value != chosen.value for each in values)
                self.add(name, chosen.value, several or sort == "memory_in_doubt", cell.role)
                return

    def _read_codes(self, targets: frozenset[Any]) -> None:
        for cell in self.cells:
            for target, name, text in cell.codes:
                code = self.index.codes[name]
                # A value that another cell has stated stays, so its code need not be worked out.
                if target in targets and self.found.get(code["attribute"], (None, True))[1]:
                    value = code["values"][text] if "values" in code else _decoded(self.index, name, text)
                    self.add(code["attribute"], value, False, cell.role)

    def _apply_details(self, numbers: Iterable[int]) -> None:
        details, marked = self.index.details, self._marked
        for number in numbers:
            detail = details[number]
            if detail["indexed"] and number not in marked:
                continue
            source, groups, guessed = marked.get(number, KIND), None, False
            if detail["when"]:
                holds, guessed = evaluate_condition(detail["when"], self.found)
                if not holds:
                    continue
            if detail["pattern"]:
                if not (match := self._search(detail["pattern"], detail["role"])):
                    continue
                source, groups = match
            for key in ("set", "guess"):
                for name, value in detail[key].items():
                    if groups is not None and isinstance(value, str):
                        try:
                            value = attribute_value(name, fill_template(value, groups, {}), self.index.attributes)
                        except ValueError:
                            # A template gives nothing if its groups make no value of the attribute.
                            continue
                    self.add(name, value, guessed or key == "guess", source)

    def _search(self, pattern: str, role: str) -> tuple[str, dict[str, str]] | None:
        compiled = _compiled(pattern)
        for cell in self.cells:
            if (
                role in ("", cell.role)
                and (cell.role != PART_NUMBER or cell.clues)
                and (match := compiled.search(cell.text))
            ):
                return cell.role, match.groupdict("")
        return None


@lru_cache(4096)
def _decoded(index: PartIndex, name: str, text: str) -> float:
    """Return the value of a code such as 104, 4R7 or 10K0."""
    code = index.codes[name]
    unit = code.get("unit", "")
    if not text.isdigit():
        whole, letter, decimals = re.split("([RKM])", text)
        text, unit = f"{whole or 0}.{decimals or 0}", _LETTER_SCALES[letter] + unit
    elif code["form"] != "number":
        text = f"{text[:-1]}e{text[-1]}"
    return read_quantity(f"{text} {unit}", index.attributes[code["attribute"]]["unit"]) if unit else int(text)


def _can_be_bare(name: str, value: float, opens_cell: bool, sort: str, role: str) -> bool:
    """Whether a number with at most a prefix, such as 10k or 100n, can be this attribute."""
    if name == "frequency":
        return value >= 1000 and opens_cell
    if name == "resistance":
        return sort == "number" or (role == VALUE and opens_cell and value >= 1e-6)
    return opens_cell or value >= 1e-9


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE | re.MULTILINE)
