"""Reads a table in any of its three layouts as entries, each with its keys and one value."""

import re

from relmodel.language import syntax as s
from relmodel.language.diagnostics import Reporter
from relmodel.language.source import Span
from relmodel.language.value_class import value_class
from relmodel.wording import counted, suggestion

_RULE = re.compile(r"(?!-$):?-+:?")
_TRAILING_MARK = re.compile(r"\[\s*([\w.+/-]+)\s*\]$")


@value_class()
class GridEntry:
    """One value cell with its key cells. `marks` are the footnote marks of the column's heading."""

    keys: tuple[s.Word, ...]
    value: s.Word
    marks: tuple[s.Word, ...] = ()


@value_class()
class TableGrid:
    """A table's key headings, and the entries of each output. `layout` is downward, sideways or two-way."""

    layout: str
    keys: tuple[s.Word, ...]
    entries: dict[str, list[GridEntry]]


def _slice(cell: s.Word, start: int, end: int) -> s.Word:
    piece = cell.text[start:end]
    start += cell.span.start + len(piece) - len(piece.lstrip())
    return s.Word(Span(cell.span.source, start, start + len(piece.strip())), piece.strip())


def split_marks(cell: s.Word) -> tuple[s.Word, tuple[s.Word, ...]]:
    """Split a cell into its text and the footnote marks at its end."""
    marks: list[s.Word] = []
    while cell.text.endswith("]") and (mark := _TRAILING_MARK.search(cell.text)) and len(marks) < 10:
        marks.insert(0, _slice(cell, *mark.span(1)))
        cell = _slice(cell, 0, mark.start())
    return cell, tuple(marks)


def is_rule(row: s.TableRow) -> bool:
    """Return whether a row is only a Markdown rule of dashes."""
    return bool(row.cells) and all(_RULE.fullmatch(cell.text) for cell in row.cells)


def rectangular_rows(declaration: s.Declaration, reporter: Reporter) -> list[tuple[s.Word, ...]] | None:
    """Return the heading and the rows, without Markdown rules. Report a ragged or empty table, and return None."""
    rows = [row for row in declaration.rows if not is_rule(row)]
    if len(rows) < 2 or not rows[0].cells:
        reporter.error(declaration.span, "empty-table", "A table needs a heading and at least one row.")
        return None
    width = len(rows[0].cells)
    ragged = [row for row in rows if len(row.cells) != width]
    for row in ragged:
        message = f"This row has {counted(len(row.cells), 'cell')}, but the heading has {width}."
        is_short = len(row.cells) < width
        message += " Add the missing '|' or value." if is_short else " Remove the extra cell; a remark goes after a #."
        reporter.error(row.span, "ragged-row", message, (rows[0].span, "the heading"))
    return None if ragged else [row.cells for row in rows]


def read_grid(declaration: s.Declaration, outputs: tuple[s.Word, ...], reporter: Reporter) -> TableGrid | None:
    """Find a table's layout and read its entries. Return None after reporting an error."""
    rows = rectangular_rows(declaration, reporter)
    if rows is None:
        return None
    names = [output.text for output in outputs]
    corner = next((i for i, cell in enumerate(rows[0]) if "\\" in cell.text), None)
    if corner is not None:
        if len(names) > 1:
            reporter.error(rows[0][corner].span, "table-layout", "A table with a key across the top holds one value.")
            return None
        return _read_two_way(rows, corner, names[0])
    if not _names_any(rows[0], names) and _names_any(tuple(row[0] for row in rows), names):
        return _read_columns("sideways", list(zip(*rows, strict=True)), outputs, reporter)
    return _read_columns("downward", rows, outputs, reporter)


def _names_any(cells: tuple[s.Word, ...], names: list[str]) -> bool:
    return any(split_marks(cell)[0].text in names for cell in cells)


def _read_two_way(rows: list[tuple[s.Word, ...]], corner: int, name: str) -> TableGrid:
    heading = rows[0]
    cut = heading[corner].text.index("\\")
    keys = (
        *heading[:corner],
        _slice(heading[corner], 0, cut),
        _slice(heading[corner], cut + 1, len(heading[corner].text)),
    )
    entries = [
        GridEntry((*row[: corner + 1], top), cell)
        for row in rows[1:]
        for top, cell in zip(heading[corner + 1 :], row[corner + 1 :], strict=True)
    ]
    return TableGrid("two-way", keys, {name: entries})


def _read_columns(
    layout: str, rows: list[tuple[s.Word, ...]], outputs: tuple[s.Word, ...], reporter: Reporter
) -> TableGrid | None:
    headings = [split_marks(cell) for cell in rows[0]]
    columns = {heading.text: index for index, (heading, _) in enumerate(headings)}
    absent = [output for output in outputs if output.text not in columns]
    for output in absent:
        message = f"No column is headed '{output.text}'.{suggestion(output.text, columns)}"
        reporter.error(output.span, "table-layout", message, (rows[0][0].span, "the heading"))
    repeated = [heading for index, (heading, _) in enumerate(headings) if columns[heading.text] != index]
    for heading in repeated if not absent else ():
        reporter.error(heading.span, "duplicate-name", f"Two columns are headed '{heading.text}'.")
    if absent or repeated:
        return None
    values = {output.text: columns.pop(output.text, 0) for output in outputs}
    entries = {
        name: [GridEntry(tuple(row[i] for i in columns.values()), row[index], headings[index][1]) for row in rows[1:]]
        for name, index in values.items()
    }
    return TableGrid(layout, tuple(rows[0][i] for i in columns.values()), entries)
