import pytest

import relmodel
from relmodel.errors import RelmodelError
from tests.support.derating import CERAMIC, ECSS, NASA, checks_of, derated
from tests.support.paths import FROZEN
from tests.support.projects import line_of

EXAMPLE = FROZEN / "derating-1" / "project.yaml"
MISSION = """
mission:
  - {name: cool, hours: 10, temperature: 30}
  - {name: hot, hours: 1, temperature: 95}
  - {name: oven, hours: 1, powered: false, environment: GB, temperature: 120, power_cycles: 0}
"""


def capacitor(inputs, more="", standard=ECSS, text=CERAMIC):
    return derated(f"parts: [{{reference: C1, {text}, inputs: {{{inputs}}}}}]\n{more}", standard)


def ratio(*arguments, **keywords):
    return checks_of(capacitor(*arguments, **keywords), "C1")["voltage_ratio"]


@pytest.mark.parametrize(
    ("inputs", "verdict", "to_state"),
    [
        ("voltage: 30, t_case: 85", "pass", ()),
        ("voltage: 24, t_case: 100", "pass", ()),
        ("voltage: 24.1, t_case: 100", "fail", ()),
        ("voltage: 25, peak_ac_voltage: 6, t_case: 50", "fail", ()),
        ("stress: 0.5, temperature_rise: 5", "pass", ()),
        ("voltage: 5", "unknown", ("t_case",)),
        ("voltage: 31", "fail", ()),
        ("t_case: 50", "unknown", ("voltage",)),
        ("voltage: 60, t_case: 50", "fail", ()),
    ],
)
def test_the_verdict_rests_only_on_what_is_stated(inputs, verdict, to_state):
    check = ratio(inputs)
    assert (check.verdict, check.to_state) == (verdict, to_state)


def test_an_assumed_value_gives_no_verdict_even_past_the_limit():
    check = ratio("t_case: 50", "assume: {voltage: 45}")
    assert (check.verdict, check.exceeded, check.to_state) == ("unknown", True, ("voltage",))


def test_a_guessed_type_matters_only_where_the_standard_asks_for_it():
    given, text = "voltage: 5, t_case: 50", "value: 1uF 50V"
    assert ratio(given, text=text).to_state == ("capacitor_type",)
    assert ratio(given + ", capacitor_type: mica", text=text).verdict == "pass"
    assert ratio(given, standard=NASA, text=text).verdict == "pass"


def test_one_parts_voltage_overrules_the_stress_of_its_class():
    assert ratio("voltage: 40", "rules: [{class: capacitor, inputs: {stress: 0.1}}]", NASA).value == 0.8


def test_the_margin_is_a_share_of_the_limit_or_degrees():
    found = derated("parts: [{reference: Q1, description: MOSFET 100V, inputs: {voltage: 60, t_junction: 115}}]", NASA)
    assert [(check.name, check.margin) for _, check in found.derating.checks] == [
        ("t_junction", -5),
        ("voltage_ratio", pytest.approx(20)),
        ("power_ratio", None),
    ]
    assert not found.warnings


def test_the_worst_powered_phase_decides():
    check = ratio("voltage: 25, temperature_rise: 5", MISSION)
    assert (check.verdict, check.phase, check.limit) == ("fail", "hot", pytest.approx(0.48))


def test_a_stress_that_only_the_phases_state_is_enough():
    phase = "{name: %s, hours: 1, rules: [{references: C1, inputs: {voltage: %d}}]}"
    check = ratio("", f"mission: [{phase % ('idle', 5)}, {phase % ('run', 20)}]", NASA)
    assert (check.verdict, check.phase, check.value) == ("pass", "run", 0.4)


def test_an_assemblys_rise_reaches_its_parts():
    part = f"{{reference: C1, {CERAMIC}, inputs: {{voltage: 25, temperature_rise: 10}}}}"
    found = derated(f"assemblies: [{{name: hot, temperature_rise: 50, parts: [{part}]}}]")
    assert checks_of(found, "C1")["voltage_ratio"].temperature == 100


def test_the_handbook_plays_no_part():
    def verdicts(**options):
        found = relmodel.predict(EXAMPLE, derating_standard=ECSS, **options).derating
        checks = ((line, check) for line, check in found.checks if not check.rule)
        return {(name, check.name, check.value, check.verdict) for line, check in checks for name in line.references}

    assert verdicts(edition="217f") == verdicts(edition="fides-2022") == verdicts(method="count") != set()


def test_a_part_with_a_makers_rate_is_tested_too():
    found = derated(f"parts: [{{reference: C1, {CERAMIC}, fit: 2, source: maker, inputs: {{voltage: 45}}}}]", NASA)
    assert found.derating.verdict == "fail" and "unused-input" not in [each.code for each in found.warnings]


def test_a_part_with_no_limit_is_listed_as_not_covered():
    found = derated(
        """
        parts:
          - {reference: C1, description: Aluminium electrolytic capacitor 10uF}
          - {reference: Q1, description: Triac 600V}
        board: {inputs: {planes: 2, automated_holes: 10}}
        """
    )
    assert [line.label for line in found.derating.not_covered] == ["C1", "Q1"]
    assert found.derating.not_covered[line_of(found, "C1")].startswith("No table is for aluminium")
    assert found.derating.verdict == "unknown"


