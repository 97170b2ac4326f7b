import pytest

from relmodel.errors import RelmodelError
from relmodel.fit.records.reading import DataFile, read_records
from relmodel.report.media.spreadsheet import Sheet, xlsx_bytes
from tests.support.field_data import write_records


@pytest.fixture
def read(tmp_path):
    return lambda text, **how: read_records(DataFile(write_records(tmp_path / "r.csv", text), **how))


def counts(records):
    return [(each.failures, each.hours) for each in records.used]


@pytest.mark.parametrize(
    "text",
    [
        "failures,hours\n3,2500000\n",
        "Returns of 2024\n\nNo. of Failures;Part Hours (x10^6)\n3;2,5\n",
        "Failed\tpart hours (×10⁶)\n3.0\t2.5\n",  # noqa: RUF001
        'failures,Operating hrs\n3,"2,500,000"\nTotal,"2,500,000"\n',
        "failures,hours [million]\n3,2.5\n",
        "failures,exposure (1000 h)\n3,2500\n",
        "failures,hours [h]\n3,2.5e6\n",
    ],
)
def test_spellings_of_one_record(read, text):
    assert counts(read(text)) == [(3, 2.5e6)]


def test_years_and_workbooks(tmp_path):
    (path := tmp_path / "r.xlsx").write_bytes(xlsx_bytes([Sheet("A", ["failures", "exposure [y]"], [[1, 2]])]))
    assert counts(read_records(DataFile(path))) == [(1, 17520)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("failures,hours\n1,10\n1.5,10\n", "row 3: failures = '1.5' is not a count"),
        ("failures,hours\n-1,10\n", "is not a count"),
        ("failures,hours\n,10\n", "'failures' is empty"),
        ("failures,hours\n1,0\n", "must be above zero"),
        ("failures,hours\n1,1e999\n", "too large"),
        ("failures,hours\n1,nan\n", "not a number"),
        ('failures,hours\n1,"84,000"\n', "could be 84000 or 84"),
        ("failures,hours\n1,84,000\n", "more cells than the header"),
        ("failures,hours (x106)\n1,2\n", "is not understood"),
        ("failures (x1000),hours\n1,2\n", "is not understood"),
        ("failures,time\n1,2\n", "--column HEADING=hours"),
        ("failures,hours,part hours\n1,2,3\n", "both 'hours' and 'part hours'"),
        ("failures,hours\n", "no record is left"),
    ],
)
def test_what_cannot_be_read_stops_the_run(read, text, message):
    with pytest.raises(RelmodelError, match=message):
        read(text)


def test_every_row_is_used_or_accounted_for(read):
    text = "site,returns,hours,exclude\nA,1,10,\nb,2,20,no\nB,4,5,flood\nC,3,30,\n,10,65,\n"
    records = read(text, renamed={"returns": "failures"}, where=["site=a,B"])
    assert counts(records) == [(1, 10), (2, 20)]
    reasons = ["excluded: flood", "not chosen by --where site=a,B", "a line of totals"]
    assert [each.reason for each in records.left_out] == reasons


def test_a_misspelt_filter_is_refused(read):
    with pytest.raises(RelmodelError, match="no record has site 'Z'"):
        read("site,failures,hours\nA,1,10\n", where=["site!=Z"])


def test_hours_beside_a_population_are_queried(read):
    assert "not multiplied by 'units'" in read("units,failures,hours\n500,1,10\n").warnings[0]
    assert not read("units,failures,part hours\n500,1,10\n").warnings
