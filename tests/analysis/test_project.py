import json
import math

import pytest

import relmodel
from relmodel.analysis.project_sensitivity import project_sensitivities

PROJECT = """
format: 1
name: Board
edition: 217f-n2
environment: GB
temperature: 25
parts:
  - {reference: R1-R4, model: resistor, inputs: {style: RM, power: 1, stress: 0, quality: M, t_rated: 125}}
  - {reference: R5, model: resistor, inputs: {style: RM, power: 1, stress: 0, quality: S, t_case: 25}}
  - {reference: U1, fit: 10, source: A data sheet}
"""
RESISTOR = 0.0037 * 0.71


def by_hand(ambient, pi_e=1):
    return RESISTOR * pi_e * (4 * math.exp(-0.08 / 8.617e-5 * (1 / (ambient + 273) - 1 / 298)) + 0.03) + 0.01


@pytest.fixture
def project(tmp_path):
    (path := tmp_path / "project.yaml").write_text(PROJECT)
    return path


def test_a_sweep_says_which_lines_do_not_follow(cli, project):
    answer = json.loads(cli("sweep", project, "--temperature", "25,85", "environment=GB,GF", "--json").stdout)
    assert [p["rate"] for p in answer["points"]] == pytest.approx([by_hand(t, e) for t in (25, 85) for e in (1, 4)])
    assert answer["warnings"] == [
        "The total has 1 line with a stated temperature, which does not follow the ambient: R5.",
        "The total has 1 line at a maker's rate, which does not change: U1.",
    ]


def test_a_total_that_has_lost_lines_is_never_shown_as_a_rate(cli, project):
    result = cli("sweep", project, "temperature=125,130")
    assert result.exit_code == 1
    assert ">0.0101" in result.stdout and "Incomplete at temperature = 130" in result.stdout
    assert cli("sweep", project, "temperature=125,130", "--csv").stdout.splitlines()[2].startswith("130.0,,,")


def test_the_ambient_that_meets_an_mtbf(cli, project):
    answer = json.loads(cli("solve", project, "--mtbf", 1e6 / by_hand(71.3), "--json").stdout)
    assert answer["highest"] == pytest.approx(71.3, abs=1e-3)
    assert len(answer["ranges"]) == 1


def test_losing_an_overheated_line_does_not_meet_the_target(cli, project):
    (only,) = json.loads(cli("solve", project, "--rate", 1, "--json").stdout)["ranges"]
    assert (only["to"]["value"], only["to"]["cause"]) == (125, "refusal")


def test_the_environments_that_meet_a_rate(cli, project):
    answer = json.loads(cli("solve", project, "--for", "environment", "--rate", by_hand(25, 5), "--json").stdout)
    assert answer["choices"] == ["GB", "GF", "SF"]


def test_an_incomplete_project_has_no_answer(cli, project):
    project.write_text(PROJECT + "  - {reference: R6, model: resistor}\n")
    result = cli("solve", project, "--rate", 1, "--between", "20..30")
    assert result.exit_code == 2
    assert "R6" in result.stderr


def test_guesses_and_the_warnings_of_lines_are_pointed_out(cli, tmp_path):
    (bom := tmp_path / "bom.csv").write_text("Reference,Value\nR1,10k\n")
    notes = cli("sweep", bom, "environment=GB", "temperature=-40,40").stdout
    assert "1 line with guessed inputs" in notes
    assert "Warning at temperature = -40: Some lines carry warnings" in notes


def test_a_sweep_cannot_replace_its_bom(cli, tmp_path):
    (bom := tmp_path / "bom.csv").write_text(text := "Reference,Value\nR1,10k\n")
    assert cli("sweep", bom, "environment=GB,GF", "-o", bom).exit_code == 2
    assert bom.read_text() == text


def test_levers_by_hand(project):
    found = {lever.per: lever for lever in project_sensitivities(relmodel.predict(project))}
    changes = {
        "degree": 4.03 * 0.08 / 8.617e-5 / 298**2,
        "point": 4.03 * 0.011,
        "better": 4 * (0.3 - 1),
        "worse": 4 * (3 - 1) + (0.1 - 0.03),
    }
    expected = {per: 100 * RESISTOR * change / by_hand(25) for per, change in changes.items()}
    assert {per: lever.percent for per, lever in found.items()} == pytest.approx(expected)
    assert [line.references[0] for line, _ in found["degree"].lines] == ["R1", "R5"]
