"""Whole commands, from start to exit, beside `python -c "import numpy"` and beside each other."""

import json
import math
from collections.abc import Callable
from functools import partial

from benchmarks.boms import cad_bom, fides_project, written
from benchmarks.installed import EMPTY, Installation, Run
from benchmarks.timing import Table, least_seconds, ratio, require

_CONDITIONS = ("--environment", "GF", "--temperature", "40")
_REPORT = ("-o", "report.html")
_MOST_MB = 500
Command = Callable[..., Run]


def measure(installed: Installation) -> dict[str, Table]:
    """Check and time each command that has a target in multiples of the import."""
    short, medium, long = (_predict(installed, lines) for lines in (200, 5_000, 20_000))
    totals = {json.loads(short("--json", cache=cache).output)["rate"] for cache in ("off", EMPTY, "", "")}
    require(len(totals) == 1, "predict gives one total, whatever the state of the cache.")
    # The status says that the editions differ.
    diff = partial(installed.relmodel, "diff", "217f-n1", "217f-n2", statuses=(1,))
    table: Table = [("Command", "Time", "`import numpy`", "Target", "Times the import")]
    for title, command, target, rounds in (
        ("`predict`, 200 lines", short, 3.5, 8),
        ("the same, first run after installing", partial(short, cache=EMPTY), 4.5, 8),
        ("the same, with `-o report.html`", partial(short, *_REPORT), 10, 5),
        ("`predict`, 5,000 lines, with `-o report.html`", partial(medium, *_REPORT), 30, 4),
        ("`predict`, 20,000 lines", long, 15, 5),
        ("`diff 217f-n1 217f-n2`", diff, 30, 4),
    ):
        least = least_seconds({"ours": _timed(command), "numpy": installed.numpy_seconds}, rounds)
        verdict = ratio(least["ours"] / least["numpy"], at_most=target)
        table.append((title, f"{least['ours']:.2f} s", f"{least['numpy']:.3f} s", f"at most {target}", verdict))
    least = least_seconds({"ours": _timed(partial(diff, cache="off")), "numpy": installed.numpy_seconds}, 2)
    shown = f"{least['ours']:.2f} s", f"{least['numpy']:.3f} s", "none", f"{least['ours'] / least['numpy']:.1f}"
    table.append(("the same, with `RELMODEL_CACHE=off`", *shown))
    return {"commands": table}


def measure_growth(installed: Installation) -> dict[str, Table]:
    """Check and time each command whose target is a multiple of another's time."""
    medium, long, longest = (_predict(installed, lines) for lines in (5_000, 20_000, 100_000))
    bom = medium.args[1]
    sweep = partial(installed.relmodel, "sweep", bom, "temperature=0..95:5", *_CONDITIONS[:2])
    points = {each["inputs"]["temperature"]: each["rate"] for each in json.loads(sweep("--json").output)["points"]}
    medium("-o", "result.json")
    total = json.loads((installed.folder / "result.json").read_bytes())["rate"]
    require(len(points) == 20 and math.isclose(points[40], total), "the sweep passes through the prediction.")
    fides = partial(installed.relmodel, "predict", written(installed.folder / "fides.yaml", fides_project(bom)))
    table: Table = [("Command", "Time", "Compared with", "Its time", "Target", "Ratio")]
    for title, command, other_title, other, target, rounds in (
        ("`predict`, 100,000 lines", longest, "20,000 lines", long, 6, 3),
        ("`sweep`, 5,000 lines at 20 temperatures", sweep, "one prediction", medium, 2, 5),
        ("`predict`, 5,000 lines, FIDES with six phases", fides, "`217f-n2`", medium, 2, 5),
        ("`predict`, 20,000 lines, no value repeated", _predict(installed, 20_000, 20_000), "797 values", long, 0, 3),
        ("`predict`, 100,000 lines, with `-o report.html`", partial(longest, *_REPORT), "no report", longest, 0, 1),
    ):
        least = least_seconds({"ours": _timed(command), "other": _timed(other)}, rounds)
        times = least["ours"] / least["other"]
        verdict = (f"at most {target}", ratio(times, at_most=target)) if target else ("none", f"{times:.2f}")
        table.append((title, f"{least['ours']:.2f} s", other_title, f"{least['other']:.2f} s", *verdict))
    peak = ratio(longest().peak_mb, at_most=_MOST_MB)
    return {
        "growth": table,
        "memory": [("Command", f"Peak MB (at most {_MOST_MB})"), ("`predict`, 100,000 lines", peak)],
    }


def _predict(installed: Installation, lines: int, *values: int) -> partial[Run]:
    """Write a CAD BOM, and return the command that predicts it. It exits with 0 only if every line has a rate."""
    bom = written(installed.folder / f"bom-{'-'.join(map(str, (lines, *values)))}.csv", cad_bom(lines, *values))
    return partial(installed.relmodel, "predict", bom, *_CONDITIONS)


def _timed(command: Command) -> Callable[[], float]:
    return lambda: command().seconds
