"""The records that a project file is read into: assemblies, rules and phases."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from relmodel.bom.input_value import InputValue, Rank
from relmodel.bom.lines import Bom, BomLine
from relmodel.bom.netlist.components import Netlist
from relmodel.problems import Problem
from relmodel.project.wildcard_index import specificity


class MakerRate(NamedTuple):
    """A rate that replaces a model, in failures per million hours. `place` is where the project gives it.

    `inputs` say how it follows the temperature or is corrected. A life test has those alone, and no `rate`.
    """

    rate: float | None
    source: str
    place: str
    inputs: tuple[InputValue, ...] = ()


class FixedFactor(NamedTuple):
    """A factor that the project gives in place of the model's own value."""

    factor: str
    value: float | str
    reason: str
    place: str


class DeratingLimit(NamedTuple):
    """The most that an input or factor may be."""

    name: str
    most: float | str
    place: str


EVERY_LIMIT = "all"


class Waiver(NamedTuple):
    """Leave for a line to miss the derating limit of this name, or with EVERY_LIMIT all of its limits."""

    name: str
    reason: str
    place: str


class StatedModes(NamedTuple):
    """A part's failure modes with their shares, or else the name of the distribution that has them."""

    shares: tuple[tuple[str, float], ...]
    distribution: str
    place: str


class Effect(NamedTuple):
    """What the engineer says of one failure mode. `probability` is the chance that the mode has this effect."""

    mode: str
    place: str
    probability: float | None = None
    effect: str = ""
    severity: str = ""
    local_effect: str = ""
    next_effect: str = ""
    detection: str = ""
    provisions: str = ""
    remarks: str = ""


@dataclass(frozen=True)
class Designators:
    """The designators that a selector names, in capitals. `written` are those outside any range or pattern."""

    names: frozenset[str]
    written: tuple[str, ...]
    wildcards: re.Pattern[str] | None
    patterns: tuple[str, ...] = ()

    def __contains__(self, designator: str) -> bool:
        return designator.upper() in self.names or bool(self.wildcards and self.wildcards.match(designator))


@dataclass(frozen=True, eq=False)
class Rule:
    """Selectors, and what to do with the lines that meet all of them.

    `classes` holds model names. A rule for a `row` does not reach the assemblies below its own.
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
    inputs: tuple[InputValue, ...] = ()
    maker: MakerRate | None = None
    nonoperating_maker: MakerRate | None = None
    fixed_factors: tuple[FixedFactor, ...] = ()
    derating: tuple[DeratingLimit, ...] = ()
    waivers: tuple[Waiver, ...] = ()
    failure_modes: StatedModes | None = None
    effects: tuple[Effect, ...] = ()
    skip: Problem | None = None
    class_words: tuple[str, ...] = ()
    # The rule as it was written, and the name of the table or BOM if it is a row of one.
    data: Mapping[str, object] = field(default_factory=dict)
    table: str = ""
    # The number of the one phase in which it holds, or 0 if it always does.
    phase: int = 0

    @property
    def narrowness(self) -> tuple[float, float]:
        """Its strength among the rows of one table: C1 beats C1-C9, which beats C*, and AB12* beats AB*."""
        by_place = 0.0
        if named := self.references:
            by_place = min(map(specificity, named.patterns)) if named.patterns else 1e9 - len(named.names)
        return by_place, min(map(specificity, self.part_numbers or self.values), default=0)


@dataclass(slots=True)
class LineWithRule(BomLine):
    """A line of a BOM whose own columns hold actions, such as a maker's rate."""

    rule: Rule = field(kw_only=True)


class WrittenLine(NamedTuple):
    """A line that the project file lists under `key`. With `counts_pins`, its quantity is its assembly's pins."""

    line: BomLine
    rule: Rule
    key: str = "parts"
    counts_pins: bool = False


class StatedRail(NamedTuple):
    """An entry of `rails`: a net's name or a pattern, with its voltage, or None if that is said to be unknown."""

    name: str
    voltage: float | None
    place: str


class RedundantGroup(NamedTuple):
    """Assemblies with so many `copies` among them, of which `needed` must work.

    If it is `cold`, the spare units wait unpowered but for their `power_cycles`, and a switch to one may fail.
    """

    assemblies: tuple[str, ...]
    needed: int
    copies: int
    cold: bool = False
    switch_failure: float = 0.0
    power_cycles: InputValue | None = None


class AllocationWeights(NamedTuple):
    """What an assembly states for the allocation methods. `feasibility` is the product of its four ratings."""

    modules: int | None = None
    importance: float = 1
    feasibility: float | None = None


@dataclass(frozen=True)
class Assembly:
    """A board or other subdivision of the equipment. Its conditions and rules reach its children too.

    `lines` are those of its own BOM, or those that it takes from its parent's.
    """

    name: str
    quantity: int = 1
    conditions: tuple[InputValue, ...] = ()
    temperature_rise: float = 0
    bom: Bom | None = None
    lines: tuple[BomLine, ...] = ()
    written: tuple[WrittenLine, ...] = ()
    rules: tuple[Rule, ...] = ()
    children: tuple[Assembly, ...] = ()
    groups: tuple[RedundantGroup, ...] = ()
    netlist: Netlist | None = None
    rails: tuple[StatedRail, ...] = ()
    # The share of the enclosing assembly's powered hours for which it is on, and its cycles per 1,000 hours off.
    duty_cycle: float = 1
    power_cycles: InputValue | None = None
    repair_hours: float | None = None
    weights: AllocationWeights = field(default_factory=AllocationWeights)

    def walk(self) -> Iterator[Assembly]:
        yield self
        for child in self.children:
            yield from child.walk()


@dataclass(frozen=True)
class Phase:
    """A stretch of the mission under one set of conditions, which include its `inputs`.

    Its rules are among those of the assemblies, and have its `number`, which counts from 1.
    """

    name: str
    hours: float
    powered: bool
    conditions: tuple[InputValue, ...]
    place: str = ""
    number: int = 0
