"""The output of `relmodel fit pool`."""

from relmodel.fit.rates.pooling import Pooling
from relmodel.report.fit.formatting import goodness_text, join_sections, left_out_text, number_text, prose, table_text
from relmodel.report.fit.rates_text import ESTIMATE_HEADINGS, estimate_cells, estimates_legend


def pooling_text(pooling: Pooling, unit: str) -> str:
    """Show each entry beside the failures that one shared rate would give it, then the tests and the verdict."""
    rates, pairs = pooling.rates, list(zip(pooling.entries, pooling.expected, strict=True))
    rows = [[*estimate_cells(entry, unit), number_text(expected, 3)] for entry, expected in pairs]
    header = [", ".join(rates.by) or "record", *ESTIMATE_HEADINGS, "expected failures"]
    table = table_text(header, [*rows, [*estimate_cells(rates.total, unit), ""]])
    kind = "groups" if rates.by else "records"
    if pooling.may_pool:
        verdict = f"the {kind} show no difference in rate, and may be pooled"
    else:
        verdict = f"the {kind} do not share one rate, and may not be pooled"
    lines = [
        goodness_text(pooling.chi_squared),
        f"The Kolmogorov-Smirnov deviation is {pooling.deviation:.3f}, against a critical value of"
        f" {pooling.critical_value:.3f}.",
        f"At {rates.confidence:g}% confidence, by chi-squared, {verdict}.",
    ]
    legend = estimates_legend(rates, [*pooling.entries, rates.total], unit)
    return join_sections(table, legend, "\n".join(map(prose, lines)), left_out_text(rates.records))
