import csv
import json
from pathlib import Path

import openpyxl
import pytest

import relmodel
from tests.support.projects import inputs_of, line_of

BOM = """\
Designator,Value,Footprint,MPN
R1,1k,R_0603,
C1-C20,10uF 25V,C_0805,XC106
Z1,Widget,,
F1,Fuse 2A,1206,
"""
CONDITIONS = ("--environment", "GF", "--temperature", "40")


@pytest.fixture(autouse=True)
def _folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("bom.csv").write_text(BOM)


def cells_of(sheet):
    """Return each row's cells by heading, under the row's first cell."""
    header, *rows = sheet.iter_rows()
    return {row[0].value: {heading.value: cell for heading, cell in zip(header, row, strict=True)} for row in rows}


def read_csv(name):
    with open(name, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def write_csv(name, rows):
    with open(name, "w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(rows)


def test_a_workbook_is_filled_in_and_read_back(cli):
    assert cli("init", "bom.csv", "--table", "open.xlsx", *CONDITIONS).exit_code == 0
    before = relmodel.predict("project.yaml")
    assert before.rate == relmodel.predict("bom.csv", environment="GF", temperature=40).rate and not before.warnings
    book = openpyxl.load_workbook("open.xlsx")
    rows = cells_of(book.active)
    unrated, capacitors, resistor = rows
    assert (unrated, capacitors[:6], resistor) == ("Z1", "C1, C2", "R1")
    rows[unrated]["fit"].value = 50
    rows[capacitors]["voltage [V]"].value = 5
    rows[resistor]["quality"].value = "M"
    book.save("open.xlsx")
    after = relmodel.predict("project.yaml")
    assert after.complete and not after.warnings and after.range.factor < before.range.factor
    assert inputs_of(after, "C7")["stress"] == pytest.approx(5 / 25)
    assert line_of(after, "Z1").rate == pytest.approx(0.05)
    assert line_of(after, "R1").result.inputs["quality"].source == "open.xlsx, row 4"


def test_a_cell_offers_the_choices_of_its_own_model(cli):
    cli("init", "bom.csv", "--table", "open.xlsx", *CONDITIONS)
    book = openpyxl.load_workbook("open.xlsx")
    cell = cells_of(book.active)["R1"]["quality"]
    (validation,) = (each for each in book.active.data_validations.dataValidation if cell.coordinate in each.sqref)
    sheet, _, cells = validation.formula1.partition("!")
    offered = [row[0].value for row in book[sheet][cells.replace("$", "")]]
    assert offered == list(relmodel.load("217f-n2/resistor").inputs["quality"].domain.values)
    assert "commercial" in validation.prompt


def test_a_project_gets_only_the_questions_that_are_still_open(cli):
    text = "format: 1\nenvironment: GF\nbom: bom.csv\nrules: [{references: 'Z1, R1', fit: 1, source: Test}]\n"
    Path("p.yaml").write_text(text)
    result = cli("init", "p.yaml", "--table", "open.csv")
    assert "add open.csv to `tables` in p.yaml" in result.stdout and "best stated once" in result.stdout
    assert [row["Part number"] for row in read_csv("open.csv")] == ["XC106"]
    assert Path("p.yaml").read_text() == text and not Path("project.yaml").exists()


def test_each_row_selects_its_own_line_and_no_other(cli):
    Path("bare.csv").write_text("Qty,Description\n2,Resistor 1k\n3,Resistor 1k\n1,=Resistor 2k\n4,Resistor 3k\n")
    text = "format: 1\nenvironment: GF\ntemperature: 40\nbom: bom.csv\n"
    text += "assemblies: [{name: Inner, bom: bom.csv}, {name: Bare, bom: bare.csv}]\n"
    Path("p.yaml").write_text(text)
    cli("init", "p.yaml", "--table", "open.csv")
    rows = [row | {"fit": number} for number, row in enumerate(read_csv("open.csv"), 1)]
    write_csv("open.csv", rows)
    Path("p.yaml").write_text(text + "tables: open.csv\n")
    found = relmodel.predict("p.yaml")
    assert sorted(round(line.result.rate * 1000) for line in found.parts if line.result.maker) == [*range(1, 11)]
    assert not [each for each in found.warnings if "open.csv" in each]


def test_a_row_is_not_applied_to_another_part_of_a_new_export(cli):
    cli("init", "bom.csv", "--table", "open.csv", *CONDITIONS)
    write_csv("open.csv", [row | {"fit": 1} for row in read_csv("open.csv")])
    Path("bom.csv").write_text(BOM.replace("1k", "47k"))
    found = relmodel.predict("project.yaml")
    assert [each.code for each in found.warnings] == ["rule-for-other-part"]
    assert line_of(found, "R1").result.maker is None


def test_a_table_with_no_question_is_read_back(cli):
    Path("bom.csv").write_text("Designator,Value\nF1,Fuse 2A\n")
    answer = json.loads(cli("init", "bom.csv", "--table", "open.xlsx", "--json", *CONDITIONS).stdout)
    assert (answer["file"], answer["table"], answer["rows"]) == ("project.yaml", "open.xlsx", 0)
    assert relmodel.predict("project.yaml").complete


@pytest.mark.parametrize("words", [("--table", "old.csv"), ("--table", "a.csv", "-o", "old.csv"), ("--table", "a.txt")])
def test_nothing_is_written_if_a_name_will_not_do(cli, words):
    Path("old.csv").write_text("kept")
    assert cli("init", "bom.csv", *words).exit_code == 2
    assert sorted(each.name for each in Path().iterdir()) == ["bom.csv", "old.csv"]
    assert Path("old.csv").read_text() == "kept"


def test_an_existing_project_file_is_kept(cli):
    Path("project.yaml").write_text("kept")
    assert cli("init", "bom.csv", "--table", "open.csv").exit_code == 0
    assert Path("project.yaml").read_text() == "kept" and read_csv("open.csv")
