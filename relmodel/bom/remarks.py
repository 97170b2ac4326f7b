"""Recognises the rows that are not parts, such as headings, and applies those that say what is not fitted."""

import re
from collections.abc import Iterator
from dataclasses import replace

from relmodel.bom.columns import IDENTIFYING_ROLES, ColumnMap
from relmodel.bom.designators import designators_in, is_designator
from relmodel.bom.lines import BomLine
from relmodel.bom.not_fitted import (
    NOT_FITTED,
    Mark,
    MarkedCell,
    find_absence,
    has_not_fitted_words,
    heads_unfitted_rows,
)
from relmodel.bom.vocabulary import pattern
from relmodel.problems import Problem
from relmodel.tabular.grid import Row
from relmodel.wording import shortened

# Each is compared with every designator. Any further ones get a warning.
_MOST_NOTES = 20


def remark_in(row: Row, columns: ColumnMap) -> str:
    """Return the row's text if it is a heading, a total or a comment, and not a part."""
    filled = [cell for cell in row.cells if cell]
    reference, quantity, model = (columns.cell(row, role) for role in ("reference", "quantity", "model"))
    if not filled or row.errors or pattern("designator").match(reference) or is_designator(reference):
        return ""
    has_model = model and not pattern("not_a_part").fullmatch(model)
    alone = len(filled) == 1 and bool(columns.single) and not quantity.isdigit()
    # A heading stands in the first column. Further along, words with a number are a part that lacks its quantity.
    if alone and not row.cells[0] and not has_not_fitted_words(filled[0]):
        alone = not any(re.search(r"\d", row.cells[index]) for index in columns.indexes(*IDENTIFYING_ROLES))
    is_sum = any(map(pattern("not_a_part").fullmatch, filled)) and sum(cell[0].isalpha() for cell in filled) < 3
    is_units = all(cell[0] + cell[-1] in ("()", "[]") for cell in filled)
    is_fact = len(filled) == 2 and not quantity and pattern("label").fullmatch(filled[0])
    is_remark = is_units or filled[0].startswith("# ") or (not has_model and (alone or is_sum or is_fact))
    return " ".join(filled) if is_remark else ""


def apply_remarks(
    lines: list[BomLine], remarks: dict[int, str], filled_rows: set[int], warnings: list[Problem]
) -> list[BomLine]:
    """Skip the parts that a heading above them, or a note on a row of its own, says are not fitted.

    `remarks` holds the text of each row that is not a part, by its number. `filled_rows` are all but the empty rows.
    """
    stated = {row: text for row, text in remarks.items() if has_not_fitted_words(text) or heads_unfitted_rows(text)}
    if not stated:
        return lines
    after_gaps = {row for row in filled_rows if row - 1 not in filled_rows}
    if after_gaps == filled_rows:  # The whole table is double-spaced.
        after_gaps = set()
    for position, line in enumerate(lines):
        if (text := stated.get(line.row)) and heads_unfitted_rows(text):
            _skip_section(lines, position, remarks, after_gaps, warnings)
            del stated[line.row]
    for row, text in list(stated.items())[:_MOST_NOTES]:
        skip = Problem(NOT_FITTED, f"Not fitted (DNP): row {row} says '{shortened(text, 40)}'.")
        changed = list(_apply_note(lines, text, skip))
        if any(line.skip is skip for line in changed):
            lines = changed
            del stated[row]
    for row, text in stated.items():
        fact = f"{lines[0].file}, row {row}: '{shortened(text, 40)}' was not applied to the rows below it."
        warnings.append(Problem("heading-not-applied", fact))
    return lines


def _skip_section(
    lines: list[BomLine], heading: int, remarks: dict[int, str], after_gaps: set[int], warnings: list[Problem]
) -> None:
    """Skip the lines under a heading, as far as the next heading or the next gap between them."""
    top = lines[heading]
    text = shortened(remarks[top.row], 40)
    skip = Problem(NOT_FITTED, f"Not fitted (DNP): it is under '{text}' in row {top.row}.")
    for position in range(heading + 1, len(lines)):
        line = lines[position]
        if line.row in remarks:
            return
        if position > heading + 1 and line.row in after_gaps and line.row != lines[position - 1].row:
            fact = f"{top.place}: '{text}' was applied only as far as the empty row above row {line.row}."
            warnings.append(Problem("heading-not-applied", fact))
            return
        line.skip, line.problem = line.skip or skip, None


def _apply_note(lines: list[BomLine], text: str, skip: Problem) -> Iterator[BomLine]:
    """Yield the lines, setting apart the designators that a note such as `Do not fit R5 and R7` names."""
    note = MarkedCell("", "note", text, Mark.ABSENT)
    references = tuple(name for line in lines if not line.skip for name in line.references)
    absent = find_absence([note], references).only if designators_in(text, references) else frozenset()
    for line in lines:
        if line.skip or absent.isdisjoint(line.references) or line.quantity % len(line.references):
            yield line
            continue
        for is_absent, piece in line.split_by(absent.__contains__).items():
            yield replace(piece, skip=skip, problem=None) if is_absent else piece
