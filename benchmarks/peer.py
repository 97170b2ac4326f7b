"""A whole parts list, rated by relmodel and by RAMSTK, which needs an environment with an older NumPy."""

import json
import math
import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import relmodel
from benchmarks.boms import written
from benchmarks.cases import CASES, Case
from benchmarks.installed import Installation
from benchmarks.timing import Table, least_seconds, require

RELEASE = "ramstk==0.19.0"
_NEEDS = ("numpy<1.24", "scipy<1.11", "sympy", "pypubsub", "toml", "python-dateutil")
_SIZES, _ROUNDS = (200, 20_000), 4
# Each line has its own value of one input. Here is its name in each program, and its lowest and highest value.
_VARIED = {
    "Microcircuit": ("t_junction", ("temperature_case", "temperature_junction"), 40, 110),
    "Resistor": ("stress", ("power_ratio",), 0.05, 0.6),
    "Capacitor": ("stress", ("voltage_ratio",), 0.05, 0.6),
}


def measure(installed: Installation, folder: Path | None) -> dict[str, Table]:
    """Check and time both programs. RAMSTK's environment is kept in `folder`, if there is one."""
    python = _installed(folder.resolve() if folder else installed.folder / "ramstk")
    worker = [python, "-I", "-Wignore", str(Path(__file__).with_name("peer_worker.py"))]
    path = installed.folder / "parts.jsonl"
    written(path, (json.dumps(case.attributes) for case in CASES))
    differences: Table = [("Part", "Value", "relmodel", "RAMSTK", "Cause of RAMSTK's value")]
    for case, theirs in zip(CASES, json.loads(installed.run([*worker, str(path), "--factors"]).output), strict=True):
        differences += _reconciled(case, theirs)
    table: Table = [("Parts", "`relmodel predict`", "RAMSTK", "relmodel's time over RAMSTK's")]
    for size in _SIZES:
        parts = list(parts_list(size))
        ours = partial(installed.relmodel, "predict", written(path.with_suffix(".csv"), as_csv(parts)))
        ours = partial(ours, "--edition", "217f")
        peer = partial(installed.run, [*worker, written(path, (json.dumps(each) for _, _, each in parts))])
        ours("-o", "parts.json")
        total = json.loads((installed.folder / "parts.json").read_bytes())["rate"]
        require(math.isclose(total, total_by_hand(parts), rel_tol=1e-9), "predict gives the total by hand.")
        require(json.loads(peer().output)["rated"] == size, "RAMSTK rates every part.")
        rivals = {"ours": lambda run=ours: run().seconds, "peer": lambda run=peer: run().seconds}
        mine, other = least_seconds(rivals, _ROUNDS).values()
        table.append((f"{size:,}", f"{mine:.2f} s", f"{other:.2f} s", f"{mine / other:.2f}"))
    return {"peer": table, "differences": differences}


ListedPart = tuple[Case, dict[str, Any], dict[str, Any]]


def parts_list(size: int) -> Iterator[ListedPart]:
    """Yield parts of which no two are alike, each with its inputs and with RAMSTK's attributes."""
    for n in range(size):
        case = CASES[n % len(CASES)]
        name, attributes, low, high = _VARIED[case.name]
        value = round(low + (high - low) * n / size, 8)
        yield case, case.part | {name: value}, case.attributes | dict.fromkeys(attributes, value)


def as_csv(parts: list[ListedPart]) -> Iterator[str]:
    names = list(dict.fromkeys(name for case in CASES for name in case.kind | case.part))
    yield ",".join(["reference", "model", *names])
    for n, (case, inputs, _) in enumerate(parts, 1):
        cells = (str((case.kind | inputs).get(name, "")) for name in names)
        yield ",".join([f"P{n}", case.model.partition("/")[2], *cells])


def total_by_hand(parts: list[ListedPart]) -> float:
    return math.fsum(case.function(**inputs) for case, inputs, _ in parts)


def _reconciled(case: Case, theirs: dict[str, Any]) -> Table:
    """Check that each stated cause gives RAMSTK's factor and that together they give its rate, and list them."""
    model, inputs = relmodel.load(case.model), case.kind | case.part
    ours = model.evaluate(**inputs)
    rows: Table = [(case.name, "rate", f"{ours.rate:.3g}", f"{theirs['rate']:.3g}", "The factors below, and no other.")]
    for each in case.differences:
        require(math.isclose(each.value, theirs[each.attribute], rel_tol=1e-9), each.cause)
        rows.append(("", each.factor, f"{ours.factors[each.factor]:.3g}", f"{each.value:.3g}", each.cause))
    factors = {each.factor: each.value for each in case.differences}
    rate = model.overriding(*factors)(**inputs, **factors)
    require(math.isclose(rate, theirs["rate"], rel_tol=1e-9), f"With RAMSTK's factors, {case.model} has its rate.")
    return rows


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
