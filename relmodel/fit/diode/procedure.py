"""From a filled-in plan to the constants, by the report's equations and by likelihood."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from statistics import geometric_mean
from typing import Any

from relmodel.compile.model import Model
from relmodel.errors import Refusal, RelmodelError
from relmodel.fit.calibration.calibration import Calibration, calibrate
from relmodel.fit.calibration.constants import Constant
from relmodel.fit.derivation.terms import kelvin_offset
from relmodel.fit.diode.cells import Cell, read_cells
from relmodel.fit.diode.design import Matrix, bases, design, held_constants, stress_matrices, temperature_matrix
from relmodel.fit.diode.equations import Unsolvable, stress_law, temperature_law
from relmodel.fit.diode.suppliers import Suppliers, compare_suppliers
from relmodel.fit.likelihood import FitFailure
from relmodel.fit.rates.rates import limits
from relmodel.fit.records.records import Records
from relmodel.wording import listed

EQUATIONS, LIKELIHOOD = "equations", "likelihood"
_OVERFLOW = "The equations give constants too large or too small to hold."
# A cell is said to be missed when the model lies outside these limits of its rate.
_FAR_OFF = 99.9


@dataclass
class DiodeFit:
    """`held` are the constants that were not fitted. `by_unit` has the temperature constants in each unit of rate."""

    model: Model
    records: Records
    cells: list[Cell]
    unit: str
    held: dict[str, float]
    suppliers: Suppliers
    equations: dict[str, float] = field(default_factory=dict)
    likelihood: Calibration | None = None
    by_unit: dict[str, dict[str, float] | None] = field(default_factory=dict)
    failed: dict[str, str] = field(default_factory=dict)

    def rate(self, cell: Cell, constants: Mapping[str, float]) -> float:
        """A term that was not tested counts as zero, as the report takes it."""
        given = dict.fromkeys(bases(), 0.0) | self.held | dict(constants) | {design()["quality"]: 1.0}
        return self.model.evaluate(extrapolate=True, **given, **cell.inputs).rate

    def as_json(self) -> dict[str, Any]:
        return {
            "rate_unit": self.unit,
            EQUATIONS: self.equations or None,
            LIKELIHOOD: [each.as_json() for each in self.likelihood.constants] if self.likelihood else None,
            "failed": self.failed,
            "held": self.held,
            "temperature_by_rate_unit": self.by_unit,
            "quality": self.suppliers.quality,
            "variance_of_rates": [asdict(each) for each in self.suppliers.of_rates],
            "variance_of_logarithms": [asdict(each) for each in self.suppliers.of_logarithms],
            **self.records.as_json(),
        }


def fit_diode(model: Model, records: Records, settings: Mapping[str, str], unit: str, confidence: float) -> DiodeFit:
    cells = read_cells(model, records, settings)
    mono, combined = ([cell for cell in cells if (len(cell.stresses) > 1) == several] for several in (False, True))
    if len(makers := sorted({cell.supplier for cell in mono} - {""})) > 1:
        raise RelmodelError(
            f"{records.table.name}: the mono-stress cells must be of one supplier, not {listed(makers)}."
        )
    suppliers = compare_suppliers(records, combined, "".join(makers))
    tested = [each for each in stress_matrices() if any(each.input in cell.stresses for cell in mono)]
    fit = DiodeFit(model, records.warned(suppliers.warnings), mono, unit, held_constants(tested), suppliers)
    if not mono:
        fit.failed = dict.fromkeys((EQUATIONS, LIKELIHOOD), "There are no mono-stress results.")
        return fit
    if untested := [base for base in bases() if all(matrix.base != base for matrix in tested)]:
        fit.records = fit.records.warned(
            [f"No matrix isolates {listed(untested)}. A library leaves to its user a base rate that is not shown here."]
        )
    fit.by_unit = {each: _temperature_constants(mono, each) for each in design()["rate_units"]}
    try:
        _solve(fit, tested)
    except (Unsolvable, ArithmeticError) as error:
        fit.failed[EQUATIONS] = str(error) if isinstance(error, Unsolvable) else _OVERFLOW
    _maximise(fit, tested, settings, confidence)
    return fit


def _temperature_constants(cells: Sequence[Cell], unit: str) -> dict[str, float] | None:
    with suppress(Unsolvable, ArithmeticError):
        law, names = temperature_law(cells, unit), temperature_matrix()
        return {names.knee: law.knee, names.exponent: law.exponent}
    return None


def _solve(fit: DiodeFit, tested: Sequence[Matrix]) -> None:
    heat, names = temperature_law(fit.cells, fit.unit), temperature_matrix()
    found, warnings = {names.knee: heat.knee, names.exponent: heat.exponent}, []
    laws = [stress_law(matrix, fit.cells, heat) for matrix in tested]
    for law in laws:
        found |= {law.matrix.knee: law.curve.knee, law.matrix.exponent: law.curve.exponent}
        found |= {} if law.interaction is None else {law.matrix.interaction: law.interaction}
    for base in bases():
        if estimates := {law.matrix.matrix: law.base for law in laws if law.matrix.base == base}:
            found[base] = geometric_mean(estimates.values())
            if max(estimates.values()) > 2 * min(estimates.values()):
                each = listed(f"{value:.4g} by Matrix {matrix}" for matrix, value in estimates.items())
                warnings.append(f"{base} is {each}. Their geometric mean is taken.")
    fit.equations = found
    if missed := [cell.record.label for cell in fit.cells if _is_missed(fit, cell)]:
        warnings.append(
            f"With the constants of the equations, the model lies outside the {_FAR_OFF}% limits of these cells:"
            f" {listed(missed, most=12)}."
        )
    fit.records = fit.records.warned(warnings)


def _is_missed(fit: DiodeFit, cell: Cell) -> bool:
    lower, upper = limits(cell.record.failures, cell.record.exposure, _FAR_OFF)
    with suppress(Refusal):
        return not lower <= fit.rate(cell, fit.equations) <= upper
    return False


def _rough_guess(cells: Sequence[Cell], tested: Sequence[Matrix]) -> dict[str, float]:
    """Gentle curves that bend at the middle levels, for when the equations give no start or a poor one."""
    names, hottest = temperature_matrix(), max(cell.temperature + cell.heating for cell in cells)
    guess = {names.knee: hottest + kelvin_offset(), names.exponent: 4.0}
    for matrix in tested:
        own = [cell for cell in cells if matrix.input in cell.stresses]
        guess |= {matrix.knee: geometric_mean([cell.stresses[matrix.input] for cell in own]), matrix.exponent: 1.0}
        guess |= {matrix.interaction: 0.5} if matrix.interaction else {}
    lowest = min((cell.record.rate for cell in cells if cell.record.failures), default=1.0)
    return guess | dict.fromkeys([matrix.base for matrix in tested] or bases()[:1], lowest / 4)


def _maximise(fit: DiodeFit, tested: Sequence[Matrix], settings: Mapping[str, str], confidence: float) -> None:
    guess = _rough_guess(fit.cells, tested)
    given: dict[str, Any] = {base: 0 for base in bases() if base not in guess} | fit.held | {design()["quality"]: 1}
    given |= {design()["heating"]["load"]: 0, **settings}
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
        fit.failed[LIKELIHOOD] = failure.finding
        return
    if lost := [each for each in found.records.left_out if each not in mono.left_out]:
        fit.failed[LIKELIHOOD] = f"Cell {lost[0].label} cannot be rated: {lost[0].reason}"
    else:
        fit.likelihood, fit.records = found, fit.records.warned(f"Likelihood: {text}" for text in found.doubts)
