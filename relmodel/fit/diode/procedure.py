"""Finds the diode model's constants from a filled-in plan, by the report's equations and by likelihood."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from statistics import geometric_mean
from typing import Any

from relmodel.compile.model import Model
from relmodel.errors import Refusal, RelmodelError
from relmodel.fit.calibration.calibrate import Calibration, calibrate
from relmodel.fit.calibration.constants import Constant
from relmodel.fit.diode.cells import DiodeCell, read_cells
from relmodel.fit.diode.equations import Unsolvable, stress_law, temperature_law
from relmodel.fit.diode.experiments import (
    StressMatrix,
    base_rate_names,
    diode_method,
    held_constants,
    stress_matrices,
    temperature_matrix,
)
from relmodel.fit.diode.suppliers import SupplierComparison, compare_suppliers
from relmodel.fit.method_constants import kelvin_offset
from relmodel.fit.rates.estimation import chi_squared_limits
from relmodel.fit.records.dataset import Records
from relmodel.fit.statistics.likelihood import FitFailure
from relmodel.problems import Problem
from relmodel.wording import listed

EQUATIONS, LIKELIHOOD = "equations", "likelihood"
_OVERFLOW = "The equations give constants too large or too small to hold."
# A cell is an outlier when the model lies outside these limits of its rate.
_OUTLIER_CONFIDENCE = 99.9


@dataclass
class DiodeFit:
    """The diode model's constants by both methods.

    `held` are the constants that were not fitted. `temperature_by_unit` has the temperature constants for each unit of
    rate. `failed` says, by method, why it gave no constants.
    """

    model: Model
    records: Records
    cells: list[DiodeCell]
    unit: str
    held: dict[str, float]
    suppliers: SupplierComparison
    equations: dict[str, float] = field(default_factory=dict)
    likelihood: Calibration | None = None
    temperature_by_unit: dict[str, dict[str, float] | None] = field(default_factory=dict)
    failed: dict[str, Problem] = field(default_factory=dict)

    def rate(self, cell: DiodeCell, constants: Mapping[str, float]) -> float:
        """Return a cell's rate with these constants. An untested term counts as zero, as in the report."""
        given = dict.fromkeys(base_rate_names(), 0.0) | self.held | dict(constants) | {diode_method()["quality"]: 1.0}
        return self.model.evaluate(extrapolate=True, **given, **cell.inputs).rate

    def as_json(self) -> dict[str, Any]:
        return {
            "rate_unit": self.unit,
            EQUATIONS: self.equations or None,
            LIKELIHOOD: [each.as_json() for each in self.likelihood.constants] if self.likelihood else None,
            "failed": self.failed,
            "failed_codes": {method: reason.code for method, reason in self.failed.items()},
            "held": self.held,
            "temperature_by_rate_unit": self.temperature_by_unit,
            "quality": self.suppliers.quality,
            "variance_of_rates": [asdict(each) for each in self.suppliers.rate_anova],
            "variance_of_logarithms": [asdict(each) for each in self.suppliers.log_rate_anova],
            **self.records.as_json(),
        }


def fit_diode(model: Model, records: Records, settings: Mapping[str, str], unit: str, confidence: float) -> DiodeFit:
    """Find the constants from the mono-stress cells by both methods, and compare suppliers by the other cells."""
    cells = read_cells(model, records, settings)
    mono = [cell for cell in cells if len(cell.stresses) <= 1]
    combined = [cell for cell in cells if len(cell.stresses) > 1]
    if len(mono_suppliers := sorted({cell.supplier for cell in mono} - {""})) > 1:
        raise RelmodelError(
            f"{records.table.name}: the mono-stress cells must be of one supplier, not {listed(mono_suppliers)}."
        )
    suppliers = compare_suppliers(records, combined, "".join(mono_suppliers))
    tested = [each for each in stress_matrices() if any(each.input in cell.stresses for cell in mono)]
    fit = DiodeFit(model, records.with_warnings(suppliers.warnings), mono, unit, held_constants(tested), suppliers)
    if not mono:
        fit.failed = dict.fromkeys(
            (EQUATIONS, LIKELIHOOD), Problem("no-mono-stress-results", "There are no mono-stress results.")
        )
        return fit
    if untested := [base for base in base_rate_names() if all(matrix.base != base for matrix in tested)]:
        fit.records = fit.records.with_warnings(
            [
                Problem(
                    "untested-base-rate",
                    f"No matrix isolates {listed(untested)}.",
                    "A library leaves to its user a base rate that is not shown here.",
                )
            ]
        )
    fit.temperature_by_unit = {each: _temperature_constants(mono, each) for each in diode_method()["rate_units"]}
    try:
        _solve_equations(fit, tested)
    except (Unsolvable, ArithmeticError) as error:
        fit.failed[EQUATIONS] = Problem(
            "unsolvable-equations", str(error) if isinstance(error, Unsolvable) else _OVERFLOW
        )
    _maximise_likelihood(fit, tested, settings, confidence)
    return fit


