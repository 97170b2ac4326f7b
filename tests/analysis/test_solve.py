import json
import math

import pytest

RESISTOR = ("217f-n2/resistor", "style=RM", "power=1", "stress=0", "quality=M", "environment=GB")


@pytest.fixture
def curve(cli, library):
    """curve("x ^ 2", 4) solves a model with that rate, and gives each range as (from, included, to, included)."""

    def solve(rate, target, kind="real in [0, 1000]", more=""):
        text = f'model curve "Curve"\n  cite "1"\ninput x: {kind} "X"\nrate = {rate}\n{more}'
        result = cli("solve", library(curve=text) / "curve.rel", "--for", "x", "--rate", target, "--json")
        assert result.exit_code in (0, 1), result.stderr
        ends = [(each["from"], each["to"]) for each in json.loads(result.stdout)["ranges"]]
        assert result.exit_code == (not ends)
        return [(low["value"], low["included"], high["value"], high["included"]) for low, high in ends]

    return solve


def near(value):
    return pytest.approx(value, rel=1e-8)


@pytest.mark.parametrize("target", [("--fit", 5), ("--rate", 0.005), ("--rate", "5FIT"), ("--mtbf", "2e8")])
def test_the_highest_temperature_is_the_arrhenius_equation_inverted(cli, target):
    kelvins = 1 / (1 / 298 - math.log(0.005 / (0.0037 * 0.71)) * 8.617e-5 / 0.08)
    answer = json.loads(cli("solve", *RESISTOR, "--for", "t_case", *target, "--json").stdout)
    assert answer["highest"] == near(kelvins - 273)
    assert answer["ranges"][0]["to"]["cause"] == "target"


def test_the_text_rounds_toward_the_safe_side(cli, library):
    model = library(line='model line "Line"\n  cite "1"\ninput x: real in [0, 9] "X"\nrate = 3 * x\n') / "line.rel"
    assert "x is at most 0.66666." in cli("solve", model, "--for", "x", "--rate", 2).stdout


def test_steps_are_found_exactly_with_the_side_that_holds(curve):
    bands = "when x < 12.345 then 1 when x <= 77.7 then 3 otherwise 2"
    assert curve(bands, 1.5) == [(0, True, 12.345, False)]
    assert curve(bands, 2) == [(0, True, 12.345, False), (77.7, False, 1000, True)]


def test_a_narrow_band_of_a_derived_key_is_not_stepped_over(curve):
    table = (
        'factor y = 2 * x\ntable k "K"\n  | y | k |\n  | < 802.2 | 5 |\n  | [802.2, 802.3] | 1 |\n  | > 802.3 | 5 |\n'
    )
    assert curve("k", 2, more=table) == [(401.1, True, 401.15, True)]


def test_a_shallow_dip_and_a_shallow_peak_between_grid_points(curve):
    assert curve("1 + (x - 432.1) ^ 2", 1.0001) == [(near(432.09), True, near(432.11), True)]
    peak = curve("1 / (1 + (x - 432.1) ^ 2)", 1 / 1.0001)
    assert peak == [(0, True, near(432.09), True), (near(432.11), True, 1000, True)]


def test_a_dip_beside_the_end_of_the_range(curve):
    assert curve("1 + (x - 999) ^ 2", 1.01) == [(near(998.9), True, near(999.1), True)]


def test_whole_numbers_have_whole_answers(curve):
    assert curve("x ^ 2", 1e6 - 1, "integer in [1, inf)") == [(1, True, 999, True)]
    assert curve("1 + (x - 4321) ^ 2", 1, "integer in [1, inf)") == [(4321, True, 4321, True)]


def test_a_gap_splits_the_answer(curve):
    assert curve('when x in (3, 4) then gap "A hole." otherwise x', 10) == [(0, True, 3, True), (4, True, 10, True)]


def test_a_rate_that_equals_the_target_meets_it(curve):
    assert curve(".1 * 3 + 0 * x", 0.3) == [(0, True, 1000, True)]


def test_a_limit_that_comes_first_is_named(cli):
    result = cli("solve", *RESISTOR, "t_rated=125", "--for", "t_case", "--fit", 1000)
    assert "t_case is at most 125 C" in result.stdout
    assert "The limit t_case <= t_rated is broken" in result.stdout


def test_no_answer_says_how_near_it_came(cli):
    result = cli("solve", *RESISTOR, "--for", "t_case", "--fit", 1, "--between", "25..150")
    assert result.exit_code == 1
    assert "No t_case from 25 C to 150 C meets the target." in result.stdout
    assert "The lowest rate is 2.63 FIT, at t_case = 25 C." in result.stdout


def test_a_choice_is_answered_with_those_that_meet_it(cli):
    result = cli("solve", *RESISTOR, "t_case=25", "--for", "quality", "--fit", 1, "--json")
    assert json.loads(result.stdout)["choices"] == ["S", "R", "P"]


def test_an_input_that_is_not_used_is_pointed_out(cli):
    result = cli("solve", *RESISTOR, "t_case=25", "--for", "t_ambient", "--fit", 10)
    assert "The rate does not change with t_ambient" in result.stdout


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--for", "t_case"], "one of --rate, --fit and --mtbf"),
        (["--for", "t_case", "--fit", 1, "--rate", 1], "one of --rate, --fit and --mtbf"),
        (["--fit", 1], "--for"),
        (["--for", "t_cas", "--fit", 1], "Did you mean 't_case'"),
        (["--for", "t_case", "--fit", 0], "above 0"),
        (["--for", "t_case", "--mtbf", "200,000"], "comma"),
        (["--for", "t_case", "--mtbf", "5W"], "unit of power"),
        (["--for", "t_case", "--fit", 1, "--between", "20"], "FROM..TO"),
        (["--for", "t_case", "--fit", 1, "--between", "-400..-300"], "no complete rate"),
        (["--for", "t_case", "--fit", 1, "--temperature", 40], "Only a BOM or project"),
    ],
)
def test_bad_requests(cli, words, message):
    result = cli("solve", *RESISTOR, *words)
    assert result.exit_code == 2
    assert message in result.stderr
