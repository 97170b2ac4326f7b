"""Reads the levels of an indented BOM, and gives each line the assemblies that it is in."""

import re
from collections.abc import Iterator, Mapping

from relmodel.bom import limits
from relmodel.bom.designators import is_designator, prefix_of
from relmodel.bom.lines import NOT_A_PART, BomLine, Parent
from relmodel.bom.not_fitted import NOT_FITTED
from relmodel.bom.quantities import NO_QUANTITY
from relmodel.bom.vocabulary import pattern
from relmodel.problems import Problem
from relmodel.tabular.limits import exceeded
from relmodel.tabular.table import Table
from relmodel.wording import listed, shortened

# 2, L2, Level 2, or ..2 as ERP systems indent it.
_NUMBER = re.compile(r"[.\s_*+>|-]*(?:[^\W\d]{1,8} ?)?([0-9]{1,2})(?:[.,]0+|\.*)(?:[eE]\+?0+)?")
_OUTLINE = re.compile(r"[0-9]{1,4}(?:\.[0-9]{1,4})+")
_INDENT = re.compile(r"[.*+>-]+")
_TICK = re.compile(r"[xX*\u2022\u25cf\u25cb\u2713]")


def is_outline(cells: list[str]) -> bool:
    """Return whether item numbers run 1, 1.1, 1.2, 2, with each one's parent above it."""
    seen: set[str] = set()
    nested = False
    for number in (cell.removesuffix(".0").rstrip(".") for cell in cells):
        if _OUTLINE.fullmatch(number):
            if number.rpartition(".")[0] not in seen:
                return False
            nested = True
        seen.add(number)
    return nested


def read_levels(table: Table, columns: tuple[int, ...]) -> dict[int, int | None]:
    """Return the level of each row that states one, by row number. It is None if it cannot be read.

    Where the levels are spread over several columns, the last filled one counts.
    """
    written = {
        row.number: filled[-1]
        for row in table.rows
        if (filled := [(place, row.cells[index]) for place, index in enumerate(columns) if row.cells[index]])
        and filled[-1][1] != table.headings[columns[filled[-1][0]]]
    }
    cells = {cell for _, cell in written.values()}
    if len(columns) > 1 and (len(cells) == 1 or all(map(_TICK.fullmatch, cells))):
        return {number: place for number, (place, _) in written.items()}
    outline = any(_OUTLINE.fullmatch(cell) and not _NUMBER.fullmatch(cell) for cell in cells)
    return {number: _level(cell, outline) for number, (_, cell) in written.items()}


def _level(cell: str, outline: bool) -> int | None:
    if outline:
        number = cell.removesuffix(".0").rstrip(".")
        return 0 if number == "0" else number.count(".") + 1 if number.replace(".", "").isdigit() else None
    if found := _NUMBER.fullmatch(cell):
        return int(found[1])
    return len(cell) if _INDENT.fullmatch(cell) else None


def assign_parents(lines: list[BomLine], levels: Mapping[int, int | None], *, multiply: bool) -> Iterator[Problem]:
    """Set the `parents` of each line, skip what is in an assembly that is not fitted, and yield any warnings.

    A row is in the nearest row above it that has a lower level. One that states no level stays beside the row above.
    `multiply` is false if the quantities are those in the whole product already.
    """
    if unreadable := [f"row {line.row}" for line in lines[1:] if not line.skip and levels.get(line.row) is None]:
        fact = f"{lines[0].file}: a level is missing or cannot be read, so it was taken to be that of the row above"
        yield Problem("unclear-level", f"{fact}: {listed(unreadable, most=5)}.")
    open_rows: list[tuple[int, BomLine]] = []
    records: dict[int, Parent] = {}
    jumps = []
    previous = None
    for line in lines:
        level = levels.get(line.row)
        if level is None or (previous and previous.row == line.row):
            line.parents = previous.parents if previous else ()
        else:
            while open_rows and open_rows[-1][0] >= level:
                open_rows.pop()
            if open_rows and level > open_rows[-1][0] + 1:
                jumps.append(f"row {line.row} in row {open_rows[-1][1].row}")
            if len(open_rows) > limits.LEVELS:
                raise exceeded(f"{line.place}: it is more than {limits.LEVELS} levels deep")
            # A part that has designators of its own is not inside another part, whatever the levels say.
            enclosing = [each for _, each in open_rows if not (is_part(each) and line.references)]
            for each in enclosing:
                if each.row not in records:
                    records[each.row] = _as_parent(each, multiply)
            line.parents = tuple(records[each.row] for each in enclosing)
            open_rows.append((level, line))
        previous = line
        if not line.skip and (absent := next((each for each in line.parents if not each.quantity), None)):
            fact = f"Not fitted (DNP): it is in '{absent.name}' (row {absent.row}), which is not counted."
            line.skip, line.problem = Problem(NOT_FITTED, fact), None
    if len(records) > limits.ASSEMBLIES:
        raise exceeded(f"{lines[0].file}: it has more than {limits.ASSEMBLIES:,} assemblies")
    if jumps:
        fact = f"{lines[0].file}: a level is missed out, so a row was put in the nearest one above with a lower level"
        yield Problem("unclear-level", f"{fact}: {listed(jumps, most=5)}.")


def is_part(line: BomLine) -> bool:
    """Return whether a line has a part's designator, such as U1, and not only an assembly's."""
    return any(
        is_designator(name) and not pattern("assembly_prefix").fullmatch(prefix_of(name)) for name in line.references
    )


def _as_parent(line: BomLine, multiply: bool) -> Parent:
    """Describe a row that has others below it."""
    if line.problem is NO_QUANTITY:
        # An assembly's row often leaves out a quantity of 1.
        line.problem, line.quantity = None, 1
    is_absent = line.skip is not None and line.skip.code != NOT_A_PART
    quantity = 0 if is_absent else max(line.quantity, 1) if multiply else 1
    name = shortened(line.text.summary or ", ".join(line.references[:3]) or f"Row {line.row}")
    return Parent(line.row, name, quantity, is_part(line))
