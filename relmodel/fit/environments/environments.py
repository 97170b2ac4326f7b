"""Environment factors from stress ratios (RADC-TR-83-108, 3.3)."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from statistics import geometric_mean
from typing import Any

import numpy as np
from scipy.stats import linregress

from relmodel.compile.input_validation import admit
from relmodel.compile.interpreter import interpret
from relmodel.compile.program import Program
from relmodel.errors import Refusal, RelmodelError
from relmodel.fit.method_constants import methods
from relmodel.fit.rates.rates import estimate, failures_assumed_for_none, mean_time_to_failure
from relmodel.fit.records.headings import FAILURES
from relmodel.fit.records.records import Record, Records
from relmodel.language import tree as t
from relmodel.language.domains import Choices
from relmodel.language.units import UnitError, read_quantity
from relmodel.library.catalog import Catalog
from relmodel.wording import counted, shortened

OBSERVED_FACTOR = "factor"
FORMS = {"linear": "a * S + b", "power": "a * S ^ b", "exponential": "a * exp(b * S)"}


@dataclass(frozen=True, slots=True)
class Relation:
    """`factors` is None if the relation is zero, negative or beyond all bounds in some environment."""

    form: str
    a: float
    b: float
    correlation: float
    factors: dict[str, float] | None


@dataclass(frozen=True)
class EnvironmentFit:
    records: Records
    environment: t.Input
    ratios: dict[str, float]
    observed: dict[str, float]
    relations: list[Relation]
    chosen: Relation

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


def stress_ratios(catalog: Catalog) -> tuple[t.Input, dict[str, float]]:
    content = methods()["environments"]
    shared = catalog.find(content["stress_ratios"])
    environment, program = shared.inputs[content["input"]], Program(shared, (), content["stress_ratio"])
    assert isinstance(environment.domain, Choices)
    return environment, {e: interpret(program, {environment.name: e}).result for e in environment.domain.values}


def fit_environments(records: Records, catalog: Catalog, form: str = "") -> EnvironmentFit:
    """With no `form`, the usable one with the best correlation is taken."""
    content = methods()["environments"]
    environment, ratios = stress_ratios(catalog)
    records, observed = _observed(records, environment)
    distinct = len({ratios[name] for name in observed})
    if distinct < content["fewest"]:
        raise RelmodelError(
            f"{records.table.name}: it has rates for {counted(distinct, 'stress ratio')}, and at least"
            f" {content['fewest']} are needed."
        )
    if distinct < content["advised"]:
        records = records.warned(
            [f"The report advises {content['advised']} environments or more: with {distinct}, one bias can rule all."]
        )
    relations = [_relation(name, ratios, observed, content["reference"]) for name in FORMS]
    usable = [each for each in relations if each.factors and form in ("", each.form)]
    if not usable:
        raise RelmodelError(f"The {form or 'best'} form gives some environment no positive factor. Choose another.")
    # Every form passes through two points. The report itself took the power form most often.
    chosen = max(usable, key=lambda each: (round(abs(each.correlation), 9), each.form == "power"))
    if chosen.correlation < 0:
        records = records.warned(["The rates fall as the stress ratio rises, so the factors of harsh places are low."])
    return EnvironmentFit(records, environment, ratios, observed, relations, chosen)


def _observed(records: Records, environment: t.Input) -> tuple[Records, dict[str, float]]:
    """From pooled failures and hours, or else from a column of factors."""
    column = records.column(environment.name)
    records = records.without({r: "it has no environment" for r in records.used if not records.text(r, column)})
    members: dict[str, list[Record]] = {}
    for record in records.used:
        try:
            members.setdefault(admit(environment, records.text(record, column)), []).append(record)
        except Refusal as error:
            raise records.fault(record, str(error)) from None
    if FAILURES not in records.columns:
        return records, {name: geometric_mean([_factor(records, r) for r in each]) for name, each in members.items()}
    judged_by = mean_time_to_failure(records.used), methods()["confidence"], failures_assumed_for_none()
    pooled = {name: estimate(name, each, *judged_by) for name, each in members.items()}
    short = {
        r: "no failures, in too few hours" for name, each in members.items() for r in each if not pooled[name].rate
    }
    return records.without(short), {name: each.rate for name, each in pooled.items() if each.rate}


def _factor(records: Records, record: Record) -> float:
    text = records.value(record, records.column(OBSERVED_FACTOR))
    try:
        if 1e-100 < (value := read_quantity(text, "")) < 1e100:
            return value
    except UnitError:
        pass
    raise records.fault(record, f"the factor '{shortened(text)}' must be a number above zero.")


def _relation(form: str, ratios: dict[str, float], observed: dict[str, float], reference: str) -> Relation:
    across: Callable[[Any], Any] = np.log if form == "power" else np.asarray
    values = np.array(list(observed.values()))
    line = linregress(across([ratios[name] for name in observed]), values if form == "linear" else np.log(values))
    heights = dict(zip(ratios, line.intercept + line.slope * across(list(ratios.values())), strict=True))
    with np.errstate(all="ignore"):
        base = heights[reference]
        factors = {n: float(h / base if form == "linear" else np.exp(h - base)) for n, h in heights.items()}
        a, b = (line.slope, line.intercept) if form == "linear" else (np.exp(min(line.intercept, 700)), line.slope)
    usable = all(0 < each < math.inf for each in factors.values()) and (form != "linear" or base > 0)
    return Relation(form, float(a), float(b), float(np.nan_to_num(line.rvalue)), factors if usable else None)
