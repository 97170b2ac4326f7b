import csv
import io
import json

import pytest
from python_calamine import CalamineWorkbook

PART = """
model part "Part"
  cite "1"
input grade: a | b "Grade"
input power: real [W] in [0, inf) "Power"
  default 2 because "usual"
  require power <= 10 unless extrapolating "Overloaded."
  warn when power < 1 "Light."
rate = when grade is a then 1 * power otherwise 2 * power
"""
TABLE = "name,grade,power\n=R1,a,4\nR2,b,.5\nR3,b,\nR4,a,20\n"


@pytest.fixture
def batch(cli, library, tmp_path):
    def run(text, *words):
        (tmp_path / "parts.csv").write_bytes(text if isinstance(text, bytes) else text.encode())
        return cli("batch", "house/part", tmp_path / "parts.csv", "--models", library(part=PART), *words)

    return run


def rates_of(result):
    return [row["rate"] for row in json.loads(result.stdout)["rows"]]


def test_each_row_gets_its_rate_or_its_reason(batch):
    result = batch(TABLE)
    header, *rows = csv.reader(io.StringIO(result.stdout))
    assert result.exit_code == 1
    assert header == ["name", "grade", "power", "rate_fpmh", "defaults", "warnings", "refusal"]
    assert rows[:3] == [
        ["'=R1", "a", "4", "4.0", "", "", ""],
        ["R2", "b", ".5", "1.0", "", "Light.", ""],
        ["R3", "b", "", "4.0", "power", "", ""],
    ]
    assert rows[3][3] == "" and "Overloaded" in rows[3][6]
    for message in ("'name'", "power in 1 row", "Warning, row 3: Light.", "Refusal, row 5: The limit", "3 of 4 rows"):
        assert message in result.stderr


def test_extrapolation_is_marked_in_the_result_and_the_messages(batch):
    result = batch(TABLE, "--extrapolate", "--json")
    data = json.loads(result.stdout)
    assert result.exit_code == 0 and data["complete"] and data["other_columns"] == ["name"]
    assert data["rows"][3] == {
        "row": 5,
        "rate": 20,
        "defaults": [],
        "warnings": ["EXTRAPOLATED. The limit power <= 10 is broken. Overloaded."],
        "extrapolated": True,
        "refusal": None,
        "refusal_code": None,
        "warning_codes": ["extrapolated"],
    }
    assert "1 of them EXTRAPOLATED" in result.stderr


@pytest.mark.parametrize(
    "text",
    [
        "Power [mW]\n1500\n250\n",
        "Loads of the main board\n\nPOWER;note\n1,5;x\n0,25;y\n",
        "power\tnote\r\n1.5 W\tx\r\n250mW\ty\r\n".encode("utf-16"),
    ],
)
def test_tables_as_people_save_them(batch, text):
    assert rates_of(batch(text, "grade=b", "--json")) == [3, 0.5]


def test_a_doubtful_row_is_refused_and_the_others_keep_their_places(batch):
    result = batch('grade,power\na,"1,500"\na,1,5\nb,3\n', "--json")
    first, second, _ = (row["refusal"] for row in json.loads(result.stdout)["rows"])
    assert rates_of(result) == [None, None, 6] and "could be 1500 or 1.5" in first and "more cells" in second
    assert rates_of(batch("grade,power\na,1,5\n", "--json")) == [None]


@pytest.mark.parametrize(
    ("text", "words", "message"),
    [
        ("grade,powr\na,1\n", [], "Did you mean 'power'"),
        ("grade,power,Power [mW]\na,1,1\n", [], "two columns give power"),
        ("grade,power\na,1\n", ["grade=b"], "also given on the command line"),
        ("power\n1\n", ["grade=c"], "not one of its choices"),
        ("x,y\n1,2\n", [], "no column is headed with an input"),
        ("grade,power\n", [], "no rows"),
        ("grade\na\n", ["-o", "out.pdf"], ".csv or .xlsx"),
    ],
)
def test_a_table_that_cannot_be_trusted_is_refused_whole(batch, text, words, message):
    result = batch(text, *words)
    assert (result.exit_code, result.stdout) == (2, "") and message in result.stderr


def test_a_kept_column_is_not_read(batch):
    assert rates_of(batch("grade,powr\na,7\n", "--keep", "powr", "--json")) == [2]


def test_the_table_is_never_written_over(batch, tmp_path):
    assert batch(TABLE, "-o", tmp_path / "parts.csv").exit_code == 2
    assert (tmp_path / "parts.csv").read_text() == TABLE


def test_a_workbook_holds_numbers_and_can_be_rated_again(batch, tmp_path):
    assert batch(TABLE, "-o", tmp_path / "out.xlsx", "--unit", "fit").stdout == ""
    rows = CalamineWorkbook.from_path(str(tmp_path / "out.xlsx")).get_sheet_by_index(0).to_python()
    assert rows[0][3] == "rate_fit" and rows[1][:4] == ["=R1", "a", 4.0, 4000.0]
    again = batch((tmp_path / "out.xlsx").read_bytes())
    assert again.stdout.splitlines()[0].endswith("refusal,rate_fpmh,defaults_2,warnings_2,refusal_2")
