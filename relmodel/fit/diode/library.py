"""Writes the diode model's constants as a library in which they are the defaults."""

from contextlib import suppress
from pathlib import Path

from relmodel.errors import Refusal, RelmodelError
from relmodel.fit.calibration.amendment import amended_declarations
from relmodel.fit.calibration.calibrate import FittedConstant
from relmodel.fit.calibration.constants import Constant
from relmodel.fit.calibration.library import require_fitted_rates
from relmodel.fit.diode.experiments import SUPPLIER, base_rate_names, diode_method
from relmodel.fit.diode.procedure import EQUATIONS, LIKELIHOOD, DiodeFit
from relmodel.fit.writing.model_text import file_text, format_number, label_cell, table_rows, to_choice_name
from relmodel.fit.writing.saving import write_library
from relmodel.language import tree as t
from relmodel.library.library import Library

# The constants are exponents of exponents, so their rounding is magnified.
_FIGURES = 8


def write_diode_library(folder: Path, fit: DiodeFit, method: str, parent: Library) -> None:
    """Write a library in `folder` with the constants of `method`, and refuse if that method gave none."""
    if method in fit.failed:
        causes = [f"--method {each} gives no constants. {cause}" for each, cause in fit.failed.items()]
        advice = [f"--method {each} gives some." for each in (EQUATIONS, LIKELIHOOD) if each not in fit.failed]
        raise RelmodelError("\n".join(["Nothing was written.", *causes, *advice]))
    model, records = fit.model.checked, fit.records

    def as_fitted(values: dict[str, float]) -> list[FittedConstant]:
        return [
            FittedConstant(Constant(name, model.inputs[name], None, value), value) for name, value in values.items()
        ]

    if method == EQUATIONS or fit.likelihood is None:
        fitted, confidence = as_fitted(fit.equations), 0.0
        source = f"worked out from {records.file_name} by 2.5.1.11 and 2.5.1.12, with rates in {fit.unit}"
    else:
        fitted, confidence = fit.likelihood.constants, fit.likelihood.confidence
        source = f"fitted to {records.file_name} by Poisson maximum likelihood"
    values = {each.constant.name: each.value for each in fitted}
    blocks = [
        [f"amend {model.name}", *records.provenance],
        *amended_declarations(model, fitted, source, confidence, _FIGURES),
        *amended_declarations(model, as_fitted(fit.held), "held, as tests cannot tell it from another", 0),
        *_quality_declarations(fit),
    ]
    manifest = {
        "title": f"{parent.title}, with constants",
        "document": f"Diode tests in {records.file_name}",
        "description": f"The constants of {model.full_name}, from {records.citation}.",
    }

    def confirm(amended: t.CheckedModel) -> None:
        others = {base: 0.0 for base in base_rate_names() if base not in values} | {diode_method()["quality"]: 1.0}
        for cell in fit.cells:
            with suppress(Refusal):
                rate = fit.rate(cell, values)
                require_fitted_rates(amended, [others | cell.inputs], [rate])

    write_library(folder, model, parent, manifest, file_text(blocks), (), confirm)


def _quality_declarations(fit: DiodeFit) -> list[list[str]]:
    """Return the declarations of the quality factor: a table by supplier, or a default of 1 if there is none."""
    name, qualities = diode_method()["quality"], fit.suppliers.quality
    declaration = fit.model.inputs[name]
    best = [FittedConstant(Constant(name, declaration, None, 1.0), 1.0)]
    (amended,) = amended_declarations(fit.model.checked, best, "taken as 1 for the supplier that was tested", 0)
    if not qualities:
        return [amended]
    default = next(index for index, line in enumerate(amended) if line.startswith("  default"))
    amended[default:] = ["  derive supplier_quality"]
    choices = [[to_choice_name(each), label_cell(each)] for each in qualities]
    cells = [[to_choice_name(each), format_number(value, 4)] for each, value in qualities.items()]
    return [
        amended,
        [f'input {SUPPLIER}: choice "Supplier"', *table_rows([["choice", "label"], *choices])],
        [
            'table supplier_quality "Supplier quality, by equation 66"',
            *table_rows([[SUPPLIER, "supplier_quality"], *cells]),
        ],
    ]
