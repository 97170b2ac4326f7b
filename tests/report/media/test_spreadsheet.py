import csv
import io
import math
import zipfile

import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from relmodel.errors import RelmodelError
from relmodel.report.media import spreadsheet
from relmodel.report.media.spreadsheet import Sheet, csv_bytes, csv_text, xlsx_bytes

FORMULAS = ["=CMD()", "+CMD()", "-1+CMD()", "@SUM(A1)", " =CMD()"]


def read(content):
    return CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0).to_python()


@pytest.mark.parametrize("text", FORMULAS)
def test_csv_disarms_a_formula_in_a_cell_or_a_heading(text):
    assert list(csv.reader(io.StringIO(csv_text([text], [[text]])))) == [[f"'{text}"]] * 2


def test_csv_disarms_what_another_separator_would_split_into_a_formula():
    assert csv_text(["1k;=CMD()", "1k\t@A1", "5;-4;-3"], []) == "1k;'=CMD(),1k\t'@A1,5;-4;-3\n"


def test_csv_keeps_numbers_and_every_digit():
    row = [-5, "-40", "+1.5e3", 0.1 + 0.2, math.nan, None, True]
    assert csv_text(list("abcdefg"), [row]).splitlines()[1] == "-5,-40,+1.5e3,0.30000000000000004,,,true"


def test_csv_has_a_byte_order_mark_only_beyond_ascii():
    assert csv_bytes(["a"], [["1uF"]]) == b"a\n1uF\n"
    assert csv_bytes(["a"], [["1µF"]]) == "\ufeffa\n1µF\n".encode()


def test_xlsx_holds_text_as_it_is_and_no_formula_or_link():
    words = [*FORMULAS, "{=CMD()}", "https://example.org", "007"]
    content = xlsx_bytes([Sheet("One", ["=A1"], [[word] for word in words])])
    assert read(content) == [["=A1"], *([word] for word in words)]
    xml = zipfile.ZipFile(io.BytesIO(content)).read("xl/worksheets/sheet1.xml")
    assert b"<f>" not in xml and b"<f " not in xml and b"hyperlink" not in xml


def test_xlsx_does_not_take_text_for_its_own_markup():
    text = "<r><t>a</t></r></is><f>1</f><is><r></r>"
    assert read(xlsx_bytes([Sheet("One", ["a"], [[text]])]))[1][0].strip() == text


def test_xlsx_keeps_types_and_marks_text_that_it_must_cut():
    (_, row) = read(xlsx_bytes([Sheet("One", list("abcde"), [[1.5, True, math.nan, math.inf, "x" * 40_000]])]))
    assert row[:4] == [1.5, True, "", "inf"]
    assert row[4].endswith("...")


def test_xlsx_refuses_rows_that_it_would_lose(monkeypatch):
    monkeypatch.setattr(spreadsheet, "_EXCEL_ROWS", 3)
    assert len(read(xlsx_bytes([Sheet("One", ["a"], [[1], [2]])]))) == 3
    with pytest.raises(RelmodelError, match="Write CSV instead"):
        xlsx_bytes([Sheet("One", ["a"], [[1], [2], [3]])])


def test_long_numbers_are_shown_short_and_long_texts_get_room():
    values = [46.117168, 21683.8985, 0.99981556, 1 / 3e9, 0.5]
    rows = [[each, "word " * 30] for each in values]
    page = openpyxl.load_workbook(io.BytesIO(xlsx_bytes([Sheet("A", ["x", "y"], rows, table=False)]))).active
    assert [cell.value for cell in page["A"][1:]] == pytest.approx(values, rel=1e-15)
    assert [cell.number_format for cell in page["A"][1:]] == ["0.00", "#,##0", "0.0000000", "0.000E+00", "General"]
    assert page.row_dimensions[2].height == 45
