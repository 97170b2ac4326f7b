"""An input's value together with who said it."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Any

ENVIRONMENT, TEMPERATURE, QUALITY, POWER_CYCLES, PINS = "environment", "t_ambient", "quality", "power_cycles", "pins"


class Rank(IntEnum):
    """Where two settings of an input meet, the higher wins, and of equals the later."""

    GUESS = 0
    ASSUMED = 1
    CONDITION = 2
    CLASS_RULE = 3
    TEXT = 4
    COLUMN = 5
    PART_RULE = 6
    REFERENCE_RULE = 7
    PHASE = 8


@dataclass(frozen=True, slots=True, eq=False)
class Setting:
    """Compared by identity, since a value may be a list. A model that lacks an `optional` input ignores it."""

    name: str
    value: Any
    rank: Rank
    source: str
    optional: bool = True

    @property
    def guessed(self) -> bool:
        return self.rank <= Rank.ASSUMED


def strongest(*settings: Setting) -> dict[str, Setting]:
    return {setting.name: setting for setting in sorted(settings, key=lambda setting: setting.rank)}
