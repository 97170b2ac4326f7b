"""The chart of reliability against time."""

import math

from markupsafe import Markup

from relmodel.analysis.prediction import Prediction
from relmodel.analysis.redundancy import operating_blocks, reliability_with_repair, reliability_without_repair
from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT
from relmodel.report.media import svg
from relmodel.report.media.quantities import mtbf_number
from relmodel.report.media.svg import Drawing, Scale
from relmodel.report.prediction.redundancy_text import redundancy_flags

# In the units of the drawing.
_LEFT, _RIGHT, _TOP, _BOTTOM = 60, 830, 28, 138
_STYLES = ((svg.MUTED, "6 4"), (svg.ACCENT, "none"), (svg.GOOD, "2 3"))
_DOUBLINGS, _POINTS_PER_DOUBLING = 9, 12


def reliability_svg(prediction: Prediction) -> Markup:
    """Draw the reliability at the operating rates, out to twice the mean time to failure with no repair."""
    found = prediction.redundancy
    if not prediction.mtbf_hours:
        return Markup()
    longest = 2 * max(prediction.mtbf_hours, (found and found.mttf_hours) or 0)
    # Times that double crowd towards the start, where a curve may fall steeply, and a Markov chain reuses its work.
    last = [longest * 2 ** (each / _POINTS_PER_DOUBLING) for each in range(1 - _POINTS_PER_DOUBLING, 1)]
    times = [0.0, *(math.ldexp(each, power) for power in range(1 - _DOUBLINGS, 1) for each in last)]
    curves = {"Every part needed": [math.exp(-prediction.rate * each / HOURS_PER_RATE_UNIT) for each in times]}
    if found:
        block = operating_blocks(prediction, found.standby)
        functions = {"With redundancy": reliability_without_repair(block)}
        if found.mttf_with_repair_hours is not None:
            functions["With redundancy and repair"] = reliability_with_repair(block)
        curves |= {name: [function([each]) for each in times] for name, function in functions.items()}

    x, y = Scale.exact(0, longest, _LEFT, _RIGHT), Scale(0, 1, _BOTTOM, _TOP, (0, 0.25, 0.5, 0.75, 1))
    drawing = Drawing(svg.FULL_WIDTH, _BOTTOM + svg.AXIS_HEIGHT)
    title = ", ".join(["Hours" if prediction.over_mission else "Operating hours", *redundancy_flags(prediction)])
    drawing.y_axis(y, _LEFT, _RIGHT, "Reliability", "{:g}".format)
    drawing.x_axis(x, _TOP, _BOTTOM, title, mtbf_number)
    for number, ((name, chances), (colour, dashes)) in enumerate(zip(curves.items(), _STYLES, strict=False)):
        drawing.line(zip(map(x.at, times), map(y.at, chances), strict=True), colour, 2, stroke_dasharray=dashes)
        key = _LEFT + 190 * number
        drawing.line([(key, 10), (key + 28, 10)], colour, 2, stroke_dasharray=dashes)
        drawing.text(key + 34, 14, name)
    at_end = ", ".join(f"{name.lower()} {chances[-1]:.2f}" for name, chances in curves.items())
    return drawing.svg("reliability", f"Reliability against time. At {mtbf_number(longest)} hours: {at_end}.")
