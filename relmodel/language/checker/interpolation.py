"""Joins the rows of a table with straight lines along one key.

The lines become ordinary rows and branches, so that nothing after the checker needs to know of interpolation.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

from relmodel.language import limits
from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.checker.branches import TOO_COMPLEX
from relmodel.language.checker.context import Context, units_differ
from relmodel.language.checker.expressions import with_footnotes
from relmodel.language.checker.patterns import is_name, read_pattern
from relmodel.language.checker.signatures import Signature
from relmodel.language.diagnostics import CheckError
from relmodel.language.domains import Among, Bands, Interval, Numbers, Pattern
from relmodel.language.equations import equation_text
from relmodel.language.grid import TableGrid, split_marks
from relmodel.language.parser import parse_key_cell
from relmodel.language.regions import StepBudget, TooComplex, split
from relmodel.language.source import Span
from relmodel.wording import suggestion, value_text


class _Stretch(NamedTuple):
    """The part of a key's range that one row holds. For a point, both ends are the same."""

    low: t.Expr
    high: t.Expr
    includes_low: bool
    includes_high: bool
    span: Span


class _Point(NamedTuple):
    """One end of a line: a value of the key, and the row that gives the table's value there."""

    position: t.Expr
    row: t.LookupRow


class _Curve(NamedTuple):
    """The rows that hold for one combination of the other keys, which `patterns` select."""

    patterns: tuple[Pattern | None, ...]
    rows: Sequence[t.LookupRow]


def read_interpolation(table: s.Table, grid: TableGrid, context: Context) -> "Interpolation | None":
    """Return what a table's `interpolate` clause asks for. Return None if it has none, or after reporting an error."""
    names = [split_marks(heading)[0].text for heading in grid.keys]
    for word in (clause.value for clause in table.clauses_of(s.Option, "interpolate")):
        if word.text not in names:
            context.error(word, "unknown-name", f"This table has no key '{word.text}'.{suggestion(word.text, names)}")
        elif isinstance(domain := context.resolve_name(word).domain, Numbers):
            column = names.index(word.text)
            cells = (entry.keys[column] for entries in grid.entries.values() for entry in entries)
            return Interpolation(word, column, domain, any(map(_names_a_point, cells)), context)
        elif domain:
            context.error(word, "type", f"'{word.text}' is not a number, so nothing lies between its values.")
    return None


def _names_a_point(cell: s.Word) -> bool:
    try:
        alternatives = parse_key_cell(cell).alternatives if cell.text else ()
    except CheckError:  # The table's reader reports it.
        return False
    return any(is_name(edge) for each in alternatives for edge in _written_edges(each))


def _written_edges(key: s.Word | s.Range) -> tuple[str, str]:
    return (key.low, key.high) if isinstance(key, s.Range) else (key.text, key.text)


