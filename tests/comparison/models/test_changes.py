import pytest

import relmodel
from tests.support.revisions import LAMP, described, edited, lamp_diff

GRID = LAMP[LAMP.index("  | environment \\") : LAMP.index('  footnote a "Rounded."')]
DOWNWARD = """\
  | supply | environment | pi_E    |
  | dc     | AIF         | n/a     |
  | dc     | GF          | 5 [a]   |
  | dc     | GB          | 3.30    |
  | ac     | AIF         | 4.4     |
  | ac     | GF          | 1.6     |
  | ac     | GB          | 1.0     |
"""


@pytest.mark.parametrize(
    "edits",
    [
        (GRID, DOWNWARD),
        (".074 * scaled(voltage)", "\n  (0.0740)*scaled( voltage )  # as printed"),
        ("GB | GF | AIF", "AIF | GB | GF"),
        ("scaled(v)", "scaled(u)", "v ^", "u ^"),
        ("duty < .10", ".1 > duty"),
        ("default .5 ", "default 0.50 "),
        ("| > 48     |", "| (48, inf) |"),
    ],
)
def test_layout_and_spelling_are_no_change(library, edits):
    assert described(lamp_diff(library, *edits)) == []


@pytest.mark.parametrize(
    ("edits", "expected"),
    [
        (("| 3.3 ", "| 3.4 "), ("pi_E", "cell", "changed", "3.3", "3.4")),
        (("| n/a ", "| 9 "), ("pi_E", "cell", "changed", "n/a", "9")),
        (("<= 12 ", "<= 13 ", "(12,", "(13,"), ("pi_V", "band", "changed", "2", "1")),
        (("<= 12 ", "< 12 ", "(12,", "[12,"), ("pi_V", "band", "changed", "1", "2")),
        (("(0, 120]", "(0, 110]"), ("voltage", "range", "changed", "(0, 120]", "(0, 110]")),
        (("real [V]", "real [kV]"), ("voltage", "unit", "changed", "V", "kV")),
        (("real [V]", "integer [V]"), ("voltage", "type", "changed", "real", "integer")),
        (("default .5", "default .95"), ("duty", "default", "changed", "default .5", "default .95")),
        (('  default .5 because "half is usual"\n', ""), ("duty", "default", "removed", "default .5", None)),
        (("> 100", "> 99"), ("voltage", "limit", "changed", "warn when voltage > 100", "warn when voltage > 99")),
        (
            ("\nrate = ", '\nrequire duty < .99 "No."\nrate = '),
            ("rate", "limit", "added", None, "require duty < .99"),
        ),
        (("1.29", "1.3"), ("scaled", "equation", "changed", "scaled(v) = v ^ 1.29", "scaled(v) = v ^ 1.3")),
        (("input supply", 'input lumens: real "L"\ninput supply'), ("lumens", "input", "added", None, "a number")),
    ],
)
def test_each_change_of_behaviour_is_named_and_shown_by_a_part(library, tmp_path, edits, expected):
    diff = lamp_diff(library, *edits)
    assert described(diff) == [expected]
    outcomes = diff.changes[0].effect.witness.outcomes
    results = [_result(tmp_path / side, each.inputs) for side, each in zip(("old", "new"), outcomes, strict=True)]
    assert [rate for rate, _ in results] == [each.rate for each in outcomes]
    assert results[0] != results[1]


def _result(folder, inputs):
    try:
        evaluation = relmodel.load(folder / "lamp.rel").evaluate(**inputs)
    except relmodel.Refusal:
        return None, []
    return evaluation.rate, evaluation.warnings


def test_the_limits_of_a_whole_model_or_item_are_compared(library):
    base = edited(LAMP, '"Rule 1"', '"Rule 1"\n  require duty < .99 "No."')
    assert described(lamp_diff(library, '"No."', '"Never."', base=base)) == [
        ("rate", "message", "changed", "No.", "Never.")
    ]
    amendment = 'amend lamp\n  cite "2"\nrequire voltage < 99 "No."'
    (change,) = relmodel.diff(library("old"), library("later", extends="old", lamp=amendment)).changes
    assert (change.new, change.effect.only_old.inputs["voltage"] >= 99) == ("require voltage < 99", True)
    files = {
        "box": 'model box "Box"\n  cite "1"\ninput chips: list of chip "Chips"\nrate = sum(share of chips)',
        "chip": 'item chip "C"\n  cite "1"\ninput t: real in (0, 9] "T"\nrequire t < 8 "No."\nfactor share "S" = t',
    }
    stricter = files | {"chip": edited(files["chip"], "< 8", "< 7")}
    (change,) = relmodel.diff(library("a", **files), library("b", **stricter)).changes
    assert 7 <= change.effect.only_old.inputs["chips"][0]["t"] < 8


