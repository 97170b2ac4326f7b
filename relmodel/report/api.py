"""`relmodel.write_report` and `relmodel.write_questions`."""

from pathlib import Path

from relmodel.analysis.open_lines import open_lines
from relmodel.analysis.prediction import Prediction
from relmodel.errors import RelmodelError
from relmodel.library.catalog import StrPath
from relmodel.output import write_file
from relmodel.report.media.quantities import RATE_UNITS
from relmodel.report.prediction.files import refuse_to_replace, report_bytes, report_format
from relmodel.report.prediction.questions_table import questions_table, table_format
from relmodel.wording import listed


def write_report(prediction: Prediction, path: StrPath, *, unit: str = "fpmh", appendix: bool = True) -> None:
    """Write a prediction's report, in the format that the file's name ends in.

    `unit` is "fpmh" or "fit". With `appendix=False`, an HTML report leaves out the line-by-line evidence.
    """
    output = Path(path)
    file_format = report_format(output)
    if unit not in RATE_UNITS:
        raise RelmodelError(f"There is no unit '{unit}'. It must be {listed(RATE_UNITS, 'or')}.")
    if not appendix and file_format != "html":
        raise RelmodelError(f"{output}: only an HTML report has an appendix to leave out.")
    folder = Path(prediction.project.invocation.get("path", "")).parent
    refuse_to_replace([output], [folder / name for name in prediction.project.files])
    write_file(output, report_bytes(prediction, file_format, unit, appendix=appendix))


def write_questions(prediction: Prediction, path: StrPath) -> int:
    """Write a prediction's open questions as a table to fill in, .xlsx or .csv, and return its number of rows.

    It never overwrites a file, which may hold answers.
    """
    file_format, lines = table_format(Path(path)), open_lines(prediction)
    write_file(Path(path), questions_table(prediction, lines, file_format), overwrite=False)
    return len(lines)
