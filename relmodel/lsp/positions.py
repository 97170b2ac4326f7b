"""Converts between offsets in a text and the protocol's positions, which count UTF-16 units unless agreed otherwise."""

from dataclasses import dataclass

from lsprotocol import types

from relmodel.language.source import Source, Span


def normalized(text: str) -> str:
    """Return an editor's text as the checker reads it, with every character in its line and column."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    # A byte-order mark becomes a space of the same width.
    return f" {text[1:]}" if text.startswith("\ufeff") else text


@dataclass(frozen=True)
class Positions:
    """The conversions for one `encoding`: utf-8, utf-16 or utf-32."""

    encoding: str = "utf-16"

    def units(self, text: str) -> int:
        """Return the length of a text as the editor counts it."""
        if text.isascii() or self.encoding == "utf-32":
            return len(text)
        if self.encoding == "utf-8":
            return len(text.encode("utf-8", "surrogatepass"))
        return len(text.encode("utf-16-le", "surrogatepass")) // 2

    def position(self, source: Source, offset: int) -> types.Position:
        place = Span(source, offset, offset)
        return types.Position(place.line - 1, self.units(source.lines[place.line - 1][: place.column - 1]))

    def range(self, span: Span) -> types.Range:
        return types.Range(self.position(span.source, span.start), self.position(span.source, span.end))

    def offset(self, source: Source, position: types.Position) -> int:
        """Return the offset of a position. One beyond the end of its line, or of the text, is at that end."""
        if position.line >= len(source.lines):
            return len(source.text)
        line, column, width = source.lines[position.line], 0, 0
        while column < len(line) and width < position.character:
            width += self.units(line[column])
            column += 1
        return source.line_starts[position.line] + column
