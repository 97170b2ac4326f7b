"""Plain text for a terminal. Nothing here reads markup, so a user's text stays text."""

import shutil
import textwrap
from collections.abc import Sequence

from relmodel.wording import printable

_WIDEST_PAGE = 120
_NARROWEST_COLUMN = 30


def page_width() -> int:
    return max(60, min(shutil.get_terminal_size((_WIDEST_PAGE, 24)).columns, _WIDEST_PAGE))


def paragraph(text: str, indent: str = "", hang: str = "  ") -> str:
    """Wrap `text` to the terminal. Every line starts with `indent`, and those after the first with `hang` too."""
    return textwrap.fill(
        printable(text),
        page_width(),
        initial_indent=indent,
        subsequent_indent=indent + hang,
        break_on_hyphens=False,
        break_long_words=False,
    )


def columns(rows: Sequence[Sequence[str]], indent: str = "  ", right: Sequence[int] = ()) -> str:
    """Align the rows in columns, and wrap the last column. `right` lists the columns to align to the right."""
    cells = [[" ".join(printable(cell).split()) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    lines = []
    for *leading, last in cells:
        padded = (c.rjust(widths[i]) if i in right else c.ljust(widths[i]) for i, c in enumerate(leading))
        start = indent + "".join(f"{cell}  " for cell in padded)
        last = last.rjust(widths[-1]) if len(leading) in right else last
        room = max(page_width() - len(start), _NARROWEST_COLUMN)
        wrapped = textwrap.wrap(last, room, break_on_hyphens=False, break_long_words=False) or [""]
        lines += [(start + wrapped[0]).rstrip(), *(" " * len(start) + more for more in wrapped[1:])]
    return "\n".join(lines)
