"""Tells a caller how far a long piece of work has come."""

from collections.abc import Callable, Collection, Iterator
from typing import TypeVar

T = TypeVar("T")
# It is told, now and then, how many steps are done and about how many there are. A step is one line's work.
Progress = Callable[[int, int], None]
_STEPS_PER_REPORT = 500


class StepCounter:
    """Counts the steps of a piece of work, and reports every so many. `total` may be an estimate."""

    def __init__(self, progress: Progress | None, total: int) -> None:
        self._progress, self._total, self._done = progress, total, 0

    def add(self, steps: int = 1) -> None:
        before, self._done = self._done, self._done + steps
        if self._progress and self._done // _STEPS_PER_REPORT > before // _STEPS_PER_REPORT:
            self._progress(min(self._done, self._total), self._total)


def with_progress(items: Collection[T], progress: Progress | None, steps_each: int = 1) -> Iterator[T]:
    """Yield the items, and count each as done when the next is asked for."""
    counter = StepCounter(progress, len(items) * steps_each)
    for item in items:
        yield item
        counter.add(steps_each)


def stage(progress: Progress | None, start: float, end: float) -> Progress | None:
    """Return the progress of a stage that runs from one share of the whole work to another."""
    return progress and (lambda done, total: progress(round(total * start + done * (end - start)), total))
