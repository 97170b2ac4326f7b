"""Slips that are legal as text, and would give a wrong number if the checker let them by."""

import json

import pytest

import relmodel

HEADER = 'model part "Part"\n  cite "1"\n'
IN_FIT = "input k: real\nfactor base [fit] = 50\n"
POWERS = "input power: real [mW]\ninput rated: real [W]\ninput theta: real [C/W]\n"


@pytest.fixture
def found(library, cli):
    def check(body):
        diagnostics = json.loads(cli("check", library(part=HEADER + body + "\n"), "--json").stdout)["diagnostics"]
        return [f"{each['code']}: {each['message']}" for each in diagnostics]

    return check


def bands(low, high):
    return f"input x: real in [1, inf)\ntable k\n  | x | k |\n  | {low} | 1 |\n  | {high} | 2 |\nrate = k"


@pytest.mark.parametrize(
    ("body", "message"),
    [
        (IN_FIT + "rate = base * k", "unit: 'rate' mixes values in fit and in fpmh"),
        (IN_FIT + "rate = 1.5 * base * k", "a factor of 1000"),
        (IN_FIT + "factor both = base * k\nrate = when k > 1 then both otherwise 2", "in fit and in fpmh"),
        (IN_FIT + "factor other [fpmh] = 2\nrate = base * k + other", "in fit and in fpmh"),
        (IN_FIT + "factor ten = 10 * k\nrate = base * ten", "in fit and in fpmh"),
        ("rate [W] = 50", "unit: The rate needs a unit of failure rate"),
        ("rate [FITs] = 50", "Did you mean [fit]?"),
        ("factor base [fpmh] = 2\nrate [fit] = 3 * base", "in fpmh and in fit"),
        (IN_FIT + "rate = base * k", "rate [fit] = ..."),
        ("factor rate in [0, 1] = 50", "misplaced: The rate has no range"),
        (POWERS + "rate = exp(power / rated) * theta", "in mW and in W"),
        (POWERS + "factor rise [C] = theta * power\nrate = exp(rise) * rated", "'rise' mixes values in mW and in W"),
        (POWERS + "input s: real\n  derive power / rated\nrate = s * theta", "'s' mixes values in mW and in W"),
        ("input a: real [in]\ninput b: real [mm]\nrate = a / b", "a factor of 25.4"),
        (bands("<= 1,000", "> 1,000"), "Write <= 1000 or <= 1.000"),
        (bands("<= 1,5", "> 1,5"), "Write <= 1.5"),
        ("input x: real\nrate = min(x, 1,000)", "Write 1000 or 1.000"),
        ("input x: a | b\ntable k\n  | x | a | b |\n  | k | 1.5-1.0 | 2 |\nrate = k", "read as a subtraction"),
        ('input s: real in [0, 1]\n  require s <= 100 "Percent."\nrate = s', "this limit refuses nothing"),
        ('input s: real in [0, 1]\n  warn when s < .1 and s > .9 "Outside."\nrate = s', "this limit never warns"),
        ("rate = 1\nexample\n  given dice = [{a = 1, a = 2}]\n  expect rate = 1", "'a' is set twice in this entry"),
        ('rate = 1\nmodel other "Other"', "another model needs a file of its own"),
        ("rate = 1\namend pi_Q = 2", "as in 'amend table pi_Q'"),
        ("rate = 50%", "Write 0.5"),
    ],
)
def test_a_likely_mistake_is_reported(found, body, message):
    assert message in "\n".join(found(body))


@pytest.mark.parametrize(
    "body",
    [
        IN_FIT + "rate = base * k / 1000",
        IN_FIT + "rate = (base * k + base) * 1e-3",
        IN_FIT + "factor per = 10 ^ -3\nrate = base * k * per",
        IN_FIT + "function in_fpmh(x) = x / 1000\nrate = in_fpmh(base) * k",
        POWERS + "rate = exp(power / (1000 * rated)) * theta",
        "input a: real [in]\ninput b: real [mm]\nrate = 25.4 * a / b",
        "input x: real\nrate = max(x*2,5) + min(x, 1, 5)",
        "input x: integer in [1, 3]\ntable k\n  | x | k |\n  |:-|-:|\n  | 1,2 | 1 |\n  | 3 | 2 |\nrate = k",
        "input x: choice\n  | choice |\n  | a--b |\n  | c |\nrate = when x is a--b then 1 otherwise 2",
    ],
)
def test_what_only_looks_like_a_mistake_passes(found, body):
    assert found(body) == []


def test_an_argument_that_the_called_model_never_reads_is_reported(library, cli):
    folder = library(
        common="shared common\ninput a: real\ninput b: real\n",
        inner='model inner\n  cite "1"\nuse common\nrate = a\n',
        part=HEADER + "rate = inner(a = 1, b = 2)\n",
    )
    assert "The rate of 'inner' does not depend on 'b'" in cli("check", folder).stdout


def test_a_computed_default_is_on_the_band_edge_that_it_rounds_to(library):
    body = 'input a: real\ninput s: real\n  default a / .1 because "x"\nrate = when s <= .7 then 1 otherwise 2\n'
    assert 0.07 / 0.1 > 0.7
    assert relmodel.load(library(part=HEADER + body) / "part.rel")(a=0.07) == 1


def test_a_rate_that_is_one_branch_shows_its_number(library, cli):
    folder = library(part=HEADER + "input a: x | y\nrate = when a is x then 7 otherwise 2\n")
    assert "rate = 7, when a is x" in cli("eval", folder / "part.rel", "a=x").stdout
