"""Point estimates and chi-squared limits (RADC-TR-85-91, 3.2 and 3.3)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from scipy.special import gammaincinv

from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT
from relmodel.fit.method_constants import methods
from relmodel.fit.records.records import Record, Records

OBSERVED, ASSUMED, TOO_FEW_HOURS = "observed", "assumed", "too few hours"


@dataclass(frozen=True, slots=True)
class Estimate:
    """`basis` says where `rate` comes from; it is None with too few hours. `lower` is 0 with no failures."""

    label: str
    failures: int
    hours: float
    rate: float | None
    lower: float
    upper: float
    basis: str

    def as_json(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in self.__slots__}


@dataclass(frozen=True)
class Rates:
    records: Records
    confidence: float
    assumed_failures: float
    by: tuple[str, ...]
    each: list[Estimate]
    groups: list[Estimate]
    total: Estimate

    def as_json(self) -> dict[str, Any]:
        return {
            "confidence": self.confidence,
            "assumed_failures": self.assumed_failures,
            "records": [each.as_json() for each in self.each],
            "groups": [each.as_json() for each in self.groups],
            "total": self.total.as_json(),
            **self.records.as_json(),
        }


def limits(failures: int, exposure: float, confidence: float) -> tuple[float, float]:
    """Two-sided, for a test that ends at a set time. Half a chi-squared of 2n degrees is a gamma of shape n."""
    tail = (1 - confidence / 100) / 2
    lower = float(gammaincinv(failures, tail)) if failures else 0.0
    return lower / exposure, float(gammaincinv(failures + 1, 1 - tail)) / exposure


def failures_assumed_for_none() -> float:
    """The number of failures that puts a record with none at the reports' upper limit."""
    return -math.log1p(-float(methods()["zero_failure_confidence"]) / 100)


def mean_time_to_failure(similar: Sequence[Record]) -> float:
    """Of those that have failures."""
    failed = [each for each in similar if each.failures]
    return math.fsum(each.hours for each in failed) / sum(each.failures for each in failed) if failed else math.inf


def estimate(label: str, records: Sequence[Record], enough: float, confidence: float, assumed: float) -> Estimate:
    """Of the records together. With no failures they need more than `enough` hours to be given a rate."""
    failures, hours = sum(each.failures for each in records), math.fsum(each.hours for each in records)
    exposure = hours / HOURS_PER_RATE_UNIT
    basis = OBSERVED if failures else ASSUMED if hours > enough else TOO_FEW_HOURS
    rate = None if basis == TOO_FEW_HOURS else (failures or assumed) / exposure
    return Estimate(label, failures, hours, rate, *limits(failures, exposure, confidence), basis)


def rates(records: Records, by: Sequence[str], confidence: float, assumed: float | None = None) -> Rates:
    """A record with no failures is judged against its group, and a group with none against all the records."""
    assumed = assumed or failures_assumed_for_none()
    groups, overall = records.groups(by), mean_time_to_failure(records.used)
    found = {}
    for members in groups.values():
        enough = mean_time_to_failure(members)
        found.update({each: estimate(each.label, [each], enough, confidence, assumed) for each in members})
    pooled = [
        estimate(", ".join(part or "(empty)" for part in key), members, overall, confidence, assumed)
        for key, members in groups.items()
        if by
    ]
    total = estimate("all", records.used, overall, confidence, assumed)
    return Rates(records, confidence, assumed, tuple(by), [found[each] for each in records.used], pooled, total)
