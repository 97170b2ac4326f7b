import json
import random
import shutil

import pytest

import relmodel
from relmodel.errors import RelmodelError
from relmodel.project.tables.columns import key_path, rule_keys
from tests.support.paths import FROZEN
from tests.support.projects import inputs_of, line_of, predicted, with_table
from tests.support.workbooks import save

TOP = "environment: GF\ntemperature: 40\nbom: bom.csv\n"


def codes(prediction):
    return [each.code for each in prediction.warnings]


def test_the_frozen_tables_keep_their_meaning():
    found = relmodel.predict(FROZEN / "tables-1" / "project.yaml")
    assert [inputs_of(found, name)["stress"] for name in ("C1", "C3")] == pytest.approx([12.5 / 50, 25 / 50])
    assert inputs_of(found, "R1")["power"] == pytest.approx(0.06)
    assert line_of(found, "R1").evaluation.factors["pi_Q"] == 2
    assert [line_of(found, name).rate for name in ("U1", "U2")] == pytest.approx([0.004, 0.03])
    assert line_of(found, "Z1").rate == line_of(found, "F1").rate
    assert line_of(found, "Z2").reason == "Mechanical"
    assert found.complete and not found.warnings


@pytest.mark.parametrize(
    ("table", "rule"),
    [
        ("Ref,Power [mW]\nR1-R2,20", "references: R1-R2, inputs: {power: 0.02}"),
        ("Designator;Applied voltage (V)\nC*;12,5", "references: C*, inputs: {voltage: 12.5}"),
        ("MPN,MTBF\nstm32*,2e6", "part_number: STM32*, mtbf: 2000000, source: x"),
        ("MPN,Failure rate [FIT]\nSTM32F103C8T6,7", "references: U1, fit: 7, source: x"),
        ("class,quality\nresistor,M", "class: resistor, inputs: {quality: M}"),
        ("Value,stress\n10k,20%", "value: 10k, inputs: {stress: 0.2}"),
        ("Designator,factors.pi_Q\nR1,2", "references: R1, factors: {pi_Q: 2}, reason: x"),
        ("Designator,skip\nU1,yes\nF1,no", "references: U1, skip: x"),
        ("Designator,Temperature rise [C]\nR1,30", "references: R1, temperature_rise: 30"),
        (
            "MPN,fit,quoted_at,activation_energy\nSTM*,4,55,0.7",
            "references: U1, fit: 4, quoted_at: 55, activation_energy: 0.7, source: x",
        ),
    ],
)
def test_a_row_gives_the_rate_of_the_rule_that_it_stands_for(table, rule):
    rate = with_table(table).rate
    assert rate == pytest.approx(predicted(TOP + f"rules: [{{{rule}}}]").rate)
    assert rate != pytest.approx(predicted(TOP).rate)


def test_every_key_of_a_rule_is_a_heading():
    assert [key_path(key) for key in rule_keys()] == [(key,) for key in rule_keys()]


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_a_workbook_with_a_title_is_read(kind):
    table = save(kind, [["Stress analysis"], [], ["Designator", "Voltage [V]"], ["C1", 12.5]])
    voltage = line_of(with_table(table, name=f"t.{kind}"), "C1").result.inputs["voltage"]
    assert (voltage.value, voltage.source) == (12.5, f"t.{kind}, row 4")


@pytest.mark.parametrize("order", [1, -1])
def test_the_narrowest_row_wins_whatever_the_order(order):
    rows = ["R1,,0.1", "R1-R2,,0.2", ",RC0603*,0.3", ",RC*,0.4"][::order]
    found = with_table("\n".join(["Designator,MPN,stress", *rows]))
    assert [inputs_of(found, name)["stress"] for name in ("R1", "R2", "R3")] == [0.1, 0.2, 0.3]
    assert "contradiction" not in codes(found)


def test_a_written_rule_beats_a_row_and_the_difference_is_reported():
    found = with_table("Designator,voltage\nC1,5", "rules: [{references: C1, inputs: {voltage: 12}}]")
    assert inputs_of(found, "C1")["voltage"] == 12
    assert "voltage is 12 here but 5 in t.csv, row 2" in found.warnings[0]


@pytest.mark.parametrize(
    ("table", "more"),
    [
        ("Designator,voltage\nC1,500 mV", "rules: [{references: C1, inputs: {voltage: 0.5}}]"),
        ("Designator,voltage\nC1,5", "rules: [{references: C1, inputs: {voltage: 12}, reason: Measured}]"),
        ("Designator,quality\nboard,MIL-SPEC", "board: {inputs: {planes: 2, automated_holes: 9}}"),
        ("Designator,quality\nboard,lower", "board: {inputs: {planes: 2, automated_holes: 9, quality: commercial}}"),
    ],
)
def test_the_same_value_a_reason_or_a_guess_is_no_contradiction(table, more):
    assert "contradiction" not in codes(with_table(table, more))


