"""`relmodel table`, from a page to a declaration and from a model to a workbook."""

import random

import openpyxl
import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook

from relmodel.authoring.page_rows import read_rows
from relmodel.authoring.table_declaration import TableOptions, table_declaration
from relmodel.errors import RelmodelError


@pytest.fixture
def table(tmp_path, cli):
    def run(text, *options):
        (tmp_path / "page.txt").write_text(text, encoding="utf-8")
        return cli("table", tmp_path / "page.txt", *options)

    return run


def rows_of(result):
    assert result.exit_code == 0, result.stderr
    return "; ".join("|".join(map(str.strip, line.split("|")[1:-1])) for line in result.stdout.splitlines()[1:])


READ = [
    ("n k\n1 to 100 .50\n101 to 1,000 2.0\n> 5K N/A", "", "n|k; [1, 100]|.50; [101, 1000]|2.0; > 5000|n/a"),
    ("n    k\n  1    to    9    1\n 10    to   20    2", "", "n|k; [1, 9]|1; [10, 20]|2"),
    ("n;k\n1 - 1.000;0,50\n> 1.000;1,250", "", "n|k; [1, 1000]|0.50; > 1000|1.250"),
    ("Grade k\nhigh 0,5\nlow cost 2,0", "", "grade|k; high|0.5; low_cost|2.0"),
    ('n,k\n"101 to 1,000",6.8 x 10-6\n"1,001+",1E-3', "", "n|k; [101, 1000]|6.8e-6; >= 1001|1E-3"),
    ("n\tk\nUp to 8\t1\nUp to 16\t2\n16 < n \u2264 32\t3", "", "n|k; <= 8|1; (8, 16]|2; (16, 32]|3"),
    ("| n | k |\n|---|---|\n| \u2264 16K | 1 |\n| > 16K | 2 |", "--kilo 1024", "n|k; <= 16384|1; > 16384|2"),
    ("n\tk\n1\t1,500\n2\t2,500", "--decimal comma", "n|k; 1|1.500; 2|2.500"),
    ("Place A B\n\u03c0E 1.0 12", "", "place|A|B; pi_E|1.0|12"),
    ("\t1-5\t> 5\nA\t1\t2\nB\t3\t4", "--names a,n,k", "a \\ n|[1, 5]|> 5; A|1|2; B|3|4"),
    ("t,k,t,k\n1,.1,3,-\n2,.2,,", "--printed", "t|k; 1|.1; 2|.2; 3|-"),
    ('sep=,\n"Qualit\u00e9\nlevel",k\n\u00e9lev\u00e9e,1', "", "qualite_level|k; elevee|1"),
    ("A 1.0\nB 2.0", "--names a,k", "a|k; A|1.0; B|2.0"),
    ("a,n,k\nA,1 to 5,1\nA,> 5,2\nB,1 to 9,3", "", "a|n|k; A|[1, 5]|1; A|> 5|2; B|[1, 9]|3"),
]
REFUSED = [
    ("n\tk\n1\t1,500\n2\t2", ":2: '1,500' could be 1500 or 1.500"),
    ("n\tk\n1\t1,5\n2\t2.5", "decimal comma"),
    ("n k\n0 to 10 1\n10 to 20 2", ":3: '10 to 20' overlaps"),
    ("n k\n<= 16K 1\n> 16K 2", "--kilo"),
    ("n k\n1 .5\n2 060", "lost its decimal point"),
    ("n,k\n1,.5\n2,\n3,-", ":3: a cell has no value"),
    ("n,k\n1,.5\n2,1.O\n3,2", "'1.O' is not a number"),
    ("n a b\n1 .5 .6\n2 .7\n3 .8 .9", ":3: this row has 2 cells"),
    ("1 to 5  .O5\n6 to 9  .07\n> 9  .09", ":1: this row starts as the others do"),
    ("a,k\nA,1\nA,2", "the keys of row 2"),
    ("A 1.0\nB 2.0", "--names KEY,VALUE"),
    ("", "no table"),
]


@pytest.mark.parametrize(("text", "options", "rows"), READ, ids=ascii)
def test_a_page_is_read_with_its_spelling(text, options, rows, table):
    assert rows_of(table(text, *options.split())) == rows


@pytest.mark.parametrize(("text", "message"), REFUSED, ids=ascii)
def test_what_is_ambiguous_is_refused(text, message, table):
    result = table(text)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_a_sheet_keeps_the_zeros_that_it_shows(tmp_path, cli):
    with xlsxwriter.Workbook(tmp_path / "page.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("B1", "Quality factor")
        sheet.write_column("B3", ["Grade", "high", "low"])
        sheet.write_column("C3", ["k", 1, 2.125], book.add_format({"num_format": "0.00"}))
    result = cli("table", tmp_path / "page.xlsx")
    assert (result.stdout.splitlines()[0], rows_of(result)) == (
        'table k "Quality factor"',
        "grade|k; high|1.00; low|2.125",
    )


def test_a_table_goes_into_a_model_and_back_to_a_workbook(table, library, cli, tmp_path):
    declaration = table("n k\n1 to 100 .50\n> 100 2.0").stdout
    folder = library(fan=f'model fan\n  cite "page 3"\ninput n: integer in [1, inf)\nrate = k\n{declaration}')
    assert cli("table", folder, "-o", tmp_path / "fan.xlsx").exit_code == 0
    book = CalamineWorkbook.from_path(tmp_path / "fan.xlsx")
    assert book.get_sheet_by_name("k").to_python() == [
        ["n", "k", "checked"],
        ["[1, 100]", ".50", ""],
        ["> 100", "2.0", ""],
    ]
    assert "QA-1, page 3" in book.get_sheet_by_name("Contents").to_python()[1]
    printed = openpyxl.load_workbook(tmp_path / "fan.xlsx")["k"]
    assert printed.oddHeader.left.text == "fan: k - QA-1, page 3" and printed.sheet_properties.pageSetUpPr.fitToPage


def test_damaged_text_is_read_or_refused():
    rng, outcomes = random.Random(18), set()
    for _ in range(1500):
        text = rng.choice(READ + REFUSED)[0]
        for _ in range(rng.randrange(1, 4)):
            at = rng.randrange(len(text) + 1)
            text = text[:at] + rng.choice(["", *'\n\t ,;|"\\#[(-.09K<\u03c0']) + text[at + rng.randrange(3) :]
        options = TableOptions(rng.choice([(), (), ("a", "b"), ("a", "b", "c")]), rng.randrange(3), rng.random() < 0.2)
        try:
            outcomes.add(table_declaration(read_rows(text.encode(), "page"), "page", options)[0].split()[0])
        except RelmodelError as error:
            outcomes.add("refused" if str(error).startswith("page") else f"{text!r}: {error}")
    assert outcomes == {"table", "refused"}
