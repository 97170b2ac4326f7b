"""Text with commas, semicolons, tabs or bars between its cells."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from relmodel.errors import RelmodelError
from relmodel.tabular import limits
from relmodel.tabular.aligned import column_starts, cut
from relmodel.tabular.decoding import tidy
from relmodel.tabular.grid import Known, Row, filled_rows, find_header

_DELIMITERS = ",;\t|"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*$', re.I)
_BINARY = re.compile("[\x01-\x08\x0e-\x1a\ufffd]")
_FENCE = re.compile(r"```\w*\s*$")


def read_delimited(text: str, name: str, known: Known) -> list[Row]:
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
    lines = ["\n" if _FENCE.match(line) else line for line in io.StringIO(text, newline=None)]
    if lines and (declared := _DECLARED.match(lines[0])) and declared[1] != '"':
        delimiter, lines[0] = declared[1], "\n"
    else:
        sample = [line[:20_000] for line in islice(filter(str.strip, lines), 2 * limits.HEADER_SEARCH_ROWS)]
        fits = {candidate: _fit(sample, candidate, known) for candidate in _DELIMITERS}
        delimiter = max(fits, key=fits.__getitem__)
        header, starts = column_starts(lines, known)
        if len(starts) > fits[delimiter][0]:
            return filled_rows(cut(lines, header, starts, name), name)
    return filled_rows(_records(lines, delimiter, name), name)


def _fit(lines: list[str], delimiter: str, known: Known) -> tuple[int, int]:
    """How well a delimiter explains the lines: by the headings that it reveals, then by rows of equal width."""
    records = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    rows = [Row(0, tuple(map(tidy, record[: limits.COLUMNS]))) for record in records]
    index, score = find_header(rows, known)
    width = len(rows[index].cells) if rows else 0
    return score, sum(len(row.cells) == width for row in rows) if width > 1 else 0


def _records(lines: list[str], delimiter: str, name: str) -> Iterator[list[str]]:
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    done = 0
    for record in reader:
        if reader.line_num > done + 1:
            # Stray inch marks are harmless within a line, but an open quote would swallow the rows below it.
            try:
                list(csv.reader(lines[done : reader.line_num], delimiter=delimiter, skipinitialspace=True, strict=True))
            except csv.Error:
                raise RelmodelError(f"{name}:{done + 1}: a quote opens on this line and is not closed.") from None
        done = reader.line_num
        yield record
