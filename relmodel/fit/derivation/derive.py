"""Derives a multiplicative model from records, by the steps of RADC-TR-83-108, 3.1 and 3.2."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from relmodel.errors import RelmodelError
from relmodel.fit.derivation.stepwise import Regression, SelectionStep
from relmodel.fit.derivation.terms import CATEGORY, RegressionTerm
from relmodel.fit.rates.estimation import failures_assumed_for_none, mean_time_to_failure
from relmodel.fit.records.dataset import Record, Records
from relmodel.problems import Problem
from relmodel.wording import counted

_MIN_RECORDS = 3
_RECORDS_PER_COEFFICIENT = 5


@dataclass(frozen=True, slots=True)
class Coefficient:
    """The coefficient of one variable in ln(rate). The constant has no term. An exact fit has no `f_ratio`."""

    term: RegressionTerm | None
    choice: str
    value: float
    standard_error: float
    f_ratio: float | None
    lower: float
    upper: float

    @property
    def label(self) -> str:
        if self.term is None:
            return "constant"
        return f"{self.term.label} is {self.choice}" if self.choice else self.term.label

    def as_json(self) -> dict[str, Any]:
        fields = ("value", "standard_error", "f_ratio", "lower", "upper")
        return {"variable": self.label} | {name: getattr(self, name) for name in fields}


@dataclass(frozen=True)
class Derivation:
    """The result of a stepwise regression: the terms chosen, the steps taken and the coefficients."""

    records: Records
    confidence: float
    weighted: bool
    terms: list[RegressionTerm]
    steps: list[SelectionStep]
    coefficients: list[Coefficient]
    r_squared: float
    standard_error: float
    degrees_of_freedom: int
    fitted_rates: list[float]

    def as_json(self) -> dict[str, Any]:
        return {
            **{
                name: getattr(self, name)
                for name in ("confidence", "r_squared", "standard_error", "degrees_of_freedom")
            },
            "steps": [step.as_json() for step in self.steps],
            "coefficients": [each.as_json() for each in self.coefficients],
            "references": {term.name: term.reference for term in self.terms if term.kind == CATEGORY},
            **self.records.as_json(),
        }


def derive(
    records: Records, offered: Sequence[RegressionTerm], keep: Sequence[str], confidence: float, weighted: bool = False
) -> Derivation:
    """Choose among the offered terms by stepwise regression, and fit their coefficients.

    A first regression uses only the records with failures. It decides which of the others have enough hours to join the
    final one with an assumed rate. The terms of the columns in `keep` are never removed.
    """
    kept_columns = [records.column(name) for name in keep]
    kept = [term for term in offered if term.column in kept_columns]
    if absent := [column.name for column in kept_columns if all(term.column != column for term in kept)]:
        raise RelmodelError(
            f"--keep {absent[0]}: say also how it enters, by --log, --linear, --arrhenius or --category."
        )
    failed = {record: float(record.failures) for record in records.used if record.failures}
    if len(failed) < _MIN_RECORDS:
        raise RelmodelError(
            f"{records.table.name}: a regression needs at least {_MIN_RECORDS} records with failures, and there"
            f" {'is' if len(failed) == 1 else 'are'} {len(failed)}. 'relmodel fit calibrate' can use those with none."
        )
    regression = Regression(failed, weighted)
    terms, steps = regression.select(offered, kept, confidence)
    records = records.without(_with_too_few_hours(records, regression, terms))
    if assumed := len(records.used) - len(failed):
        regression = Regression({r: r.failures or failures_assumed_for_none() for r in records.used}, weighted)
        terms, steps = regression.select(offered, kept, confidence)
        warning = f"An assumed rate stands for {counted(assumed, 'record')} with no failures."
        records = records.with_warnings([Problem("assumed-rate", warning)])
    terms = _choose_references(regression, terms)
    result, coefficients = _fit_coefficients(regression, terms, confidence)
    if len(records.used) < _RECORDS_PER_COEFFICIENT * len(coefficients):
        warning = f"{len(records.used)} records are few for {counted(len(coefficients), 'coefficient')}."
        records = records.with_warnings([Problem("few-records", warning)])
    r_squared = float(max(0, 1 - result.ssr / result.centered_tss)) if terms and result.centered_tss > 1e-20 else 0.0
    standard_error, fitted_rates = math.sqrt(result.scale), np.exp(result.fittedvalues).tolist()
    return Derivation(
        records,
        confidence,
        weighted,
        terms,
        steps,
        coefficients,
        r_squared,
        standard_error,
        int(result.df_resid),
        fitted_rates,
    )


def _with_too_few_hours(
    records: Records, preliminary: Regression, terms: Sequence[RegressionTerm]
) -> dict[Record, Problem]:
    """Return the records with no failures whose assumed rate is too high to use, each with the reason.

    It is too high if it is above both the preliminary fit and the rate of the records in the same categories.
    """
    unfailed = [record for record in records.used if not record.failures]
    if not unfailed:
        return {}
    result, lengths = preliminary.fit(terms)
    categories = [term for term in terms if term.kind == CATEGORY]
    similar: dict[tuple[str, ...], list[Record]] = {}
    for record in preliminary.records:
        similar.setdefault(tuple(term.values[record] for term in categories), []).append(record)
    min_hours = {key: mean_time_to_failure(members) * failures_assumed_for_none() for key, members in similar.items()}
    design_matrix = np.hstack(
        [np.ones((len(unfailed), 1)), *(term.variables(unfailed, preliminary.records) for term in terms)]
    )
    reasons = {}
    for record, log_rate in zip(unfailed, design_matrix @ (result.params / lengths), strict=True):
        above_fit = math.log(failures_assumed_for_none() / record.exposure) > log_rate
        if above_fit and record.hours < min_hours.get(tuple(term.values[record] for term in categories), math.inf):
            reasons[record] = Problem("too-few-hours", "no failures, in too few hours to estimate a rate")
    return reasons


def _choose_references(regression: Regression, terms: Sequence[RegressionTerm]) -> list[RegressionTerm]:
    """Give each category its reference choice: the user's, or else the one with the lowest factor."""
    coefficients = _fit_coefficients(regression, terms, 50)[1]
    with_references = []
    for term in terms:
        if term.kind == CATEGORY:
            choices = term.choices(regression.records)
            effects = {choices[0]: 0.0} | {each.choice: each.value for each in coefficients if each.term is term}
            if term.reference and term.reference not in choices:
                raise RelmodelError(
                    f"No usable record has {term.name} {term.reference}, so it cannot be the reference."
                )
            term = replace(term, reference=term.reference or min(choices, key=effects.__getitem__))
        with_references.append(term)
    return with_references


def _fit_coefficients(
    regression: Regression, terms: Sequence[RegressionTerm], confidence: float
) -> tuple[Any, list[Coefficient]]:
    """Fit the terms, and return the result of statsmodels and the coefficients with their limits."""
    result, lengths = regression.fit(terms)
    names: list[tuple[RegressionTerm | None, str]] = [(None, "")]
    for term in terms:
        names += [(term, c) for c in (term.choices(regression.records)[1:] if term.kind == CATEGORY else [""])]
    figures = np.column_stack([result.params, result.bse, result.conf_int(1 - confidence / 100)]) / lengths[:, None]
    return result, [
        Coefficient(term, choice, value, error, (value / error) ** 2 if result.scale > 1e-20 else None, lower, upper)
        for (term, choice), (value, error, lower, upper) in zip(names, figures.tolist(), strict=True)
    ]
