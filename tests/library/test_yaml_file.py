"""YAML as people type it, and its errors in plain words."""

import random
import re

import jsonschema
import pytest

from relmodel.library.schema import Schema, load_schema
from relmodel.library.yaml_file import YamlError, parse_yaml
from relmodel.library.yaml_messages import schema_faults
from tests.support.fuzzing import FOREIGN_WORDS, PROJECT, damaged

SCHEMA = "project.schema.json"


def read(text, schema=SCHEMA):
    document = parse_yaml(f"format: 1\n{text}", "p.yaml")
    document.validate(schema)
    return document.data


@pytest.mark.parametrize(
    "name", ["off", "NO", "true", "1.10", "2024-05-01", "2024-13-45", "1_000", "007", "1:30", "=", "+5"]
)
def test_a_name_keeps_its_spelling(name):
    assert read(f"name: {name}")["name"] == name
    assert read(f"title: {name}", "library.schema.json")["title"] == name
    assert read(f"bom: {{file: b.csv, columns: {{{name}: ignore}}}}")["bom"]["columns"] == {name: "ignore"}


@pytest.mark.parametrize(("typed", "count"), [("1e3", 1000), ('"2"', 2), ("'2 '", 2), ("010", 10), ("1.5E3", 1500)])
def test_a_count_may_be_text(typed, count):
    assert read(f"parts: [{{quantity: {typed}}}]")["parts"] == [{"quantity": count}]


@pytest.mark.parametrize(
    ("typed", "truth"), [("off", False), ('"false"', False), ("N", False), ("1", True), ("'Yes'", True)]
)
def test_truth_values(typed, truth):
    assert read(f"extrapolate: {typed}")["extrapolate"] is truth


def test_inputs_and_amounts_stay_numbers_and_truth_values():
    data = read(
        "temperature: 40.50\nredundancy: [{assemblies: [A], needed: 1, standby: Cold}]\n"
        "assume: {stress: .50, hermetic: no}"
    )
    assert (data["temperature"], data["redundancy"][0]["standby"]) == (40.5, "cold")
    assert data["assume"] == {"stress": 0.5, "hermetic": False}


def test_a_bare_value_selects_by_both_its_spellings():
    assert [rule["value"] for rule in read("rules: [{value: 1.0}, {value: [0.10, 5]}, {value: '1.0'}]")["rules"]] == [
        ["1.0", 1.0],
        ["0.10", 5, 0.1],
        "1.0",
    ]


@pytest.mark.parametrize(
    "text",
    [
        "parts:\n- inputs:~{stress: 0.5}",
        "parts~:\n-~inputs: {stress:~0.5}",
        "parts:~\n~~- inputs:\n~~~~~~stress: 0.5",
        "parts:\n- inputs: {stress~: 0.5}",
        "\u200bparts:\n- inputs\uff1a{stress: 0.5}",
    ],
)
def test_no_break_spaces_and_other_unseen_marks(text):
    assert read(text.replace("~", "\u00a0"))["parts"] == [{"inputs": {"stress": 0.5}}]


def test_a_valid_file_keeps_the_no_break_spaces_of_its_text():
    assert read("name: Fiche\u00a0:\u00a0p. 3")["name"] == "Fiche\u00a0:\u00a0p. 3"


