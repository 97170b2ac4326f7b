"""Duty cycles, the correction of RADC-TR-85-91 3.4, and unpowered rates that exceed powered ones."""

import json

import jsonschema
import pytest

import relmodel
from relmodel.analysis.project_sensitivity import project_sensitivities
from relmodel.errors import RelmodelError
from relmodel.resources import GRAMMAR
from tests.support.projects import line_of, predicted

MOTOR = "{reference: A1, rate: 30, nonoperating_rate: 2, source: Sheet}"
DIODE = "{reference: D1, model: diode, inputs: {type: general_purpose, quality: JAN, stress: 0.5}}"
OFF = "{name: store, hours: 1, powered: false, environment: GF, temperature: %s, power_cycles: 5}"
PROFILE = (
    "inputs: {humidity: 60, cycles: 365, t_swing: 5, cycle_hours: 2, t_peak: 45, vibration: 0.1, pi_application: 2}"
)


def cycled(keys, part=MOTOR, more=""):
    return predicted(f"environment: GF\ntemperature: 40\nassemblies: [{{name: a, {keys}, parts: [{part}]}}]\n{more}")


def diode_rates(on, off):
    """The diode's rates as a plain mission gives them."""
    found = predicted(f"environment: GF\ntemperature: {on}\nparts: [{DIODE}]\nmission: [{OFF % off}]")
    return found.rate, found.mission.phases[0].top.rate


@pytest.mark.parametrize(("duty", "rate"), [("0.25", 9), ("25%", 9), ("1", 30), ("0", 2)])
def test_the_rest_of_the_hours_have_the_nonoperating_rate(duty, rate):
    assert cycled(f"duty_cycle: {duty}, quantity: 2").rate == pytest.approx(2 * rate)


def test_the_json_gives_both_rates_and_their_terms():
    data = cycled("duty_cycle: 0.25").as_json()
    jsonschema.validate(data, json.loads((GRAMMAR / "prediction.schema.json").read_text(encoding="utf-8")))
    (part,) = data["parts"]
    assert [part[key] for key in ("duty_cycle", "operating_rate", "nonoperating_rate", "unit_rate")] == [0.25, 30, 2, 9]
    assert [(each["weight"], each["unit_rate"]) for each in part["terms"]] == [(0.25, 30), (0.75, 2)]
    assert [each["duty_cycle"] for each in data["assemblies"]] == [1, 0.25]


def test_an_assembly_that_is_off_loses_its_own_rise_and_keeps_that_of_one_that_is_on():
    prediction = predicted(f"""
        environment: GF
        temperature: 40
        assemblies:
          - name: outer
            duty_cycle: 0.5
            power_cycles: 5
            temperature_rise: 10
            assemblies: [{{name: inner, duty_cycle: 0.2, power_cycles: 5, temperature_rise: 20, parts: [{DIODE}]}}]
    """)
    (on, warm), (_, cold) = diode_rates(70, 50), diode_rates(70, 40)
    assert prediction.rate == pytest.approx(0.1 * on + 0.4 * warm + 0.5 * cold)
    assert "217f-n2/diode_nonoperating" in [each["name"] for each in prediction.as_json()["models"]]


def test_a_duty_cycle_holds_in_the_powered_phases_alone():
    prediction = cycled("duty_cycle: 0.25", more=f"mission: [{{name: use, hours: 1}}, {OFF % 20}]")
    assert [each.top.rate for each in prediction.mission.phases] == pytest.approx([9, 2])


def test_sensitivity_weighs_both_states():
    def at(degrees):
        return predicted(
            f"environment: GF\ntemperature: {degrees}\n"
            f"assemblies: [{{name: a, duty_cycle: 0.1, power_cycles: 5, parts: [{DIODE}]}}]"
        )

    slope = (at(40.01).rate - at(39.99).rate) / 0.02 / at(40).rate
    assert project_sensitivities(at(40))[0].percent == pytest.approx(100 * slope, rel=1e-3)


@pytest.mark.parametrize(
    ("part", "words"), [(DIODE, "Give the assembly `power_cycles`"), ("{rate: 3, source: S}", "no nonoperating_rate")]
)
def test_a_line_with_no_rate_while_off_is_unresolved(part, words):
    prediction = cycled("duty_cycle: 0.5", part)
    assert not prediction.complete
    assert words in prediction.unresolved[0].reason


