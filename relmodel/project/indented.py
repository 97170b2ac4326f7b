"""Nests the lines of an indented BOM into assemblies.

This is done after the rules are applied, so that rules and `references` see the BOM as one list of rows.
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from relmodel.bom.lines import BomLine, Parent
from relmodel.problems import Problem
from relmodel.project.line_spec import LineSpec

Resolved = tuple[BomLine, LineSpec]
_ASSEMBLY_ROW = LineSpec(skip=Problem("assembly-row", "An assembly: the rows below it are counted in its place."))
_AS_ONE_PART = Problem(
    "assembly-as-part",
    "No electronic part is listed below this assembly, so it was taken as one part.",
    "Add its own BOM, or give its rate in a rule.",
)


def skip_assembly_rows(lines: list[Resolved]) -> list[Resolved]:
    """Skip the row of each assembly that has parts below it, unless a rule gives it a maker's rate.

    With only screws or a bare board below it, the row is all that the BOM says of that electronics, so it stays.
    """
    has_parts: dict[tuple[str, int], bool] = {}
    for line, spec in lines:
        for parent in line.parents:
            if not parent.is_part:
                has_parts[line.file, parent.row] = has_parts.get((line.file, parent.row)) or not spec.skip

    def spec_of(line: BomLine, spec: LineSpec) -> LineSpec:
        if (line.file, line.row) not in has_parts or line.problem or line.skip or spec.maker:
            return spec
        return _ASSEMBLY_ROW if has_parts[line.file, line.row] else spec.warned(_AS_ONE_PART)

    return [(line, spec_of(line, spec)) for line, spec in lines] if has_parts else lines


def multiplied_out(lines: Iterable[Resolved]) -> Iterator[Resolved]:
    """Yield each line with its quantity in the whole BOM."""
    for line, spec in lines:
        copies = math.prod(parent.quantity for parent in line.parents)
        yield (line if copies == 1 else replace(line, quantity=line.quantity * copies)), spec


def split_by_parent(lines: list[Resolved], depth: int) -> tuple[list[Resolved], dict[Parent, list[Resolved]]]:
    """Return the lines that are directly at this depth, and those of each assembly there.

    An assembly that is not fitted has no copies to count, so its skipped lines stay at this depth.
    """
    own: list[Resolved] = []
    inner: dict[Parent, list[Resolved]] = {}
    for each in lines:
        parents = each[0].parents
        if len(parents) > depth and parents[depth].quantity:
            inner.setdefault(parents[depth], []).append(each)
        else:
            own.append(each)
    return own, inner
