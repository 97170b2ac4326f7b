import pytest

from relmodel.analysis.prediction import predict
from tests.support.projects import bom_project, line_of, predicted


def rated(heading, *cells, **options):
    rows = "".join(f"F{number},Fuse,{cell}\n" for number, cell in enumerate(cells, 1))
    return predict(bom_project(f"Designator,Description,{heading}\n{rows}", **options))


@pytest.mark.parametrize(
    ("heading", "cell", "options"),
    [
        ("FIT", "250", {}),
        ("MTBF [h]", "4e6", {}),
        ("Failure rate [fpmh]", "0.25", {}),
        ("Failure rate", "250 FIT", {}),
        ("Lambda", "250", {"columns": {"Lambda": "fit"}}),
    ],
)
def test_a_column_gives_a_makers_rate_where_it_is_filled(heading, cell, options):
    found = rated(heading, cell, "", **options)
    first, second = found.parts
    assert (first.rate, first.result.maker.source) == (pytest.approx(0.25), "bom.csv, row 2")
    assert second.result.maker is None and found.complete


@pytest.mark.parametrize(("heading", "cell"), [("Rate", "0.12"), ("Failure rate", "3")])
def test_a_rate_with_no_unit_is_not_guessed_at(heading, cell):
    found = rated(heading, cell)
    assert found.parts[0].result.maker is None
    assert "unused-column" in [each.code for each in found.warnings]


def test_a_bad_cell_leaves_only_its_line_unresolved():
    found = rated("FIT", "5", "-5")
    assert [line.references for line in found.unresolved] == [("F2",)]


def test_a_rule_by_designator_beats_the_column():
    text = "environment: GF\nbom: bom.csv\nrules: [{references: F1, fit: 9, source: Test}]"
    found = predicted(text, "Designator,Description,FIT\nF1,Fuse,5\n")
    assert line_of(found, "F1").rate == pytest.approx(0.009)
    assert found.warnings[0].code == "contradiction"
