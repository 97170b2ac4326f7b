import pytest

from relmodel.report.prediction.findings import designators


@pytest.mark.parametrize(
    ("names", "most", "text"),
    [
        ("R1 R2", None, "R1, R2"),
        ("R8 R9 R10 R12 C13", None, "R8-R10, R12, C13"),
        ("R01 R02 R03 R3", None, "R01, R02, R03, R3"),
        ("R08 R09 R010", None, "R08, R09, R010"),
        ("U1A U2A U3A", None, "U1A, U2A, U3A"),
        ("R1 R1 R1", None, "R1, R1, R1"),
        ("R1 R2 R3 R5 R7 R8 R9", 1, "R1-R3 and 4 more"),
        ("R1 R2", 1, "R1, R2"),
        ("", 2, ""),
    ],
)
def test_designators_in_a_row_become_a_range(names, most, text):
    assert designators(names.split(), most) == text
