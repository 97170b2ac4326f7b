"""Puts the changes to data files into rows of text, for any medium."""

from collections.abc import Sequence
from typing import NamedTuple

from relmodel.comparison.data_changes import DataChange
from relmodel.comparison.result import Diff

_LONGEST_WHOLE_TEXT = 100


class DataRow(NamedTuple):
    """One changed entry. `place` is its file and line, on the new side if that has it."""

    name: str
    kind: str
    old: str
    new: str
    place: str


def data_rows(diff: Diff) -> dict[str, list[DataRow]]:
    """Return the rows of each data file that changed."""
    found: dict[str, list[DataRow]] = {}
    for change in diff.changes:
        if isinstance(change, DataChange):
            places = [diff.place(side, span) for side, span in enumerate(change.spans) if span]
            place = f"{places[-1][0]}:{places[-1][1]}" if places else ""
            old, new = _differing_parts(change.old or "", change.new or "")
            found.setdefault(change.model, []).append(DataRow(change.name, change.kind, old, new, place))
    return found


def _differing_parts(old: str, new: str) -> Sequence[str]:
    """Cut two long texts down to the words that differ, with one more at each end."""
    if min(len(old), len(new)) <= _LONGEST_WHOLE_TEXT:
        return old, new
    both = [old.split(" "), new.split(" ")]
    start = max(_words_in_common(*both) - 1, 0)
    end = max(_words_in_common(*(words[start + 1 :][::-1] for words in both)) - 1, 0)
    before, after = ["..."] if start else [], ["..."] if end else []
    return [" ".join([*before, *words[start : len(words) - end], *after]) for words in both]


def _words_in_common(old: Sequence[str], new: Sequence[str]) -> int:
    """Count the words at the start that are the same."""
    shorter = min(len(old), len(new))
    return next((position for position in range(shorter) if old[position] != new[position]), shorter)
