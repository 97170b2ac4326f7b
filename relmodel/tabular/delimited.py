"""Text with commas, semicolons, tabs or bars between its cells."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from relmodel.errors import RelmodelError
from relmodel.tabular import limits
from relmodel.tabular.aligned import find_aligned_header, split_aligned
from relmodel.tabular.decoding import normalize_cell
from relmodel.tabular.grid import HeadingTest, Row, find_header, nonblank_rows

_DELIMITERS = ",;\t|"
_SEP_DECLARATION = re.compile(r'"?sep=(.)"?[,;\t]*$', re.I)
_BINARY = re.compile("[\x01-\x08\x0e-\x1a\ufffd]")
_CODE_FENCE = re.compile(r"```\w*\s*$")


def read_delimited(text: str, name: str, is_heading: HeadingTest) -> list[Row]:
    """Split text into rows, detecting its delimiter, or that its columns are aligned with spaces."""
    start = text[:2000]
    if len(_BINARY.findall(start)) > 4 + len(start) / 50 or start.startswith("%PDF"):
        raise RelmodelError(f"{name}: it is not a table. Save it as CSV, TSV, xlsx, xls or ods.")
    if re.match(r"\s*<(\?xml|!doctype|html|table)", start, re.I):
        raise RelmodelError(f"{name}: it is XML or HTML inside. Open it in a spreadsheet and save it as xlsx or CSV.")
    csv.field_size_limit(max(csv.field_size_limit(), limits.FILE_BYTES))
    # A spreadsheet can leave a million empty rows under the data.
    text = text.rstrip(",;\t\r\n ")
    if max(text.count("\n"), text.count("\r")) > 2 * limits.ROWS:
        raise RelmodelError(f"{name}: it has more than {limits.ROWS:,} rows, which is the limit.")
    lines = ["\n" if _CODE_FENCE.match(line) else line for line in io.StringIO(text, newline=None)]
    if lines and (declared := _SEP_DECLARATION.match(lines[0])) and declared[1] != '"':
        delimiter, lines[0] = declared[1], "\n"
    else:
        sample = [line[:20_000] for line in islice(filter(str.strip, lines), 2 * limits.HEADER_SEARCH_ROWS)]
        scores = {candidate: _score_delimiter(sample, candidate, is_heading) for candidate in _DELIMITERS}
        delimiter = max(scores, key=scores.__getitem__)
        header, starts = find_aligned_header(lines, is_heading)
        if len(starts) > scores[delimiter][0]:
            return nonblank_rows(split_aligned(lines, header, starts, name), name)
    return nonblank_rows(_parse_records(lines, delimiter, name), name)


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
    lines_read = 0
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
                raise RelmodelError(f"{name}:{lines_read + 1}: a quote opens on this line and is not closed.") from None
        lines_read = reader.line_num
        yield record
