"""Checks the limits of a derating file: each `max_X` or `min_X` must bound a number `X` of the same unit."""

from relmodel.language import tree as t
from relmodel.language.diagnostics import Reporter
from relmodel.language.domains import Numbers
from relmodel.language.source import Span
from relmodel.wording import suggestion


def check_bounds(definitions: dict[str, t.Definition], header: Span, reporter: Reporter) -> None:
    """Report a file with no limit, and each limit that cannot be compared with its subject."""
    bounds = t.bounds_in(definitions)
    if not bounds and not reporter.failed:
        reporter.error(header, "no-limit", "This file sets no limit. A factor max_X or min_X is the limit of X.")
    for bound in bounds:
        limit, subject = definitions[bound.factor], definitions.get(bound.subject)
        if subject is None or isinstance(subject, t.Function):
            hint = suggestion(bound.subject, definitions)
            message = f"'{bound.factor}' is a limit, but there is no input or factor '{bound.subject}'.{hint}"
            reporter.error(limit.span, "unknown-name", message)
        elif not (isinstance(limit.domain, Numbers) and isinstance(subject.domain, Numbers)):
            reporter.error(limit.span, "type", f"'{bound.factor}' and '{bound.subject}' must both be numbers.")
        elif limit.unit != subject.unit:
            needed = f"[{subject.unit}]" if subject.unit else "no unit"
            reporter.error(limit.span, "unit", f"'{bound.factor}' is the limit of '{bound.subject}': give it {needed}.")
