"""The text of a file, and places in it."""

import codecs
from bisect import bisect_right
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate
from pathlib import Path

from relmodel.errors import UnreadableText
from relmodel.language import limits
from relmodel.language.value_class import value_class

_USUAL_BYTES = 2**15


@dataclass(frozen=True, eq=False)
class Source:
    """The text of a file. `parsed_cells` keeps the table cells that have been parsed, by place and grammar rule."""

    path: str
    text: str
    parsed_cells: dict[tuple[int, int, str], object] = field(default_factory=dict, init=False)

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    @cached_property
    def line_starts(self) -> list[int]:
        return [0, *accumulate(len(line) + 1 for line in self.lines[:-1])]

    def __repr__(self) -> str:
        return f"Source({self.path!r})"


@value_class()
class Span:
    """A stretch of a file's text, by character offsets."""

    source: Source
    start: int
    end: int

    @property
    def line(self) -> int:
        return bisect_right(self.source.line_starts, self.start)

    @property
    def column(self) -> int:
        return self.start - self.source.line_starts[self.line - 1] + 1

    @property
    def text(self) -> str:
        return self.source.text[self.start : self.end]

    def through(self, last: "Span") -> "Span":
        """Return the span from the start of this one to the end of `last`."""
        return Span(self.source, self.start, last.end)

    def __str__(self) -> str:
        return f"{self.source.path}:{self.line}:{self.column}"


def read_text(path: Path, most_bytes: int = limits.FILE_BYTES) -> str:
    """Read a text file as editors save it: UTF-8, or UTF-16 with a byte-order mark, with any line ending."""
    try:
        with path.open("rb") as stream:
            # Asking for the most at once would set aside that much memory for every small file.
            data = stream.read(_USUAL_BYTES)
            data += stream.read(max(most_bytes + 1 - len(data), 0)) if len(data) == _USUAL_BYTES else b""
    except OSError as error:
        raise UnreadableText(path, f"cannot be read: {error.strerror}.") from None
    if len(data) > most_bytes:
        raise UnreadableText(path, f"the file is larger than the limit of {most_bytes / 1e6:g} MB.")
    encoding = "utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise UnreadableText(path, "this line is not UTF-8 text. Save the file as UTF-8.", line) from None
    if "\0" in text:
        raise UnreadableText(path, "this is not UTF-8 text. Save the file as UTF-8.")
    return text.replace("\r\n", "\n").replace("\r", "\n")
