"""The charts of a prediction's report. A chart of totals carries their flags."""

import math

from relmodel.analysis.prediction import Prediction
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.report.media import charts
from relmodel.report.media.drawing import Chart
from relmodel.report.media.quantities import RATE_UNITS, rounded_text
from relmodel.report.prediction import findings
from relmodel.report.prediction.other_conditions import Point
from relmodel.wording import shortened

_FULL, _HALF, _HALF_HEIGHT = 8.6, 4.3, 3.89


def _axis(prediction: Prediction, unit: str) -> str:
    name = RATE_UNITS[unit][1]
    return ", ".join([name[0].upper() + name[1:], *findings.flags_of(prediction.top)])


def _name(line: PredictedLine) -> str:
    if not line.references:
        return line.label
    part = shortened(line.text.summary or findings.model_name(line), 20)
    return f"{findings.label(line, 1)} \N{MIDDLE DOT} {part}"


def lines_pareto(prediction: Prediction, unit: str) -> Chart:
    names = [_name(line) for line in prediction.parts]
    rates = [line.rate * RATE_UNITS[unit][0] for line in prediction.parts]
    return charts.pareto_chart(names, rates, value_label=_axis(prediction, unit), most=10, width=_FULL)


def models_pareto(prediction: Prediction, unit: str) -> Chart:
    groups = findings.grouped((findings.model_name(line), line) for line in prediction.parts)
    names = [f"{name} ({sum(line.quantity for line in lines):,})" for name, lines in groups.items()]
    rates = [math.fsum(line.rate for line in lines) * RATE_UNITS[unit][0] for lines in groups.values()]
    return charts.pareto_chart(names, rates, value_label=_axis(prediction, unit), most=7, width=_FULL)


def temperature_chart(prediction: Prediction, points: list[Point], unit: str) -> Chart:
    scale, own = RATE_UNITS[unit][0], findings.flags_of(prediction.top)
    degrees = [point.setting for point in points]
    kinds = [
        "lost" if point.lost else "extrapolated" if findings.EXTRAPOLATED in set(point.flags) - set(own) else "sound"
        for point in points
    ]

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
        y_label=_axis(prediction, unit),
        mark=None if here is None else (here, rate, rounded_text(rate)),
        size=(_HALF, _HALF_HEIGHT),
    )


def environment_chart(prediction: Prediction, points: list[Point], unit: str) -> Chart:
    scale, own = RATE_UNITS[unit][0], findings.flags_of(prediction.top)

    def note(point: Point) -> str:
        if point.rate is None:
            return "no rate"
        added = [flag for flag in point.flags if flag not in own or (point.lost and flag == findings.INCOMPLETE)]
        return " ".join([rounded_text(point.rate * scale), *added])

    stated = str(prediction.top.environment).upper()
    return charts.bar_chart(
        [point.setting for point in points],
        [(point.rate or 0.0) * scale for point in points],
        value_label=_axis(prediction, unit),
        notes=[note(point) for point in points],
        highlight=[row for row, point in enumerate(points) if point.setting.upper() == stated],
        break_outlier=True,
        width=_HALF,
    )
