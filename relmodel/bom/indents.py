"""Finds the levels of a BOM that shows them only by leading spaces or dots, cell indents, or row groups.

These also have other uses, so they are taken as levels only if each row that has deeper ones below it is an assembly.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from relmodel.bom.columns import Column, ColumnMap
from relmodel.bom.levels import is_part
from relmodel.bom.lines import NOT_A_PART, BomLine
from relmodel.bom.not_fitted import NOT_FITTED
from relmodel.bom.vocabulary import pattern
from relmodel.problems import Problem
from relmodel.tabular.table import Table
from relmodel.wording import listed, shortened

_ROLES = ("reference", "part_number", "description", "value")
_DOTS = re.compile(r"(?:[.\u2026\u00b7] ?)++(?=.)")
_DOT_MARKS = (".", "\u2026", "\u00b7")
_ROW_GROUPS = "the groups of rows"


class Outline(NamedTuple):
    """One sign of levels, with the depth of each row by its number. A row that lacks one has an empty cell.

    `margin` is the depth of the heading. It `is_ambiguous` if a dot could be a decimal point.
    """

    source: str
    depths: dict[int, int]
    margin: int = 0
    is_ambiguous: bool = False
    is_spaces: bool = False


def find_outlines(table: Table, columns: ColumnMap) -> tuple[Table, list[Outline]]:
    """Return the table without the dots that indent its cells, and each sign of levels that it has."""
    outlines = []
    if any(row.group for row in table.rows):
        outlines.append(Outline(_ROW_GROUPS, {row.number: row.group for row in table.rows}))
    indented = {index for row in table.rows for index, _ in row.indents}
    for column in columns.all:
        index, source = column.index, f"the indents under '{shortened(column.heading, 30)}'"
        if column.role not in _ROLES:
            continue
        dotted = {row.number: row.cells[index] for row in table.rows if row.cells[index].startswith(_DOT_MARKS)}
        if not all(_may_be_number(cell[1:], column) or not _DOTS.match(cell) for cell in dotted.values()):
            table, outline = _read_dots(table, column, dotted, source)
            outlines.append(outline)
        elif index in indented:
            depths = {row.number: dict(row.indents).get(index, 0) for row in table.rows if row.cells[index]}
            outlines.append(Outline(source, depths, dict(table.heading_indents).get(index, 0), is_spaces=True))
    return table, outlines


def _may_be_number(after_dot: str, column: Column) -> bool:
    return column.role in ("value", "description") and after_dot[:1].isdigit()


def _read_dots(table: Table, column: Column, dotted: dict[int, str], source: str) -> tuple[Table, Outline]:
    """Take the leading dots off a column's cells. One that may be the decimal point of `.1uF` stays."""
    index = column.index
    depths = {row.number: 0 for row in table.rows if row.cells[index]}
    texts, numbers = {}, set()
    for number, cell in dotted.items():
        if dots := _DOTS.match(cell):
            depths[number] = len(dots[0].replace(" ", "").replace("\u2026", "..."))
            texts[number] = cell[dots.end() :]
            if dots[0].endswith(".") and _may_be_number(texts[number], column):
                numbers.add(number)
    certain = {0} | {depth for number, depth in depths.items() if number not in numbers}
    with_point = {number for number in numbers if depths[number] - 1 in certain}
    is_ambiguous = any(depths[number] in certain for number in with_point)
    for number in with_point:
        depths[number], texts[number] = depths[number] - 1, f".{texts[number]}"
    rows = [
        row._replace(cells=(*row.cells[:index], texts[row.number], *row.cells[index + 1 :]))
        if row.number in texts
        else row
        for row in table.rows
    ]
    return replace(table, rows=rows), Outline(source, depths, is_ambiguous=is_ambiguous)


