"""An indented BOM becomes assemblies."""

import pytest

from relmodel.analysis.prediction import predict
from tests.support.projects import bom_project, predicted

# Two trays, each with three cards of four fuses and one fuse of its own, and then five more fuses.
ROWS = ["Tray,2", "Card,3", "Fuse 1A,4", "Fuse 2A,1", "Fuse 3A,5"]
FUSES = {("Tray", "Card"): 24, ("Tray",): 2, (): 5}
CONDITIONS = "environment: GF\ntemperature: 40\nbom: bom.csv\n"


def indented(heading="Level", levels="1 2 3 2 1", rows=ROWS):
    lines = (f"{level},{row}" for level, row in zip(levels.split(), rows, strict=True))
    return "\n".join([f"{heading},Description,Qty", *lines])


def counts(prediction):
    return {line.assembly: line.quantity for line in prediction.parts}


@pytest.mark.parametrize(
    ("heading", "levels"),
    [
        ("Level", "1 2 3 2 1"),
        ("Lvl", "0 1 2 1 0"),
        ("Stufe", ".1 ..2 ...3 ..2 .1"),
        ("Level", "1 1.1 1.1.1 1.2 2"),
        ("ITEM NO.", "1 1.1 1.1.1 1.2 2"),
        ("Level", "L1 L2 L3 L2 L1"),
        ("BOM Level,,", "1,, ,2, ,,3 ,2, 1,,"),
        ("Level 1,Level 2,Level 3", "x,, ,x, ,,x ,x, x,,"),
    ],
)
def test_quantities_are_multiplied_out(heading, levels):
    prediction = predict(bom_project(indented(heading, levels)))
    assert counts(prediction) == FUSES
    assert prediction.complete
    assert [(each.name, each.quantity) for each in prediction.top.walk()][1:] == [("Tray", 2), ("Card", 3)]


def test_total_quantities_are_not_multiplied_again():
    text = indented(rows=["Tray,2", "Card,6", "Fuse 1A,24", "Fuse 2A,2", "Fuse 3A,5"]).replace("Qty", "Total Qty")
    assert counts(predict(bom_project(text))) == FUSES


def test_nothing_counts_in_an_assembly_that_is_not_fitted():
    assert counts(predict(bom_project(indented().replace("Card,3", "Card,0")))) == {("Tray",): 2, (): 5}


def test_an_assembly_with_no_electronics_listed_is_not_passed_over():
    prediction = predict(bom_project(indented(levels="1 2 1", rows=["Zork unit,2", "Screw M3,4", "Fuse,1"])))
    assert [(line.text.summary, line.quantity) for line in prediction.unresolved] == [("Zork unit", 2)]


def test_an_assembly_that_is_rated_as_one_part_says_so():
    prediction = predict(bom_project(indented(levels="1 2", rows=["Fuse board,1", "Screw M3,4"])))
    assert "assembly-as-part" in [each.code for each in prediction.parts[0].result.spec.warnings]


def test_a_part_with_rows_below_it_still_counts():
    prediction = predict(bom_project("Level,Ref,Description,Qty\n1,F1 F2,Fuse,2\n2,,Connector,1\n2,R1,10k,1"))
    assert {line.label: line.quantity for line in prediction.parts} == {"F1, F2": 2, "Connector": 2, "R1": 1}


def test_each_assembly_has_its_own_designators_and_name():
    project = bom_project("Level,Ref,Description,Qty\n1,,Card,1\n2,F1,Fuse,1\n1,,Card,2\n2,F1,Fuse,1")
    assert not project.warnings
    assert counts(predict(project)) == {("Card (row 2)",): 1, ("Card (row 4)",): 2}


def test_a_missed_level_is_a_warning():
    assert "row 4 in row 3" in bom_project(indented(levels="1 2 4 2 1")).warnings[0]


@pytest.mark.parametrize("level", ["", "deep"])
def test_a_row_with_no_level_stays_beside_the_one_above_with_a_warning(level):
    project = bom_project(indented().replace("2,Fuse 2A", f"{level},Fuse 2A"))
    assert [each.code for each in project.warnings] == ["unclear-level"]
    assert [line.quantity for line in predict(project).parts if line.bom_line.row == 5] == [6]


def test_a_rule_reaches_a_row_at_any_level():
    prediction = predicted(CONDITIONS + "rules: [{row: 4, skip: spare}]", indented())
    assert 4 in [line.bom_line.row for line in prediction.skipped]
