import json
import math
import sys

import pytest
from python_calamine import CalamineWorkbook

import relmodel
from tests.support.field_data import read_rows
from tests.support.paths import EXAMPLES, FROZEN
from tests.support.reports import RACK, WIDGET


@pytest.fixture
def predict(cli, library, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    folder = library(widget=WIDGET)

    def run(*words, project=RACK):
        (tmp_path / "project.yaml").write_text(project)
        return cli("predict", "project.yaml", "--models", folder, *words)

    return run


def sheets_of(path):
    book = CalamineWorkbook.from_path(path)
    grids = {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}
    return {name: [dict(zip(grid[0], row, strict=True)) for row in grid[1:]] for name, grid in grids.items()}


def test_one_run_writes_every_format_with_the_same_total(predict, tmp_path):
    result = predict("-o", "build/r.html", "-o", "r.XLSX", "-o", "r.csv", "-o", "r.json", "--json")
    assert result.exit_code == 0
    assert (tmp_path / "r.json").read_text() == result.stdout
    assert json.loads(result.stdout)["rate"] == pytest.approx(31.8)
    assert '<strong id="rate">31.8<' in (tmp_path / "build" / "r.html").read_text(encoding="utf-8")
    rows, sheets = read_rows(tmp_path / "r.csv"), sheets_of(tmp_path / "r.XLSX")
    assert [float(row["rate"]) for row in rows] == pytest.approx([18, 1, 12.8])
    assert rows[0]["factors"] == "lambda_b=2; pi_T=1.5; pi_E=2" and rows[1]["source"] == "Maker's note 7"
    assert [row["rate"] for row in sheets["Lines"]] == pytest.approx([18, 1, 12.8])
    assert [row["rate"] for row in sheets["Assemblies"]] == pytest.approx([31.8, 12.8])
    assert [row["pi_T"] for row in sheets["Factors"]] == [1.5, "", 1.6]
    assert [row["t_ambient [C]"] for row in sheets["Inputs"]] == [50, "", 60]
    assert {row["name"] for row in sheets["Sources"]} >= {"project.yaml", "house/widget"}


def test_the_columns_of_the_csv_are_frozen(predict, tmp_path):
    predict("-o", "r.csv")
    assert read_rows(tmp_path / "r.csv") == read_rows(FROZEN / "prediction-1.csv")


def test_a_mission_in_fit(predict, tmp_path):
    mission = "mission: [{name: Run, hours: 300}, {name: Sprint, hours: 100, environment: GM}]"
    predict("-o", "r.xlsx", "--unit", "fit", project=RACK + mission)
    sheets = sheets_of(tmp_path / "r.xlsx")
    summary = {row["item"]: row["value"] for row in sheets["Summary"]}
    assert summary["Rate"] == pytest.approx(31_800) and summary["MTBF"] == pytest.approx(1e6 / 31.8)
    assert summary["Service-life rate"] == pytest.approx((3 * 31_800 + 78_000) / 4)
    assert summary["Mission reliability"] == pytest.approx(math.exp(-(300 * 31.8 + 100 * 78) / 1e6))
    assert [row["rate in Sprint"] for row in sheets["Lines"]] == pytest.approx([45_000, 1000, 32_000])
    assert sheets["Phase 2"][0]["factors"].endswith("pi_E=5")


@pytest.mark.parametrize(("words", "flag", "status"), [((), "INCOMPLETE", 1), (("--extrapolate",), "EXTRAPOLATED", 0)])
def test_every_total_carries_the_flag(predict, tmp_path, words, flag, status):
    project = RACK + "mission: [{name: Run, hours: 300}]\nrepair_hours: 2"
    result = predict("--temperature", 75, *words, "--all", "-o", "r.csv", "-o", "r.xlsx", project=project)
    assert result.exit_code == status
    for start in ("Rate ", "MTBF ", "Availability", "The whole", "Card  ", "Run ", "Service-life", "Reliability"):
        assert next(line for line in result.stdout.splitlines() if line.strip().startswith(start)).endswith(flag)
    summary = predict("--temperature", 75, *words, project=project).stdout.splitlines()
    for start in ("Rate ", "MTBF ", "Availability", "Mission"):
        assert next(line for line in summary if line.startswith(start)).endswith(flag)
    rows = read_rows(tmp_path / "r.csv")
    assert [row["flags"] for row in rows] == ["", "", flag]
    assert (rows[2]["rate"] == "") == (flag == "INCOMPLETE")
    sheets = sheets_of(tmp_path / "r.xlsx")
    flagged = [row["item"] for row in sheets["Summary"] if row["flags"] == flag]
    assert flagged[:4] == ["Rate", "MTBF", "Lowest plausible rate", "Highest plausible rate"]
    assert flagged[4:7] == ["Availability", "Service-life rate", "Mission reliability"]
    assert {row["flags"] for row in sheets["Assemblies"] + sheets["Mission"]} == {flag}


def test_the_appendix_can_be_left_out(predict, library, tmp_path):
    assert predict("-o", "short.html", "--no-appendix").exit_code == 0
    short = (tmp_path / "short.html").read_text(encoding="utf-8")
    assert 'id="lines"' not in short and "left out of this copy" in short
    prediction = relmodel.predict("project.yaml", models=library(widget=WIDGET))
    relmodel.write_report(prediction, "api.html", appendix=False)
    assert (tmp_path / "api.html").read_text(encoding="utf-8") == short
    assert "needs an HTML report" in predict("-o", "r.csv", "--no-appendix").stderr


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("bom.csv", {}, "cannot replace"),
        ("r.csv", {"appendix": False}, "only an HTML"),
        ("r.csv", {"unit": "x"}, "unit"),
    ],
)
def test_write_report_refuses(library, tmp_path, name, options, message):
    (tmp_path / "bom.csv").write_text(bom := "reference,model\nW5,widget\n")
    prediction = relmodel.predict(tmp_path / "bom.csv", edition=str(library(widget=WIDGET)), environment="GF")
    with pytest.raises(relmodel.RelmodelError, match=message):
        relmodel.write_report(prediction, tmp_path / name, **options)
    assert (tmp_path / "bom.csv").read_text() == bom


