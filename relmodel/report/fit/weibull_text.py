"""The output of `relmodel fit weibull`."""

from relmodel.fit.life.analysis import WeibullFit
from relmodel.report.fit.formatting import (
    join_sections,
    left_out_text,
    limits_text,
    number_text,
    p_value_text,
    prose,
    table_text,
)
from relmodel.report.media.quantities import rate_text
from relmodel.wording import counted


def weibull_text(fit: WeibullFit, unit: str) -> str:
    """Show the fitted distribution with its limits, and the test against a constant rate."""
    lives = fit.lives
    counts = f"{counted(lives.failure_count, 'failure')} and {counted(int(lives.suspensions.sum()), 'suspension')}"
    estimates = {
        "shape": fit.shape,
        "characteristic life, hours": fit.scale,
        "B10 life, hours": fit.b10_life,
        "median life, hours": fit.median_life,
    }
    rows = [[name, *map(number_text, (each.lower, each.value, each.upper))] for name, each in estimates.items()]
    rows.append(["mean life, hours", "", number_text(fit.likelihood.best.mean), ""])
    method = [f"The fit is by maximum likelihood, with {limits_text(fit.confidence, fit.one_sided)} limits."]
    if fit.line:
        method.append(
            f"A line through the median ranks gives a shape of {number_text(fit.line.shape, 3)} and a characteristic"
            f" life of {number_text(fit.line.scale)} hours."
        )
    return join_sections(
        f"{fit.records.file_name}: {counts} in {number_text(lives.hours)} part hours.",
        table_text(["", "lower", "estimate", "upper"], rows),
        "\n".join(map(prose, [*method, _trend_text(fit)])),
        "\n".join(map(prose, _test_lines(fit, unit))),
        left_out_text(fit.records),
    )


def _trend_text(fit: WeibullFit) -> str:
    if fit.shape.lower and fit.shape.lower > 1:
        return "The shape is above 1, so the failure rate rises with age."
    if fit.shape.upper and fit.shape.upper < 1:
        return "The shape is below 1, so the failure rate falls with age."
    return "The limits of the shape include 1, which is a constant rate."


def _test_lines(fit: WeibullFit, unit: str) -> list[str]:
    test, verdict = fit.test, "rejects" if fit.rejects_constant_rate else "does not reject"
    return [
        f"The best constant rate is {rate_text(fit.constant_rate, unit)}.",
        f"The largest deviation from it is {test.deviation:.3f}: {p_value_text(test.p_value)}, by"
        f" {test.simulations:,} simulations.",
        f"The tabled critical value at {fit.report_significance:g}% significance is {fit.report_critical_value:.3f}.",
        f"At {fit.confidence:g}% confidence, by that p-value, the Kolmogorov-Smirnov test {verdict} a constant rate.",
    ]