def test_a_cell_has_its_place_citation_and_ratio(library):
    (change,) = lamp_diff(library, "| 3.3 ", "| 6.6 ", "Table 3", "Table 4").as_json()["changes"]
    assert change["where"] == "environment GB; supply dc"
    line = LAMP[: LAMP.index("3.3")].count("\n") + 1
    for side, citation in (("old", "QA-1, Table 3"), ("new", "QA-1, Table 4")):
        source = change[f"{side}_source"]
        assert (source["citation"], source["line"]) == (citation, line)
        assert source["file"].endswith(f"{side}/lamp.rel")
    effect = change["effect"]
    assert [effect["smallest_ratio"], effect["largest_ratio"]] == pytest.approx([2, 2])
    assert effect["witness"]["inputs"].items() >= {"environment": "GB", "supply": "dc"}.items()


def test_a_moved_edge_is_shown_between_the_old_edge_and_the_new(library):
    (change,) = lamp_diff(library, "duty <= .90", "duty <= .9001").changes
    assert 0.9 < change.effect.witness.inputs["duty"] <= 0.9001
    assert change.effect.witness.ratio == pytest.approx(0.72)


def test_an_edge_of_a_computed_key_is_found_by_moving_an_input(library):
    base = edited(
        LAMP, "| voltage  | pi_V", "| power | pi_V", "\nrate =", '\nfactor power "P" = voltage ^ 2 / 7\nrate ='
    )
    (change,) = lamp_diff(library, "48]", "48.01]", "> 48 ", "> 48.01 ", base=base).changes
    assert 48 < change.effect.witness.inputs["voltage"] ** 2 / 7 <= 48.01


def test_a_new_choice_brings_rows_that_only_one_side_accepts(library):
    diff = lamp_diff(library, "GF | AIF", "GF | AIF | SF", "  footnote a", "  | SF | .5 | .7 |\n  footnote a")
    assert sorted(described(diff)) == [
        ("environment", "choice", "added", None, "SF"),
        ("pi_E", "row", "added", None, ".5"),
        ("pi_E", "row", "added", None, ".7"),
    ]
    for change in diff.changes:
        assert change.effect.only_new.inputs["environment"] == "SF"
        assert change.effect.only_old is None


def test_rows_that_are_regrouped_are_no_change_and_a_split_band_is_equivalent(library):
    assert described(lamp_diff(library, "| (12, 48] | 2    |", "| (12, 20] | 2 |\n  | (20, 48] | 2 |")) == [
        ("pi_V", "band", "equivalent", "voltage (12, 48]", "voltage (12, 20]; voltage (20, 48]")
    ]
    base = edited(LAMP, GRID, "  | environment | pi_E |\n  | GB, GF | 1 |\n  | AIF | 4 [a] |\n")
    assert described(lamp_diff(library, "| GB, GF | 1 |", "| GF | 1 |\n  | GB | 1 |", base=base)) == []


def test_a_table_that_asks_for_one_more_input_has_changed(library):
    base = edited(
        LAMP,
        GRID,
        "  | environment | supply | pi_E |\n  | GB | * | 1 |\n  | not GB | ac | 2 [a] |\n  | not GB | dc | 3 |\n",
    )
    diff = lamp_diff(library, "| GB | * | 1 |", "| GB | ac, dc | 1 |", base=base)
    assert [(change.subject, change.category) for change in diff.changes] == [("keys", "behaviour")]