@pytest.mark.parametrize(
    ("keys", "words"),
    [("duty_cycle: 25", "add %"), ("duty_cycle: -1", "at least 0"), ("power_cycles: 1", "with a duty_cycle")],
)
def test_bad_keys_are_refused_with_their_place(keys, words):
    with pytest.raises(RelmodelError, match=rf"project\.yaml:4:\d+: .*{words}"):
        cycled(keys)


def test_under_a_life_profile_a_duty_cycle_is_a_share_of_each_powered_phase():
    def rate(duty, powered):
        return predicted(f"""
            edition: fides-2022
            assemblies: [{{name: a, duty_cycle: {duty}, parts: [{{reference: U1, value: LM358, footprint: SOIC-8}}]}}]
            mission:
              - {{name: one, hours: 8000, temperature: 40, powered: {powered}, {PROFILE}}}
              - {{name: two, hours: 760, temperature: 30, powered: {powered}, {PROFILE}}}
        """).rate

    assert rate(1, True) != pytest.approx(rate(1, False))
    assert rate(0.25, True) == pytest.approx(0.25 * rate(1, True) + 0.75 * rate(1, False))


def test_the_correction_of_a_makers_rate():
    prediction = predicted("parts: [{rate: 30, nonoperating_rate: 2, nonoperating_ratio: 3, source: Field returns}]")
    assert prediction.rate == pytest.approx(30 - 2 * 3)
    assert prediction.as_json()["parts"][0]["correction"]["correction"] == pytest.approx(0.8)
    assert (prediction.warnings, prediction.line_warnings) == ((), {})
    model = relmodel.load("radc-85-91/operating_rate")
    assert model(quoted_rate=30, nonoperating_rate=2, nonoperating_ratio=3) == pytest.approx(24)


def test_the_correction_of_a_handbooks_rate():
    rule = "{class: diode, nonoperating_ratio: 2, inputs: {power_cycles: 5}}"
    prediction = predicted(f"environment: GF\ntemperature: 40\nparts: [{DIODE}]\nrules: [{rule}]")
    on, off = diode_rates(40, 40)
    assert prediction.rate == pytest.approx(on - 2 * off)
    assert prediction.warnings == ()


def test_a_correction_that_leaves_no_failures_is_refused():
    prediction = predicted(
        "parts: [{reference: A1, rate: 30, nonoperating_rate: 2, nonoperating_ratio: 15, source: S}]"
    )
    assert "would account for every failure" in line_of(prediction, "A1").reason


@pytest.mark.parametrize(("keys", "more"), [("duty_cycle: 0.5", ""), ("quantity: 1", f"mission: [{OFF % 20}]")])
def test_a_higher_unpowered_rate_is_pointed_out(keys, more):
    parts = f"{MOTOR}, {{reference: A2, rate: 1, nonoperating_rate: 4, source: Sheet}}"
    (warning,) = (each for each in cycled(keys, parts, more).warnings if each.code == "unpowered-rate-higher")
    assert "1 line: A2 in a (4 against 1 fpmh)" in warning


def test_power_cycles_that_no_model_takes_are_reported():
    def reported(part):
        return any("power_cycles" in each for each in cycled("duty_cycle: 0.5, power_cycles: 5", part).warnings)

    assert (reported(MOTOR), reported(DIODE)) == (True, False)


def test_the_range_of_a_part_that_is_never_on_is_that_of_its_nonoperating_model():
    def diode(quality):
        part = f"{{reference: D1, value: 1N4148, inputs: {{{quality}}}}}"
        return cycled("duty_cycle: 0, power_cycles: 5", part)

    question = next(each for each in diode("").range.questions if each.name == "quality")
    rates = [diode(f"quality: {each}").rate for each in question.alternatives]
    assert (question.low, question.high) == pytest.approx((min(rates), max(rates)))


def test_a_comparison_names_a_changed_duty_cycle(tmp_path, cli):
    for name, duty in (("old", 0.25), ("new", 0.5)):
        text = f"format: 1\nassemblies: [{{name: a, duty_cycle: {duty}, parts: [{MOTOR}]}}]"
        (tmp_path / f"{name}.yaml").write_text(text)
    assert "duty_cycle 0.25 -> 0.5" in cli("diff", tmp_path / "old.yaml", tmp_path / "new.yaml").stdout
