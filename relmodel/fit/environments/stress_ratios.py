"""Environment factors from stress ratios (RADC-TR-83-108, 3.3)."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from statistics import geometric_mean
from typing import Any

import numpy as np
from scipy.stats import linregress

from relmodel.compile.input_validation import validate_input
from relmodel.compile.interpreter import interpret
from relmodel.compile.program import Program
from relmodel.errors import Refusal, RelmodelError
from relmodel.fit.environments.factor_file import factor_file_text
from relmodel.fit.method_constants import method_constants
from relmodel.fit.rates.estimation import estimate_rate, failures_assumed_for_none, mean_time_to_failure
from relmodel.fit.records.dataset import Record, Records
from relmodel.fit.records.headings import FAILURES, DataColumn, population_headings
from relmodel.fit.statistics.goodness_of_fit import homogeneity_test
from relmodel.language import tree as t
from relmodel.language.domains import Choices
from relmodel.language.units import UnitError, read_quantity
from relmodel.library.catalog import Catalog
from relmodel.problems import Problem
from relmodel.wording import counted, listed, shortened

OBSERVED_FACTOR = "factor"
FORMS = {"linear": "a * S + b", "power": "a * S ^ b", "exponential": "a * exp(b * S)"}


@dataclass(frozen=True, slots=True)
class StressRelation:
    """One of FORMS, fitted to the observed rates against the stress ratio S.

    `factors` is None if the relation is zero, negative or infinite in some environment.
    """

    form: str
    a: float
    b: float
    correlation: float
    factors: dict[str, float] | None


@dataclass(frozen=True)
class EnvironmentFit:
    """The relations fitted to the observed environments, and the one chosen to give the factors."""

    records: Records
    environment: t.Input
    ratios: dict[str, float]
    observed: dict[str, float]
    relations: list[StressRelation]
    chosen: StressRelation

    @property
    def factors(self) -> dict[str, float]:
        return self.chosen.factors or {}

    def as_json(self) -> dict[str, Any]:
        return {
            "form": self.chosen.form,
            "factors": self.factors,
            "observed": self.observed,
            "stress_ratios": self.ratios,
            "relations": [
                {"form": r.form, "a": r.a, "b": r.b, "correlation": r.correlation, "usable": bool(r.factors)}
                for r in self.relations
            ],
            **self.records.as_json(),
        }


def load_stress_ratios(catalog: Catalog) -> tuple[t.Input, dict[str, float]]:
    """Return the environment input, and the report's stress ratio for each of its choices."""
    constants = method_constants()["environments"]
    shared = catalog.find(constants["stress_ratios"])
    environment, program = shared.inputs[constants["input"]], Program(shared, (), constants["stress_ratio"])
    assert isinstance(environment.domain, Choices)
    return environment, {e: interpret(program, {environment.name: e}).result for e in environment.domain.values}


def fit_environments(records: Records, catalog: Catalog, form: str = "") -> EnvironmentFit:
    """Fit each form to the records, and choose `form`, or else the usable one with the best correlation."""
    constants = method_constants()["environments"]
    environment, ratios = load_stress_ratios(catalog)
    records, observed = _observed_by_environment(records, environment)
    distinct = len({ratios[name] for name in observed})
    if distinct < constants["fewest"]:
        raise RelmodelError(
            f"{records.table.name}: it has rates for {counted(distinct, 'stress ratio')}, and at least"
            f" {constants['fewest']} are needed."
        )
    if distinct < constants["advised"]:
        fact = (
            f"The report advises {constants['advised']} environments or more: with {distinct}, one bias can rule all."
        )
        records = records.with_warnings([Problem("few-environments", fact)])
    relations = [_fit_relation(name, ratios, observed, constants["reference"]) for name in FORMS]
    usable = [each for each in relations if each.factors and form in ("", each.form)]
    if not usable:
        raise RelmodelError(f"The {form or 'best'} form gives some environment no positive factor. Choose another.")
    # Every form passes through two points. The report itself took the power form most often.
    chosen = max(usable, key=lambda each: (round(abs(each.correlation), 9), each.form == "power"))
    if chosen.correlation < 0:
        records = records.with_warnings(
            [
                Problem(
                    "rates-fall-with-stress",
                    "The rates fall as the stress ratio rises, so the factors of harsh places are low.",
                )
            ]
        )
    return EnvironmentFit(records, environment, ratios, observed, relations, chosen)


