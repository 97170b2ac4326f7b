"""The charts of what drives a prediction, and of its total under other conditions. Each carries the total's flags."""

import math
from itertools import accumulate, groupby

from markupsafe import Markup

from relmodel.analysis.other_conditions import ConditionPoint
from relmodel.analysis.prediction import Prediction
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.report.media import svg
from relmodel.report.media.quantities import RATE_UNITS, rate_number, share_text
from relmodel.report.media.svg import Drawing, Scale, label_text
from relmodel.report.prediction import findings

_MOST_BARS, _ROW, _BAR = 10, 17, 11
_CONDITIONS_HEIGHT = 250


def rate_axis_title(prediction: Prediction, unit: str) -> str:
    name = RATE_UNITS[unit][1]
    return ", ".join([name[0].upper() + name[1:], *findings.flags_of(prediction.top)])


def tick_text(value: float) -> str:
    return rate_number(value, figures=6)


def lines_pareto(prediction: Prediction, unit: str, width: int = svg.FULL_WIDTH) -> Markup:
    """Chart the lines with the highest rates."""
    ranked = sorted(prediction.parts, key=lambda line: -line.rate)
    names = [_bar_label(line) for line in ranked[: _MOST_BARS + 1]]
    return _pareto(names, [line.rate for line in ranked], rate_axis_title(prediction, unit), unit, width)


def models_pareto(prediction: Prediction, unit: str, width: int = svg.FULL_WIDTH) -> Markup:
    """Chart the rate by model, with each model's number of parts."""
    groups = findings.group_lines((findings.model_name(line), line) for line in prediction.parts)
    rates = {name: math.fsum(line.rate for line in lines) for name, lines in groups.items()}
    ranked = sorted(rates, key=lambda name: -rates[name])
    names = [f"{name} ({sum(line.quantity for line in groups[name]):,})" for name in ranked]
    return _pareto(names, [rates[name] for name in ranked], rate_axis_title(prediction, unit), unit, width)


def _bar_label(line: PredictedLine) -> str:
    if not line.references:
        return line.label
    return f"{findings.label(line, 1)} \N{MIDDLE DOT} {line.text.summary or findings.model_name(line)}"


def _pareto(names: list[str], rates: list[float], title: str, unit: str, width: int) -> Markup:
    """Draw rates that are in falling order, each with its share and the running share. The smallest share one bar."""
    total, colours = math.fsum(rates) or 1.0, [svg.ACCENT] * min(len(rates), _MOST_BARS + 1)
    if len(rates) > _MOST_BARS + 1:
        names = [*names[:_MOST_BARS], f"{len(rates) - _MOST_BARS:,} others"]
        rates, colours[-1] = [*rates[:_MOST_BARS], math.fsum(rates[_MOST_BARS:])], svg.PALE
    left, bottom, scale = round(width * 0.36), _ROW * (len(rates) + 1) + 2, RATE_UNITS[unit][0]
    x = Scale.exact(0, max(rates, default=0) * scale, left, width - 146)
    x = x._replace(ticks=x.ticks[:: 2 if width <= svg.HALF_WIDTH and len(x.ticks) > 3 else 1])
    drawing = Drawing(width, bottom + svg.AXIS_HEIGHT)
    drawing.x_axis(x, _ROW, bottom, title, tick_text)
    for right, heading in ((width - 60, "Share"), (width - 1, "Running")):
        drawing.text(right, 12, heading, "end", fill=svg.MUTED)
    for row, (name, rate, running, colour) in enumerate(zip(names, rates, accumulate(rates), colours, strict=True)):
        y = _ROW * (row + 1.5)
        drawing.text(left - 6, y + 4, label_text(name, int(left / 6.9)), "end")
        drawing.bar(left, x.at(rate * scale), y, _BAR, colour)
        drawing.text(x.at(rate * scale) + 4, y + 4, rate_number(rate, unit), font_size=svg.SMALL_FONT_SIZE)
        drawing.text(width - 60, y + 4, share_text(rate / total), "end")
        drawing.text(width - 1, y + 4, share_text(running / total), "end")
    spoken = (f"{name}: {share_text(rate / total)}" for name, rate in zip(names[:3], rates, strict=False))
    return drawing.svg("pareto", f"Pareto chart. {'; '.join(spoken)}.")


