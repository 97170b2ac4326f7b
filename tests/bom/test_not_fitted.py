import pytest

from tests.support.boms import codes, counted, read


@pytest.mark.parametrize(
    "note",
    [
        *("Leave empty", "leave open.", "Omit", "Not used in this version", "not to be fitted", "No-stuff", "N.F."),
        *("Leave off the board", "Omit this part", "No longer fitted", "Isn't fitted", "Leave open (debug only)"),
        *("Leave this footprint empty", "Not normally fitted", "Exclude from assembly", "Was 10k, now DNP"),
        *("DNP, replaced by R7", "Debug only; not required", "nicht bestücken", "ne pas monter", "non câblé"),
        *("No montar", "non montato", "Не устанавливать", "不贴", "未実装", "NF(R1 R2 R3)", "R1-R3 DNP"),  # noqa: RUF001
    ],
)
def test_a_note_leaves_out_the_whole_row(note):
    assert counted(f'Ref,Value,Note\nR1-R3,1k,"{note}"\nC1,1u,') == {"C1": 1}


@pytest.mark.parametrize(
    "note",
    [
        *("Pin 3 not used", "Do not place near the heatsink", "100 NF (X7R)", "R1 NC contact", "Leave pin 4 open"),
        *("Do not mount heatsink", "Do not solder pin 3", "NC (normally closed)"),
        *("Mount R1 on the top side only", "R2 sets the gain", "Fit by hand", "Heatsink not required"),
    ],
)
def test_other_notes_leave_the_row_alone(note):
    text = f'Ref,Value,Note\nR1-R3,1k,"{note}"'
    assert (counted(text), codes(text)) == ({"R1 R2 R3": 3}, [])


@pytest.mark.parametrize(
    "note",
    [
        *("NF(R2 R3)", "NF: R2, R3", "DNP R2-R3", "r2 and r3 not fitted", "R1 fitted, R2 and R3 DNP", "Fit R1 only"),
        *("DNP except R1", "R2, R3: leave empty", "R2 (DNP), R3 (DNP)", "R1 is 1%; do not fit R2/R3", "DNP, R2, R3"),
        *("Populate all except R2 and R3", "R2、R3不贴", "DNP; fit R1", "DNP R2,3"),
    ],
)
def test_a_note_leaves_out_only_those_that_it_names(note):
    assert counted(f'Ref,Qty,Value,Assembly Info\nR1-R3,3,1k,"{note}"') == {"R1": 1}


@pytest.mark.parametrize("note", ["DNP if R1 is 0R", "DNP R1, R2 fitted"])
def test_an_unclear_note_is_a_warning(note):
    text = f'Ref,Value,Note\nR1-R3,1k,"{note}"'
    assert (counted(text), codes(text)) == ({"R1 R2 R3": 3}, ["unclear-if-fitted"])


@pytest.mark.parametrize("row", ["R1,DNP,1k", "R1 DNP,1,1k", "DNP: R1,1,1k", "R1 (NF),1,1k", "R1,1,not used"])
def test_a_mark_may_stand_in_another_column(row):
    assert counted(f"Ref,Qty,Value\n{row}\nC1,1,1u") == {"C1": 1}


@pytest.mark.parametrize(
    "heading",
    [
        "DNP,,",
        ",,Do not install the parts below",
        "--- Not fitted parts: ---,,",
        "Nicht bestückte Bauteile,,",
        "以下不贴,,",
    ],
)
def test_a_heading_applies_as_far_as_the_next(heading):
    text = f"Ref,Qty,Value\nR1,1,1k\n{heading}\nR2,1,1k\nR3 R4,,\nConnectors,,\nJ1,1,USB"
    assert counted(text) == {"R1": 1, "J1": 1}


def test_a_heading_stops_at_a_gap_and_says_so():
    text = "Ref,Value\nR1,1k\n\nNot fitted\n\nR2,1k\nR3,1k\n\nR4,1k"
    assert counted(text) == {"R1": 1, "R4": 1}
    assert "heading-not-applied" in codes(text)


def test_a_footnote_leaves_out_the_parts_that_it_names():
    assert counted("Ref,Qty,Value\nR1-R3,3,1k\nC1,1,1u\nNote: do not fit R2 and C1,,") == {"R1 R3": 2}


@pytest.mark.parametrize("note", ["Was DNP in rev A", "Changed from DNP to fitted", "Not a DNP", "2 of 3 DNP", "Spare"])
def test_a_note_that_does_not_settle_it_keeps_the_parts_with_a_warning(note):
    text = f"Ref,Value,Note\nR1-R3,1k,{note}"
    assert counted(text) == {"R1 R2 R3": 3}
    assert [each.code for each in read(text).warnings] == ["unclear-if-fitted"]


def test_a_designator_may_stand_inside_the_phrase():
    assert counted("Ref,Value,Note\nR1-R3,1k,Leave R2 empty") == {"R1 R3": 2}


@pytest.mark.parametrize("heading", ["Parts listed below are not assembled:", "Unpopulated locations"])
def test_a_heading_in_ordinary_words_leaves_out_the_rows_below(heading):
    assert counted(f"Ref,Qty,Value\nR1,1,1k\n{heading},,\nR2,1,1k") == {"R1": 1}
