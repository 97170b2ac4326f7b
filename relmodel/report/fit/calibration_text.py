"""Fitted constants."""

from collections.abc import Sequence

from relmodel.fit.calibration.calibration import Calibration
from relmodel.fit.diode.procedure import DiodeFit
from relmodel.fit.diode.suppliers import Suppliers
from relmodel.report.fit.common import goodness_text, left_out_text, prose, sections, shown, table
from relmodel.wording import counted


def calibration_text(calibration: Calibration) -> str:
    rows = [[x.constant.name, *map(shown, (x.constant.old, x.value, x.lower, x.upper))] for x in calibration.constants]
    summary = [
        f"The limits are two-sided at {calibration.confidence:g}%, from the profile of the likelihood.",
        f"The deviance falls from {shown(calibration.deviance_before)} to {shown(calibration.deviance)}.",
        goodness_text(calibration.goodness),
    ]
    return sections(
        prose(f"{calibration.model.name}, fitted to {counted(len(calibration.records.used), 'record')}."),
        table(["constant", "old", "fitted", "lower", "upper"], rows),
        "\n".join(map(prose, summary)),
        left_out_text(calibration.records),
    )


def diode_text(fit: DiodeFit) -> str:
    return sections(
        _constants(fit),
        "\n".join(prose(f"No constants by {method}. {cause}") for method, cause in fit.failed.items()),
        *_units(fit),
        *_suppliers(fit.suppliers),
        left_out_text(fit.records),
    )


def _constants(fit: DiodeFit) -> str:
    likely = {each.constant.name: each for each in fit.likelihood.constants} if fit.likelihood else {}
    header = ["constant", "equations"]
    rows = [[name, shown(fit.equations.get(name))] for name in dict.fromkeys([*fit.equations, *likely])]
    if fit.likelihood:
        header += ["likelihood", *(f"{end} ({fit.likelihood.confidence:g}%)" for end in ("lower", "upper"))]
        for row in rows:
            row += map(shown, (each.value, each.lower, each.upper) if (each := likely.get(row[0])) else [None] * 3)
    return table(header, rows) if rows else ""


def _units(fit: DiodeFit) -> Sequence[str]:
    names = next((list(each) for each in fit.by_unit.values() if each), [])
    if not names:
        return ()
    rows = [
        [unit, *(shown(each[name] if each else None) for name in names), "used" * (unit == fit.unit)]
        for unit, each in fit.by_unit.items()
    ]
    caution = (
        "Equations 33 and 34 take the base rate to be 1, so their constants depend on the unit of the rate, and so do"
        " the base rates and interactions that follow. The likelihood fit does not. Base rates above are in fpmh."
    )
    return prose(caution), table(["rate unit", *names, ""], rows, text=(0, len(names) + 1))


def _suppliers(found: Suppliers) -> Sequence[str]:
    quality = [[name, shown(value, 3)] for name, value in found.quality.items()]
    of_logarithms = {each.source: each.p_value for each in found.of_logarithms}
    rows = [
        [
            each.source,
            *map(shown, (each.sum_of_squares, each.degrees_of_freedom, each.mean_square, each.f_ratio)),
            *(shown(chance, 2) for chance in (each.p_value, of_logarithms.get(each.source))),
        ]
        for each in found.of_rates
    ]
    header = ["source", "sum of squares", "freedom", "mean square", "F-ratio", "p", "p of ln(rate)"]
    return table(["supplier", "Q"], quality) if quality else "", table(header, rows) if rows else ""
