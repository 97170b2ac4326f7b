"""The chart of reliability against time, as plain SVG."""

import math

from markupsafe import Markup

from relmodel.analysis.prediction import Prediction
from relmodel.analysis.redundancy import operating_blocks, reliability_with_repair, reliability_without_repair
from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT
from relmodel.report.media import pages
from relmodel.report.media.drawing import round_numbers
from relmodel.report.media.quantities import mtbf_number
from relmodel.report.prediction.redundancy_text import redundancy_flags

# In the units of the drawing.
_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM, _AXIS = 860, 60, 830, 34, 224, 44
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

    def across(hours: float) -> float:
        return round(_LEFT + (_RIGHT - _LEFT) * hours / longest, 1)

    def up(chance: float) -> float:
        return round(_BOTTOM - (_BOTTOM - _TOP) * chance, 1)

    at_end = ", ".join(f"{name.lower()} {chances[-1]:.2f}" for name, chances in curves.items())
    return pages.render(
        "prediction/reliability_chart.html",
        size=(_WIDTH, _BOTTOM + _AXIS),
        left=_LEFT,
        right=_RIGHT,
        top=_TOP,
        bottom=_BOTTOM,
        curves={
            name: " ".join(f"{across(hours)},{up(chance)}" for hours, chance in zip(times, chances, strict=True))
            for name, chances in curves.items()
        },
        hour_ticks=[(across(each), mtbf_number(each)) for each in round_numbers(0, longest)],
        chance_ticks=[(up(each / 4), f"{each / 4:g}") for each in range(5)],
        axis=", ".join(["Hours" if prediction.over_mission else "Operating hours", *redundancy_flags(prediction)]),
        description=f"Reliability against time. At {mtbf_number(longest)} hours: {at_end}.",
    )
