import math
from collections import Counter

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from statsmodels.formula.api import ols
from statsmodels.stats.anova import anova_lm

import relmodel
from relmodel.fit.statistics.anova import analysis_of_variance
from tests.support.field_data import EXAMPLES, assert_sound, read_rows, refusal_of, result_of, write_records
from tests.support.paths import FROZEN

APPENDIX_A = EXAMPLES / "diode-appendix-a.csv"
SUPPLIERS = {"Best & Co": 1, "B": 1.5, "C": 2, "D": 4}
COMBINED = (*(word for name in SUPPLIERS for word in ("--supplier", name)), "vibration=60", "gamma_radiation=1e8")
TRUTH = {
    "n_T": 350, "C_T": 6, "lambda_a": 30, "lambda_b": 60, "n_S": 2100, "C_S": 2.2, "I_S": 1.5, "n_V": 70, "C_V": 2,
    "I_V": 1, "n_A": 45000, "C_A": 1.8, "I_A": 0.5, "n_E": 1.1, "C_E": 2.1, "I_E": 0.8, "n_U": 1.2e10, "C_U": 1.7,
    "n_G": 1.1e8, "C_G": 1.9,
}  # fmt: skip


def test_appendix_a_is_reproduced_to_slide_rule_accuracy(cli, tmp_path):
    found = result_of(cli, "fit", "diode", APPENDIX_A, "-o", tmp_path / "ours")
    printed = {"C_T": 6.46, "n_T": 346, "C_S": 2.216, "n_S": 2114}
    assert {name: found["equations"][name] for name in printed} == approx(printed, rel=1e-3)
    assert found["equations"]["I_S"] == approx(2, rel=0.01)
    assert found["equations"]["lambda_a"] == approx(4132 / 1.465, rel=1e-3)
    assert_sound(cli, tmp_path / "ours")
    diode = relmodel.load(f"{tmp_path}/ours/diode")
    assert diode(t_ambient=125, shock=2000, stress=0, lambda_b=0) == approx(800_000, rel=1e-5)
    assert "I-1, I-2 and I-3" in "".join(found["warnings"])


def test_the_unit_moves_the_equations_but_not_the_likelihood(cli):
    usual, other = (result_of(cli, "fit", "diode", APPENDIX_A, "--rate-unit", u) for u in ("percent-per-1000h", "fpmh"))
    assert other["equations"]["C_T"] == approx(math.log(math.log(120) / math.log(35)) / math.log(398 / 358))
    assert [x["value"] for x in other["likelihood"]] == approx([x["value"] for x in usual["likelihood"]], rel=1e-4)
    result = cli("fit", "diode", APPENDIX_A, "--rate-unit", "per-1000h")
    assert result.exit_code == 1
    assert "depend on the unit of the rate" in result.stdout
    assert "Equation 33 needs rates above 1 per-1000h" in result.stdout


def test_the_plan_has_the_cells_of_the_report(cli, tmp_path):
    cells = result_of(cli, "fit", "diode-plan", *COMBINED, "-o", tmp_path / "plan.xlsx")["cells"]
    sizes = Counter(cell["record"].split("-")[0] for cell in cells)
    assert sizes == {
        "I": 3,
        "II": 9,
        "III": 9,
        "IV": 9,
        "V": 9,
        "VI": 3,
        "VII": 3,
        "S1": 16,
        "S2": 16,
        "S3": 16,
        "S4": 16,
    }
    eighth = next(cell for cell in cells if cell["record"] == "II-8")
    assert (eighth["t_ambient [C]"], eighth["shock [g]"]) == (125, 2000)
    assert "not filled in" in refusal_of(cli, "fit", "diode", tmp_path / "plan.xlsx")
    assert "exists already" in refusal_of(cli, "fit", "diode-plan", "-o", tmp_path / "plan.xlsx")
    assert "vibration=VALUE" in refusal_of(cli, "fit", "diode-plan", "--supplier", "A", "--supplier", "B")


