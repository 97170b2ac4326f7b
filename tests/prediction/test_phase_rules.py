"""Rules that hold in one phase, and the warnings that compare phases."""

import math

import pytest

import relmodel
from relmodel.errors import RelmodelError
from tests.support.projects import predicted

FUSES = 'Designator,Value,MPN\n"F1-F3",Fuse 1A,AB1\nF4,Fuse 2A,CD2\nTP1,TestPoint,\n'
FET = "model: fet, inputs: {application: power_fet, rated_power: 20, quality: plastic, power: 1, %s}"


def fet_rate(t_junction):
    """6.4 in GF: a plastic power FET of 20 W."""
    return 0.012 * math.exp(-1925 * (1 / (t_junction + 273) - 1 / 298)) * 4 * 8 * 6


def with_rules(rules, always="[]", bom=FUSES, phase="", more=""):
    """Each fuse has .010 in GB, by 22.1."""
    text = (
        f"environment: GB\nbom: bom.csv\nrules: {always}\n{more}\n"
        f"mission: [{{name: run, hours: 1}}, {{name: sleep, hours: 3, {phase} rules: {rules}}}]"
    )
    return predicted(text, bom)


def rates(prediction):
    return pytest.approx([each.top.rate for each in prediction.mission.phases])


def codes(prediction):
    return [each.code for each in prediction.warnings]


@pytest.mark.parametrize(
    ("selector", "count"),
    [("references: F2", 1), ("class: fuse", 4), ("part_number: AB*", 3), ("value: Fuse 2A", 1), ("row: 2", 3)],
)
def test_each_selector_holds_in_its_phase_alone(selector, count):
    prediction = with_rules(f"[{{{selector}, rate: 1, source: Sheet}}]")
    assert rates(prediction) == [0.04, count + 0.01 * (4 - count)]
    assert prediction.rate == pytest.approx(0.04)
    assert prediction.warnings == ()
    assert sum(line["quantity"] for line in prediction.as_json()["mission"]["phases"][1]["ruled_lines"]) == count


@pytest.mark.parametrize(
    ("action", "rate"),
    [("skip: Unplugged", 0), ("factors: {pi_E: 5}, reason: Shaken", 0.05), ("inputs: {environment: GF}", 0.02)],
)
def test_each_action_holds_in_its_phase_alone(action, rate):
    assert rates(with_rules(f"[{{references: F4, {action}}}]")) == [0.04, 0.03 + rate]


def test_a_phases_widest_rule_beats_every_other_and_its_own_narrower_rule_beats_that():
    rules = "[{references: F1, rate: 7, source: S}, {class: fuse, rate: 1, source: S}]"
    assert rates(with_rules(rules, "[{references: F4, rate: 100, source: S}]")) == [100.03, 10]


def test_a_phases_model_replaces_a_makers_rate_but_not_a_skip():
    always = "[{references: F4, rate: 100, source: S}, {references: F1, skip: Not fitted}]"
    assert rates(with_rules("[{class: fuse, model: fuse}]", always)) == [100.02, 0.03]


def test_a_rule_may_name_one_of_two_boards():
    text = """
        environment: GB
        assemblies: [{name: left, bom: bom.csv}, {name: right, bom: bom.csv}]
        rules: [{assembly: left, references: F4, rate: 2, source: S}]
        mission: [{name: sleep, hours: 1, rules: [{assembly: %s, references: F1, rate: 1, source: S}]}]
    """
    prediction = predicted(text % "right", FUSES)
    assert [each.rate for each in prediction.mission.phases[0].top.children] == pytest.approx([2.03, 1.03])
    assert prediction.warnings == ()
    with pytest.raises(RelmodelError, match=r"project\.yaml:5.*no assembly 'rihgt'.*right"):
        predicted(text % "rihgt", FUSES)


def test_a_rule_that_matches_nothing_or_names_no_input_is_reported():
    assert codes(with_rules("[{references: F9, skip: Gone}]")) == ["rule-matches-nothing"]
    assert codes(with_rules("[{references: F1, inputs: {power: 1}}]")) == ["unused-input"]
    with pytest.raises(RelmodelError, match="no input 'colour'"):
        with_rules("[{references: F1, inputs: {colour: red}}]")


