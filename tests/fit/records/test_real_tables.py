"""Tables as people keep them, where a plain reading would give a wrong rate."""

import pytest

from tests.support.field_data import EXAMPLES, assert_sound, refusal_of, result_of, write_records


@pytest.fixture
def data(tmp_path):
    return lambda text: write_records(tmp_path / "r.csv", text)


def total_of(cli, path, *words):
    total = result_of(cli, "fit", "rates", path, *words)["total"]
    return total["failures"], total["hours"]


@pytest.mark.parametrize(
    "rows",
    [
        "A,x,3,1500\nB,x,1,2000\nTotal (all sites),,4,3500\n",
        "A,x,3,1500\nB,x,1,2000\nAll,,4,3500\n",
        "Overall,,4,3500\nA,x,3,1500\nB,x,1,2000\n",
        "A,x,2,500\nA,y,1,1000\nA,Total,3,1500\nB,x,1,2000\nB,Total,1,2000\nAll,All,4,3500\n",
        "A,all,2,1750\nB,all,2,1750\n",
    ],
)
def test_rows_of_totals_are_not_counted_as_records(cli, data, rows):
    assert total_of(cli, data("site,type,failures,hours\n" + rows)) == (4, 3500)


def test_an_unlabelled_total_gets_a_warning(cli, data):
    found = result_of(cli, "fit", "rates", data("site,failures,hours\nA,3,1500\nB,1,2000\nGesamt,4,3500\n"))
    assert "row 4: it is the sum of the other rows" in found["warnings"][0]


def test_a_point_that_may_mark_thousands_is_settled_by_the_file_or_refused(cli, data):
    assert "could be 20000 or 20" in refusal_of(cli, "fit", "rates", data("failures;hours\n1;20.000\n"))
    assert "could be 1000 or 1" in refusal_of(cli, "fit", "rates", data("failures;hours\n1.000;20\n"))
    assert total_of(cli, data("failures,hours\n1,20.000\n1,2.5\n")) == (2, 22.5)
    assert total_of(cli, data("failures,hours [x10^6]\n1,1.500\n")) == (1, 1.5e6)


@pytest.mark.parametrize("heading", ["days", "Mhours", "part hours x 10^6", "hours per unit"])
def test_a_renamed_column_that_is_not_plain_hours_needs_its_unit(cli, data, heading):
    path = data(f"failures,{heading}\n1,10\n")
    assert "Give the unit" in refusal_of(cli, "fit", "rates", path, "--column", f"{heading}=hours")
    assert total_of(cli, path, "--column", f"{heading}=hours [d]") == (1, 240)


def test_the_unit_of_a_renamed_condition_is_heeded(cli, data):
    path, part = data("failures,hours,f\n1,1e8,1000\n"), ("quality=MIL-SPEC", "environment=GB")
    found = result_of(cli, "fit", "validate", "crystal", path, *part, "--column", "f=frequency [kHz]")
    assert found["records"][0]["predicted"] == pytest.approx(0.013)


def test_a_population_under_any_name_is_queried(cli, data):
    found = result_of(cli, "fit", "rates", data("Number of units,failures,hours\n500,1,10\n"))
    assert "not multiplied by 'Number of units'" in found["warnings"][0]


def test_a_dash_in_the_exclude_column_keeps_the_record(cli, data):
    assert total_of(cli, data("failures,hours,exclude\n1,10,-\n2,20,flood\n")) == (1, 10)


def test_a_comparison_in_a_filter_is_explained(cli, data):
    assert "only = and !=" in refusal_of(cli, "fit", "rates", data("failures,hours,t\n1,10,3\n"), "--where", "t>=3")


@pytest.mark.parametrize(
    ("heading", "warning"),
    [("site", "The model reads nothing from 'site'"), ("environment", "environment=GB changes nothing")],
)
def test_an_unused_column_or_setting_gets_a_warning(cli, data, heading, warning):
    found = result_of(cli, "fit", "validate", "fuse", data(f"failures,hours,{heading}\n1,1e8,GF\n"), "environment=GB")
    assert warning in found["warnings"][0]


def test_an_assembly_whose_lines_keep_their_own_environment_has_no_factors(cli, data):
    path = data("reference,model,environment\nF1,fuse,GF\n")
    assert "every factor would be 1" in refusal_of(cli, "fit", "assembly", path)


def test_records_that_cover_a_whole_range_need_no_warning_beyond_it(cli, data, library, tmp_path):
    like = library(part='model part\n  cite "1"\ninput duty: real in [0, 1]\nrate = duty\n') / "part.rel"
    path, written = data("failures,hours,duty\n10,1e6,0\n21,1e6,.5\n40,1e6,1\n15,1e6,.25\n"), tmp_path / "new.rel"
    result_of(cli, "fit", "derive", path, "--linear", "duty", "--like", like, "-o", written)
    assert_sound(cli, written)
    assert "in [0, 1]" in written.read_text()


def test_a_misspelt_stress_is_not_taken_for_no_stress(cli, data):
    path = data((EXAMPLES / "diode-appendix-a.csv").read_text().replace("shock", "shok"))
    assert "Did you mean 'shock'?" in refusal_of(cli, "fit", "diode", path)
    assert cli("fit", "diode", path, "--column", "shok=shock").exit_code == 0
