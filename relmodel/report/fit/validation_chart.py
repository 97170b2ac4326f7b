"""Observed against predicted rates, on logarithmic axes."""

from __future__ import annotations

from typing import TYPE_CHECKING

from relmodel.fit.rates.estimation import ASSUMED, OBSERVED, TOO_FEW_HOURS
from relmodel.fit.rates.validation import Validation
from relmodel.report.media.charts import COLOURS, line_chart
from relmodel.report.media.drawing import Chart
from relmodel.report.media.quantities import RATE_UNITS
from relmodel.report.media.svg import MUTED

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MARGIN = 1.5
_MAX_BARS = 500


def validation_chart(validation: Validation, unit: str) -> Chart:
    """Plot the observed rate of each group or record, with its limits, against the predicted rate."""
    scale, unit_name = RATE_UNITS[unit]
    comparisons = validation.by_group or validation.by_record
    styles = {
        OBSERVED: (f"observed, with {validation.rates.confidence:g}% limits", "o", COLOURS[0], COLOURS[0]),
        ASSUMED: ("no failures: assumed rate", "o", COLOURS[0], "white"),
        TOO_FEW_HOURS: ("no failures: upper limit", "v", MUTED, "white"),
    }
    observed_rates = [(each.observed.rate or each.observed.upper) * scale for each in comparisons]
    predicted_rates = [each.predicted * scale for each in comparisons]
    low, high = min(*observed_rates, *predicted_rates) / _MARGIN**2, max(*observed_rates, *predicted_rates) * _MARGIN**2
    x_label, y_label = f"Predicted, in {unit_name}", f"Observed, in {unit_name}"
    title = f"{validation.model} against {validation.rates.records.file_name}"

    def draw(axes: Axes) -> None:
        axes.plot([low, high], [low, high], color=COLOURS[1], linewidth=1.2, label="observed = predicted")
        for basis, (label, marker, edge, face) in styles.items():
            rows = [row for row, each in enumerate(comparisons) if each.observed.basis == basis]
            x, y = [predicted_rates[row] for row in rows], [observed_rates[row] for row in rows]
            if rows and basis != TOO_FEW_HOURS and len(comparisons) <= _MAX_BARS:
                lowers = [comparisons[row].observed.lower * scale or observed_rates[row] for row in rows]
                axes.vlines(
                    x, lowers, [comparisons[row].observed.upper * scale for row in rows], edge, alpha=0.3, lw=0.8
                )
            if rows:
                axes.plot(x, y, marker, color=edge, markerfacecolor=face, markersize=4, label=label)
        line_chart([], x_label=x_label, y_label=y_label, title=title, log_x=True, log_y=True).draw(axes)
        axes.set(xlim=(low, high), ylim=(low, high))
        axes.figure.legend(loc="outside lower center", ncols=2)

    return Chart(draw, title, (6.0, 6.3))
