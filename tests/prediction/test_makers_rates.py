"""Makers' rates and part temperatures that follow the ambient."""

import math

import pytest
import sympy
from scipy.stats import chi2

import relmodel
from relmodel.analysis.project import ProjectSubject
from relmodel.errors import RelmodelError
from relmodel.report.prediction import findings
from relmodel.report.prediction.workbook import workbook_sheets
from tests.support.paths import FROZEN
from tests.support.projects import CATALOG, inputs_of, predicted, project

QUOTED = "fit: 16.7, quoted_at: 55, activation_energy: 0.7"
TEST = "activation_energy: 0.7, life_test: {device_hours: 231000, temperature: 125, %s}"


def acceleration(cool, hot):
    return math.exp(0.7 / 8.617164e-5 * (1 / (cool + 273.16) - 1 / (hot + 273.16)))


def upper_limit(failures, confidence, in_use):
    return 1e6 * chi2.ppf(confidence, 2 * failures + 2) / (2 * 231000 * acceleration(in_use, 125))


def text_of(keys, top="temperature: 60"):
    return f"{top}\nparts: [{{reference: U1, source: Sheet, {keys}}}]"


@pytest.mark.parametrize(
    ("heating", "in_use"),
    [
        ("", 60),
        ("temperature_rise: 15", 75),
        ("inputs: {power: 500mW, theta_ja: 40}", 80),
        ("temperature_rise: 5, inputs: {power: 2, theta_jc: 3}", 71),
        ("inputs: {t_junction: 90}", 90),
    ],
)
def test_a_quoted_rate_is_carried_to_the_temperature_of_use(heating, in_use):
    prediction = predicted(text_of(f"{QUOTED}, {heating}"))
    assert prediction.rate == pytest.approx(0.0167 * acceleration(55, in_use))
    assert inputs_of(prediction, "U1")["t_junction"] == pytest.approx(in_use)
    assert prediction.warnings == ()


@pytest.mark.parametrize(("written", "level"), [("60", 0.6), ("90%", 0.9), ("0.9", 0.9)])
@pytest.mark.parametrize("failures", [0, 3])
def test_a_life_test_gives_the_upper_confidence_limit(written, level, failures):
    prediction = predicted(text_of(TEST % f"failures: {failures}, confidence: {written}"))
    assert prediction.rate == pytest.approx(upper_limit(failures, level, 60))


def test_a_life_test_has_a_symbolic_form():
    fixed = {"device_hours": 231000, "failures": 2, "confidence": 0.6, "t_test": 125, "activation_energy": 0.7}
    rate = relmodel.load("makers/life_test").symbolic(**fixed)
    assert float(rate.subs(sympy.Symbol("t_junction"), 55)) == pytest.approx(upper_limit(2, 0.6, 55))


def test_a_project_of_makers_rates_can_be_swept():
    subject = ProjectSubject(project(text_of(QUOTED)))
    assert subject.variable("temperature").unit == "C"
    point = subject.at({"temperature": 85})
    assert point.rate == pytest.approx(0.0167 * acceleration(55, 85))
    assert subject.cautions([point]) == []


@pytest.mark.parametrize(
    ("keys", "top", "words"),
    [("fit: 1, quoted_at: 55", "temperature: 60", "activation_energy"), (QUOTED, "", "t_ambient")],
)
def test_nothing_is_assumed_in_place_of_the_energy_or_the_ambient(keys, top, words):
    (line,) = predicted(text_of(keys, top)).unresolved
    assert words in line.reason


@pytest.mark.parametrize("key", ["activation_energy: 0.7", "temperature_rise: 10"])
def test_a_key_that_cannot_act_on_a_plain_rate_is_reported(key):
    prediction = predicted(text_of(f"fit: 1, {key}", ""))
    assert prediction.rate == pytest.approx(0.001)
    assert [each.code for each in (*prediction.warnings, *prediction.line_warnings)] == ["unused-input"]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (TEST % "confidence: 60", "needs its failures"),
        (TEST % "failures: 0, confidence: 60, devices: 3", "either device_hours"),
        ("quoted_at: 55, " + TEST % "failures: 0, confidence: 60", "leave out quoted_at"),
        ("fit: 1, " + TEST % "failures: 0, confidence: 60", "only one of"),
    ],
)
def test_a_life_test_that_lacks_or_contradicts_a_key_is_refused(keys, words):
    with pytest.raises(RelmodelError, match=rf"project\.yaml:3:\d+: .*{words}"):
        predicted(text_of(keys))


@pytest.mark.parametrize("name", CATALOG.names())
def test_every_model_with_a_junction_takes_theta_ja(name):
    library = CATALOG.named(name)
    inputs = {model: library.checked(model).inputs for model in library.names()}
    assert [model for model, names in inputs.items() if "t_junction" in names and "theta_ja" not in names] == []


def test_a_rise_reaches_a_model_that_knows_only_the_ambient():
    def rate(ambient, rise):
        part = f"{{value: 10uF 25V, reference: C1, {rise}}}"
        return predicted(f"environment: GF\ntemperature: {ambient}\nparts: [{part}]").rate

    assert rate(40, "temperature_rise: 30") == pytest.approx(rate(70, ""))
    assert rate(70, "") > rate(40, "")


def test_the_frozen_sample_keeps_its_meaning():
    prediction = relmodel.predict(FROZEN / "project-thermal-1" / "project.yaml")
    tested = upper_limit(0, 0.6, 55)
    running = 0.0167 * acceleration(55, 75) + tested + (30 - 2 * 3) + (30 / 4 + 2 * 3 / 4)
    asleep = 0.0167 + tested + (6 / 4 + 2 * 3 / 4)
    assert [each.top.rate for each in prediction.mission.phases] == pytest.approx([running, asleep])
    assert prediction.rate == pytest.approx(running)


def test_the_reports_name_each_rate_that_is_not_the_handbooks():
    prediction = relmodel.predict(FROZEN / "project-thermal-1" / "project.yaml")
    text = "\n".join(findings.overrides(prediction, "fpmh"))
    for words in ("Multiplied by 0.8", "when unpowered of 2", "'sleep': Skipped. Reason: Unplugged", "standby figure"):
        assert words in text
    terms = next(list(sheet.rows) for sheet in workbook_sheets(prediction, "fpmh") if sheet.name == "Terms")
    assert [(row[0], row[2], row[4]) for row in terms] == [
        ("A1", 1, 30),
        ("A1", -3, 2),
        ("A2", 0.25, 30),
        ("A2", 0.75, 2),
    ]
