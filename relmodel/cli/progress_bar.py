"""Shows the progress of long work on a terminal."""

import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

import click

from relmodel.progress import Progress

_LONG_WORK = 10_000
_PERCENT = 100


@contextmanager
def progress_bar(label: str) -> Iterator[Progress]:
    """Yield a callback that shows a progress bar, but only on a terminal and only for long work.

    Work that starts again, as the second of two predictions does, gets a new bar.
    """
    with ExitStack() as stack:
        bar: Any = None

        def finish() -> None:
            if bar:
                bar.update(_PERCENT - bar.pos)
                stack.close()

        def report(done: int, total: int) -> None:
            nonlocal bar
            if total >= _LONG_WORK and sys.stderr.isatty():
                percent = _PERCENT * done // total
                if bar is None or percent < bar.pos // 2:
                    finish()
                    bar = stack.enter_context(click.progressbar(length=_PERCENT, label=label, file=sys.stderr))
                bar.update(max(percent - bar.pos, 0))

        yield report
        finish()
