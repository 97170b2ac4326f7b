"""The columns offered to a regression, and how each is turned into variables (RADC-TR-83-108, 3.1)."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from relmodel.compile.input_validation import admit
from relmodel.errors import InvalidInput, OutOfRange, RelmodelError
from relmodel.fit.authoring.spelling import as_choice, as_name
from relmodel.fit.method_constants import methods
from relmodel.fit.records.conditions import input_of
from relmodel.fit.records.headings import Column, is_role
from relmodel.fit.records.records import Record, Records, refusal
from relmodel.language import tree as t
from relmodel.language.domains import Choices, Numbers
from relmodel.language.units import UnitError, read_quantity
from relmodel.wording import shortened

LOG, LINEAR, ARRHENIUS, CATEGORY = "log", "linear", "arrhenius", "category"
Array = NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class Term:
    """`name` and `unit` are those of the input that it becomes; `like` is the input that it takes after, if any.

    A category's `reference` is the choice whose factor is 1; it is empty until it is chosen.
    """

    kind: str
    name: str
    column: Column
    unit: str
    like: t.Input | None
    values: Mapping[Record, Any]
    reference: str = ""

    @property
    def label(self) -> str:
        return {LOG: f"ln({self.name})", ARRHENIUS: f"1 / ({self.name} + {kelvin_offset()})"}.get(self.kind, self.name)

    @property
    def floor(self) -> float:
        """Its values must be above this."""
        return {LOG: 0.0, ARRHENIUS: -kelvin_offset()}.get(self.kind, -math.inf)

    def choices(self, records: Sequence[Record]) -> list[str]:
        """The reference first."""
        present = dict.fromkeys(self.values[record] for record in records)
        return sorted(present, key=lambda choice: choice != self.reference)

    def variables(self, records: Sequence[Record], among: Sequence[Record] | None = None) -> Array:
        """A row for each record. A category has a column for each choice of `among` but the first."""
        values = np.array([self.values[record] for record in records])
        if self.kind == CATEGORY:
            return np.asarray(values[:, None] == np.array(self.choices(among or records)[1:], str), float)
        if self.kind == ARRHENIUS:
            return np.asarray(1 / (values[:, None] + kelvin_offset()))
        return np.asarray(np.log(values) if self.kind == LOG else values)[:, None]


def kelvin_offset() -> int:
    return int(methods()["kelvin_offset"])


def read_terms(
    records: Records, offered: Sequence[tuple[str, str]], like: Mapping[str, t.Input]
) -> tuple[Records, list[Term]]:
    """`offered` are kinds with column names; a category may have `=reference`. Drops records that lack a value."""
    terms: list[Term] = []
    reasons: dict[Record, str] = {}
    for kind, text in offered:
        name, _, reference = text.partition("=") if kind == CATEGORY else (text, "", "")
        term = _declare(kind, records.column(name), like, records)
        if any(other.name == term.name for other in terms):
            raise RelmodelError(f"{term.name} is offered twice. Give each column one form.")
        values = _values(term, records, reasons)
        terms.append(replace(term, values=values, reference=_reference(term, reference, values)))
    return records.without(reasons), terms


def _declare(kind: str, column: Column, inputs: Mapping[str, t.Input], records: Records) -> Term:
    if is_role(column.name):
        raise RelmodelError(f"{records.table.name}: '{column.heading}' is not a condition, so it cannot be a variable.")
    like = input_of(column, inputs)
    if like and not isinstance(like.domain, Choices if kind == CATEGORY else Numbers):
        like = None
    unit = "" if kind == CATEGORY else "C" if kind == ARRHENIUS else like.unit if like else column.unit
    return Term(kind, like.name if like else as_name(column.name), column, unit, like, {})


def _values(term: Term, records: Records, reasons: dict[Record, str]) -> dict[Record, Any]:
    values: dict[Record, Any] = {}
    spellings: dict[str, tuple[str, str]] = {}
    faults = []
    for record in records.used:
        text = records.text(record, term.column)
        try:
            if not text:
                reasons.setdefault(record, f"it has no {term.name}")
            elif term.kind == CATEGORY:
                values[record] = _choice(term, text, spellings)
            else:
                values[record] = _number(term, records.value(record, term.column))
        except (InvalidInput, OutOfRange) as error:
            faults.append(str(records.fault(record, str(error))))
    if faults:
        raise refusal(faults)
    return values


def _choice(term: Term, text: str, spellings: dict[str, tuple[str, str]]) -> str:
    if term.like:
        return str(admit(term.like, text))
    word, first = spellings.setdefault(as_choice(text).casefold(), (as_choice(text), text))
    if re.sub(r"[\s_]", "", first).casefold() != re.sub(r"[\s_]", "", text).casefold():
        raise InvalidInput(f"'{shortened(text)}' and '{shortened(first)}' would both be the choice {word}. Rename one.")
    return word


def _number(term: Term, text: str) -> float:
    shown = f"{term.column.heading} = '{shortened(text)}'"
    try:
        value = read_quantity(text, term.unit)
    except UnitError as error:
        raise InvalidInput(f"{shown} {error}.") from None
    if not abs(value) < 1e100:
        raise InvalidInput(f"{shown} is too large.")
    if value <= term.floor:
        advice = "has no logarithm. Use --linear, or leave the record out" if term.kind == LOG else "is too cold"
        raise InvalidInput(f"{shown} {advice}.")
    if term.like and term.like.unit == term.unit:
        admit(term.like, value)
    return value


def _reference(term: Term, text: str, values: Mapping[Record, Any]) -> str:
    if not text:
        return ""
    word = str(admit(term.like, text)) if term.like else as_choice(text)
    for choice in values.values():
        if choice.casefold() == word.casefold():
            return str(choice)
    raise RelmodelError(f"No record has {term.name} '{shortened(text)}', so it cannot be the reference.")
