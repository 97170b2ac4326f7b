"""The Markov chain of a block, solved without subtraction.

Where repair is far faster than failure, a general solver loses the small rates when it subtracts them from the large
ones. Here numbers of one sign are only added, multiplied and divided, so each keeps its relative accuracy.
"""

import math
from collections.abc import Hashable, Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from relmodel.analysis.blocks import Block, TooManyStatesError
from relmodel.project import limits

Matrix = NDArray[np.float64]
# Over a step that holds at most this many moves on average, so many terms of the series are exact to rounding.
_MOVES_PER_STEP, _TERMS = 2**-6, 12
# A time has 53 binary digits, each of which takes one matrix.
_KEPT_MATRICES, _KEPT_STRETCHES = 64, 4


def _rate_matrices(block: Block, stretches: int, repaired: bool, absorbing: bool) -> tuple[list[Hashable], Matrix]:
    """Return the states that can be reached, and the rates between them in each stretch.

    If failure is `absorbing`, all the failed states are one more row and column, the last.
    """
    states: list[Hashable] = [block.start]
    numbers, moves = {block.start: 0}, []
    for source, state in enumerate(states):
        for stretch in range(stretches):
            for after, rate in block.moves(state, stretch, repaired):
                if rate and after not in numbers and (not absorbing or block.works(after)):
                    numbers[after] = len(states)
                    states.append(after)
                if rate:
                    moves.append((stretch, source, numbers.get(after, -1), rate))
        if len(states) > limits.MARKOV_STATES:
            raise TooManyStatesError
    size = len(states) + absorbing
    rates = np.zeros((stretches, size, size))
    for stretch, source, target, rate in moves:
        rates[stretch, source, target] += rate
    return states, rates


class FirstFailure:
    """Gives the chance that a block has not yet failed, with or without the repair of its units."""

    def __init__(self, block: Block, stretches: int, *, repaired: bool) -> None:
        self._rates = _rate_matrices(block, stretches, repaired, absorbing=True)[1]
        self._stretch = lru_cache(_KEPT_STRETCHES)(lambda stretch: _Transitions(self._rates[stretch]))

    def reliability(self, hours: Sequence[float]) -> float:
        """Return the chance of working throughout so many hours of each stretch, in order."""
        chances = np.eye(1, self._rates.shape[1])
        for stretch, each in enumerate(hours):
            chances = self._stretch(stretch).after(chances, each)
        return min(1.0, float(chances[0, :-1].sum()))


class _Transitions:
    """Carries the chances of the states through time.

    Any time is a sum of doubled steps and a short rest, so one series of matrices serves all the times.
    """

    def __init__(self, rates: Matrix) -> None:
        leaving = rates.sum(axis=1)
        fastest = float(leaving.max())
        self._moves = rates + np.diag(fastest - leaving)
        # The step is 2 to this power, in hours. There is none if nothing ever moves.
        self._exponent = math.floor(math.log2(_MOVES_PER_STEP) - math.log2(fastest)) if fastest else None
        self._doubled: dict[int, Matrix] = {}

    def after(self, chances: Matrix, hours: float) -> Matrix:
        if self._exponent is None:
            return chances
        doubled_steps = []
        while hours and (exponent := math.frexp(hours)[1] - 1) >= self._exponent:
            doubled_steps.append(exponent)
            hours -= math.ldexp(1, exponent)
        for exponent in reversed(doubled_steps):
            # For one row, the threads that `@` starts cost more than they save.
            chances = np.einsum("ij,jk->ik", chances, self._over(exponent, self._exponent))
        return self._after_short_time(chances, hours) if hours else chances

    def _after_short_time(self, chances: Matrix, hours: float) -> Matrix:
        """Sum the series of uniformization."""
        found = term = chances
        for power in range(1, _TERMS):
            term = np.einsum("ij,jk->ik", term, self._moves) * (hours / power)
            found = found + term
        return np.asarray(found / found.sum(axis=1, keepdims=True))

    def _over(self, exponent: int, least: int) -> Matrix:
        """Return the transition matrix for 2 ** exponent hours, from the nearest shorter one that is kept."""
        kept = self._doubled
        if exponent not in kept:
            start = max((each for each in kept if each < exponent), default=least)
            if start not in kept:
                kept[start] = self._after_short_time(np.eye(len(self._moves)), math.ldexp(1, least))
            for each in range(start, exponent):
                kept[each + 1] = _squared(kept[each])
                if len(kept) > _KEPT_MATRICES:
                    del kept[max(kept, key=lambda other: abs(other - each))]
        return kept[exponent]


def _squared(transitions: Matrix) -> Matrix:
    # Rows are brought back to a sum of 1, or their rounding would double at every step.
    found = transitions @ transitions
    return np.asarray(found / found.sum(axis=1, keepdims=True))


def mean_time_with_repair(block: Block, other_rate: float) -> float:
    """Return the mean hours until a repaired block fails, or until something else does at a constant rate.

    The states are eliminated one by one. The result is not finite if there may never be a failure.
    """
    rates = _rate_matrices(block, 1, repaired=True, absorbing=True)[1][0]
    moves, failing, times = rates[:-1, :-1], rates[:-1, -1] + other_rate, np.ones(len(rates) - 1)
    with np.errstate(all="ignore"):
        for last in range(len(times) - 1, 0, -1):
            shares = moves[:last, last] / (moves[last, :last].sum() + failing[last])
            moves[:last, :last] += np.outer(shares, moves[last, :last])
            failing[:last] += shares * failing[last]
            times[:last] += shares * times[last]
        return float(times[0] / failing[0])


def steady_availability(block: Block) -> float:
    """Return the long-run share of time that a repaired block works, by Grassmann, Taksar and Heyman's elimination."""
    states, (rates,) = _rate_matrices(block, 1, repaired=True, absorbing=False)
    for last in range(len(states) - 1, 0, -1):
        rates[:last, last] /= rates[last, :last].sum()
        rates[:last, :last] += np.outer(rates[:last, last], rates[last, :last])
    shares = np.ones(len(states))
    for each in range(1, len(states)):
        shares[each] = shares[:each] @ rates[:each, each]
        shares[: each + 1] /= shares[: each + 1].sum()
    down = math.fsum(share for share, state in zip(shares, states, strict=True) if not block.works(state))
    return 1 - down
