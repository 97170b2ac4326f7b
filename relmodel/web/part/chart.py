"""The chart of a part's rate against one of its inputs."""

import math
from dataclasses import replace
from typing import NamedTuple

from markupsafe import Markup

from relmodel.analysis.axes import read_axis
from relmodel.analysis.part import PartSubject
from relmodel.analysis.sweep import sweep
from relmodel.analysis.sweep_defaults import CURVE_STEPS
from relmodel.errors import InvalidInput
from relmodel.language import tree as t
from relmodel.language.domains import Numbers
from relmodel.report.media.quantities import RATE_UNITS, rate_number
from relmodel.report.what_if.sweep_files import sweep_chart
from relmodel.report.what_if.sweep_text import point_notes
from relmodel.web.part.view import PartView

_MOST_POINTS = 500
_WIDTH_INCHES = 6.6


class Plot(NamedTuple):
    """A chart as inline SVG, and the notes on its refused or flagged points."""

    picture: Markup
    notes: list[str]


def plot(part: PartView, variable: t.Input, written: str, unit: str) -> Plot:
    """Chart the part's rate against `variable`, and mark its present value.

    `written` is a range as `relmodel sweep` takes it. One with no step gets enough points for a smooth curve.
    """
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
            step = (high - low) / CURVE_STEPS
            written += f":{math.ceil(step) if domain.integer else step:.6g}"
        if use and low <= use.value <= high:
            rate = part.evaluation.rate * RATE_UNITS[unit][0]
            mark = use.value, rate, rate_number(rate) + (" EXTRAPOLATED" if part.evaluation.extrapolated else "")
    swept = sweep(PartSubject(part.model, part.values, part.extrapolate), {variable.name: written})
    chart = sweep_chart(swept, unit, mark)
    size = _WIDTH_INCHES, 2.6 if isinstance(domain, Numbers) else chart.size[1]
    return Plot(replace(chart, size=size).svg(), list(point_notes(swept.points, swept.cautions)))
