"""Fits chosen constants of an existing model to records."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from relmodel.compile.input_validation import ValidInputs
from relmodel.compile.model import Model
from relmodel.errors import RelmodelError
from relmodel.fit.calibration.constants import Constant
from relmodel.fit.calibration.rate_function import RateFunction
from relmodel.fit.records.conditions import evaluate_records, matching_input
from relmodel.fit.records.dataset import Records
from relmodel.fit.statistics.arrays import Array
from relmodel.fit.statistics.goodness_of_fit import GoodnessOfFit, chi_squared_test
from relmodel.fit.statistics.likelihood import FitFailure, Likelihood
from relmodel.problems import Problem
from relmodel.wording import listed


@dataclass(frozen=True, slots=True)
class FittedConstant:
    """A constant's fitted value and limits. A limit is None if the records set none, or the method gives none."""

    constant: Constant
    value: float
    lower: float | None = None
    upper: float | None = None

    def as_json(self) -> dict[str, Any]:
        estimate = {"value": self.value, "lower": self.lower, "upper": self.upper}
        return {"name": self.constant.name, "old": self.constant.old, **estimate}


@dataclass(frozen=True)
class Calibration:
    """The result of fitting a model's constants to records.

    `record_values` and `rates` hold the inputs and the fitted rate of each record used, in order. A lower deviance is a
    better fit. `warnings` are those about the fit itself.
    """

    model: Model
    records: Records
    confidence: float
    constants: list[FittedConstant]
    record_values: list[ValidInputs]
    rates: list[float]
    deviance_before: float
    deviance: float
    goodness: GoodnessOfFit
    warnings: list[Problem]

    def as_json(self) -> dict[str, Any]:
        return {
            "model": self.model.name,
            "confidence": self.confidence,
            "constants": [each.as_json() for each in self.constants],
            "deviance_before": self.deviance_before,
            "deviance": self.deviance,
            "goodness_of_fit": asdict(self.goodness),
            **self.records.as_json(),
        }


def calibrate(
    model: Model,
    records: Records,
    settings: Mapping[str, Any],
    constants: Sequence[Constant],
    confidence: float,
    extrapolate: bool = False,
    second_guess: Mapping[str, float] | None = None,
) -> Calibration:
    """Fit constants of a model to records by Poisson maximum likelihood.

    `second_guess` gives other starting values, by name. The search is then run from both, and the better result is
    taken.
    """
    guesses = {each.name: each.start for each in constants if each.literal is None}
    in_columns = [found.name for each in records.conditions.values() if (found := matching_input(each, model.inputs))]
    if clashes := [name for name in guesses if name in settings or name in in_columns]:
        raise RelmodelError(f"{listed(clashes)} cannot be both given and fitted.")
    records, by_record, predicted = evaluate_records(model, records, {**settings, **guesses}, extrapolate)
    record_values = [{name: value for name, value in by_record[r].items() if name not in guesses} for r in records.used]
    if not any(record.failures for record in records.used):
        raise FitFailure("No record has a failure, so no constant can be fitted.", "'relmodel fit rates' gives limits.")
    constants, rates = _drop_unused_cells(model, record_values, constants)
    as_written = np.array([each.start if each.old is None else each.old for each in constants])
    if not np.allclose(rates(as_written)[0], [predicted[record] for record in records.used], rtol=1e-9, atol=0):
        raise FitFailure("The symbolic form and the model disagree on these records, which is a bug. Please report it.")
    failures = np.array([record.failures for record in records.used], float)
    exposures = np.array([record.exposure for record in records.used])
    start, names = np.array([each.start for each in constants]), [each.name for each in constants]
    starts, positive = [start], [each.name for each in constants if each.positive]
    if second_guess:
        starts.append(np.array([second_guess.get(each.name, each.start) for each in constants]))
    likelihood, best = _best_search([Likelihood(rates, failures, exposures, each, names, positive) for each in starts])
    values, limits = likelihood.values(best), likelihood.limits(best, confidence)
    fitted = [FittedConstant(each, float(v), *ends) for each, v, ends in zip(constants, values, limits, strict=True)]
    goodness = chi_squared_test(failures, likelihood.expected(best)[0], len(constants))
    before = Likelihood(rates, failures, exposures, as_written, names).deviance(np.zeros(len(names)))
    after, fitted_rates = likelihood.deviance(best), rates(values)[0].tolist()
    warnings = _fit_warnings(fitted, likelihood.unconverged, goodness, confidence)
    return Calibration(
        model,
        records.with_warnings(warnings),
        confidence,
        fitted,
        record_values,
        fitted_rates,
        before,
        after,
        goodness,
        warnings,
    )


def _best_search(searches: Sequence[Likelihood]) -> tuple[Likelihood, Array]:
    """Run each search, and return the one with the lowest deviance, with its offsets."""
    maxima, failures = [], []
    for likelihood in searches:
        try:
            maxima.append((likelihood, likelihood.maximise()))
        except FitFailure as failure:
            failures.append(failure)
    if not maxima:
        raise failures[0]
    return min(maxima, key=lambda maximum: maximum[0].deviance(maximum[1]))


def _drop_unused_cells(
    model: Model, record_values: Sequence[ValidInputs], constants: Sequence[Constant]
) -> tuple[Sequence[Constant], RateFunction]:
    """Drop the cells of a freed table that no record uses. Return the other constants and their rate function."""
    rates = RateFunction(model, record_values, constants)
    if not any(each.optional for each in constants):
        return constants, rates
    gradients = rates(np.array([each.start for each in constants]))[1]
    used = [each for each, column in zip(constants, gradients.T, strict=True) if column.any() or not each.optional]
    if unused := {each.definition.name for each in constants} - {each.definition.name for each in used}:
        raise FitFailure(f"No record's rate depends on {listed(sorted(unused))}.")
    return used, RateFunction(model, record_values, used)


def _fit_warnings(
    fitted: Sequence[FittedConstant], unconverged: set[str], goodness: GoodnessOfFit, confidence: float
) -> list[Problem]:
    """Warn of doubtful or missing limits, of changes of sign, and of more scatter than chance explains."""
    warnings = (
        [
            Problem(
                "doubtful-limits",
                f"The limits of {listed(sorted(unconverged))} were hard to find, and may be too narrow.",
            )
        ]
        if unconverged
        else []
    )
    if unbounded := [each.constant.name for each in fitted if not (each.lower and each.upper)]:
        warnings.append(
            Problem("missing-limit", f"The records set a limit on only one side of {listed(unbounded)}, or on neither.")
        )
    if sign_changed := [each.constant.name for each in fitted if each.value * (each.constant.old or 0) < 0]:
        warnings.append(Problem("sign-changed", f"The sign of {listed(sign_changed)} has changed."))
    if goodness.p_value < 1 - confidence / 100:
        factor = math.sqrt(goodness.chi_squared / goodness.degrees_of_freedom)
        warnings.append(
            Problem(
                "excess-scatter",
                "The records scatter about the fitted model more than chance explains, so something that matters is not"
                f" in it. The limits assume chance alone, and should be about {factor:.2g} times as wide.",
            )
        )
    return warnings
