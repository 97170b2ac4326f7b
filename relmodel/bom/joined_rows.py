"""Mends a table whose rows depend on one another: a list that wraps, or a quantity that is merged over rows."""

from relmodel.bom.columns import ColumnMap
from relmodel.bom.designators import is_designator, read_designator_cell
from relmodel.bom.vocabulary import pattern
from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.tabular.grid import Row


def join_wrapped_designators(rows: list[Row], columns: ColumnMap) -> list[Row]:
    """Join the rows onto which a long list of designators was wrapped, as OrCAD does."""
    index = columns.single.get("reference")
    if index is None or not any(row.cells[index].endswith(",") for row in rows):
        return rows
    joined, position = [], 0
    while position < len(rows):
        row, pieces = rows[position], [rows[position].cells[index]]
        position += 1
        while position < len(rows) and pieces[-1].endswith(",") and _holds_only_designators(rows[position], index):
            pieces.append(rows[position].cells[index])
            position += 1
        joined.append(_with_cell(row, index, "".join(pieces)) if len(pieces) > 1 else row)
    return joined


def _holds_only_designators(row: Row, index: int) -> bool:
    cell = row.cells[index]
    starts_a_list = pattern("designator").match(cell) or is_designator(cell.partition(",")[0])
    return bool(starts_a_list) and sum(map(bool, row.cells)) - len(row.merged) == 1


def share_merged_quantities(rows: list[Row], columns: ColumnMap, name: str, warnings: list[Problem]) -> list[Row]:
    """Share a merged quantity among its rows, if it is the number of all their designators together."""
    quantity, reference = columns.single.get("quantity"), columns.single.get("reference")
    if quantity is None or not any(quantity in row.merged for row in rows):
        return rows
    groups: list[list[Row]] = []
    for row in rows:
        if groups and quantity in row.merged:
            groups[-1].append(row)
        else:
            groups.append([row])
    shared = []
    for group in groups:
        counts = [_designator_count(row, reference) for row in group] if len(group) > 1 else []
        if counts and all(counts) and str(sum(counts)) == group[0].cells[quantity]:
            group = [_with_cell(row, quantity, str(count)) for row, count in zip(group, counts, strict=True)]
        elif counts and not any(counts) and _lists_unlike_parts(group, columns):
            fact = f"its quantity is merged over {len(group)} rows, and each was given all of it."
            warnings.append(Problem("merged-quantity", f"{name}, row {group[0].number}: {fact}"))
        shared += group
    return shared


def _lists_unlike_parts(group: list[Row], columns: ColumnMap) -> bool:
    indexes = columns.indexes("value", "description", "model")
    return any(row.cells[index] not in ("", group[0].cells[index]) for row in group for index in indexes)


def _designator_count(row: Row, index: int | None) -> int:
    try:
        return 0 if index is None else len(read_designator_cell(row.cells[index]).names)
    except RelmodelError:
        return 0


def _with_cell(row: Row, index: int, cell: str) -> Row:
    return row._replace(cells=(*row.cells[:index], cell, *row.cells[index + 1 :]))
