"""The output of `relmodel fit rates`."""

from relmodel.fit.rates.estimation import ASSUMED, TOO_FEW_HOURS, RateEstimate, RateEstimates, mtbf_hours
from relmodel.report.fit.formatting import join_sections, left_out_text, limits_text, number_text, prose, table_text
from relmodel.report.media.quantities import RATE_UNITS, mtbf_number, mtbf_text, rate_number, rate_text

ESTIMATE_HEADINGS = ("failures", "part hours", "lower", "rate", "upper")


def estimate_cells(estimate: RateEstimate, unit: str) -> list[str]:
    """Return an estimate's label, and its cells under ESTIMATE_HEADINGS."""
    scale = RATE_UNITS[unit][0]
    lower, rate, upper = (rate_number(x * scale) if x else "-" for x in (estimate.lower, estimate.rate, estimate.upper))
    hours = f"{estimate.hours:,.0f}" if estimate.hours >= 100 else number_text(estimate.hours)
    if estimate.basis == ASSUMED:
        rate = f"*{rate}"
    return [estimate.label, f"{estimate.failures:,}", hours, lower, rate, upper]


def estimates_legend(rates: RateEstimates, estimates: list[RateEstimate], unit: str) -> str:
    """Explain the unit, the limits and the marks of a table of estimates."""
    bases = {each.basis for each in estimates}
    lines = [
        f"Rates are in {RATE_UNITS[unit][1]}, with {limits_text(rates.confidence, rates.one_sided)} chi-squared limits."
    ]
    if ASSUMED in bases:
        lines.append(f"* No failures, but in enough hours to expect one. It counts as {rates.assumed_failures:.3g}.")
    if TOO_FEW_HOURS in bases:
        lines.append("- No failures, and too few hours to estimate a rate.")
    return "\n".join(map(prose, lines))


def rates_text(rates: RateEstimates, unit: str) -> str:
    """Show the rate of each group, or of each record if there are no groups, and of all together."""
    estimates = [*(rates.by_group or rates.by_record), rates.total]
    header = [", ".join(rates.by) or "record", *ESTIMATE_HEADINGS, "MTBF, hours", "at least"]
    table = table_text(header, [[*estimate_cells(each, unit), *_mtbf_cells(each)] for each in estimates])
    legend = estimates_legend(rates, estimates, unit)
    return join_sections(
        table, legend, _claim_text(rates, unit) if rates.one_sided else "", left_out_text(rates.records)
    )


def _mtbf_cells(estimate: RateEstimate) -> list[str]:
    """Return the MTBF and its lower limit."""
    mtbf, lowest = (
        mtbf_number(hours) if (hours := mtbf_hours(rate)) else "-" for rate in (estimate.rate, estimate.upper)
    )
    return [f"*{mtbf}" if estimate.basis == ASSUMED else mtbf, lowest]


def _claim_text(rates: RateEstimates, unit: str) -> str:
    upper = rates.total.upper
    return prose(
        f"At {rates.confidence:g}% confidence, the rate is at most {rate_text(upper, unit)}, and the MTBF at least"
        f" {mtbf_text(mtbf_hours(upper))}."
    )
