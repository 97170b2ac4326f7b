"""The result of `check`, for a terminal and for GitHub Actions."""

import os

from relmodel.check.runner import CheckSummary
from relmodel.language.diagnostics import Diagnostic
from relmodel.wording import counted, printable

_IN_MESSAGE = {"%": "%25", "\r": "%0D", "\n": "%0A"}
_IN_PROPERTY = _IN_MESSAGE | {":": "%3A", ",": "%2C"}


def check_text(found: CheckSummary, *, for_github: bool = False) -> str:
    """Return what was fixed, each diagnostic, and a line of counts."""
    lines = [
        printable(f"{each.span.source.path}:{each.span.line}: fixed: {each.certain_fix.title}")
        for each in found.fixed
        if each.certain_fix
    ]
    lines += [_annotation(each) if for_github else f"{each.render()}\n" for each in found.diagnostics]
    errors = sum(each.severity == "error" for each in found.diagnostics)
    fixable = sum(each.certain_fix is not None for each in found.diagnostics)
    lines.append(
        f"{counted(len(found.files), 'file')}: {counted(found.examples, 'example')},"
        f" {counted(found.printed_cells, 'printed cell')}, {counted(found.errata, 'erratum', 'errata')}."
        f" {counted(errors, 'error')}, {counted(len(found.diagnostics) - errors, 'warning')}."
        + (f" --fix mends {fixable}." if fixable else "")
    )
    return "\n".join(lines)


def _annotation(diagnostic: Diagnostic) -> str:
    """Return a workflow command, which GitHub shows on the line. Its path counts from the repository's root."""
    span = diagnostic.span
    try:
        path = os.path.relpath(span.source.path, os.environ.get("GITHUB_WORKSPACE") or os.curdir)
    except ValueError:  # It is on another drive.
        path = span.source.path
    properties = {
        "file": path.replace(os.sep, "/"),
        "line": span.line,
        "endLine": span.line,
        "col": span.column,
        "endColumn": span.column + max(len(span.text.partition("\n")[0]) - 1, 0),
        "title": f"relmodel {diagnostic.code}",
    }
    place = ",".join(
        f"{name}={str(value).translate(str.maketrans(_IN_PROPERTY))}" for name, value in properties.items()
    )
    message = "\n".join([diagnostic.message, *(f"{other}: {remark}" for other, remark in diagnostic.related)])
    return printable(f"::{diagnostic.severity} {place}::{message.translate(str.maketrans(_IN_MESSAGE))}")
