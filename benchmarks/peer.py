"""RAMSTK, in a virtual environment of its own, since it needs an older NumPy."""

import json
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

RELEASE = "ramstk==0.19.0"
_NEEDS = ("numpy<1.24", "scipy<1.11", "sympy", "pypubsub", "toml", "python-dateutil")

# Takes a part's attributes and a number of calls. Gives the seconds of one call, or for 0 calls the results.
Peer = Callable[[dict[str, Any], int], Any]


@contextmanager
def ramstk(folder: Path | None) -> Iterator[Peer]:
    """Start RAMSTK in a worker process. Its environment is kept in `folder`, or thrown away if there is none."""
    with tempfile.TemporaryDirectory() as scratch:
        command = [
            _installed(folder or Path(scratch)),
            "-I",
            "-Wignore",
            str(Path(__file__).with_name("peer_worker.py")),
        ]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as worker:

            def ask(attributes: dict[str, Any], calls: int) -> Any:
                assert worker.stdin and worker.stdout
                print(json.dumps([attributes, calls]), file=worker.stdin, flush=True)
                return json.loads(worker.stdout.readline() or sys.exit("RAMSTK has failed: see above."))

            yield ask


def _installed(folder: Path) -> str:
    python = folder / "bin" / "python"
    if not any(folder.glob("lib/*/site-packages/pubsub")):
        if sys.version_info >= (3, 12):
            sys.exit("RAMSTK needs a NumPy that runs on Python 3.11 at most. Use 3.11, or give --only.")
        print(f"Installing {RELEASE}", file=sys.stderr)
        pip = [str(python), "-m", "pip", "install", "--quiet", "--no-warn-conflicts"]
        for command in ([sys.executable, "-m", "venv", str(folder)], [*pip, "--no-deps", RELEASE], [*pip, *_NEEDS]):
            if (done := subprocess.run(command, capture_output=True, text=True)).returncode:
                sys.exit(f"RAMSTK could not be installed:\n{done.stderr}")
    return str(python)
