import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from relmodel.analysis.prediction import Prediction
from tests.support.paths import FROZEN
from tests.support.revisions import LAMP, edited

PREDICT = ("predict", "design/parts.csv", "--edition", "house", "--environment", "GF", "--column", "Feed=supply")


@pytest.fixture
def stored(tmp_path, library, cli, monkeypatch):
    monkeypatch.chdir(tmp_path)
    library(lamp=LAMP)
    (tmp_path / "design").mkdir()
    (tmp_path / "design/parts.csv").write_text("reference,model,voltage,Feed\nDS1,lamp,1,dc\nDS2,lamp,1,ac\n")
    (tmp_path / "result.json").write_text(cli(*PREDICT, "--json").stdout)
    return tmp_path / "result.json"


def _verified(cli, *words):
    result = cli("predict", "--verify", *words, "--json")
    found = json.loads(result.stdout)
    assert result.exit_code == (0 if found["reproduces"] else 1)
    return found


def test_the_same_inputs_give_the_same_bytes(stored):
    command = [sys.executable, "-m", "relmodel", *PREDICT, "--json"]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONHASHSEED": "7"}, check=True)
    assert done.stdout == stored.read_bytes()


def test_it_reproduces_with_its_options_after_a_change_of_layout(stored, library, cli):
    library(lamp=edited(LAMP, ".074 *", "0.0740  # as printed\n  *", "Rule 1", "Rule 2", "half is", "50% is"))
    assert _verified(cli, stored)["reproduces"]
    assert cli("predict", "--verify", stored).stdout.startswith("It reproduces")


def test_a_changed_model_is_named_with_its_lines_and_factors(stored, library, cli):
    library(lamp=edited(LAMP, "5.0 [a]", "6 [a]"))
    found = _verified(cli, stored)
    assert [(each["subject"], each["name"]) for each in found["moved"]] == [("model", "house/lamp")]
    (line,) = found["impact"]["lines"]
    assert (line["references"], [cause["name"] for cause in line["causes"]]) == (["DS1"], ["pi_E"])
    assert "pi_E 5 -> 6" in cli("predict", "--verify", stored).stdout


def test_a_changed_file_is_named_even_if_the_rates_hold(stored, cli):
    with open("design/parts.csv", "a") as file:
        file.write("\n")
    found = _verified(cli, stored)
    assert (found["reproduces"], found["same_numbers"]) == (False, True)
    assert [each["name"] for each in found["moved"]] == ["parts.csv"]


@pytest.mark.parametrize(
    "edit",
    [
        lambda result: result.update(rate=result["rate"] / 2),
        lambda result: result.update(mtbf_hours=1e9),
        lambda result: result["parts"][0].update(rate=0.001),
        lambda result: result["parts"][0]["factors"].update(pi_E=1),
        lambda result: result["parts"].pop(),
        lambda result: result["parts"][0]["inputs"]["duty"].update(origin="given"),
        lambda result: result["parts"][0].update(inputs={}),
        lambda result: result["assumptions"].update(default_share=0),
        lambda result: result["assemblies"][0].update(rate=0.001),
    ],
)
def test_an_edited_result_does_not_reproduce(stored, cli, edit):
    edit(result := json.loads(stored.read_text()))
    stored.write_text(json.dumps(result))
    assert not _verified(cli, stored)["reproduces"]
    assert "edited" in cli("predict", "--verify", stored).stdout


def test_other_wording_is_shown_but_is_no_failure(stored, cli):
    stored.write_text(stored.read_text().replace('"warnings": []', '"warnings": ["Old words."]', 1))
    assert [(each["subject"], each["name"]) for each in _verified(cli, stored)["moved"]] == [("wording", "warnings")]
    text = cli("predict", "--verify", stored).stdout
    assert text.startswith("It reproduces")
    assert 'warnings: ["Old words."] -> []' in text


def test_a_project_file_may_be_renamed(stored, cli):
    Path("a.yaml").write_text("format: 1\nedition: house\nenvironment: GB\nbom: b.csv\n")
    Path("b.csv").write_text("reference,model,voltage,supply\nDS1,lamp,1,dc\n")
    stored.write_text(cli("predict", "a.yaml", "--json").stdout)
    os.rename("a.yaml", "c.yaml")
    found = _verified(cli, stored, "c.yaml")
    assert (found["reproduces"], found["moved"]) == (True, [])


