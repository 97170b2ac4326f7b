"""The charts of a prediction's report. A chart of totals carries their flags."""

import math

from relmodel.analysis.other_conditions import ConditionPoint
from relmodel.analysis.prediction import Prediction
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.report.media import charts
from relmodel.report.media.drawing import Chart
from relmodel.report.media.quantities import RATE_UNITS, rate_number
from relmodel.report.prediction import findings
from relmodel.wording import shortened

# In inches.
_FULL_WIDTH, _HALF_WIDTH, _HALF_HEIGHT = 8.6, 4.3, 3.89


def _rate_axis_label(prediction: Prediction, unit: str) -> str:
    name = RATE_UNITS[unit][1]
    return ", ".join([name[0].upper() + name[1:], *findings.flags_of(prediction.top)])


def _bar_label(line: PredictedLine) -> str:
    if not line.references:
        return line.label
    part = shortened(line.text.summary or findings.model_name(line), 20)
    return f"{findings.label(line, 1)} \N{MIDDLE DOT} {part}"


def lines_pareto(prediction: Prediction, unit: str) -> Chart:
    """Chart the lines with the highest rates."""
    names = [_bar_label(line) for line in prediction.parts]
    rates = [line.rate * RATE_UNITS[unit][0] for line in prediction.parts]
    return charts.pareto_chart(names, rates, value_label=_rate_axis_label(prediction, unit), most=10, width=_FULL_WIDTH)


def models_pareto(prediction: Prediction, unit: str) -> Chart:
    """Chart the rate by model, with each model's number of parts."""
    groups = findings.group_lines((findings.model_name(line), line) for line in prediction.parts)
    names = [f"{name} ({sum(line.quantity for line in lines):,})" for name, lines in groups.items()]
    rates = [math.fsum(line.rate for line in lines) * RATE_UNITS[unit][0] for lines in groups.values()]
    return charts.pareto_chart(names, rates, value_label=_rate_axis_label(prediction, unit), most=7, width=_FULL_WIDTH)


def temperature_chart(prediction: Prediction, points: list[ConditionPoint], unit: str) -> Chart:
    """Chart the total against the ambient temperature. Points that lose lines or extrapolate stand off the curve."""
    scale = RATE_UNITS[unit][0]
    degrees = [point.setting for point in points]

    def kind_of(point: ConditionPoint) -> str:
        if point.lost_lines:
            return "lost"
        return "extrapolated" if point.extrapolated and not prediction.extrapolated else "sound"

    kinds = [kind_of(point) for point in points]

    def rates(kind: str) -> list[float | None]:
        pairs = zip(points, kinds, strict=True)
        return [point.rate * scale if found == kind and point.rate is not None else None for point, found in pairs]

    series = [charts.Series("", degrees, rates("sound"))]
    if "extrapolated" in kinds:
        series.append(charts.Series(findings.EXTRAPOLATED, degrees, rates("extrapolated"), "points", 4))
    if "lost" in kinds:
        series.append(charts.Series(f"{findings.INCOMPLETE}: lines refused", degrees, rates("lost"), "hollow", 6))
    here, rate = prediction.top.temperature, prediction.rate * scale
    return charts.line_chart(
        series,
        x_label="Ambient temperature, \N{DEGREE SIGN}C",
        y_label=_rate_axis_label(prediction, unit),
        mark=None if here is None else (here, rate, rate_number(rate)),
        size=(_HALF_WIDTH, _HALF_HEIGHT),
    )


def environment_chart(prediction: Prediction, points: list[ConditionPoint], unit: str) -> Chart:
    """Chart the total in each environment, with the project's own highlighted."""
    scale, own_flags = RATE_UNITS[unit][0], findings.flags_of(prediction.top)

    def note(point: ConditionPoint) -> str:
        if point.rate is None:
            return "no rate"
        flags = findings.flags(point.complete, point.extrapolated)
        added = [flag for flag in flags if flag not in own_flags or (point.lost_lines and flag == findings.INCOMPLETE)]
        return " ".join([rate_number(point.rate, unit), *added])

    stated = str(prediction.top.environment).upper()
    return charts.bar_chart(
        [point.setting for point in points],
        [(point.rate or 0.0) * scale for point in points],
        value_label=_rate_axis_label(prediction, unit),
        notes=[note(point) for point in points],
        highlight=[row for row, point in enumerate(points) if point.setting.upper() == stated],
        break_outlier=True,
        width=_HALF_WIDTH,
    )
