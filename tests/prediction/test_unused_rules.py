import math

import pytest

from relmodel.analysis.prediction import predict
from tests.support.projects import bom_project, line_of, predicted

TOP = "environment: GF\ntemperature: 40\nbom: bom.csv\n"
HOT_PHASE = "\nmission: [{name: desert, hours: 10, temperature: 85}]"


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("assume: {stres: .9}", "no model has an input 'stres'. Did you mean 'stress'?"),
        ("assume: {t_ambient: 90}", "t_ambient changes no rate"),
        ("rules: [{class: capacitor, inputs: {rated_voltage: 16}}]", "rated_voltage changes no rate"),
        ("rules: [{references: U1, inputs: {t_junction: 90, theta_jc: 20}}]", "theta_jc changes no rate"),
        ("rules: [{class: [capacitor, resister], inputs: {stress: .9}}]", "no class 'resister'. Did you mean"),
        ("rules: [{part_number: [STM32*, LM359], fit: 3, source: x}]", "names LM359, which no fitted line has"),
        ("rules: [{references: 'R1, X*', inputs: {stress: .9}}]", "names X*, which no fitted line has"),
        ("rules: [{references: U1, fit: 3, source: x, factors: {pi_Q: 3}, reason: y}]", "pi_Q is fixed on no line"),
        ("rules: [{references: U1, fit: 3, source: x, derating: {t_junction: 90}}]", "is tested on no line"),
        ("rules: [{class: capacitor, derating: {stress: 60}}]", "For a percentage, add %"),
        ("parts: [{reference: R1, value: 1k}]", "already listed, and counted again: R1"),
        ("parts: [{reference: R10-R19, quantity: 1, value: 1k}]", "it has 10 designators, but was counted as 1"),
        ("joints: {}\nassemblies: [{name: core, references: U1}]", "leave out the pins of 'core'"),
        ("rules: [{references: U1, inputs: {t_junction: 30}}]", "A stated part temperature is below the ambient"),
        ("rules: [{references: U1, inputs: {t_junction: 90}}]" + HOT_PHASE, "does not follow the ambient"),
        (
            HOT_PHASE.replace("85", "85, rules: [{references: U1, inputs: {t_junction: 70}}]"),
            "In the phase 'desert', a stated part",
        ),
    ],
)
def test_what_does_nothing_or_cannot_be_is_reported(text, warning):
    (found,) = predicted(TOP + text).warnings
    assert warning in found


@pytest.mark.parametrize(
    "text",
    [
        "assume: {stress: .9, write_cycles: 100}",
        "rules: [{references: 'R?', inputs: {stress: .9}, derating: {stress: 95%}}]",
        "rules: [{class: [capacitor, relay], inputs: {voltage: 5}}]",
        "rules: [{references: U1, temperature_rise: 20}]" + HOT_PHASE,
    ],
)
def test_what_is_sound_is_not_reported(text):
    assert predicted(TOP + text).warnings == ()


def test_a_misspelt_role_is_reported():
    (warning,) = predict(bom_project("Ref,Value,Load\nR1,1k,.9", columns={"Load": "stres"})).warnings
    assert "Load was not used" in warning
    assert "Did you mean 'stress'?" in warning


def test_a_narrower_rule_with_a_model_beats_a_makers_rate_for_the_class():
    rules = "rules: [{references: R1, model: fuse}, {references: R2, model: resistor}, {value: 10k, fit: 1, source: x}]"
    prediction = predicted(TOP + rules)
    assert [bool(line_of(prediction, name).result.maker) for name in ("R1", "R2", "R3")] == [False, False, True]


def test_a_model_that_stands_in_for_a_makers_rate_in_storage_is_named():
    phase = "{name: store, hours: 1, powered: false, environment: GB, temperature: 20, power_cycles: 0}"
    prediction = predicted(TOP + f"rules: [{{references: U1, fit: 3, source: x}}]\nmission: [{phase}]")
    stored = line_of(prediction.mission.phases[0], "U1")
    assert "it was rated as microprocessor" in " ".join(stored.result.warnings)


def test_each_bom_needs_a_board_and_joints_of_its_own():
    lines = "board: {}, joints: {}"
    boards = f"assemblies: [{{name: main, bom: bom.csv, {lines}}}, {{name: panel, bom: bom.csv}}]"
    omissions = predicted(f"environment: GF\n{boards}").omissions
    assert ["of 'panel'." in text for text in omissions] == [True, True]
    assert predicted(f"environment: GF\nboard: {{}}\njoints: {{quantity: 9}}\n{boards}").omissions == []


def test_one_extreme_choice_does_not_make_an_input_the_most_worth_supplying():
    # At a stress of a half, Section 14.1 gives exp((S/.8)^2) for a resistive load and exp((S/.4)^2) for an
    # inductive one. A lamp load, the third choice, is a hundred times worse again.
    assumptions = predict(bom_project("Ref,Description,Stress\nSW1,Toggle switch,.5")).assumptions
    (load,) = (each for each in assumptions.worth_supplying if each.name == "load")
    assert load.effect == pytest.approx(math.exp((0.5 / 0.4) ** 2 - (0.5 / 0.8) ** 2) - 1)
