"""The reliability block diagram of the equipment, with the states that each block can be in."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from relmodel.project.tree import Assembly

Path = tuple[str, ...]
Rates = Mapping[Path, float]
Moves = Iterator[tuple[Hashable, float]]


class TooManyStatesError(Exception):
    """A block has more states than a Markov chain may have."""


class Stretch(NamedTuple):
    """Hours under one set of conditions, with each assembly's own rate per hour while running and while waiting."""

    hours: float
    running: Rates
    waiting: Rates


@dataclass(frozen=True, eq=False)
class Unit:
    """A copy of an assembly that needs all its parts. Its state is whether it has failed.

    Its rates are per hour, one for each stretch. `downtimes` has the rate times the repair time of each assembly in
    it, with that assembly's copies. It is None if one of them has no repair time.
    """

    running: tuple[float, ...]
    waiting: tuple[float, ...]
    downtimes: tuple[tuple[float, int], ...] | None
    repair_hours: float | None
    start: Hashable = False

    def works(self, failed: Any) -> bool:
        return not failed

    def moves(self, failed: Any, stretch: int, repaired: bool) -> Moves:
        """Yield each state that can follow, with the rate per hour of going there."""
        if not failed:
            yield True, self.running[stretch]
        elif repaired and self.repair_hours:
            yield False, 1 / self.repair_hours


@dataclass(frozen=True, eq=False)
class Active:
    """Blocks that all run, each with its number of copies. With all of them `needed`, they are in series.

    Copies are alike, so its state only counts those of each member in each state.
    """

    members: tuple[tuple[Block, int], ...]
    needed: int

    @property
    def in_series(self) -> bool:
        return self.needed == sum(count for _, count in self.members)

    @property
    def start(self) -> Hashable:
        return frozenset(((kind, block.start), count) for kind, (block, count) in enumerate(self.members))

    def works(self, state: Any) -> bool:
        return bool(sum(count for (kind, inner), count in state if self.members[kind][0].works(inner)) >= self.needed)

    def moves(self, state: Any, stretch: int, repaired: bool) -> Moves:
        for (kind, inner), count in state:
            for after, rate in self.members[kind][0].moves(inner, stretch, repaired):
                counts = Counter(dict(state)) - Counter([(kind, inner)]) + Counter([(kind, after)])
                yield frozenset(counts.items()), rate * count


@dataclass(frozen=True, eq=False)
class ColdStandby:
    """Units of which the first `needed` that work run, while the others wait.

    Its state is how many of each member have failed, and whether a switch has. A failed switch stops the group until
    a unit has been repaired.
    """

    members: tuple[tuple[Unit, int], ...]
    needed: int
    switch_failure: float

    @property
    def start(self) -> Hashable:
        return (0,) * len(self.members), False

    def works(self, state: Any) -> bool:
        failed, stuck = state
        return not stuck and self._spares(failed) >= 0

    def moves(self, state: Any, stretch: int, repaired: bool) -> Moves:
        failed, stuck = state
        places = self.needed
        switch = self.switch_failure if self._spares(failed) > 0 else 0
        for kind, (unit, count) in enumerate(self.members):
            more, fewer = ((*failed[:kind], failed[kind] + step, *failed[kind + 1 :]) for step in (1, -1))
            if repaired and failed[kind] and unit.repair_hours:
                yield (fewer, False), failed[kind] / unit.repair_hours
            sound = count - failed[kind]
            running = min(sound, places)
            places -= running
            if sound and not stuck:
                in_use = running * unit.running[stretch]
                yield (more, False), in_use * (1 - switch) + (sound - running) * unit.waiting[stretch]
                if switch and running:
                    yield (more, True), in_use * switch

    def _spares(self, failed: tuple[int, ...]) -> int:
        return sum(count for _, count in self.members) - sum(failed) - self.needed


Block = Unit | Active | ColdStandby


def build_blocks(top: Assembly, stretches: Sequence[Stretch], repair_hours: Mapping[Path, float | None]) -> Block:
    """Return the block that stands for the whole equipment."""

    def unit(copies: list[tuple[Path, int]]) -> Unit:
        def total(rates: Rates) -> float:
            return math.fsum(rates[path] * count for path, count in copies)

        running = tuple(total(each.running) for each in stretches)
        waiting = tuple(total(each.waiting) for each in stretches)
        first = stretches[0]
        failing = [(path, count) for path, count in copies if first.running[path] or first.waiting[path]]
        if any(repair_hours[path] is None for path, _ in failing):
            return Unit(running, waiting, None, None)
        downtimes = tuple((first.running[path] * (repair_hours[path] or 0), count) for path, count in failing)
        hours = mean_repair_hours((first.running[path] * count, repair_hours[path]) for path, count in failing)
        # A unit that never fails needs no repair time, so any will do.
        return Unit(running, waiting, downtimes, hours if failing else 1.0)

    def block(assembly: Assembly, path: Path) -> Block:
        if not any(each.groups for each in assembly.walk()):
            return unit(list(_copies_within(assembly, path, 1)))
        children = {child.name: (block(child, (*path, child.name)), child.quantity) for child in assembly.children}
        stages: list[tuple[Block, int]] = [(unit([(path, 1)]), 1)] if any(s.running[path] for s in stretches) else []
        for group in assembly.groups:
            members: Any = tuple(children.pop(name) for name in group.assemblies)
            cold = group.cold and group.needed < group.copies
            stage = ColdStandby(members, group.needed, group.switch_failure) if cold else Active(members, group.needed)
            stages.append((stage, 1))
        stages += children.values()
        return Active(tuple(stages), sum(count for _, count in stages))

    return block(top, ())


def _copies_within(assembly: Assembly, path: Path, count: int) -> Iterator[tuple[Path, int]]:
    yield path, count
    for child in assembly.children:
        yield from _copies_within(child, (*path, child.name), count * child.quantity)


def mean_repair_hours(rates_and_hours: Iterable[tuple[float, float | None]]) -> float | None:
    """Return the mean of repair times, weighted by how often each is needed, or None if one is unknown."""
    pairs = list(rates_and_hours)
    times = {hours for _, hours in pairs}
    if None in times or not times:
        return None
    total = math.fsum(rate for rate, _ in pairs)
    if len(times) == 1 or not total:
        return max(hours or 0.0 for hours in times)
    return math.fsum(rate * (hours or 0) for rate, hours in pairs) / total


def units_of(block: Block) -> Iterator[Unit]:
    """Yield every unit within a block."""
    if isinstance(block, Unit):
        yield block
    else:
        for member, _ in block.members:
            yield from units_of(member)


def stages_of(block: Block, copies: int = 1) -> Iterator[tuple[Block, int]]:
    """Yield the units and redundant groups that are in series within a block, with their copies."""
    if isinstance(block, Active) and block.in_series:
        for member, count in block.members:
            yield from stages_of(member, copies * count)
    else:
        yield block, copies
