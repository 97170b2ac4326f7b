"""Stops a piece of work that would keep the editor waiting."""

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager

CHECK_SECONDS = 10.0
# For a request that reads every file of several libraries.
SEARCH_SECONDS = 120.0


class TooSlow(BaseException):
    """The time is up. It is no Exception, so that nothing on the way takes it for a fault of its own."""


def _stop(*_: object) -> None:
    raise TooSlow


@contextmanager
def time_limit(seconds: float = 0) -> Iterator[None]:
    """Raise TooSlow after so much processor time. Windows has no such timer, and relies on the checker's limits."""
    if sys.platform == "win32":
        yield
        return
    signal.signal(signal.SIGVTALRM, _stop)
    outer, _ = signal.setitimer(signal.ITIMER_VIRTUAL, seconds or CHECK_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, outer)
