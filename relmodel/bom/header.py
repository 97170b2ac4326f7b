"""Reads a BOM's table, and makes sure that no row of parts is taken for its header or its title."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from relmodel.bom.column_contents import looks_like_designators
from relmodel.bom.columns import ColumnMap
from relmodel.bom.vocabulary import is_heading
from relmodel.problems import Problem
from relmodel.tabular.grid import Row
from relmodel.tabular.table import Table, read_table
from relmodel.wording import listed


def read_bom_table(data: bytes, name: str, mapped_headings: Collection[str], *, sheet: str, encoding: str) -> Table:
    """Read the table. If it has no header, all its rows are kept and its columns are called `column 1` and so on."""
    mapped = {heading.strip().casefold() for heading in mapped_headings}

    def is_known(cell: str) -> bool:
        return is_heading(cell) or cell.casefold() in mapped

    table = read_table(data, name, is_known, sheet=sheet, encoding=encoding)
    cells = set(table.headings) - {""}
    known = sum(map(is_known, cells))
    has_data = any(cell.isdigit() or looks_like_designators(cell) for cell in cells if not is_known(cell))
    if known > 1 or not has_data or any(cell.casefold() in mapped for cell in cells):
        return table
    rows = [*table.preamble, Row(table.header_row, table.headings), *table.rows]
    if known and not any(cell.isdigit() or looks_like_designators(cell) for cell in rows[0].cells):
        # A cell such as DNP passed for a heading, and the real header has none that is known.
        return read_table(data, name, lambda cell: False, sheet=table.sheet, encoding=encoding)
    headings = tuple(f"column {number}" for number in range(1, len(table.headings) + 1))
    return replace(table, header_row=0, headings=headings, rows=rows, preamble=())


def warn_of_parts_above_header(table: Table, columns: ColumnMap) -> Iterator[Problem]:
    rows = [
        f"row {row.number}"
        for row in table.preamble
        if looks_like_designators(columns.cell(row, "reference")) and sum(map(bool, row.cells)) > 2
    ]
    if rows:
        fact = f"{table.name}: rows above the header in row {table.header_row} look like parts, but were not read"
        yield Problem("rows-above-header", f"{fact}: {listed(rows, most=5)}.")


def repeats_header(row: Row, headings: tuple[str, ...]) -> bool:
    return sum(cell == heading for cell, heading in zip(row.cells, headings, strict=True) if cell) > 1
