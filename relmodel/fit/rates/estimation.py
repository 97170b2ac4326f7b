"""Point estimates and chi-squared limits (RADC-TR-85-91, 3.2 and 3.3)."""

import math
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from functools import partial
from typing import Any

from scipy.special import gammaincinv

from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT
from relmodel.fit.method_constants import method_constants
from relmodel.fit.records.dataset import Record, Records

OBSERVED, ASSUMED, TOO_FEW_HOURS = "observed", "assumed", "too few hours"


@dataclass(frozen=True, slots=True)
class RateEstimate:
    """The observed failure rate of a record or a group, with its confidence limits.

    `basis` says where `rate` comes from. With too few hours `rate` is None, and with no failures `lower` is 0.
    """

    label: str
    failures: int
    hours: float
    rate: float | None
    lower: float
    upper: float
    basis: str

    def as_json(self) -> dict[str, Any]:
        mtbfs = {"mtbf_hours": self.rate, "mtbf_lower_hours": self.upper, "mtbf_upper_hours": self.lower}
        return asdict(self) | {name: mtbf_hours(rate) for name, rate in mtbfs.items()}


@dataclass(frozen=True)
class RateEstimates:
    """The rates of each record, of each group and of all together. `by` names the columns that form the groups."""

    records: Records
    confidence: float
    assumed_failures: float
    by: tuple[str, ...]
    by_record: list[RateEstimate]
    by_group: list[RateEstimate]
    total: RateEstimate
    one_sided: bool = False

    def as_json(self) -> dict[str, Any]:
        return {
            "confidence": self.confidence,
            "one_sided": self.one_sided,
            "assumed_failures": self.assumed_failures,
            "records": [each.as_json() for each in self.by_record],
            "groups": [each.as_json() for each in self.by_group],
            "total": self.total.as_json(),
            **self.records.as_json(),
        }


def mtbf_hours(rate: float | None) -> float | None:
    return HOURS_PER_RATE_UNIT / rate if rate else None


def tail_chance(confidence: float, one_sided: bool) -> float:
    """Return the chance that the true value lies beyond one limit. Two-sided limits share the risk between them."""
    return (1 - confidence / 100) / (1 if one_sided else 2)


def chi_squared_limits(
    failures: int, exposure: float, confidence: float, one_sided: bool = False
) -> tuple[float, float]:
    """Return the lower and upper limits of a rate, for a test that ends at a set time.

    Half a chi-squared variable with 2n degrees of freedom is a gamma variable of shape n.
    """
    tail = tail_chance(confidence, one_sided)
    lower = float(gammaincinv(failures, tail)) if failures else 0.0
    return lower / exposure, float(gammaincinv(failures + 1, 1 - tail)) / exposure


def failures_assumed_for_none() -> float:
    """Return the number of failures that puts a record with none at the reports' upper limit."""
    return -math.log1p(-float(method_constants()["zero_failure_confidence"]) / 100)


def mean_time_to_failure(similar: Sequence[Record]) -> float:
    """Return the hours per failure of those records that have failures, or infinity if none has."""
    failed = [each for each in similar if each.failures]
    return math.fsum(each.hours for each in failed) / sum(each.failures for each in failed) if failed else math.inf


def estimate_rate(
    label: str, records: Sequence[Record], min_hours: float, confidence: float, assumed: float, one_sided: bool = False
) -> RateEstimate:
    """Estimate the pooled rate of records. With no failures, `assumed` stands in if their hours exceed `min_hours`."""
    failures, hours = sum(each.failures for each in records), math.fsum(each.hours for each in records)
    exposure = hours / HOURS_PER_RATE_UNIT
    if failures:
        basis, rate = OBSERVED, failures / exposure
    elif hours > min_hours:
        basis, rate = ASSUMED, assumed / exposure
    else:
        basis, rate = TOO_FEW_HOURS, None
    lower, upper = chi_squared_limits(failures, exposure, confidence, one_sided)
    return RateEstimate(label, failures, hours, rate, lower, upper, basis)


def estimate_rates(
    records: Records, by: Sequence[str], confidence: float, assumed: float | None = None, one_sided: bool = False
) -> RateEstimates:
    """Estimate the rate of each record, of each group and of all the records.

    A record with no failures is judged against its group, and a group with none against all the records.
    """
    assumed = assumed or failures_assumed_for_none()
    groups, overall_mttf = records.groups(by), mean_time_to_failure(records.used)
    estimate = partial(estimate_rate, confidence=confidence, assumed=assumed, one_sided=one_sided)
    by_record = {}
    for members in groups.values():
        min_hours = mean_time_to_failure(members)
        by_record.update({each: estimate(each.label, [each], min_hours) for each in members})
    pooled = [
        estimate(", ".join(part or "(empty)" for part in key), members, overall_mttf)
        for key, members in groups.items()
        if by
    ]
    total = estimate("all", records.used, overall_mttf)
    return RateEstimates(
        records, confidence, assumed, tuple(by), [by_record[each] for each in records.used], pooled, total, one_sided
    )
