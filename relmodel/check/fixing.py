"""Applies the certain fixes of a check to the files, and checks again."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from pathlib import Path

from relmodel.check.runner import CheckSummary
from relmodel.language.diagnostics import Diagnostic, Edit
from relmodel.language.source import Source
from relmodel.library.formatting import save_model_file

# A syntax error hides the next in its declaration, so each round may show more.
_MOST_ROUNDS = 50


def check_and_fix(check: Callable[[], CheckSummary]) -> CheckSummary:
    """Run a check until it offers no certain fix, and return the last result with all that was `fixed`.

    `check` must read the files afresh. Only the files that it was asked for change, not those that they use.
    """
    fixed: list[Diagnostic] = []
    found = check()
    for _ in range(_MOST_ROUNDS):
        by_file: dict[Source, list[Diagnostic]] = defaultdict(list)
        for diagnostic in found.diagnostics:
            if Path(diagnostic.span.source.path) in found.files and diagnostic.certain_fix:
                by_file[diagnostic.span.source].append(diagnostic)
        if not by_file:
            break
        for source, diagnostics in by_file.items():
            text, applied = fixed_text(source, diagnostics)
            save_model_file(Path(source.path), text)
            fixed += applied
        found = check()
    found.fixed = sorted(fixed, key=lambda each: (each.span.source.path, each.span.line))
    return found


def fixed_text(source: Source, diagnostics: Iterable[Diagnostic]) -> tuple[str, list[Diagnostic]]:
    """Return a file's text with the certain fixes, and their diagnostics. A fix that touches another must wait."""
    edits: list[Edit] = []
    applied = []
    for diagnostic in diagnostics:
        if (fix := diagnostic.certain_fix) and not any(
            new.span.start <= old.span.end and old.span.start <= new.span.end for new in fix.edits for old in edits
        ):
            edits += fix.edits
            applied.append(diagnostic)
    text = source.text
    for edit in sorted(edits, key=lambda each: -each.span.start):
        text = text[: edit.span.start] + edit.text + text[edit.span.end :]
    return text, applied
