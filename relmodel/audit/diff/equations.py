"""Whether two expressions are the same: different if a sample says so, equivalent only if that is proven."""

import math
import random
from collections.abc import Iterator

from relmodel.audit.diff.cases import Case, Expansion, Unwieldy, cases
from relmodel.audit.diff.changes import BEHAVIOUR, EQUIVALENT, UNPROVEN, Both, Topic
from relmodel.audit.diff.prover import Prover
from relmodel.language import tree as t
from relmodel.language.domains import Interval
from relmodel.language.meaning import Form
from relmodel.language.operators import OPERATORS

_SAMPLES = 40
_ROUNDING = 1e-9


def judge(topic: Topic, expressions: Both[t.Expr], prover: Prover) -> str:
    """BEHAVIOUR if they differ, else EQUIVALENT or UNPROVEN. What both sides call by one name is taken as one value."""
    old, new = map(t.unnoted, expressions)
    if isinstance(old, t.Const | t.NoValue) and isinstance(new, t.Const | t.NoValue):
        return EQUIVALENT if old == new else BEHAVIOUR
    to_prove: dict[tuple[Form, Form], None] = {}
    try:
        expansion = Expansion(topic)
        sure = True
        for case in cases(expansion, Both(expansion.of(0, old), expansion.of(1, new))):
            before, after = case.values
            if before != after and _differ(case):
                if case.is_possible:
                    return BEHAVIOUR
                sure = False
            # One that reads more inputs can refuse a part for lack of them.
            sure &= case.reads.old == case.reads.new
            if before != after:
                to_prove[before, after] = None
    except (Unwieldy, RecursionError):
        return UNPROVEN
    return EQUIVALENT if sure and all(prover.proves(*pair, expansion.ranges) for pair in to_prove) else UNPROVEN


def _differ(case: Case) -> bool:
    before, after = case.values
    if not (is_arithmetic(before) and is_arithmetic(after)):
        return True
    nodes = [*_nodes(before), *_nodes(after)]
    marks = [abs(node[1]) for node in nodes if node[0] == "constant" and node[1]]
    symbols = sorted({node[1] for node in nodes if node[0] == "symbol"})
    chance = random.Random(0)
    for _ in range(_SAMPLES):
        point = {name: _sample(case.ranges.get(name, Interval()), marks, chance) for name in symbols}
        values = [_value(form, point) for form in (before, after)]
        if all(map(math.isfinite, values)) and not math.isclose(*values, rel_tol=_ROUNDING, abs_tol=1e-300):
            # A sum that nearly cancels magnifies rounding, which a small step of the point then does too.
            nearby = _value(before, {name: value * (1 + 1e-13) for name, value in point.items()})
            if abs(values[0] - values[1]) > 10 * abs(values[0] - nearby):
                return True
    return False


def is_arithmetic(form: Form) -> bool:
    return form[0] in OPERATORS or form[0] == "symbol" or (form[0] == "constant" and isinstance(form[1], float))


def _nodes(form: Form) -> Iterator[Form]:
    yield form
    for operand in form[1:] if form[0] in OPERATORS else ():
        yield from _nodes(operand)


def _sample(interval: Interval, marks: list[float], chance: random.Random) -> float:
    """Often near a number of the equation itself, where a `min` or `max` changes sides."""
    size = chance.choice(marks) * chance.uniform(0.3, 3) if marks and chance.random() < 0.5 else chance.uniform(0.1, 5)
    for value in (-size if chance.random() < 0.2 else size, interval.low + size, interval.high - size):
        if math.isfinite(value) and value in interval:
            return value
    return interval.low + chance.uniform(0.01, 0.99) * (interval.high - interval.low)


def _value(form: Form, point: dict[str, float]) -> float:
    if form[0] == "constant":
        return float(form[1])
    if form[0] == "symbol":
        return point[form[1]]
    operands = [_value(operand, point) for operand in form[1:]]
    try:
        return math.nan if any(map(math.isnan, operands)) else float(OPERATORS[form[0]](*operands))
    except (ArithmeticError, ValueError):
        return math.nan
