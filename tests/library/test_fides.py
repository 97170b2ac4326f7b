"""What the FIDES models promise beyond their examples."""

import math

import pytest

import relmodel
from relmodel.errors import Refusal

_CYCLING = {"t_swing": 20, "cycles": 50, "cycle_hours": 2, "vibration": 0.5, "pi_application": 2}
_AIR = {"humidity": 70, "protection": "hermetic"}
OFF = {"hours": 700, "powered": False, "t_ambient": 20, "t_peak": 40, **_CYCLING, **_AIR}
WARM = OFF | {"hours": 200, "powered": True, "t_ambient": 40, "pi_application": 3}
HOT = WARM | {"hours": 100, "t_ambient": 115, "t_peak": 120, "vibration": 2}

# For each model: what the part is, and the stresses that act on it only while it is on.
PARTS = {
    "resistor": ({"type": "thick_film"}, {"stress": 0.5}),
    "capacitor": ({"type": "tantalum_smd"}, {"stress": 0.5}),
    "film_capacitor": ({"dielectric": "PP", "pi_film": 1}, {"stress": 0.5, "temperature_rise": 2}),
    "magnetic": ({"type": "power_inductor"}, {}),
    "crystal": ({"type": "oscillator", "mounting": "SMD"}, {"stress": 0.9, "t_rated": 125}),
    "discrete": ({"type": "igbt", "package": "TO-220"}, {"temperature_rise": 30}),
    "led": ({"color": "red", "package": "chip", "rated_current": "20mA"}, {"temperature_rise": 5}),
    "optocoupler": ({"output": "photodiode", "package": "DIP", "pins": 8}, {"temperature_rise": 5}),
    "integrated_circuit": ({"type": "dram", "package": "TSOP", "pins": 54}, {"temperature_rise": 5}),
    "board": ({"layers": 4, "connections": 800, "track_width": "6mil", "technology": "microvia"}, {}),
    "connector": ({"type": "board", "mounting": "SMD", "pins": 9, "matings_per_year": 2}, {"temperature_rise": 1}),
}


def evaluate(name, phases, **inputs):
    model = relmodel.load(f"fides-2022/{name}")
    placement = {"pi_placement": 1} if "pi_placement" in model.inputs else {}
    return model.evaluate(phases=phases, **placement | PARTS[name][0] | inputs)


@pytest.mark.parametrize("name", PARTS)
def test_the_rate_of_a_mission_is_the_mean_of_its_phases(name):
    stresses, phases = PARTS[name][1], [OFF, WARM, HOT]
    failures = sum(phase["hours"] * evaluate(name, [phase], **stresses).rate for phase in phases)
    assert evaluate(name, phases, **stresses).rate == pytest.approx(failures / 1000, rel=1e-12)


@pytest.mark.parametrize("name", PARTS)
def test_a_part_that_is_never_on_needs_no_stress(name):
    assert evaluate(name, [OFF]).rate == evaluate(name, [OFF], **PARTS[name][1]).rate > 0


@pytest.mark.parametrize("name", ["discrete", "led", "optocoupler", "integrated_circuit"])
@pytest.mark.parametrize(
    "heating", [{"power": 0.5, "theta_ja": 60}, {"t_junction": 70}, {"t_case": 65, "power": 0.5, "theta_jc": 10}]
)
def test_each_way_to_state_the_junction_temperature_gives_the_same_rate(name, heating):
    expected = evaluate(name, [OFF, WARM], temperature_rise=30).rate
    assert evaluate(name, [OFF, WARM], **heating).rate == pytest.approx(expected)


@pytest.mark.parametrize(
    ("name", "hottest"), [("resistor", 115), ("capacitor", 115), ("magnetic", 145), ("discrete", 145), ("led", 120)]
)
def test_one_phase_above_the_rated_temperature_refuses_the_part(name, hottest):
    stresses, stored = PARTS[name][1], OFF | {"t_ambient": 150, "t_peak": 150}
    assert evaluate(name, [stored, WARM, HOT], t_rated=hottest, **stresses).rate > 0
    with pytest.raises(Refusal, match="hours_above_rating = 100 h"):
        evaluate(name, [stored, WARM, HOT], t_rated=hottest - 1, **stresses)


def test_a_stated_rise_does_not_hide_an_overloaded_resistor():
    with pytest.raises(Refusal, match="above its rated power"):
        evaluate("resistor", [WARM], temperature_rise=5, power=0.2, rated_power=0.1)


def test_a_hot_board_takes_its_temperature_factor():
    dry = HOT | {"humidity": 0}
    ratio = evaluate("board", [dry]).rate / evaluate("board", [dry | {"t_ambient": 100}]).rate
    assert ratio == pytest.approx(math.exp(0.2 * (115 - 110)))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"humidity": 0.7}, "in percent"),
        ({"cycles": 5000}, "twice as long"),
        ({"t_peak": 10}, "below the ambient"),
    ],
)
def test_a_likely_slip_in_a_phase_is_flagged(change, words):
    assert not evaluate("resistor", [OFF]).warnings
    (warning,) = evaluate("resistor", [OFF | change]).warnings
    assert words in warning


@pytest.mark.parametrize(
    ("package", "pins", "words"), [("WLCSP", 20, "wafer-level"), ("SOIC", 33, "this many pins"), ("DFN", 6, "few pins")]
)
def test_a_package_that_the_sources_lack_is_refused(package, pins, words):
    with pytest.raises(Refusal, match=f"{words}.*maker's rate"):
        evaluate("integrated_circuit", [OFF], package=package, pins=pins)


@pytest.mark.parametrize(
    ("current", "chip", "warned"), [(2.9, "rectifier", 0), (3, "rectifier", 1), (3.1, "power_rectifier", 0)]
)
def test_the_disputed_class_of_a_diode_of_3_amperes_is_flagged(current, chip, warned):
    found = evaluate("discrete", [WARM], type="diode", rated_current=current, temperature_rise=5)
    assert found.rate == evaluate("discrete", [WARM], chip=chip, temperature_rise=5).rate
    assert sum("3 A" in each for each in found.warnings) == warned
