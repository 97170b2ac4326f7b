"""What the results of all the methods share."""

from collections.abc import Sequence

from relmodel.fit.records.records import Records
from relmodel.fit.validation.goodness_of_fit import Goodness
from relmodel.report.media.quantities import rounded_text
from relmodel.report.media.terminal import columns, paragraph
from relmodel.wording import counted, listed, shortened

_MOST_REASONS = 10


def shown(value: float | None, figures: int = 4) -> str:
    return "-" if value is None else rounded_text(float(value), figures)


def table(header: Sequence[str], rows: Sequence[Sequence[str]], text: Sequence[int] = (0,)) -> str:
    """The columns not in `text` hold numbers."""
    cut = [[shortened(row[0], 40), *row[1:]] for row in rows]
    return columns([header, *cut], right=[index for index in range(len(header)) if index not in text])


def prose(text: str) -> str:
    return paragraph(text, hang="")


def sections(*parts: str) -> str:
    return "\n\n".join(part for part in parts if part)


def goodness_text(fit: Goodness) -> str:
    if fit.degrees_of_freedom < 1:
        return "There are no more records than constants, so the fit cannot be tested."
    how = f", by {fit.simulations:,} simulations" if fit.simulations else ""
    chance = "below 0.001" if fit.p_value < 0.001 else f"= {fit.p_value:.2g}"
    degrees = counted(fit.degrees_of_freedom, "degree")
    return f"Chi-squared is {shown(fit.chi_squared)} on {degrees} of freedom: p {chance}{how}."


def left_out_text(records: Records) -> str:
    labels: dict[str, list[str]] = {}
    for each in records.left_out:
        labels.setdefault(each.reason, []).append(shortened(each.label, 30))
    lines = [paragraph(f"{listed(names, most=12)}: {reason}", "  ") for reason, names in labels.items()]
    if len(lines) > _MOST_REASONS:
        lines[_MOST_REASONS:] = ["  The rest are in --json."]
    return "\n".join([f"Left out, {counted(len(records.left_out), 'record')}:", *lines]) if lines else ""
