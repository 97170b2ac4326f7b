import pytest

from relmodel.errors import RelmodelError
from tests.support.projects import predicted

BOM = """
    Designator,Value,Description,MPN
    Q2,,MOSFET N-CH 100V 63A 8TDSON,BSC109N10NS3
    C1,100n,,
    X1,mystery,,
    X2,,,HC-1
    TP1,GND,,
"""
RULES = "families: [{name: house part, when: [{part_number: ^HC}], kind: fuse}]"


@pytest.mark.parametrize(
    ("reference", "phrases"),
    [
        ("q2", ["Kind: power MOSFET", "'MOSFET' in the description", "by its power_class", "Model: 217f-n2/fet."]),
        ("C1", ["a guess. It may also be: tantalum capacitor", "100 nF"]),
        ("4", ["X1", "Kind: not recognised", "Unresolved:"]),
        ("X2", ["The family 'house part' of mine.yaml:2", "Kind: fuse"]),
        ("TP1", ["Skipped: A test point"]),
    ],
)
def test_a_line_is_explained(reference, phrases):
    text = predicted("bom: bom.csv\nenvironment: GF\nclassifier: mine.yaml", BOM, mine=RULES).explain(reference)
    assert [each for each in phrases if each not in text] == [], text


def test_an_unknown_designator_is_refused():
    with pytest.raises(RelmodelError, match="No line has the designator or row 'Q22'"):
        predicted("bom: bom.csv\nenvironment: GF", BOM).explain("Q22")
