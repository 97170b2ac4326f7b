"""Applies `amend cells` and `scale`, which change part of an inherited declaration and leave the rest."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.checker.expressions import with_footnotes
from relmodel.language.diagnostics import Reporter
from relmodel.language.domains import Among, Domain, Pattern
from relmodel.language.equations import equation_text
from relmodel.language.regions import StepBudget, split
from relmodel.wording import listed, shortened


def patched(expression: t.Expr, patch: t.Patch, reporter: Reporter) -> t.Expr:
    """Return a factor's expression with a patch applied to it."""
    if isinstance(patch.declaration, s.Scale):
        note = _note(patch, f"Scaled by {shortened(equation_text(patch.expression))}")
        return t.with_each_value(expression, lambda value: t.Noted(t.Operation("*", (value, patch.expression)), note))
    if not isinstance(expression, t.Lookup) or not isinstance(patch.expression, t.Lookup):
        return expression  # One of the tables has an error, which is already reported.
    rows = list(expression.rows)
    for index, cell in enumerate(patch.expression.rows):
        earlier = (each for each in patch.expression.rows[:index] if _overlaps(each, cell, expression.keys))
        if twice := next(earlier, None):
            reporter.error(cell.span, "overlap", "This amends a cell twice.", (twice.span, "the other one"))
        elif fault := _fault(cell, rows, expression.keys):
            message = f"'{patch.amendment.name}' has no cell for {cell.text}. {fault}"
            reporter.error(cell.span, "amends-nothing", message)
        else:
            rows = [each for row in rows for each in _replaced(row, cell, expression.keys, patch)]
    return replace(expression, rows=tuple(rows))


def _note(patch: t.Patch, text: str) -> tuple[t.Footnote, ...]:
    return (t.Footnote("amended", f"{text} in {patch.amendment.library}.", amendment=patch.amendment),)


def _sides(domain: Domain, row: Pattern | None, cell: Pattern | None) -> set[tuple[int, ...]]:
    """Return which of these occur: values in the row alone (0,), in the cell alone (1,), and in both (0, 1)."""
    return {piece.members for piece in split(domain, [row, cell], StepBudget())}


def _overlaps(row: t.LookupRow, cell: t.LookupRow, keys: Sequence[t.Key]) -> bool:
    return all(
        row.cells[column] == cell.cells[column] or cell.cells[column][1] == "*"
        if _is_named(row, column) or _is_named(cell, column)
        else (0, 1) in _sides(key.domain, row.patterns[column], cell.patterns[column])
        for column, key in enumerate(keys)
    )


def _is_named(row: t.LookupRow, column: int) -> bool:
    """Return whether a key cell belongs to a curve with named points, which can be told apart only by their text."""
    return row.patterns[column] is None and row.cells[column][1] != "*"


def _fault(cell: t.LookupRow, rows: Sequence[t.LookupRow], keys: Sequence[t.Key]) -> str:
    """Say why an amended cell is not made of whole cells of the table, or return "" if it is."""
    met = [row for row in rows if _overlaps(row, cell, keys)]
    for column, key in enumerate(keys):
        pattern = cell.patterns[column]
        if isinstance(pattern, Among) or cell.cells[column][1] == "*":
            continue
        cuts_a_band = pattern and any((0,) in _sides(key.domain, row.patterns[column], pattern) for row in met)
        if cuts_a_band or not met:
            bands = dict.fromkeys(row.cells[column][1] for row in met or rows)
            return f"For {cell.cells[column][0]} it has {listed(bands, most=12)}. To change bands, amend the table."
    return "" if met else "To add a row, amend the table."


def _replaced(row: t.LookupRow, cell: t.LookupRow, keys: Sequence[t.Key], patch: t.Patch) -> Iterator[t.LookupRow]:
    """Yield what becomes of a row. One that serves several choices is split if the cell names only some."""
    if not _overlaps(row, cell, keys):
        yield row
        return
    for column, key in enumerate(keys):
        if isinstance(pattern := cell.patterns[column], Among):
            pieces = split(key.domain, [row.patterns[column], pattern], StepBudget())
            extents = {piece.members: piece.extent for piece in pieces if isinstance(piece.extent, Among)}
            if (0,) in extents:
                yield _narrowed(row, column, extents[0,])
                row = _narrowed(row, column, extents[0, 1])
    value = with_footnotes(cell.value, _note(patch, f"Amended from {shortened(equation_text(row.value))}"))
    yield replace(row, value=value, span=cell.span)


def _narrowed(row: t.LookupRow, column: int, choices: Among) -> t.LookupRow:
    patterns, cells = list(row.patterns), list(row.cells)
    patterns[column], cells[column] = choices, (cells[column][0], str(choices))
    return replace(row, patterns=tuple(patterns), cells=tuple(cells))