def test_a_merged_key_can_be_overridden():
    assert read("parts:\n- &a {value: 1.10, quantity: 2}\n- {<<: *a, quantity: '3'}")["parts"][1] == {
        "value": "1.10",
        "quantity": 3,
    }


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("rules: [{class: fan, skip: no}]", "p.yaml:2:28: skip must be text."),
        ("parts: [{quantity: 2.5}]", "quantity must be a whole number, not 2.5."),
        ("parts: [{quantity: 1.000}]", "without a thousands mark"),
        ("parts: [{quantity: '1.000'}]", "without a thousands mark"),
        ("parts:\n- quantity: 1,000", "without a thousands mark"),
        ("parts: [{quantity: 0}]", "quantity must be at least 1, not 0."),
        ("parts: [fan]", "entry 1 of parts must hold lines of the form"),
        ("parts: {value: 1}", "parts must be a list, not lines of the form 'key: value'. Start each"),
        ("requirement: {mtbf: 1000, allocation: arink}", "Did you mean 'arinc'?"),
        ("extrapolate: maybe", "extrapolate must be true or false, not 'maybe'."),
        ("name: [a, b]", "name must be text or a number, not a list."),
        ("name: ''", "name is empty."),
        ("mission: [{}]", "entry 1 of mission needs `name` and `hours`."),
        ("temperature:40\nname: x", "Put a space after the colon"),
        ("parts: [{quantity:2}]", "Put a space after the colon"),
        ("name: a: b", "put the text in quotes"),
        ("name: *A", "starts with * or &"),
        ("name: !x", "starts with !"),
        ("name: !!set {a}", "starts with !"),
        ('bom: "C:\\Users\\b.csv"', "Use single quotes"),
        ("name: 'open\nbom: b", "p.yaml:2:7: this is not valid YAML: this quote is never closed"),
        ("name: a\x07", "p.yaml:2:8: this is not valid YAML: it has a control character"),
        ("name: &a [*a]", "more than the limit"),
        ("a0: &a0 []\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(120)), "nested more than"),
    ],
    ids=lambda text: text[:24],
)
def test_errors_say_where_and_why(text, message):
    with pytest.raises(YamlError, match=re.escape(message)):
        read(text)


@pytest.mark.parametrize(
    ("part", "value", "message"),
    [
        ({"anyOf": [{"type": "string"}, {"type": "array"}]}, {}, "x must be a list or text, not lines"),
        ({"oneOf": [{"type": "string"}, {"type": "integer", "exclusiveMinimum": 0}]}, 0, "x must be above 0, not 0."),
        ({"oneOf": [{"required": ["a"]}, {"required": ["b"]}]}, {}, "x needs `a` or `b`."),
        ({"oneOf": [{"required": ["a"]}, {"required": ["b"]}]}, {"a": 1, "b": 1}, "x takes only one of `a` and `b`."),
        ({"dependentRequired": {"a": ["b"]}}, {"a": 1}, "a needs `b` beside it."),
        ({"propertyNames": {"enum": ["low"]}}, {"lwo": 1}, "'lwo' is not a key here. Did you mean 'low'?"),
        ({"uniqueItems": True}, [1, 1], "x lists the same thing twice."),
        ({"maxItems": 1}, [1, 2], "x must have at most 1 entry."),
        ({"pattern": "^R", "description": "A designator."}, "C1", "x cannot be 'C1'. A designator."),
        ({"not": {"type": "array"}}, [True], "x is not allowed as it stands."),
    ],
)
def test_other_keywords_are_put_in_plain_words_too(part, value, message):
    root = {"properties": {"x": part}}
    schema = Schema(root, [root])
    assert not schema.surely_accepts({"x": value})
    assert message in schema_faults(schema, {"x": value})[0].message


def test_a_valid_project_needs_no_full_validator():
    assert load_schema(SCHEMA).surely_accepts(read(PROJECT.removeprefix("format: 1\n")))


@pytest.mark.parametrize("seed", range(4))
def test_any_damage_gives_valid_data_or_a_plain_error(seed):
    generator, validator = random.Random(seed), jsonschema.Draft202012Validator(load_schema(SCHEMA).root)
    for _ in range(80):
        text = damaged(PROJECT, generator)
        try:
            document = parse_yaml(text, "p.yaml")
            document.validate(SCHEMA)
        except YamlError as error:
            assert re.match(r"p\.yaml:\d+:\d+: ", str(error)), text
            assert not FOREIGN_WORDS.search(str(error)), text
        else:
            assert validator.is_valid(document.data), text
