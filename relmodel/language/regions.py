"""Cuts a domain into the pieces that a set of patterns tells apart."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from relmodel.language.domains import Among, Bands, Booleans, Choices, Domain, Interval, Numbers, Pattern, Scalar
from relmodel.language.value_class import value_class

# A cut lies just below a number (False) or just above it (True).
_Cut = tuple[float, bool]


class TooComplex(Exception):
    """A proof has used up its budget of steps."""


@dataclass
class StepBudget:
    """The number of steps that a proof may still take."""

    steps: float = math.inf

    def spend(self, steps: int) -> None:
        self.steps -= steps
        if self.steps < 0:
            raise TooComplex


@value_class()
class Piece:
    """A part of a domain in which every value matches the same patterns.

    `members` are the indices of the patterns that match all of `extent`; `sample` is a value in it.
    """

    extent: Interval | Among
    sample: Scalar
    members: tuple[int, ...]


def split(domain: Domain, patterns: Sequence[Pattern | None], budget: StepBudget) -> list[Piece]:
    """Cut a domain into the pieces that the patterns tell apart. A pattern of None matches everything.

    Numeric pieces come in ascending order.
    """
    if isinstance(domain, Numbers):
        return _split_numbers(domain, patterns, budget)
    assert isinstance(domain, Choices | Booleans)
    members: dict[str | bool, list[int]] = {value: [] for value in domain.values}
    for index, pattern in enumerate(patterns):
        values = pattern.values if isinstance(pattern, Among) else members
        budget.spend(len(values))
        for value in values:
            members[value].append(index)
    groups: dict[tuple[int, ...], list[str | bool]] = {}
    for value, indices in members.items():
        groups.setdefault(tuple(indices), []).append(value)
    return [Piece(Among(frozenset(values)), values[0], indices) for indices, values in groups.items()]


def _cuts(interval: Interval) -> tuple[_Cut, _Cut]:
    return (interval.low, not interval.includes_low), (interval.high, interval.includes_high)


def _split_numbers(domain: Numbers, patterns: Sequence[Pattern | None], budget: StepBudget) -> list[Piece]:
    first, last = _cuts(domain.interval)
    ranges = [
        (index, max(low, first), min(high, last))
        for index, pattern in enumerate(patterns)
        for low, high in map(_cuts, pattern.intervals if isinstance(pattern, Bands) else [domain.interval])
        if low < last and high > first
    ]
    cuts = sorted({first, last, *(cut for _, *ends in ranges for cut in ends)})
    rank = {cut: position for position, cut in enumerate(cuts)}
    members: list[dict[int, None]] = [{} for _ in cuts[1:]]
    for index, low, high in ranges:
        budget.spend(rank[high] - rank[low])
        for position in range(rank[low], rank[high]):
            members[position][index] = None
    pieces: list[Piece] = []
    for position, found in enumerate(members):
        (start, after_start), (end, after_end) = cuts[position : position + 2]
        extent = Interval(start, end, not after_start, after_end)
        extent = whole_numbers(extent) if domain.integer else extent
        if extent.empty:
            continue
        if pieces and pieces[-1].members == tuple(found) and isinstance(before := pieces.pop().extent, Interval):
            extent = Interval(before.low, extent.high, before.includes_low, extent.includes_high)
        pieces.append(Piece(extent, sample_of(extent), tuple(found)))
    return pieces


def whole_numbers(interval: Interval) -> Interval:
    """Return the tightest interval that holds the same whole numbers."""
    low, high = interval.low, interval.high
    if math.isfinite(low):
        low = float(math.ceil(low) if interval.includes_low else math.floor(low) + 1)
    if math.isfinite(high):
        high = float(math.floor(high) if interval.includes_high else math.ceil(high) - 1)
    return Interval(low, high, math.isfinite(low), math.isfinite(high))


def sample_of(interval: Interval) -> float:
    """Return a value in the interval: an edge that it includes, if there is one."""
    if interval.includes_low:
        return interval.low
    if interval.includes_high:
        return interval.high
    if math.isinf(interval.low):
        return 0.0 if interval.high > 0 else interval.high - max(1.0, abs(interval.high))
    if math.isinf(interval.high):
        return interval.low + max(1.0, abs(interval.low))
    return interval.low / 2 + interval.high / 2
