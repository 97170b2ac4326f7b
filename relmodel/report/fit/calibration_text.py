"""The output of `relmodel fit calibrate`."""

from relmodel.fit.calibration.calibrate import Calibration
from relmodel.report.fit.formatting import goodness_text, join_sections, left_out_text, number_text, prose, table_text
from relmodel.wording import counted


def calibration_text(calibration: Calibration) -> str:
    """Show each constant's old and fitted values with its limits, and how good the fit is."""
    rows = [
        [x.constant.name, *map(number_text, (x.constant.old, x.value, x.lower, x.upper))] for x in calibration.constants
    ]
    summary = [
        f"The limits are two-sided at {calibration.confidence:g}%, from the profile of the likelihood.",
        f"The deviance falls from {number_text(calibration.deviance_before)} to {number_text(calibration.deviance)}.",
        goodness_text(calibration.goodness),
    ]
    return join_sections(
        prose(f"{calibration.model.name}, fitted to {counted(len(calibration.records.used), 'record')}."),
        table_text(["constant", "old", "fitted", "lower", "upper"], rows),
        "\n".join(map(prose, summary)),
        left_out_text(calibration.records),
    )
