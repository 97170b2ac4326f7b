"""Tables that are interpolated along one key."""

import json
import re
from itertools import product

import numpy as np
import pytest

import relmodel
from relmodel.analysis.gradient import differentiate
from relmodel.language.digest import digest
from relmodel.report.model.declaration import declaration_html
from tests.support import forms

HEAD = """model part "Part"
  cite "1"

input kind: ceramic | glass "Kind"
input t: real [C] "Temperature"

"""
FIXED = """table limit "Limit"
  interpolate t
  | kind \\ t | <= 85 | 110     | 130 | > 130 |
  | ceramic  | .60   | .40 [a] | 0   | n/a   |
  | glass    | .60   | .30     | .1  | 0     |
  footnote a warn "Hot."

rate = limit
"""
NAMED = """input t_rated: real [C] "Rated temperature"

factor knee [C] "Knee" = 85

table limit "Limit"
  interpolate t
  | kind    | t         | limit |
  | ceramic | <= knee   | .6    |
  | ceramic | t_rated   | .2    |
  | glass   | <= 25     | 1     |
  | glass   | t_rated   | 0     |
  | *       | > t_rated | n/a   |

rate = limit
"""
TEMPERATURES = [-55, 25, 60, 85, 85.001, 100, 110, 117, 130, 131, 150]


@pytest.fixture
def load(library):
    return lambda body, name="house": relmodel.load(library(name, part=HEAD + body) / "part.rel")


def test_values_lie_on_the_lines_that_numpy_draws(load):
    model = load(FIXED)
    for t in TEMPERATURES[:-2]:
        assert model(kind="ceramic", t=t) == pytest.approx(np.interp(t, [85, 110, 130], [0.6, 0.4, 0]))
        assert model(kind="glass", t=t) == pytest.approx(np.interp(t, [85, 110, 130], [0.6, 0.3, 0.1]))
    assert model(kind="glass", t=131) == 0
    with pytest.raises(relmodel.NotApplicable):
        model(kind="ceramic", t=131)


def test_named_points_move_with_the_part(load):
    model = load(NAMED)
    assert model(kind="ceramic", t=105, t_rated=125) == pytest.approx(0.4)
    assert model(kind="glass", t=50, t_rated=125) == pytest.approx(0.75)
    assert model(kind="ceramic", t=85, t_rated=85) == 0.6
    with pytest.raises(relmodel.NotApplicable):
        model(kind="ceramic", t=86, t_rated=85)
    with pytest.raises(relmodel.NoMatchingRow, match="out of order: knee is above t_rated"):
        model(kind="ceramic", t=20, t_rated=70)


@pytest.mark.parametrize(("body", "ratings"), [(FIXED, [{}]), (NAMED, [{"t_rated": t} for t in (70, 85, 130)])])
def test_the_three_forms_agree(load, body, ratings):
    model = load(body)
    parts = [{"kind": k, "t": t, **more} for k, t, more in product(["ceramic", "glass"], TEMPERATURES, ratings)]
    outcomes = [forms.outcome(model, part) for part in parts]
    forms.assert_scalar_agrees(model, parts, outcomes)
    forms.assert_traced_agrees(model, parts, outcomes)
    forms.assert_array_agrees(model, parts, outcomes)
    forms.assert_broadcast_agrees(model, parts, outcomes)
    forms.assert_symbolic_agrees(model, parts, outcomes)


def test_points_that_coincide_have_a_symbolic_form(load):
    expression = load(NAMED).symbolic(kind="ceramic", t_rated=85)
    (t,) = expression.free_symbols
    assert float(expression.subs(t, 80)) == pytest.approx(0.6)


def test_the_trace_names_both_ends_and_keeps_their_footnotes(load):
    result = load(FIXED).evaluate(kind="ceramic", t=100)
    step = next(step for step in result.steps if step.name == "limit")
    assert step.taken == ("kind ceramic; t on the line from .60 at 85 to .40 at 110",)
    assert result.warnings == ["limit: Hot."]


@pytest.mark.parametrize(
    ("body", "more", "cells"), [(FIXED, {}, [".60", ".40"]), (NAMED, {"t_rated": 125}, [".6", ".2"])]
)
def test_the_page_highlights_both_ends(load, body, more, cells):
    model = load(body)
    step = next(step for step in model.evaluate(kind="ceramic", t=100, **more).steps if step.name == "limit")
    page = declaration_html(step.definition, model.checked, step.places)
    assert re.findall(r'<td class="taken[^>]*>([.\d]+)', page) == cells
    assert "straight line" in page


def test_the_gradient_is_the_slope_of_the_line(load):
    slopes = differentiate(load(NAMED).evaluate(kind="ceramic", t=105, t_rated=125)).gradient
    assert slopes["t"] == pytest.approx(-0.4 / 40)
    assert slopes["t_rated"] == pytest.approx(0.4 * 20 / 40**2)


@pytest.mark.parametrize(("body", "old", "new"), [(FIXED, "| 110 ", "| 115 "), (NAMED, "<= 25", "<= 30")])
def test_a_moved_point_changes_the_digest_and_shows_in_diff(load, cli, tmp_path, body, old, new):
    before, after = load(body, "old"), load(body.replace(old, new), "new")
    assert digest(before.checked) != digest(after.checked)
    result = cli("diff", tmp_path / "old", tmp_path / "new", "--json")
    assert result.exit_code == 1 and "limit" in json.dumps(json.loads(result.stdout)["changes"])


@pytest.mark.parametrize("body", [FIXED, NAMED])
def test_it_is_checked_formatted_and_shown(library, cli, body):
    path = library(part=HEAD + body.replace("<= ", "<=")) / "part.rel"
    assert cli("fmt", path).exit_code == 0
    assert path.read_text() == HEAD + body
    assert "warning" not in cli("check", path).output.replace("0 warnings", "")
    assert "straight line between the values of t" in cli("show", path).stdout


@pytest.mark.parametrize(
    ("body", "old", "new", "message"),
    [
        (FIXED, "interpolate t", "interpolate temp", "no key 'temp'"),
        (FIXED, "interpolate t", "interpolate kind", "'kind' is not a number"),
        (FIXED, "<= 85", "85", "No row covers t < 85"),
        (FIXED, "> 130", "(130, 140]", "No row covers t > 140"),
        (FIXED, "| .30 ", "| n/a ", "No line can be drawn to n/a"),
        (FIXED, "| .30 ", "| 1 / t ", "cannot depend on t"),
        (FIXED, "| 110 ", "| 80 ", "Two rows match"),
        (NAMED, "  interpolate t\n", "", "It may end at 'knee' only"),
        (NAMED, "<= knee", "knee", "No row covers t below knee"),
        (NAMED, "| *  ", "| glass", "No row covers t above t_rated"),
        (NAMED, "> t_rated", ">= t_rated", "Two rows match t = t_rated"),
        (NAMED, "knee [C]", "knee [K]", "'knee' is in K, but t is in C"),
        (NAMED, "<= knee", "<= kne", "'kne' is not declared"),
        (NAMED, "<= knee", "<= kind", "cannot be a point"),
        (NAMED, "glass   | t_rated", "glass   | 10", "ascending order"),
    ],
)
def test_a_mistake_is_reported(load, body, old, new, message):
    assert old in body
    with pytest.raises(relmodel.ModelError, match=message):
        load(body.replace(old, new))
