"""`amend cells` and `scale`: an edition changes part of what it inherits."""

import json
from itertools import product

import pytest

import relmodel
from relmodel.language.digest import digest
from relmodel.report.model.declaration import declaration_html
from tests.support import forms

BASE = """model part "Part"
  cite "9.1"
  evidence printed

input grade: A | B | MIL-SPEC "Grade"
input n: integer in [1, inf) "Count"
input t: real [C] "Temperature"

table k "Factor"
  | n \\ grade | A, B  | MIL-SPEC |
  | [1, 10]   | 2 [a] | 3        |
  | > 10      | 5     | n/a      |
  require n <= 100 "Too many."
  footnote a warn "Faint."

table share "Share"
  interpolate t
  | t     | share |
  | <= 0  | 1     |
  | 100   | 2     |
  | > 100 | n/a   |

factor hot "Hot" = t > 50

rate =
    when hot then k * share
    otherwise k
"""
HEAD = 'amend part\n  cite "rule 7"\n\n'
CELL = "amend cells of k\n  | grade | n       | k |\n  | B     | [1, 10] | 7 |\n"
SCALE = 'scale k by .5\n  evidence unverified because "it is a hunch"\n'


@pytest.fixture
def edition(library):
    library("base", part=BASE)
    return lambda body, name="acme", extends="base": library(name, extends=extends, part=HEAD + body)


def load(folder):
    return relmodel.load(f"{folder}/part")


def step_of(evaluation, name):
    return next(step for step in evaluation.steps if step.name == name)


def test_one_cell_changes_and_has_its_own_source(edition):
    model = load(edition(CELL))
    assert [model(grade=grade, n=n, t=0) for grade, n in (("A", 1), ("B", 1), ("B", 11), ("MIL-SPEC", 1))] == [
        2,
        7,
        5,
        3,
    ]
    amended, kept = (model.evaluate(grade=grade, n=1, t=0) for grade in "BA")
    assert [(step_of(each, "k").as_json()["citation"], step_of(each, "k").evidence) for each in (amended, kept)] == [
        ("QA-1, rule 7", ""),
        ("QA-1, 9.1", "printed"),
    ]
    assert (amended.warnings, kept.warnings) == ([], ["k: Faint."])
    assert ([each.name for each in amended.amendments], kept.amendments) == (["k"], ())
    with pytest.raises(relmodel.Refusal, match="Too many"):
        model(grade="B", n=101, t=0)


def test_a_scale_keeps_rows_footnotes_and_holes(edition):
    model = load(edition(SCALE + "\nscale rate by when grade is B then 10 otherwise 1\n"))
    assert (model(grade="A", n=1, t=75), model(grade="B", n=11, t=0)) == (1.75, 25)
    result = model.evaluate(grade="A", n=1, t=0)
    assert result.warnings == ["k: Faint.", "k is unverified: it is a hunch"]
    assert step_of(result, "k").provenance.citation == "QA-1, 9.1, scaled by QA-1, rule 7"
    with pytest.raises(relmodel.NotApplicable):
        model(grade="MIL-SPEC", n=11, t=0)


def test_patches_apply_in_the_order_of_the_editions(edition):
    edition(SCALE, "first")
    model = load(edition(CELL + "\nscale k by 3\n", "second", extends="first"))
    assert (model(grade="A", n=1, t=0), model(grade="B", n=1, t=0)) == (3, 21)
    assert [each.library for each in model.evaluate(grade="B", n=1, t=0).amendments] == ["second", "second"]


def test_a_line_moves_with_its_amended_point(edition):
    assert load(edition("amend cells of share\n  | t | share |\n  | 100 | 3 |"))(grade="A", n=1, t=75) == 2 * 2.5


