"""The value of one input, with where it came from. Every stage of a BOM line's way uses this one record."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import Any

from relmodel.problems import Problem

# The inputs that a project file or a BOM has keys of its own for.
ENVIRONMENT, TEMPERATURE, QUALITY, POWER_CYCLES, PINS = "environment", "t_ambient", "quality", "power_cycles", "pins"
TEMPERATURE_RISE = "temperature_rise"
# What a phase tells a model of itself.
HOURS, POWERED = "hours", "powered"
GIVEN, GUESSED, DERIVED, DEFAULT = "given", "guessed", "derived", "default"
# The source of a value that the classifier read.
BOM_TEXT = "the BOM's text"
# The attribute that says how a part is fixed to the board, and two of its values.
MOUNTING, SURFACE, THROUGH_HOLE = "mounting", "surface", "through_hole"


class Rank(IntEnum):
    """The precedence of a value. Of two values for one input the higher rank wins, and of equal ranks the later."""

    MODEL = 0
    GUESS = 1
    ASSUMED = 2
    CONDITION = 3
    CLASS_RULE = 4
    NETLIST = 5
    TEXT = 6
    COLUMN = 7
    PART_RULE = 8
    REFERENCE_RULE = 9
    PHASE = 10
    PHASE_CLASS_RULE = 11
    PHASE_PART_RULE = 12
    PHASE_REFERENCE_RULE = 13


@dataclass(slots=True, eq=False)
class InputValue:
    """An input's value, its origin and its source. Lines share these records, so none is ever changed.

    They are compared by identity, since a value may be a list.
    """

    name: str
    value: Any
    rank: Rank
    # Who states it or why it was chosen: a place in a file, a column of the BOM, a default's reason.
    source: str
    origin: str = GIVEN
    # A model that has no such input ignores an optional value, and refuses any other.
    optional: bool = True
    # Why the value could not be read, if it could not.
    problem: Problem | None = None
    # The stated value that this one was worked out from, such as the ambient before an assembly's rise.
    basis: InputValue | None = None
    # The part's own rise, if that was added to the basis.
    added: InputValue | None = None
    # A condition has its unit from the start. Other values have theirs once a model has taken them.
    unit: str = ""
    # Whether the rate read it, which is known once a model has taken it.
    used: bool = True

    @property
    def guessed(self) -> bool:
        return self.origin == GUESSED

    @property
    def stated(self) -> InputValue:
        """The value that the user stated, which is this one unless it has a basis."""
        return self.basis.stated if self.basis else self


def strongest(*values: InputValue) -> dict[str, InputValue]:
    """Return the value that wins for each input."""
    return {value.name: value for value in sorted(values, key=_rank)}


def _rank(value: InputValue) -> Rank:
    return value.rank
