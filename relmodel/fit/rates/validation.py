"""Tests a model against records, by the ratio of observed to predicted (RADC-TR-85-91, 5.3.3) and chi-squared."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from statistics import geometric_mean
from typing import Any

from relmodel.compile.model import Model
from relmodel.fit.rates.estimation import RateEstimate, RateEstimates, chi_squared_limits, estimate_rates
from relmodel.fit.records.conditions import evaluate_records
from relmodel.fit.records.dataset import Records
from relmodel.fit.statistics.goodness_of_fit import GoodnessOfFit, chi_squared_test


@dataclass(frozen=True, slots=True)
class RateComparison:
    """The observed rate of a record or a group, beside the model's prediction."""

    observed: RateEstimate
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
    """The result of testing a model against records."""

    model: str
    rates: RateEstimates
    by_record: list[RateComparison]
    by_group: list[RateComparison]
    goodness: GoodnessOfFit

    @property
    def ratios(self) -> list[float]:
        return [each.ratio for each in self.by_record if each.ratio is not None]

    @property
    def geometric_mean(self) -> float | None:
        return geometric_mean(self.ratios) if self.ratios else None

    @property
    def expected_failures(self) -> float:
        return math.fsum(each.expected_failures for each in self.by_record)

    @property
    def total_ratio(self) -> tuple[float, float, float]:
        """The ratio of observed to expected failures, with its limits. It assumes nothing for records with none."""
        failures, expected = self.rates.total.failures, self.expected_failures
        return failures / expected, *chi_squared_limits(failures, expected, self.rates.confidence)

    @property
    def failed_tests(self) -> list[str]:
        """The names of the tests that reject the model. Those of the total and of single records share the risk."""
        risk = (100 - self.rates.confidence) / 2
        lower, upper = chi_squared_limits(self.rates.total.failures, self.expected_failures, 100 - risk)
        tests = {"their total": lower <= 1 <= upper, "chi-squared": self.goodness.p_value >= risk / 100}
        return [name for name, passed in tests.items() if not passed]

    @property
    def consistent(self) -> bool:
        return not self.failed_tests

    def as_json(self) -> dict[str, Any]:
        return {
            "model": self.model,
            "consistent": self.consistent,
            "geometric_mean_ratio": self.geometric_mean,
            "total_ratio": dict(zip(("value", "lower", "upper"), self.total_ratio, strict=True)),
            "goodness_of_fit": asdict(self.goodness),
            **self.rates.as_json(),
            "records": [each.as_json() for each in self.by_record],
            "groups": [each.as_json() for each in self.by_group],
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
    """Compare a model's predictions with the observed rates of the records and their groups."""
    records, _, predicted = evaluate_records(model, records, settings, extrapolate)
    for record in records.used:
        if not 1e-100 < predicted[record] < 1e100:
            raise records.row_error(
                record, f"{model.name} predicts {predicted[record]:g}, to which no ratio can be taken."
            )
    observed = estimate_rates(records, by, confidence, assumed)
    expected = {record: predicted[record] * record.exposure for record in records.used}
    by_record = [
        RateComparison(estimate, predicted[r], expected[r])
        for r, estimate in zip(records.used, observed.by_record, strict=True)
    ]
    by_group = []
    for estimate, members in zip(observed.by_group, records.groups(by).values(), strict=False):
        failures = math.fsum(expected[record] for record in members)
        by_group.append(RateComparison(estimate, failures / math.fsum(record.exposure for record in members), failures))
    goodness = chi_squared_test([record.failures for record in records.used], list(expected.values()))
    return Validation(model.name, observed, by_record, by_group, goodness)
