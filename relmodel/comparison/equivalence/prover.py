"""Runs SymPy in a process of its own, which is the only sure way to bound its time and memory."""

import json
import os
import subprocess
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path

from relmodel.language.domains import Interval
from relmodel.language.meaning import Form

SECONDS_EACH = 10.0
SECONDS_IN_ALL = 60.0
MOST_CHARACTERS = 40_000
_SECONDS_TO_START = 60.0


class Prover:
    """A client of the proof process, which it starts for the first proof and again after a time-out."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[str] | None = None
        self._spent = 0.0
        self._answers: dict[str, bool] = {}

    def __enter__(self) -> "Prover":
        return self

    def __exit__(self, *_: object) -> None:
        self._stop()

    def proves(self, old: Form, new: Form, ranges: dict[str, Interval]) -> bool:
        """Return True only if the forms are proven equal, and defined at the same points."""
        lows = {name: (each.low, each.includes_low) for name, each in ranges.items()}
        question = json.dumps([old, new, lows])
        if question not in self._answers:
            self._answers[question] = len(question) <= MOST_CHARACTERS and self._ask(question)
        return self._answers[question]

    def _ask(self, question: str) -> bool:
        if self._spent >= SECONDS_IN_ALL:
            return False
        if self._process is None and self._start() != "ready":
            self._spent = SECONDS_IN_ALL
            return False
        started = time.monotonic()
        answer = self._exchange(question + "\n", SECONDS_EACH)
        self._spent += time.monotonic() - started
        return answer == "equal"

    def _start(self) -> str:
        # -P keeps the working folder, which may be the very thing under audit, off the module path.
        search = [str(Path(__file__).parents[3]), *filter(None, os.environ.get("PYTHONPATH", "").split(os.pathsep))]
        with suppress(OSError):
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", "relmodel.comparison.equivalence.proof_worker"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env=os.environ | {"PYTHONPATH": os.pathsep.join(search), "PYTHONHASHSEED": "0"},
                text=True,
            )
        return self._exchange("", _SECONDS_TO_START) if self._process else ""

    def _exchange(self, line: str, seconds: float) -> str:
        """Send a line and return the answer. If none comes in time, stop the process and return ""."""
        process, answer = self._process, ""
        assert process and process.stdin and process.stdout
        timer = threading.Timer(seconds, process.kill)
        timer.start()
        try:
            with suppress(OSError):
                process.stdin.write(line)
                process.stdin.flush()
                answer = process.stdout.readline().strip()
        finally:
            timer.cancel()
        if not answer:
            self._stop()
        return answer

    def _stop(self) -> None:
        if self._process:
            self._process.kill()
            with suppress(OSError):
                self._process.communicate()
            self._process = None
