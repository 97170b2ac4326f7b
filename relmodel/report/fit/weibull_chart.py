"""Life data on Weibull probability paper."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from relmodel.fit.life.analysis import WeibullFit
from relmodel.fit.life.weibull import paper_height
from relmodel.fit.rates.estimation import tail_chance
from relmodel.report.fit.formatting import limits_text, number_text
from relmodel.report.media.charts import COLOURS, line_chart
from relmodel.report.media.drawing import Chart
from relmodel.report.media.svg import MUTED

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_PERCENTS = (*(10.0**power for power in range(-14, 1)), 2, 5, 10, 20, 30, 50, 63.2, 90, 99, 99.99)
_MARGIN = 0.6
_BAND_POINTS = 15
_MOST_MARKERS = 2000


def weibull_chart(fit: WeibullFit) -> Chart:
    """Plot each failure at its median rank, with the fitted line, its limits, and the line of a constant rate."""
    lives, best = fit.lives, fit.likelihood.best
    ages, shares = lives.median_ranks()
    heights, shown = paper_height(shares), _evenly_by_logarithm(len(ages))
    levels = np.linspace(heights[0] - _MARGIN, heights[-1] + _MARGIN, _BAND_POINTS)
    tail = tail_chance(fit.confidence, fit.one_sided)
    band = [fit.likelihood.life(share, tail) for share in -np.expm1(-np.exp(levels))]
    left, right = min(lives.ages[0], ages[0] / 2) / 1.3, max(lives.ages[-1], ages[-1] * 1.5) * 1.3
    title = f"Weibull plot of {fit.records.file_name}"

    def draw(axes: Axes) -> None:
        line_chart([], x_label="Age, in hours", y_label="Failed, in percent", title=title, log_x=True).draw(axes)
        axes.plot(ages[shown], heights[shown], "o", color=COLOURS[0], markersize=4.5, zorder=4, label="failures")
        if len(suspended := lives.ages[lives.suspensions > 0]):
            marked = suspended[:: 1 + len(suspended) // _MOST_MARKERS]
            axes.plot(
                marked,
                [0.02] * len(marked),
                "|",
                color=MUTED,
                transform=axes.get_xaxis_transform(),
                label="suspensions",
            )
        fitted = f"shape {number_text(best.shape, 3)}, characteristic life {number_text(best.scale)} hours"
        axes.plot([each.value for each in band], levels, color=COLOURS[0], linewidth=1.5, label=fitted)
        lowers, uppers = [each.lower or left for each in band], [each.upper or right for each in band]
        limits = f"{limits_text(fit.confidence, fit.one_sided)} limits"
        axes.fill_betweenx(levels, lowers, uppers, color=COLOURS[0], alpha=0.12, linewidth=0, label=limits)
        constant = np.exp(levels) * lives.hours / lives.failure_count
        axes.plot(constant, levels, "--", color=COLOURS[1], linewidth=1.2, label="constant rate")
        axes.set_yticks(paper_height(np.array(_PERCENTS) / 100), [f"{each:g}" for each in _PERCENTS])
        axes.set(xlim=(left, right), ylim=(levels[0], levels[-1]))
        axes.figure.legend(loc="outside lower center", ncols=2)

    return Chart(draw, title, (6.5, 6.0))


def _evenly_by_logarithm(count: int) -> list[int]:
    """Choose the failures to draw. Of very many, the early ones stand apart on the paper and the late ones overlap."""
    if count <= _MOST_MARKERS:
        return list(range(count))
    return sorted({round(each) - 1 for each in np.geomspace(1, count, _MOST_MARKERS)})
