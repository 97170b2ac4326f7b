"""Observed rates, alone or beside a model's."""

from relmodel.fit.rates.rates import ASSUMED, TOO_FEW_HOURS, Estimate, Rates
from relmodel.fit.validation.validation import Comparison, Validation
from relmodel.report.fit.common import goodness_text, left_out_text, prose, sections, shown, table
from relmodel.report.media.quantities import RATE_UNITS
from relmodel.wording import counted, listed

_HEADER = ("failures", "part hours", "lower", "rate", "upper")


def _cells(estimate: Estimate, unit: str) -> list[str]:
    scale = RATE_UNITS[unit][0]
    lower, rate, upper = (shown(x * scale if x else None) for x in (estimate.lower, estimate.rate, estimate.upper))
    hours = f"{estimate.hours:,.0f}" if estimate.hours >= 100 else shown(estimate.hours)
    return [estimate.label, f"{estimate.failures:,}", hours, lower, "*" * (estimate.basis == ASSUMED) + rate, upper]


def _legend(rates: Rates, estimates: list[Estimate], unit: str) -> str:
    bases = {each.basis for each in estimates}
    lines = [f"Rates are in {RATE_UNITS[unit][1]}, with two-sided {rates.confidence:g}% chi-squared limits."]
    if ASSUMED in bases:
        lines.append(f"* No failures, but in enough hours to expect one. It counts as {rates.assumed_failures:.3g}.")
    if TOO_FEW_HOURS in bases:
        lines.append("- No failures, and too few hours to estimate a rate.")
    return "\n".join(map(prose, lines))


def rates_text(rates: Rates, unit: str) -> str:
    estimates = [*(rates.groups or rates.each), rates.total]
    rows = table([", ".join(rates.by) or "record", *_HEADER], [_cells(each, unit) for each in estimates])
    return sections(rows, _legend(rates, estimates, unit), left_out_text(rates.records))


def _compared(each: Comparison, unit: str) -> list[str]:
    verdict = "" if each.within_limits else "model too " + ("high" if each.predicted > each.observed.upper else "low")
    return [*_cells(each.observed, unit), shown(each.predicted * RATE_UNITS[unit][0]), shown(each.ratio, 3), verdict]


def validation_text(validation: Validation, unit: str) -> str:
    rates, compared = validation.rates, validation.groups or validation.each
    header = [", ".join(rates.by) or "record", *_HEADER, "predicted", "ratio", ""]
    ratio, lower, upper = (shown(each, 3) for each in validation.total_ratio)
    outside = sum(not each.within_limits for each in validation.each)
    mean = f"{shown(validation.geometric_mean, 3)} over {counted(len(validation.ratios), 'record')}"
    objections = listed(validation.objections)
    verdict = f"reject {validation.model}, by {objections}" if objections else f"are consistent with {validation.model}"
    findings = [
        f"Geometric mean of observed over predicted: {mean if validation.ratios else 'none, as no record has a rate'}.",
        f"Failures: {rates.total.failures:,} observed, {shown(validation.expected_failures)} expected."
        f" Their ratio is {ratio} ({lower} to {upper}).",
        f"The prediction is outside the limits of {outside:,} of {counted(len(validation.each), 'record')}.",
        goodness_text(validation.goodness),
        f"At {rates.confidence:g}% confidence, the records {verdict}.",
    ]
    return sections(
        table(header, [_compared(each, unit) for each in compared], text=(0, len(header) - 1)),
        _legend(rates, [each.observed for each in compared], unit),
        left_out_text(rates.records),
        "\n".join(map(prose, findings)),
    )
