"""A place in a project file that has passed its schema, and the values there."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from relmodel.errors import RelmodelError
from relmodel.language.units import UnitError, read_quantity
from relmodel.project.input_values import ENVIRONMENT, QUALITY, TEMPERATURE, Rank, Setting
from relmodel.wording import shortened, value_text

_ABSOLUTE_ZERO = -273.15


@dataclass(frozen=True)
class Entry:
    data: Mapping[str, Any]
    file: str
    locate: Callable[..., str]
    keys: tuple[str | int, ...] = ()

    def place(self, *keys: str | int) -> str:
        return self.locate(*self.keys, *keys)

    def error(self, key: str, message: str) -> RelmodelError:
        return RelmodelError(f"{self.place(key) if key in self.data else self.place()}: {message}")

    def children(self, key: str) -> list[Entry]:
        """The mappings under a key, which holds one or a list of them."""
        found = self.data.get(key)
        if isinstance(found, Mapping):
            return [Entry(found, self.file, self.locate, (*self.keys, key))]
        return [Entry(data, self.file, self.locate, (*self.keys, key, i)) for i, data in enumerate(found or ())]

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

    def settings(self, key: str, rank: Rank, *, optional: bool = False) -> tuple[Setting, ...]:
        inputs = self.data.get(key, {})
        return tuple(Setting(name, value, rank, self.place(key, name), optional) for name, value in inputs.items())

    def conditions(self, rank: Rank = Rank.CONDITION) -> tuple[Setting, ...]:
        found = [
            Setting(name, self.text(name), rank, self.place(name))
            for name in (ENVIRONMENT, QUALITY)
            if name in self.data
        ]
        if "temperature" in self.data:
            degrees = self.amount("temperature", "C", _ABSOLUTE_ZERO, above=True)
            found.append(Setting(TEMPERATURE, degrees, rank, self.place("temperature")))
        return (*self.settings("assume", Rank.ASSUMED), *found)


def read_amount(written: object, unit: str, least: float = 0, *, above: bool = False) -> float:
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
        return read_amount(written, "C", _ABSOLUTE_ZERO, above=True)
    except UnitError as error:
        raise RelmodelError(f"The temperature {error}.") from None
