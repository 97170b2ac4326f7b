"""Puts each declaration, clause, row and comment of a file on its lines."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from relmodel.language import syntax as s
from relmodel.language.diagnostics import CheckError, Reporter
from relmodel.language.formatter.tables import table_lines
from relmodel.language.formatter.tokens import Token, choices_in_declaration, read_tokens
from relmodel.language.formatter.wrapping import INDENT, Statement
from relmodel.language.source import Span


@dataclass
class _Paragraph:
    """A declaration with its clauses, after the comments above it. `keyword` is empty for the last comments."""

    keyword: str
    above: list[str]
    lines: list[str]


def laid_out(file: s.File) -> str:
    """Return a file's text in the standard layout. Raise CheckError for a table that cannot be read."""
    paragraphs = _Layout(file).paragraphs()
    lines: list[str] = []
    for before, paragraph in zip([None, *paragraphs], paragraphs, strict=False):
        if before and not _belong_together(before, paragraph):
            lines.append("")
        lines += paragraph.above + paragraph.lines
    # No blank line opens or closes the file, or follows another.
    squeezed = [line for blank, run in groupby(lines, lambda line: not line) for line in ([""] if blank else run)]
    return "\n".join(squeezed).strip("\n") + "\n"


def _belong_together(first: _Paragraph, second: _Paragraph) -> bool:
    """Return whether two declarations need no blank line between them: they are of one kind, and one line each."""
    return first.keyword == second.keyword and len(first.lines) == len(second.lines) == 1


class _Layout:
    """Walks through a file's tokens and comments in order, and puts them on lines."""

    def __init__(self, file: s.File) -> None:
        declarations, reporter = (file.header, *file.declarations), Reporter()
        self._text = file.source.text
        self._rows = {
            row.span.start: line for each in declarations if each.rows for row, line in table_lines(each, reporter)
        }
        if reporter.diagnostics:
            raise CheckError(reporter.diagnostics)
        whole = (span for each in declarations for span in choices_in_declaration(each))
        self._tokens = read_tokens(Span(file.source, 0, len(self._text)), "file", whole)
        self._comments = list(reversed(file.comments))
        self._clauses = {clause.span.start for each in declarations for clause in each.clauses} | set(self._rows)
        # An amendment opens one token before its keyword.
        index = {token.span.start: at for at, token in enumerate(self._tokens)}
        self._openings = {index[each.span.start] - (1 if each.amends else 0): each.keyword for each in declarations}

    def paragraphs(self) -> list[_Paragraph]:
        starts = [
            at for at, token in enumerate(self._tokens) if at in self._openings or token.span.start in self._clauses
        ]
        found: list[_Paragraph] = []
        for start, end in zip(starts, [*starts[1:], len(self._tokens)], strict=True):
            tokens, position = self._tokens[start:end], self._tokens[start].span.start
            if start in self._openings:
                if found:
                    found[-1].lines += self._closing_comments(position)
                found.append(_Paragraph(self._openings[start], self._lines_above(position, 0), []))
            else:
                found[-1].lines += self._lines_above(position, INDENT)
            following = self._tokens[end].span.start if end < len(self._tokens) else len(self._text)
            found[-1].lines += self._statement(tokens, start not in self._openings, following)
        found[-1].lines += self._closing_comments(len(self._text))
        return [*found, _Paragraph("", self._lines_above(len(self._text), 0), [])]

    def _statement(self, tokens: list[Token], is_clause: bool, following: int) -> Iterator[str]:
        indent = INDENT if is_clause else 0
        if tokens[0].kind == "ROW":
            yield " " * indent + self._rows[tokens[0].span.start] + self._comment_beside(following)
            return
        statement, hang, start = Statement(tokens, is_clause), indent + INDENT, 0
        for end, position in enumerate([*(token.span.start for token in tokens[1:]), following], 1):
            if end == len(tokens) or self._comment_before(position):
                *lines, last = statement.lines(start, end, hang if start else indent, hang + INDENT if start else hang)
                yield from (*lines, last + self._comment_beside(position))
                yield from filter(None, self._lines_above(position, hang)) if end < len(tokens) else ()
                start = end

    def _comment_before(self, position: int) -> Span | None:
        return self._comments[-1] if self._comments and self._comments[-1].start < position else None

    def _comment_beside(self, position: int) -> str:
        """Take the comment that ends the line just written, if there is one."""
        comment = self._comment_before(position)
        if comment and comment.source.lines[comment.line - 1][: comment.column - 1].strip():
            return f"  {self._comments.pop().text.rstrip()}"
        return ""

    def _closing_comments(self, position: int) -> list[str]:
        """Take the indented comments right below a declaration, such as a row that is commented out."""
        lines = []
        while (
            (comment := self._comment_before(position))
            and comment.column > 1
            and not self._has_blank_line_above(comment.start)
        ):
            lines.append(" " * INDENT + self._comments.pop().text.rstrip())
        return lines

    def _lines_above(self, position: int, indent: int) -> list[str]:
        """Take the comments and blank lines that stand before a position."""
        lines = []
        while comment := self._comment_before(position):
            if self._has_blank_line_above(comment.start):
                lines.append("")
            lines.append(" " * indent + self._comments.pop().text.rstrip())
        if self._has_blank_line_above(position):
            lines.append("")
        return lines

    def _has_blank_line_above(self, position: int) -> bool:
        """Return whether a blank line stands right above a position."""
        start = position
        while start and self._text[start - 1].isspace():
            start -= 1
        return self._text.count("\n", start, position) > 1
