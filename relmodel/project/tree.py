"""A project in memory, with all its files read."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from relmodel.bom.lines import Bom, BomLine
from relmodel.project.input_values import Rank, Setting


class MakerRate(NamedTuple):
    """In failures per million hours. `place` is where the project gives it."""

    rate: float
    source: str
    place: str


class Override(NamedTuple):
    factor: str
    value: float | str
    reason: str
    place: str


class DeratingLimit(NamedTuple):
    name: str
    most: float | str
    place: str


@dataclass(frozen=True)
class Designators:
    """In capitals. `written` are the names that stand by themselves, not in a range or pattern."""

    names: frozenset[str]
    written: tuple[str, ...]
    wildcards: re.Pattern[str] | None
    patterns: tuple[str, ...] = ()

    def __contains__(self, designator: str) -> bool:
        return designator.upper() in self.names or bool(self.wildcards and self.wildcards.match(designator))


@dataclass(frozen=True, eq=False)
class Rule:
    """Applies to the lines that meet all of its selectors. `classes` holds model names.

    A rule for a `row` does not reach the assemblies below its own.
    """

    place: str
    rank: Rank
    classes: frozenset[str] = frozenset()
    where: Mapping[str, object] = field(default_factory=dict)
    part_numbers: tuple[str, ...] = ()
    values: tuple[str, ...] = ()
    references: Designators | None = None
    row: int = 0
    model: str = ""
    settings: tuple[Setting, ...] = ()
    maker: MakerRate | None = None
    nonoperating_maker: MakerRate | None = None
    overrides: tuple[Override, ...] = ()
    derating: tuple[DeratingLimit, ...] = ()
    skip: str = ""
    class_words: tuple[str, ...] = ()


class WrittenLine(NamedTuple):
    """A line of the project file, under the key `kind`. With `counts_pins`, its quantity is its assembly's pins."""

    line: BomLine
    rule: Rule
    kind: str = "parts"
    counts_pins: bool = False


class Group(NamedTuple):
    """`needed` of all the copies of these assemblies, which are `units` in number."""

    assemblies: tuple[str, ...]
    needed: int
    units: int


@dataclass(frozen=True)
class Assembly:
    """`lines` are those of `bom`, or of the parent's, that belong here. Conditions and rules reach the children."""

    name: str
    quantity: int = 1
    conditions: tuple[Setting, ...] = ()
    temperature_rise: float = 0
    bom: Bom | None = None
    lines: tuple[BomLine, ...] = ()
    written: tuple[WrittenLine, ...] = ()
    rules: tuple[Rule, ...] = ()
    children: tuple[Assembly, ...] = ()
    groups: tuple[Group, ...] = ()

    def walk(self) -> Iterator[Assembly]:
        yield self
        for child in self.children:
            yield from child.walk()


@dataclass(frozen=True)
class Phase:
    name: str
    hours: float
    powered: bool
    conditions: tuple[Setting, ...]
