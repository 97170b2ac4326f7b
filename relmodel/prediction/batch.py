"""Rates each row of a table file with one model."""

import difflib
import math
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from relmodel.compile.input_validation import validate_inputs
from relmodel.compile.model import Model
from relmodel.errors import RelmodelError
from relmodel.language.domains import Numbers
from relmodel.problems import Problem
from relmodel.tabular.grid import Row
from relmodel.tabular.numbers import AmbiguousNumber
from relmodel.tabular.table import Table, read_file, read_table, split_heading
from relmodel.wording import listed, shortened

PLAIN_NUMBER = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,2})?")
_LIKELY_MISSPELT = 0.8


@dataclass(slots=True)
class RatedRow:
    """It has either a rate or a refusal."""

    row: Row
    rate: float | None = None
    refusal: str = ""
    refusal_code: str = ""
    extrapolated: bool = False
    warnings: list[Problem] = field(default_factory=list)
    defaults: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class RatedTable:
    """`columns` has the place of each input that the table gives."""

    model: Model
    table: Table
    columns: dict[str, int]
    rows: list[RatedRow]

    @property
    def complete(self) -> bool:
        return not any(each.refusal for each in self.rows)

    @property
    def other_headings(self) -> list[str]:
        """Of the columns that are not inputs."""
        places = self.columns.values()
        return [heading for place, heading in enumerate(self.table.headings) if heading and place not in places]


def rate_table(
    model: Model,
    path: Path,
    settings: Mapping[str, str],
    *,
    extrapolate: bool = False,
    keep: Collection[str] = (),
    sheet: str = "",
    encoding: str = "",
) -> RatedTable:
    """`settings` hold for every row. `keep` are the headings of columns that are not to be read as inputs."""
    validate_inputs(settings, model.accepted, model.checked.name)
    names = {name.lower(): name for name in model.inputs}
    table = read_table(
        read_file(path), str(path), lambda h: split_heading(h)[0] in names, sheet=sheet, encoding=encoding
    )
    places = _input_columns(model, table, settings, keep)
    if not table.rows:
        raise RelmodelError(f"{path}: it has no rows below its header.")
    rows = [
        RatedRow(row, refusal=row.problem or "", refusal_code="unreadable-row" if row.problem else "")
        for row in table.rows
    ]
    for each in rows:
        if each.row.errors and (error := table.cell_error(each.row, places.values())):
            each.refusal, each.refusal_code = error, error.code
    values = {
        name: _values(table, place, isinstance(model.inputs[name].domain, Numbers), rows)
        for name, place in places.items()
    }
    sound = [each for each in rows if not each.refusal]
    columns = {name: [values[name][each.row.cells[place]] for each in sound] for name, place in places.items()}
    batch = model.evaluate_batch(columns | dict(settings), extrapolate=extrapolate)
    for each, rate, extrapolated in zip(sound, batch.rates.tolist(), batch.extrapolated.tolist(), strict=True):
        each.rate, each.extrapolated = None if math.isnan(rate) else rate, extrapolated
    for position, refusal in batch.refusals.items():
        sound[position].refusal = " ".join(str(refusal).split())
        sound[position].refusal_code = refusal.code
    for warning, positions in batch.warnings.items():
        for position in positions.tolist():
            sound[position].warnings.append(warning)
    for name, positions in batch.defaults.items():
        for position in positions.tolist():
            sound[position].defaults.append(name)
    return RatedTable(model, table, places, rows)


def _input_columns(model: Model, table: Table, settings: Collection[str], keep: Collection[str]) -> dict[str, int]:
    names = {name.lower(): name for name in model.inputs}
    kept = {split_heading(heading)[0] for heading in keep}
    place = f"{table.name}:{table.header_row}"
    columns: dict[str, int] = {}
    others = {}
    for column, heading in enumerate(table.headings):
        if (word := split_heading(heading)[0]) in kept:
            continue
        name = heading if heading in model.inputs else names.get(word)
        if name is None:
            others[word] = heading
        elif name in columns:
            raise RelmodelError(f"{place}: two columns give {name}. Remove or rename one.")
        elif name in settings:
            raise RelmodelError(f"{place}: {name} is a column, and is also given on the command line. Leave one out.")
        else:
            columns[name] = column
    lacking = [word for word, name in names.items() if name not in columns and name not in settings]
    for word, heading in others.items():
        # Passing over a misspelt input would quietly put its default in place of the user's values.
        if word != "quantity" and (close := difflib.get_close_matches(word[:80], lacking, 1, _LIKELY_MISSPELT)):
            raise RelmodelError(
                f"{place}: {model.name} has no input '{shortened(heading)}'. Did you mean '{names[close[0]]}'? "
                "If it is not an input, name the column with --keep."
            )
    if not columns:
        inputs = listed(model.inputs) or "none"
        raise RelmodelError(
            f"{table.name}: no column is headed with an input of {model.name}. Its inputs are {inputs}."
        )
    return columns


def _values(table: Table, column: int, takes_numbers: bool, rows: Sequence[RatedRow]) -> dict[str, Any]:
    """What each cell of a column stands for. A row whose number could be read in two ways is refused."""
    values: dict[str, Any] = {"": None}
    for each in rows:
        if (cell := each.row.cells[column]) not in values:
            try:
                text = table.value(each.row, column) if takes_numbers else cell
                values[cell] = float(text) if takes_numbers and PLAIN_NUMBER.fullmatch(text) else text
            except AmbiguousNumber as doubt:
                if not each.refusal:
                    each.refusal, each.refusal_code = (
                        f"{shortened(table.headings[column])}: {doubt}",
                        "ambiguous-number",
                    )
    return values
