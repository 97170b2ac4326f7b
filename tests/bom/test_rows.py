"""How a row's designators and quantity give its count."""

import pytest

from tests.support.boms import codes, counted, read
from tests.support.workbooks import FORMATS, Styled, save


@pytest.mark.parametrize(
    ("cell", "names"),
    [
        ("SW2 rotary encoder, long shaft", "SW2"),
        ("J1 USB", "J1"),
        ("R1 (10k), R2 (see note 3)", "R1 R2"),
        ("R1 next to U3", "R1"),
        ("C1, C2, near U3", "C1 C2"),
        ("R1-R3 on the bottom side", "R1 R2 R3"),
        ("Power LED: D4", "D4"),
        ("R1 0603", "R1"),
        ("USR0,USR1,PWR", "USR0 USR1 PWR"),
        ("R1 bis R3", "R1 R2 R3"),
        ("\u04211...\u04213", "C1 C2 C3"),
        ("Main board", "Main board"),
    ],
)
def test_words_among_designators_are_not_parts(cell, names):
    assert list(counted(f'Ref,Value\n"{cell}",x')) == [names]


def test_words_may_stand_for_more_parts():
    assert counted("Ref,Qty,Value\nR1 and the three beside it,4,1k") == {"R1": 4}


def test_a_designator_with_no_number_stands_for_any_quantity():
    text = 'Ref,Qty,Value\n"C1, C?",5,1u\nR?,4,1k\n"D?,D?",,LED\nU*,3,LM358'
    assert (list(counted(text).values()), codes(text)) == ([5, 4, 2, 3], [])
    pieces = read(text).lines[0].split_by(lambda name: name)
    assert {name: piece.quantity for name, piece in pieces.items()} == {"C1": 1, "C?": 4}


@pytest.mark.parametrize(
    ("rows", "total"),
    [
        ("U1A,,LM358\nU1B,,LM358\nU2A,,LM358", 2),
        ("U1:A U1:B,1,LM358", 1),
        ("U1A-U1D,4,LM324", 1),
        ("DD1.1 DD1.2,,7400", 1),
        ("Q1A Q1B,1,BC847BS", 1),
        ("Q1A Q1B,2,BC847", 2),
        ("R1A R1B,,1k", 2),
        ("U1A,,LM358\nU1B,,NE555", 2),
        ("U1A U1B,2,LM358\nR1A R1B,2,1k\nC1A C1B,2,1u", 6),
    ],
)
def test_the_units_of_a_package_are_one_part(rows, total):
    assert sum(counted(f"Ref,Qty,Value\n{rows}").values()) == total


@pytest.mark.parametrize(
    ("rows", "quantity"),
    [
        (";1.000;Fuse;", None),
        (";1,000;Fuse;", None),
        (";1.000;Fuse;0,25", 1000),
        (";1.000;Fuse;0.25", 1),
        (";1,000;Fuse;0.25", 1000),
        (";1.000;Fuse;0,25\n;0.500;Glue;", 1),
        ("F1;1.000;Fuse;", 1),
    ],
)
def test_a_quantity_with_three_decimals_is_settled_by_its_file(rows, quantity):
    line = read(f"Ref;Qty;Description;Price\n{rows}").lines[0]
    assert (None if line.problem else line.quantity) == quantity


@pytest.mark.parametrize(
    ("row", "found"),
    [
        ("R1,1,#REF!,,,", ["error-cell"]),
        ("R1,1,1k,#N/A,,", ["error-cell"]),
        (",#VALUE!,1k,,,", ["error-cell"]),
        ("#REF!,,,,,", ["error-cell"]),
        ("R1,1,#REF!,yes,,", ["not-fitted"]),
        ("R1,1,1k,,#DIV/0!,", []),
    ],
)
def test_an_error_matters_where_the_line_depends_on_its_cell(row, found):
    text = f"Ref,Qty,Value,DNP,Price,Note\n{row}"
    assert (codes(text), read(text).warnings) == (found, ())


@pytest.mark.parametrize("kind", FORMATS)
def test_a_merged_quantity_is_shared_among_its_designators(kind):
    data = save(kind, [("Ref", "Qty", "Model"), ("F1", Styled(3, rows=2), Styled("fuse", rows=2)), ("F2 F3",)])
    assert (counted(data), codes(data)) == ({"F1": 1, "F2 F3": 2}, [])
