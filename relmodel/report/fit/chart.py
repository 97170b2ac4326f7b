"""Observed against predicted rates, on logarithmic axes."""

from __future__ import annotations

from typing import TYPE_CHECKING

from relmodel.fit.rates.rates import ASSUMED, OBSERVED, TOO_FEW_HOURS
from relmodel.fit.validation.validation import Validation
from relmodel.report.media.charts import COLOURS, line_chart
from relmodel.report.media.drawing import MUTED, Chart
from relmodel.report.media.quantities import RATE_UNITS

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MARGIN = 1.5
_MOST_BARS = 500


def validation_chart(validation: Validation, unit: str) -> Chart:
    scale, unit_name = RATE_UNITS[unit]
    shown = validation.groups or validation.each
    kinds = {
        OBSERVED: (f"observed, with {validation.rates.confidence:g}% limits", "o", COLOURS[0], COLOURS[0]),
        ASSUMED: ("no failures: assumed rate", "o", COLOURS[0], "white"),
        TOO_FEW_HOURS: ("no failures: upper limit", "v", MUTED, "white"),
    }
    heights = [(each.observed.rate or each.observed.upper) * scale for each in shown]
    across = [each.predicted * scale for each in shown]
    low, high = min(*heights, *across) / _MARGIN**2, max(*heights, *across) * _MARGIN**2
    x_label, y_label = f"Predicted, in {unit_name}", f"Observed, in {unit_name}"
    title = f"{validation.model} against {validation.rates.records.file_name}"

    def draw(axes: Axes) -> None:
        axes.plot([low, high], [low, high], color=COLOURS[1], linewidth=1.2, label="observed = predicted")
        for basis, (label, marker, edge, face) in kinds.items():
            rows = [row for row, each in enumerate(shown) if each.observed.basis == basis]
            x, y = [across[row] for row in rows], [heights[row] for row in rows]
            if rows and basis != TOO_FEW_HOURS and len(shown) <= _MOST_BARS:
                lowers = [shown[row].observed.lower * scale or heights[row] for row in rows]
                axes.vlines(x, lowers, [shown[row].observed.upper * scale for row in rows], edge, alpha=0.3, lw=0.8)
            if rows:
                axes.plot(x, y, marker, color=edge, markerfacecolor=face, markersize=4, label=label)
        line_chart([], x_label=x_label, y_label=y_label, title=title, log_x=True, log_y=True).draw(axes)
        axes.set(xlim=(low, high), ylim=(low, high))
        axes.figure.legend(loc="outside lower center", ncols=2)

    return Chart(draw, title, (6.0, 6.3))
