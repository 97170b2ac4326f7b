"""A part to a library's model and inputs."""

import shutil
from pathlib import Path

import pytest

from relmodel.bom.designators import prefix_of
from relmodel.bom.lines import Text
from relmodel.compile.input_validation import validate_input
from relmodel.errors import RelmodelError
from relmodel.library.catalog import Catalog
from relmodel.parts.assignment import ModelAssigner
from relmodel.parts.rules import UserRules
from tests.support.projects import CATALOG, inputs_of, line_of, predicted

LINES = Path(__file__).with_name("lines.txt").read_text(encoding="utf-8").splitlines()[1:]
ASSIGNER = ModelAssigner(CATALOG.default_library())
RESISTOR = """
    model resistor "Resistor"
      cite "1"
    input quality: choice "Quality"
      | choice     | label      |
      | good       | Good       |
      | commercial | Commercial |
      {default}
    rate = when quality is good then 1 otherwise 2
"""


def values(found):
    return {each.name: each.value for each in found.inputs}


def with_rules(library=ASSIGNER.library, **data):
    return ModelAssigner(library, UserRules([(data, lambda *keys: "mine.yaml:3:5")]))


def opened(folder, mapping=""):
    if mapping:
        (folder / "parts.yaml").write_text(f"format: 1\n{mapping}")
    return Catalog([folder]).library(folder)


@pytest.mark.parametrize("line", LINES)
def test_lines_as_cad_tools_and_distributors_write_them(line):
    designator, value, footprint, description, number, expected, inputs = (cell.strip() for cell in line.split("|"))
    found = ASSIGNER.assign(prefix_of(designator), Text(value, description, footprint, number))
    assert ("skip" if found.skip else "unresolved" if found.problem else found.model) == expected, found.part
    for name, wanted in (setting.split("=") for setting in inputs.split()):
        definition = CATALOG.find(f"217f/{found.model}").inputs[name]
        assert validate_input(definition, values(found)[name]) == pytest.approx(validate_input(definition, wanted))


def test_what_the_text_says_is_told_apart_from_a_guess():
    found = ASSIGNER.assign("R", Text("10k", footprint="R_0603"))
    assert {each.name for each in found.inputs if each.guessed} == {"style", "rated_power", "pins", "quality"}
    assert not found.model_guessed
    assert ASSIGNER.assign("R", Text("mystery")).model_guessed


def test_a_wide_bandgap_part_does_not_pass_as_silicon():
    found = ASSIGNER.assign("Q", Text(description="SiC MOSFET 1200V TO-247"))
    assert found.model_guessed
    assert "silicon carbide" in found.warnings[0]


def test_a_memory_is_never_rated_below_its_size():
    for text in ("SPI EEPROM", "SPI flash", "SRAM", "I2C FRAM", "MRAM", "UV EPROM", "PROM", "CY7C1041"):
        assert "bits" not in values(ASSIGNER.assign("U", Text(text))), text
    assert values(ASSIGNER.assign("U", Text("93CXX")))["bits"] == "16 Kbit"
    assert values(ASSIGNER.assign("U", Text("SDRAM 4Gbit")))["bits"] == "4 Gbit"
    assert ASSIGNER.assign("U", Text("24LC256")).warnings == ()


def test_a_line_that_may_be_a_part_is_not_skipped():
    found = ASSIGNER.assign("", Text(description="Enclosure tamper switch"))
    assert (found.skip, found.problem.code) == (None, "unrecognised-part")


def test_a_named_model_takes_the_kind_that_suits_it():
    found = ASSIGNER.assign("Q", Text(description="Relay 40V TVS"), "diode")
    assert (found.part.kind, values(found)["type"], found.classified_as) == ("tvs_diode", "transient_suppressor", "")


def test_a_mapping_is_laid_over_the_one_that_it_inherits(library):
    mapping = (
        "kinds: {ceramic_capacitor: {guess: {quality: M}}, fuse: {unresolved: No fuses here.}, hardware: {model: fuse}}"
    )
    assigner = ModelAssigner(opened(library(extends="217f-n2"), mapping))
    ceramic = values(assigner.assign("C", Text("100n X7R")))
    assert (ceramic["quality"], ceramic["style"], ceramic["capacitance"]) == ("M", "CDR", "100 nF")
    assert assigner.assign("F", Text("Fuse")).problem.fact == "No fuses here."
    assert assigner.assign("", Text("Screw")).model == "fuse"


@pytest.mark.parametrize(("default", "quality"), [("", "commercial"), ('default good because "ours"', None)])
def test_a_library_with_no_mapping_is_reached_by_its_models_names_and_keeps_its_defaults(library, default, quality):
    assigner = ModelAssigner(opened(library(resistor=RESISTOR.format(default=default))))
    found = assigner.assign("R", Text("10k"))
    assert (found.model, values(found).get("quality")) == ("resistor", quality)
    assert "house has no model for this kind of part: fuse" in assigner.assign("F", Text("Fuse")).problem


def test_a_copy_of_the_default_library_from_before_parts_yaml_takes_the_shipped_one(tmp_path):
    for each in ASSIGNER.library.lineage():
        shutil.copytree(each.folder, tmp_path / each.name, ignore=shutil.ignore_patterns("parts.yaml"))
    assigner = ModelAssigner(Catalog([tmp_path]).default_library())
    assert not assigner.is_other_handbook
    assert values(assigner.assign("C", Text("100n X7R"))) == values(ASSIGNER.assign("C", Text("100n X7R")))


