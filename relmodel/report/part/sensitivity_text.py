"""The sensitivity that `relmodel eval` prints."""

from collections.abc import Sequence

from relmodel.analysis.sensitivity import Sensitivity
from relmodel.report.media.terminal import columns


def percent_text(percent: float) -> str:
    """Signed, to three figures."""
    return "0%" if percent == 0 else f"{percent:+,.0f}%" if abs(percent) >= 999.5 else f"{percent:+.3g}%"


def sensitivity_text(found: Sequence[Sensitivity]) -> str:
    rows = [
        [each.input, percent_text(each.percent), f"for {each.change}{', until the next step' * each.stepped}"]
        for each in found
    ]
    return f"Sensitivity of the rate\n{columns(rows, right=[1])}" if rows else ""
