import pytest

from relmodel.report.prediction.text import prediction_text
from tests.support.projects import line_of, predicted

TOP = "environment: GF\ntemperature: 40\nbom: bom.csv\n"
# 8 through-hole pins, 6 surface mount pins, and 2 whose mounting is not known.
BOM = """
    Designator,Value,Footprint
    U1,Op amp LM358,DIP-8
    R1-R3,10k,R_0603
    F1,Fuse 1A,
"""
SURFACE = "{model: surface_mount}"


def holes(count):
    return f"{{inputs: {{automated_holes: {count}}}}}"


@pytest.mark.parametrize(
    ("board", "joints"),
    [
        ("[]", 16),
        (holes(8), 8),
        ("{inputs: {automated_holes: 5, hand_soldered_holes: 3}}", 8),
        ("{quantity: 2, inputs: {automated_holes: 4}}", 8),
        (holes(0), 16),
        (holes(5), 11),
        (holes(9), 7),
        (holes(500), 6),
        ("{inputs: {planes: 2}}", 8),
        (SURFACE, 10),
        (f"[{SURFACE}, {holes(5)}]", 3),
        ("{fit: 5, source: Maker}", 16),
    ],
)
def test_joints_are_the_pins_that_the_board_does_not_cover(board, joints):
    line = line_of(predicted(f"{TOP}board: {board}\njoints: {{}}", BOM), "joints")
    # MIL-HDBK-217F Notice 2, 17.1: reflow solder has .000069, and GF a factor of 2.
    assert (line.quantity, line.rate) == (joints, pytest.approx(joints * 0.000069 * 2))


def test_joints_that_are_all_covered_are_skipped_and_not_missed():
    prediction = predicted(f"{TOP}board: [{SURFACE}, {holes(8)}]\njoints: {{}}", BOM)
    assert line_of(prediction, "joints").reason.code == "covered-by-board"
    assert prediction.complete and not prediction.omissions


def test_a_board_covers_the_assemblies_that_share_its_bom_but_not_another_bom():
    inner = "assemblies: [{name: a, references: U1 R1, joints: {}}, {name: b, bom: bom.csv, joints: {}}]"
    prediction = predicted(f"{TOP}board: {holes(8)}\njoints: {{}}\n{inner}", BOM)
    found = {line.assembly: line.quantity for line in prediction.parts if line.references == ("joints",)}
    assert found == {(): 6, ("a",): 2, ("b",): 16}


@pytest.mark.parametrize(("references", "codes"), [("R1", ["joints-left-out"]), ("U1", [])])
def test_pins_that_nothing_counts_are_reported(references, codes):
    text = f"{TOP}board: {holes(8)}\njoints: {{}}\nassemblies: [{{name: a, references: {references}}}]"
    assert [each.code for each in predicted(text, BOM).warnings] == codes


@pytest.mark.parametrize(
    ("joints", "codes"),
    [("quantity: 16", ["joints-twice"]), ("quantity: 8", []), ("quantity: 16, inputs: {type: crimp}", [])],
)
def test_a_stated_quantity_is_kept_but_questioned(joints, codes):
    prediction = predicted(f"{TOP}board: {holes(8)}\njoints: {{{joints}}}", BOM)
    assert [each.code for each in prediction.warnings] == codes
    assert f"quantity: {line_of(prediction, 'joints').quantity}" in joints


def test_two_entries_cannot_both_count_the_pins():
    prediction = predicted(TOP + "joints: [{}, {inputs: {type: hand_solder}}]", BOM)
    assert [line.reason.code for line in prediction.unresolved] == ["joints-twice"]


def test_joints_are_not_parts():
    assert "(5 parts and 16 joints)" in prediction_text(predicted(TOP + "joints: {}", BOM))
    assert predicted(TOP + "method: ballpark\njoints: {}", BOM).ballpark.parts == 5
