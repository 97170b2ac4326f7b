"""The tornado chart of a prediction's questions. It is plain SVG, so a live page can redraw it at once."""

from typing import NamedTuple

from markupsafe import Markup

from relmodel.analysis.prediction import Prediction
from relmodel.report.media import pages
from relmodel.report.media.drawing import label_text, round_numbers
from relmodel.report.media.quantities import RATE_UNITS, rate_number
from relmodel.report.prediction import findings
from relmodel.report.prediction.range_text import question_name

# In the units of the drawing. The bars lie between _LEFT and _RIGHT, which leaves room for a number at each end.
_WIDTH, _LEFT, _RIGHT, _TOP, _ROW, _AXIS = 860, 310, 800, 26, 36, 44


class Bar(NamedTuple):
    """One question's bar: its middle `y`, the places of its ends, and its words."""

    y: int
    left: float
    right: float
    name: str
    plausible: str
    low: str
    high: str


def tornado_svg(prediction: Prediction, unit: str = "fpmh", most: int = 10) -> Markup:
    """Draw how far each of the first `most` questions alone moves the total. With no questions, draw nothing."""
    questions, total = sorted(prediction.range.questions[:most], key=lambda each: -each.swing), prediction.rate
    if not questions:
        return Markup()
    least, greatest = min(each.low for each in questions), max(each.high for each in questions)

    def place(rate: float) -> float:
        return round(_LEFT + (_RIGHT - _LEFT) * (rate - least) / ((greatest - least) or 1), 1)

    def end_text(rate: float) -> str:
        return "" if rate == total else rate_number(rate, unit)

    bars = [
        Bar(
            _TOP + _ROW * row + _ROW // 2,
            place(each.low),
            place(each.high),
            label_text(question_name(each), 38),
            label_text(each.plausible, 42),
            end_text(each.low),
            end_text(each.high),
        )
        for row, each in enumerate(questions)
    ]
    title, bottom = RATE_UNITS[unit][1], _TOP + _ROW * len(bars)
    return Markup(
        pages.render(
            "prediction/tornado.html",
            width=_WIDTH,
            height=bottom + _AXIS,
            top=_TOP,
            bottom=bottom,
            left=_LEFT,
            right=_RIGHT,
            middle=place(total),
            total=rate_number(total, unit),
            bars=bars,
            ticks=[(place(each), rate_number(each, unit, 6)) for each in round_numbers(least, greatest)],
            axis=", ".join([f"The total, in {title}", *findings.flags_of(prediction.top)]),
        )
    )
