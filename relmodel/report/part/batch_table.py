"""A rated table as rows for a spreadsheet, as JSON, and as the messages that go with either."""

from collections.abc import Iterable, Iterator
from typing import Any

from relmodel.language.domains import Numbers
from relmodel.prediction.batch import PLAIN_NUMBER, RatedTable
from relmodel.problems import Problem
from relmodel.report.media.quantities import RATE_UNITS
from relmodel.report.media.spreadsheet import CellValue
from relmodel.wording import counted, listed, shortened

_MOST_SHOWN = 10


def header(rated: RatedTable, unit: str) -> list[str]:
    """Return the table's own headings, then those of the results. One that is taken already gets a number."""
    headings = list(rated.table.headings)
    for name in (f"rate_{unit}", "defaults", "warnings", "refusal"):
        spellings = (name, *(f"{name}_{number}" for number in range(2, len(headings) + 3)))
        headings.append(next(each for each in spellings if each not in headings))
    return headings


def rows(rated: RatedTable, unit: str, typed: bool = False) -> Iterator[list[CellValue]]:
    """Yield each row's own cells, then its rate, defaults, warnings and refusal.

    With `typed`, an input that is a plain number is given as a number, and not as its text.
    """
    scale, inputs = RATE_UNITS[unit][0], rated.model.inputs
    numeric = [place for name, place in rated.columns.items() if typed and isinstance(inputs[name].domain, Numbers)]
    for each in rated.rows:
        cells: list[CellValue] = list(each.row.cells)
        # In a table with decimal commas, 1.500 is not one and a half.
        for place in numeric if rated.table.decimal_mark != "," else ():
            if PLAIN_NUMBER.fullmatch(text := each.row.cells[place]):
                cells[place] = float(text)
        rate = None if each.rate is None else each.rate * scale
        yield [*cells, rate, ", ".join(each.defaults), " ".join(each.warnings), each.refusal]


def as_json(rated: RatedTable) -> dict[str, Any]:
    """Return what `relmodel batch --json` prints."""
    return {
        "model": rated.model.name,
        "complete": rated.complete,
        "other_columns": rated.other_headings,
        "rows": [
            {
                "row": each.row.number,
                "rate": each.rate,
                "defaults": each.defaults,
                "warnings": each.warnings,
                "warning_codes": [warning.code for warning in each.warnings],
                "extrapolated": each.extrapolated,
                "refusal": each.refusal or None,
                "refusal_code": each.refusal_code or None,
            }
            for each in rated.rows
        ],
    }


def messages(rated: RatedTable) -> list[str]:
    """Summarise the defaults, warnings and refusals, for a user who reads only the column of rates."""
    lines: list[str] = list(rated.table.warnings)
    if others := [f"'{shortened(heading)}'" for heading in rated.other_headings]:
        lines.append(f"Not read as inputs of {rated.model.name}: {listed(others)}.")
    defaults = _rows_by_text((name, each.row.number) for each in rated.rows for name in each.defaults)
    if taken := [f"{name} in {counted(len(numbers), 'row')}" for name, numbers in defaults.items()]:
        lines.append(f"Defaults were taken for {listed(taken)}.")
    warnings = _rows_by_text((text, each.row.number) for each in rated.rows for text in each.warnings)
    refusals = _rows_by_text((each.refusal, each.row.number) for each in rated.rows if each.refusal)
    for kind, found in (("warning", warnings), ("refusal", refusals)):
        texts = sorted(found, key=lambda text: not (isinstance(text, Problem) and text.code == "extrapolated"))
        lines += [f"{kind.capitalize()}, {_row_list(found[text])}: {text}" for text in texts[:_MOST_SHOWN]]
        if len(texts) > _MOST_SHOWN:
            lines.append(f"The result has {counted(len(texts) - _MOST_SHOWN, f'other {kind}')}.")
    refused, extrapolated = sum(map(len, refusals.values())), sum(each.extrapolated for each in rated.rows)
    beyond = f", {extrapolated:,} of them EXTRAPOLATED" if extrapolated else ""
    return [*lines, f"Rated {len(rated.rows) - refused:,} of {counted(len(rated.rows), 'row')}{beyond}."]


def _rows_by_text(pairs: Iterable[tuple[str, int]]) -> dict[str, list[int]]:
    found: dict[str, list[int]] = {}
    for text, number in pairs:
        found.setdefault(text, []).append(number)
    return found


def _row_list(numbers: list[int]) -> str:
    return f"{'rows' if len(numbers) > 1 else 'row'} {listed(map(str, numbers), most=5)}"