def filled_plan(cli, path, truth=TRUTH):
    """Each cell has the five failures that it should, in just the hours that the true rate needs."""
    cli("fit", "diode-plan", *COMBINED, "-o", path)
    diode, rows = relmodel.load("nasa-1967/diode"), read_rows(path)
    for row in rows:
        row |= {"power [W]": 0.05 * float(row["stress"]), "theta_a [C/W]": 100}
        inputs = {name: value for heading, value in row.items() if (name := heading.split()[0]) in diode.inputs}
        rate = diode(**inputs, **truth, K_a=0, K_b=0, k_U=1, k_G=1, Q=SUPPLIERS[row["supplier"]])
        row |= {"failures": 5, "part hours": 5e6 / rate}
    return rows


def test_a_whole_plan_gives_back_the_true_constants(cli, tmp_path):
    data = write_records(tmp_path / "done.csv", filled_plan(cli, tmp_path / "plan.csv"))
    found = result_of(cli, "fit", "diode", data, "--method", "likelihood", "-o", tmp_path / "ours")
    assert {each["name"]: each["value"] for each in found["likelihood"]} == approx(TRUTH, rel=1e-4)
    assert found["quality"] == approx(SUPPLIERS)
    assert len(found["variance_of_rates"]) == 31
    assert sum(each["degrees_of_freedom"] for each in found["variance_of_rates"]) == 63
    assert_sound(cli, tmp_path / "ours")
    part = {"t_ambient": 70, "vibration": 50, "stress": 0.7, "power": 0.1, "theta_a": 90}
    wanted = relmodel.load("nasa-1967/diode")(**part, **TRUTH, K_a=0, K_b=0, Q=4)
    assert relmodel.load(f"{tmp_path}/ours/diode")(**part, supplier="D") == approx(wanted, rel=1e-4)


def test_the_equations_are_exact_where_their_assumptions_hold(cli, tmp_path):
    # One term alone, with a base rate of 1 percent per 1,000 hours.
    rows = filled_plan(cli, tmp_path / "plan.csv", TRUTH | {"lambda_a": 0, "lambda_b": 10})
    data = write_records(
        tmp_path / "done.csv", [row for row in rows if row["record"].split("-")[0] in ("I", "V", "VII")]
    )
    names = ("n_T", "C_T", "n_E", "C_E", "I_E", "n_G", "C_G")
    assert result_of(cli, "fit", "diode", data)["equations"] == approx({n: TRUTH[n] for n in names} | {"lambda_b": 10})


def test_the_analysis_of_variance_agrees_with_statsmodels():
    results = np.random.default_rng(3).normal(size=(2, 2, 2, 2, 4))
    frame = pd.DataFrame([[*map(str, at), value] for at, value in np.ndenumerate(results)], columns=[*"VEUTS", "y"])
    wanted = anova_lm(ols("y ~ (V + E + U + T + S) ** 4", frame).fit())
    wanted.index = [name.replace(":", "") for name in wanted.index[:-1]] + ["VEUTS"]
    for effect in analysis_of_variance(results, "VEUTS"):
        row = wanted.loc[effect.source]
        assert (effect.sum_of_squares, effect.degrees_of_freedom) == approx((row["sum_sq"], row["df"]))
        assert effect.source == "VEUTS" or (effect.f_ratio, effect.p_value) == approx((row["F"], row["PR(>F)"]))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("4000,250", "4000,15", "equation 53 needs"),
        ("4000,250", "5000,250", "three levels of shock"),
        ("1000,5,", "1000,0,", "cell II-1 has no failures"),
        ("2000,800", "2000,8", "equation 59 needs"),
        ("shock [g]", "n_T", "n_T"),
    ],
)
def test_results_that_the_equations_cannot_take_write_nothing(cli, tmp_path, old, new, message):
    data = write_records(tmp_path / "r.csv", APPENDIX_A.read_text().replace(old, new))
    assert message in refusal_of(cli, "fit", "diode", data, "-o", tmp_path / "ours")
    assert not (tmp_path / "ours").exists()


def test_a_plan_of_the_first_release_still_opens(cli):
    found = result_of(cli, "fit", "diode", FROZEN / "fit" / "diode-plan-1.csv")
    assert (len(found["left_out"]), found["equations"]["n_S"]) == (38, approx(2114, rel=1e-3))
