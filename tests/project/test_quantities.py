import pytest

from relmodel.analysis.prediction import predict
from relmodel.errors import RelmodelError
from tests.support.projects import bom_project, predicted

TOP = "environment: GF\ntemperature: 40\nbom: bom.csv\n"


def test_a_quantity_that_nothing_reads_is_accepted_and_reported_once():
    found = predicted(TOP + "rules: [{references: 'R1-R4, F1', inputs: {current: 20mA}}]")
    assert found.rate == predicted(TOP).rate
    (warning,) = found.warnings
    assert warning.code == "unused-input" and "project.yaml:5" in warning
    assert not any("current" in text for text in found.line_warnings)


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ("{curent: 1}", "no input 'curent'. Did you mean 'current'"),
        ("{current: 5 V}", "current '5 V'"),
        ("{current: -1}", "at least 0 A"),
        ("{current: lots}", "current 'lots'"),
    ],
)
def test_a_misspelt_or_unreadable_quantity_is_an_error(inputs, message):
    with pytest.raises(RelmodelError, match=f"project.yaml:5.*{message}"):
        predicted(TOP + f"rules: [{{references: F1, inputs: {inputs}}}]")


def test_a_column_of_a_parts_list_that_nothing_reads_is_reported_once():
    found = predict(bom_project("reference,model,current\nF1,fuse,1\nF2,fuse,2\n"))
    assert found.complete
    assert [each for each in found.warnings if "current" in each] == ["bom.csv: current changes no rate of F1 and F2."]


@pytest.mark.parametrize(
    ("action", "code"), [("temperature_rise: 1", "unused-input"), ("inputs: {power: 1mW}", "stated-temperature")]
)
def test_a_standard_does_not_hide_that_a_stated_junction_overrules_a_phase(action, code):
    found = predicted(
        "environment: GF\ntemperature: 40\nderating_standard: nasa-pd-ed-1201\n"
        "parts: [{reference: Q1, description: MOSFET N-CH 60V SOT-23, inputs: {t_junction: 100}}]\n"
        f"mission: [{{name: run, hours: 1}}, {{name: sleep, hours: 1, rules: [{{references: Q1, {action}}}]}}]"
    )
    assert code in [each.code for each in found.warnings]