def test_a_patch_of_a_shared_table_reaches_every_model(library, cli):
    patch = "amend cells of pi_Q\n  | quality | pi_Q |\n  | commercial | 1 |\n\nscale rate by .5\n"
    folder = library("acme", extends="217f-n2", resistor=HEAD.replace("part", "resistor") + patch)
    part = {
        "style": "RM",
        "power": 0.05,
        "rated_power": 0.1,
        "t_ambient": 40,
        "environment": "GF",
        "quality": "commercial",
    }
    # The handbook's factor for commercial resistors is 10.
    assert relmodel.load(f"{folder}/resistor")(**part) == pytest.approx(relmodel.load("217f-n2/resistor")(**part) / 20)
    assert "0 errors, 0 warnings" in cli("check", folder).stdout


@pytest.mark.parametrize("body", [CELL, SCALE, CELL + "scale rate by 1 + n\nscale share by t / 100"])
def test_the_three_forms_agree(edition, body):
    model = load(edition(body))
    parts = [{"grade": g, "n": n, "t": t} for g, n, t in product(["A", "B", "MIL-SPEC"], [1, 11, 101], [0, 75, 101])]
    outcomes = [forms.outcome(model, part) for part in parts]
    forms.assert_scalar_agrees(model, parts, outcomes)
    forms.assert_traced_agrees(model, parts, outcomes)
    forms.assert_array_agrees(model, parts, outcomes)
    forms.assert_symbolic_agrees(model, parts, outcomes)


@pytest.mark.parametrize(("body", "shown"), [(CELL, "| B     | [1, 10] | 7 |"), (SCALE, "scales k by .5")])
def test_a_patch_is_formatted_shown_and_compared(edition, cli, tmp_path, body, shown):
    folder = edition(body.replace("     |", "|"))
    assert cli("fmt", folder).exit_code == 0 and (folder / "part.rel").read_text() == HEAD + body
    assert "0 errors, 0 warnings" in cli("check", folder).stdout
    assert shown in cli("show", f"{folder}/part").stdout
    model, other = load(folder), edition(body.replace("| 7", "| 8").replace(".5", ".6"), "other")
    assert len({digest(each.checked) for each in (model, load(other), load(tmp_path / "base"))}) == 3
    for old in (tmp_path / "base", other):
        changes = json.loads(cli("diff", old, folder, "--json").stdout)["changes"]
        assert any(change["name"] == "k" and change["kind"] == "changed" for change in changes), changes
    page = declaration_html(model.checked.definitions["k"], model.checked)
    assert "rule 7" in page and "9.1" in page


def test_a_cell_amended_to_the_same_table_has_the_same_digest(edition):
    whole = BASE[BASE.index("table k") : BASE.index("table share")].replace("| 3 ", "| 4 ")
    patch = "amend cells of k\n  | n \\ grade | MIL-SPEC |\n  | [1, 10] | 4 |"
    assert digest(load(edition(patch)).checked) == digest(load(edition("amend " + whole, "whole")).checked)


@pytest.mark.parametrize(
    ("body", "message"),
    [
        (CELL.replace("| B ", "| C "), "'C' is not a choice of grade"),
        (CELL.replace("[1, 10]", "[1, 5]"), r"no cell for n \[1, 5\]; grade B. For n it has \[1, 10\]"),
        (CELL.replace("[1, 10]", "0"), "has no cell"),
        (CELL + "  | * | * | 8 |", "amends a cell twice"),
        ("amend cells of k\n  | grade | k |\n  | B | 7 |", "The keys of 'k' are n and grade"),
        ("amend cells of share\n  | t | share |\n  | 50 | 7 |", "has no cell for t 50"),
        (CELL.replace("of k", "of kk"), "no 'kk' to amend. Did you mean 'k'"),
        (CELL.replace("of k", "of rate"), "'rate' is not a table"),
        (CELL.replace("| 7", "| seven"), "'seven' is not declared"),
        ("scale n by 2", "'n' is not a factor"),
        ("scale hot by 2", "cannot be scaled"),
        ("scale k by -2", "must be a number >= 0"),
        ("scale k by k", "depends on itself"),
        ("scale k by 2\nscale k by 2", "scaled twice"),
        ("scale k by 2\namend factor k = 1", "already declared"),
        ("factor own = 1\nscale own by 2", "this file's own"),
    ],
)
def test_a_mistake_is_reported(edition, body, message):
    with pytest.raises(relmodel.ModelError, match=message):
        load(edition(body))