def test_a_row_may_name_its_assembly():
    more = "assemblies: [{name: Left, bom: bom.csv}, {name: Right, bom: bom.csv}]"
    found = with_table("Designator,Assembly,fit\nU1,right,7", more)
    assert [line.assembly for line in found.parts if line.result.maker] == [("Right",)]
    with pytest.raises(RelmodelError, match=r"row 2: there is no assembly 'Rigth'\. Did you mean 'Right'"):
        with_table("Designator,Assembly,fit\nU1,Rigth,7", more)


@pytest.mark.parametrize(
    ("table", "code", "message"),
    [
        ("Designator,voltge\nC1,5", "unknown-column", "Did you mean 'voltage'"),
        ("fit,source\n5,x", "no-part-column", "no column says which parts"),
        ("Designator,Failure rate\nU1,5", "invalid-cell", "row 2.*needs a unit"),
        ("Designator,fit\nU1,-4\nF1,many", "error", "row 2.*row 3"),
        ("Designator,Power\n,mW\nR1,60", "row-of-units", "row 2.*in its heading: Power"),
        ("Designator,fit\nU1,#REF!", "error-cell", "row 2"),
        ('Designator,fit\nU1,"1,200"', "ambiguous-number", "1200 or 1.2"),
    ],
)
def test_a_faulty_table_is_refused_with_the_place(table, code, message):
    with pytest.raises(RelmodelError, match=f"t.csv.*{message}".replace(".*", r"[\s\S]*")) as error:
        with_table(table)
    assert error.value.code == code


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("MPN,fit\nSTM32F103C8T6,4\nXZ100,not read", []),
        ("MPN,fit\nXZ100,4", ["rule-matches-nothing"]),
        ("MPN,fit\nRC0603FR-07,4\nSTM32*,4", ["partial-part-number"]),
        ("Designator,fit\nU7,4", ["rule-matches-nothing"]),
        ("Designator,MPN,fit\nU1,XZ100,4", ["rule-for-other-part"]),
        ("Designator,fit\n,4\nU1,4", ["row-names-no-part"]),
        ("Designator,fit,Buyer\nU1,4,Us", ["unused-column"]),
        ("Designator,fit,# Buyer\nU1,4,Us\nU7,,Us", []),
        ("Designator,current\nR1,1\nR2,2", ["unused-input"]),
    ],
)
def test_what_a_table_leaves_unused_is_reported(table, expected):
    assert codes(with_table(table)) == expected


def test_the_report_names_a_rows_file_and_number(cli, tmp_path):
    cli("predict", FROZEN / "tables-1" / "project.yaml", "-o", tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    for source in ("Reliability report (parts.csv, row 2)", "stresses.csv, row 3", "bom.csv, row 5"):
        assert source in page


def test_verify_notices_a_changed_table(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(FROZEN / "tables-1", tmp_path / "copy"))
    stored = cli("predict", "project.yaml", "--json").stdout
    assert {"parts.csv", "stresses.csv"} <= {each["name"] for each in json.loads(stored)["files"]}
    (tmp_path / "stored.json").write_text(stored, encoding="utf-8")
    assert cli("predict", "--verify", tmp_path / "stored.json").exit_code == 0
    table = tmp_path / "copy" / "parts.csv"
    table.write_text(table.read_text().replace("XB54*,4", "XB54*,5"))
    changed = cli("predict", "--verify", tmp_path / "stored.json")
    assert changed.exit_code == 1 and "parts.csv" in changed.stdout


def test_any_table_is_read_or_refused():
    generator = random.Random(15)
    headings = [*rule_keys(), "MPN", "Power [mW]", "voltage", "quality", "derating.stress", "life_test.hours", "mode"]
    headings += ["factors.pi_Q", "inputs.", "where.style", "Assembly", "", "[", "fit [V]"]
    cells = ["", "", "", "1", "0", "-1", "1e999", "nan", "1,5", "5 V", "yes", "fuse", "R1", "*", "R9-R1", "{a: 1}"]
    cells += ["[1]", "{", "{stress: [1]}", "#N/A", "\u00b5", "9" * 400, "a/b", "{1: 2}", "[[]]"]
    outcomes = set()
    for _ in range(400):
        header = ["Designator", *generator.sample(headings, generator.randint(1, 3))]
        rows = [[generator.choice(["R1", "U1", "C*", ""]), *generator.choices(cells, k=len(header) - 1)] for _ in "ab"]
        try:
            outcomes.add(with_table("\n".join(map(";".join, [header, *rows]))).rate >= 0)
        except RelmodelError as error:
            assert "t.csv" in str(error)
            outcomes.add("refused")
    assert outcomes == {True, "refused"}


def test_a_rate_of_zero_is_pointed_out():
    line = line_of(with_table("Designator,FIT\nU1,0"), "U1")
    assert line.rate == 0 and [each.code for each in line.result.warnings] == ["zero-rate"]
