"""A model against records: the ratio of observed to predicted (RADC-TR-85-91, 5.3.3), and a test of the fit."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from statistics import geometric_mean
from typing import Any

from relmodel.compile.model import Model
from relmodel.fit.rates.rates import Estimate, Rates, limits, rates
from relmodel.fit.records.conditions import rate_records
from relmodel.fit.records.records import Records
from relmodel.fit.validation.goodness_of_fit import Goodness, goodness


@dataclass(frozen=True, slots=True)
class Comparison:
    observed: Estimate
    predicted: float
    expected_failures: float

    @property
    def ratio(self) -> float | None:
        return None if self.observed.rate is None else self.observed.rate / self.predicted

    @property
    def within_limits(self) -> bool:
        return self.observed.lower <= self.predicted <= self.observed.upper

    def as_json(self) -> dict[str, Any]:
        own = ("predicted", "expected_failures", "ratio", "within_limits")
        return self.observed.as_json() | {name: getattr(self, name) for name in own}


@dataclass(frozen=True)
class Validation:
    model: str
    rates: Rates
    each: list[Comparison]
    groups: list[Comparison]
    goodness: Goodness

    @property
    def ratios(self) -> list[float]:
        return [each.ratio for each in self.each if each.ratio is not None]

    @property
    def geometric_mean(self) -> float | None:
        return geometric_mean(self.ratios) if self.ratios else None

    @property
    def expected_failures(self) -> float:
        return math.fsum(each.expected_failures for each in self.each)

    @property
    def total_ratio(self) -> tuple[float, float, float]:
        """All failures over all expected, with its limits. It needs no guess for records without failures."""
        failures, expected = self.rates.total.failures, self.expected_failures
        return failures / expected, *limits(failures, expected, self.rates.confidence)

    @property
    def objections(self) -> list[str]:
        """Two tests share the risk: one of the total, and one of the records singly."""
        risk = (100 - self.rates.confidence) / 2
        lower, upper = limits(self.rates.total.failures, self.expected_failures, 100 - risk)
        tests = {"their total": lower <= 1 <= upper, "chi-squared": self.goodness.p_value >= risk / 100}
        return [name for name, passed in tests.items() if not passed]

    @property
    def consistent(self) -> bool:
        return not self.objections

    def as_json(self) -> dict[str, Any]:
        return {
            "model": self.model,
            "consistent": self.consistent,
            "geometric_mean_ratio": self.geometric_mean,
            "total_ratio": dict(zip(("value", "lower", "upper"), self.total_ratio, strict=True)),
            "goodness_of_fit": asdict(self.goodness),
            **self.rates.as_json(),
            "records": [each.as_json() for each in self.each],
            "groups": [each.as_json() for each in self.groups],
        }


def validate(
    model: Model,
    records: Records,
    settings: Mapping[str, str],
    *,
    confidence: float,
    by: Sequence[str] = (),
    assumed: float | None = None,
    extrapolate: bool = False,
) -> Validation:
    records, _, predicted = rate_records(model, records, settings, extrapolate)
    for record in records.used:
        if not 1e-100 < predicted[record] < 1e100:
            raise records.fault(record, f"{model.name} predicts {predicted[record]:g}, to which no ratio can be taken.")
    observed = rates(records, by, confidence, assumed)
    expected = {record: predicted[record] * record.exposure for record in records.used}
    each = [Comparison(seen, predicted[r], expected[r]) for r, seen in zip(records.used, observed.each, strict=True)]
    groups = []
    for seen, members in zip(observed.groups, records.groups(by).values(), strict=False):
        failures = math.fsum(expected[record] for record in members)
        groups.append(Comparison(seen, failures / math.fsum(record.exposure for record in members), failures))
    fit = goodness([record.failures for record in records.used], list(expected.values()))
    return Validation(model.name, observed, each, groups, fit)
