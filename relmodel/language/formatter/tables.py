"""Spaces the cells of a table and aligns its bars."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise, zip_longest

from rich.cells import cell_len

from relmodel.language import syntax as s
from relmodel.language.checker.signatures import CHOICE_WORD
from relmodel.language.diagnostics import CheckError, Reporter
from relmodel.language.formatter.tokens import choices_in, holds_choices, join_tokens, read_tokens
from relmodel.language.formatter.wrapping import INDENT, WIDTH
from relmodel.language.grid import is_rule, read_grid, rectangular_rows, split_marks
from relmodel.language.parser import parse_key_cell, parse_value_cell

_QUOTED = re.compile(r'"([^"\\]|\\.)*"')


def table_lines(declaration: s.Declaration, reporter: Reporter) -> Iterator[tuple[s.TableRow, str]]:
    """Return each row of a table with its formatted line. Report ragged rows, and cells that do not parse."""
    rows = [row for row in declaration.rows if not is_rule(row)]
    if len(rows) > 1:
        rectangular_rows(declaration, reporter)
    respaced = dict(_respace_cells(declaration, reporter))
    texts = {row.span.start: [respaced.get(cell.span.start, cell.text) for cell in row.cells] for row in rows}
    lines = _align(declaration.rows, texts)
    if any(INDENT + cell_len(line) > WIDTH for line in lines):
        lines = [line for run in _runs(declaration.rows) for line in _align(run, texts)]
    return zip(declaration.rows, lines, strict=True)


def _runs(rows: Sequence[s.TableRow]) -> Iterator[Sequence[s.TableRow]]:
    """Split rows at comments and blank lines. In a table too wide for the page, each run is aligned alone."""
    starts = [at for at, row in enumerate(rows) if not at or row.span.line > rows[at - 1].span.line + 1]
    return (rows[start:end] for start, end in pairwise([*starts, len(rows)]))


def _align(rows: Sequence[s.TableRow], texts: dict[int, list[str]]) -> list[str]:
    """Return the rows with their bars aligned. A row that is not in `texts` is a Markdown rule."""
    filled = [texts[row.span.start] for row in rows if row.span.start in texts]
    least = 1 if len(filled) == len(rows) else len("---")
    widths = [max(least, *map(cell_len, column)) for column in zip_longest(*filled, fillvalue="")] or [least]
    lines = []
    for row in rows:
        cells = zip(texts.get(row.span.start, ["-" * width for width in widths]), widths, strict=False)
        lines.append("|" + "".join(f" {cell}{' ' * (width - cell_len(cell))} |" for cell, width in cells))
    return lines


def _respace_cells(declaration: s.Declaration, reporter: Reporter) -> Iterator[tuple[int, str]]:
    """Yield the position and new text of each cell. The labels of an input's choices are prose, and are kept."""
    if not isinstance(declaration, s.Table | s.Printed):
        return
    outputs = declaration.defines if isinstance(declaration, s.Table) else declaration.names
    if (grid := read_grid(declaration, outputs, Reporter())) is None:
        return
    for cell in chain.from_iterable(row.cells for row in declaration.rows):
        if '"' not in cell.text and (isinstance(declaration, s.Printed) or "\\" in cell.text):
            bare, marks = split_marks(cell)
            text = " \\ ".join(part.strip() for part in bare.text.split("\\")).strip()
            yield cell.span.start, f"{text} {''.join(f'[{mark.text}]' for mark in marks)}".strip()
    if isinstance(declaration, s.Table):
        entries = list(chain.from_iterable(grid.entries.values()))
        may_be_choice = isinstance(declaration, s.Cells) or holds_choices(declaration.outputs)
        keys = {key.span.start: key for entry in entries for key in entry.keys}
        for cell, is_key in (*((key, True) for key in keys.values()), *((each.value, False) for each in entries)):
            if cell.text and not (is_key and CHOICE_WORD.fullmatch(cell.text)):
                yield from _respace_cell(cell, is_key, may_be_choice, reporter)


def _respace_cell(cell: s.Word, is_key: bool, may_be_choice: bool, reporter: Reporter) -> Iterator[tuple[int, str]]:
    try:
        parsed = parse_key_cell(cell) if is_key else parse_value_cell(cell)
    except CheckError as error:
        # A choice such as 3PST is no expression, yet it is a value.
        if is_key or not may_be_choice:
            reporter.add(error.diagnostics[0])
        return
    # A comment within a cell is not a token, and would be lost.
    if not isinstance(parsed, s.Number) and "#" not in _QUOTED.sub("", cell.text):
        whole = choices_in(parsed, may_be_choice) if isinstance(parsed, s.Expression) else ()
        yield cell.span.start, join_tokens(read_tokens(cell.span, "key_cell" if is_key else "value_cell", whole))