@pytest.mark.parametrize(
    ("edits", "expected"),
    [
        (("Table 3", "Table 4"), ("pi_E", "citation", "wording")),
        (("Rule 1", "Rule 2"), ("lamp", "citation", "wording")),
        (('"Rule 1"', '"Rule 1"\n  evidence single'), ("lamp", "evidence", "wording")),
        (("Use factor", "Usage"), ("pi_U", "title", "wording")),
        (("half is usual", "it is usual"), ("duty", "reason", "wording")),
        (("Few such", "No such"), ("voltage", "message", "wording")),
        (("Rounded.", "Exact."), ("pi_E", "footnote", "wording")),
        (("5.0 [a]", "5.0", "| 1.6", "| 1.6 [a]"), ("pi_E", "marks", "wording")),
        ((".053", ".054"), ("A tail light", "example", "check")),
    ],
)
def test_changes_of_wording_and_checks_are_kept_apart_from_behaviour(library, edits, expected):
    diff = lamp_diff(library, *edits)
    assert [(change.name, change.subject, change.category) for change in diff.changes] == [expected]
    assert diff.changes[0].effect is None
    assert not diff.of_behaviour().differs


SHARED = """
    shared places "Places"
      cite "Rule 2"
    input environment: GB | GF "Environment"
    table pi_E "Environment factor"
      | environment | pi_E |
      | GB          | 1    |
      | GF          | 2    |
"""
USERS = {
    "a": 'model a "A"\n  cite "1"\nuse places\nrate = 3 * pi_E',
    "b": 'model b "B"\n  cite "1"\nuse places: environment\nrate = 1 + a(environment = environment)',
    "fixed": 'model fixed "F"\n  cite "1"\nrate = a(pi_E = 1)',
    "apart": 'model apart "C"\n  cite "1"\nuse places\nrate = when environment is GB then 1 otherwise 2',
}


@pytest.mark.parametrize("within", ["", "places.rel"])
def test_a_shared_table_is_reported_once_with_the_models_that_it_reaches(library, within):
    old = library("old", places=SHARED, **USERS)
    new = library("new", places=edited(SHARED, "| 2 ", "| 4 "), **USERS)
    (change,) = relmodel.diff(old / within, new / within).changes
    assert (change.model, change.name, change.reaches) == ("places", "pi_E", ["a", "b"])
    assert change.effect.witness.rates == (6, 12)


def test_one_model_is_compared_with_all_that_it_calls(library):
    old = library("old", places=SHARED, **USERS)
    new = library("new", places=edited(SHARED, "| 2 ", "| 4 "), **USERS)
    (change,) = relmodel.diff(old / "b.rel", new / "b.rel").changes
    assert (change.model, change.effect.witness.rates) == ("places", (7, 13))
    assert not relmodel.diff(old / "fixed.rel", new / "fixed.rel").differs


def test_an_edition_adds_amends_and_withdraws(library):
    old = library("old", places=SHARED, **USERS)
    files = {
        "apart": 'withdraw apart because "unused"',
        "lamp": LAMP,
        "a": 'amend a\n  cite "2"\namend rate = 4 * pi_E',
    }
    diff = relmodel.diff(old, library("new", extends="old", **files))
    assert [(c.model, c.name, c.kind) for c in diff.changes] == [
        ("a", "rate", "changed"),
        ("apart", "apart", "removed"),
        ("lamp", "lamp", "added"),
    ]
    assert diff.changes[2].effect.witness.outcomes.new.rate > 0


def test_a_change_within_an_item_is_shown_by_a_list(library):
    files = {
        "box": 'model box "Box"\n  cite "1"\ninput t: real "T"\ninput chips: list of chip "Chips"\n'
        "rate = sum(share of chips with t = t)",
        "chip": 'item chip "Chip"\n  cite "1"\ninput t: real in (0, 9] "T"\ninput kind: x | y "Kind"\n'
        'factor share "Share" = when kind is x then t otherwise 2 * t',
    }
    new = files | {"chip": edited(files["chip"], "2 * t", "3 * t")}
    (change,) = relmodel.diff(library("old", **files), library("new", **new)).changes
    assert (change.model, change.reaches) == ("chip", ["box"])
    assert change.effect.witness.inputs["chips"][0]["kind"] == "y"
    assert change.effect.witness.ratio == pytest.approx(1.5)


def test_a_witness_names_the_inputs_that_one_side_would_refuse(library, cli):
    new = edited(LAMP, "rate = lambda_b", 'input coats: integer in [2, 9] "Coats"\nrate = coats * lambda_b')
    text = cli("diff", library("old", lamp=LAMP), library("new", lamp=new)).stdout
    assert "For the old side, leave out coats." in text
