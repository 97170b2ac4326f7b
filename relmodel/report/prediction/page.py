"""A prediction as one HTML page that needs no other file. It holds no date, so the same inputs give the same bytes."""

import math
from collections.abc import Callable
from functools import cache

from relmodel.analysis.other_conditions import vary_conditions
from relmodel.analysis.prediction import Prediction
from relmodel.analysis.project_sensitivity import project_sensitivities
from relmodel.compile.evaluation import mtbf_of
from relmodel.progress import Progress, stage
from relmodel.report.media import pages, svg
from relmodel.report.media.quantities import (
    RATE_UNITS,
    percent_change_text,
    rate_number,
    rounded_text,
    share_text,
    unit_symbol,
)
from relmodel.report.model.symbols import symbol
from relmodel.report.prediction import charts as prediction_charts
from relmodel.report.prediction import findings, line_details, range_text, redundancy_text, requirement_text
from relmodel.report.prediction.block_diagram import block_diagrams
from relmodel.report.prediction.derating.plots import marker_svg
from relmodel.report.prediction.page_facts import PageFacts
from relmodel.report.prediction.reliability_chart import reliability_svg
from relmodel.report.prediction.tornado import tornado_svg

# Beyond this many, a browser labours and nobody reads. CSV, xlsx and JSON have no such limit.
MOST_LISTED_LINES = 2_000
# The rows that the body gives to a list which is whole in the appendix.
_FEW_ROWS = 6


def prediction_html(
    prediction: Prediction, unit: str = "fpmh", progress: Progress | None = None, *, appendix: bool = True
) -> str:
    """Render the report: a first page that answers alone, a short body, and the `appendix` of evidence.

    To add a section, write templates/NAME.html and add NAME to `body` or `evidence` in templates/page.html.
    """
    return _render(prediction, unit, progress, None, appendix)


def sections_html(prediction: Prediction, unit: str, wanted: Callable[[str], bool]) -> str:
    """Render only the sections whose names are `wanted`, to stand within another page."""
    return _render(prediction, unit, None, wanted, appendix=False)


def _render(
    prediction: Prediction, unit: str, progress: Progress | None, only: Callable[[str], bool] | None, appendix: bool
) -> str:
    total = prediction.rate
    mission, varied = prediction.mission, only is None or only("conditions")
    page = pages.render(
        "prediction/page.html",
        only=only,
        appendix=appendix,
        few=MOST_LISTED_LINES if only else _FEW_ROWS,
        half_width=svg.HALF_WIDTH,
        marker_svg=marker_svg,
        prediction=prediction,
        project=prediction.project,
        procedure=prediction.project.edition.library.procedure,
        mission=mission,
        report=PageFacts(prediction, MOST_LISTED_LINES),
        findings=findings,
        range_text=range_text,
        tornado_svg=tornado_svg,
        requirement_text=requirement_text,
        redundancy_text=redundancy_text,
        block_diagrams=block_diagrams,
        reliability_svg=reliability_svg,
        charts=prediction_charts,
        conditions=vary_conditions(prediction, stage(progress, 0, 0.6)) if varied else None,
        project_sensitivities=project_sensitivities(prediction, stage(progress, 0.6, 1)) if varied else [],
        percent_change=percent_change_text,
        flags=findings.flags_of(prediction.top),
        mission_flags=findings.flags(mission.complete, mission.extrapolated) if mission else [],
        unit=unit,
        unit_title=RATE_UNITS[unit][1],
        most=MOST_LISTED_LINES,
        rate=lambda value: rate_number(value, unit),
        share=lambda value: share_text(value / total if total else 0.0),
        percent=share_text,
        probability=_probability_text,
        cache=cache,
        symbol=cache(symbol),
        amount=_amount_text,
        mtbf_of=mtbf_of,
        total_of=lambda lines: math.fsum(line.rate for line in lines),
        working=cache(line_details.working),
    )
    return str(page)


def _amount_text(value: object, unit: str) -> str:
    return f"{rounded_text(value)}\N{NO-BREAK SPACE}{unit_symbol(unit)}" if unit else rounded_text(value)


def _probability_text(value: float) -> str:
    """Write a probability with enough digits to show how far it is from 1."""
    if value < 0.001:
        return f"{value:.3g}"
    nines = int(-math.log10(1 - value)) if value < 1 else 0
    return f"{value:.{min(max(4, nines + 3), 15)}f}"
