import numpy as np
import pytest
import statsmodels.api as sm
from pytest import approx
from scipy.optimize import brentq
from scipy.stats import chi2

import relmodel
from relmodel.compile.input_validation import validate_inputs
from relmodel.fit.calibration.constants import find_constants
from relmodel.fit.calibration.rate_function import RateFunction
from relmodel.fit.statistics.likelihood import Likelihood
from tests.support.field_data import MAGNETRONS, read_rows, result_of


def test_a_log_linear_fit_agrees_with_a_poisson_glm(cli):
    free = ("--free", "lambda_b:19", "--free", "lambda_b:.73", "--free", "pi_C[conventional]")
    found = result_of(cli, "fit", "calibrate", "radc-83-108/magnetron", MAGNETRONS, "--where", "type!=cw", *free)
    rows = [row for row in read_rows(MAGNETRONS) if row["type"] != "cw" and row["frequency [GHz]"]]
    names = ("failures", "hours", "frequency [GHz]", "output_power [kW]", "utilization")
    failures, hours, frequency, power, use = (np.array([float(row[name]) for row in rows]) for name in names)
    places = [{"GB": 1, "GF": 2, "GM": 4}[row["environment"]] for row in rows]
    offset = np.log(hours / 1e6 * (power / 1e3) ** 0.2 * (0.44 + 0.56 * use) * places)
    design = np.column_stack([np.ones(len(rows)), np.log(frequency), [row["type"][:3] == "con" for row in rows]])
    glm = sm.GLM(failures, design, sm.families.Poisson(), offset=offset).fit()
    wanted = np.exp(glm.params[0]), glm.params[1], np.exp(glm.params[2])
    assert [each["value"] for each in found["constants"]] == approx(wanted, rel=1e-5)
    assert (found["deviance"], found["goodness_of_fit"]["chi_squared"]) == approx(
        (glm.deviance, glm.pearson_chi2), rel=1e-5
    )

    def surplus(exponent):
        held = sm.GLM(failures, design[:, ::2], sm.families.Poisson(), offset=offset + exponent * design[:, 1])
        return held.fit().deviance - glm.deviance - chi2.ppf(0.9, 1)

    limits = brentq(surplus, -1, wanted[1]), brentq(surplus, wanted[1], 2)
    assert (found["constants"][1]["lower"], found["constants"][1]["upper"]) == approx(limits, abs=1e-4)
    assert "more than chance explains" in found["warnings"][-1]


def coverage(runs, seed=0):
    """Of 90% limits, for the constants of a sum of two terms, with over a quarter of the records empty."""
    model = relmodel.load("radc-83-108/magnetron")
    constants = find_constants(model.checked, ["lambda_b:.73", "pi_U:.44", "pi_U:.56", "pi_E[GM]"])
    random, truth = np.random.default_rng(seed), np.array([0.5, 0.6, 0.9, 2.5])
    frequency, use, mobile = random.uniform(1, 30, 80), random.uniform(0, 1, 80) ** 2, random.random(80) < 0.5
    parts = [
        {"type": "coaxial", "output_power": 1, "frequency": f, "utilization": u, "environment": "GM" if m else "GB"}
        for f, u, m in zip(frequency, use, mobile, strict=True)
    ]
    rates = RateFunction(model, [validate_inputs(part, model.inputs, "") for part in parts], constants)
    exposures = np.exp(random.uniform(-6.5, -2, 80))
    means = 19 * frequency ** truth[0] * (truth[1] + truth[2] * use) * np.where(mobile, truth[3], 1) * exposures
    start, covered = np.array([each.start for each in constants]), np.zeros(4)
    for _ in range(runs):
        likelihood = Likelihood(rates, random.poisson(means).astype(float), exposures, start, list("abcd"))
        limits = np.array(likelihood.limits(likelihood.maximise(), 90))
        covered += (limits[:, 0] < truth) & (truth < limits[:, 1])
    return covered / runs


def test_the_limits_cover_the_truth_as_often_as_they_claim():
    # Three standard errors of a share of .9 in 150 runs.
    shares = coverage(150)
    assert shares == approx(0.9, abs=0.074)
    assert shares.mean() == approx(0.9, abs=0.045)


@pytest.mark.parametrize("guess", [1e-6, 1, 1e6])
def test_one_multiplier_from_a_far_guess(guess):
    likelihood = Likelihood(
        lambda x: (np.full(2, x[0]), np.ones((2, 1))), np.array([7.0, 0]), np.array([1.0, 3]), np.array([guess]), ["k"]
    )
    assert likelihood.values(likelihood.maximise()) == approx([7 / 4], rel=1e-5)
