"""A FMECA as one HTML page."""

from itertools import groupby

from relmodel.analysis.fmeca.criticality import Fmeca
from relmodel.report.fmeca import wording
from relmodel.report.media.pages import render
from relmodel.report.media.quantities import RATE_UNITS, rate_number, share_text


def fmeca_html(fmeca: Fmeca, unit: str = "fpmh") -> str:
    return render(
        "fmeca/page.html",
        fmeca=fmeca,
        wording=wording,
        unit=unit,
        unit_title=RATE_UNITS[unit][1],
        rate=lambda value: rate_number(value, unit),
        share=share_text,
        lines=[(line, list(modes)) for line, modes in groupby(fmeca.modes, key=lambda each: each.line)],
    )
