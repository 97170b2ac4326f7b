"""Checks a table, and turns it into one lookup for each of its outputs."""

import re
from dataclasses import dataclass, replace

from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.checker import expressions
from relmodel.language.checker.context import BROKEN, Context
from relmodel.language.checker.coverage import KeySpans, check_coverage
from relmodel.language.checker.interpolation import Interpolation, read_interpolation
from relmodel.language.checker.patterns import read_pattern
from relmodel.language.checker.signatures import Signature
from relmodel.language.diagnostics import CheckError
from relmodel.language.domains import Choices, Domain, Pattern
from relmodel.language.grid import GridEntry, TableGrid, read_grid, split_marks
from relmodel.language.parser import parse_key_cell, parse_value_cell
from relmodel.wording import listed

_SPAN_OF_NUMBERS = re.compile(r"[0-9.]+ *- *[0-9.]+")


@dataclass(frozen=True)
class CheckedTable:
    """The lookup of each output of a table, as its rows are written."""

    lookups: dict[str, t.Expr]
    keys: tuple[str, ...] = ()
    interpolation: Interpolation | None = None

    def filled(self, lookup: t.Expr, signature: Signature) -> t.Expr:
        """Return one of its lookups, perhaps patched, with the lines between its rows if it is interpolated."""
        if self.interpolation and isinstance(lookup, t.Lookup):
            return self.interpolation.filled(lookup, signature)
        return lookup


def read_table(table: s.Table, signatures: dict[str, Signature], context: Context) -> CheckedTable:
    """Check a table, and read the lookup of each output that is named in `signatures`."""
    grid = read_grid(table, table.defines, context.reporter)
    if grid is None:
        return CheckedTable(dict.fromkeys(signatures, BROKEN.expression))
    interpolation = read_interpolation(table, grid, context)
    reader = _TableReader(grid, context, interpolation)
    checked = CheckedTable({name: reader.lookup(name, each) for name, each in signatures.items()})
    if reader.broken:
        return checked
    checked = replace(checked, keys=tuple(reader.names), interpolation=interpolation)
    first, errors_before = next(iter(signatures)), len(context.reporter.diagnostics)
    whole = checked.filled(checked.lookups[first], signatures[first])
    if isinstance(whole, t.Lookup) and len(context.reporter.diagnostics) == errors_before:
        written = {entry.value.span.start: _key_spans(entry, grid) for entry in grid.entries[first]}
        places = [written.get(row.span.start, KeySpans(row.span, None)) for row in whole.rows]
        check_coverage(whole, reader.names, places, table.defines[0].span, context.reporter)
    return checked


def read_cells(cells: s.Cells, table: CheckedTable, signature: Signature, context: Context) -> t.Expr:
    """Check the rows of `amend cells`, and return them as a lookup with the keys in the table's own order."""
    (word,), grid = cells.defines, read_grid(cells, cells.defines, context.reporter)
    if grid is None or not isinstance(table.lookups[word.text], t.Lookup):
        return BROKEN.expression
    names = [split_marks(heading)[0].text for heading in grid.keys]
    if sorted(names) != sorted(table.keys):
        message = f"The keys of '{word.text}' are {listed(table.keys) or 'none'}. Give each, with * for all its values."
        return context.error(cells.rows[0], "table-layout", message).expression
    order = [names.index(name) for name in table.keys]
    entries = [replace(each, keys=tuple(each.keys[i] for i in order)) for each in grid.entries[word.text]]
    grid = TableGrid(grid.layout, tuple(grid.keys[i] for i in order), {word.text: entries})
    return _TableReader(grid, context, table.interpolation).lookup(word.text, signature)


def _key_spans(entry: GridEntry, grid: TableGrid) -> KeySpans:
    keys = entry.keys
    if grid.layout == "two-way":
        keys = keys[:-1]
    elif grid.layout == "sideways":
        keys = keys[:1]
    side = keys[0].span.through(keys[-1].span) if keys else entry.value.span
    return KeySpans(side, entry.keys[-1].span if grid.layout == "two-way" else None)


