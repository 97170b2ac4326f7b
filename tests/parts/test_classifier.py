"""A line's text to a kind and attributes, whatever the library."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relmodel.bom.lines import Text
from relmodel.parts.classifier import Classifier

CLASSIFIER = Classifier()


def described(text, prefix=""):
    return CLASSIFIER.classify(prefix, Text(description=text))


def values(part):
    return {each.name: each.value for each in part.attributes}


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("Keramikkondensator 100nF", "ceramic_capacitor"),
        ("Sechskantmutter M3", "hardware"),
        ("Résistance 10k 1%", "resistor"),
        ("RESISTANCE 10K", "resistor"),
        ("Condensador electrolítico 100uF", "aluminium_capacitor"),
        ("Connettore 4 poli", "connector"),
        ("Конденсатор керамический 0,1 мкФ", "ceramic_capacitor"),
        ("发光二极管 红色", "led"),
        ("肖特基二极管", "schottky_diode"),
        ("チップ抵抗 10kΩ", "resistor"),
        ("水晶発振器", "oscillator"),
        ("Leistungsrelais 12V", "relay"),
        ("Relais 12V", "relay"),
        ("Sicherungen", "fuse"),
        ("Condensatori elettrolitici", "aluminium_capacitor"),
        ("Transformadores", "transformer"),
        ("Конденсаторы танталовые", "tantalum_capacitor"),
        ("贴片LED", "led"),
        ("LED驱动", "driver_ic"),
        ("繼電器", "relay"),
        ("パワーMOSFET", "mosfet"),
    ],
)
def test_common_words_in_other_languages(text, kind):
    assert kind in described(text).kinds


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("LED driver", "driver_ic"),
        ("Crystal load capacitor 22pF", "capacitor"),
        ("Tactile switch with LED", "pushbutton"),
        ("IC TEMP SENSOR DDR3", "sensor_ic"),
        ("PCB connector", "connector"),
        ("Box header 2x5", "connector"),
        ("LED PCB", "bare_board"),
        ("Battery cover", "hardware"),
        ("M3 flat washer", "hardware"),
        ("Low on-resistance MOSFET", "mosfet"),
        ("Chassis mount resistor", "resistor"),
        ("Panel mount switch", "switch"),
        ("Chassis fan", "fan"),
        ("Filter inductor", "inductor"),
        ("Cable connector", "connector"),
        ("CONN BATTERY 2POS", "connector"),
        ("Self clinching fastener", "hardware"),
        ("Panel meter", "module"),
    ],
)
def test_no_one_word_decides_against_the_rest(text, kind):
    assert kind in described(text, "C" if kind == "capacitor" else "").kinds


def test_a_material_does_not_make_hardware_a_part():
    assert described("Aluminum cast chassis")[:3] == (("hardware",), 1, ())


def test_fields_that_disagree_make_a_guess_with_its_rival():
    part = CLASSIFIER.classify("", Text(description="Relay", part_number="1N4148"))
    assert part.settled == 0
    assert {part.kinds[0], part.rivals[0]} == {"relay", "diode"}


def test_a_designator_alone_is_a_guess_and_an_ambiguous_one_is_nothing():
    assert CLASSIFIER.classify("R", Text("mystery")).settled == 0
    assert CLASSIFIER.classify("X", Text("mystery")).problem.code == "unrecognised-part"
    assert CLASSIFIER.classify("U", Text("mystery")).problem.code == "unrecognised-part"
    assert CLASSIFIER.classify("U", Text(part_number="ZZ9001")).kinds[0] == "microcircuit"


def test_the_text_may_settle_the_family_and_not_the_kind():
    part = CLASSIFIER.classify("C", Text("100n", footprint="C_0402"))
    assert (part.kinds, part.settled) == (("capacitor", "ceramic_capacitor"), 1)
    assert "tantalum_capacitor" in part.rivals


@pytest.mark.parametrize(
    ("prefix", "text", "expected"),
    [
        ("C", "CAP,1UF,+/-10%,X5R,0402,6.3V", {"capacitance": 1e-6, "rated_voltage": 6.3, "package": "0402"}),
        ("C", "2m2 6V3", {"capacitance": 2.2e-3, "rated_voltage": 6.3}),
        ("R", "-55°C~+155°C 12kΩ 50V 62.5mW", {"t_rated": 155, "resistance": 12e3, "rated_power": 0.0625}),
        ("R", "RES 5 mOhm 1-1/2W", {"resistance": 0.005, "rated_power": 1.5}),
        ("D", "Diode 1V@1A 5uA@400V 400V 1A", {"rated_voltage": 400, "rated_current": 1}),
        ("U", "LDO up to 220 mA SOT-23-5", {"package": "SOT-23-5", "pins": 5, "rated_current": 0.22}),
        ("C", "电解电容10uF耐压25V", {"capacitance": 1e-5, "rated_voltage": 25}),
        ("C", "Elko 105ºC", {"t_rated": 105}),
        ("C", "CAP ALUM 105C", {"t_rated": 105}),
        ("C", "Cap -40-125 deg C", {"t_rated": 125}),
        ("R", "RES 0.1W @ 70°C", {"rated_power": 0.1, "t_rated": None}),
        ("Q", "MOSFET Vgs=±20V Vds=12V", {"rated_voltage": 12}),
        ("F", "Sicherung T1,6A 250V", {"rated_current": 1.6, "rated_voltage": 250}),
        ("U", "EEPROM 32Kx8 28-SOIC", {"memory_size": 256 * 1024, "pins": 28}),
    ],
)
def test_attributes_that_the_text_states(prefix, text, expected):
    stated = {each.name: each.value for each in described(text, prefix).attributes if not each.guessed}
    assert {name: stated.get(name) for name in expected} == expected


def test_one_of_several_unlabelled_ratings_is_a_guess():
    (voltage,) = (each for each in described("NPN 6V 160V", "Q").attributes if each.name == "rated_voltage")
    assert (voltage.value, voltage.guessed) == (160, True)


def test_what_is_no_rating_is_not_read_as_one():
    assert "rated_power" not in values(CLASSIFIER.classify("R", Text("10k", part_number="3296W-1-103LF")))
    assert "rated_voltage" not in values(described("LDO 3.3V", "U"))
    assert "resistance" not in values(described("RES 10 MOHM", "R"))


def test_invisible_marks_do_not_hide_a_series():
    assert CLASSIFIER.classify("Q", Text(part_number="\u200eIRFP250N\u200e")).kind == "power_mosfet"


PIECES = "1 0 00 4k7 1/0W 1,000 0R . , / - _ \n uF V W x SOT 23 QFN 50P 0603 LED for ¼ ² ٣ ß İ 电阻 °C @ : GRM R <"
CELLS = st.lists(st.sampled_from([*PIECES.split(" "), " "]) | st.text(max_size=3), max_size=9).map("".join)


@settings(max_examples=400)
@given(st.sampled_from(["", "R", "C", "U", "Q", "J", "RN", "Y"]), CELLS, CELLS, CELLS, CELLS)
def test_any_text_gives_a_kind_or_a_reason(prefix, value, description, footprint, number):
    part = CLASSIFIER.classify(prefix, Text(value, description, footprint, number, rating=value))
    assert part.kind or part.problem
