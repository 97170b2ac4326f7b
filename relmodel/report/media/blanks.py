"""Cells of a workbook that its reader is to fill in, with their prompts and drop-down lists."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from relmodel.wording import printable, shortened

CHOICES_SHEET, CHOICES_HEADER = "Choices", ("list", "choice", "meaning")
_LONGEST_PROMPT = 254
# Excel drops a validation whose list of cells is much longer.
_MOST_RANGES = 500


class ChoiceList(NamedTuple):
    """The entries of a drop-down list, each with its meaning."""

    title: str
    choices: tuple[tuple[str, str], ...]


class Blank(NamedTuple):
    """An empty cell that shows a prompt when it is selected. One that is `wanted` is shaded."""

    prompt: str
    choices: ChoiceList | None = None
    wanted: bool = True


class Blanks:
    """Writes a workbook's blanks. The lists go on a sheet of their own, since one in a cell holds 255 characters."""

    def __init__(self, book: Any) -> None:
        self._book = book
        self._formats: dict[bool, Any] = {}
        self._first_rows: dict[ChoiceList, int] = {}
        self._next_row = 2
        self._rows: dict[tuple[Blank, int], list[int]] = defaultdict(list)

    def __bool__(self) -> bool:
        return bool(self._first_rows)

    def write(self, page: Any, row: int, column: int, blank: Blank) -> None:
        self._rows[blank, column].append(row)
        if blank.wanted:
            page.write_blank(row, column, None, self._format(is_text=bool(blank.choices)))

    def _format(self, *, is_text: bool) -> Any:
        """Return the shading. A choice is text, so that a spreadsheet leaves 0402 or 1-2 as it is."""
        if is_text not in self._formats:
            style = {"bg_color": "#fff4c2", "border": 1, "border_color": "#d9d0a0"}
            self._formats[is_text] = self._book.add_format({**style, "num_format": "@" if is_text else "General"})
        return self._formats[is_text]

    def finish_sheet(self, page: Any) -> None:
        """Add the prompts and lists of the blanks that were written since the last call."""
        from xlsxwriter.utility import xl_range

        for (blank, column), rows in self._rows.items():
            options = {"validate": "any", "input_message": shortened(printable(blank.prompt), _LONGEST_PROMPT)}
            if blank.choices:
                # A choice has other spellings too, so one that is not in the list may be kept.
                options |= {"validate": "list", "source": self._source(blank.choices), "error_type": "warning"}
            runs = _runs(rows)
            for start in range(0, len(runs), _MOST_RANGES):
                cells = " ".join(xl_range(a, column, b, column) for a, b in runs[start : start + _MOST_RANGES])
                first, last = runs[start]
                page.data_validation(first, column, last, column, {**options, "multi_range": cells})
        self._rows.clear()

    def _source(self, choices: ChoiceList) -> str:
        if choices not in self._first_rows:
            self._first_rows[choices] = self._next_row
            self._next_row += len(choices.choices)
        first = self._first_rows[choices]
        return f"={CHOICES_SHEET}!$B${first}:$B${first + len(choices.choices) - 1}"

    def choice_rows(self) -> Iterator[tuple[str, str, str]]:
        return ((each.title, *choice) for each in self._first_rows for choice in each.choices)


def _runs(rows: list[int]) -> list[tuple[int, int]]:
    """Return the first and last of each run of consecutive rows."""
    runs: list[tuple[int, int]] = []
    for row in rows:
        first = runs.pop()[0] if runs and runs[-1][1] == row - 1 else row
        runs.append((first, row))
    return runs
