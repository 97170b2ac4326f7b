"""The output of `relmodel fit diode`."""

from collections.abc import Sequence

from relmodel.fit.diode.procedure import DiodeFit
from relmodel.fit.diode.suppliers import SupplierComparison
from relmodel.report.fit.formatting import join_sections, left_out_text, number_text, prose, table_text


def diode_text(fit: DiodeFit) -> str:
    """Show the diode constants by both methods, and the comparison of suppliers."""
    return join_sections(
        _constants_table(fit),
        "\n".join(prose(f"No constants by {method}. {cause}") for method, cause in fit.failed.items()),
        *_rate_unit_sections(fit),
        *_supplier_sections(fit.suppliers),
        left_out_text(fit.records),
    )


def _constants_table(fit: DiodeFit) -> str:
    by_likelihood = {each.constant.name: each for each in fit.likelihood.constants} if fit.likelihood else {}
    header = ["constant", "equations"]
    rows = [[name, number_text(fit.equations.get(name))] for name in dict.fromkeys([*fit.equations, *by_likelihood])]
    if fit.likelihood:
        header += ["likelihood", *(f"{end} ({fit.likelihood.confidence:g}%)" for end in ("lower", "upper"))]
        for row in rows:
            fitted = by_likelihood.get(row[0])
            row += map(number_text, (fitted.value, fitted.lower, fitted.upper) if fitted else (None, None, None))
    return table_text(header, rows) if rows else ""


def _rate_unit_sections(fit: DiodeFit) -> Sequence[str]:
    """Show how the temperature constants of the equations depend on the unit of rate."""
    names = next((list(each) for each in fit.temperature_by_unit.values() if each), [])
    if not names:
        return ()
    rows = [
        [unit, *(number_text(each[name] if each else None) for name in names), "used" if unit == fit.unit else ""]
        for unit, each in fit.temperature_by_unit.items()
    ]
    caution = (
        "Equations 33 and 34 take the base rate to be 1, so their constants depend on the unit of the rate, and so do"
        " the base rates and interactions that follow. The likelihood fit does not. Base rates above are in fpmh."
    )
    return prose(caution), table_text(["rate unit", *names, ""], rows, text_columns=(0, len(names) + 1))


def _supplier_sections(suppliers: SupplierComparison) -> Sequence[str]:
    quality = [[name, number_text(value, 3)] for name, value in suppliers.quality.items()]
    log_p_values = {each.source: each.p_value for each in suppliers.log_rate_anova}
    rows = [
        [
            each.source,
            *map(number_text, (each.sum_of_squares, each.degrees_of_freedom, each.mean_square, each.f_ratio)),
            *(number_text(p_value, 2) for p_value in (each.p_value, log_p_values.get(each.source))),
        ]
        for each in suppliers.rate_anova
    ]
    header = ["source", "sum of squares", "freedom", "mean square", "F-ratio", "p", "p of ln(rate)"]
    return table_text(["supplier", "Q"], quality) if quality else "", table_text(header, rows) if rows else ""
