import pytest

from tests.support.boms import codes, counted
from tests.support.workbooks import FORMATS, Styled, save

FIRST = "Ref,Qty,Description,MPN,Note\nU1 U2,2,Buffer gate SC70,SN74A,\n"


@pytest.mark.parametrize(
    "row",
    [
        ",,,74B,",
        ",2,Buffer gate SC70,74B,",
        ",,Buffer gate SOT23,74B,",
        "U1 U2,2,Buffer gate SC70,74B,",
        ",2,Line driver,74B,Alternate",
        ",2,,ALT: 74B,",
        "or,2,Line driver,74B,",
        ",2,Line driver,74B,Second source for U1",
    ],
)
def test_a_second_source_adds_no_part(row):
    assert codes(f"{FIRST}{row}\n{row.replace('74B', '74C')}") == ["second-source"] * 2


@pytest.mark.parametrize(
    "row", [",2,Heat sink,HS1,", ",2,OR gate,74B,", "U3 U4,2,Buffer gate SC70,74B,", ",2,Socket,S1,Alt: S2"]
)
def test_another_part_is_counted(row):
    assert (sum(counted(FIRST + row).values()), codes(FIRST + row)) == (4, [])


def test_a_row_that_may_be_either_is_counted_with_a_warning():
    assert codes(f"{FIRST},2,Buffer gate SOT23,74B,") == ["possible-second-source"]


@pytest.mark.parametrize("kind", FORMATS)
def test_rows_that_share_merged_designators_are_one_part(kind):
    rows = [("Ref", "Qty", "MPN"), (Styled("C1 C2", rows=2), Styled(2, rows=2), "GRM21"), ("", "", "CL21")]
    assert counted(save(kind, rows)) == {"C1 C2": 2}


@pytest.mark.parametrize("row", ["3a,,1,N-channel FET 60V,B2", "3,,1,N-channel FET 60V,B2", ",ditto,,ditto,B2"])
def test_a_row_with_the_same_item_number_or_a_ditto_is_a_second_source(row):
    assert counted(f"Item,Ref,Qty,Description,MPN\n3,Q1,1,MOSFET SOT23,A1\n{row}") == {"Q1": 1}


def test_units_after_a_slash_are_one_package():
    assert counted("Ref,Value\nU5/A,LM358\nU5/B,LM358") == {"U5:A": 1}
