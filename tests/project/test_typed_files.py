"""Project files as people type them, from the file to the prediction."""

import json
import random

import pytest

from tests.support.fuzzing import FOREIGN_WORDS, PROJECT, damaged


@pytest.fixture
def predict(cli, tmp_path):
    def with_text(text):
        (tmp_path / "p.yaml").write_text(text, encoding="utf-8")
        return cli("predict", tmp_path / "p.yaml", "--json")

    return with_text


def test_names_counts_and_degrees(predict):
    text = """\
format: "1"
name: 1.10
environment:\u00a0GF
temperature: 40\u00baC
parts: [{description: Fan, quantity: 1e3, mtbf: 2e5, source: 2024-05-01}]
mission: [{name: on, hours: 1e3}]
"""
    answer = json.loads(predict(text).stdout)
    assert (answer["name"], answer["temperature"], answer["mission"]["phases"][0]["name"]) == ("1.10", 40, "on")
    assert answer["rate"] == pytest.approx(1000 * 1e6 / 2e5)


def test_a_choice_may_be_named_off(cli, library, tmp_path):
    folder = library(
        lamp="""
        model lamp "Lamp"
          cite "1"
        input mode: off | on "Mode"
        table k "K"
          | mode | k |
          | off  | 1 |
          | on   | 7 |
        rate = k
        """
    )
    (tmp_path / "p.yaml").write_text("format: 1\nenvironment: GB\nparts: [{model: lamp, inputs: {mode: on}}]\n")
    result = cli("predict", tmp_path / "p.yaml", "--edition", folder, "--json")
    assert json.loads(result.stdout)["rate"] == 7, result.stdout


@pytest.mark.parametrize("seed", range(4))
def test_any_damage_gives_a_prediction_or_a_plain_error(predict, seed):
    generator = random.Random(seed)
    for _ in range(40):
        result = predict(text := damaged(PROJECT, generator))
        assert not FOREIGN_WORDS.search(result.stdout + result.stderr), text
        assert result.stderr if result.exit_code == 2 else json.loads(result.stdout)["rate"] >= 0, text
