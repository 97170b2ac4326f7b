"""All that `fit weibull` finds in life data."""

from dataclasses import asdict, dataclass
from typing import Any

from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT
from relmodel.errors import RelmodelError
from relmodel.fit.life.constant_rate import DeviationTest, constant_rate_test
from relmodel.fit.life.lives import Lives
from relmodel.fit.life.weibull import CHARACTERISTIC_SHARE, Estimate, Weibull, WeibullLikelihood, rank_regression
from relmodel.fit.method_constants import method_constants
from relmodel.fit.rates.estimation import tail_chance
from relmodel.fit.records.dataset import Records
from relmodel.fit.statistics.kolmogorov_smirnov import critical_deviation
from relmodel.problems import Problem
from relmodel.wording import counted

_MOST_FAILURES = 100_000
_FEW_FAILURES = 10
_LONGEST_LIFE = 1e100


@dataclass(frozen=True)
class WeibullFit:
    """A Weibull distribution fitted to life data, and the test of those data against a constant rate.

    The estimates are by maximum likelihood. `line` is the fit by rank regression, if there is one.
    """

    records: Records
    lives: Lives
    confidence: float
    one_sided: bool
    likelihood: WeibullLikelihood
    shape: Estimate
    scale: Estimate
    b10_life: Estimate
    median_life: Estimate
    line: Weibull | None
    test: DeviationTest

    @property
    def constant_rate(self) -> float:
        """The failures per million hours, if the rate is taken as constant."""
        return self.lives.failure_count / self.lives.hours * HOURS_PER_RATE_UNIT

    @property
    def rejects_constant_rate(self) -> bool:
        return self.test.p_value <= 1 - self.confidence / 100

    @property
    def report_significance(self) -> float:
        return float(method_constants()["constant_rate_significance"])

    @property
    def report_critical_value(self) -> float:
        return critical_deviation(self.lives.failure_count, self.report_significance)

    def as_json(self) -> dict[str, Any]:
        ages, shares = self.lives.median_ranks()
        return {
            "confidence": self.confidence,
            "one_sided": self.one_sided,
            "failures": self.lives.failure_count,
            "suspensions": int(self.lives.suspensions.sum()),
            "hours": self.lives.hours,
            "shape": asdict(self.shape),
            "scale_hours": asdict(self.scale),
            "b10_life_hours": asdict(self.b10_life),
            "median_life_hours": asdict(self.median_life),
            "mean_life_hours": self.likelihood.best.mean,
            "rank_regression": self.line and {"shape": self.line.shape, "scale_hours": self.line.scale},
            "constant_rate": {
                "rate": self.constant_rate,
                **asdict(self.test),
                "critical_value": self.report_critical_value,
                "rejected": self.rejects_constant_rate,
            },
            "points": [{"hours": x, "failed_share": y} for x, y in zip(ages.tolist(), shares.tolist(), strict=True)],
            **self.records.as_json(),
        }


def fit_weibull(records: Records, lives: Lives, confidence: float, one_sided: bool = False) -> WeibullFit:
    """Fit a Weibull distribution, and test for a constant rate. Refuse data that cannot give a shape."""
    name, count = records.table.name, lives.failure_count
    if count < 2 or lives.failures[-1] == count:
        cause = f"it has {counted(count, 'failure')}" if count < 2 else "all its failures are at the greatest age"
        raise RelmodelError(
            f"{name}: {cause}. A Weibull fit needs two failures or more, and a unit that outlives one of them."
            " For the limits of a constant rate, give the failures and part hours to: relmodel fit rates"
        )
    if count > _MOST_FAILURES:
        raise RelmodelError(f"{name}: it has more than {_MOST_FAILURES:,} failures, which is the limit.")
    likelihood, tail = WeibullLikelihood(lives), tail_chance(confidence, one_sided)
    if not (likelihood.best.life(0.1) > 1 / _LONGEST_LIFE and likelihood.best.mean < _LONGEST_LIFE):
        raise RelmodelError(f"{name}: its ages are too far apart for a Weibull distribution. Check their units.")
    if count < _FEW_FAILURES:
        fact = f"With only {count} failures, the shape tends to come out too high, and the limits too narrow."
        records = records.with_warnings([Problem("few-failures", fact)])
    scale, b10, median = (likelihood.life(share, tail) for share in (CHARACTERISTIC_SHARE, 0.1, 0.5))
    shape, line, test = likelihood.shape(tail), rank_regression(lives), constant_rate_test(lives)
    return WeibullFit(records, lives, confidence, one_sided, likelihood, shape, scale, b10, median, line, test)