def test_a_waiver_keeps_the_numbers_and_gives_its_reason():
    found = capacitor("voltage: 45", "rules: [{references: C1, waive: voltage_ratio, reason: Brief}]", NASA)
    check = checks_of(found, "C1")["voltage_ratio"]
    assert (check.verdict, check.exceeded, check.waiver.reason) == ("waived", True, "Brief")
    assert found.derating.verdict == "pass" and not found.warnings


def test_a_misspelt_waiver_waives_nothing():
    found = capacitor("voltage: 45", "rules: [{references: C1, waive: voltage_ration, reason: Brief}]", NASA)
    (warning,) = found.warnings
    assert found.derating.verdict == "fail"
    assert warning.code == "unused-waiver" and "Did you mean 'voltage_ratio'" in warning


def test_a_table_waives_only_with_a_reason():
    text = f"parts: [{{reference: C1, {CERAMIC}, inputs: {{voltage: 45}}}}]\ntables: [bom.csv]"
    found = derated(text, NASA, bom="reference,waive,reason\nC1,all,Brief\n")
    assert checks_of(found, "C1")["voltage_ratio"].waiver.reason.startswith("Brief")
    with pytest.raises(RelmodelError, match=r"row 2: a waiver needs a `reason`"):
        derated(text, NASA, bom="reference,waive,reason\nC1,all,\n")


@pytest.mark.parametrize(
    ("inputs", "more", "standard", "message"),
    [
        ("", "rules: [{references: C1, waive: all}]", NASA, "a waiver needs a `reason`"),
        ("", "", "217f", "project.yaml:4.*not a derating standard. Use ecss"),
        ("", "", "nasa-pd-ed-120", "Did you mean 'nasa-pd-ed-1201'"),
        ("", f"edition: {NASA}", "", "is a derating standard"),
        ("capacitor_type: ceramik", "", ECSS, "project.yaml:5.*ceramik"),
        ("capacitor_typ: ceramic", "", ECSS, "Did you mean 'capacitor_type'"),
    ],
)
def test_a_mistake_is_refused_with_its_place(inputs, more, standard, message):
    with pytest.raises(RelmodelError, match=message):
        capacitor(inputs, more, standard)


def test_a_value_that_cannot_be_read_gives_no_verdict():
    check = ratio("voltage: lots, t_case: 50")
    assert (check.verdict, check.value, check.reason.code) == ("unknown", None, "invalid-input")


@pytest.mark.parametrize(
    ("inputs", "verdict", "exceeded"),
    [("voltage: 10", "pass", False), ("voltage: 20", "fail", True), ("", "unknown", True)],
)
def test_a_rules_limit_gives_no_verdict_on_a_default(inputs, verdict, exceeded):
    found = capacitor(inputs, "rules: [{class: capacitor, derating: {stress: 0.3}}]", "")
    (entry,) = found.as_json()["parts"][0]["derating"]
    assert (entry["verdict"], entry["exceeded"], bool(found.overstressed)) == (verdict, exceeded, exceeded)


def test_a_rule_can_limit_a_quantity_that_the_model_lacks():
    found = derated("parts: [{reference: Q1, description: MOSFET, inputs: {voltage: 50}, derating: {voltage: 40}}]", "")
    assert checks_of(found, "Q1")["voltage"].verdict == "fail" and not found.warnings


def test_a_rules_json_keeps_the_value_at_the_projects_own_conditions():
    found = capacitor("", "rules: [{class: capacitor, derating: {t_ambient: 85}}]" + MISSION, "")
    (entry,) = found.as_json()["parts"][0]["derating"]
    assert [entry[key] for key in ("value", "exceeded", "worst_value", "verdict")] == [40, False, 95, "fail"]


def test_the_curve_has_the_corners_of_the_table():
    points = ratio("voltage: 5, t_case: 50").curve.points
    assert [(degrees, round(limit, 6)) for degrees, limit in points[1:-1]] == [(85, 0.6), (110, 0.4), (110, 0)]


def test_a_general_purpose_diode_has_the_limits_of_table_6_13():
    prediction = derated(
        "parts: [{reference: D1, description: DIODE GEN PURP 100V 1A SMA, inputs: {voltage: 80}}]", ECSS
    )
    assert checks_of(prediction, "D1")["voltage_ratio"].exceeded


@pytest.mark.parametrize(("package", "verdict"), [("0805", "pass"), ("AXIAL", "unknown")])
def test_a_thin_film_resistor_with_leads_is_not_passed_as_a_chip(package, verdict):
    part = f"reference: R1, description: RES THIN FILM 10K 1/4W {package}, inputs: {{power: 0.12, t_case: 85}}"
    assert checks_of(derated(f"parts: [{{{part}}}]", ECSS), "R1")["power_ratio"].verdict == verdict