def environment_file_text(fit: EnvironmentFit, name: str) -> str:
    """Return the text of a shared file that holds the fitted factors."""
    chosen = fit.chosen
    method = (
        f"From the stress ratios S of RADC-TR-83-108, Table 3.3-1, by {FORMS[chosen.form]} with a = {chosen.a:.4g}"
        f" and b = {chosen.b:.4g}. The correlation is {chosen.correlation:.3f} over {listed(fit.observed)}."
        f" The file's SHA-256 is {fit.records.digest}."
    )
    return factor_file_text(name, fit.environment, fit.factors, {}, fit.records.citation, method)


def _observed_by_environment(records: Records, environment: t.Input) -> tuple[Records, dict[str, float]]:
    """Return the usable records, and each environment's pooled rate or the geometric mean of its factors."""
    column = records.column(environment.name)
    records = records.without(
        {r: Problem("missing-condition", "it has no environment") for r in records.used if not records.text(r, column)}
    )
    members: dict[str, list[Record]] = {}
    for record in records.used:
        try:
            members.setdefault(validate_input(environment, records.text(record, column)), []).append(record)
        except Refusal as error:
            raise records.row_error(record, str(error)) from None
    if FAILURES not in records.columns:
        return records, {
            name: geometric_mean([_read_factor(records, r) for r in each]) for name, each in members.items()
        }
    min_hours, assumed = mean_time_to_failure(records.used), failures_assumed_for_none()
    confidence = method_constants()["confidence"]
    pooled = {name: estimate_rate(name, each, min_hours, confidence, assumed) for name, each in members.items()}
    too_few_hours = {
        r: Problem("too-few-hours", "no failures, in too few hours")
        for name, each in members.items()
        for r in each
        if not pooled[name].rate
    }
    records = records.without(too_few_hours)
    rates = {name: each.rate for name, each in pooled.items() if each.rate}
    return records.with_warnings(_unlike_record_warnings(records, column, members)), rates


def _unlike_record_warnings(
    records: Records, column: DataColumn, members: dict[str, list[Record]]
) -> Iterator[Problem]:
    """Warn of what else could explain the rates: other conditions that vary, and scatter within an environment."""
    counts = population_headings(records.columns)
    others = [each for each in records.conditions.values() if each != column and each.heading not in counts]
    if varying := [f"'{each.heading}'" for each in others if len(records.groups([each.name])) > 1]:
        fact = f"The records also differ in {listed(varying, most=8)}. Any effect of that goes into the factors."
        yield Problem("unlike-records", fact, "Choose like records with --where, or use fit derive.")
    significance = method_constants()["pooling_significance"] / 100
    scattered = [
        name
        for name, group in members.items()
        if len(group) > 1
        and any(failures := [each.failures for each in group])
        and homogeneity_test(failures, [each.hours for each in group]).p_value <= significance
    ]
    if scattered:
        fact = f"The records of {listed(scattered)} were pooled, but do not share one rate."
        yield Problem("pooled-rates-differ", fact, "See: relmodel fit pool")


def _read_factor(records: Records, record: Record) -> float:
    text = records.value(record, records.column(OBSERVED_FACTOR))
    try:
        if 1e-100 < (value := read_quantity(text, "")) < 1e100:
            return value
    except UnitError:
        pass
    raise records.row_error(record, f"the factor '{shortened(text)}' must be a number above zero.")


def _fit_relation(form: str, ratios: dict[str, float], observed: dict[str, float], reference: str) -> StressRelation:
    """Fit one form as a straight line, and scale its factors to be 1 in the reference environment."""
    transform: Callable[[Any], Any] = np.log if form == "power" else np.asarray
    values = np.array(list(observed.values()))
    line = linregress(transform([ratios[name] for name in observed]), values if form == "linear" else np.log(values))
    fitted = dict(zip(ratios, line.intercept + line.slope * transform(list(ratios.values())), strict=True))
    with np.errstate(all="ignore"):
        base = fitted[reference]
        factors = {n: float(h / base if form == "linear" else np.exp(h - base)) for n, h in fitted.items()}
        a, b = (line.slope, line.intercept) if form == "linear" else (np.exp(min(line.intercept, 700)), line.slope)
    usable = all(0 < each < math.inf for each in factors.values()) and (form != "linear" or base > 0)
    return StressRelation(form, float(a), float(b), float(np.nan_to_num(line.rvalue)), factors if usable else None)
