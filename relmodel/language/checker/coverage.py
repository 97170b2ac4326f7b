"""Proves that exactly one row of a table matches each input, or finds an input that shows otherwise."""

from collections.abc import Sequence
from typing import NamedTuple

from relmodel.language import limits
from relmodel.language import tree as t
from relmodel.language.checker.branches import TOO_COMPLEX
from relmodel.language.diagnostics import Related, Reporter
from relmodel.language.domains import Interval
from relmodel.language.regions import Piece, StepBudget, TooComplex, split
from relmodel.language.source import Span
from relmodel.wording import listed, value_text

_MOST_FINDINGS = 12
_Path = tuple[tuple[str, Piece], ...]


class KeySpans(NamedTuple):
    """Where a row's keys are written. `top` is its last key, if that stands across the top of the table."""

    side: Span
    top: Span | None


def check_coverage(
    table: t.Lookup, names: Sequence[str], places: Sequence[KeySpans], at: Span, reporter: Reporter
) -> None:
    """Report a table's gaps, overlaps and unreachable rows. `names` are the names of its keys."""
    proof = _CoverageProof(table, names, places, at, reporter)
    try:
        proof.search(0, tuple(range(len(table.rows))), ())
    except (TooComplex, RecursionError):
        reporter.error(at, "too-complex", TOO_COMPLEX)
        return
    for index, row in enumerate(table.rows):
        if index not in proof.taken:
            proof.report_once(places[index].side, "unreachable", f"No input in the declared ranges has {row.text}.")


def _case_text(path: _Path) -> str:
    return listed(f"{name} = {value_text(piece.sample)}" for name, piece in path) or "every input"


class _CoverageProof:
    """A search that splits each key's domain in turn, and follows the rows that still match."""

    def __init__(
        self, table: t.Lookup, names: Sequence[str], places: Sequence[KeySpans], at: Span, reporter: Reporter
    ) -> None:
        self._table, self._names, self._places, self._at, self._reporter = table, names, places, at, reporter
        self._budget = StepBudget(limits.COVERAGE_STEPS)
        self._searched: set[tuple[int, tuple[int, ...]]] = set()
        self._reported: set[object] = set()
        self.taken: set[int] = set()

    def report_once(self, span: Span, code: str, message: str, *related: Related, once: object = None) -> None:
        # A table with a key across the top would otherwise repeat each finding for every column.
        identity = code, once or span.line
        if identity not in self._reported and len(self._reported) < _MOST_FINDINGS:
            self._reported.add(identity)
            self._reporter.error(span, code, message, *related)

    def search(self, column: int, members: tuple[int, ...], path: _Path) -> None:
        if (column, members) in self._searched:
            return
        self._searched.add((column, members))
        if column == len(self._table.keys):
            self.taken.update(members)
            if len(members) > 1:
                self._overlap(self._places[members[0]], self._places[members[1]], path)
            return
        patterns = [self._table.rows[index].patterns[column] for index in members]
        self._budget.spend(len(patterns) + 5)
        if not any(patterns):
            self.search(column + 1, members, path)
            return
        pieces = split(self._table.keys[column].domain, patterns, self._budget)
        for position, piece in enumerate(pieces):
            here = (*path, (self._names[column], piece))
            if piece.members:
                self.search(column + 1, tuple(members[index] for index in piece.members), here)
            else:
                self._gap(pieces, position, members, here)

    def _overlap(self, one: KeySpans, other: KeySpans, path: _Path) -> None:
        in_one_line = one.side == other.side
        first, second = (each.top if in_one_line and each.top else each.side for each in (one, other))
        message = f"Two rows match {_case_text(path)}."
        self.report_once(second, "overlap", message, (first, "the other one"), once=(first.start, second.start))

    def _key_place(self, row: int, column: int) -> Span:
        side, top = self._places[row]
        return top if top and column == len(self._names) - 1 else side

    def _gap(self, pieces: list[Piece], position: int, members: tuple[int, ...], path: _Path) -> None:
        name, piece = path[-1]
        advice = 'Add a row; if the handbook has none, give it n/a or gap "reason".'
        if not isinstance(piece.extent, Interval):
            missing = sorted(map(value_text, piece.extent.values))
            among = f" with {_case_text(path[:-1])}" if len(path) > 1 else ""
            message = f"No row covers {name} = {listed(missing, 'or')}{among}. {advice}"
            self.report_once(self._at, "uncovered-choice", message, once=(name, piece.extent))
            return
        sides = [(position - 1, "the band before the gap"), (position + 1, "the band after the gap")]
        neighbours = [
            (self._key_place(members[pieces[index].members[0]], len(path) - 1), remark)
            for index, remark in sides
            if 0 <= index < len(pieces) and pieces[index].members
        ]
        extent = f"{'in ' if str(piece.extent)[0] in '[(' else ''}{piece.extent}"
        hole = "" if piece.extent.low == piece.extent.high else f"{name} {extent}, such as "
        message = f"No row covers {hole}{_case_text(path)}. {advice}"
        self.report_once(
            neighbours.pop()[0] if neighbours else self._at, "gap", message, *neighbours, once=(name, piece.extent)
        )