def test_an_unpowered_phase_takes_a_nonoperating_rate_and_refuses_an_operating_one():
    off = "powered: false, environment: GB, temperature: 20, power_cycles: 0,"
    assert rates(with_rules("[{class: fuse, nonoperating_rate: .001, source: S}]", phase=off)) == [0.04, 0.004]
    with pytest.raises(RelmodelError, match="unpowered, so give its rate as nonoperating_rate"):
        with_rules("[{class: fuse, fit: 1, source: S}]", phase=off)


def two_ambients(inputs, hot=""):
    return predicted(f"""
        environment: GF
        parts: [{{reference: Q1, {FET % inputs}}}]
        mission: [{{name: cool, hours: 1, temperature: 25}}, {{name: hot, hours: 1, temperature: 60, {hot}}}]
    """)


def test_theta_ja_follows_the_phases_and_a_phases_power():
    assert rates(two_ambients("theta_ja: 40")) == [fet_rate(65), fet_rate(100)]
    prediction = two_ambients("theta_ja: 40", "rules: [{class: fet, inputs: {power: 100mW}}]")
    assert rates(prediction) == [fet_rate(65), fet_rate(64)]
    assert prediction.warnings == ()


@pytest.mark.parametrize("inputs", ["t_junction: 90", "t_case: 88, theta_jc: 2"])
def test_a_stated_temperature_is_warned_of_until_the_phase_has_its_own(inputs):
    name = inputs.partition(":")[0]
    (warning,) = (each for each in two_ambients(inputs).warnings if each.code == "stated-temperature")
    assert f"{name} of Q1" in warning
    prediction = two_ambients(inputs, f"rules: [{{references: Q1, inputs: {{{name}: 100}}}}]")
    assert "stated-temperature" not in codes(prediction)
    assert rates(prediction) == [fet_rate(90), fet_rate(100 if name == "t_junction" else 102)]


def test_a_stated_temperature_is_right_in_an_assembly_with_its_own_ambient():
    prediction = predicted(f"""
        environment: GF
        assemblies: [{{name: oven, temperature: 70, parts: [{{reference: Q1, {FET % "t_junction: 90"}}}]}}]
        mission: [{{name: cool, hours: 1, temperature: 25}}, {{name: hot, hours: 1, temperature: 60}}]
    """)
    assert "stated-temperature" not in codes(prediction)


def test_under_a_life_profile_a_line_is_the_mean_of_its_phases():
    def rate(first, second):
        return predicted(f"""
            edition: fides-2022
            parts: [{{reference: U1, value: LM358, footprint: SOIC-8, inputs: {{theta_ja: 100}}}}]
            assume: {{humidity: 60, cycles: 9, t_swing: 5, cycle_hours: 2, t_peak: 45, vibration: 0, pi_application: 2}}
            temperature: 40
            mission:
              - {{name: one, hours: 100, rules: [{{references: U1, {first}}}]}}
              - {{name: two, hours: 100, rules: [{{references: U1, {second}}}]}}
        """).rate

    hot, cool = "inputs: {power: 0.5}", "temperature_rise: 1"
    assert rate(hot, hot) == pytest.approx(rate("temperature_rise: 50", "temperature_rise: 50"))
    assert rate(hot, cool) == pytest.approx((rate(hot, hot) + rate(cool, cool)) / 2)
    assert rate("skip: Unplugged", hot) == pytest.approx(rate(hot, hot) / 2)


def test_a_line_that_a_phases_rule_changes_keeps_what_the_netlist_gives(tmp_path):
    (tmp_path / "bom.csv").write_text("Designator,Value\nC1,1uF 50V\n")
    nets = "".join(
        f'(net (code "{pin}") (name "{name}") (node (ref "C1") (pin "{pin}")))'
        for pin, name in enumerate(("V", "GND"), 1)
    )
    (tmp_path / "b.net").write_text(
        f'(export (version "E") (components (comp (ref "C1") (value "1uF"))) (nets {nets}))'
    )
    (tmp_path / "p.yaml").write_text(
        "format: 1\nenvironment: GB\ntemperature: 30\nbom: bom.csv\nnetlist: b.net\nrails: {V: 40V, GND: 0V}\n"
        "mission: [{name: warm, hours: 1, rules: [{references: C1, temperature_rise: 5}]}]"
    )
    (line,) = relmodel.predict(tmp_path / "p.yaml").mission.phases[0].ruled_lines
    assert [line.result.inputs[name].value for name in ("voltage", "t_ambient")] == [40, 35]
