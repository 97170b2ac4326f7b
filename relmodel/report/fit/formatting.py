"""The numbers, tables and paragraphs that the outputs of all the fitting methods share."""

from collections.abc import Sequence

from relmodel.fit.records.dataset import Records
from relmodel.fit.statistics.goodness_of_fit import GoodnessOfFit
from relmodel.report.media.quantities import rounded_text
from relmodel.report.media.terminal import columns, paragraph
from relmodel.wording import counted, listed, shortened

_MAX_REASONS = 10


def number_text(value: float | None, figures: int = 4) -> str:
    """Round a number to significant figures. None is shown as a dash."""
    return "-" if value is None else rounded_text(float(value), figures)


def table_text(header: Sequence[str], rows: Sequence[Sequence[str]], text_columns: Sequence[int] = (0,)) -> str:
    """Lay out a table, with `text_columns` aligned left and the others, which hold numbers, aligned right."""
    cut = [[shortened(row[0], 40), *row[1:]] for row in rows]
    return columns([header, *cut], right=[index for index in range(len(header)) if index not in text_columns])


def prose(text: str) -> str:
    return paragraph(text, hang="")


def join_sections(*parts: str) -> str:
    return "\n\n".join(part for part in parts if part)


def limits_text(confidence: float, one_sided: bool) -> str:
    return f"{'one' if one_sided else 'two'}-sided {confidence:g}%"


def p_value_text(p_value: float) -> str:
    return "p below 0.001" if p_value < 0.001 else f"p = {p_value:.2g}"


def goodness_text(goodness: GoodnessOfFit) -> str:
    """State the result of a chi-squared test in a sentence."""
    if goodness.degrees_of_freedom < 1:
        return "There are no more records than constants, so the fit cannot be tested."
    how = f", by {goodness.simulations:,} simulations" if goodness.simulations else ""
    degrees = counted(goodness.degrees_of_freedom, "degree")
    p_value = p_value_text(goodness.p_value)
    return f"Chi-squared is {number_text(goodness.chi_squared)} on {degrees} of freedom: {p_value}{how}."


def left_out_text(records: Records) -> str:
    """List the records that were left out, grouped by reason."""
    labels: dict[str, list[str]] = {}
    for each in records.left_out:
        labels.setdefault(each.reason, []).append(shortened(each.label, 30))
    lines = [paragraph(f"{listed(names, most=12)}: {reason}", "  ") for reason, names in labels.items()]
    if len(lines) > _MAX_REASONS:
        lines[_MAX_REASONS:] = ["  The rest are in --json."]
    return "\n".join([f"Left out, {counted(len(records.left_out), 'record')}:", *lines]) if lines else ""
