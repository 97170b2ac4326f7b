"""relmodel as a user has it: built into a wheel, and installed in an environment of its own."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from benchmarks.timing import require

_CHECKOUT = Path(__file__).parent.parent
EMPTY = "empty"


class Run(NamedTuple):
    """What one command took and printed. `seconds` is processor time, from its start to its exit."""

    seconds: float
    peak_mb: float
    output: str


class Installation:
    """Runs commands with the installed wheel. `folder` holds it, and is the place for their files."""

    def __init__(self, folder: Path) -> None:
        self.folder, self.cache = folder, str(folder / "cache")
        self.python, self._program = (str(folder / "venv" / "bin" / name) for name in ("python", "relmodel"))
        print("Building and installing the wheel", file=sys.stderr)
        self.run([sys.executable, "-m", "venv", str(folder / "venv")])
        self.run([self.python, "-m", "pip", "install", "--quiet", str(_CHECKOUT)])

    def relmodel(self, *arguments: str, cache: str = "", statuses: tuple[int, ...] = (0,)) -> Run:
        """Run relmodel. Its `cache` is that of earlier runs, unless it is EMPTY or "off"."""
        cache = tempfile.mkdtemp(dir=self.folder) if cache == EMPTY else cache or self.cache
        return self.run([self._program, *arguments], cache, statuses)

    def numpy_seconds(self) -> float:
        """Return the time of `python -c "import numpy"`, the yardstick."""
        return min(self.run([self.python, "-c", "import numpy"]).seconds for _ in range(3))

    def run(self, command: list[str], cache: str = "off", statuses: tuple[int, ...] = (0,)) -> Run:
        """Run a command, and stop the benchmark unless it exits with one of the `statuses`."""
        environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
        # NumPy's idle threads would count toward the yardstick, and flatter us.
        environment |= {"RELMODEL_CACHE": cache, "RELMODEL_PATH": "", "OPENBLAS_NUM_THREADS": "1"}
        with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as messages:
            process = subprocess.Popen(command, cwd=self.folder, env=environment, stdout=output, stderr=messages)
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            output.seek(0)
            messages.seek(0)
            require(process.returncode in statuses, f"{' '.join(command)} succeeds.\n{messages.read()[-2000:]}")
            peak_mb = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
            # On Linux a child's peak is at least this process's, so a long output is not read into it.
            return Run(usage.ru_utime + usage.ru_stime, peak_mb, output.read(1_000_000))
