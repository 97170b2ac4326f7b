"""The values that an input or factor can have, and the patterns that select among them."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from relmodel.language.value_class import value_class
from relmodel.wording import listed, suggestion, value_text

if TYPE_CHECKING:
    from relmodel.language.tree import CheckedModel

Scalar = float | bool | str

# A computed value this close to an edge, relative to it, is on the edge: .07 / .1 is not quite .7 in binary.
SLACK = 1e-12


@value_class()
class Interval:
    """A range of numbers, each end of which is open or closed."""

    low: float = -math.inf
    high: float = math.inf
    includes_low: bool = False
    includes_high: bool = False

    @staticmethod
    def point(value: float) -> Interval:
        return Interval(value, value, True, True)

    def __contains__(self, value: float) -> bool:
        return (self.low <= value if self.includes_low else self.low < value) and (
            value <= self.high if self.includes_high else value < self.high
        )

    @property
    def empty(self) -> bool:
        return self.low > self.high or (self.low == self.high and not (self.includes_low and self.includes_high))

    def with_slack(self) -> Interval:
        """Return the interval with its edges moved by SLACK, to allow for rounding error.

        A closed edge moves outward and an open one inward, so that neighbouring bands still meet exactly.
        """
        low = _shift_by_slack(self.low, -1 if self.includes_low else 1)
        high = _shift_by_slack(self.high, 1 if self.includes_high else -1)
        return Interval(low, high, self.includes_low, self.includes_high)

    def __str__(self) -> str:
        low, high = value_text(self.low), value_text(self.high)
        if self.low == self.high:
            return low
        if self.low == -math.inf and self.high != math.inf:
            return f"{'<=' if self.includes_high else '<'} {high}"
        if self.high == math.inf and self.low != -math.inf:
            return f"{'>=' if self.includes_low else '>'} {low}"
        return f"{'[' if self.includes_low else '('}{low}, {high}{']' if self.includes_high else ')'}"


def _shift_by_slack(edge: float, direction: int) -> float:
    return edge + direction * SLACK * abs(edge) if math.isfinite(edge) else edge


@value_class()
class Bands:
    """A pattern that matches a number in any of its intervals."""

    intervals: tuple[Interval, ...]

    def matches(self, value: Scalar, slack: bool = False) -> bool:
        assert not isinstance(value, str)
        return any(value in (interval.with_slack() if slack else interval) for interval in self.intervals)

    def with_slack(self) -> Bands:
        return Bands(tuple(interval.with_slack() for interval in self.intervals))

    def complement(self) -> Bands:
        """Return the bands that match every other number."""
        rest = [Interval()]
        for cut in self.intervals:
            below, above = (cut.low, not cut.includes_low), (cut.high, not cut.includes_high)
            pieces = []
            for piece in rest:
                high, includes_high = min((piece.high, piece.includes_high), below)
                low, excludes_low = max((piece.low, not piece.includes_low), (above[0], not above[1]))
                pieces.append(Interval(piece.low, high, piece.includes_low, includes_high))
                pieces.append(Interval(low, piece.high, not excludes_low, piece.includes_high))
            rest = [piece for piece in pieces if not piece.empty]
        return Bands(tuple(rest))

    def __str__(self) -> str:
        return ", ".join(map(str, self.intervals))


@value_class()
class Among:
    """A pattern that matches any of these choices or truth values."""

    values: frozenset[str | bool]

    def matches(self, value: Scalar, slack: bool = False) -> bool:
        return value in self.values

    def __str__(self) -> str:
        return ", ".join(sorted(map(value_text, self.values)))


Pattern = Bands | Among


def comparison_bands(operator: str, edge: float) -> Bands:
    """Return the numbers x for which `x operator edge` holds."""
    if operator in ("==", "!="):
        point = Bands((Interval.point(edge),))
        return point if operator == "==" else point.complement()
    if operator.startswith("<"):
        return Bands((Interval(high=edge, includes_high=operator == "<="),))
    return Bands((Interval(low=edge, includes_low=operator == ">="),))


@value_class()
class Numbers:
    """The domain of a number: a range, perhaps of whole numbers only."""

    interval: Interval = Interval()
    integer: bool = False

    @property
    def kind(self) -> str:
        return "integer" if self.integer else "real"

    def __str__(self) -> str:
        noun = "a whole number" if self.integer else "a number"
        if self.interval == Interval():
            return noun
        bounds = str(self.interval)
        return f"{noun} {'in ' if bounds[0] in '[(' else ''}{bounds}"


@value_class()
class Booleans:
    """The domain of a value that is true or false."""

    kind = "boolean"
    values = (False, True)

    def __str__(self) -> str:
        return "true or false"


@value_class()
class Choice:
    """One named value of a choice, with the other spellings that it accepts."""

    name: str
    label: str = field(default="", compare=False)
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True)
class Choices:
    """The domain of a value that is one of several named choices."""

    choices: tuple[Choice, ...]
    kind = "choice"

    @cached_property
    def values(self) -> tuple[str, ...]:
        return tuple(choice.name for choice in self.choices)

    @cached_property
    def spellings(self) -> dict[str, str]:
        """A map from every name and alias to the name of its choice."""
        return {spelling: choice.name for choice in self.choices for spelling in (choice.name, *choice.aliases)}

    @cached_property
    def _by_lower_case(self) -> dict[str, str | None]:
        folded: dict[str, str | None] = {}
        for spelling, name in self.spellings.items():
            folded[spelling.lower()] = name if folded.get(spelling.lower(), name) == name else None
        return folded

    def find(self, spelling: str) -> str | None:
        """Return the choice that a spelling names, or None. Letter case is ignored where that is unambiguous."""
        return self.spellings.get(spelling) or self._by_lower_case.get(spelling.lower())

    def hint(self, spelling: str) -> str:
        """Suggest the choice that has this spelling as its label, or else one that is spelt like it."""
        words = re.findall(r"[^\W_]+", spelling.lower())
        named = [each.name for each in self.choices if words and re.findall(r"[^\W_]+", each.label.lower()) == words]
        return f" Did you mean '{named[0]}'?" if len(named) == 1 else suggestion(spelling, self.spellings)

    def __str__(self) -> str:
        return f"one of {listed(self.values, 'or', most=70)}"


@value_class()
class Entries:
    """The domain of a list, each entry of which gives the inputs of `item`."""

    item: CheckedModel
    kind = "list"

    def __str__(self) -> str:
        return f"a list of {self.item.name} entries, each with {listed(self.item.inputs, 'or')}"


Domain = Numbers | Booleans | Choices | Entries
