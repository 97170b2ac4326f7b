"""Which input of a part to sweep, and over what range, when the user has not said."""

import math

from relmodel.compile.evaluation import Evaluation
from relmodel.compile.model import Model
from relmodel.language import tree as t
from relmodel.language.domains import Entries, Numbers

# Enough steps for a smooth curve.
CURVE_STEPS = 50
_DEGREES_AROUND = 50


def sweepable_inputs(model: Model, evaluation: Evaluation) -> list[t.Input]:
    """List the inputs that can be swept, with the most useful first.

    Inputs that the rate uses come first. Among those, temperatures come before other numbers, numbers before choices,
    and given values before derived ones.
    """
    uses, unused = evaluation.inputs, evaluation.unused_inputs

    def rank(each: t.Input) -> tuple[bool, ...]:
        origin = uses[each.name].origin if each.name in uses and each.name not in unused else ""
        return not origin, each.unit != "C", not isinstance(each.domain, Numbers), origin == "derived"

    return sorted((each for each in model.inputs.values() if not isinstance(each.domain, Entries)), key=rank)


def default_range(variable: t.Input, evaluation: Evaluation) -> str:
    """Return a range around the input's present value, written as `relmodel sweep` takes it.

    It is "all" for a choice, and empty for a number that has neither a value nor bounds.
    """
    domain, use = variable.domain, evaluation.inputs.get(variable.name)
    if not isinstance(domain, Numbers):
        return "all"
    if use is None:
        low, high = (0.0, 2.0 * _DEGREES_AROUND) if variable.unit == "C" else (-math.inf, math.inf)
    elif variable.unit == "C":
        low, high = (10.0 * round((use.value + side * _DEGREES_AROUND) / 10) for side in (-1, 1))
    else:
        low, high = sorted((0.0, 2.0 * use.value or 1.0))
    low, high = max(low, domain.interval.low), min(high, domain.interval.high)
    if low not in domain.interval:
        low += 1 if domain.integer else (high - low) / CURVE_STEPS
    return f"{low:.6g}..{high:.6g}" if math.isfinite(high - low) else ""
