import pytest

from relmodel.analysis.prediction import predict
from relmodel.errors import RelmodelError
from tests.support.projects import BOARD, inputs_of, line_of, predicted, project

TOP = "environment: GF\ntemperature: 40\nbom: bom.csv\n"


def with_rules(*rules, bom=BOARD):
    return predicted(TOP + "rules:\n" + "".join(f"  - {{{rule}}}\n" for rule in rules), bom)


def test_the_most_specific_rule_wins_whatever_the_order():
    prediction = with_rules(
        "references: R1, inputs: {stress: .1}",
        "part_number: rc0603*, inputs: {stress: .2}",
        "class: [resistor, capacitor], inputs: {stress: .3}",
    )
    assert [inputs_of(prediction, name)["stress"] for name in ("R1", "R2", "C1")] == [0.1, 0.2, 0.3]
    assert (line_of(prediction, "R1").quantity, line_of(prediction, "R2").quantity) == (1, 3)
    assert not prediction.warnings


def test_the_boms_text_beats_a_class_rule_which_beats_a_guess():
    prediction = with_rules("class: capacitor, inputs: {rated_voltage: 16, quality: M}")
    inputs = line_of(prediction, "C1").result.inputs
    assert (inputs["rated_voltage"].value, inputs["quality"].value, inputs["quality"].origin) == (50, "M", "given")
    assert line_of(prediction, "R1").result.inputs["quality"].origin == "guessed"


def test_one_parts_power_is_not_hidden_by_the_stress_of_its_class():
    prediction = with_rules("class: resistor, inputs: {stress: .2}", "references: R1, inputs: {power: 80mW}")
    assert inputs_of(prediction, "R1")["stress"] == pytest.approx(0.8)


def test_where_selects_by_input():
    bom = "Ref,Description\nC1,CAP TANT 1UF\nC2,CAP CER 1UF"
    prediction = with_rules("class: capacitor, where: {style: cwr}, skip: gone", bom=bom)
    assert [line.references for line in prediction.skipped] == [("C1",)]


@pytest.mark.parametrize("rate", ["fit: 50", "rate: .05", "mtbf: 2e7", "fit: 0.05 fpmh"])
def test_a_makers_rate_in_any_form(rate):
    line = line_of(with_rules(f"references: R*, {rate}, source: Report 7"), "R1")
    assert (line.rate, line.result.maker.source) == (pytest.approx(4 * 0.05), "Report 7")


def test_a_narrower_rule_brings_back_what_a_wider_one_skips():
    prediction = with_rules("references: R1, fit: 1, source: x", "class: resistor, skip: elsewhere")
    assert (line_of(prediction, "R1").status, line_of(prediction, "R2").status) == ("evaluated", "skipped")


def test_a_fixed_factor_replaces_the_table():
    assert line_of(with_rules("references: F1, factors: {pi_E: 7}, reason: Tested"), "F1").rate == pytest.approx(0.07)


def test_derating_flags_a_line_and_leaves_its_rate():
    plain = with_rules("class: resistor, inputs: {stress: .7}")
    limited = with_rules("class: resistor, inputs: {stress: .7}, derating: {stress: 60%}")
    assert [line.references[0] for line in limited.overstressed] == ["R1"]
    assert (limited.rate, limited.complete, limited.extrapolated, plain.overstressed) == (plain.rate, True, False, [])


def test_a_rule_that_matches_nothing_is_reported_with_its_line():
    prediction = with_rules("part_number: XYZ, skip: a", "references: 'R1, R77', inputs: {stress: .1}")
    assert prediction.warnings == (
        "project.yaml:6:5: this rule matches no fitted line.",
        "project.yaml:7:5: this rule names R77, which no fitted line has. "
        "The nearest line is R4 (10k), which `references: R4` would match.",
    )


def test_rules_survive_a_new_export():
    rule = "part_number: STM32F103C8T6, fit: 9, source: x"
    renumbered = "Mfr Part Number;Refs\nSTM32F103C8T6;IC7"
    assert line_of(with_rules(rule, bom=renumbered), "IC7").rate == line_of(with_rules(rule), "U1").rate == 0.009


def test_the_board_and_joints_are_lines_and_their_absence_is_said():
    assert len(predicted(TOP).omissions) == 2
    prediction = predicted(TOP + "board: {inputs: {planes: 2, automated_holes: 50}}\njoints: {}")
    assert line_of(prediction, "joints").quantity == 4 * 2 + 2 * 2 + 48  # the fuse is taken to fill holes
    assert (line_of(prediction, "board").model, prediction.omissions) == ("217f-n2/plated_through_holes", [])


def test_the_shares_that_rest_on_assumptions():
    prediction = predicted(TOP + "parts: [{fit: 30, source: x}, {model: fuse}]", "Ref,Value\nF1,mystery")
    assert prediction.assumptions.guessed_share == pytest.approx(0.020 / 0.070)
    assert prediction.assumptions.default_share == 0
    assert predicted(TOP).assumptions.worth_supplying[0].name == "quality"


def test_a_users_classifier_goes_first():
    mine = "families: [{name: house fuse, when: [{part_number: ^RC06}], model: fuse}]"
    assert line_of(predicted(TOP + "classifier: mine.yaml", mine=mine), "R1").rate == pytest.approx(4 * 0.020)


def test_a_leading_zero_is_not_octal():
    assert predicted(TOP.replace("40", "040")).top.temperature == 40


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("temprature: 40", r"project.yaml:5:1: .*Did you mean 'temperature'"),
        ("temperature: 50", "project.yaml:5:1: 'temperature' is already set on line 3"),
        ("edition: 217f-n3", "project.yaml:5:10: "),
        ("rules: [{references: U1, fit: 3}]", "project.yaml:5:9: a maker's rate needs a `source`"),
        ("rules: [{references: U1, fit: , source: x}]", "fit has no value"),
        ("rules: [{references: U1, fit: -3, source: x}]", "at least 0"),
        ("rules: [{references: U1, fit: 3, mtbf: 4, source: x}]", "only one of fit and mtbf"),
        ("rules: [{references: U1, factors: {pi_Q: 1}}]", "need a `reason`"),
        ("rules: [{references: U1}]", "says nothing about them"),
        ("rules: [{references: U1, model: memry}]", "Did you mean 'memory'"),
        ("rules: [{class: resistor, inputs: {stres: .1}}]", "project.yaml:5:43: .*Did you mean 'stress'"),
        ("rules: [{class: resistor, inputs: {pi_Q: 1}}]", "fix it under `factors`"),
        ("rules: [{references: R1-R999999999, skip: x}]", "project.yaml:5:22: .*the limit"),
    ],
)
def test_a_faulty_project_is_refused_with_its_place(text, message):
    with pytest.raises(RelmodelError, match=message):
        predicted(TOP + text)


@pytest.mark.parametrize(("text", "message"), [("", "No environment is given"), ("environment: XX", "project.yaml:3")])
def test_no_usable_environment_is_one_message(text, message):
    with pytest.raises(RelmodelError, match=message):
        predict(project(f"bom: bom.csv\n{text}"))
