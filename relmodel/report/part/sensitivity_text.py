"""The sensitivity that `relmodel eval` prints."""

from collections.abc import Sequence

from relmodel.analysis.sensitivity import Sensitivity
from relmodel.report.media.quantities import percent_change_text
from relmodel.report.media.terminal import columns


def sensitivity_text(found: Sequence[Sensitivity]) -> str:
    """Tabulate how far each input moves the rate."""
    rows = [
        [
            each.input,
            percent_change_text(each.percent),
            f"for {each.change}{', until the next step' if each.stepped else ''}",
        ]
        for each in found
    ]
    return f"Sensitivity of the rate\n{columns(rows, right=[1])}" if rows else ""
