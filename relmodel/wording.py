"""Helpers for wording messages: lists, counts, suggestions and values."""

import difflib
import re
from collections.abc import Iterable, Mapping

# Control and direction-changing characters, which could rewrite a terminal or disguise a line.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def printable(text: str) -> str:
    """Replace each character that could control a terminal or disguise a line."""
    return text if text.isascii() and text.isprintable() else _UNPRINTABLE.sub("\ufffd", text)


def shortened(text: str, most: int = 60) -> str:
    """Cut text to at most `most` characters, ending in "..." if it was cut."""
    return text if len(text) <= most else text[: most - 3] + "..."


def listed(items: Iterable[str], last: str = "and", most: int = 40) -> str:
    """Join items as in a sentence: "a, b and c". Those after the first `most` are only counted."""
    words = list(items)
    if len(words) > most:
        words[most:] = [f"{len(words) - most} more"]
    return f"{', '.join(words[:-1])} {last} {words[-1]}" if len(words) > 1 else "".join(words)


def one_a_line(faults: Iterable[str], most: int = 20) -> str:
    """Put each fault on a line of its own. Those after the first `most` are only counted."""
    lines = list(faults)
    if len(lines) > most:
        lines[most:] = [f"And {len(lines) - most:,} more."]
    return "\n".join(lines)


def counted(count: int, noun: str, plural: str = "") -> str:
    """Return a count with its noun, such as "1 row" or "2,000 rows"."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def suggestion(word: str, candidates: Iterable[str]) -> str:
    """Return " Did you mean 'x'?" for the closest candidate, or "" if none is close."""
    by_folded = {candidate.lower(): candidate for candidate in candidates}
    close = difflib.get_close_matches(word.lower()[:80], list(by_folded)[:2000], n=1, cutoff=0.6)
    return f" Did you mean '{by_folded[close[0]]}'?" if close else ""


def value_text(value: object, figures: int = 12) -> str:
    """Return a value as a user would type it. A list is only counted."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.{figures}g}"
    if isinstance(value, tuple | list):
        return counted(len(value), "entry", "entries")
    return str(value)


def full_text(value: object) -> str:
    """Return a value as a user would type it, with every entry of a list."""
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{name}: {full_text(each)}" for name, each in value.items()) + "}"
    if isinstance(value, tuple | list):
        return f"[{', '.join(map(full_text, value))}]"
    return value_text(value)
