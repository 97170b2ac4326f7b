"""Text with commas, semicolons, tabs or bars between its cells."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.tabular import limits
from relmodel.tabular.aligned import find_aligned_header, split_aligned
from relmodel.tabular.decoding import normalize_cell
from relmodel.tabular.grid import HeadingTest, Row, find_header, nonblank_rows

_DELIMITERS = ",;\t|"
_SEP_DECLARATION = re.compile(r'"?sep=(.)"?[,;\t]*$', re.I)
_LINE_BREAK = re.compile("[\r\n]")
_CODE_FENCE = re.compile(r"```\w*\s*$")


def read_delimited(text: str, name: str, is_heading: HeadingTest) -> list[Row]:
    """Split text into rows, detecting its delimiter, or that its columns are aligned with spaces."""
    csv.field_size_limit(max(csv.field_size_limit(), limits.FILE_BYTES))
    # A spreadsheet can leave a million empty rows under the data.
    if last_break := _LINE_BREAK.search(text, len(text.rstrip(",;\t\r\n "))):
        text = text[: last_break.start()]
    _check_extent(text, name)
    lines = list(io.StringIO(text, newline=None))
    if "```" in text:
        lines = ["\n" if _CODE_FENCE.match(line) else line for line in lines]
    if lines and (declared := _SEP_DECLARATION.match(lines[0])) and declared[1] != '"':
        delimiter, lines[0] = declared[1], "\n"
    else:
        sample = [line[:20_000] for line in islice(filter(str.strip, lines), 2 * limits.HEADER_SEARCH_ROWS)]
        scores = {candidate: _score_delimiter(sample, candidate, is_heading) for candidate in _DELIMITERS}
        delimiter = max(scores, key=scores.__getitem__)
        header, starts = find_aligned_header(lines, is_heading)
        if len(starts) > scores[delimiter][0]:
            return nonblank_rows(enumerate(split_aligned(lines, header, starts, name), 1), name)
    # Each delimiter makes a cell, unless it is quoted, as it is in a list of designators.
    if text.count(delimiter) > 2 * limits.CELLS:
        raise limits.exceeded(f"{name}: it spans more than {limits.CELLS:,} cells")
    return nonblank_rows(enumerate(_parse_records(lines, delimiter, name), 1), name)


def _check_extent(text: str, name: str) -> None:
    """Refuse too many lines or too long a line, before splitting the text takes many times its size in memory."""
    if max(text.count("\n"), text.count("\r")) > 2 * limits.ROWS:
        raise limits.exceeded(f"{name}: it has more than {limits.ROWS:,} rows")
    start = 0
    while (end := start + limits.LINE_CHARACTERS + 1) <= len(text):
        last_break = max(text.rfind("\n", start, end), text.rfind("\r", start, end))
        if last_break < 0:
            number = max(text.count("\n", 0, start), text.count("\r", 0, start)) + 1
            raise limits.exceeded(f"{name}:{number}: this line has more than {limits.LINE_CHARACTERS:,} characters")
        start = last_break + 1


def _score_delimiter(lines: list[str], delimiter: str, is_heading: HeadingTest) -> tuple[int, int]:
    """Score a delimiter: first by the headings that it reveals, then by the rows as wide as the header."""
    records = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    rows = [Row(0, tuple(map(normalize_cell, record[: limits.COLUMNS]))) for record in records]
    index, score = find_header(rows, is_heading)
    width = len(rows[index].cells) if rows else 0
    return score, sum(len(row.cells) == width for row in rows) if width > 1 else 0


def _parse_records(lines: list[str], delimiter: str, name: str) -> Iterator[list[str]]:
    """Yield the cells of each record, and refuse a quote that is never closed."""
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    mark = re.escape(delimiter)
    leading_spaces = re.compile(f'( *+)(?:"(?:[^"]++|"")*+")?[^{mark}]*+{mark}?')
    lines_read, padded = 0, delimiter + " "
    for record in reader:
        if reader.line_num > lines_read + 1:
            # Stray inch marks are harmless within a line, but an open quote would swallow the rows below it.
            try:
                list(
                    csv.reader(
                        lines[lines_read : reader.line_num], delimiter=delimiter, skipinitialspace=True, strict=True
                    )
                )
            except csv.Error:
                fact = f"{name}:{lines_read + 1}: a quote opens on this line and is not closed."
                raise RelmodelError(Problem("unclosed-quote", fact)) from None
        if delimiter != " " and (lines[lines_read][0] == " " or padded in lines[lines_read]):
            # The reader drops leading spaces to find the quotes, but they may be a BOM's only sign of its levels.
            spaces = leading_spaces.findall("".join(lines[lines_read : reader.line_num]))
            record[: len(spaces)] = map(str.__add__, spaces, record)
        lines_read = reader.line_num
        yield record