class _TableReader:
    """Checks the cells of one table. It is `broken` if a key has an error, so that coverage cannot be proven."""

    def __init__(self, grid: TableGrid, context: Context, interpolation: Interpolation | None) -> None:
        self._grid, self._context, self._interpolation = grid, context, interpolation
        headings = [split_marks(heading) for heading in grid.keys]
        self._heading_notes = context.footnotes.of(mark for _, marks in headings for mark in marks)
        self.names = [heading.text for heading, _ in headings]
        found = [context.resolve_name(heading) for heading, _ in headings]
        self.key_values = [key.expression for key in found]
        self.keys = [expressions.key_of(key, context) if key.domain else None for key in found]
        self.broken = None in self.keys
        if len(set(self.names)) < len(self.names):
            context.error(grid.keys[-1], "duplicate-name", f"Two keys are headed '{self.names[-1]}'.")
            self.broken = True
        self._key_cells: dict[int, tuple[Pattern | None, str, tuple[t.Footnote, ...]]] = {}

    def lookup(self, name: str, signature: Signature) -> t.Expr:
        rows = tuple(self._row(entry, name, signature) for entry in self._grid.entries[name])
        if self.broken:
            # What the table reads is kept, so that nothing else is reported as unused on its account.
            return t.Operation("max", (*self.key_values, *(row.value for row in rows)))
        return t.Lookup(tuple(key for key in self.keys if key), rows)

    def _row(self, entry: GridEntry, name: str, signature: Signature) -> t.LookupRow:
        keys = [self._key(cell, column) for column, cell in enumerate(entry.keys)]
        notes = self._heading_notes + self._context.footnotes.of(entry.marks)
        notes += tuple(note for _, _, key_notes in keys for note in key_notes)
        value = self._value(entry.value, name, signature)
        if value is not BROKEN.expression:
            value = expressions.with_footnotes(value, notes)
            expressions.check_gap_reason(value, entry.value, self._context)
        cells = tuple(zip(self.names, (text for _, text, _ in keys), strict=True))
        return t.LookupRow(tuple(pattern for pattern, _, _ in keys), value, entry.value.span, cells)

    def _key(self, cell: s.Word, column: int) -> tuple[Pattern | None, str, tuple[t.Footnote, ...]]:
        if cell.span.start not in self._key_cells:
            pattern, key = None, self.keys[column]
            notes: tuple[t.Footnote, ...] = ()
            errors_before = len(self._context.reporter.diagnostics)
            parsed = self._parse_cell(cell, is_key=True)
            if isinstance(parsed, s.KeyCell):
                curve = self._interpolation
                if curve and curve.has_named_points and curve.name == self.names[column]:
                    self.broken |= not curve.read_stretch(split_marks(cell)[0], parsed)
                elif key and parsed.alternatives:
                    subject, reporter = self.names[column], self._context.reporter
                    pattern = read_pattern(parsed.alternatives, parsed.negated, key.domain, subject, reporter)
                    self.broken |= pattern is None
                notes = self._context.footnotes.of(parsed.marks)
            self._cure(errors_before, cell, key.domain if key else None, is_key=True)
            self._key_cells[cell.span.start] = pattern, split_marks(cell)[0].text, notes
        return self._key_cells[cell.span.start]

    def _cure(self, errors_before: int, cell: s.Word, domain: Domain | None, *, is_key: bool) -> None:
        """Give the errors that a cell has just raised their cause and cure."""
        diagnostics = self._context.reporter.diagnostics
        if len(diagnostics) > errors_before:
            from relmodel.language.cures.cells import cured_key, cured_value

            cure, bare = cured_key if is_key else cured_value, split_marks(cell)[0]
            diagnostics[errors_before:] = [cure(each, bare, domain) for each in diagnostics[errors_before:]]

    def _value(self, cell: s.Word, name: str, signature: Signature) -> t.Expr:
        errors_before = len(self._context.reporter.diagnostics)
        value = self._read_value(cell, name, signature)
        self._cure(errors_before, cell, signature.domain, is_key=False)
        return value

    def _read_value(self, cell: s.Word, name: str, signature: Signature) -> t.Expr:
        bare, marks = split_marks(cell)
        domain = signature.domain
        if isinstance(domain, Choices) and domain.find(bare.text) and bare.text not in self._context.signatures:
            parsed: s.Node | None = s.Marked(cell.span, 1, s.Quoted(bare.span, 1, bare.text), marks)
        elif _SPAN_OF_NUMBERS.fullmatch(bare.text):
            message = (
                "This would be read as a subtraction. A cell holds one value: choose it, and say why in a footnote."
            )
            return self._context.error(bare, "syntax", message).expression
        else:
            parsed = self._parse_cell(cell, is_key=False)
        if not isinstance(parsed, s.Expression):
            return BROKEN.expression
        return expressions.check_value(parsed, domain, self._context, name, signature.unit).expression

    def _parse_cell(self, cell: s.Word, is_key: bool) -> s.Node | None:
        try:
            if cell.text:
                return parse_key_cell(cell) if is_key else parse_value_cell(cell)
            advice = "Write * to match anything" if is_key else "Write n/a if the page has no value"
            self._context.error(cell, "empty-cell", f"This cell is empty. {advice}.")
        except CheckError as error:
            self._context.reporter.add(error.diagnostics[0])
        self.broken |= is_key
        return None
