"""The frozen samples are never edited. result.json is what the first release printed for the project beside it."""

import json
import math

import jsonschema
import pytest

import relmodel
from relmodel.analysis.json_form import json_pieces
from relmodel.resources import GRAMMAR
from tests.support.paths import FROZEN

FOLDER = FROZEN / "project-format-1"
SAVED = json.loads((FOLDER / "result.json").read_text(encoding="utf-8"))
SCHEMA = json.loads((GRAMMAR / "prediction.schema.json").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def result():
    return relmodel.predict(FOLDER / "project.yaml").as_json()


def key_paths(data):
    if isinstance(data, list):
        return {path for entry in data for path in key_paths(entry)}
    if not isinstance(data, dict):
        return set()
    return {(key, *path) for key, value in data.items() for path in {(), *key_paths(value)}}


def closed(schema):
    """The schema, refusing the keys that it does not describe."""
    if not isinstance(schema, dict) or schema is SCHEMA["$defs"]["line"]:
        return schema
    schema = {key: closed(value) for key, value in schema.items()}
    return {"unevaluatedProperties": False, **schema} if "properties" in schema else schema


def test_the_frozen_project_and_rules_keep_their_meaning(result):
    rates = {" ".join(part["references"]): part["rate"] for part in result["parts"]}
    expected = {"A1": 0.04, "F1": 0.010 * 3, "": 0.020, "F9": 0.020, "PS1": 2 * 2, "B1": 2 * 1.5}
    assert {name: rates[name] for name in expected} == pytest.approx(expected)
    inputs = result["parts"][0]["inputs"]
    assert [inputs[name]["value"] for name in ("capacitance", "rated_voltage")] == pytest.approx([0.1, 50])
    assert [line["references"] for line in result["skipped"] + result["unresolved"]] == [["R2"], ["Z1"], ["G1"]]
    assert result["warnings"] == []


def test_a_result_keeps_every_key_and_number_of_the_saved_one(result):
    assert key_paths(SAVED) <= key_paths(result)
    assert [part["rate"] for part in result["parts"]] == pytest.approx([part["rate"] for part in SAVED["parts"]])
    assert result["mission"]["reliability"] == pytest.approx(SAVED["mission"]["reliability"])
    jsonschema.validate(SAVED, SCHEMA)


@pytest.mark.parametrize("method", ["stress", "count", "ballpark"])
def test_the_schema_describes_all_that_is_printed_and_totals_are_sums_of_lines(method):
    prediction = relmodel.predict(FOLDER / "project.yaml", method=method)
    printed = json.loads("".join(json_pieces(prediction)))
    assert printed == prediction.as_json()
    jsonschema.validate(printed, closed(SCHEMA))
    for assembly in printed["assemblies"]:
        inside = (part for part in printed["parts"] if part["assembly"][: len(assembly["path"])] == assembly["path"])
        assert assembly["rate"] == math.fsum(part["rate"] for part in inside)
    assert printed["rate"] == printed["assemblies"][0]["rate"]
