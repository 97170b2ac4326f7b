"""Lays out the plot of each temperature curve with its parts. The template draws it as SVG."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from relmodel.analysis.derating.checks import VERDICTS, Curve, LimitCheck
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.report.prediction.derating.findings import DeratingFindings, unit_text
from relmodel.report.prediction.findings import labels
from relmodel.wording import shortened

WIDTH, HEIGHT = 440, 250
LEFT, RIGHT, TOP, BOTTOM = 48, 428, 12, 208
# The room that a label takes, which is estimated since no font is at hand.
_CHARACTER_WIDTH, _LINE_HEIGHT = 6.4, 12
_MOST_MARKS = 400
Box = tuple[float, float, float, float]


class Axis(NamedTuple):
    """A scale from `low` to `high` in whole steps, drawn from the pixel `start` to `end`."""

    low: float
    high: float
    step: float
    start: float
    end: float

    def at(self, value: float) -> float:
        return round(self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start), 1)

    @property
    def ticks(self) -> list[tuple[float, str]]:
        values = (self.low + n * self.step for n in range(round((self.high - self.low) / self.step) + 1))
        return [(self.at(value), f"{round(value, 12):g}") for value in values]


class Mark(NamedTuple):
    """Parts at one point. `label` is where their names stand, or None if there is no room."""

    x: float
    y: float
    verdict: str
    names: str
    hint: str
    label: tuple[float, float] | None


class Plot(NamedTuple):
    title: str
    x_label: str
    y_label: str
    x: Axis
    y: Axis
    line: str
    allowed: str
    marks: list[Mark]
    left_off: int


def curve_plots(found: DeratingFindings) -> Iterator[Plot]:
    """Yield a plot for each curve that has a part on it."""
    by_curve: dict[tuple[Curve, str], list[tuple[LimitCheck, list[PredictedLine]]]] = defaultdict(list)
    for check, lines in found.measured:
        if check.curve and check.temperature is not None:
            by_curve[check.curve, check.name].append((check, lines))
    for (curve, _), checks in sorted(by_curve.items()):
        yield _plot(curve, checks)


def _plot(curve: Curve, checks: list[tuple[LimitCheck, list[PredictedLine]]]) -> Plot:
    places: dict[tuple[int, float, float], list[PredictedLine]] = defaultdict(list)
    for check, lines in checks:
        places[VERDICTS.index(check.verdict), check.temperature or 0.0, check.value or 0.0] += lines
    shown, first = sorted(places, key=lambda place: place[0])[:_MOST_MARKS], checks[0][0]
    degrees = [*(each for _, each, _ in shown), *(each for each, _ in curve.points[1:-1])]
    x = _axis(min(0, *degrees), max(degrees) + 10, LEFT, RIGHT)
    corners = _within(curve, x.low, x.high)
    values = [*(each for *_, each in shown), *(each for _, each in corners)]
    y = _axis(min(0, *values), 1.1 * max(values), BOTTOM, TOP)
    line = " ".join(f"{x.at(a)},{y.at(b)}" for a, b in corners)
    edge = BOTTOM if first.is_upper else TOP
    allowed = f"{x.at(corners[0][0])},{edge} {line} {x.at(corners[-1][0])},{edge}"
    taken: list[Box] = [(x.at(a) - 4, y.at(b) - 4, x.at(a) + 4, y.at(b) + 4) for _, a, b in shown]
    marks = []
    for place in shown:
        verdict, at = VERDICTS[place[0]], (x.at(place[1]), y.at(place[2]))
        names = shortened(labels(places[place], 2), 24)
        hint = f"{labels(places[place], 12)}: {place[2]:.3g} at {place[1]:.4g} C, {verdict}"
        marks.append(Mark(*at, verdict, names, hint, _free_place(*at, len(names) * _CHARACTER_WIDTH, taken)))
    title = f"{curve.file}: {', '.join(curve.cases)}" if curve.cases else curve.file
    assert first.readings
    key_title = first.readings[0].file.inputs[curve.key].title or curve.key
    y_label = f"{first.title}, {unit_text(first)}" if first.unit else first.title
    # The worst verdicts are drawn last, on top.
    return Plot(
        title, f"{key_title}, \N{DEGREE SIGN}C", y_label, x, y, line, allowed, marks[::-1], len(places) - len(shown)
    )


def _axis(low: float, high: float, start: float, end: float) -> Axis:
    span = high - low if high > low else 1.0
    power = 10 ** math.floor(math.log10(span / 7))
    step = next(each * power for each in (1, 2, 5, 10) if span / (each * power) <= 7.5)
    return Axis(math.floor(low / step) * step, math.ceil((low + span) / step - 1e-9) * step, step, start, end)


def _within(curve: Curve, low: float, high: float) -> list[tuple[float, float]]:
    """Return the corners of the part of a curve that lies between two temperatures."""
    points = [each for each in curve.points if low <= each[0] <= high]
    for (x0, y0), (x1, y1) in zip(curve.points, curve.points[1:], strict=False):
        for edge, position in ((low, 0), (high, len(curve.points) + 2)):
            if x0 < edge < x1:
                points.insert(position, (edge, y0 + (y1 - y0) * (edge - x0) / (x1 - x0)))
    return points or list(curve.points[:1])


def _free_place(x: float, y: float, width: float, taken: list[Box]) -> tuple[float, float] | None:
    """Return the start of a label beside a point that covers nothing else, and take that room."""
    for left, top in ((x + 6, y - 6), (x - 6 - width, y - 6), (x - width / 2, y - 18), (x - width / 2, y + 6)):
        box = left, top, left + width, top + _LINE_HEIGHT
        fits = box[0] >= LEFT and box[2] <= WIDTH and top >= 0 and box[3] <= BOTTOM
        if fits and not any(box[0] < b[2] and b[0] < box[2] and box[1] < b[3] and b[1] < box[3] for b in taken):
            taken.append(box)
            return round(left, 1), round(top + 10, 1)
    return None
