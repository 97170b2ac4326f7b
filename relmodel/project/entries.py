"""Reads values from the mappings of a project file that has passed its schema."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from relmodel.bom.input_value import ENVIRONMENT, GIVEN, GUESSED, QUALITY, TEMPERATURE, InputValue, Rank
from relmodel.errors import RelmodelError
from relmodel.language.source import Span
from relmodel.language.units import UnitError, read_quantity
from relmodel.wording import shortened, value_text

ABSOLUTE_ZERO = -273.15


@dataclass(frozen=True)
class ProjectEntry:
    """One mapping of a project file. `keys` lead to it, and `locate` finds the place of any path of keys."""

    data: Mapping[str, Any]
    file: str
    locate: Callable[..., Span | str]
    keys: tuple[str | int, ...] = ()

    def place(self, *keys: str | int) -> str:
        return str(self.locate(*self.keys, *keys))

    @property
    def line_number(self) -> int:
        """The line of the file where it starts, or 0 if it is not from a file."""
        span = self.locate(*self.keys)
        return span.line if isinstance(span, Span) else 0

    def error(self, key: str, message: str) -> RelmodelError:
        return RelmodelError(f"{self.place(key) if key in self.data else self.place()}: {message}")

    def children(self, key: str) -> list[ProjectEntry]:
        """Return the mappings under a key, which holds one or a list of them."""
        found = self.data.get(key)
        if isinstance(found, Mapping):
            return [ProjectEntry(found, self.file, self.locate, (*self.keys, key))]
        return [ProjectEntry(data, self.file, self.locate, (*self.keys, key, i)) for i, data in enumerate(found or ())]

    def text(self, key: str) -> str:
        return value_text(self.data.get(key, ""), 15).strip()

    def words(self, key: str) -> tuple[str, ...]:
        found = self.data.get(key, [])
        return tuple(value_text(word, 15).strip() for word in (found if isinstance(found, list) else [found]))

    def amount(self, key: str, unit: str, least: float = 0, *, above: bool = False) -> float:
        try:
            return read_amount(self.data[key], unit, least, above=above)
        except UnitError as error:
            raise self.error(key, f"{key} {error}.") from None

    def inputs(self, key: str, rank: Rank) -> tuple[InputValue, ...]:
        """Return the values of a mapping from input names. Those under `assume` are guesses."""
        origin = GUESSED if rank == Rank.ASSUMED else GIVEN
        return tuple(
            InputValue(name, value, rank, self.place(key, name), origin, optional=False)
            for name, value in self.data.get(key, {}).items()
        )

    def conditions(self, rank: Rank = Rank.CONDITION) -> tuple[InputValue, ...]:
        """Return the environment, temperature, quality and assumptions that the entry states."""
        found = [
            InputValue(name, self.text(name), rank, self.place(name))
            for name in (ENVIRONMENT, QUALITY)
            if name in self.data
        ]
        if "temperature" in self.data:
            degrees = self.amount("temperature", "C", ABSOLUTE_ZERO, above=True)
            found.append(InputValue(TEMPERATURE, degrees, rank, self.place("temperature"), unit="C"))
        return (*self.inputs("assume", Rank.ASSUMED), *found)


def read_amount(written: object, unit: str, least: float = 0, *, above: bool = False) -> float:
    """Return a number in `unit`. It must be finite and at least `least`, or with `above`, more than that."""
    text = shortened(str(written))
    try:
        number = read_quantity(text, unit)
    except UnitError as error:
        raise UnitError(f"'{text}' {error}") from None
    if not least <= number < math.inf or (above and number == least):
        raise UnitError(f"'{text}' must be finite and {'above' if above else 'at least'} {least:g} {unit}".rstrip())
    return number


def read_temperature(written: object) -> float:
    try:
        return read_amount(written, "C", ABSOLUTE_ZERO, above=True)
    except UnitError as error:
        raise RelmodelError(f"The temperature {error}.") from None
