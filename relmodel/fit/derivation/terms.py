"""The columns offered to a regression, and how each is turned into variables (RADC-TR-83-108, 3.1)."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from relmodel.compile.input_validation import validate_input
from relmodel.errors import InvalidInput, OutOfRange, RelmodelError
from relmodel.fit.method_constants import kelvin_offset
from relmodel.fit.records.conditions import matching_input
from relmodel.fit.records.dataset import Record, Records, combined_error
from relmodel.fit.records.headings import DataColumn, is_role
from relmodel.fit.statistics.arrays import Array
from relmodel.fit.writing.model_text import to_choice_name, to_identifier
from relmodel.language import tree as t
from relmodel.language.domains import Choices, Numbers
from relmodel.language.units import UnitError, read_quantity
from relmodel.problems import Problem
from relmodel.wording import shortened

LOG, LINEAR, ARRHENIUS, CATEGORY = "log", "linear", "arrhenius", "category"
# In the order in which they are offered to the regression, and written in the model.
TERM_KINDS = (LOG, ARRHENIUS, LINEAR, CATEGORY)


@dataclass(frozen=True, eq=False)
class RegressionTerm:
    """A column offered to the regression, with the form in which it enters and each record's value.

    `name` and `unit` are those of the input that it becomes. `like` is the input of another model that it copies, if
    any. A category's `reference` is the choice whose factor is 1, and is empty until it is chosen.
    """

    kind: str
    name: str
    column: DataColumn
    unit: str
    like: t.Input | None
    values: Mapping[Record, Any]
    reference: str = ""

    @property
    def label(self) -> str:
        return {LOG: f"ln({self.name})", ARRHENIUS: f"1 / ({self.name} + {kelvin_offset()})"}.get(self.kind, self.name)

    @property
    def lower_bound(self) -> float:
        """The number that all its values must exceed."""
        return {LOG: 0.0, ARRHENIUS: -kelvin_offset()}.get(self.kind, -math.inf)

    def choices(self, records: Sequence[Record]) -> list[str]:
        """Return the choices that these records have, the reference first."""
        present = dict.fromkeys(self.values[record] for record in records)
        return sorted(present, key=lambda choice: choice != self.reference)

    def variables(self, records: Sequence[Record], among: Sequence[Record] | None = None) -> Array:
        """Return its columns of the design matrix. A category has one for each choice in `among` but the first."""
        values = np.array([self.values[record] for record in records])
        if self.kind == CATEGORY:
            return np.asarray(values[:, None] == np.array(self.choices(among or records)[1:], str), float)
        if self.kind == ARRHENIUS:
            return np.asarray(1 / (values[:, None] + kelvin_offset()))
        return np.asarray(np.log(values) if self.kind == LOG else values)[:, None]


def read_terms(
    records: Records, offered: Sequence[tuple[str, str]], like: Mapping[str, t.Input]
) -> tuple[Records, list[RegressionTerm]]:
    """Build the offered terms, and return them with the records that have a value for each.

    `offered` holds pairs of a kind and a column name. A category's name may end in `=reference`.
    """
    terms: list[RegressionTerm] = []
    reasons: dict[Record, Problem] = {}
    for kind, text in offered:
        name, _, reference = text.partition("=") if kind == CATEGORY else (text, "", "")
        term = _new_term(kind, records.column(name), like, records)
        if any(other.name == term.name for other in terms):
            raise RelmodelError(f"{term.name} is offered twice. Give each column one form.")
        values = _read_values(term, records, reasons)
        terms.append(replace(term, values=values, reference=_read_reference(term, reference, values)))
    return records.without(reasons), terms


def _new_term(kind: str, column: DataColumn, inputs: Mapping[str, t.Input], records: Records) -> RegressionTerm:
    if is_role(column.name):
        raise RelmodelError(f"{records.table.name}: '{column.heading}' is not a condition, so it cannot be a variable.")
    like = matching_input(column, inputs)
    if like and not isinstance(like.domain, Choices if kind == CATEGORY else Numbers):
        like = None
    unit = "" if kind == CATEGORY else "C" if kind == ARRHENIUS else like.unit if like else column.unit
    return RegressionTerm(kind, like.name if like else to_identifier(column.name), column, unit, like, {})


def _read_values(term: RegressionTerm, records: Records, reasons: dict[Record, Problem]) -> dict[Record, Any]:
    """Return each record's value of a term. A record that has none is added to `reasons`, to be left out."""
    values: dict[Record, Any] = {}
    spellings: dict[str, tuple[str, str]] = {}
    errors = []
    for record in records.used:
        text = records.text(record, term.column)
        try:
            if not text:
                reasons.setdefault(record, Problem("missing-condition", f"it has no {term.name}"))
            elif term.kind == CATEGORY:
                values[record] = _read_choice(term, text, spellings)
            else:
                values[record] = _read_number(term, records.value(record, term.column))
        except (InvalidInput, OutOfRange) as error:
            errors.append(str(records.row_error(record, str(error))))
    if errors:
        raise combined_error(errors)
    return values


def _read_choice(term: RegressionTerm, text: str, spellings: dict[str, tuple[str, str]]) -> str:
    """Return the choice that a cell names, and refuse two different texts that would become one choice."""
    if term.like:
        return str(validate_input(term.like, text))
    word, first = spellings.setdefault(to_choice_name(text).casefold(), (to_choice_name(text), text))
    if re.sub(r"[\s_]", "", first).casefold() != re.sub(r"[\s_]", "", text).casefold():
        raise InvalidInput(f"'{shortened(text)}' and '{shortened(first)}' would both be the choice {word}. Rename one.")
    return word


def _read_number(term: RegressionTerm, text: str) -> float:
    shown = f"{term.column.heading} = '{shortened(text)}'"
    try:
        value = read_quantity(text, term.unit)
    except UnitError as error:
        raise InvalidInput(f"{shown} {error}.") from None
    if not abs(value) < 1e100:
        raise InvalidInput(f"{shown} is too large.")
    if value <= term.lower_bound:
        advice = "has no logarithm. Use --linear, or leave the record out" if term.kind == LOG else "is too cold"
        raise InvalidInput(f"{shown} {advice}.")
    if term.like and term.like.unit == term.unit:
        validate_input(term.like, value)
    return value


def _read_reference(term: RegressionTerm, text: str, values: Mapping[Record, Any]) -> str:
    if not text:
        return ""
    word = str(validate_input(term.like, text)) if term.like else to_choice_name(text)
    for choice in values.values():
        if choice.casefold() == word.casefold():
            return str(choice)
    raise RelmodelError(f"No record has {term.name} '{shortened(text)}', so it cannot be the reference.")