def _temperature_constants(cells: Sequence[DiodeCell], unit: str) -> dict[str, float] | None:
    """Return the temperature constants for rates in `unit`, or None if the equations have no solution."""
    with suppress(Unsolvable, ArithmeticError):
        law, names = temperature_law(cells, unit), temperature_matrix()
        return {names.knee: law.knee, names.exponent: law.exponent}
    return None


def _solve_equations(fit: DiodeFit, tested: Sequence[StressMatrix]) -> None:
    """Solve the report's equations, and store the constants and any warnings in `fit`."""
    temperature_curve, names = temperature_law(fit.cells, fit.unit), temperature_matrix()
    found, warnings = {names.knee: temperature_curve.knee, names.exponent: temperature_curve.exponent}, []
    laws = [stress_law(matrix, fit.cells, temperature_curve) for matrix in tested]
    for law in laws:
        found |= {law.matrix.knee: law.curve.knee, law.matrix.exponent: law.curve.exponent}
        found |= {} if law.interaction is None else {law.matrix.interaction: law.interaction}
    for base in base_rate_names():
        if estimates := {law.matrix.matrix: law.base for law in laws if law.matrix.base == base}:
            found[base] = geometric_mean(estimates.values())
            if max(estimates.values()) > 2 * min(estimates.values()):
                each = listed(f"{value:.4g} by Matrix {matrix}" for matrix, value in estimates.items())
                warnings.append(Problem("base-rates-disagree", f"{base} is {each}. Their geometric mean is taken."))
    fit.equations = found
    if outliers := [cell.record.label for cell in fit.cells if _is_outside_limits(fit, cell)]:
        warnings.append(
            Problem(
                "outlying-cells",
                f"With the constants of the equations, the model lies outside the {_OUTLIER_CONFIDENCE}% limits of"
                f" these cells: {listed(outliers, most=12)}.",
            )
        )
    fit.records = fit.records.with_warnings(warnings)


def _is_outside_limits(fit: DiodeFit, cell: DiodeCell) -> bool:
    lower, upper = chi_squared_limits(cell.record.failures, cell.record.exposure, _OUTLIER_CONFIDENCE)
    with suppress(Refusal):
        return not lower <= fit.rate(cell, fit.equations) <= upper
    return False


def _rough_guess(cells: Sequence[DiodeCell], tested: Sequence[StressMatrix]) -> dict[str, float]:
    """Return starting values for when the equations give none or poor ones: gentle curves bent at mid-level."""
    names, hottest = temperature_matrix(), max(cell.temperature + cell.heating for cell in cells)
    guess = {names.knee: hottest + kelvin_offset(), names.exponent: 4.0}
    for matrix in tested:
        own = [cell for cell in cells if matrix.input in cell.stresses]
        guess |= {matrix.knee: geometric_mean([cell.stresses[matrix.input] for cell in own]), matrix.exponent: 1.0}
        guess |= {matrix.interaction: 0.5} if matrix.interaction else {}
    lowest = min((cell.record.rate for cell in cells if cell.record.failures), default=1.0)
    return guess | dict.fromkeys([matrix.base for matrix in tested] or base_rate_names()[:1], lowest / 4)


def _maximise_likelihood(
    fit: DiodeFit, tested: Sequence[StressMatrix], settings: Mapping[str, str], confidence: float
) -> None:
    """Fit the constants by likelihood, and store the result or the cause of failure in `fit`."""
    guess = _rough_guess(fit.cells, tested)
    given: dict[str, Any] = (
        {base: 0 for base in base_rate_names() if base not in guess} | fit.held | {diode_method()["quality"]: 1}
    )
    given |= {diode_method()["heating"]["load"]: 0, **settings}
    # At the reference temperature an interaction has no effect, so a matrix run only there cannot give one.
    for matrix in (each for each in tested if each.interaction):
        temperatures = {cell.temperature for cell in fit.cells if matrix.input in cell.stresses}
        if temperatures == {temperature_matrix().levels[0]}:
            given[matrix.interaction] = 0
            del guess[matrix.interaction]
    mono = replace(fit.records, used=tuple(cell.record for cell in fit.cells), warnings=())
    constants = [Constant(name, fit.model.inputs[name], None, start) for name, start in guess.items()]
    try:
        found = calibrate(fit.model, mono, given, constants, confidence, extrapolate=True, second_guess=fit.equations)
    except FitFailure as failure:
        fit.failed[LIKELIHOOD] = Problem("fit-failed", failure.cause)
        return
    if refused := [each for each in found.records.left_out if each not in mono.left_out]:
        fit.failed[LIKELIHOOD] = Problem(
            refused[0].reason.code, f"Cell {refused[0].label} cannot be rated: {refused[0].reason}"
        )
    else:
        fit.likelihood, fit.records = (
            found,
            fit.records.with_warnings(Problem(text.code, f"Likelihood: {text}") for text in found.warnings),
        )
