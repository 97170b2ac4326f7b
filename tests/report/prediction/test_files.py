import pytest

from relmodel.report.prediction.files import report_bytes
from tests.support.reports import RACK, WIDGET, predicted


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_a_long_table_tells_its_progress_and_is_repeatable(library, file_format):
    bom = "reference,model\n" + "".join(f"X{number},widget\n" for number in range(1000))
    prediction = predicted(library(widget=WIDGET), RACK + "bom: bom.csv", {"bom.csv": bom})
    shares = []
    content = report_bytes(prediction, file_format, progress=lambda done, total: shares.append(done / total))
    assert shares == sorted(shares) and shares[0] < 0.5 and 0.9 < shares[-1] <= 1
    assert content == report_bytes(prediction, file_format)
