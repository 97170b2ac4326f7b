"""Redundant groups and their figures, in words."""

from collections.abc import Iterator, Sequence

from relmodel.analysis.blocks import Path
from relmodel.analysis.prediction import Prediction
from relmodel.project.tree import RedundantGroup
from relmodel.report.media.quantities import mtbf_text, rate_number, rounded_text
from relmodel.report.media.spreadsheet import CellValue
from relmodel.report.media.terminal import columns, paragraph
from relmodel.report.prediction import findings
from relmodel.wording import listed


def redundancy_flags(prediction: Prediction, *, over_mission: bool = False) -> list[str]:
    """Return the flags of the figures with redundancy, which rest on the rates in standby too."""
    found, rates = prediction.redundancy, prediction.mission if over_mission and prediction.mission else prediction
    lacking = bool(found and found.lacks_standby_rates)
    return findings.flags(rates.complete and not lacking, rates.extrapolated)


def standby_text(prediction: Prediction, path: Path, group: RedundantGroup, unit: str) -> str:
    """Say what a cold group's figures rest on, to follow its name. For any other group, say nothing."""
    if not (prediction.redundancy and group.cold and group.power_cycles):
        return ""
    rates = listed(rate_number(each, unit) for each in prediction.redundancy.waiting_rates(path, group))
    cycles = f"{rounded_text(group.power_cycles.value)} power cycles per 1,000 h"
    switch = f"fails with a chance of {group.switch_failure:g}" if group.switch_failure else "never fails"
    return f" in cold standby (waiting at {rates} {findings.unit_name(unit)} with {cycles}; the switch {switch})"


def repair_text(prediction: Prediction) -> str:
    """Name the repair time behind the availability, which is a mean if the assemblies' times differ."""
    is_mean = len(set(prediction.repair_times.values()) - {None}) > 1
    return f"a {'mean ' if is_mean else ''}repair time of {rounded_text(prediction.mean_repair_hours)} h"


def redundancy_text(prediction: Prediction, unit: str) -> str:
    """Describe the redundant groups, and the MTTF, reliability and availability that they give."""
    found = prediction.redundancy
    if not found:
        return ""
    flag, mission_flag = (
        "".join(f"  {word}" for word in redundancy_flags(prediction, over_mission=each)) for each in (False, True)
    )
    groups = _group_texts(prediction, unit)
    rows = [["MTTF with no repair", mtbf_text(found.mttf_hours) + flag]]
    if found.mttf_with_repair_hours is not None:
        rows.append(["MTTF with repair", mtbf_text(found.mttf_with_repair_hours) + flag])
    if found.mission_reliability is not None:
        figures = 9 if found.mission_reliability > 0.9999 else 6
        rows.append(["Mission reliability", f"{found.mission_reliability:.{figures}g}{mission_flag}"])
    if found.availability is not None:
        rows.append(["Availability", f"{found.availability:.9f}{flag}"])
    notes = (paragraph(f"- {each}", "  ") for each in found.problems)
    return "\n".join([paragraph("With redundancy: " + "; ".join(groups)), columns(rows), *notes])


def redundancy_rows(prediction: Prediction, unit: str) -> Iterator[Sequence[CellValue]]:
    """Yield the rows on redundancy of the workbook's summary."""
    if not (found := prediction.redundancy):
        return
    flag, mission_flag = (" ".join(redundancy_flags(prediction, over_mission=each)) for each in (False, True))
    yield from (["Redundant group", each] for each in _group_texts(prediction, unit))
    yield ["MTTF with redundancy", found.mttf_hours, "hours", flag]
    if found.mttf_with_repair_hours is not None:
        yield ["MTTF with redundancy and repair", found.mttf_with_repair_hours, "hours", flag]
    if found.mission_reliability is not None:
        yield ["Mission reliability with redundancy", found.mission_reliability, None, mission_flag]
    if found.availability is not None:
        yield ["Availability with redundancy", found.availability, None, flag]
    yield from (["About the redundancy", str(each)] for each in found.problems)


def _group_texts(prediction: Prediction, unit: str) -> Iterator[str]:
    for path, group in prediction.redundancy.groups if prediction.redundancy else ():
        names = listed(group.assemblies, "or")
        yield f"{group.needed} of {group.copies} {names}{standby_text(prediction, path, group, unit)}"
