"""The plot of each temperature curve, with its parts."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup

from relmodel.analysis.derating.checks import FAIL, PASS, UNKNOWN, VERDICTS, WAIVED, Curve, LimitCheck
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.report.media import svg
from relmodel.report.media.svg import Drawing, Scale
from relmodel.report.prediction.derating.findings import DeratingFindings, unit_text
from relmodel.report.prediction.findings import labels
from relmodel.wording import shortened

_LEFT, _RIGHT, _TOP, _BOTTOM = 52, 406, 12, 178
_LINE_HEIGHT, _MOST_MARKS = 12, 400
_CIRCLE = "M-3.6 0a3.6 3.6 0 1 0 7.2 0a3.6 3.6 0 1 0-7.2 0"
# Each verdict has its own shape, for print in grey.
_MARKERS = {
    PASS: {"d": _CIRCLE, "fill": svg.GOOD},
    FAIL: {"d": "M0-5.5 5 4H-5z", "fill": svg.BAD},
    UNKNOWN: {"d": _CIRCLE, "fill": svg.PAPER, "stroke": svg.WARN, "stroke_width": "1.5"},
    WAIVED: {"d": "M-3.5-3.5h7v7h-7z", "fill": svg.MUTED},
}
Box = tuple[float, float, float, float]


class Plot(NamedTuple):
    """A curve's picture. `exceeded` says whether a part is past it, and `left_off` counts the points not drawn."""

    title: str
    picture: Markup
    exceeded: bool
    left_off: int


def marker_svg(verdict: str) -> Markup:
    """Draw a verdict's marker alone, for a key."""
    drawing = Drawing(14, 14)
    drawing.add("path", "", transform="translate(7 7)", **_MARKERS[verdict])
    return drawing.svg("marker", "marker")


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
    x = Scale.rounded(min(0, *degrees), max(degrees) + 10, _LEFT, _RIGHT)
    corners = _within(curve, x.low, x.high)
    values = [*(each for *_, each in shown), *(each for _, each in corners)]
    y = Scale.rounded(min(0, *values), 1.1 * max(values), _BOTTOM, _TOP)
    line, edge = [(x.at(a), y.at(b)) for a, b in corners], _BOTTOM if first.is_upper else _TOP
    assert first.readings
    x_title = f"{first.readings[0].file.inputs[curve.key].title or curve.key}, \N{DEGREE SIGN}C"
    y_title = f"{first.title}, {unit_text(first)}" if first.unit else first.title
    drawing = Drawing(svg.HALF_WIDTH, _BOTTOM + svg.AXIS_HEIGHT)
    drawing.add("polygon", points=svg.points_text([(line[0][0], edge), *line, (line[-1][0], edge)]), fill=svg.WASH)
    drawing.y_axis(y, _LEFT, _RIGHT, shortened(y_title, 32), "{:g}".format)
    drawing.x_axis(x, _TOP, _BOTTOM, x_title, "{:g}".format)
    drawing.line(line, svg.ACCENT, 2, stroke_linejoin="round")
    _draw_parts(drawing, x, y, {place: places[place] for place in shown})
    title = f"{curve.file}: {', '.join(curve.cases)}" if curve.cases else curve.file
    picture = drawing.svg("curve", f"{title}: {y_title} against {x_title}")
    return Plot(title, picture, any(check.exceeded for check, _ in checks), len(places) - len(shown))


def _draw_parts(
    drawing: Drawing, x: Scale, y: Scale, places: dict[tuple[int, float, float], list[PredictedLine]]
) -> None:
    """Mark each place, and name its parts if there is room. The worst verdicts are named first, and drawn on top."""
    taken: list[Box] = [(x.at(a) - 4, y.at(b) - 4, x.at(a) + 4, y.at(b) + 4) for _, a, b in places]
    for (rank, degrees, value), lines in reversed(places.items()):
        hint = f"{labels(lines, 12)}: {value:.3g} at {degrees:.4g} C, {VERDICTS[rank]}"
        drawing.add("path", hint, transform=f"translate({x.at(degrees)} {y.at(value)})", **_MARKERS[VERDICTS[rank]])
    for (_, degrees, value), lines in places.items():
        names = shortened(labels(lines, 2), 24)
        if start := _free_place(x.at(degrees), y.at(value), len(names) * svg.CHARACTER_WIDTH, taken):
            drawing.text(*start, names, font_size=svg.SMALL_FONT_SIZE)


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
        fits = box[0] >= _LEFT and box[2] <= svg.HALF_WIDTH and top >= 0 and box[3] <= _BOTTOM
        if fits and not any(box[0] < b[2] and b[0] < box[2] and box[1] < b[3] and b[1] < box[3] for b in taken):
            taken.append(box)
            return round(left, 1), round(top + 10, 1)
    return None
