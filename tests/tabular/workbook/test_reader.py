"""What a workbook shows is what is read, in each file format."""

import io
import zipfile

import pytest
import xlsxwriter

from relmodel.errors import RelmodelError
from relmodel.tabular.table import read_table
from relmodel.tabular.workbook.number_formats import number_text
from tests.support.workbooks import FORMATS, Page, Styled, save

HEADER = ("part", "size (%)", "note")
in_each_format = pytest.mark.parametrize("kind", FORMATS)


def read(data, **options):
    return read_table(data, "t", lambda cell: cell in (*HEADER, "more"), **options)


def warnings(table):
    return {each.code: each.fact for each in table.warnings}


@in_each_format
def test_a_percentage_is_read_as_it_is_shown(kind):
    table = read(save(kind, [HEADER, ("A", Styled(0.07, percent=True)), ("B", 7)]))
    assert [table.value(row, 1) for row in table.rows] == ["7%", "7 %"]


@pytest.mark.parametrize(
    ("number", "number_format", "text"),
    [
        (0.1234, "0.0%;[Red]-0.0%", "12.34%"),
        (90, '0"%"', "90%"),
        (90, r"0\ \%", "90%"),
        (125, '0.0 "mW"', "125 mW"),
        (40, 'General" °C"', "40 °C"),
        (402, "0000", "0402"),
        (1.5, "[h]:mm", "36 h"),
        (45292, "dd/mm/yyyy", "2024-01-01"),
        (1500, '#,##0.00 "€"', "1500"),
        (1500, "0.00E+00", "1500"),
        (2.5, "[$-409]#,##0_);[Red](#,##0)", "2.5"),
    ],
)
def test_a_format_adds_its_meaning_and_takes_no_digits_away(number, number_format, text):
    assert number_text(number, number_format) == text


@in_each_format
@pytest.mark.parametrize("error", ["#REF!", "#DIV/0!", "#NAME?"])
def test_an_error_is_not_an_empty_cell(kind, error):
    table = read(save(kind, [HEADER, ("A", Styled(error, error=True))]))
    problem = table.cell_error(table.rows[0], [0, 1])
    assert (problem.code, problem.fact) == ("error-cell", f"size (%) is the spreadsheet error {error}.")
    assert table.cell_error(table.rows[0], [0, 2]) is None


def test_an_error_is_known_in_a_csv_file_of_any_language():
    table = read("part,note\n#BEZUG!,#NV\n#N/A,#ЗНАЧ!\n#PWR01,#3".encode())
    assert [row.errors for row in table.rows] == [(0, 1), (0, 1), ()]


@pytest.mark.parametrize("kind", ["xlsx", "ods"])
def test_a_formula_needs_a_stored_value(kind):
    table = read(save(kind, [HEADER, ("A", Styled(formula="=1+1"))]))
    assert table.cell_error(table.rows[0], [1]).code == "uncalculated-formula"
    table = read(save(kind, [HEADER, ("A", Styled(2, formula="=1+1")), ("B", Styled(0, formula="=1-1"))]))
    assert [row.cells[1] for row in table.rows] == ["2", "0"]


def test_an_empty_formula_of_an_xls_file_is_a_warning():
    table = read(save("xls", [HEADER, ("A", Styled(formula="=1+1"))]))
    assert warnings(table)["uncalculated-formula"].endswith("row 2.")


@in_each_format
def test_a_merged_cell_reaches_each_of_its_rows(kind):
    table = read(save(kind, [HEADER, ("A", 1, Styled("old", rows=3)), ("B", 2), (), ("C", 3)]))
    assert [(row.cells[2], row.merged) for row in table.rows] == [("old", ()), ("old", (2,)), ("", ())]


@in_each_format
def test_the_lower_half_of_a_merged_header_is_no_row(kind):
    header = (Styled("part", rows=2), Styled("note", rows=2), "limits")
    assert [row.number for row in read(save(kind, [header, ("", "", "upper"), ("A", "x", 1)])).rows] == [3]


@in_each_format
def test_a_visible_sheet_beats_a_hidden_one(kind):
    old = Page([(*HEADER, "more"), ("old", 1)], "Old", hidden=True)
    data = save(kind, old, Page([HEADER, ("new", 1)]))
    assert read(data).rows[0].cells[0] == "new"
    assert "'Old' (hidden)" in warnings(read(data))["unread-sheets"]
    assert read(data, sheet="old").rows[0].cells[0] == "old"
    assert "hidden-sheet" in warnings(read(save(kind, old, Page([("Read me",)], "Cover"))))


@in_each_format
def test_hidden_and_struck_through_content_is_read_with_a_warning(kind):
    rows = [HEADER, ("A", 1), (Styled("B", struck=True), 2), ("C", 3)]
    table = read(save(kind, Page(rows, hidden_rows=(3,), hidden_columns=(2,))))
    assert len(table.rows) == 3
    assert {code: fact.rpartition(": ")[2] for code, fact in warnings(table).items()} == {
        "hidden-rows": "row 4.",
        "struck-through": "row 3.",
        "hidden-columns": "'note'.",
    }


def test_an_ods_style_may_give_only_the_type_of_the_line_through_its_text():
    buffer = io.BytesIO()
    saved = zipfile.ZipFile(io.BytesIO(save("ods", Page([HEADER, (Styled("B", struck=True), 2)]))))
    with zipfile.ZipFile(buffer, "w") as changed:
        for name in saved.namelist():
            changed.writestr(name, saved.read(name).replace(b'through-style="solid"', b'through-type="single"'))
    assert b"through-type" in buffer.getvalue()
    assert list(warnings(read(buffer.getvalue()))) == ["struck-through"]


def test_a_cell_that_is_partly_struck_through_gets_the_warning():
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer) as book:
        sheet = book.add_worksheet()
        sheet.write_row("A1", HEADER)
        sheet.write_rich_string("A2", "R1, ", book.add_format({"font_strikeout": True}), "R2")
    table = read(buffer.getvalue())
    assert (table.rows[0].cells[0], list(warnings(table))) == ("R1, R2", ["struck-through"])


@in_each_format
def test_a_stray_cell_on_another_sheet_does_no_harm(kind):
    far = (65_535, 255) if kind == "xls" else (1_048_575, 16_383)
    data = save(kind, Page([("Notes",)], "Notes", extra={far: "x"}), Page([HEADER, ("A", 1)]))
    assert [row.cells for row in read(data).rows] == [("A", "1", "")]
    if kind != "xls":
        with pytest.raises(RelmodelError, match="sheet 'Notes', row 1048576: it has more than 1,000 columns"):
            read(data, sheet="Notes")
