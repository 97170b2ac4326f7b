import pytest
from pytest import approx
from scipy.stats import chi2

from tests.support.field_data import MAGNETRONS, RESISTORS, result_of, write_records

# RADC-TR-85-91, Table 5.3.3-1: the 5% limit, the point estimate and the 95% limit.
PRINTED = """
1 - - .150 | 2 - - .0749 | 3 - - .0204 | 4 - - .0071 | 5 .00036 .00699 .0332 | 6 - - .230 | 7 - - .0832 | 8 - - .300 |
9 .00137 .00263 .0046 | 10 - .00042 .0013 | 11 - - .0193 | 12 - - .0357 | 14 .00017 .00334 .0159 |
15 .00008 .00045 .00142 | 16 - .00023 .00070 | 17 .00455 .01333 .0305 | 18 - - .0384 | 19 - - .272 | 20 - - .107 |
21 - - .120
"""


def test_the_limits_and_estimates_of_table_5_3_3_1(cli):
    found = result_of(cli, "fit", "rates", RESISTORS, "--assume-failures", 1)["records"]
    for record, (label, *cells) in zip(found, map(str.split, PRINTED.split("|")), strict=True):
        assert record["label"] == label
        for value, cell in zip((record["lower"], record["rate"], record["upper"]), cells, strict=True):
            assert not value if cell == "-" else value == approx(float(cell), abs=10.0 ** (1 - len(cell)))


@pytest.mark.parametrize("confidence", [60, 95])
def test_a_group_is_its_failures_over_its_hours(cli, confidence):
    groups = result_of(cli, "fit", "rates", MAGNETRONS, "--by", "type", "--confidence", confidence)["groups"]
    tail, hours = (100 - confidence) / 200, 0.084 + 0.157
    wanted = chi2.ppf(tail, 14) / 2 / hours, 7 / hours, chi2.isf(tail, 16) / 2 / hours
    assert (groups[0]["lower"], groups[0]["rate"], groups[0]["upper"]) == approx(wanted)


def test_no_failures_need_more_hours_than_similar_records_ran_to_one(cli, tmp_path):
    data = write_records(tmp_path / "r.csv", "kind,failures,hours\na,2,2000\nA,0,1001\na,0,999\nb,0,5000\n")
    found = result_of(cli, "fit", "rates", data, "--by", "kind")["records"]
    assert [each["basis"] for each in found] == ["observed", "assumed", "too few hours", "too few hours"]
    assert found[1]["rate"] == approx(chi2.ppf(0.6, 2) / 2 / 1001e-6)


def test_rates_are_shown_in_fit_and_labels_lose_control_characters(cli, tmp_path):
    data = write_records(tmp_path / "r.csv", "record,failures,hours\nx\x1b]0;y\x07,3,2000000\n")
    shown = cli("fit", "rates", data, "--unit", "fit").stdout
    assert " 1,500 " in shown
    assert "\x1b" not in shown
