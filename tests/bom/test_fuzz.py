"""Seeded random input: every row of a BOM comes out as a line, or the file gets a clear refusal."""

import csv
import io
import random
from contextlib import suppress

from relmodel.bom.designators import designators_in, read_designator_cell, split_designators
from relmodel.bom.not_fitted import MarkedCell, find_absence, heads_unfitted_rows, mark_of
from relmodel.errors import RelmodelError
from tests.support.boms import read

WORDS = [
    *("R1", "R2", "R1-R4", "R9-R2", "U1A", "U1B", "C?", "A1", "J1 USB", "(", ")", ",", ";", " ", "-", "...", "/", ":"),
    *("0", "1", "2", "3", "1.1", "1.000", "1e999", "nan", "²", "٣", "x", "DNP", "NF", "except", "fit", "only", "or"),
    *("alt", "Total", "#REF!", "10k", "fuse", "Resistor", "不贴", "yes", "no", "SN74", "[1-3]", "..2", "etc", "*"),
]
HEADINGS = [
    "Ref",
    "Qty",
    "MPN",
    "Note",
    "DNP",
    "Fitted",
    "Level",
    "Item",
    "Model",
    "Voltage",
    "Alt",
    "Xyz",
    "Total Qty",
]


def phrase(rng, most=4):
    return rng.choice(["", " "]).join(rng.choices(WORDS, k=rng.randrange(most)))


def test_every_row_gives_a_line():
    rng, files_read = random.Random(1), 0
    for _ in range(600):
        header = ["Value", "Description", *rng.sample(HEADINGS, rng.randint(1, 6))]
        rows = [[phrase(rng, rng.choice([2, 2, 4])) for _ in header] for _ in range(rng.randint(1, 8))]
        # A row that has only designators may continue the one above, and one with no words is a ruled line.
        rows = [[row[0] + rng.choice(["k", "DNP"]), *row[1:]] for row in rows]
        text = io.StringIO()
        csv.writer(text).writerows([header, *rows])
        with suppress(RelmodelError):
            bom = read(text.getvalue())
            files_read += 1
            assert {line.row for line in bom.lines} == set(range(2, len(rows) + 2)), text.getvalue()
            assert all(line.skip or line.problem or line.quantity > 0 for line in bom.lines), text.getvalue()
    assert files_read > 550


def test_any_text_is_read_as_designators_or_refused():
    rng = random.Random(2)
    for _ in range(3000):
        text = phrase(rng, 7)
        with suppress(RelmodelError):
            assert all(split_designators(text))
            assert all(read_designator_cell(text).names)


def test_a_list_of_designators_loses_none():
    rng = random.Random(3)
    for _ in range(500):
        runs = [
            (rng.choice(["R", "LED", "U$"]), rng.randint(1, 999), rng.choice([0, 0, 3]))
            for _ in range(rng.randint(1, 5))
        ]
        sign = rng.choice(["-", " - ", "..", "~", " to "])
        written = [f"{p}{first}{sign}{p}{first + more}" if more else f"{p}{first}" for p, first, more in runs]
        text = rng.choice([",", ", ", " ", "; "]).join(written)
        names = tuple(f"{p}{first + step}" for p, first, more in runs for step in range(more + 1))
        assert read_designator_cell(text).names == split_designators(text) == names
        assert designators_in(f"Do not fit {text}.", names) == set(names)


def test_a_note_leaves_out_only_the_rows_own_designators():
    rng = random.Random(4)
    for _ in range(3000):
        text, role = phrase(rng, 7), rng.choice(["note", "value", "dnp", "fitted", ""])
        heads_unfitted_rows(text)
        if mark := mark_of(role, text):
            assert find_absence([MarkedCell("Note", role, text, mark)], ("R1", "R2")).only <= {"R1", "R2"}
