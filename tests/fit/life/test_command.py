"""`relmodel fit weibull` on files as people write them."""

import json
import random

import pytest
from scipy import stats

FAILED, SUSPENDED = [120, 340, 340, 800, 1150], [500, 1200, 1200]


@pytest.fixture
def run(cli, tmp_path):
    def with_file(text, *words):
        (tmp_path / "lives.csv").write_text(text)
        return cli("fit", "weibull", str(tmp_path / "lives.csv"), *words)

    return with_file


def rows(heading, failed, suspended):
    return "\n".join([heading, *(f"{x},{failed}" for x in FAILED), *(f"{x},{suspended}" for x in SUSPENDED)])


@pytest.mark.parametrize(
    "text",
    [
        rows("hours,status", "Failed", "suspended"),
        rows("Time-To-Failure (hours),F/S", "F", "S"),
        rows("age [h],failed", "yes", "no"),
        rows("hours,censored", 0, 1),
        rows("hours,event", 1, 0),
        "qty,state,age [x10^3]\n2,S,1.2\n1,F,0.12\n2,F,0.34\n1,S,0.5\n1,F,0.8\n1,F,1.15\n",
    ],
)
def test_every_way_to_mark_a_suspension_gives_the_same_fit(run, text):
    answer = json.loads(run(text, "--json").stdout)
    shape, _, scale = stats.weibull_min.fit(stats.CensoredData(FAILED, right=SUSPENDED), floc=0)
    assert (answer["failures"], answer["suspensions"], answer["warning_codes"]) == (5, 3, ["few-failures"])
    assert (answer["shape"]["value"], answer["scale_hours"]["value"]) == pytest.approx((shape, scale), rel=1e-4)
    assert answer["constant_rate"]["rate"] == pytest.approx(5e6 / sum(FAILED + SUSPENDED))


def test_what_was_assumed_is_said(run):
    answer = json.loads(run("hours,fleet\n10,5\n20,5\n30,5\n", "--json").stdout)
    assert answer["warning_codes"][:2] == ["all-taken-as-failed", "one-unit-a-row"]


def test_one_sided_limits_at_95_are_the_two_sided_at_90(run):
    text = rows("hours,status", "F", "S")
    one, two = (json.loads(run(text, "--json", *words).stdout) for words in (["--one-sided", "--confidence=95"], []))
    assert one["b10_life_hours"] == pytest.approx(two["b10_life_hours"])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (rows("hours,status", 1, 0), "--column 'status=failed'"),
        (rows("hours,status", "F", ""), "row 7: status = '' is neither"),
        (rows("time,status", "F", "S"), "no column holds the hours"),
        ("failures,part hours\n1,100\n0,300\n1,200\n", "relmodel fit rates"),
        ("failures,hours\n4,5000\n", "neither failed nor suspended"),
        ("hours,status\n100,F\n200,S\n", "it has 1 failure"),
        ("hours,status\n100,S\n200,F\n200,F\n", "at the greatest age"),
        ("hours,status\n0,F\n200,F\n", "above zero"),
        ("hours,failed,censored\n1,1,0\n", "say the same thing"),
    ],
)
def test_refusals(run, text, message):
    result = run(text)
    assert result.exit_code == 2
    assert message in result.stderr


def test_the_plot_is_written_and_not_overwritten(run, tmp_path):
    text, chart = rows("hours,status", "F", "S"), tmp_path / "plot.svg"
    assert run(text, "-o", str(chart)).exit_code == 0
    assert "Weibull plot of lives.csv" in chart.read_text()
    assert run(text, "-o", str(chart)).exit_code == 2


@pytest.mark.parametrize("seed", range(12))
def test_extreme_data_give_a_fit_or_a_refusal(run, seed):
    choose = random.Random(seed).choice
    ages, counts = [1e-6, 1, 100, 100.0000001, 101, 1e6, 1e17], [1, 1, 3, 200]
    lines = [f"{choose(ages):.10g},F,{choose(counts)}" for _ in range(2)]
    lines += [f"{choose(ages):.10g},S,{choose([1, 10**9])}" for _ in range(choose([0, 1, 2]))]
    result = run("\n".join(["hours,status,quantity", *lines]), "--json")
    if result.exit_code:
        assert "lives.csv" in result.stderr
    else:
        shape = json.loads(result.stdout)["shape"]
        assert (shape["lower"] or 0) <= shape["value"] <= (shape["upper"] or shape["value"])
