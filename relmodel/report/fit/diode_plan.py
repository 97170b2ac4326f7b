"""The output of `relmodel fit diode-plan`."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from relmodel.fit.diode.experiments import diode_method
from relmodel.fit.diode.plan import PlanRow
from relmodel.output import output_format
from relmodel.report.media.spreadsheet import Sheet, csv_bytes, csv_text, xlsx_bytes


def plan_text(plan: Sequence[PlanRow]) -> str:
    """Return the plan as CSV for the terminal."""
    return "\n".join(csv_text(*_header_and_rows(plan)).splitlines())


def plan_file_content(plan: Sequence[PlanRow], path: Path) -> bytes:
    """Return the plan as CSV or as a workbook, whichever the suffix of `path` asks for."""
    header, rows = _header_and_rows(plan)
    if output_format(path, ("csv", "xlsx"), "a plan") == "csv":
        return csv_bytes(header, rows)
    return xlsx_bytes([Sheet("Plan", header, rows)])


def plan_instructions(plan: Sequence[PlanRow]) -> str:
    """Say how to run the tests and fill in the plan."""
    diodes, failures = diode_method()["diodes_per_cell"], diode_method()["failures_per_cell"]
    return (
        f"{len(plan)} cells of {diodes} diodes. Run each until {failures} have failed,"
        " and fill in its failures and the hours of all its diodes together."
    )


def _header_and_rows(plan: Sequence[PlanRow]) -> tuple[list[str], list[list[Any]]]:
    return list(plan[0]), [list(row.values()) for row in plan]