@dataclass
class Interpolation:
    """The key along which a table is interpolated. If it `has_named_points`, their values depend on the part."""

    word: s.Word
    column: int
    domain: Numbers
    has_named_points: bool
    context: Context
    _stretches: dict[str, _Stretch] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.word.text

    def read_stretch(self, cell: s.Word, key: s.KeyCell) -> bool:
        """Check a key cell of a table with named points, and return whether it is sound."""
        if key.negated or len(key.alternatives) > 1:
            self.context.error(cell, "table-layout", "Where points are named, a row holds one point or one band.")
            return False
        written = key.alternatives[0] if key.alternatives else s.Range(cell.span, "-inf", "inf", False, False)
        edges = _written_edges(written)
        reporter = self.context.reporter
        if not any(map(is_name, edges)) and not read_pattern([written], False, self.domain, self.name, reporter):
            return False
        low, high = (self._position(s.Word(cell.span, edge)) for edge in edges)
        closed = (written.includes_low, written.includes_high) if isinstance(written, s.Range) else (True, True)
        if low and high:
            self._stretches.setdefault(cell.text, _Stretch(low, high, *closed, cell.span))
        return bool(low and high)

    def _position(self, edge: s.Word) -> t.Expr | None:
        if not is_name(edge.text):
            return t.Const(float(edge.text), edge.text)
        found, unit = self.context.resolve_name(edge), self.context.signatures[self.name].unit
        if found.domain and not isinstance(found.domain, Numbers):
            self.context.error(edge, "type", f"'{edge.text}' is not a number, so it cannot be a point.")
        elif units_differ(found.unit, unit):
            self.context.error(edge, "unit", f"'{edge.text}' is in {found.unit}, but {self.name} is in {unit}.")
        elif found.domain:
            return found.expression
        return None

    def filled(self, table: t.Lookup, signature: Signature) -> t.Lookup:
        """Return a table with the lines between its rows."""
        if not isinstance(signature.domain, Numbers):
            self.context.error(self.word, "type", "Only a table of numbers can be interpolated.")
            return table
        budget, key = StepBudget(limits.COVERAGE_STEPS), table.keys[self.column]
        try:
            curves = list(self._curves(table, (), table.rows, budget))
            if self.has_named_points:
                return replace(table, rows=tuple(self._branching_row(key, curve) for curve in curves))
            lines = [row for curve in curves for row in self._line_rows(key, curve, budget)]
        except TooComplex:
            self.context.error(self.word, "too-complex", TOO_COMPLEX)
            return table
        return replace(table, rows=(*table.rows, *lines))

    def _curves(
        self, table: t.Lookup, chosen: tuple[Pattern | None, ...], rows: Sequence[t.LookupRow], budget: StepBudget
    ) -> Iterator[_Curve]:
        column = len(chosen)
        if column == len(table.keys):
            yield _Curve(chosen, rows)
        elif column == self.column or not any(patterns := [row.patterns[column] for row in rows]):
            yield from self._curves(table, (*chosen, None), rows, budget)
        else:
            for piece in split(table.keys[column].domain, patterns, budget):
                extent = piece.extent if isinstance(piece.extent, Among) else Bands((piece.extent,))
                if piece.members:
                    yield from self._curves(table, (*chosen, extent), [rows[i] for i in piece.members], budget)

    def _row(self, curve: _Curve, band: Bands | None, text: str, value: t.Expr, span: Span) -> t.LookupRow:
        """Return a row of a curve, with `band` and `text` for the interpolated key."""
        patterns, names = list(curve.patterns), [name for name, _ in curve.rows[0].cells]
        texts = [str(pattern) if pattern else "*" for pattern in patterns]
        patterns[self.column], texts[self.column] = band, text
        return t.LookupRow(tuple(patterns), value, span, tuple(zip(names, texts, strict=True)))

    def _line_rows(self, key: t.Key, curve: _Curve, budget: StepBudget) -> Iterator[t.LookupRow]:
        """Yield a row for each hole between two rows of a curve whose points are numbers."""
        pieces = split(self.domain, [row.patterns[self.column] for row in curve.rows], budget)
        for below, hole, above in zip(pieces, pieces[1:], pieces[2:], strict=False):
            assert isinstance(below.extent, Interval) and isinstance(above.extent, Interval)
            assert isinstance(hole.extent, Interval)
            if not hole.members and below.extent.high < above.extent.low:
                start = _Point(_number(below.extent.high), curve.rows[below.members[0]])
                end = _Point(_number(above.extent.low), curve.rows[above.members[0]])
                line = self._line(key, start, end)
                yield self._row(curve, Bands((hole.extent,)), _line_text(start, end), line, _line_span(start, end))

    def _branching_row(self, key: t.Key, curve: _Curve) -> t.LookupRow:
        """Return a curve with named points as one row, whose value has a branch for each row and each line."""
        stretches = [self._stretches[row.cells[self.column][1]] for row in curve.rows]
        self._check_ends(stretches[0], stretches[-1])
        branches = list(self._order_guards(stretches))
        for index, (stretch, row) in enumerate(zip(stretches, curve.rows, strict=True)):
            before = stretches[index - 1]
            if index and before.high != stretch.low:
                start, end = _Point(before.high, curve.rows[index - 1]), _Point(stretch.low, row)
                test = t.Compare("<" if stretch.includes_low else "<=", key.value, stretch.low, slack=True)
                text = f"{self.name} {_line_text(start, end)}"
                branches.append(t.Branch(test, self._line(key, start, end), _line_span(start, end), text))
            elif index and before.includes_high == stretch.includes_low:
                code, count = ("overlap", "Two rows match") if stretch.includes_low else ("gap", "No row covers")
                message = f"{count} {self.name} = {equation_text(stretch.low)}."
                self.context.reporter.error(stretch.span, code, message, (before.span, "the row before"))
            test = t.Compare("<=" if stretch.includes_high else "<", key.value, stretch.high, slack=True)
            is_last = index == len(stretches) - 1
            branches.append(t.Branch(None if is_last else test, row.value, row.span, " ".join(row.cells[self.column])))
        return self._row(curve, None, "*", t.Piecewise(tuple(branches)), self.word.span)

    def _check_ends(self, first: _Stretch, last: _Stretch) -> None:
        """Report a curve with named points that does not say what holds below its first point or above its last."""
        whole = self.domain.interval
        ends = [
            (first, first.low, first.includes_low, whole.low, whole.includes_low, "below", -1),
            (last, last.high, last.includes_high, whole.high, whole.includes_high, "above", 1),
        ]
        for stretch, end, is_closed, bound, is_needed, side, sign in ends:
            reach = sign * float(end.value) if isinstance(end, t.Const) else -math.inf
            if (reach, is_closed) < (sign * bound, is_needed):
                advice = 'Add a row; if the handbook has none, give it n/a or gap "reason".'
                message = f"No row covers {self.name} {side} {equation_text(end)}. {advice}"
                self.context.reporter.error(stretch.span, "gap", message)

    def _order_guards(self, stretches: Sequence[_Stretch]) -> Iterator[t.Branch]:
        """Yield the branches that refuse a part whose points are out of order. Report numbers that are."""
        edges = [(edge, each.span) for each in stretches for edge in (each.low, each.high)]
        for (first, _), (second, span) in pairwise(edges):
            reason = (
                f"The points of {self.name} are out of order: {equation_text(first)} is above {equation_text(second)}."
            )
            numbers = [float(each.value) for each in (first, second) if isinstance(each, t.Const)]
            if first == t.Const(math.inf) or second == t.Const(-math.inf) or numbers != sorted(numbers):
                self.context.reporter.error(span, "table-layout", f"{reason} Write the rows in ascending order.")
            elif first != second and len(numbers) < 2 and all(map(math.isfinite, numbers)):
                yield t.Branch(t.Compare(">", first, second, slack=True), t.NoValue("gap", reason), self.word.span)

    def _line(self, key: t.Key, start: _Point, end: _Point) -> t.Expr:
        """Return the straight line between two points, with the footnotes of both."""
        first, last = t.unnoted(start.row.value), t.unnoted(end.row.value)
        for row, value in ((start.row, first), (end.row, last)):
            if isinstance(value, t.NoValue) and value.kind != "error":
                message = f"No line can be drawn to {value.kind}. Widen this row's band until it meets the next."
                self.context.reporter.error(row.span, "gap", message)
            elif self.name in t.names_in(value):
                message = f"This ends a line along {self.name}, so it cannot depend on {self.name}."
                self.context.reporter.error(row.span, "type", message)
        share = t.Operation("/", (_minus(key.value, start.position), _minus(end.position, start.position)))
        line = t.Operation("+", (first, t.Operation("*", (_minus(last, first), share))))
        return with_footnotes(line, _footnotes_of_both(start.row.value, end.row.value))


def _footnotes_of_both(*ends: t.Expr) -> tuple[t.Footnote, ...]:
    """Return the footnotes of a line's ends. A good grade counts only if both ends have a grade."""
    notes = [end.footnotes if isinstance(end, t.Noted) else () for end in ends]
    both_graded = all(any(note.kind in t.GRADES for note in each) for each in notes)
    found = dict.fromkeys(note for each in notes for note in each)
    return tuple(note for note in found if both_graded or note.kind not in t.GRADES or note.kind in t.WEAK_GRADES)


def _number(value: float) -> t.Const:
    return t.Const(value, value_text(value))


def _minus(left: t.Expr, right: t.Expr) -> t.Expr:
    return t.Operation("-", (left, right))


def _line_text(start: _Point, end: _Point) -> str:
    first, last = (f"{equation_text(each.row.value)} at {equation_text(each.position)}" for each in (start, end))
    return f"on the line from {first} to {last}"


def _line_span(start: _Point, end: _Point) -> Span:
    """Return the place of a line, which runs from one of its cells to the other."""
    first, last = sorted((start.row.span, end.row.span), key=lambda span: span.start)
    return first.through(last) if first.source is last.source else last