def test_the_html_report_needs_no_matplotlib(predict, tmp_path, monkeypatch):
    for name in ["matplotlib", *(each for each in sys.modules if each.startswith("matplotlib."))]:
        monkeypatch.setitem(sys.modules, name, None)
    assert predict("-o", "r.html").exit_code == 0
    assert (tmp_path / "r.html").read_text(encoding="utf-8").count('class="chart ') >= 4


def test_the_text_of_a_bom_stays_text(predict, tmp_path):
    (tmp_path / "bom.csv").write_text("reference,value,model\nW5,=CMD(),widget\nW6,[red]\x1b[2J,widget\n")
    result = predict("-o", "r.csv", "-o", "r.xlsx", project=RACK + "bom: bom.csv")
    assert "[red]" in result.stdout and "\x1b" not in result.stdout
    assert read_rows(tmp_path / "r.csv")[0]["value"] == "'=CMD()"
    assert sheets_of(tmp_path / "r.xlsx")["Lines"][0]["value"] == "=CMD()"


@pytest.mark.parametrize("name", ["bom.csv", "link.csv"])
def test_a_report_never_replaces_the_bom(predict, tmp_path, name):
    (tmp_path / "bom.csv").write_text(bom := "reference,model\nW5,widget\n")
    (tmp_path / "link.csv").symlink_to("bom.csv")
    result = predict("-o", name, project=RACK + "bom: bom.csv")
    assert result.exit_code == 2 and "cannot replace it" in result.stderr
    assert (tmp_path / "bom.csv").read_text() == bom


@pytest.mark.parametrize(("name", "message"), [("r.pdf", "print the HTML"), ("r", "must end in .html, .xlsx")])
def test_an_unknown_format_is_refused_before_anything_is_written(predict, tmp_path, name, message):
    result = predict("-o", "r.csv", "-o", name)
    assert result.exit_code == 2 and message in result.stderr
    assert not (tmp_path / "r.csv").exists()


def test_a_path_that_cannot_be_written(predict):
    result = predict("-o", "no/such/r.csv")
    assert result.exit_code == 2 and "no/such/r.csv: cannot be written" in result.stderr


def test_a_failed_run_leaves_the_old_report(predict, tmp_path):
    (tmp_path / "r.csv").write_text("old")
    assert predict("-o", "r.csv", "--environment", "XX").exit_code == 2
    assert (tmp_path / "r.csv").read_text() == "old"


@pytest.mark.parametrize("edition", ["217f-n1", "217f-n2"])
@pytest.mark.parametrize("name", ["controller/project.yaml", "parts-list.csv"])
def test_the_examples_are_complete(name, edition):
    prediction = relmodel.predict(EXAMPLES / name, edition=edition)
    assert prediction.complete and (not prediction.mission or prediction.mission.complete)
    # The nonoperating models are older than Notice 2, and rate a few of the board's parts higher than it does.
    assert {each.code for each in prediction.warnings} <= {"unpowered-rate-higher"}
    assert not prediction.overstressed
    assert (name, edition) != ("controller/project.yaml", "217f-n2") or prediction.range.factor < 1.5


def test_write_questions_never_overwrites(tmp_path):
    (tmp_path / "bom.csv").write_text("Designator,Value\nC1,1uF 50V\nR1,10k\n")
    prediction, table = relmodel.predict(tmp_path / "bom.csv", environment="GB"), tmp_path / "open.csv"
    assert relmodel.write_questions(prediction, table) == 2 and "C1" in table.read_text()
    with pytest.raises(relmodel.RelmodelError):
        relmodel.write_questions(prediction, table)
