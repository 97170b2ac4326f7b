"""Citations, evidence grades and footnotes, and which clauses may stand under which declaration."""

from collections.abc import Iterable

from relmodel.language import syntax as s
from relmodel.language.checker.scope import Resolver
from relmodel.language.diagnostics import Reporter
from relmodel.language.tree import GRADES, WEAK_GRADES, Footnote, Provenance
from relmodel.wording import listed, suggestion

_ANYWHERE = {"cite", "note", "evidence", "borrowed"}
_ON_VALUES = _ANYWHERE | {"footnote", "require", "warn", "unused"}
_ALLOWED: dict[type[s.Declaration], set[str]] = {
    s.Header: _ANYWHERE | {"unavailable", "require", "warn"},
    s.Input: _ON_VALUES | {"default", "derive"},
    s.Factor: _ON_VALUES,
    s.Function: _ON_VALUES,
    s.Table: _ON_VALUES | {"recomputed", "figures", "within", "interpolate"},
    s.Cells: _ON_VALUES - {"unused"},
    s.Scale: _ON_VALUES - {"unused"},
    s.Printed: _ANYWHERE | {"footnote", "given", "figures", "within"},
    s.Example: _ANYWHERE | {"footnote", "given", "expect", "figures", "within"},
    s.ModelLimit: _ANYWHERE | {"require", "warn"},
    s.Use: {"cite", "note"},
    s.Withdrawal: set(),
}
_ONCE = {"evidence", "borrowed", "unused", "unavailable", "recomputed", "figures", "within", "interpolate"}
_FOOTNOTE_KINDS = ("warn", "erratum", "within", "borrowed", *GRADES)


def check_clauses(declaration: s.Declaration, reporter: Reporter) -> None:
    """Report each clause of a declaration that is misplaced, repeated or without its reason."""
    seen: dict[str, s.Clause] = {}
    for clause in declaration.clauses:
        first = seen.setdefault(clause.keyword, clause)
        if clause.keyword not in _ALLOWED[type(declaration)]:
            message = f"'{clause.keyword}' cannot stand under '{declaration.keyword}'."
            reporter.error(clause.span, "misplaced", message, (declaration.span, "it belongs to this"))
        elif clause.keyword in _ONCE and first is not clause:
            reporter.error(clause.span, "misplaced", f"'{clause.keyword}' is said twice.", (first.span, "the first"))
        elif isinstance(clause, s.Evidence):
            _check_grade(clause, reporter)
        elif isinstance(clause, s.Fallback) and clause.keyword == "default" and not clause.reason:
            reporter.error(clause.span, "no-reason", 'A default needs its reason: because "...".')
        elif isinstance(clause, s.Footnote | s.Within) and not _reason_of(clause).strip():
            reporter.error(clause.span, "no-reason", "This needs its reason between the quotes.")
    if isinstance(declaration, s.Table) and "recomputed" not in seen:
        for keyword in {"figures", "within"} & set(seen):
            reporter.error(seen[keyword].span, "misplaced", f"Under a table, '{keyword}' needs 'recomputed as'.")


def _reason_of(clause: s.Footnote | s.Within) -> str:
    return clause.text if isinstance(clause, s.Footnote) else clause.reason


def _check_grade(evidence: s.Evidence, reporter: Reporter) -> None:
    grade = evidence.grade
    if grade.text not in GRADES:
        message = f"'{grade.text}' is not a grade. Use {listed(GRADES, 'or')}.{suggestion(grade.text, GRADES)}"
        reporter.error(grade.span, "unknown-name", message)
    elif grade.text in WEAK_GRADES and not evidence.reason:
        reporter.error(grade.span, "no-reason", f'The grade {grade.text} needs its reason: because "...".')


def provenance_of(declaration: s.Declaration, file: s.File, resolver: Resolver) -> Provenance:
    """Return a declaration's citation and grade. What it does not state is taken from the file's header."""
    header = file.header
    cite = "; ".join(declaration.remarks("cite") or header.remarks("cite"))
    evidence = declaration.clauses_of(s.Evidence) or header.clauses_of(s.Evidence)
    grade, reason = (evidence[0].grade.text, evidence[0].reason) if evidence else ("", "")
    for borrowed in (declaration.clauses_of(s.Borrowed) or header.clauses_of(s.Borrowed))[:1]:
        if not resolver.descends_from(borrowed.library.text):
            weakness = f" It is also {grade}: {reason}" if grade in WEAK_GRADES else ""
            grade, reason = "substitute", _borrowing_reason(borrowed.library.text, borrowed.reason) + weakness
    return Provenance(resolver.document_of(file), cite, grade, reason, tuple(declaration.remarks("note")))


def _borrowing_reason(library: str, reason: str) -> str:
    return f"Borrowed from {library} because {reason.rstrip('.')}."


class Footnotes:
    """The footnotes of one declaration, with a record of which marks have been used."""

    def __init__(self, declaration: s.Declaration, resolver: Resolver, reporter: Reporter) -> None:
        self._reporter = reporter
        self._clauses: dict[str, s.Footnote] = {}
        self._used: set[str] = set()
        self._by_mark: dict[str, Footnote | None] = {}
        for clause in declaration.clauses_of(s.Footnote):
            mark = clause.mark
            if (first := self._clauses.setdefault(mark.text, clause)) is not clause:
                message = f"There are two footnotes '{mark.text}'."
                reporter.error(mark.span, "duplicate-name", message, (first.span, "the first"))
            self._by_mark[mark.text] = self._read(clause, resolver)

    def _read(self, clause: s.Footnote, resolver: Resolver) -> Footnote | None:
        kind = clause.kind.text if clause.kind else "note"
        if clause.kind and kind not in _FOOTNOTE_KINDS:
            message = f"'{kind}' is not a kind of footnote.{suggestion(kind, _FOOTNOTE_KINDS)}"
            self._reporter.error(clause.kind.span, "unknown-name", message)
        if kind != "borrowed":
            return Footnote(kind, clause.text, float(clause.detail or 0), clause.span)
        if resolver.descends_from(clause.detail):
            return None
        return Footnote("substitute", _borrowing_reason(clause.detail, clause.text), span=clause.span)

    def of(self, marks: Iterable[s.Word]) -> tuple[Footnote, ...]:
        """Return the footnotes that these marks refer to, and report a mark that has none."""
        found = []
        for mark in marks:
            self._used.add(mark.text)
            if mark.text not in self._by_mark:
                self._reporter.error(mark.span, "unknown-name", f"There is no 'footnote {mark.text}' under this.")
            elif footnote := self._by_mark[mark.text]:
                found.append(footnote)
        return tuple(found)

    def report_unused(self) -> None:
        for mark, clause in self._clauses.items():
            if mark not in self._used:
                self._reporter.warning(clause.mark.span, "unused", f"Nothing is marked [{mark}].")
