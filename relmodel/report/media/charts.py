"""Line and bar charts for sweeps and fits. Matplotlib is imported only when one is drawn."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING, Literal, NamedTuple

from relmodel.report.media.drawing import Chart
from relmodel.report.media.quantities import rounded_text
from relmodel.report.media.svg import INK, label_text

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.axis import Axis

# People with any kind of colour vision can tell these apart. Once they run out, dashes distinguish the series.
COLOURS = ("#1f5c99", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#444444")
_DASHES = ("-", "--", "-.", ":")
_PALE, _WIDTH_INCHES, _ROW_INCHES = "#a9c0d8", 7.0, 0.235
_LABEL_CHARACTERS = 44


class Series(NamedTuple):
    """One curve, or set of markers, in a line chart.

    A `y` of None or NaN breaks the line. The styles `points` and `hollow` draw only markers.
    """

    label: str
    x: Sequence[float] | Sequence[str]
    y: Sequence[float | None]
    style: Literal["line", "dashed", "points", "hollow"] = "line"
    colour: int | None = None


def line_chart(
    series: Sequence[Series],
    *,
    x_label: str,
    y_label: str,
    title: str = "",
    log_x: bool = False,
    log_y: bool = False,
    mark: tuple[float, float, str] | None = None,
    size: tuple[float, float] = (_WIDTH_INCHES, 3.6),
) -> Chart:
    """Build a chart of one or more series on shared axes.

    `mark` is a point to ring and label. A linear y axis starts at zero unless a value is below it.
    """

    def draw(axes: Axes) -> None:
        drawn = [_draw_series(axes, each, position) for position, each in enumerate(series)]
        if log_x:
            axes.set_xscale("log")
            _label_log_axis(axes.xaxis)
        if log_y:
            axes.set_yscale("log")
            _label_log_axis(axes.yaxis)
        elif (top := axes.dataLim.y1) > 0 and axes.dataLim.y0 >= 0:
            axes.set_ylim(0, top * 1.08)
        if mark:
            x, y, text = mark
            axes.plot([x], [y], "o", color=COLOURS[1], markersize=6, zorder=5)
            axes.annotate(label_text(text), (x, y), (-6, 7), textcoords="offset points", ha="right")
        axes.set(xlabel=label_text(x_label, 90), ylabel=label_text(y_label), title=label_text(title, 90))
        axes.grid(True)
        named = [
            (artist, label_text(each.label, _LABEL_CHARACTERS))
            for artist, each in zip(drawn, series, strict=True)
            if each.label
        ]
        if named and len(series) > 1:
            artists, labels = zip(*named, strict=True)
            if len(named) > 4:
                axes.legend(artists, labels, loc="upper left", bbox_to_anchor=(1, 1), ncols=1 + (len(named) - 1) // 16)
            else:
                axes.legend(artists, labels)

    return Chart(draw, title or f"{y_label} against {x_label}", size)


def bar_chart(
    labels: Sequence[str],
    values: Sequence[float],
    *,
    value_label: str,
    title: str = "",
    notes: Sequence[str] = (),
    highlight: Collection[int] | None = None,
) -> Chart:
    """Build a chart of horizontal bars, with the first on top.

    `notes` replace the values at the ends of the bars. Bars that are not in `highlight` are pale.
    """

    def draw(axes: Axes) -> None:
        colours = [COLOURS[0] if highlight is None or row in highlight else _PALE for row in range(len(values))]
        _draw_bars(axes, labels, values, colours, notes or [rounded_text(float(value)) for value in values])
        axes.set(xlabel=label_text(value_label, 90), title=label_text(title, 90))

    return Chart(draw, title or value_label, (_WIDTH_INCHES, _bar_chart_height(len(values), title)))


def _bar_chart_height(rows: int, title: str = "") -> float:
    return 0.6 + _ROW_INCHES * max(rows, 1) + (0.25 if title else 0)


def _draw_bars(
    axes: Axes, labels: Sequence[str], values: Sequence[float], colours: list[str], ends: Sequence[str]
) -> None:
    rows = range(len(values))
    axes.bar_label(axes.barh(rows, values, 0.68, color=colours), [label_text(text) for text in ends], padding=3)
    axes.set_yticks(rows, [label_text(label, _LABEL_CHARACTERS) for label in labels], color=INK)
    axes.set_ylim(max(len(values), 1) - 0.4, -0.6)
    axes.tick_params(axis="y", length=0)
    # Room for the text at the end of the longest bar.
    longest = max(zip(values, ends, strict=True), default=(0, ""))[1]
    axes.margins(x=max(0.16, 0.036 * min(len(longest), 20)))
    axes.grid(True, axis="x")
    if max(map(abs, values), default=0) >= 1e5:
        axes.locator_params(axis="x", nbins=4)


def _draw_series(axes: Axes, series: Series, position: int) -> object:
    x = [label_text(value, 20) if isinstance(value, str) else value for value in series.x]
    y = [math.nan if value is None else value for value in series.y]
    shade = position if series.colour is None else series.colour
    colour = COLOURS[shade % len(COLOURS)]
    if series.style in ("points", "hollow"):
        face = "white" if series.style == "hollow" else colour
        return axes.plot(x, y, "o", color=colour, markerfacecolor=face, markersize=4.5)[0]
    dashes = "--" if series.style == "dashed" else _DASHES[shade // len(COLOURS) % len(_DASHES)]
    # A value between two holes has no line to show it.
    known = [False, *(not math.isnan(value) for value in y), False]
    isolated = [row for row in range(len(y)) if known[row + 1] and not (known[row] or known[row + 2])]
    return axes.plot(
        x, y, dashes, color=colour, linewidth=1.7, marker="o" if isolated else "", markevery=isolated or None
    )[0]


def _label_log_axis(axis: Axis) -> None:
    """Label a logarithmic axis with plain numbers. Matplotlib's own labels need mathtext, which is switched off."""
    from matplotlib.ticker import FuncFormatter

    def minor(value: float, _: int) -> str:
        low, high = sorted(axis.get_view_interval())
        labelled_digits = "23456789" if high < 4 * low else "25" if high < 300 * low else ""
        return f"{value:g}" if f"{value:e}"[0] in labelled_digits else ""

    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axis.set_minor_formatter(FuncFormatter(minor))
