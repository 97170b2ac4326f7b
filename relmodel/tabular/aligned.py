"""Text whose columns are lined up with spaces, as in Eagle's part list."""

import re
from collections.abc import Iterator

from relmodel.errors import RelmodelError
from relmodel.tabular import limits
from relmodel.tabular.grid import HeadingTest

_MIN_HEADINGS = 3


def find_aligned_header(lines: list[str], is_heading: HeadingTest) -> tuple[int, list[int]]:
    """Return the index of the header line, and the position at which each of its headings starts.

    Each heading must be a single word. If no line is such a header, the list of positions is empty.
    """
    for index, line in enumerate(lines[: limits.HEADER_SEARCH_ROWS]):
        if "  " in line.strip() and not re.search("[,;\t|]", line):
            words = list(re.finditer(r"\S+", line[:20_000]))
            if sum(is_heading(word[0]) for word in words) >= _MIN_HEADINGS:
                return index, [0, *(word.start() for word in words[1:])]
    return 0, []


def split_aligned(lines: list[str], header: int, starts: list[int], name: str) -> Iterator[list[str]]:
    """Split each line into cells at `starts`, and refuse a line whose text runs across a column's edge."""
    for index, line in enumerate(lines):
        if index < header or not line.strip("-_= \n"):
            yield []
        elif any(len(line[start - 1 : start + 1].strip()) == 2 for start in starts[1:]):
            raise RelmodelError(f"{name}:{index + 1}: this line is not aligned with the header. Export it as CSV.")
        else:
            yield [line[start:end] for start, end in zip(starts, [*starts[1:], None], strict=True)]