def test_a_library_with_its_own_mapping_gets_no_guess_of_another(library):
    own = opened(library(resistor=RESISTOR.format(default="")), "kinds: {resistor: {model: resistor}}")
    assert values(ModelAssigner(own).assign("R", Text("10k"), "resistor")) == {}


def test_a_guess_gives_way_to_the_input_that_it_would_hide(library):
    mapping = "guess_unless_given: {stress: [resistance]}\nkinds: {resistor: {guess: {stress: 0.3}}}"
    assigner = ModelAssigner(opened(library(extends="217f-n2"), mapping))
    for value, kept in (("10k", False), ("", True)):
        inputs = assigner.without_superseded_guesses("resistor", assigner.assign("R", Text(value)).inputs)
        assert any(each.name == "stress" for each in inputs) == kept


HOUSE = [{"part_number": "^HC-(?P<n><number>)(?P<v>.)"}]
RATINGS = {"capacitance": "{n} nF", "rated_voltage": "{v|volts}"}


def test_a_users_rules_come_first_and_may_use_the_shipped_terms():
    families = [{"name": "house", "when": HOUSE, "model": "capacitor"}]
    mine = with_rules(codes={"volts": {"a": 16}}, families=families, details=[{"when": HOUSE, "set": RATINGS}])
    found = mine.assign("R", Text("10k", description="tantalum", part_number="HC-4.7A"))
    assert (found.model, found.classified_as) == ("capacitor", "house")
    assert values(found).items() >= {"capacitance": "4.7 nF", "rated_voltage": "16", "style": "CWR"}.items()


def test_a_users_family_may_name_a_kind_and_give_its_attributes():
    families = [{"name": "house", "when": HOUSE, "kind": "tantalum_capacitor", "set": RATINGS}]
    found = with_rules(codes={"volts": {"a": 16}}, families=families).assign("X", Text(part_number="HC-4.7A"))
    assert (found.part.kind, found.part.guessed, found.model_guessed) == ("tantalum_capacitor", False, False)
    assert values(found).items() >= {"capacitance": "4.7 nF", "rated_voltage": "16 V", "style": "CWR"}.items()


def test_a_users_model_of_the_default_library_is_carried_to_another_handbook(library):
    own = opened(library(resistor=RESISTOR.format(default="")), "kinds: {inductor: {model: resistor}}")
    mine = with_rules(own, families=[{"name": "house", "when": HOUSE, "model": "coil", "set": {"type": "fixed"}}])
    found = mine.assign("X", Text(part_number="HC-1A"))
    assert found.model == "resistor"
    assert all(each.optional for each in found.inputs)


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ({"when": [{"value": "("}], "model": "fuse"}, "not valid"),
        ({"when": [{"value": "<nothing>"}], "model": "fuse"}, "no term <nothing>"),
        ({"when": [{"value": "<loop>"}], "model": "fuse"}, "contain themselves"),
        ({"when": [{"value": "a"}]}, "exactly one of"),
        ({"when": [{"value": "a"}], "kind": "mosfett"}, "Did you mean 'mosfet'"),
        ({"when": [{"value": "a"}], "model": "fuse", "set": {"pins": "{n}"}}, "no pattern of this rule has a group"),
        ({"when": [{"value": "(?P<n>a)"}], "model": "fuse", "set": {"pins": "{n|volt}"}}, "Did you mean 'volts'"),
    ],
)
def test_a_faulty_rule_is_refused_with_its_place(rule, message):
    with pytest.raises(RelmodelError, match=f"mine.yaml:3:5: .*{message}"):
        with_rules(terms={"loop": "a<loop>"}, families=[{"name": "x", **rule}])


CAPACITORS = """
    Designator,Description
    C1,CAP CER 0.1UF 50V X7R 0603
    C2,CAP TANT POLY 10UF 16V
"""


@pytest.mark.parametrize(
    ("selector", "selected"),
    [
        ("class: tantalum_capacitor", "C2"),
        ("where: {dielectric: X7R}", "C1"),
        ("where: {capacitance: 100nF}", "C1"),
        ("where: {rated_voltage: 16}", "C2"),
        ("where: {style: CWR}", "C2"),
    ],
)
def test_a_rule_selects_by_kind_or_attribute(selector, selected):
    prediction = predicted(
        f"bom: bom.csv\nenvironment: GF\nrules: [{{{selector}, inputs: {{stress: 0.11}}}}]", CAPACITORS
    )
    assert [name for name in ("C1", "C2") if inputs_of(prediction, name)["stress"] == 0.11] == [selected]
    assert not prediction.warnings


def test_a_line_shows_its_kind_and_the_attributes_that_its_rate_does_not_read():
    prediction = predicted("bom: bom.csv\nenvironment: GF", CAPACITORS)
    assert line_of(prediction, "C1").attributes["dielectric"].value == "X7R"
    line = prediction.as_json()["parts"][0]
    assert (line["kind"], line["classified_as"], line["kind_guessed"]) == (
        "ceramic_capacitor",
        "ceramic capacitor",
        False,
    )
    assert line["attributes"]["capacitance"] == {"value": 1e-7, "unit": "F", "origin": "given"}


@pytest.mark.parametrize(("number", "watts"), [("IRF7416", 2.5), ("Si4435DDY", 2.5), ("IRF740", 25), ("2SK2232", 25)])
def test_a_power_fet_that_is_known_only_by_number_is_rated_as_one(number, watts):
    assert values(ASSIGNER.assign("Q", Text(part_number=number)))["rated_power"] == watts
