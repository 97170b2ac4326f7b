"""Text whose columns are lined up with spaces, as in Eagle's part list."""

import re
from collections.abc import Iterator

from relmodel.errors import RelmodelError
from relmodel.tabular import limits
from relmodel.tabular.grid import Known

_LEAST_HEADINGS = 3


def column_starts(lines: list[str], known: Known) -> tuple[int, list[int]]:
    """The index of a header of single words, and where each of them starts; no starts if there is no such line."""
    for index, line in enumerate(lines[: limits.HEADER_SEARCH_ROWS]):
        if "  " in line.strip() and not re.search("[,;\t|]", line):
            words = list(re.finditer(r"\S+", line[:20_000]))
            if sum(known(word[0]) for word in words) >= _LEAST_HEADINGS:
                return index, [0, *(word.start() for word in words[1:])]
    return 0, []


def cut(lines: list[str], header: int, starts: list[int], name: str) -> Iterator[list[str]]:
    for index, line in enumerate(lines):
        if index < header or not line.strip("-_= \n"):
            yield []
        elif any(len(line[start - 1 : start + 1].strip()) == 2 for start in starts[1:]):
            raise RelmodelError(f"{name}:{index + 1}: this line is not aligned with the header. Export it as CSV.")
        else:
            yield [line[start:end] for start, end in zip(starts, [*starts[1:], None], strict=True)]
