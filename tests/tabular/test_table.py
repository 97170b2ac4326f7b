import io
import tracemalloc

import pytest
import xlsxwriter

from relmodel.errors import RelmodelError
from relmodel.tabular import limits
from relmodel.tabular.numbers import AmbiguousNumber, plain_number
from relmodel.tabular.table import read_file, read_table, split_heading
from tests.support.workbooks import FORMATS, ods_row, open_document, save

TEXT = 'part,size\n"R1, R2",4.7µF\nC1,5\n'
CELLS = [("R1, R2", "4.7µF"), ("C1", "5")]


def read(data, **options):
    return read_table(data, "t.csv", lambda cell: split_heading(cell)[0] in ("part", "size"), **options)


def workbook(**sheets):
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer) as book:
        for title, cells in sheets.items():
            sheet = book.add_worksheet(title)
            for address, row in cells.items():
                sheet.write_row(address, row)
    return buffer.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        *(TEXT.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")),
        *(TEXT.replace("\n", end).encode() for end in ("\r\n", "\r", "\n\n", "\n,\n")),
        "part;size\nR1, R2;4.7µF\nC1;5".encode(),
        "part\tsize\nR1,\xa0R2\t4.7µF\nC1\t\uff15".encode(),
        "sep=;\npart;size\n_____;\nR1, R2;4.7µF\nC1;5".encode(),
        f"A title, with, commas, in it\n\n{TEXT}".encode(),
        f"```csv\n{TEXT}```".encode(),
        workbook(Notes={"A1": ["Read me"]}, Parts={"A3": ["part", "size"], "A4": CELLS[0], "A5": ["C1", 5]}),
        *(save(kind, [("part", "size"), CELLS[0], ("C1", 5)]) for kind in FORMATS),
        'part,size\n"\u200eR1\u2060\ufe0f,\u202a R2",4.7µF\nC1,"=""5"""'.encode(),
    ],
    ids=lambda data: str(len(data)),
)
def test_every_ordinary_way_of_saving_gives_the_same_cells(data):
    table = read(data)
    assert table.headings == ("part", "size")
    assert [row.cells for row in table.rows] == CELLS


def test_rows_keep_the_numbers_that_a_spreadsheet_shows():
    assert [row.number for row in read(b"Title\n\npart,size\n\nC1,5\n").rows] == [5]
    assert [row.number for row in read(workbook(S={"B3": ["part", "size"], "B7": ["C1", 5]})).rows] == [7]


def test_a_guessed_encoding_gets_a_warning_and_can_be_overridden():
    word = "Конденсатор"
    data = f"part,size\n{word},5\n".encode("cp1251")
    assert "--encoding" in read(data).warnings[0]
    assert read(data).warnings[0].code == "guessed-encoding"
    assert read(data, encoding="cp1251").rows[0].cells[0] == word


def test_a_second_sheet_of_parts_is_not_passed_over_in_silence():
    data = workbook(Main={"A1": ["part", "size"], "A2": ["C1", 1]}, Aux={"A1": ["part", "size"], "A2": ["C2", 2]})
    assert "not 'Aux'" in read(data).warnings[0]
    assert read(data).warnings[0].code == "unread-sheets"
    assert read(data, sheet="aux").rows[0].cells == ("C2", "2")


def test_a_row_wider_than_the_header_is_marked():
    assert read(b"part,size\nC1,4,7\n").rows[0].problem.code == "too-many-cells"


@pytest.mark.parametrize(
    ("cell", "mark", "plain"),
    [
        ("4,7uF", "", "4.7uF"),
        ("0,125", "", "0.125"),
        ("1,500", ",", "1.500"),
        ("1,500", ".", "1500"),
        ("1.500", "", "1.500"),
        ("1.234,5", "", "1234.5"),
        ("1 234,5", "", "1234.5"),
        ("1,234,567", "", "1234567"),
        ("1,5E-3", "", "1.5E-3"),
        ("B-1", ",", "B-1"),
    ],
)
def test_numbers_of_other_countries(cell, mark, plain):
    assert plain_number(cell, mark) == plain


