"""Cells in which a spreadsheet shows an error in place of a value. A CSV file saved from it has the same text."""

import re

from relmodel.problems import Problem

# What the readers of workbooks put in place of a formula whose result was never stored.
UNCALCULATED = "#FORMULA!"
# Excel translates its errors: #REF! is #BEZUG! in German, and #N/A is #NV.
_ERROR = re.compile(r"#[¡¿]?[^\W\da-z_]{3,12}(?:/0)?[!?]|#(?:N/[ADB]|NV|\u041d/\u0414|GETTING_DATA)|#{4,}|Err:\d{3}")


def is_error(cell: str) -> bool:
    return bool(_ERROR.fullmatch(cell))


def describe_error(heading: str, cell: str) -> Problem:
    """Say what is wrong with a cell for which `is_error` is true."""
    if cell == UNCALCULATED:
        fact = f"{heading or 'A cell'} is a formula with no stored value."
        return Problem("uncalculated-formula", fact, "Recalculate the workbook in a spreadsheet, and save it.")
    return Problem("error-cell", f"{heading or 'A cell'} is the spreadsheet error {cell}.", "Correct that cell.")
