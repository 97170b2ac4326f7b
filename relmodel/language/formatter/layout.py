"""Puts each declaration, clause, row and comment of a file on its lines."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from relmodel.language import syntax as s
from relmodel.language.diagnostics import CheckError, Reporter
from relmodel.language.formatter.tables import table_lines
from relmodel.language.formatter.words import Word, choices_in_declaration, words_of
from relmodel.language.formatter.wrapping import STEP, Statement
from relmodel.language.source import Span


@dataclass
class _Paragraph:
    """A declaration with its clauses, after the comments above it. `keyword` is empty for the last comments."""

    keyword: str
    above: list[str]
    lines: list[str]


def laid_out(file: s.File) -> str:
    """Raises CheckError for a table that cannot be read."""
    paragraphs = _Layout(file).paragraphs()
    lines: list[str] = []
    for before, paragraph in zip([None, *paragraphs], paragraphs, strict=False):
        if before and not _belong_together(before, paragraph):
            lines.append("")
        lines += paragraph.above + paragraph.lines
    # No blank line opens or closes the file, or follows another.
    kept = [line for blank, run in groupby(lines, lambda line: not line) for line in ([""] if blank else run)]
    return "\n".join(kept).strip("\n") + "\n"


def _belong_together(first: _Paragraph, second: _Paragraph) -> bool:
    """Declarations of one kind and one line each may stand close, unless their author parted them."""
    return first.keyword == second.keyword and len(first.lines) == len(second.lines) == 1


class _Layout:
    def __init__(self, file: s.File) -> None:
        declarations, report = (file.header, *file.declarations), Reporter()
        self._text = file.source.text
        self._rows = {
            row.span.start: line for each in declarations if each.rows for row, line in table_lines(each, report)
        }
        if report.diagnostics:
            raise CheckError(report.diagnostics)
        whole = (span for each in declarations for span in choices_in_declaration(each))
        self._words = words_of(Span(file.source, 0, len(self._text)), "file", whole)
        self._comments = list(reversed(file.comments))
        self._clauses = {clause.span.start for each in declarations for clause in each.clauses} | set(self._rows)
        # An amendment opens one word before its keyword.
        index = {word.span.start: at for at, word in enumerate(self._words)}
        self._openings = {index[each.span.start] - each.amends: each.keyword for each in declarations}

    def paragraphs(self) -> list[_Paragraph]:
        starts = [at for at, word in enumerate(self._words) if at in self._openings or word.span.start in self._clauses]
        found: list[_Paragraph] = []
        for start, end in zip(starts, [*starts[1:], len(self._words)], strict=True):
            words, position = self._words[start:end], self._words[start].span.start
            if start in self._openings:
                if found:
                    found[-1].lines += self._closing_comments(position)
                found.append(_Paragraph(self._openings[start], self._lines_above(position, 0), []))
            else:
                found[-1].lines += self._lines_above(position, STEP)
            following = self._words[end].span.start if end < len(self._words) else len(self._text)
            found[-1].lines += self._statement(words, start not in self._openings, following)
        found[-1].lines += self._closing_comments(len(self._text))
        return [*found, _Paragraph("", self._lines_above(len(self._text), 0), [])]

    def _statement(self, words: list[Word], is_clause: bool, following: int) -> Iterator[str]:
        indent = STEP if is_clause else 0
        if words[0].kind == "ROW":
            yield " " * indent + self._rows[words[0].span.start] + self._comment_beside(following)
            return
        statement, hang, start = Statement(words, is_clause), indent + STEP, 0
        for end, position in enumerate([*(word.span.start for word in words[1:]), following], 1):
            if end == len(words) or self._comment_before(position):
                *lines, last = statement.lines(start, end, hang if start else indent, hang + STEP if start else hang)
                yield from (*lines, last + self._comment_beside(position))
                yield from filter(None, self._lines_above(position, hang)) if end < len(words) else ()
                start = end

    def _comment_before(self, position: int) -> Span | None:
        return self._comments[-1] if self._comments and self._comments[-1].start < position else None

    def _comment_beside(self, position: int) -> str:
        """The one that ends the line just written, if any."""
        comment = self._comment_before(position)
        if comment and comment.source.lines[comment.line - 1][: comment.column - 1].strip():
            return f"  {self._comments.pop().text.rstrip()}"
        return ""

    def _closing_comments(self, position: int) -> list[str]:
        """Indented ones right below a declaration are part of it, as a row that is commented out is."""
        lines = []
        while (comment := self._comment_before(position)) and comment.column > 1 and not self._is_parted(comment.start):
            lines.append(" " * STEP + self._comments.pop().text.rstrip())
        return lines

    def _lines_above(self, position: int, indent: int) -> list[str]:
        """The comments that stand before a place, and the blank lines."""
        lines = []
        while comment := self._comment_before(position):
            lines += [""] * self._is_parted(comment.start) + [" " * indent + self._comments.pop().text.rstrip()]
        return lines + [""] * self._is_parted(position)

    def _is_parted(self, position: int) -> bool:
        """Whether a blank line stands right above."""
        start = position
        while start and self._text[start - 1].isspace():
            start -= 1
        return self._text.count("\n", start, position) > 1