@pytest.mark.parametrize(("cell", "mark"), [("1,500", ""), ("1.500", ",")])
def test_a_number_that_could_be_two_is_refused(cell, mark):
    with pytest.raises(AmbiguousNumber, match=r"1500 or 1\.5"):
        plain_number(cell, mark)


def test_a_value_takes_the_decimal_mark_of_its_file_and_the_unit_of_its_heading():
    table = read(b"part;Size [mW]\nA;0,5\nB;1,250\n")
    assert [table.value(row, 1) for row in table.rows] == ["0.5 mW", "1.250 mW"]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "empty"),
        (b'part,size\n"C1,5\nC2,6\n', "t.csv:2: a quote opens"),
        (bytes(range(256)) * 4, "not a table"),
        (b"<html><table>", "HTML"),
        (b"PK\x03\x04 broken", "cannot be read as a workbook"),
        (b"part,size\n" + b"a,1\n" * (2 * limits.ROWS + 1), "rows"),
        (workbook(S={"A1": ["part"], "XFD1048576": ["x"]}), "limit"),
        (open_document(ods_row("part", "size", repeated=10**9)), "limit"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(data, message):
    with pytest.raises(RelmodelError, match=message):
        read(data)


@pytest.mark.parametrize(
    ("name", "data", "what"),
    [
        ("a.kicad_sch", b'(kicad_sch (version 20231120)\n (property "Reference" "R1")', "a KiCad schematic"),
        ("a.csv", "\ufeff(kicad_pcb (version 4)".encode("utf-16-le"), "a KiCad board"),
        ("a.sch", b"EESchema Schematic File Version 4\nComment1 x", "a KiCad schematic"),
        ("a.net", b"(export (version D)", "a KiCad netlist"),
        ("a.brd", b'<?xml version="1.0"?>\n<eagle version="9">', "an Eagle schematic or board"),
        ("a.SchDoc", b"\xd0\xcf\x11\xe0" + bytes(600), "a schematic"),
        ("a.PcbDoc", b"|RECORD=Board|NAME=x|VALUE=1", "an Altium"),
        ("a.asc", b"Version 4\r\nSHEET 1 880 680", "an LTspice schematic"),
        ("a.cir", b"* amp\nR1 in out 1k\n.end\n", "a SPICE netlist"),
        ("a.pcb", b'# release: pcb\nPCB["" 100 100]\n', "a gEDA board"),
        ("a.ipc", b"C  made today\nP  JOB   x", "an IPC-D-356 netlist"),
        ("a.gtl", b"G04 top*\n%FSLAX46Y46*%", "a Gerber"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_design_file_is_named_for_what_it_is(name, data, what):
    with pytest.raises(RelmodelError, match=f"it is {what}.*Export a bill of materials") as caught:
        read_table(data, name, lambda cell: True)
    assert caught.value.code == "not-a-table"


def test_a_table_is_read_whatever_its_suffix():
    for data in (TEXT.encode(), save("xls", [("part", "size"), *CELLS]), save("xlsx", [("part", "size"), *CELLS])):
        assert len(read_table(data, "export.brd", lambda cell: cell == "part").rows) == 2


def test_an_endless_line_is_refused_before_it_is_split():
    data = b"part,size\n" + b"ab," * 2_000_000
    tracemalloc.start()
    with pytest.raises(RelmodelError, match=r"t\.csv:2: this line has more than 2,000,000 characters"):
        read(data)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 3 * len(data)


def test_size_limits(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_BYTES", 1000)
    with pytest.raises(RelmodelError, match="expands"):
        read(workbook(S={"A1": ["part"]}))
    monkeypatch.setattr(limits, "FILE_BYTES", 10)
    (tmp_path / "big.csv").write_text(TEXT, encoding="utf-8")
    with pytest.raises(RelmodelError, match="larger than"):
        read_file(tmp_path / "big.csv")
