"""Records of failures in so many part hours, under stated conditions."""

from __future__ import annotations

import hashlib
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from relmodel.analysis.subject import reason_json, warnings_json
from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT
from relmodel.errors import RelmodelError
from relmodel.fit.records.headings import DataColumn, is_role
from relmodel.fit.writing.model_text import clause_lines
from relmodel.problems import Problem
from relmodel.tabular.grid import Row
from relmodel.tabular.numbers import AmbiguousNumber, plain_number
from relmodel.tabular.table import Table, split_heading
from relmodel.wording import counted, listed, suggestion

_MAX_MESSAGES = 10


@dataclass(frozen=True, slots=True)
class Record:
    """One row of field data: a number of failures in so many part hours."""

    row: Row
    label: str
    failures: int
    hours: float

    @property
    def exposure(self) -> float:
        """The part hours in millions, so that a rate times this is a number of failures."""
        return self.hours / HOURS_PER_RATE_UNIT

    @property
    def rate(self) -> float:
        return self.failures / self.exposure


@dataclass(frozen=True, slots=True)
class LeftOutRow:
    """A row of the file that is not used, with the reason."""

    row: int
    label: str
    reason: Problem

    def as_json(self) -> dict[str, Any]:
        return {"row": self.row, "record": self.label, **reason_json(self.reason)}


@dataclass(frozen=True)
class Records:
    """The records of one file.

    Every row of the file is in `used` or in `left_out`. `selection` holds the user's filters, for the citation.
    """

    table: Table
    content: bytes
    columns: Mapping[str, DataColumn]
    used: tuple[Record, ...]
    left_out: tuple[LeftOutRow, ...] = ()
    warnings: tuple[Problem, ...] = ()
    selection: tuple[str, ...] = ()

    @property
    def conditions(self) -> dict[str, DataColumn]:
        return {name: column for name, column in self.columns.items() if not is_role(name)}

    @property
    def file_name(self) -> str:
        return Path(self.table.name).name

    @property
    def citation(self) -> str:
        failures, hours = sum(each.failures for each in self.used), math.fsum(each.hours for each in self.used)
        chosen = f" where {listed(self.selection)}" if self.selection else ""
        counts = f", {counted(failures, 'failure')} in {hours:,.0f} part hours" if hours else ""
        return f"{self.file_name}{chosen}: {counted(len(self.used), 'record')}{counts}"

    @property
    def provenance(self) -> list[str]:
        """The clauses by which a model file cites these records."""
        return [*clause_lines("cite", self.citation), *clause_lines("note", f"The file's SHA-256 is {self.digest}.")]

    @property
    def digest(self) -> str:
        return hashlib.sha256(self.content).hexdigest()

    def column(self, name: str) -> DataColumn:
        """Return the column of this name, or refuse the name with a suggestion."""
        found = self.columns.get(split_heading(name)[0])
        if found is None:
            hint = suggestion(name, self.conditions) or f" The conditions are {listed(self.conditions) or 'none'}."
            raise RelmodelError(f"{self.table.name}: it has no column '{name}'.{hint}")
        return found

    def text(self, record: Record, column: DataColumn) -> str:
        """Return a cell, and refuse one that shows a spreadsheet error."""
        if error := self.table.cell_error(record.row, [column.index]):
            raise self.row_error(record, error)
        return record.row.cells[column.index]

    def value(self, record: Record, column: DataColumn) -> str:
        """Return a cell as a model takes it, with a decimal point and the heading's unit."""
        cell = self.text(record, column)
        try:
            if column.unit == self.table.units[column.index]:
                return self.table.value(record.row, column.index)
            text = plain_number(cell, self.table.decimal_mark)
            return f"{text} {column.unit}" if re.fullmatch(r"[-+.0-9eE]+", text) else text
        except AmbiguousNumber as error:
            raise self.row_error(record, f"{column.heading}: {error}") from None

    def row_error(self, record: Record, cause: str) -> RelmodelError:
        return RelmodelError(f"{self.table.name}, row {record.row.number}: {cause}")

    def without(self, reasons: Mapping[Record, Problem]) -> Records:
        """Return a copy in which these records are left out, each for its reason. Refuse to leave none."""
        dropped = (LeftOutRow(record.row.number, record.label, reason) for record, reason in reasons.items())
        left_out = tuple(sorted((*self.left_out, *dropped), key=lambda each: each.row))
        used = tuple(record for record in self.used if record not in reasons)
        if not used:
            causes = dict.fromkeys(reasons.values() or (each.reason for each in left_out))
            raise combined_error([f"{self.table.name}: no record is left to use.", *(f"  {cause}" for cause in causes)])
        return replace(self, used=used, left_out=left_out)

    def with_warnings(self, warnings: Iterable[Problem]) -> Records:
        return replace(self, warnings=(*self.warnings, *warnings))

    def groups(self, names: Sequence[str]) -> dict[tuple[str, ...], list[Record]]:
        """Group the records by their values in the named columns.

        Letter case is ignored, and each group is named as its first record spells it.
        """
        columns = [self.column(name) for name in names]
        spellings: dict[tuple[str, ...], tuple[str, ...]] = {}
        groups: dict[tuple[str, ...], list[Record]] = {}
        for record in self.used:
            key = tuple(self.text(record, column) for column in columns)
            groups.setdefault(spellings.setdefault(tuple(map(comparison_key, key)), key), []).append(record)
        return groups

    def as_json(self) -> dict[str, Any]:
        return {
            "data": {"file": self.table.name, "sha256": self.digest, "records": len(self.used)},
            "left_out": [each.as_json() for each in self.left_out],
            **warnings_json(self.warnings),
        }


def comparison_key(cell: str) -> str:
    """Return a key that is the same for `GF` and `gf`, and for `2.8` and `2.80`."""
    return repr(float(cell)) if re.fullmatch(r"[+-]?([0-9]{1,9}\.?|\.[0-9])[0-9]{0,6}", cell) else cell.casefold()


def combined_error(messages: Sequence[str]) -> RelmodelError:
    """Build one error that lists the first few messages and counts the rest."""
    more = [f"There are {len(messages) - _MAX_MESSAGES:,} more."] if len(messages) > _MAX_MESSAGES else []
    return RelmodelError("\n".join([*messages[:_MAX_MESSAGES], *more]))
