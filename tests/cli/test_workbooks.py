"""Each command that reads a workbook sees its percentages, errors and merged cells."""

import pytest

from relmodel.compile.model import Model
from relmodel.errors import RelmodelError
from relmodel.fit.records.reading import DataFile, read_records
from relmodel.prediction.batch import rate_table
from tests.support.projects import CATALOG
from tests.support.workbooks import FORMATS, Page, Styled, save

pytestmark = pytest.mark.parametrize("kind", FORMATS)
ERROR = Styled("#REF!", error=True)


def saved(folder, kind, page):
    (path := folder / f"table.{kind}").write_bytes(save(kind, page))
    return path


def test_batch(tmp_path, kind):
    rows = [("part", "Stress (%)"), ("A", Styled(0.9, percent=True)), ("B", 90), ("C", ERROR), (ERROR, 90)]
    settings = {"style": "CDR", "capacitance": "100nF", "quality": "M", "environment": "GF", "t_ambient": "40"}
    model = Model.of(CATALOG.default_library().load("capacitor"))
    first, second, third, fourth = rate_table(model, saved(tmp_path, kind, rows), settings).rows
    assert first.rate == second.rate == fourth.rate > 0
    assert (third.rate, third.refusal_code) == (None, "error-cell")


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([("A", ERROR, 100)], "row 2: failures is the spreadsheet error #REF!"),
        ([("A", 1, 100, ERROR)], "row 2: exclude is the spreadsheet error #REF!"),
        ([("A", Styled(3, rows=2), 100), ("B", "", 100)], "row 3: 'failures' is merged"),
    ],
)
def test_fit_refuses_a_count_that_is_not_sure(tmp_path, kind, rows, message):
    with pytest.raises(RelmodelError, match=message):
        read_records(DataFile(saved(tmp_path, kind, [("lot", "failures", "hours", "exclude"), *rows])))


def test_fit_warns_of_hidden_rows(tmp_path, kind):
    page = Page([("lot", "failures", "hours"), ("A", 1, 100), ("B", 2, 300)], hidden_rows=(2,))
    assert "hidden-rows" in [each.code for each in read_records(DataFile(saved(tmp_path, kind, page))).warnings]
