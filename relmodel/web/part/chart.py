"""The chart of a part's rate against one of its inputs."""

import math
from dataclasses import replace
from typing import NamedTuple

from markupsafe import Markup

from relmodel.analysis.axes import read_axis
from relmodel.analysis.part import Part
from relmodel.analysis.sweep import sweep
from relmodel.compile.evaluation import Evaluation
from relmodel.errors import InvalidInput
from relmodel.language import tree as t
from relmodel.language.domains import Entries, Numbers
from relmodel.report.media.quantities import RATE_UNITS, rounded_text
from relmodel.report.what_if.sweep_files import sweep_chart
from relmodel.report.what_if.sweep_text import point_notes
from relmodel.web.part.view import PartView

_STEPS, _MOST_POINTS, _WIDTH = 50, 500, 6.6
_DEGREES_AROUND = 50


class Plot(NamedTuple):
    picture: Markup
    notes: list[str]


def variables(part: PartView) -> list[t.Input]:
    """The inputs that can be varied. The first is the likeliest: a temperature that is used, and best one given."""
    assert part.evaluation
    uses, unused = part.evaluation.inputs, part.evaluation.unused_inputs

    def rank(each: t.Input) -> tuple[bool, ...]:
        origin = uses[each.name].origin if each.name in uses and each.name not in unused else ""
        return not origin, each.unit != "C", not isinstance(each.domain, Numbers), origin == "derived"

    return sorted((each for each in part.model.inputs.values() if not isinstance(each.domain, Entries)), key=rank)


def usual_range(variable: t.Input, evaluation: Evaluation) -> str:
    """Around the present value. A number that has none has no usual range either."""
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
        low += 1 if domain.integer else (high - low) / _STEPS
    return f"{low:.6g}..{high:.6g}" if math.isfinite(high - low) else ""


def plot(part: PartView, variable: t.Input, written: str, unit: str) -> Plot:
    """`written` is as `relmodel sweep` takes it, but a range with no step gets enough points for a smooth curve."""
    assert part.evaluation
    if not written:
        raise InvalidInput(f"This part has no {variable.name} to start from. Give a range, such as 1..100.")
    values = read_axis(variable, written).values
    if len(values) > _MOST_POINTS:
        raise InvalidInput(f"That is {len(values):,} points, and a chart here has at most {_MOST_POINTS}.")
    mark, use, domain = None, part.evaluation.inputs.get(variable.name), variable.domain
    if isinstance(domain, Numbers):
        low, high = min(values), max(values)
        if ".." in written and ":" not in written and high > low:
            step = (high - low) / _STEPS
            written += f":{math.ceil(step) if domain.integer else step:.6g}"
        if use and low <= use.value <= high:
            rate = part.evaluation.rate * RATE_UNITS[unit][0]
            mark = use.value, rate, rounded_text(rate) + " EXTRAPOLATED" * part.evaluation.extrapolated
    swept = sweep(Part(part.model, part.values, part.extrapolate), {variable.name: written})
    chart = sweep_chart(swept, unit, mark)
    size = _WIDTH, 2.6 if isinstance(domain, Numbers) else chart.size[1]
    return Plot(replace(chart, size=size).svg(), list(point_notes(swept.points, swept.cautions)))
