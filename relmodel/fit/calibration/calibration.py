"""Fits chosen constants of an existing model to records."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from relmodel.compile.input_validation import Supplies
from relmodel.compile.model import Model
from relmodel.errors import RelmodelError
from relmodel.fit.calibration.constants import Constant
from relmodel.fit.calibration.rate_function import RateFunction
from relmodel.fit.derivation.terms import Array
from relmodel.fit.likelihood import FitFailure, Likelihood
from relmodel.fit.records.conditions import input_of, rate_records
from relmodel.fit.records.records import Records
from relmodel.fit.validation.goodness_of_fit import Goodness, goodness
from relmodel.wording import listed


@dataclass(frozen=True, slots=True)
class Fitted:
    """A limit is None where the records set none, or the method gives none."""

    constant: Constant
    value: float
    lower: float | None = None
    upper: float | None = None

    def as_json(self) -> dict[str, Any]:
        own = {"value": self.value, "lower": self.lower, "upper": self.upper}
        return {"name": self.constant.name, "old": self.constant.old, **own}


@dataclass(frozen=True)
class Calibration:
    """`supplies` and `rates` are those of the records used, in order. A deviance falls as a fit improves."""

    model: Model
    records: Records
    confidence: float
    constants: list[Fitted]
    supplies: list[Supplies]
    rates: list[float]
    deviance_before: float
    deviance: float
    goodness: Goodness
    doubts: list[str]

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
    """With a `second_guess`, by name, the search starts from there too, and the better end is taken."""
    guesses = {each.name: each.start for each in constants if each.literal is None}
    in_columns = [found.name for each in records.conditions.values() if (found := input_of(each, model.inputs))]
    if clashes := [name for name in guesses if name in settings or name in in_columns]:
        raise RelmodelError(f"{listed(clashes)} cannot be both given and fitted.")
    records, by_record, predicted = rate_records(model, records, {**settings, **guesses}, extrapolate)
    supplies = [{name: value for name, value in by_record[r].items() if name not in guesses} for r in records.used]
    if not any(record.failures for record in records.used):
        raise FitFailure("No record has a failure, so no constant can be fitted.", "'relmodel fit rates' gives limits.")
    constants, rates = _reached(model, supplies, constants)
    as_written = np.array([each.start if each.old is None else each.old for each in constants])
    if not np.allclose(rates(as_written)[0], [predicted[record] for record in records.used], rtol=1e-9, atol=0):
        raise FitFailure("The symbolic form and the model disagree on these records, which is a bug. Please report it.")
    failures = np.array([record.failures for record in records.used], float)
    exposures = np.array([record.exposure for record in records.used])
    start, names = np.array([each.start for each in constants]), [each.name for each in constants]
    starts, positive = [start], [each.name for each in constants if each.positive]
    if second_guess:
        starts.append(np.array([second_guess.get(each.name, each.start) for each in constants]))
    likelihood, best = _best([Likelihood(rates, failures, exposures, each, names, positive) for each in starts])
    values, limits = likelihood.values(best), likelihood.limits(best, confidence)
    fitted = [Fitted(each, float(v), *ends) for each, v, ends in zip(constants, values, limits, strict=True)]
    fit = goodness(failures, likelihood.expected(best)[0], len(constants))
    before = Likelihood(rates, failures, exposures, as_written, names).deviance(np.zeros(len(names)))
    after, final = likelihood.deviance(best), rates(values)[0].tolist()
    doubts = _doubts(fitted, likelihood.rough, fit, confidence)
    return Calibration(model, records.warned(doubts), confidence, fitted, supplies, final, before, after, fit, doubts)


def _best(searches: Sequence[Likelihood]) -> tuple[Likelihood, Array]:
    ends, failures = [], []
    for likelihood in searches:
        try:
            ends.append((likelihood, likelihood.maximise()))
        except FitFailure as failure:
            failures.append(failure)
    if not ends:
        raise failures[0]
    return min(ends, key=lambda end: end[0].deviance(end[1]))


def _reached(
    model: Model, supplies: Sequence[Supplies], constants: Sequence[Constant]
) -> tuple[Sequence[Constant], RateFunction]:
    """Of a table that was freed whole, only the cells that some record uses."""
    rates = RateFunction(model, supplies, constants)
    if not any(each.optional for each in constants):
        return constants, rates
    slopes = rates(np.array([each.start for each in constants]))[1]
    used = [each for each, column in zip(constants, slopes.T, strict=True) if column.any() or not each.optional]
    if idle := {each.definition.name for each in constants} - {each.definition.name for each in used}:
        raise FitFailure(f"No record's rate depends on {listed(sorted(idle))}.")
    return used, RateFunction(model, supplies, used)


def _doubts(fitted: Sequence[Fitted], rough: set[str], fit: Goodness, confidence: float) -> list[str]:
    doubts = [f"The limits of {listed(sorted(rough))} were hard to find, and may be too narrow."] if rough else []
    if unbounded := [each.constant.name for each in fitted if not (each.lower and each.upper)]:
        doubts.append(f"The records set a limit on only one side of {listed(unbounded)}, or on neither.")
    if turned := [each.constant.name for each in fitted if each.value * (each.constant.old or 0) < 0]:
        doubts.append(f"The sign of {listed(turned)} has changed.")
    if fit.p_value < 1 - confidence / 100:
        factor = math.sqrt(fit.chi_squared / fit.degrees_of_freedom)
        doubts.append(
            "The records scatter about the fitted model more than chance explains, so something that matters is not"
            f" in it. The limits assume chance alone, and should be about {factor:.2g} times as wide."
        )
    return doubts
