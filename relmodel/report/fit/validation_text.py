"""The output of `relmodel fit validate`."""

from relmodel.fit.rates.validation import RateComparison, Validation
from relmodel.report.fit.formatting import goodness_text, join_sections, left_out_text, number_text, prose, table_text
from relmodel.report.fit.rates_text import ESTIMATE_HEADINGS, estimate_cells, estimates_legend
from relmodel.report.media.quantities import rate_number
from relmodel.wording import counted, listed


def _comparison_cells(each: RateComparison, unit: str) -> list[str]:
    verdict = ""
    if not each.within_limits:
        verdict = "model too high" if each.predicted > each.observed.upper else "model too low"
    return [
        *estimate_cells(each.observed, unit),
        rate_number(each.predicted, unit),
        number_text(each.ratio, 3),
        verdict,
    ]


def validation_text(validation: Validation, unit: str) -> str:
    """Show the observed rates beside the model's, then the tests and their verdict."""
    rates, compared = validation.rates, validation.by_group or validation.by_record
    header = [", ".join(rates.by) or "record", *ESTIMATE_HEADINGS, "predicted", "ratio", ""]
    ratio, lower, upper = (number_text(each, 3) for each in validation.total_ratio)
    outside = sum(not each.within_limits for each in validation.by_record)
    mean = f"{number_text(validation.geometric_mean, 3)} over {counted(len(validation.ratios), 'record')}"
    failed_tests = listed(validation.failed_tests)
    verdict = (
        f"reject {validation.model}, by {failed_tests}" if failed_tests else f"are consistent with {validation.model}"
    )
    findings = [
        f"Geometric mean of observed over predicted: {mean if validation.ratios else 'none, as no record has a rate'}.",
        f"Failures: {rates.total.failures:,} observed, {number_text(validation.expected_failures)} expected."
        f" Their ratio is {ratio} ({lower} to {upper}).",
        f"The prediction is outside the limits of {outside:,} of {counted(len(validation.by_record), 'record')}.",
        goodness_text(validation.goodness),
        f"At {rates.confidence:g}% confidence, the records {verdict}.",
    ]
    return join_sections(
        table_text(header, [_comparison_cells(each, unit) for each in compared], text_columns=(0, len(header) - 1)),
        estimates_legend(rates, [each.observed for each in compared], unit),
        left_out_text(rates.records),
        "\n".join(map(prose, findings)),
    )
