"""The output of `relmodel fit derive`."""

from relmodel.fit.derivation.derive import Derivation
from relmodel.fit.derivation.terms import CATEGORY
from relmodel.report.fit.formatting import join_sections, left_out_text, number_text, prose, table_text
from relmodel.wording import counted, listed


def derivation_text(derivation: Derivation) -> str:
    """Show the steps of a regression, its coefficients and how much it explains."""
    steps = [[s.term.label, s.action, number_text(s.f_ratio), number_text(s.critical_f, 3)] for s in derivation.steps]
    rows = [
        [each.label, *map(number_text, (each.value, each.standard_error, each.f_ratio, each.lower, each.upper))]
        for each in derivation.coefficients
    ]
    references = listed(f"{term.name} {term.reference}" for term in derivation.terms if term.kind == CATEGORY)
    units = listed(f"{term.name} in {term.unit}" for term in derivation.terms if term.unit)
    summary = [
        f"R squared is {derivation.r_squared:.3f}. The standard error of ln(rate) is {derivation.standard_error:.3g},"
        f" on {counted(derivation.degrees_of_freedom, 'degree')} of freedom.",
        f"The factor is 1 for {references}." if references else "",
        f"The rate is in failures per million hours{f', with {units}' if units else ''}.",
    ]
    return join_sections(
        prose(
            f"Stepwise regression of ln(rate) over {counted(len(derivation.records.used), 'record')},"
            f" at {derivation.confidence:g}% confidence."
        ),
        table_text(["term", "step", "F-ratio", "critical F"], steps, text_columns=(0, 1)),
        table_text(["variable", "coefficient", "standard error", "F-ratio", "lower", "upper"], rows),
        "\n".join(prose(line) for line in summary if line),
        left_out_text(derivation.records),
    )
