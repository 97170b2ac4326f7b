"""Finds parts that a BOM lists more than once: the units of one package, a second listing, a repeated designator."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import replace
from functools import partial

from relmodel.bom.designators import is_designator, is_unannotated
from relmodel.bom.lines import BomLine
from relmodel.bom.vocabulary import pattern
from relmodel.problems import Problem
from relmodel.wording import listed

# U1A, U1:A, U1-A, Eagle's U1G$2, and DD1.2 as Russian drawings have it.
_UNIT = re.compile(r"(([A-Za-z]+)\$?\d+)(?:[:._-]?[A-Za-z]|G\$\d+|[.:]\d\d?)")


def package_count(references: tuple[str, ...]) -> int:
    """Return how many packages there are if U1A and U1B are one."""
    return len({unit[1] if (unit := _UNIT.fullmatch(name)) else name for name in references})


def count_packages_once(lines: list[BomLine], counted_singly: set[int], counted_as_packages: set[int]) -> list[BomLine]:
    """Skip each unit of a package, such as U1B, after the first.

    The two sets hold the rows whose stated quantity is their number of designators, and their number of packages.
    """
    units = {name: unit for line in lines for name in line.references if (unit := _UNIT.fullmatch(name))}
    if not units:
        return lines
    # A design with repeated channels gives a letter to every part in them, even to those that have no units.
    plain = [unit[1] for unit in units.values() if not _may_have_units(unit[2])]
    has_channels = len(plain) - len(set(plain)) > 1
    first_units: dict[Hashable, str] = {}

    def first_unit(line: BomLine, name: str) -> str:
        """Return the earlier unit of the same package, or "" if this is the first or is a part of its own."""
        if name not in units:
            return ""
        package, prefix = units[name].groups()
        certain = pattern("multi_unit_prefix").fullmatch(prefix)
        likely = certain or (_may_have_units(prefix) and line.row not in counted_singly)
        if line.row not in counted_as_packages and (has_channels or not likely):
            return ""
        first = first_units.setdefault((line.parents, package.upper(), line.text.value, line.text.part_number), name)
        return "" if first == name else first

    result = []
    for line in lines:
        if line.skip or line.problem or line.quantity != len(line.references):
            result.append(line)
            continue
        for first, piece in line.split_by(partial(first_unit, line)).items():
            if first:
                piece.skip = Problem("same-package", f"A unit of the same package as {first}, which is counted once.")
            result.append(piece)
    return result


def _may_have_units(prefix: str) -> bool:
    return any(pattern(key).fullmatch(prefix) for key in ("multi_unit_prefix", "possible_multi_unit_prefix"))


def without_second_listing(sections: list[list[BomLine]]) -> list[BomLine]:
    """Skip a second listing of the same parts. One of KiCad's exporters lists them singly, then in groups."""
    if len(sections) == 2:
        first, second = ({(name, line.text.value) for line in part for name in line.references} for part in sections)
        if first and first == second:
            reason = Problem("listed-twice", "The file lists these parts twice, and the first listing was counted.")
            return sections[0] + [replace(line, skip=reason, problem=None) for line in sections[1]]
    return [line for section in sections for line in section]


def warn_of_repeated_designators(lines: list[BomLine]) -> Iterator[Problem]:
    """Warn of a designator that is counted twice within one assembly."""
    first_rows_by_assembly: dict[int, dict[str, int]] = defaultdict(dict)
    for line in lines:
        first_rows = first_rows_by_assembly[line.parents[-1].row if line.parents else 0]
        repeated = []
        for name in () if line.skip else line.references:
            if name not in first_rows:
                first_rows[name] = line.row
            elif is_designator(name) and not is_unannotated(name):
                repeated.append(f"{name} (row {first_rows[name]})")
        if repeated:
            message = f"{line.place}: already listed, and counted again: {listed(repeated, most=5)}."
            yield Problem("repeated-designator", message)
