import math

import numpy as np
import pytest
from pytest import approx
from scipy.stats import linregress

import relmodel
from tests.support.field_data import MAGNETRONS, assert_sound, read_rows, refusal_of, result_of, write_records

TERMS = ("--log", "frequency", "--log", "output_power", "--log", "utilization", "--category", "type")
PULSED = ("fit", "derive", MAGNETRONS, "--where", "type!=cw", *TERMS, "--category", "environment")
USABLE = (*PULSED, "--where", "enough_hours=yes")


def coefficients(found):
    return {each["variable"]: each["value"] for each in found["coefficients"]}


def test_the_transcription_has_the_totals_of_table_4_4_1():
    rows = read_rows(MAGNETRONS)
    assert (len(rows), sum(int(row["failures"]) for row in rows)) == (109, 1950)


def test_the_magnetron_regression(cli):
    found = result_of(cli, *USABLE)
    values = coefficients(found)
    assert found["data"]["records"] == 86
    assert (values["ln(frequency)"], values["ln(output_power)"]) == approx((0.7206, 0.2055), abs=5e-5)
    assert (values["ln(utilization)"], values["type is conventional_pulsed"]) == approx((0.390, 1.539), abs=5e-4)
    assert found["references"] == {"type": "coaxial_pulsed", "environment": "GB"}


def test_the_rule_for_no_failures_drops_what_the_report_dropped(cli):
    left_out = result_of(cli, *PULSED)["left_out"]
    dropped = [each["record"] for each in left_out if "too few hours" in each["reason"]]
    assert dropped == ["2", "3", "5", "7", "8", "9", "11", "15"]


def test_the_written_model_is_the_regression(cli, tmp_path):
    path = tmp_path / "magnetron.rel"
    values = coefficients(result_of(cli, *USABLE, "--like", "radc-83-108/magnetron", "-o", path))
    assert_sound(cli, path)
    part = {"frequency": 3, "output_power": "500kW", "utilization": 0.5, "type": "conventional", "environment": "GM"}
    variables = [1, math.log(3), math.log(0.5), math.log(0.5), 1, 0, 1]
    assert relmodel.load(path)(**part) == approx(math.exp(np.dot(variables, list(values.values()))), rel=1e-4)
    assert "No record has this environment" in refusal_of(
        cli, "eval", path, *(f"{k}={v}" for k, v in (part | {"environment": "CL"}).items())
    )
    changed = {each["name"] for each in result_of(cli, "diff", "radc-83-108/magnetron", path, status=1)["changes"]}
    assert {"lambda_b", "pi_U", "pi_C", "pi_E"} <= changed
    before = path.read_text()
    assert "exists already" in refusal_of(cli, *USABLE, "-o", path)
    assert path.read_text() == before


def simulated(path, columns, log_rates):
    rows = [dict(zip(columns, each, strict=True)) for each in zip(*columns.values(), strict=True)]
    return write_records(
        path, [row | {"failures": 10, "hours": 1e7 / math.exp(y)} for row, y in zip(rows, log_rates, strict=True)]
    )


def test_the_statistics_of_an_arrhenius_line(cli, tmp_path):
    random = np.random.default_rng(1)
    heat, noise = random.uniform(20, 150, 30), random.normal(size=30)
    log_rates = 12 - 4000 / (heat + 273) + 0.2 * random.normal(size=30)
    data = simulated(tmp_path / "r.csv", {"heat [K]": heat + 273.15, "noise": noise, "same": [2] * 30}, log_rates)
    offered = ("--arrhenius", "heat", "--linear", "noise", "--log", "same", "--confidence", 99)
    found = result_of(cli, "fit", "derive", data, *offered, "-o", tmp_path / "m.rel")
    line, slope = linregress(1 / (heat + 273), log_rates), found["coefficients"][1]
    assert (slope["value"], slope["standard_error"], found["r_squared"]) == approx(
        (line.slope, line.stderr, line.rvalue**2)
    )
    assert found["steps"][0]["f_ratio"] == approx((line.slope / line.stderr) ** 2)
    assert [each["action"] for each in found["steps"]] == ["entered", "confounded", "not significant"]
    assert relmodel.load(tmp_path / "m.rel")(heat=55) == approx(math.exp(line.intercept + line.slope / 328), rel=1e-4)
    assert "noise" in coefficients(result_of(cli, "fit", "derive", data, *offered, "--keep", "noise"))


def test_a_term_leaves_when_others_explain_it(cli, tmp_path):
    a, b, blur, error = np.random.default_rng(2).normal(size=(4, 60))
    data = simulated(tmp_path / "r.csv", {"a": a, "b": b, "proxy": a + b + 0.4 * blur}, a + b + 0.05 * error)
    found = result_of(
        cli, "fit", "derive", data, "--linear", "a", "--linear", "b", "--linear", "proxy", "--confidence", 99
    )
    actions = [each["action"] for each in found["steps"] if each["term"] == "proxy"]
    assert actions == ["entered", "removed", "not significant"]


def test_weights_and_a_long_record_with_no_failures(cli, tmp_path):
    data = write_records(tmp_path / "r.csv", "x,failures,hours\n1,9,1e6\n2,1,1e6\n3,4,1e6\n4,0,5e6\n5,0,1e3\n")
    found = result_of(cli, "fit", "derive", data, "--linear", "x", "--keep", "x", "--weighted")
    failures = np.array([9, 1, 4, -math.log(0.4)])
    line = np.polyfit([1, 2, 3, 4], np.log(failures / [1, 1, 1, 5]), 1, w=np.sqrt(failures))
    assert list(coefficients(found).values()) == approx(line[::-1])


def test_users_text_stays_text(cli, tmp_path):
    choices = ['Acme "A" | B # c', "not", "日本", "n/a", "x--y", "true", "back\\slash [a]"]
    rows = [
        {"rate": c, 'Size "x" [in]': 1 + k, "failures": 3 + 5 * n + k, "hours": 1e4}
        for n, c in enumerate(choices)
        for k in range(3)
    ]
    data, path = write_records(tmp_path / 'odd "name.csv', rows), tmp_path / "2 models.rel"
    result_of(cli, "fit", "derive", data, "--category", "rate", "--log", 'Size "x"', "--keep", 'Size "x"', "-o", path)
    assert_sound(cli, path)
    assert result_of(cli, "fit", "validate", path, data)["data"]["records"] == 21


@pytest.mark.parametrize(
    ("text", "option", "message"),
    [
        ("x,failures,hours\n0,1,1\n1,1,1\n2,1,1\n", "--log", "row 2: x = '0' has no logarithm"),
        ("x,failures,hours\nhot,1,1\n", "--arrhenius", "is not a number"),
        ("x,failures,hours\n<5,1,1\n>5,1,1\n", "--category", "would both be the choice 5"),
        ("x,failures,hours\n1,1,1\n2,0,1\n3,0,1\n", "--linear", "at least 3 records with failures"),
        ("y,failures,hours\n1,1,1\n", "--linear", "no column 'x'"),
    ],
)
def test_refusals(cli, tmp_path, text, option, message):
    data = write_records(tmp_path / "r.csv", text)
    assert message in refusal_of(cli, "fit", "derive", data, option, "x", "-o", tmp_path / "m.rel")
    assert not (tmp_path / "m.rel").exists()
