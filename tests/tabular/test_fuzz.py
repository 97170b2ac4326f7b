"""Seeded random input: each reader of tables gives every row, or a clear refusal."""

import csv
import io
import random
import zipfile
from contextlib import suppress

import pytest

from relmodel.errors import RelmodelError
from relmodel.tabular.decoding import decode, normalize_cell
from relmodel.tabular.numbers import plain_number
from relmodel.tabular.table import read_table, split_heading
from relmodel.tabular.workbook.number_formats import number_text
from tests.support.workbooks import FORMATS, Page, Styled, save

HEADER = ("part", "size", "note")
PIECES = [*",;|\t\"' .-+=#%()[]eE0159\\", "\n", "\r", "µ", "\u200e", "²", "part", "1.000", "#REF!", "sep=", "h", "0%"]


def read(data):
    return read_table(data, "t", HEADER.__contains__)


def noise(rng, most=6):
    return "".join(rng.choices(PIECES, k=rng.randrange(most)))


def damaged(rng, data):
    data = bytearray(data)
    for _ in range(rng.randint(1, 4)):
        at = rng.randrange(len(data) + 1)
        data[at : at + rng.randrange(4)] = rng.choice([rng.randbytes(1), noise(rng, 3).encode(), b"", b"99999999999"])
    return bytes(data)


def test_delimited_text_keeps_every_row():
    rng = random.Random(1)
    for _ in range(300):
        rows = [(f"P{number}", noise(rng), noise(rng)) for number in range(rng.randint(1, 6))]
        text = io.StringIO()
        csv.writer(text, delimiter=rng.choice(",;|\t")).writerows([HEADER, *rows])
        table = read(text.getvalue().encode(rng.choice(["utf-8", "utf-8-sig", "utf-16"])))
        assert [row.cells for row in table.rows] == [tuple(map(normalize_cell, row)) for row in rows]


def test_aligned_text_keeps_every_row():
    rng = random.Random(2)
    for _ in range(100):
        rows = [(f"P{n}", "x" * rng.randrange(9), "y z" * rng.randrange(3)) for n in range(rng.randint(1, 6))]
        text = "\n".join("".join(cell.ljust(11) for cell in row) for row in (HEADER, *rows))
        assert [row.cells for row in read(text.encode()).rows] == rows


@pytest.mark.parametrize("kind", FORMATS)
def test_a_workbook_keeps_every_row(kind):
    rng = random.Random(3)
    for _ in range(10):
        rows = [(f"P{n}", rng.randrange(999) / 8, Styled(noise(rng), struck=n == 2)) for n in range(rng.randint(1, 9))]
        table = read(save(kind, Page([HEADER, *rows], hidden_rows=(1,))))
        found = [(part, float(size), note) for part, size, note in (row.cells for row in table.rows)]
        assert found == [(part, size, normalize_cell(note.value)) for part, size, note in rows]


def test_damaged_text_is_read_or_refused():
    rng = random.Random(4)
    for _ in range(400):
        data = damaged(rng, rng.choice([b'part,size\n"a,b",1\nc,2\n', b"part  size  note\na     1     x\n", b" "]))
        with suppress(RelmodelError):
            decode(data, "t", rng.choice(["", "utf-16", "rot13", "idna"]))
        with suppress(RelmodelError):
            table = read(data)
            assert all(len(row.cells) == len(table.headings) for row in table.rows)


@pytest.mark.parametrize("kind", FORMATS)
def test_a_damaged_workbook_is_read_or_refused(kind):
    rng = random.Random(5)
    whole = save(
        kind, [HEADER, ("A", Styled(0.5, percent=True), Styled("x", rows=2)), ("B", Styled("#REF!", error=True))]
    )
    for _ in range(150):
        with suppress(RelmodelError):
            table = read(with_a_byte_changed(rng, whole) if kind == "xls" else with_a_damaged_member(rng, whole))
            assert all(len(row.cells) == len(table.headings) for row in table.rows)


def with_a_byte_changed(rng, data):
    at = rng.choice([index for index, byte in enumerate(data) if byte not in (0, 32, 255)])
    return data[:at] + rng.randbytes(1) + data[at + 1 :]


def with_a_damaged_member(rng, data):
    source, buffer = zipfile.ZipFile(io.BytesIO(data)), io.BytesIO()
    target = rng.choice([name for name in source.namelist() if name.startswith(("xl/w", "xl/s", "content"))])
    with zipfile.ZipFile(buffer, "w") as archive:
        for name in source.namelist():
            pieces = source.read(name).split(b'"')
            if name == target:  # Within an attribute, so that the XML mostly stays well formed.
                pieces[rng.randrange(1, len(pieces), 2)] = rng.choice(
                    [b"", b"-1", b"0", b"9" * 12, b"x", b"A1:B9", b"b"]
                )
            archive.writestr(name, b'"'.join(pieces))
    return buffer.getvalue()


def test_numbers_headings_and_formats_take_any_text():
    rng = random.Random(6)
    for _ in range(3000):
        text = noise(rng, 9)
        assert number_text(rng.choice([0, -1, 2.5, 1e300, float("nan"), float("inf")]), text)
        assert split_heading(text)[1] in text
        with suppress(RelmodelError):
            digits = [each for each in plain_number(text, rng.choice(["", ".", ","])) if each.isdigit()]
            assert digits == [each for each in text if each.isdigit()]
