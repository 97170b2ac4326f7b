import math

import numpy as np
from pytest import approx
from scipy.stats import chi2, poisson

from relmodel.fit.statistics.goodness_of_fit import chi_squared_test
from tests.support.field_data import MAGNETRONS, RESISTORS, refusal_of, result_of, write_records

RESISTOR = ("fit", "validate", "radc-85-91/resistor", RESISTORS, "power_cycles=.114", "--assume-failures", 1)


def test_the_geometric_mean_of_the_report(cli):
    found = result_of(cli, *RESISTOR, status=1)
    ratios = {each["label"]: each["ratio"] for each in found["records"] if each["ratio"]}
    assert list(ratios) == ["5", "9", "10", "14", "15", "16", "17"]
    # Base rate, environment and quality of each, from Tables 5.2.6-1 to -3, with nothing rounded.
    film = 0.0001 * 2.4
    predicted = np.array(
        [0.00057 * 2.1 * 4.4, film * 4.4, film * 2.4, film * 2.4, film * 2.4, film * 0.52, 0.013 * 4.4]
    )
    observed = np.array([1 / 143, 9 / 3422, 1 / 2383, 1 / 299, 2 / 4448, 1 / 4273, 4 / 300])
    assert found["geometric_mean_ratio"] == approx((observed / predicted).prod() ** (1 / 7) / (1 + 0.063 * 0.114))
    assert math.prod(ratios[each] for each in ("5", "9", "17")) ** (1 / 3) == approx(0.91, abs=0.005)
    assert [each["label"] for each in found["records"] if not each["within_limits"]] == ["9", "17"]


def test_the_reports_mean_ratio_follows_from_its_rounded_columns(cli, tmp_path, library):
    observed = (0.00699, 0.00263, 0.00042, 0.00334, 0.00045, 0.00023, 0.01333)
    predicted = (0.00530, 0.00106, 0.00058, 0.00058, 0.00058, 0.00013, 0.0576)
    text = "".join(
        f"{n},{(n or 1) * 1e6 / o},{p}\n" for n, o, p in zip((1, 9, 0, 1, 2, 0, 4), observed, predicted, strict=True)
    )
    folder = library(echo='model echo "Echo"\n  cite "1"\ninput x: real "X"\nrate = x')
    data = write_records(tmp_path / "r.csv", "failures,hours,x\n" + text)
    found = result_of(cli, "fit", "validate", folder / "echo.rel", data, "--assume-failures", 1, status=1)
    assert round(found["geometric_mean_ratio"], 2) == 1.23


def test_records_that_agree_and_records_that_do_not(cli, tmp_path):
    # A CW magnetron that always radiates has 18 fpmh in GB, and twice that in GF.
    model = ("fit", "validate", "radc-83-108/magnetron")
    settings = ("type=cw", "utilization=1", "environment=GB")
    close = write_records(tmp_path / "a.csv", "environment,failures,hours\n,21,1e6\nGF,30,1e6\n")
    found = result_of(cli, *model, close, *settings)
    assert found["goodness_of_fit"]["chi_squared"] == approx(9 / 18 + 36 / 36)
    assert found["goodness_of_fit"]["p_value"] == approx(chi2.sf(1.5, 2))
    assert found["total_ratio"]["value"] == approx(51 / 54)
    crossed = write_records(tmp_path / "b.csv", "environment,failures,hours\n,36,1e6\nGF,18,1e6\n")
    result = cli(*model, crossed, *settings)
    assert result.exit_code == 1
    assert "by chi-squared" in result.stdout


def test_the_p_value_is_simulated_when_few_failures_are_expected():
    # The table would give 5e-5 for one failure where .055 were expected.
    assert chi_squared_test(np.array([1]), np.array([0.055])).p_value == approx(poisson.sf(0, 0.055), rel=0.15)


def test_a_record_that_the_model_refuses_is_listed(cli):
    found = result_of(cli, "fit", "validate", "radc-83-108/magnetron", MAGNETRONS, "--by", "type", status=1)
    assert [each["record"] for each in found["left_out"]] == [str(n) for n in range(99, 110)]
    assert found["groups"][0]["expected_failures"] == approx(18 * (0.084 + 2 * 0.157))


def test_misspellings_are_named(cli, tmp_path):
    words = ("fit", "validate", "radc-83-108/magnetron", tmp_path / "r.csv", "type=cw", "utilization=1")
    write_records(tmp_path / "r.csv", "environment,failures,hours\nGF,1,10\nGFF,1,10\n")
    assert "row 3: environment = 'GFF'" in refusal_of(cli, *words)
    write_records(tmp_path / "r.csv", "enviroment,failures,hours\nGF,1,10\n")
    assert "Did you mean 'environment'?" in refusal_of(cli, *words)


def test_the_chart_replaces_a_file_only_when_asked(cli, tmp_path):
    (chart := tmp_path / "plot.svg").write_text("mine")
    assert "--overwrite" in refusal_of(cli, *RESISTOR, "-o", chart)
    assert chart.read_text() == "mine"
    cli(*RESISTOR, "-o", chart, "--overwrite")
    assert all(words in chart.read_text() for words in ("Predicted", "no failures: upper limit", "assumed rate"))
