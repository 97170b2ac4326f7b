"""Judges two expressions: different if a sample shows it, and equivalent only if that is proven."""

import math
import random
from collections.abc import Iterator

from relmodel.comparison.both import Both
from relmodel.comparison.changes.change import BEHAVIOUR, EQUIVALENT, UNPROVEN, ChangeGroup
from relmodel.comparison.declaration_text import FORMS
from relmodel.comparison.equivalence.case_splitting import Case, Inliner, TooManySteps, cases
from relmodel.comparison.equivalence.prover import Prover
from relmodel.language import tree as t
from relmodel.language.domains import Interval
from relmodel.language.meaning import Form
from relmodel.language.operators import OPERATORS

_SAMPLES = 40
_ROUNDING = 1e-9


def judge_equivalence(group: ChangeGroup, expressions: Both[t.Expr], prover: Prover) -> str:
    """Return BEHAVIOUR if two expressions differ, and otherwise EQUIVALENT or UNPROVEN.

    A name that both sides use is taken to have the same value on both.
    """
    old, new = map(t.unnoted, expressions)
    if isinstance(old, t.Const | t.NoValue) and isinstance(new, t.Const | t.NoValue):
        return EQUIVALENT if old == new else BEHAVIOUR
    verdict = _judge_cases(Inliner(group), Both(old, new), prover) or UNPROVEN
    if verdict == BEHAVIOUR and (unshared := set(t.names_in(old)) ^ set(t.names_in(new))):
        # One side may have written out a factor that the other names, and both still declare.
        return _judge_cases(Inliner(group, unshared), Both(old, new), prover) or verdict
    return verdict


def _judge_cases(inliner: Inliner, expressions: Both[t.Expr], prover: Prover) -> str | None:
    """Sample each case and then try to prove them all. Return None if the expressions are too large."""
    to_prove: dict[tuple[Form, Form], None] = {}
    try:
        old, new = inliner.inline(0, expressions.old), inliner.inline(1, expressions.new)
        new, sure = _match_rewritten_calls(old, new, inliner, prover)
        for case in cases(inliner, Both(old, new)):
            before, after = case.values
            if before != after and _differ(case, inliner.inputs):
                if case.is_possible:
                    return BEHAVIOUR
                sure = False
            # One that reads more inputs can refuse a part for lack of them.
            sure &= case.reads.old == case.reads.new
            if before != after:
                to_prove[before, after] = None
    except (TooManySteps, RecursionError):
        return None
    sure &= not inliner.hides_a_change
    return EQUIVALENT if sure and all(prover.proves(*pair, inliner.ranges) for pair in to_prove) else UNPROVEN


def _match_rewritten_calls(old: t.Expr, new: t.Expr, inliner: Inliner, prover: Prover) -> tuple[t.Expr, bool]:
    """Replace each call in `new` by the old call, if only its arguments were rewritten.

    Return the result, and whether all those rewrites are proven equivalent.
    """
    calls = [node for node in t.walk(old) if isinstance(node, t.Invocation)]
    verdicts: list[str] = []

    def replaced(node: t.Expr) -> t.Expr:
        if not isinstance(node, t.Invocation):
            return node.rebuilt(replaced)
        if any(FORMS.expression(call) == FORMS.expression(node) for call in calls):
            return node
        for call in (each for each in calls if _call_shape(each) == _call_shape(node)):
            pairs = (Both(dict(call.arguments)[name], value) for name, value in node.arguments)
            found = [_judge_cases(inliner, pair, prover) or UNPROVEN for pair in pairs]
            if BEHAVIOUR not in found:
                verdicts.extend(found)
                return call
        return node

    return replaced(new) if calls else new, UNPROVEN not in verdicts


def _call_shape(call: t.Invocation) -> Form:
    """Return the form of a call with its computed arguments blanked.

    An argument that is only a name is kept, since it is passed on as it was given.
    """
    return FORMS.expression(call.rebuilt(lambda value: value if isinstance(value, t.Ref) else t.Const(0.0)))


def _differ(case: Case, inputs: set[str]) -> bool:
    """Return whether a random point shows that the two values of a case differ.

    A point at which only one is defined counts only if the symbols are all inputs: a factor may never take that value.
    """
    before, after = case.values
    if not (_is_arithmetic(before) and _is_arithmetic(after)):
        return True
    nodes = [*_nodes(before), *_nodes(after)]
    constants = [abs(node[1]) for node in nodes if node[0] == "constant" and node[1]]
    symbols = sorted({node[1] for node in nodes if node[0] == "symbol"})
    rng = random.Random(0)
    for _ in range(_SAMPLES):
        point = {name: _sample(case.ranges.get(name, Interval()), constants, rng) for name in symbols}
        values = [_value(form, point) for form in (before, after)]
        if inputs.issuperset(symbols) and any(map(math.isnan, values)) and any(map(math.isfinite, values)):
            return True
        if all(map(math.isfinite, values)) and not math.isclose(*values, rel_tol=_ROUNDING, abs_tol=1e-300):
            # A sum that nearly cancels magnifies rounding, which a small step of the point then does too.
            nearby = _value(before, {name: value * (1 + 1e-13) for name, value in point.items()})
            if abs(values[0] - values[1]) > 10 * abs(values[0] - nearby):
                return True
    return False


def _is_arithmetic(form: Form) -> bool:
    return form[0] in OPERATORS or form[0] == "symbol" or (form[0] == "constant" and isinstance(form[1], float))


def _nodes(form: Form) -> Iterator[Form]:
    yield form
    for operand in form[1:] if form[0] in OPERATORS else ():
        yield from _nodes(operand)


def _sample(interval: Interval, constants: list[float], rng: random.Random) -> float:
    """Draw a number from the interval, often near a constant of the equation, where a `min` or `max` switches."""
    size = rng.choice(constants) * rng.uniform(0.3, 3) if constants and rng.random() < 0.5 else rng.uniform(0.1, 5)
    for value in (-size if rng.random() < 0.2 else size, interval.low + size, interval.high - size):
        if math.isfinite(value) and value in interval:
            return value
    return interval.low + rng.uniform(0.01, 0.99) * (interval.high - interval.low)


def _value(form: Form, point: dict[str, float]) -> float:
    """Evaluate a form at a point. The result is NaN where it is undefined, and infinite where it overflows."""
    if form[0] == "constant":
        return float(form[1])
    if form[0] == "symbol":
        return point[form[1]]
    operands = [_value(operand, point) for operand in form[1:]]
    if not all(map(math.isfinite, operands)):
        return math.nan if any(map(math.isnan, operands)) else math.inf
    try:
        return float(OPERATORS[form[0]](*operands))
    except OverflowError:
        return math.inf
    except (ArithmeticError, ValueError):
        return math.nan
