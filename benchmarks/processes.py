"""Whole commands, from start to exit, beside `python -c "import numpy"`."""

import json
import math
import os
import resource
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

from benchmarks.cases import MICROCIRCUIT
from benchmarks.scale import cad_bom
from benchmarks.timing import Table, least_seconds, ratio, require

_RELMODEL = str(Path(sys.executable).with_name("relmodel"))
_PARTS = 200


def measure() -> dict[str, Table]:
    """Check and time each command with a warm cache, a cold one and none."""
    table: Table = [("Command", "Warm", "`import numpy`", "Target", "Times the import", "Cold", "Cache off")]
    with tempfile.TemporaryDirectory() as folder:
        bom, cache = Path(folder, "bom.csv"), str(Path(folder, "cache"))
        bom.write_text("\n".join(cad_bom(_PARTS)), encoding="utf-8")
        settings = [f"{name}={value}" for name, value in (MICROCIRCUIT.kind | MICROCIRCUIT.part).items()]
        evaluate, check = [_RELMODEL, "eval", MICROCIRCUIT.model, *settings], [_RELMODEL, "check"]
        predict = [_RELMODEL, "predict", str(bom), "--environment", "GF", "--temperature", "40"]
        _check_results(evaluate, predict, cache)
        for title, command, target, rounds in (
            ("`relmodel eval`", evaluate, 3, 15),
            (f"`relmodel predict`, {_PARTS} parts", predict, 8, 8),
            ("`relmodel check`", check, 60, 3),
        ):
            _run(command, cache)
            rivals = {
                "numpy": lambda: min(_seconds([sys.executable, "-c", "import numpy"], cache) for _ in range(3)),
                "warm": partial(_seconds, command, cache),
                "cold": lambda command=command: _seconds(command, tempfile.mkdtemp(dir=folder)),
                "off": partial(_seconds, command, "off"),
            }
            least = least_seconds(rivals, rounds)
            times = {name: seconds / least["numpy"] for name, seconds in least.items()}
            shown = f"{least['warm']:.3f} s", f"{least['numpy']:.3f} s", f"at most {target}"
            verdict = ratio(times["warm"], at_most=target)
            table.append((title, *shown, verdict, f"{times['cold']:.1f}", f"{times['off']:.1f}"))
    return {"processes": table}


def _check_results(evaluate: list[str], predict: list[str], cache: str) -> None:
    caches = ("off", cache, cache)
    for each in caches:
        rate = json.loads(_run([*evaluate, "--json"], each))["rate"]
        require(math.isclose(rate, MICROCIRCUIT.function(**MICROCIRCUIT.part)), "eval gives the rate by hand.")
    totals = {json.loads(_run([*predict, "--json"], each))["rate"] for each in caches}
    require(len(totals) == 1, "predict gives one total, whatever the state of the cache.")


def _run(command: list[str], cache: str) -> str:
    # An installed program has its bytecode. NumPy's idle threads would count toward the yardstick, and flatter us.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    environment |= {"RELMODEL_CACHE": cache, "RELMODEL_PATH": "", "OPENBLAS_NUM_THREADS": "1"}
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    require(done.returncode == 0, f"{' '.join(command)} succeeds.\n{done.stdout[-2000:]}{done.stderr}")
    return done.stdout


def _seconds(command: list[str], cache: str) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    _run(command, cache)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
