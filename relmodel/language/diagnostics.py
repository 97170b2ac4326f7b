"""The checker's errors and warnings, and how they are shown."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from relmodel.errors import ModelError
from relmodel.language import limits
from relmodel.language.source import Span
from relmodel.wording import printable, shortened

Related = tuple[Span, str]
_EXCERPT_WIDTH = 160
OWN_LABEL = "undeclared-unit"
# Warnings of what may be meant as it is written. They fail only a strict check, so a file that passed still passes.
ADVISORY = frozenset({OWN_LABEL, "unit", "likely-slip", "negative-factor", "no-example"})


@dataclass(frozen=True, slots=True)
class Edit:
    """New text for a span of a file. An empty span is an insertion."""

    span: Span
    text: str

    def as_json(self) -> dict[str, object]:
        end = Span(self.span.source, self.span.end, self.span.end)
        return {**_place(self.span), "end_line": end.line, "end_column": end.column, "text": self.text}


@dataclass(frozen=True, slots=True)
class Fix:
    """Edits that together mend a diagnostic. They lie in its file and do not overlap.

    A fix is `certain` if the text can mean nothing else. Any other is a suggestion for the author to choose.
    """

    title: str
    edits: tuple[Edit, ...]
    certain: bool = False

    def as_json(self) -> dict[str, object]:
        return {"title": self.title, "certain": self.certain, "edits": [edit.as_json() for edit in self.edits]}


def replacement(span: Span, text: str, *, certain: bool = False) -> Fix:
    """Return the fix that replaces one span."""
    return Fix(
        f"Write {shortened(' '.join(text.split()))}" if text.strip() else "Remove it", (Edit(span, text),), certain
    )


@dataclass(frozen=True, slots=True)
class Diagnostic:
    """An error or warning at a place in a file, with a stable `code`, any `related` places, and any `fixes`."""

    span: Span
    severity: Literal["error", "warning"]
    code: str
    message: str
    related: tuple[Related, ...] = ()
    fixes: tuple[Fix, ...] = ()

    @property
    def is_advisory(self) -> bool:
        return self.severity == "warning" and self.code in ADVISORY

    @property
    def certain_fix(self) -> Fix | None:
        return next((fix for fix in self.fixes if fix.certain), None)

    def render(self) -> str:
        """Return the message with the lines that it points at, as a terminal shows it."""
        parts = [f"{self.span}: {self.severity} {self.code}: {self.message}", _excerpt(self.span)]
        for span, remark in self.related:
            parts += [f"  {span}: {remark}", _excerpt(span)]
        return printable("\n".join(part for part in parts if part))

    def as_json(self) -> dict[str, object]:
        return {
            **_place(self.span),
            "severity": self.severity,
            "code": self.code,
            "message": self.message,
            "related": [{**_place(span), "message": remark} for span, remark in self.related],
            "fixes": [fix.as_json() for fix in self.fixes],
        }


def _place(span: Span) -> dict[str, object]:
    return {"file": span.source.path, "line": span.line, "column": span.column}


def _excerpt(span: Span) -> str:
    if not span.source.text.strip():
        return ""
    column = span.column - 1
    skipped = max(0, column - _EXCERPT_WIDTH + 40)
    line = span.source.lines[span.line - 1][skipped : skipped + _EXCERPT_WIDTH].replace("\t", " ").rstrip()
    column -= skipped
    width = max(1, min(span.end - span.start, len(line) - column))
    return f"{span.line:>6} | {line}\n       | {' ' * column}{'^' * width}"


def in_order(diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
    """Sort diagnostics by file and place, and drop repeats.

    A shared file's mistake is found again by every model that uses it.
    """
    unique = {(d.span.source.path, d.span.start, d.code, d.message): d for d in diagnostics}
    return [unique[key] for key in sorted(unique)]


@dataclass
class Reporter:
    """Collects diagnostics, so that one run finds many."""

    diagnostics: list[Diagnostic] = field(default_factory=list)

    def error(self, span: Span, code: str, message: str, *related: Related) -> None:
        self.add(Diagnostic(span, "error", code, message, related))

    def warning(self, span: Span, code: str, message: str, *related: Related) -> None:
        self.add(Diagnostic(span, "warning", code, message, related))

    def add(self, diagnostic: Diagnostic) -> None:
        if not self.full:
            self.diagnostics.append(diagnostic)
            if self.full:
                message = "There are too many problems to list. Mend those shown and check again."
                self.diagnostics.append(Diagnostic(diagnostic.span, "error", "too-many", message))

    @property
    def full(self) -> bool:
        return len(self.diagnostics) >= limits.DIAGNOSTICS_PER_FILE

    @property
    def failed(self) -> bool:
        return any(diagnostic.severity == "error" for diagnostic in self.diagnostics)


class CheckError(ModelError):
    """A file has errors, so it cannot be used."""

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = tuple(in_order(diagnostics))
        super().__init__("\n".join(diagnostic.render() for diagnostic in self.diagnostics))


def error_at(span: Span, code: str, message: str) -> CheckError:
    """Return a CheckError with one diagnostic, for the caller to raise."""
    return CheckError([Diagnostic(span, "error", code, message)])
