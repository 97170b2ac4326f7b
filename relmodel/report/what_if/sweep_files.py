"""A sweep as a chart, or as the bytes of a file."""

import json
from collections.abc import Sequence

from relmodel.analysis.axes import Axis
from relmodel.analysis.subject import Point
from relmodel.analysis.sweep import Sweep
from relmodel.errors import RelmodelError
from relmodel.report.media.charts import Series, bar_chart, line_chart
from relmodel.report.media.drawing import Chart
from relmodel.report.media.quantities import RATE_UNITS
from relmodel.report.media.spreadsheet import Sheet, csv_bytes, xlsx_bytes
from relmodel.report.what_if.sweep_text import rate_cell, sweep_table
from relmodel.wording import listed, value_text

SWEEP_FORMATS = ("csv", "xlsx", "json", "svg", "png", "pdf")
_MOST_CURVES, _MOST_BARS = 28, 100
# Rates that span more than this ratio get a logarithmic axis, since a linear one would flatten the lower curves.
_WIDE_RATIO = 50


def sweep_bytes(sweep: Sweep, file_format: str, unit: str) -> bytes:
    """Return a sweep as a file in one of `SWEEP_FORMATS`."""
    if file_format == "json":
        return (json.dumps(sweep.as_json(), indent=2) + "\n").encode()
    if file_format in ("csv", "xlsx"):
        table = sweep_table(sweep, unit)
        return csv_bytes(*table) if file_format == "csv" else xlsx_bytes([Sheet("Sweep", *table)])
    return sweep_chart(sweep, unit).content(file_format)


def sweep_chart(sweep: Sweep, unit: str = "fpmh", mark: tuple[float, float, str] | None = None) -> Chart:
    """Chart a sweep: bars for a single input with choices, and otherwise curves.

    A refused point leaves a hole. An incomplete or extrapolated one is drawn hollow, off the line.
    """
    scale, words = RATE_UNITS[unit]
    label, curves = f"Rate ({words})", _curves(sweep)
    x_axis = _x_axis(sweep)
    if len(sweep.axes) == 1 and not x_axis.numeric and len(sweep.points) <= _MOST_BARS:
        lengths, notes = [(p.rate or 0.0) * scale for p in sweep.points], [rate_cell(p, scale) for p in sweep.points]
        unflagged = [row for row, point in enumerate(sweep.points) if _is_unflagged(point)]
        names, title = list(map(value_text, x_axis.values)), f"{sweep.subject}, by {x_axis.name}"
        return bar_chart(names, lengths, value_label=label, title=title, notes=notes, highlight=unflagged)
    if len(curves) > _MOST_CURVES:
        raise RelmodelError(f"A chart holds at most {_MOST_CURVES} curves, and this would have {len(curves):,}.")
    x = list(x_axis.values if x_axis.numeric else map(value_text, x_axis.values))
    series, flags = [], set()
    for colour, (name, points) in enumerate(curves):
        rates = [None if point.rate is None else point.rate * scale for point in points]
        y = [rate if _is_unflagged(point) else None for rate, point in zip(rates, points, strict=True)]
        series.append(Series(name, x, y, "line" if x_axis.numeric else "points", colour))
        if y != rates:
            series.append(
                Series("", x, [r if s is None else None for r, s in zip(rates, y, strict=True)], "hollow", colour)
            )
            flags |= {"extrapolated" if p.complete else "incomplete" for p in points if p.rate and not _is_unflagged(p)}
    known = [point.rate for point in sweep.points if point.rate is not None]
    title = f"{sweep.subject} (hollow: {listed(sorted(flags), 'or')})" if flags else sweep.subject
    log_y = max(known) > _WIDE_RATIO * min(known) > 0
    return line_chart(
        series, x_label=_axis_label(x_axis), y_label=label, title=title, log_x=x_axis.geometric, log_y=log_y, mark=mark
    )


def _is_unflagged(point: Point) -> bool:
    return point.complete and not point.extrapolated


def _x_axis(sweep: Sweep) -> Axis:
    """Choose the input for the x axis: a numeric one if there is one, and of two the one with more values."""
    return max(sweep.axes, key=lambda axis: (axis.numeric, len(axis.values)))


def _curves(sweep: Sweep) -> list[tuple[str, Sequence[Point]]]:
    """Return the name and points of each curve: one for each value of the input that is not on the x axis."""
    other = next((axis for axis in sweep.axes if axis is not _x_axis(sweep)), None)
    if other is None:
        return [("", sweep.points)]
    groups = sweep.rows() if other is sweep.axes[0] else list(zip(*sweep.rows(), strict=True))
    names = (f"{other.name} = {value_text(value)} {other.variable.unit}".strip() for value in other.values)
    return list(zip(names, groups, strict=True))


def _axis_label(axis: Axis) -> str:
    variable = axis.variable
    return f"{variable.title or variable.name}{f' ({variable.unit})' if variable.unit else ''}"