def choose_nesting(outlines: list[Outline], lines: Sequence[BomLine]) -> tuple[dict[int, int], list[Problem]]:
    """Return the level of each row if the outlines settle that, and a warning of what was done or left undone.

    `lines` are those of the BOM when it is read without levels.
    """
    if not outlines:
        return {}, []
    first_of_row = {line.row: line for line in reversed(lines)}
    rows = [line for _, line in sorted(first_of_row.items()) if _has_level(line)]
    settled: list[tuple[Outline, dict[int, int]]] = []
    doubts: list[tuple[Outline, list[BomLine]]] = []
    for outline in outlines:
        margin = min([outline.margin, *outline.depths.values()])
        depths = [outline.depths.get(line.row, margin) for line in rows]
        if levels := _settled_levels(outline, rows, depths):
            settled.append((outline, levels))
        elif possible := list(_possible_assemblies(outline, rows, depths)):
            doubts.append((outline, possible))
    if settled and all(levels == settled[0][1] for _, levels in settled):
        outline, levels = settled[0]
        # Second sources and the like stay beside the row above.
        level = 0
        levels = {row: (level := levels.get(row, level)) for row in sorted(first_of_row)}
        fact = f"{lines[0].file}: {outline.source} were read as the levels of assemblies."
        return levels, [Problem("levels-from-indents", fact, "If they are not, add a column 'Level'.")]
    doubts += [(outline, [a for a, b in pairwise(rows) if at[b.row] > at[a.row]]) for outline, at in settled]
    if not doubts:
        return {}, []
    outline, possible = doubts[0]
    names = listed(dict.fromkeys(f"row {line.row}" for line in possible), most=5)
    fact = (
        f"{lines[0].file}: {outline.source} may show assemblies ({names}), but do not settle what is in them. "
        "No quantity was multiplied by an assembly's."
    )
    return {}, [Problem("unread-indents", fact, "Add a column 'Level'.")]


def _has_level(line: BomLine) -> bool:
    return line.skip is None or line.skip.code in (NOT_A_PART, NOT_FITTED)


def _settled_levels(outline: Outline, rows: list[BomLine], depths: list[int]) -> dict[int, int]:
    """Return each row's level, or nothing if the depths do not form a tree of assemblies."""
    if outline.is_ambiguous or len(set(depths)) < 2:
        return {}
    levels, open_depths = {rows[0].row: 0}, [depths[0]]
    for at in range(1, len(rows)):
        if depths[at] > open_depths[-1]:
            if not _is_assembly(outline, rows, depths, at - 1):
                return {}
            open_depths.append(depths[at])
        elif depths[at] not in open_depths:
            return {}
        del open_depths[open_depths.index(depths[at]) + 1 :]
        levels[rows[at].row] = len(open_depths) - 1
    # A spreadsheet may put a group's own row below it, and then the last such row has nothing under it.
    if outline.source == _ROW_GROUPS and any(
        _is_named_assembly(rows[at]) and depths[at - 1] > depths[at] >= max(depths[at : at + 2])
        for at in range(1, len(rows))
    ):
        return {}
    return levels


def _is_assembly(outline: Outline, rows: list[BomLine], depths: list[int], at: int) -> bool:
    """Return whether a row with deeper ones below it is an assembly, by its name or by its lack of a designator."""
    line = rows[at]
    if is_part(line):
        return False
    end = next((each for each in range(at + 1, len(rows)) if depths[each] <= depths[at]), len(rows))
    if end == at + 2 and depths[at + 1] == depths[at] + 1 and outline.is_spaces:
        return False  # One space before one cell is as likely a slip.
    if _is_named_assembly(line):
        return True
    return line.row in outline.depths and sum(map(is_part, rows[at + 1 : end])) > 1


def _is_named_assembly(line: BomLine) -> bool:
    has_prefix = any(pattern("assembly_prefix").fullmatch(name.rstrip("0123456789")) for name in line.references)
    text = f"{line.text.value} {line.text.description} {line.text.part_number}".replace("_", " ")
    return not is_part(line) and (has_prefix or bool(pattern("assembly_words").search(text)))


def _possible_assemblies(outline: Outline, rows: list[BomLine], depths: list[int]) -> Iterator[BomLine]:
    """Yield the rows beside deeper ones that would change the count of those, if they were their assemblies."""
    for at, line in enumerate(rows):
        beside = (at + 1, at - 1) if outline.source == _ROW_GROUPS else (at + 1,)
        # A dot that was taken for a decimal point may hide a level.
        deeper = [rows[i] for i in beside if 0 <= i < len(rows) and depths[i] + outline.is_ambiguous > depths[at]]
        multiplies = line.skip.code == NOT_FITTED if line.skip else line.quantity > 1
        if multiplies and any(not (is_part(line) and each.references) for each in deeper):
            yield line
