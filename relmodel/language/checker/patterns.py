"""Reads ranges, sets of choices and key cells as patterns over a domain."""

import math
import re
from collections.abc import Sequence

from relmodel.language import syntax as s
from relmodel.language.diagnostics import Reporter
from relmodel.language.domains import Among, Bands, Booleans, Choices, Domain, Interval, Numbers, Pattern
from relmodel.wording import shortened, suggestion

_NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
TRUTHS = {"true": True, "false": False}


def is_name(edge: str) -> bool:
    """Return whether the end of a band is written as a name, and not as a number."""
    return edge != "inf" and _NAME.fullmatch(edge) is not None


def read_interval(node: s.Range, reporter: Reporter) -> Interval | None:
    """Return a range as an interval. Report an empty one, and return None."""
    if name := next(filter(is_name, (node.low, node.high)), None):
        message = f"A band ends at a number. It may end at '{name}' only in a key that is named after 'interpolate'."
        reporter.error(node.span, "type", message)
        return None
    low, high = float(node.low), float(node.high)
    interval = Interval(low, high, node.includes_low and math.isfinite(low), node.includes_high and math.isfinite(high))
    if interval.empty:
        reporter.error(node.span, "empty-range", "No number is in this range. Its lower end comes first.")
        return None
    return interval


def find_choice(word: s.Word, choices: Choices, subject: str, reporter: Reporter) -> str | None:
    """Return the choice that a word names. Report an unknown one, and return None."""
    choice = choices.find(word.text)
    if choice is None:
        hint = suggestion(word.text, choices.spellings) or f" It is {choices}."
        reporter.error(word.span, "unknown-choice", f"'{shortened(word.text)}' is not a choice of {subject}.{hint}")
    return choice


def read_pattern(
    alternatives: Sequence[s.Word | s.Range], negated: bool, domain: Domain, subject: str, reporter: Reporter
) -> Pattern | None:
    """Return the pattern that the alternatives make, or None after reporting an error."""
    if isinstance(domain, Numbers):
        intervals = [_number_key(node, subject, reporter) for node in alternatives]
        if None in intervals:
            return None
        bands = Bands(tuple(interval for interval in intervals if interval))
        return bands.complement() if negated else bands
    if not isinstance(domain, Choices | Booleans):
        reporter.error(alternatives[0].span, "type", f"{subject} is a list, which cannot select anything.")
        return None
    found = [_named_key(node, domain, subject, reporter) for node in alternatives]
    if None in found:
        return None
    return Among(frozenset(value for value in domain.values if (value in found) != negated))


def _number_key(node: s.Word | s.Range, subject: str, reporter: Reporter) -> Interval | None:
    if isinstance(node, s.Range):
        return read_interval(node, reporter)
    if _NUMBER.fullmatch(node.text) and math.isfinite(float(node.text)):
        return Interval.point(float(node.text))
    message = f"{subject} is a number, so '{shortened(node.text)}' cannot match it. Write 3, [1, 100] or > 100."
    reporter.error(node.span, "type", message)
    return None


def _named_key(
    node: s.Word | s.Range, domain: Choices | Booleans, subject: str, reporter: Reporter
) -> str | bool | None:
    if isinstance(node, s.Word) and isinstance(domain, Choices):
        return find_choice(node, domain, subject, reporter)
    if isinstance(node, s.Word) and node.text in TRUTHS:
        return TRUTHS[node.text]
    reporter.error(node.span, "type", f"{subject} is {domain}, so this cannot match it.")
    return None
