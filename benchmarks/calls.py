"""One part at a time: relmodel beside the hand-written function and RAMSTK."""

import math
import time
import timeit
from collections.abc import Callable
from typing import Any

import relmodel
from benchmarks.cases import CASES, Case
from benchmarks.peer import Peer
from benchmarks.timing import Table, least_seconds, ratio, require

_ROUNDS = 300


def measure(peer: Peer) -> dict[str, Table]:
    """Check and time a call and an evaluation of each case."""
    differences: Table = [("Part", "Value", "relmodel", "RAMSTK", "Cause of RAMSTK's value")]
    calls: Table = [
        (
            "Part",
            "relmodel",
            "By hand",
            "RAMSTK",
            "Times by hand (at most 4)",
            "Times as fast as RAMSTK (at least 25)",
        )
    ]
    traces: Table = [
        ("Part", "`evaluate`", "Times as fast as RAMSTK (at least 4)", "With `.factors`", "With `.as_json()`")
    ]
    for case in CASES:
        model, inputs = relmodel.load(case.model), case.kind | case.part
        differences += _reconciled(case, model, peer)
        rivals = {
            "call": _timer(model, inputs, 1000),
            "hand": _timer(case.function, case.part, 1000),
            "peer": lambda case=case: peer(case.attributes, 50),
            "trace": _timer(model, inputs, 200, method=".evaluate"),
            "factors": _timer(model, inputs, 100, method=".evaluate", then=".factors"),
            "words": _timer(model, inputs, 5, method=".evaluate", then=".as_json()"),
        }
        least = least_seconds(rivals, _ROUNDS)
        shown = {name: f"{seconds * 1e6:#.3g}".rstrip(".") + " µs" for name, seconds in least.items()}
        against = ratio(least["call"] / least["hand"], at_most=4), ratio(least["peer"] / least["call"], at_least=25)
        calls.append((case.name, shown["call"], shown["hand"], shown["peer"], *against))
        lead = ratio(least["peer"] / least["trace"], at_least=4)
        traces.append((case.name, shown["trace"], lead, shown["factors"], shown["words"]))
    return {"calls": calls, "traces": traces, "differences": differences}


def _timer(callee: object, inputs: dict[str, Any], calls: int, method: str = "", then: str = "") -> Callable[[], float]:
    """Build a function that times one call, with its keywords written out as in a user's code."""
    statement = f"callee{method}({', '.join(f'{name}={value!r}' for name, value in inputs.items())}){then}"
    timer = timeit.Timer(statement, timer=time.process_time, globals={"callee": callee})
    return lambda: timer.timeit(calls) / calls


def _reconciled(case: Case, model: relmodel.Model, peer: Peer) -> Table:
    """Check that each stated cause gives RAMSTK's factor and that together they give its rate, and list them."""
    inputs, theirs = case.kind | case.part, peer(case.attributes, 0)
    ours = model.evaluate(**inputs)
    for rate in (model(**inputs), ours.rate):
        require(math.isclose(rate, case.function(**case.part), rel_tol=1e-9), f"{case.model} has the rate by hand.")
    rows: Table = [(case.name, "rate", f"{ours.rate:.3g}", f"{theirs['rate']:.3g}", "The factors below, and no other.")]
    for each in case.differences:
        require(math.isclose(each.value, theirs[each.attribute], rel_tol=1e-9), each.cause)
        rows.append(("", each.factor, f"{ours.factors[each.factor]:.3g}", f"{each.value:.3g}", each.cause))
    factors = {each.factor: each.value for each in case.differences}
    rate = model.overriding(*factors)(**inputs, **factors)
    require(math.isclose(rate, theirs["rate"], rel_tol=1e-9), f"With RAMSTK's factors, {case.model} has its rate.")
    return rows
