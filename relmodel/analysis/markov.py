"""The Markov chain of a block, solved without subtraction.

Where repair is far faster than failure, a general solver loses the small rates when it subtracts them from the large
ones. Here numbers of one sign are only added, multiplied and divided, so each keeps its relative accuracy.
"""

import math
from collections.abc import Hashable, Sequence

import numpy as np
from numpy.typing import NDArray

from relmodel.analysis.blocks import Block, TooManyStatesError
from relmodel.project import limits

Matrix = NDArray[np.float64]
# Over a step that holds at most this many moves on average, so many terms of the series are exact to rounding.
_MOVES_PER_STEP, _TERMS = 2**-6, 12
_KEPT_MATRICES = 16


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
        self._recent: dict[tuple[int, float], Matrix] = {}

    def reliability(self, hours: Sequence[float]) -> float:
        """Return the chance of working throughout so many hours of each stretch, in order."""
        chances = self._transitions(0, hours[0])[0]
        for stretch in range(1, len(hours)):
            chances = chances @ self._transitions(stretch, hours[stretch])
        return min(1.0, float(chances[:-1].sum()))

    def _transitions(self, stretch: int, hours: float) -> Matrix:
        """Return the chance of going from each state to each other. One for half the hours is reused."""
        half = self._recent.pop((stretch, hours / 2), None)
        found = _exponential(self._rates[stretch], hours) if half is None else _squared(half)
        if len(self._recent) >= _KEPT_MATRICES:
            del self._recent[next(iter(self._recent))]
        self._recent[stretch, hours] = found
        return found


def _exponential(rates: Matrix, hours: float) -> Matrix:
    """Return the transition matrix, by uniformization over a short step, which is then doubled."""
    leaving = rates.sum(axis=1)
    fastest, term = float(leaving.max()), np.eye(len(rates))
    if not (fastest and hours):
        return term
    doublings = max(0, math.ceil(math.log2(fastest) + math.log2(hours / _MOVES_PER_STEP)))
    step = (rates + np.diag(fastest - leaving)) * math.ldexp(hours, -doublings)
    found = term
    for power in range(1, _TERMS):
        term = term @ step / power
        found = found + term
    found = found / found.sum(axis=1, keepdims=True)
    for _ in range(doublings):
        found = _squared(found)
    return found


def _squared(transitions: Matrix) -> Matrix:
    # Rows are brought back to a sum of 1, or their rounding would double at every step.
    found = transitions @ transitions
    return np.asarray(found / found.sum(axis=1, keepdims=True))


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
