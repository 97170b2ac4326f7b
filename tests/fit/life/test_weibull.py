"""Weibull fits, against closed forms, SciPy's own fit, simulations and RADC-TR-83-108."""

import math

import numpy as np
import pytest
from scipy import optimize, stats

from relmodel.fit.life.constant_rate import constant_rate_test, largest_deviation
from relmodel.fit.life.lives import Lives
from relmodel.fit.life.weibull import CHARACTERISTIC_SHARE, WeibullLikelihood, rank_regression
from relmodel.fit.statistics.kolmogorov_smirnov import critical_deviation

# RADC-TR-83-108, Table 7.2-3. Seven more lasers did not fail.
LASERS = [500, 1000, 2400, 2840, 2908, 3200, 4190, 4196, 4300, 4500, 5100]


def lives_of(failed, suspended=()):
    ages = np.array([*failed, *suspended], float)
    return Lives.of(ages, np.arange(len(ages)) < len(failed), np.ones(len(ages)))


def sample(random, units, shape, longest):
    """Failed and suspended ages, with a scale of 1,000 hours and each unit watched for a random time."""
    life, watched = 1000 * random.weibull(shape, units), random.uniform(0, longest, units)
    return life[life <= watched], watched[life > watched]


def coverage(runs, units, tail=0.05):
    """The shares of simulated data sets whose limits hold the true shape, scale and B10 life."""
    random, held = np.random.default_rng(1), []
    while len(held) < runs:
        failed, suspended = sample(random, units, 2, 1800)
        if len(failed) >= 2:
            fit = WeibullLikelihood(lives_of(failed, suspended))
            estimates = (fit.shape(tail), fit.life(CHARACTERISTIC_SHARE, tail), fit.life(0.1, tail))
            truths = (2, 1000, stats.weibull_min(2, scale=1000).ppf(0.1))
            held.append([(e.lower or 0) < x < (e.upper or math.inf) for e, x in zip(estimates, truths, strict=True)])
    return np.mean(held, axis=0)


def rejections(runs, units, shape, longest=1800):
    """The share of simulated data sets for which a constant rate is rejected at 10%."""
    random = np.random.default_rng(2)
    tests = [constant_rate_test(lives_of(*sample(random, units, shape, longest)), 39) for _ in range(runs)]
    return np.mean([each.p_value <= 0.1 for each in tests])


def test_two_failures_have_a_closed_form():
    # With ages a and b, u = shape * ln(b / a) / 2 solves u tanh(u) = 1.
    shape = 2 * optimize.brentq(lambda u: u * math.tanh(u) - 1, 0.1, 5) / math.log(3)
    best = WeibullLikelihood(lives_of([100, 300])).best
    assert (best.shape, best.scale) == pytest.approx((shape, ((100**shape + 300**shape) / 2) ** (1 / shape)))


@pytest.mark.parametrize("shape", [0.4, 1, 6])
def test_the_fit_with_suspensions_is_scipys(shape):
    failed, suspended = sample(np.random.default_rng(0), 40, shape, 2000)
    found, _, scale = stats.weibull_min.fit(stats.CensoredData(failed, right=suspended), floc=0)
    best, theirs = WeibullLikelihood(lives_of(failed, suspended)).best, stats.weibull_min(found, scale=scale)
    assert (best.shape, best.scale) == pytest.approx((found, scale), rel=1e-4)
    assert (best.mean, best.life(0.1)) == pytest.approx((theirs.mean(), theirs.ppf(0.1)), rel=1e-3)


def test_each_limit_is_where_the_likelihood_has_fallen_by_half_the_chi_squared_quantile():
    failed, suspended = sample(np.random.default_rng(3), 25, 1.5, 1500)
    fit = WeibullLikelihood(lives_of(failed, suspended))

    def deviance(shape, scale):
        law = stats.weibull_min
        return -2 * (law.logpdf(failed, shape, 0, scale).sum() + law.logsf(suspended, shape, 0, scale).sum())

    def least(function, bounds):
        return optimize.minimize_scalar(function, bounds=bounds).fun - deviance(fit.best.shape, fit.best.scale)

    shape, b10 = fit.shape(0.05), fit.life(0.1, 0.05)
    rises = [least(lambda x, k=k: deviance(k, x), (100, 1e4)) for k in (shape.lower, shape.upper)]
    rises += [
        least(lambda k, t=t: deviance(k, t / (-math.log(0.9)) ** (1 / k)), (0.2, 9)) for t in (b10.lower, b10.upper)
    ]
    assert rises == pytest.approx([stats.chi2.ppf(0.9, 1)] * 4, abs=1e-5)
    assert shape.lower < shape.value < shape.upper and b10.lower < b10.value < b10.upper


