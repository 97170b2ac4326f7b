"""Line, bar and Pareto charts. Matplotlib is imported only when one is drawn."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from itertools import accumulate
from typing import TYPE_CHECKING, Literal, NamedTuple

from relmodel.report.media.drawing import INK, MUTED, Chart, label_text
from relmodel.report.media.quantities import rounded_text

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
    break_outlier: bool = False,
    width: float = _WIDTH_INCHES,
) -> Chart:
    """Build a chart of horizontal bars, with the first on top.

    `notes` replace the values at the ends of the bars. Bars that are not in `highlight` are pale. With `break_outlier`,
    one bar that would dwarf all the others is drawn broken.
    """
    *_, second, first = 0.0, 0.0, *sorted(values)
    longest = 1.3 * second if break_outlier and 0 < 3 * second < first else math.inf

    def draw(axes: Axes) -> None:
        colours = [COLOURS[0] if highlight is None or row in highlight else _PALE for row in range(len(values))]
        lengths = [min(value, longest) for value in values]
        _draw_bars(axes, labels, lengths, colours, notes or [rounded_text(float(value)) for value in values])
        if first > longest:
            row = list(values).index(first)
            axes.plot([1.12 * second, 1.18 * second], [row + 0.4, row - 0.4], color="white", linewidth=4, scaley=False)
            axes.set_xticks([tick for tick in axes.get_xticks() if 0 <= tick <= 1.1 * second])
        axes.set(xlabel=label_text(value_label, 90), title=label_text(title, 90))

    return Chart(draw, title or value_label, (width, _bar_chart_height(len(values), title)))


def pareto_chart(
    labels: Sequence[str],
    values: Sequence[float],
    *,
    value_label: str,
    most: int = 12,
    width: float = _WIDTH_INCHES,
) -> Chart:
    """Build a Pareto chart, which gives each bar its share and the running share.

    The `most` largest values get a bar each, and the rest share one.
    """
    ranked = sorted(zip(labels, values, strict=True), key=lambda pair: -pair[1])
    colours = [COLOURS[0]] * len(ranked)
    if len(ranked) > most + 1:
        ranked[most:] = [(f"{len(ranked) - most:,} others", math.fsum(value for _, value in ranked[most:]))]
        colours[most:] = [_PALE]
    shown, total = [value for _, value in ranked], math.fsum(values) or 1.0

    def draw(axes: Axes) -> None:
        _draw_bars(
            axes, [label for label, _ in ranked], shown, colours, [rounded_text(float(value)) for value in shown]
        )
        axes.set(xlabel=label_text(value_label, 90))
        for heading, shares, offset in (("Share", shown, 36), ("Running", list(accumulate(shown)), 84)):
            for row, text in enumerate([heading, *(f"{share / total:.1%}" for share in shares)], -1):
                axes.annotate(
                    text,
                    (1, row),
                    (offset, 0),
                    xycoords=("axes fraction", "data"),
                    textcoords="offset points",
                    ha="right",
                    va="center",
                    color=MUTED if row < 0 else INK,
                    annotation_clip=False,
                )

    return Chart(draw, f"Pareto chart of {value_label}", (width, _bar_chart_height(len(ranked) + 1)))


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
