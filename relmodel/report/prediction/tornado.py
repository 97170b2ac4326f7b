"""The tornado chart of a prediction's questions."""

from markupsafe import Markup

from relmodel.analysis.prediction import Prediction
from relmodel.report.media import svg
from relmodel.report.media.quantities import RATE_UNITS, rate_number
from relmodel.report.media.svg import Drawing, Scale, label_text
from relmodel.report.prediction.charts import rate_axis_title, tick_text
from relmodel.report.prediction.range_text import question_name

# The bars lie between _LEFT and _RIGHT, which leaves room for a number at each end.
_NAMES, _LEFT, _RIGHT, _TOP, _ROW = 230, 470, 805, 22, 20


def tornado_svg(prediction: Prediction, unit: str = "fpmh", most: int = 6) -> Markup:
    """Draw how far each of the first `most` questions alone moves the total. With no questions, draw nothing."""
    questions, total = sorted(prediction.range.questions[:most], key=lambda each: -each.swing), prediction.rate
    if not questions:
        return Markup()
    scale, bottom = RATE_UNITS[unit][0], _TOP + _ROW * len(questions)
    least, greatest = min(each.low for each in questions), max(each.high for each in questions)
    x, drawing = (
        Scale.exact(least * scale, greatest * scale, _LEFT, _RIGHT),
        Drawing(svg.FULL_WIDTH, bottom + svg.AXIS_HEIGHT),
    )
    middle = x.at(total * scale)
    drawing.x_axis(x, _TOP, bottom, rate_axis_title(prediction, unit), tick_text)
    for row, each in enumerate(questions):
        y, left, right = _TOP + _ROW * (row + 0.5), x.at(each.low * scale), x.at(each.high * scale)
        drawing.text(0, y + 4, label_text(question_name(each), 36))
        drawing.text(_NAMES, y + 4, label_text(each.plausible, 36), font_size=svg.SMALL_FONT_SIZE, fill=svg.MUTED)
        drawing.bar(left, middle, y, 13, svg.PALE)
        drawing.bar(middle, right, y, 13, svg.ACCENT)
        drawing.text(left - 5, y + 4, "" if each.low == total else rate_number(each.low, unit), "end")
        drawing.text(right + 5, y + 4, "" if each.high == total else rate_number(each.high, unit))
    drawing.line([(middle, _TOP - 5), (middle, bottom)], svg.INK)
    drawing.text(middle, _TOP - 9, rate_number(total, unit), "middle", font_weight=600)
    spoken = (f"{question_name(q)}: {rate_number(q.low, unit)} to {rate_number(q.high, unit)}." for q in questions[:3])
    lead = f"How far each open input alone moves the total of {rate_number(total, unit)}."
    return drawing.svg("tornado", " ".join([lead, *spoken]))
