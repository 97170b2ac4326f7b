"""One-sided limits, and the test of whether records may be pooled."""

import json
import math

import numpy as np
import pytest
from scipy import stats

from relmodel.fit.statistics.goodness_of_fit import homogeneity_test
from tests.support.paths import EXAMPLES

LASERS = str(EXAMPLES / "field-data" / "helium-neon-lasers.csv")


@pytest.fixture
def run(cli, tmp_path):
    def with_file(command, text, *words):
        (tmp_path / "records.csv").write_text(text)
        return cli("fit", command, str(tmp_path / "records.csv"), *words)

    return with_file


def test_a_one_sided_limit_leaves_all_the_risk_on_its_side(run):
    total = json.loads(run("rates", "failures,hours\n4,5000\n", "--confidence=60", "--one-sided", "--json").stdout)[
        "total"
    ]
    assert stats.poisson.cdf(4, total["upper"] * 0.005) == pytest.approx(0.4)
    assert stats.poisson.sf(3, total["lower"] * 0.005) == pytest.approx(0.4)
    assert (total["mtbf_hours"], total["mtbf_lower_hours"]) == pytest.approx((1250, 1e6 / total["upper"]))


def test_with_no_failures_there_is_only_a_least_mtbf(run):
    result = run("rates", "failures,hours\n0,23026\n", "--one-sided")
    assert "the MTBF at least 10,000 hours" in " ".join(result.stdout.split())  # 23,026 / ln(10)


@pytest.mark.parametrize(
    ("where", "entries", "critical", "may_pool"), [([], 4, 0.680, False), (["--where", "source!=1"], 3, 0.785, True)]
)
def test_table_7_3_4(cli, where, entries, critical, may_pool):
    result = cli("fit", "pool", LASERS, *where, "--json")
    answer, root = json.loads(result.stdout), math.sqrt(entries)
    test = answer["kolmogorov_smirnov"]
    assert (len(answer["entries"]), answer["may_pool"], result.exit_code) == (entries, may_pool, int(not may_pool))
    # Tables give the numerator to two decimals.
    assert round(round(test["critical_value"] * root, 2) / root, 3) == critical
    assert (test["deviation"] < test["critical_value"]) == may_pool


@pytest.mark.parametrize("text", ["9,4092000\n5,98179\n1,22000\n2,15350", "0,5000\n3,1000\n1,2000\n2,4000"])
def test_the_deviation_is_what_the_reports_simulation_tends_to(run, text):
    failures, hours = np.array([line.split(",") for line in text.splitlines()], float).T
    simulated = np.random.default_rng(0).poisson(hours * failures.sum() / hours.sum(), (100_000, 4)) / hours
    theirs = stats.ks_2samp(failures / hours, simulated.ravel(), method="asymp").statistic
    answer = json.loads(run("pool", f"failures,hours\n{text}", "--json").stdout)
    assert answer["kolmogorov_smirnov"]["deviation"] == pytest.approx(theirs, abs=0.003)


def test_two_records_give_the_binomial_test():
    assert homogeneity_test([7, 1], [100, 100]).p_value == pytest.approx(stats.binomtest(7, 8).pvalue, abs=0.01)


def test_many_failures_give_the_tabled_chi_squared_test():
    test, theirs = homogeneity_test([30, 50, 40], [1, 2, 1]), stats.chisquare([30, 50, 40], [30, 60, 30])
    assert (test.chi_squared, test.p_value, test.simulations) == pytest.approx((*theirs, 0))


@pytest.mark.parametrize(
    ("text", "message"), [("3,100", "only one record"), ("0,100\n0,200", "no record has a failure")]
)
def test_refusals(run, text, message):
    result = run("pool", f"failures,hours\n{text}")
    assert result.exit_code == 2
    assert message in result.stderr


def test_environments_warns_when_it_pools_unlike_records(run):
    text = "environment,type,failures,hours\nGB,a,5,1e6\nGF,a,10,1e6\nGF,{},{},1e6\nGM,a,30,1e6\nNS,a,25,1e6\n"
    like, unlike = (json.loads(run("environments", text.format(*x), "--json").stdout) for x in (("a", 12), ("b", 90)))
    assert (like["warning_codes"], unlike["warning_codes"]) == ([], ["unlike-records", "pooled-rates-differ"])


def test_rows_of_factors_are_not_taken_for_totals(cli):
    result = cli("fit", "environments", str(EXAMPLES / "field-data" / "filter-environments.csv"), "--json")
    assert json.loads(result.stdout)["warnings"] == []
