"""A million rows: `model.batch` beside hand-written NumPy."""

import time
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import pandas

import relmodel
from benchmarks.cases import CASES, Case
from benchmarks.timing import Table, least_seconds, require

ROWS = 1_000_000
_ROUNDS = 20


def measure(rows: int = ROWS, rounds: int = _ROUNDS) -> dict[str, Table]:
    """Check and time each case on a table of `rows` rows."""
    table: Table = [("Part", "Choices", "`batch`", "By hand", "Times by hand", "`evaluate_batch`")]
    for case in CASES:
        model = relmodel.load(case.model)
        for choices in ("categories", "scalars"):
            ours, theirs = _columns(case, rows, mixed=choices == "categories")
            rivals = {
                "batch": partial(model.batch, ours),
                "hand": partial(case.array_function, **theirs),
                "noted": lambda model=model, ours=ours: model.evaluate_batch(ours).rates,
            }
            for work in rivals.values():
                require(
                    np.allclose(work(), rivals["hand"](), rtol=1e-9, atol=0), f"{case.model} has the rates by hand."
                )
            least = least_seconds({name: partial(_seconds, work) for name, work in rivals.items()}, rounds)
            shown = {name: f"{seconds * 1e3:.1f} ms" for name, seconds in least.items()}
            times = f"{least['batch'] / least['hand']:.2f}"
            table.append((case.name, choices, shown["batch"], shown["hand"], times, shown["noted"]))
    return {"arrays": table}


def _columns(case: Case, rows: int, mixed: bool) -> tuple[dict[str, Any], dict[str, Any]]:
    """Return the same rows for relmodel and for the hand-written function, which takes choices as indexes."""
    random = np.random.default_rng(217)
    numbers = case.part | {
        name: random.integers(low, high, rows, endpoint=True)
        if isinstance(low, int)
        else random.uniform(low, high, rows)
        for name, (low, high) in case.ranges.items()
    }
    if not mixed:
        return case.kind | numbers, numbers | {name: each.index(case.part[name]) for name, each in case.choices.items()}
    codes = {name: random.integers(len(each), size=rows) for name, each in case.choices.items()}
    categories = {name: pandas.Categorical.from_codes(codes[name], each) for name, each in case.choices.items()}
    return case.kind | numbers | categories, numbers | codes


def _seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start