def temperature_chart(prediction: Prediction, points: list[ConditionPoint], unit: str) -> Markup:
    """Chart the total against the ambient temperature. Points that lose lines or extrapolate stand off the curve."""
    scale, bottom = RATE_UNITS[unit][0], _CONDITIONS_HEIGHT - svg.AXIS_HEIGHT
    highest = max(prediction.rate, *(point.rate or 0.0 for point in points)) * scale
    y = Scale.rounded(0, highest, bottom, 24)
    left = 16 + svg.CHARACTER_WIDTH * max(len(tick_text(each)) for each in y.ticks)
    x = Scale.exact(points[0].setting, points[-1].setting, left, svg.HALF_WIDTH - 14)
    drawing = Drawing(svg.HALF_WIDTH, _CONDITIONS_HEIGHT)
    drawing.y_axis(y, x.start, x.end, "", tick_text)
    drawing.x_axis(x, y.end, bottom, "Ambient temperature, \N{DEGREE SIGN}C", tick_text)
    drawing.text(0, 12, rate_axis_title(prediction, unit), fill=svg.MUTED)

    def flag(point: ConditionPoint) -> str:
        if point.lost_lines:
            return f"{findings.INCOMPLETE}: lines refused"
        return findings.EXTRAPOLATED if point.extrapolated and not prediction.extrapolated else ""

    key: dict[str, dict[str, str]] = {}
    for word, run in groupby(points, flag):
        places = [(x.at(each.setting), y.at(each.rate * scale)) for each in run if each.rate is not None]
        if not word and len(places) > 1:
            drawing.line(places, svg.ACCENT, 2, stroke_linejoin="round")
            continue
        colour = {"": svg.ACCENT, findings.EXTRAPOLATED: svg.WARN}.get(word, svg.BAD)
        paint = {"stroke": colour, "fill": svg.PAPER if colour == svg.BAD else colour}
        for across, up in places:
            drawing.add("circle", cx=across, cy=up, r=3.2, **paint)
        if word and places:
            key[word] = paint
    for row, (word, paint) in enumerate(key.items()):
        drawing.add("circle", cx=left + 12, cy=36 + 16 * row, r=3.2, **paint)
        drawing.text(left + 20, 40 + 16 * row, word, font_size=svg.SMALL_FONT_SIZE)
    if (here := prediction.top.temperature) is not None:
        across, up = x.at(here), y.at(prediction.rate * scale)
        drawing.add("circle", cx=across, cy=up, r=4.5)
        drawing.text(across - 6, up - 7, rate_number(prediction.rate, unit), "end", font_weight=600)
    ends = (f"{rate_number(each.rate, unit)} at {each.setting:g} C" for each in points if each.rate and not flag(each))
    return drawing.svg("temperatures", f"The rate against the ambient temperature: {', '.join(ends)}.")


def environment_chart(prediction: Prediction, points: list[ConditionPoint], unit: str) -> Markup:
    """Chart the total in each environment, with the project's own dark. A bar that would dwarf the rest is broken."""
    scale, own_flags = RATE_UNITS[unit][0], findings.flags_of(prediction.top)

    def note(point: ConditionPoint) -> str:
        if point.rate is None:
            return "no rate"
        flags = findings.flags(point.complete, point.extrapolated)
        added = [flag for flag in flags if flag not in own_flags or (point.lost_lines and flag == findings.INCOMPLETE)]
        return " ".join([rate_number(point.rate, unit), *added])

    rates, notes = [(point.rate or 0.0) * scale for point in points], [note(point) for point in points]
    names = [label_text(point.setting, 16) for point in points]
    *_, second, first = 0.0, *sorted([0.0, *rates])
    longest = 1.3 * second if 0 < 3 * second < first else first
    row = min(24.0, max(14.0, (_CONDITIONS_HEIGHT - svg.AXIS_HEIGHT) / len(points)))
    left, bottom = 10 + 8 * max(map(len, names)), row * len(points) + 2
    x = Scale.exact(0, longest, left, svg.HALF_WIDTH - 8 - 7 * max(map(len, notes)))
    if first > longest:
        x = x._replace(ticks=tuple(each for each in x.ticks if each <= 1.1 * second))
    drawing = Drawing(svg.HALF_WIDTH, bottom + svg.AXIS_HEIGHT)
    drawing.x_axis(x, 0, bottom, rate_axis_title(prediction, unit), tick_text)
    for number, (point, name, rate, text) in enumerate(zip(points, names, rates, notes, strict=True)):
        y, end = row * (number + 0.5), x.at(min(rate, longest))
        is_own = point.setting.upper() == str(prediction.top.environment).upper()
        drawing.text(left - 6, y + 4, name, "end", font_weight=600 if is_own else 400)
        drawing.bar(left, end, y, row * 0.7, svg.ACCENT if is_own else svg.PALE)
        drawing.text(end + 4, y + 4, text, font_size=svg.SMALL_FONT_SIZE)
        if rate > longest:
            drawing.line([(x.at(1.13 * second), y + row / 2), (x.at(1.17 * second), y - row / 2)], svg.PAPER, 4)
    spoken = ", ".join(f"{name} {text}" for name, text in zip(names, notes, strict=True))
    return drawing.svg("environments", f"The rate by environment: {spoken}.")
