"""Reads what has been typed into worksheets, so that the next one can repeat it and none is overwritten."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from relmodel.errors import RelmodelError
from relmodel.library.failure_modes import mode_key
from relmodel.problems import Problem
from relmodel.project.project import Project
from relmodel.project.tables.columns import MODE, THE_MODE, KeyPath, is_table_heading, path_of
from relmodel.project.tables.rows import is_blank, is_text
from relmodel.tabular.numbers import AmbiguousNumber
from relmodel.tabular.table import read_table

KEY_PATHS = (("references",), ("part_number",), ("assembly",), ("row",))
PART_HEADING = "# Part"
# The columns of results, which each worksheet writes anew.
RESULT_HEADINGS = (
    *(PART_HEADING, "# Stated elsewhere", "# Qty", "# Share used", "# Unpowered share", "# Mode rate [fpmh]"),
    *("# Mode rate [FIT]", "# Expected failures", "# Criticality", "# Level", "# Causes", "# Source of modes"),
)


class TypedRow(NamedTuple):
    """A row of a worksheet. `cells` are its share and effect by their paths, and `others` are in the user's columns."""

    place: str
    keys: tuple[str, ...]
    mode: str
    cells: dict[KeyPath, str]
    others: dict[str, str]


def typed_rows_of(project: Project) -> list[TypedRow]:
    """Return the filled rows of those of a project's files that are worksheets."""
    boms = {each.file for each in project.boms}
    tables = (name for name in project.contents if name not in boms and not name.endswith((".yaml", ".yml", ".net")))
    return [row for name in tables for row in _typed_rows(project.contents[name], name)]


def _typed_rows(data: bytes, name: str) -> Iterator[TypedRow]:
    """Yield the filled rows of a worksheet. Any other file, such as a library of modes by part number, has none."""
    try:
        table = read_table(data, name, lambda cell: is_table_heading(cell, {}))
    except RelmodelError:
        return
    paths = [path_of(heading, lambda _: False) or () for heading in table.headings]
    if (MODE,) not in paths or not (KEY_PATHS[0] in paths or PART_HEADING in table.headings):
        return
    for row in table.rows:
        known, others = {}, {}
        for index, (heading, path, cell) in enumerate(zip(table.headings, paths, row.cells, strict=True)):
            if is_blank(cell) or heading in RESULT_HEADINGS:
                continue
            if THE_MODE in path or path in (*KEY_PATHS, (MODE,)):
                known[path] = cell
                with suppress(AmbiguousNumber):
                    known[path] = cell if is_text(path) else table.value(row, index)
            else:
                others[heading or f"# Column {index + 1}"] = cell
        keys, mode = tuple(known.pop(path, "") for path in KEY_PATHS), known.pop((MODE,), "")
        if known or others:
            yield TypedRow(f"{table.name}, row {row.number}", keys, mode, known, others)


def refuse_to_lose_typing(path: Path, content: bytes) -> None:
    """Refuse to replace a worksheet that holds something typed which the new one does not."""

    def typed(data: bytes) -> set[object]:
        return {
            (row.keys, mode_key(row.mode), column, cell)
            for row in _typed_rows(data, path.name)
            for column, cell in (*row.cells.items(), *row.others.items())
        }

    if path.is_file() and (old := typed(path.read_bytes())) and old - typed(content):
        fact = f"{path}: it holds typing that the new worksheet lacks, and was left as it is."
        advice = "Add it to the project's `tables`, or write the new worksheet under another name."
        raise RelmodelError(Problem("worksheet-filled-in", fact, advice))
