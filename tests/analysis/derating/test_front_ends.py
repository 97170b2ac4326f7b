"""A frozen project with a company's own standard, through every command. Its numbers are worked out by hand."""

import json
import re
import shutil

import jsonschema
import pytest
from python_calamine import CalamineWorkbook

from tests.support.paths import FROZEN, ROOT


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(FROZEN / "derating-1", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def edit(path, old, new):
    path.write_text(path.read_text().replace(old, new))


def test_the_json_has_each_verdict_and_fits_its_schema(cli, folder):
    result = json.loads(cli("predict", "project.yaml", "--json").stdout)
    jsonschema.validate(result, json.loads((ROOT / "grammar" / "prediction.schema.json").read_text()))
    found = {
        (name, each["name"], each["source"].partition(",")[0][:4]): (each["verdict"], each["limit"])
        for line in result["parts"]
        for name in line["references"]
        for each in line["derating"]
    }
    assert found["C1", "voltage_ratio", "ECSS"] == ("pass", 0.6)
    assert found["C3", "voltage_ratio", "ECSS"] == ("waived", pytest.approx(0.48))
    assert found["C4", "voltage_ratio", "QA-7"] == ("fail", pytest.approx(0.5))
    assert found["C4", "voltage", "QA-7"] == ("pass", 3.5)
    assert found["R1", "power_ratio", "ECSS"] == ("fail", pytest.approx(0.35))
    assert found["Q1", "t_junction", "ECSS"] == ("fail", 110)
    assert found["Q1", "t_junction", "proj"] == ("pass", 125)
    assert [each["references"] for each in result["derating"]["not_covered"]] == [["Q2"]]


def test_only_the_flag_makes_a_failure_exit_1(cli, folder):
    assert cli("predict", "project.yaml").exit_code == 0
    assert cli("predict", "project.yaml", "--fail-on-derating").exit_code == 1
    edit(folder / "project.yaml", "rules:", "rules:\n  - {references: '*', waive: all, reason: A prototype}")
    assert cli("predict", "project.yaml", "--fail-on-derating").exit_code == 0


def test_the_report_and_the_workbook_show_margins_curves_and_waivers(cli, folder):
    edit(folder / "stresses.csv", "It is on", "<b>It</b> is on")
    cli("predict", "project.yaml", "-o", "r.html", "-o", "r.xlsx")
    page = (folder / "r.html").read_text(encoding="utf-8")
    assert page.partition('id="appendix"')[2].count('class="chart curve"') == 3
    assert "&lt;b&gt;It&lt;/b&gt; is on for a second" in page and "amended by QA-7, Rule 2" in page
    assert re.search(r"<title>C4: 0.686 at 95 C, fail</title>", page)
    header, *rows = CalamineWorkbook.from_path(folder / "r.xlsx").get_sheet_by_name("Derating").to_python()
    margins = [row[header.index("margin")] for row in rows if row[header.index("margin")] != ""]
    assert margins == sorted(margins) and margins[0] == pytest.approx(100 * (1 - 0.484 / 0.35))
    assert rows[-1][header.index("verdict")] == "not covered"


@pytest.mark.parametrize("options", [(), ("--derating-standard", "house")])
def test_verify_sees_a_changed_limit(cli, folder, options):
    cli("predict", "project.yaml", "-o", "r.json", *options)
    assert cli("predict", "--verify", "r.json").exit_code == 0
    edit(folder / "house" / "electrolytic.rel", ".80", ".90")
    result = cli("predict", "--verify", "r.json")
    assert result.exit_code == 1 and "house/electrolytic" in result.stdout


def test_a_standard_is_checked_listed_compared_and_documented(cli, folder):
    assert "1 example" in cli("check", "house").stdout and cli("check", "house").exit_code == 0
    assert "electrolytic" in cli("list", "house").stdout
    assert "flat_ratio" in cli("diff", "ecss-q-st-30-11c", "house").stdout
    assert cli("docs", "house", "-o", "site").exit_code == 0
    assert "Highest voltage ratio" in (folder / "site" / "models" / "electrolytic.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("min_voltage", "min_voltag", "no input or factor 'voltag'. Did you mean 'voltage'"),
        ("min_voltage [V]", "min_voltage", "give it [V]"),
        ("min_voltage [V]", "min_radio_frequency", "must both be numbers"),
    ],
)
def test_check_refuses_a_limit_that_bounds_nothing(cli, folder, old, new, message):
    edit(folder / "house" / "electrolytic.rel", old, new)
    result = cli("check", "house")
    assert result.exit_code and message in result.output


def test_diff_shows_what_another_standard_does_to_a_project(cli, folder):
    output = cli("diff", "ecss-q-st-30-11c", "house", "--on", "project.yaml").stdout
    assert "derating of power_ratio 0.5 -> 0.4" in output