def test_files_that_were_moved(stored, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path / "design")
    assert _verified(cli, stored)["reproduces"]
    os.rename("parts.csv", "renamed.csv")
    assert "which is not there now" in cli("predict", "--verify", stored).stderr
    assert _verified(cli, stored, "renamed.csv")["reproduces"]


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8-sig"])
def test_a_result_as_a_windows_shell_saves_it(stored, cli, encoding):
    stored.write_text(stored.read_text(), encoding=encoding, newline="\r\n")
    assert _verified(cli, stored)["reproduces"]


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda text: text[:-20], "result.json:"),
        (lambda text: "[]", "not of type 'object'"),
        (lambda text: text.replace('"format": 1', '"format": 2'), "needs a later relmodel"),
        (lambda text: text.replace('"rules_digest"', '"other"'), "'rules_digest' is a required"),
        (lambda text: text.replace('"quantity": 1, "model"', '"quantity": "1", "model"'), "$.parts[0]"),
        (lambda text: text.replace('"temperature": null', '"temperature": NaN'), "NaN is not a number"),
    ],
)
def test_a_file_that_is_not_a_result_is_refused(stored, cli, spoil, cause):
    stored.write_text(spoil(stored.read_text()))
    result = cli("predict", "--verify", stored)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


def test_other_conditions_are_refused(stored, cli):
    result = cli("predict", "--verify", stored, "--temperature", "0")
    assert (result.exit_code, "--temperature has no place" in result.stderr) == (2, True)


def test_a_result_of_the_first_release_still_reproduces(cli, tmp_path):
    found = _verified(cli, shutil.copytree(FROZEN / "verify-1", tmp_path / "kept") / "result.json")
    assert found["reproduces"]
    assert found["impact"]["new"]["rate"] == pytest.approx(2 * 0.5 * 4)


def _with_later_keys(value, key=""):
    """Add a text and a number to every object of a result, except those keyed by a model's or a user's names."""
    if isinstance(value, list):
        return [_with_later_keys(each) for each in value]
    if not isinstance(value, dict):
        return value
    later = {} if key in ("inputs", "factors", "bom", "columns") else {"later_code": "some-code", "later_hours": 7.5}
    return {name: _with_later_keys(each, name) for name, each in value.items()} | later


@pytest.fixture
def later_form(monkeypatch):
    as_json = Prediction.as_json
    monkeypatch.setattr(Prediction, "as_json", lambda self: _with_later_keys(as_json(self)))


def test_keys_that_the_json_has_gained_since_are_no_difference(later_form, cli, tmp_path):
    found = _verified(cli, shutil.copytree(FROZEN / "verify-1", tmp_path / "kept") / "result.json")
    assert found["reproduces"]
    # The stored result names omissions of a handbook that its library does not extend, and they are no longer given.
    moved = [(each["subject"], each["name"], each["new"]) for each in found["moved"] if each["subject"] != "rules"]
    assert moved == [("wording", "omissions", [])]


def test_totals_that_the_mission_and_redundancy_have_gained_are_no_difference(later_form, cli):
    folder = FROZEN / "project-format-1"
    found = _verified(cli, folder / "result.json", folder / "project.yaml")
    assert (found["same_numbers"], found["impact"]["totals"]) == (True, [])


def test_an_edited_value_is_found_among_keys_that_were_gained(stored, later_form, cli):
    result = json.loads(stored.read_text())
    result["parts"][1]["inputs"]["duty"]["origin"] = "given"
    stored.write_text(json.dumps(result))
    found = _verified(cli, stored)
    assert not found["reproduces"]
    assert [each["name"] for each in found["moved"]] == ["parts[1].inputs.duty.origin"]


def test_a_gained_key_is_compared_once_it_is_stored(later_form, stored, cli):
    stored.write_text(json.dumps(_with_later_keys(json.loads(stored.read_text()))))
    assert _verified(cli, stored)["reproduces"]
    stored.write_text(stored.read_text().replace("some-code", "other-code"))
    found = _verified(cli, stored)
    assert not found["reproduces"]
    assert "parts[0].later_code" in [each["name"] for each in found["moved"]]
