import json
from pathlib import Path

import jsonschema
import pytest

from relmodel.bom.designators import prefix_of
from relmodel.bom.lines import Text
from relmodel.compile.input_validation import validate_input
from relmodel.errors import RelmodelError
from relmodel.library.bom_data import bom_data
from relmodel.library.catalog import Catalog
from relmodel.parts.classifier import Classifier
from relmodel.project.edition import Edition
from relmodel.resources import GRAMMAR

LINES = Path(__file__).with_name("lines.txt").read_text(encoding="utf-8").splitlines()[1:]
CATALOG = Catalog()
CLASSIFIER = Classifier()


def attributes(part):
    return {each.name: each for each in part.attributes}


def extended(**data):
    return Classifier([(data, lambda *keys: "mine.yaml:3:5")])


@pytest.mark.parametrize("line", LINES)
def test_lines_as_cad_tools_and_distributors_write_them(line):
    designator, value, footprint, description, number, expected, inputs = (cell.strip() for cell in line.split("|"))
    found = CLASSIFIER.classify(prefix_of(designator), Text(value, description, footprint, number))
    assert ("skip" if found.skip else "unresolved" if found.problem else found.model) == expected, found.kind
    for name, wanted in (setting.split("=") for setting in inputs.split()):
        definition = CATALOG.find(f"217f/{found.model}").inputs[name]
        assert validate_input(definition, attributes(found)[name].value) == pytest.approx(
            validate_input(definition, wanted)
        ), name


def test_what_the_text_says_is_told_apart_from_a_guess():
    found = CLASSIFIER.classify("R", Text("10k", footprint="R_0603"))
    assert {name: each.guessed for name, each in attributes(found).items()} == {
        "resistance": False,
        **dict.fromkeys(["style", "rated_power", "pins", "quality"], True),
    }
    assert not found.guessed
    assert CLASSIFIER.classify("R", Text("mystery")).guessed


def test_shipped_rules_pass_their_schema_and_the_checks_of_a_users_file():
    rules = bom_data("rules.yaml")
    jsonschema.validate(rules, json.loads((GRAMMAR / "bom-rules.schema.json").read_text(encoding="utf-8")))
    assert len(extended(**rules).families) == 2 * len(rules["families"])


def test_shipped_rules_name_only_inputs_and_choices_that_their_models_have():
    edition, rules = Edition(CATALOG, CATALOG.default_library()), bom_data("rules.yaml")
    for rule in rules["families"] + rules["details"]:
        models = rule.get("models", [rule["model"]] if "model" in rule else [])
        assert all(map(edition.has, models)), rule
        for name, value in (rule.get("set", {}) | rule.get("guess", {})).items():
            assert name == "pins" or not models or any(name in edition.inputs_in_any_edition(m) for m in models), rule
            for model in models if "{" not in str(value) else ():
                if definition := CATALOG.find(model).inputs.get(name):
                    validate_input(definition, value)


def test_a_users_rules_come_first_and_may_use_the_shipped_terms():
    mine = extended(
        codes={"volts": {"a": 16}},
        families=[{"name": "house", "when": [{"part_number": "^HC-(?P<n><number>)(?P<v>.)"}], "model": "capacitor"}],
        details=[
            {
                "when": [{"part_number": "^HC-(?P<n><number>)(?P<v>.)"}],
                "set": {"capacitance": "{n} nF", "rated_voltage": "{v|volts}"},
            }
        ],
    )
    found = mine.classify("R", Text("10k", part_number="HC-4.7A"))
    assert (found.model, attributes(found)["capacitance"].value, attributes(found)["rated_voltage"].value) == (
        "capacitor",
        "4.7 nF",
        "16",
    )


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ({"when": [{"value": "("}], "model": "fuse"}, "not valid"),
        ({"when": [{"value": "<nothing>"}], "model": "fuse"}, "no term <nothing>"),
        ({"when": [{"value": "<loop>"}], "model": "fuse"}, "contain themselves"),
        ({"when": [{"value": "a"}]}, "exactly one of"),
        ({"when": [{"value": "a"}], "model": "fuse", "set": {"pins": "{n}"}}, "no pattern of this rule has a group"),
        ({"when": [{"value": "(?P<n>a)"}], "model": "fuse", "set": {"pins": "{n|volt}"}}, "Did you mean 'volts'"),
    ],
)
def test_a_faulty_rule_is_refused_with_its_place(rule, message):
    with pytest.raises(RelmodelError, match=f"mine.yaml:3:5: .*{message}"):
        extended(terms={"loop": "a<loop>"}, families=[{"name": "x", **rule}])


def test_a_memory_rated_below_its_size_says_so():
    assert "largest, 1 Mbit" in CLASSIFIER.classify("U", Text("SPI flash")).warnings[0]
    # A size that is known goes to the model as it is, to be refused there.
    assert attributes(CLASSIFIER.classify("U", Text("W25Q128JVS")))["bits"].value == "128M"
    assert attributes(CLASSIFIER.classify("U", Text("SDRAM 4Gbit")))["bits"].value == "4G"
    assert CLASSIFIER.classify("U", Text("24LC256")).warnings == ()


def test_a_part_number_is_no_wattage():
    assert "rated_power" not in attributes(CLASSIFIER.classify("R", Text("10k", part_number="3296W-1-103LF")))
