import json
import re
import textwrap

import pytest

from tests.support.projects import BOARD


@pytest.fixture(autouse=True)
def _in_a_folder_with_a_bom(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "board.csv").write_text(textwrap.dedent(BOARD) + 'A1,"Antenna\u2028temperature: 99",,\n', "utf-8")


def predicted(cli, *words):
    return json.loads(cli("predict", *words, "--json").stdout)


def test_the_project_predicts_as_its_bom_does_from_another_folder(cli, tmp_path):
    (tmp_path / "work").mkdir()
    options = ["--environment", "GM", "--temperature", "55", "--edition", "217f-n1", "--column", "MPN=ignore"]
    assert cli("init", "board.csv", "-o", "work/p.yaml", *options).exit_code == 0
    assert predicted(cli, "work/p.yaml")["rate"] == predicted(cli, "board.csv", *options)["rate"]


def test_the_questions_come_first_and_an_assumed_environment_is_a_guess(cli, tmp_path):
    questions = json.loads(cli("init", "board.csv", "--json").stdout)["questions"]
    assert [question[:12] for question in questions[:3]] == ["Which enviro", "What is the ", "How is A1 (A"]
    assert (tmp_path / "project.yaml").read_text("utf-8").startswith("# Open questions")
    result = predicted(cli, "project.yaml")
    assert (result["parts"][0]["inputs"]["environment"]["origin"], result["temperature"]) == ("guessed", None)


def test_its_examples_work_once_uncommented(cli, tmp_path):
    cli("init", "board.csv")
    path = tmp_path / "project.yaml"
    head, examples = path.read_text("utf-8").split("# Examples:")
    path.write_text(head + re.sub(r"(?m)^( *)# (?![A-Z])", r"\1", examples), "utf-8")
    result = predicted(cli, "project.yaml")
    assert (len(result["mission"]["phases"]), result["omissions"], len(result["unresolved"])) == (2, [], 1)


def test_it_never_overwrites(cli, tmp_path):
    (tmp_path / "project.yaml").write_text("mine")
    result = cli("init", "board.csv")
    assert (result.exit_code, (tmp_path / "project.yaml").read_text()) == (2, "mine")
    assert "exists already" in result.stderr
