import pytest

from relmodel.bom.designators import split_designators
from relmodel.errors import RelmodelError


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("C1,C4,C6-C8", "C1 C4 C6 C7 C8"),
        ("C1 C14 C19 ", "C1 C14 C19"),
        ("R1; R2/R3 & R4", "R1 R2 R3 R4"),
        ("R8 - R10", "R8 R9 R10"),
        ("R8\u201310", "R8 R9 R10"),
        ("R08..R10", "R08 R09 R10"),
        ("U$1-U$2, POWER", "U$1 U$2 POWER"),
        ("A1R1-A1R2", "A1R1 A1R2"),
        ("R3-1, C1_A", "R3-1 C1_A"),
        ("R?,R?", "R? R?"),
        ("C1,4,6-8", "C1 C4 C6 C7 C8"),
        ("R1/2/3", "R1 R2 R3"),
        ("R1:R3", "R1 R2 R3"),
        ("R[1-3]", "R1 R2 R3"),
        ("R1, R2, ..., R4", "R1 R2 R3 R4"),
        ("C1A-C1C", "C1A C1B C1C"),
        ("R1+R2 and R3.", "R1 R2 R3"),
        ("R1 R2 (top side)", "R1 R2"),
        ("J1-1,J1-2,J1-3", "J1-1 J1-2 J1-3"),
    ],
)
def test_lists_and_ranges(text, expected):
    assert split_designators(text) == tuple(expected.split())


def test_a_label_stays_whole():
    assert split_designators("Main board fuses") == ("Main board fuses",)


@pytest.mark.parametrize(("text", "message"), [("R1-R999999999", "more than 10,000"), ("R9-R2", "backward")])
def test_an_absurd_range_is_refused(text, message):
    with pytest.raises(RelmodelError, match=message):
        split_designators(text)
