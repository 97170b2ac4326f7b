"""The shipped standards. Each expected limit is read from the standard's tables, or worked out by hand from them."""

import pytest

from relmodel.parts.index import part_index
from relmodel.parts.part import Part
from relmodel.project.derating_standard import DeratingStandard
from relmodel.project.line_spec import LineSpec
from tests.support.derating import ECSS, NASA, checks_of, derated
from tests.support.projects import CATALOG

RELAY, IC = "K1 Relay SPDT", "U1 Operational amplifier"
LIMITS = [
    (NASA, "C1 Capacitor 1uF", "", {"voltage_ratio": 0.6}),
    (NASA, "R1 Resistor 1k", "", {"power_ratio": 0.6}),
    (NASA, "Q1 MOSFET", "", {"voltage_ratio": 0.75, "power_ratio": 0.5, "t_junction": 110}),
    (NASA, "D1 Zener diode 5.1V", "", {"voltage_ratio": None, "power_ratio": 0.5}),
    (NASA, IC, "", {"voltage_ratio": 0.8, "power_ratio": 0.75, "t_junction": 100}),
    (NASA, "L1 Inductor 10uH", "", {"voltage_ratio": 0.5, "t_hot_spot_ratio": 0.6}),
    (NASA, RELAY, "", {"current_ratio": 0.5}),
    (NASA, "J1 Connector header", "", {"current_ratio": 0.5}),
    (ECSS, "C1 Ceramic capacitor", "t_case: 100", {"voltage_ratio": 0.48, "surge_ratio": None}),
    (ECSS, "C1 Ceramic capacitor", "t_case: 110", {"voltage_ratio": 0.4}),
    (ECSS, "C1 Ceramic capacitor", "t_case: 110.1", {"voltage_ratio": 0}),
    (ECSS, "C1 Tantalum capacitor", "t_case: 85", {"voltage_ratio": 0.6, "surge_ratio": 0.75, "power_ratio": 0.5}),
    (ECSS, "C1 Mica capacitor", "t_case: 97.5", {"voltage_ratio": 0.45}),
    (ECSS, "C1 Film capacitor", "t_case: 92.5, t_rated: 125", {"voltage_ratio": 0.55}),
    (ECSS, "C1 Film capacitor", "t_case: 90, t_rated: 100", {"voltage_ratio": 0}),
    (ECSS, "C1 Film capacitor", "t_case: 85, t_rated: 85", {"voltage_ratio": 0.6}),
    (ECSS, "R1 Thick film chip resistor 0603", "t_case: 105", {"voltage_ratio": 0.8, "power_ratio": 0.25}),
    (ECSS, "R1 Resistor", "t_case: 100, resistor_type: power_wirewound", {"power_ratio": 0.3}),
    (ECSS, "R1 Resistor", "t_case: 90, resistor_type: thick_film_power, t_rated: 155", {"power_ratio": 0.3}),
    (ECSS, "RT1 NTC thermistor", "", {"power_ratio": 0.5, "voltage_ratio": None}),
    (ECSS, "F1 Fuse", "cermet: true, t_case: 95", {"current_ratio": 0.59, "available_current_ratio": 3}),
    (ECSS, "D1 Schottky diode", "", {"voltage_ratio": 0.75, "current_ratio": 0.75, "power_ratio": None}),
    (ECSS, "D1 Zener diode", "", {"voltage_ratio": None, "current_ratio": None, "power_ratio": 0.65}),
    (ECSS, "D1 Zener diode", "current: 1mA", {"current_ratio": 0.65, "power_ratio": None}),
    (ECSS, "Q1 MOSFET", "", {"voltage_ratio": 0.8, "gate_voltage_ratio": 0.75, "junction_headroom": 40}),
    (ECSS, "Q1 MOSFET", "escc_reports: true, t_rated: 150", {"t_junction": 125, "junction_headroom": None}),
    (ECSS, "Q1 MOSFET", "escc_reports: true, t_rated: 140", {"t_junction": 110, "junction_headroom": 40}),
    (ECSS, "Q1 MOSFET", "radio_frequency: true, semiconductor: GaN", {"t_junction": 145, "power_ratio": 0.8}),
    (ECSS, "Q1 NPN transistor", "", {"voltage_ratio": 0.75, "power_ratio": 0.65, "gate_voltage_ratio": None}),
    (ECSS, "D1 LED red", "escc_reports: true, t_rated: 150", {"current_ratio": 0.5, "t_junction": 110}),
    (ECSS, "U1 Optocoupler", "escc_reports: true, t_rated: 150", {"collector_current_ratio": 0.8, "t_junction": 110}),
    (ECSS, IC, "", {"voltage_ratio": 0.9, "current_ratio": 0.8}),
    (ECSS, "U1 Comparator", "rated_voltage: 10, rated_input_voltage: 10", {"input_voltage": 9}),
    (ECSS, "U1 Microcontroller", "voltage: 3.3", {"recommended_ratio": 1, "input_voltage": 3.3}),
    (ECSS, "J1 Connector header", "", {"voltage_ratio": 0.75, "withstanding_ratio": 0.25, "case_headroom": 30}),
    (ECSS, "Y1 Crystal 8MHz", "", {"power_ratio": 0.25}),
    (ECSS, "L1 Inductor 10uH", "", {"withstanding_ratio": 0.5, "hot_spot_headroom": 20, "current_ratio": None}),
    (ECSS, RELAY, "load: resistive, life_used: up_to_half", {"current_ratio": 0.75}),
    (ECSS, RELAY, "load: inductive, rated_current: 10", {"current_ratio": 0.4, "current": 1}),
    (ECSS, RELAY, "contact_load: motor, rated_current: 10, rated_load_current: 3", {"current_ratio": 0.15}),
    (ECSS, RELAY, "rated_current: 2, surge_current: 1, surge_duration: 40us", {"surge_current": 4}),
    (ECSS, "SW1 Toggle switch", "load: lamp", {"current_ratio": 0.1}),
]


@pytest.mark.parametrize(("standard", "part", "inputs", "limits"), LIMITS)
def test_a_part_gets_the_limits_of_its_table(standard, part, inputs, limits):
    reference, description = part.split(" ", 1)
    line = f"parts: [{{reference: {reference}, description: {description}, inputs: {{{inputs}}}}}]"
    found = checks_of(derated(line, standard), reference)
    assert {name: found[name].limit if name in found else None for name in limits} == pytest.approx(limits)
    assert all(name not in found for name, limit in limits.items() if limit is None)


@pytest.mark.parametrize("name", [NASA, ECSS])
def test_every_kind_has_a_file_or_a_reason(name):
    standard = DeratingStandard(CATALOG.named(name))
    found = [standard.coverage(LineSpec(Part(path, len(path)))) for path in part_index().paths.values()]
    assert all(bool(each.file) != bool(each.reason) for each in found)
    assert {each.file.name for each in found if each.file} == set(standard.library.names("derating"))