def test_the_limits_hold_the_truth_about_as_often_as_they_claim():
    assert coverage(60, 60) == pytest.approx([0.9] * 3, abs=3 * math.sqrt(0.9 * 0.1 / 60))


def test_median_ranks_follow_johnsons_rule_step_by_step():
    failed, suspended = [10, 30, 30, 70, 90], [5, 30, 50, 50, 100]
    rank, expected = 0, []
    for place, (_, is_suspended) in enumerate(sorted([(x, False) for x in failed] + [(x, True) for x in suspended])):
        if not is_suspended:
            rank += (11 - rank) / (1 + 10 - place)
            expected.append((rank - 0.3) / 10.4)
    ages, shares = lives_of(failed, suspended).median_ranks()
    assert (ages.tolist(), shares.tolist()) == (failed, pytest.approx(expected))


def test_the_deviation_of_complete_data_is_scipys():
    ages = np.random.default_rng(4).weibull(1.7, 30)
    assert largest_deviation(lives_of(ages)) == pytest.approx(stats.kstest(ages, "expon", (0, ages.mean())).statistic)


def test_the_surviving_share_is_scipys():
    failed, suspended = (np.ceil(each / 100) for each in sample(np.random.default_rng(5), 50, 1, 2000))
    theirs = stats.ecdf(stats.CensoredData(failed, right=suspended)).sf.probabilities
    assert lives_of(failed, suspended).survival() == pytest.approx(theirs)


def test_the_p_value_of_complete_data_is_that_of_lilliefors():
    from statsmodels.stats.diagnostic import lilliefors

    ages = np.random.default_rng(6).weibull(1.3, 25)
    assert constant_rate_test(lives_of(ages)).p_value == pytest.approx(lilliefors(ages, "exp")[1], abs=0.03)


def test_a_constant_rate_is_rejected_no_more_often_than_claimed_and_wear_out_mostly():
    assert 0 < rejections(150, 40, 1) < 0.1 + 2 * math.sqrt(0.1 * 0.9 / 150)
    assert rejections(20, 40, 3) > 0.8


def test_the_line_through_the_reports_lasers_has_its_slope():
    # The report read 6,800 hours, and a slope of 1.3. It does not say which ranks it plotted.
    line = rank_regression(lives_of(LASERS, [5100] * 7))
    x, y = np.log(LASERS), np.log(-np.log(1 - (np.arange(1, 12) - 0.3) / 18.4))
    slope, intercept = np.polyfit(x, y, 1)
    assert (line.shape, line.scale) == pytest.approx((slope, math.exp(-intercept / slope)))
    assert round(line.shape, 1) == 1.3


def test_by_the_reports_critical_value_its_lasers_have_a_constant_rate():
    # As on its plot, the seven others are ranked after the last failure.
    assert largest_deviation(lives_of(LASERS, [5100] * 7)) < critical_deviation(11, 20)


@pytest.mark.parametrize(
    ("failures", "deviation", "printed"),
    [
        (7, 0.04, 0.40),
        (37, 0.14, 0.18),
        (38, 0.06, 0.17),
        (22, 0.21, 0.23),
        (74, 0.05, 0.12),
        (15, 0.27, 0.28),
        (9, 0.1, 0.36),
    ],
)
def test_table_7_1_18(failures, deviation, printed):
    critical, root = critical_deviation(failures, 20), math.sqrt(failures)
    # Tables give the numerator to two decimals.
    assert round(round(critical * root, 2) / root, 2) == printed
    assert deviation < critical
