import pytest

from tests.support.projects import inputs_of, line_of, predicted, with_table

TOP = "environment: GF\ntemperature: 40\n"
LIFE = "{humidity: 30, cycles: 365, t_swing: 25, cycle_hours: 8, t_peak: 40, vibration: 0.1, pi_application: 2}"


@pytest.mark.parametrize("edition", ["217f", "217f-n2", "fides-2022"])
@pytest.mark.parametrize("stated", ["voltage: 20", "current: 2mA"])
def test_the_rate_is_that_of_the_same_power(edition, stated):
    found = predicted(
        f"edition: {edition}\n{TOP}rules: [{{class: resistor, inputs: {{stress: 0.1}}}}]\nparts:\n"
        f"  - {{reference: R1, value: 10k 0.1W, inputs: {{{stated}}}}}\n"
        "  - {reference: R2, value: 10k 0.1W, inputs: {power: 40mW}}\n"
        f"mission: [{{name: day, hours: 8760, handbook: fides-2022, inputs: {LIFE}}}]"
    )
    assert line_of(found, "R1").rate == pytest.approx(line_of(found, "R2").rate)
    assert not [each for each in found.warnings if stated.split(":")[0] in each]


def test_a_stated_power_stands_beside_a_peak_voltage():
    found = with_table("Designator,Voltage,Power [mW]\nR1,30,1\nR2,30,")
    assert [inputs_of(found, name)["power"] for name in ("R1", "R2")] == pytest.approx([0.001, 0.09])


def test_a_voltage_that_no_resistor_could_bear_is_warned_of():
    line = line_of(predicted(TOP + "parts: [{reference: R1, value: 10R 0.1W, inputs: {voltage: 48}}]"), "R1")
    assert "not-a-steady-stress" in [each.code for each in line.result.warnings]
    assert "power" in line.result.defaulted


def test_a_thermistor_has_no_one_resistance():
    found = predicted(TOP + "parts: [{reference: RT1, description: NTC thermistor 10k, inputs: {voltage: 3}}]")
    assert "power" not in [each.name for each in line_of(found, "RT1").result.supplied]


def test_a_stated_resistance_counts_as_used():
    inputs = "{style: RM, quality: M, rated_power: 0.1, resistance: 10k, voltage: 20}"
    found = predicted(f"{TOP}parts: [{{reference: R1, model: resistor, inputs: {inputs}}}]")
    assert inputs_of(found, "R1")["stress"] == pytest.approx(0.4) and not found.warnings
