import math

import numpy as np
import pytest
from pytest import approx

import relmodel
from relmodel.compile.input_validation import validate_inputs
from relmodel.fit.calibration.constants import all_constants, find_constants
from relmodel.fit.calibration.rate_function import RateFunction
from tests.support.field_data import MAGNETRONS, assert_sound, refusal_of, result_of, write_records

WIDGET = """
    model widget "Widget"
      cite "Rule 1"
      evidence printed

    use places

    input t_ambient: real [C] in (-273, 200] "Ambient"

    # A comment that belongs to the function.
    function heating(t) "Acceleration" = exp(-3000 * (1 / (t + 273) - 1 / 298))

    factor lambda_b [fpmh] "Base" = 2 * heating(t_ambient) + 2  # wear, then chance
      warn when t_ambient > 150 "Hot."

    rate = lambda_b * pi_E
"""
PLACES = """
    shared places "Places"
      cite "Rule 2"

    input environment: GB | GF | GM | CL "Environment"

    table pi_E "Environment factor"
      | environment | pi_E  |
      | GB          | 1     |
      | GF          | 2 [a] |
      | GM, CL      | 4 [b] |
      footnote a unverified "Smudged."
      footnote b warn "Mind the shocks."
"""


@pytest.fixture
def house(library):
    return library(widget=WIDGET, places=PLACES, other='model other "O"\n  cite "1"\nuse places\nrate = pi_E')


def true_rate(t, environment):
    return (5 * math.exp(-4500 * (1 / (t + 273) - 1 / 298)) + 2) * {"GB": 1, "GF": 3, "GM": 7}[environment]


@pytest.fixture
def exact(tmp_path):
    """Each record has just the failures that the true constants expect."""
    rows = [
        {"t_ambient": t, "environment": e, "failures": 50, "hours": 50e6 / true_rate(t, e)}
        for t in (0, 40, 90)
        for e in ("GB", "GF", "GM")
    ]
    return write_records(tmp_path / "returns.csv", rows)


FREE = ("--free", "lambda_b:2#1", "--free", "heating:3000", "--free", "pi_E[gf]", "--free", "pi_E[GM]")


def test_the_revision_passes_check_cites_the_data_and_shows_in_diff(cli, tmp_path, house, exact):
    out = tmp_path / "revised"
    found = result_of(cli, "fit", "calibrate", house / "widget.rel", exact, *FREE, "-o", out)
    assert [each["value"] for each in found["constants"]] == approx([5, -4500, 3, 7], rel=1e-6)
    assert_sound(cli, out)
    revised = relmodel.load(f"{out}/widget")
    assert revised(t_ambient=60, environment="GF") == approx(true_rate(60, "GF"), rel=1e-6)
    assert found["data"]["sha256"] in (out / "widget.rel").read_text()
    assert revised.evaluate(t_ambient=60, environment="GF").warnings == []
    assert len(revised.evaluate(t_ambient=160, environment="GM").warnings) == 2
    changes = result_of(cli, "diff", house, out, status=1)["changes"]
    assert {(each["model"], each["name"]) for each in changes} >= {
        ("widget", n) for n in ("pi_E", "lambda_b", "heating")
    }
    assert relmodel.load(f"{out}/other")(environment="GF") == 2


def test_a_revision_can_be_revised_but_not_overwritten(cli, tmp_path, house, exact):
    first, second = tmp_path / "first", tmp_path / "second"
    result_of(cli, "fit", "calibrate", f"{house}/widget", exact, "--free", "pi_E[GF]", "-o", first)
    before = (first / "widget.rel").read_text()
    assert "exists already" in refusal_of(cli, "fit", "calibrate", f"{house}/widget", exact, *FREE, "-o", first)
    result_of(cli, "fit", "calibrate", f"{first}/widget", exact, *FREE, "-o", second)
    assert (first / "widget.rel").read_text() == before
    assert (second / "widget.rel").read_text().count("footnote fit") == 2
    assert_sound(cli, second)


def test_a_loose_model_file_is_copied_into_the_new_library(cli, tmp_path, house, exact):
    (house / "library.yaml").unlink()
    result_of(cli, "fit", "calibrate", house / "widget.rel", exact, *FREE, "-o", tmp_path / "out")
    assert sorted(each.name for each in (tmp_path / "out/original").glob("*.rel")) == ["places.rel", "widget.rel"]
    assert relmodel.load(f"{tmp_path}/out/widget")(t_ambient=9, environment="GM") == approx(
        true_rate(9, "GM"), rel=1e-6
    )


def test_a_parts_count_table_and_records_with_no_failures(cli, tmp_path):
    data = write_records(tmp_path / "r.csv", "environment,failures,hours\nGF,3,1e7\nGF,0,2e7\nGM,5,1e7\n")
    table = all_constants(relmodel.load("217f-n2/fuse_count").checked)[0].definition.name
    found = result_of(cli, "fit", "calibrate", "217f-n2/fuse_count", data, "--free", table, "-o", tmp_path / "out")
    assert len(found["constants"]) == 2
    assert relmodel.load(f"{tmp_path}/out/fuse_count")(environment="GF") == approx(0.1, rel=1e-4)
    assert cli("check", f"{tmp_path}/out/fuse_count").exit_code == 0


@pytest.mark.parametrize(
    ("free", "rows", "message"),
    [
        (
            ["pi_E", "lambda_b:2#1", "lambda_b:2#2"],
            None,
            "cannot tell pi_E[GB], pi_E[GF], pi_E[GM CL], lambda_b:2#1 and",
        ),
        (["heating:3000", "pi_E[GF]"], "25,GF,5\n25,GB,3\n", "No record's rate depends on heating:-3000"),
        (["pi_E"], "25,GF,0\n25,GB,3\n", "drive pi_E[GF] toward zero"),
        (["lambda_b:2#1", "lambda_b:2#2"], "25,GB,1\n90,GB,90\n", "drive lambda_b:2#2 toward zero"),
        (["heating:3000"], "25,GB,4\n90,GB,1\n", "does not converge"),
        (["pi_E[GF]"], "25,GF,0\n", "No record has a failure"),
        (["pi_E[GF]", "pi_E[GB]"], "25,GF,1\n", "fewer records"),
        (["lambda_b:2"], None, "could be lambda_b:2#1 or lambda_b:2#2"),
        (["pi_E[XX]"], None, "It has pi_E[GB]"),
        (["pi_e"], None, "Did you mean 'pi_E'?"),
        (["pi_E[GM]", "pi_E[CL]"], None, "freed twice"),
        (["t_ambient=30"], None, "both given and fitted"),
        (["pi_E[GF]=-1"], None, "first guess"),
    ],
)
def test_what_cannot_be_fitted_is_said_and_writes_nothing(cli, tmp_path, house, exact, free, rows, message):
    if rows:
        write_records(exact, "t_ambient,environment,failures,hours\n" + rows.replace("\n", ",1e6\n"))
    before = sorted(tmp_path.iterdir())
    words = [word for name in free for word in ("--free", name)]
    assert message in refusal_of(cli, "fit", "calibrate", f"{house}/widget", exact, *words, "-o", tmp_path / "out")
    assert sorted(tmp_path.iterdir()) == before


def test_a_value_that_the_model_forbids_writes_nothing(cli, tmp_path, library):
    folder = library(m='model m "M"\n  cite "1"\nfactor share in [0, 1] "Share" = .5\nrate = share')
    data = write_records(tmp_path / "r.csv", "failures,hours\n9,1e6\n")
    assert "nothing was written" in refusal_of(
        cli, "fit", "calibrate", f"{folder}/m", data, "--free", "share", "-o", tmp_path / "o"
    )
    assert sorted(each.name for each in tmp_path.iterdir()) == ["house", "r.csv"]


def test_every_listed_name_frees_its_constant(cli):
    model = relmodel.load("217f/resistor").checked
    listed = result_of(cli, "fit", "constants", "217f/resistor")["constants"]
    assert len(listed) > 100
    for each in listed[::7]:
        assert [(x.name, x.start) for x in find_constants(model, [each["name"]])] == [(each["name"], each["value"])]


def test_gradients_agree_with_differences():
    model = relmodel.load("217f-n2/resistor")
    parts = [
        {"style": s, "power": p, "rated_power": 0.25, "t_case": t, "quality": "M", "environment": e}
        for s, p, t, e in [("RM", 0.05, 60, "GF"), ("RC", 0.2, 30, "AIC"), ("RW", 0.1, 90, "GF")]
    ]
    constants = all_constants(model.checked)
    rates = RateFunction(model, [validate_inputs(part, model.inputs, "") for part in parts], constants)
    start = np.array([each.start for each in constants])
    values, slopes = rates(start)
    assert values == approx([model(**part) for part in parts], rel=1e-12)
    assert np.count_nonzero(slopes) > 20
    for index, step in enumerate(np.diag(start * 1e-6)):
        assert rates(start + step)[0] - rates(start - step)[0] == approx(
            2 * slopes[:, index] * step[index], rel=1e-5, abs=1e-15
        )


def test_an_exponent_of_a_stress_that_is_sometimes_zero(cli, tmp_path, library):
    folder = library(m='model m "M"\n  cite "1"\ninput s: real "S"\n  default 0 because "idle"\nrate = 3 + s ^ 2')
    data = write_records(tmp_path / "r.csv", "s,failures,hours\n,3,1e6\n0,3,1e6\n2,11,1e6\n")
    found = result_of(cli, "fit", "calibrate", f"{folder}/m", data, "--free", "rate:2")
    assert found["constants"][0]["value"] == approx(3)


def test_the_magnetron_base_rate_of_section_4_4(cli):
    found = result_of(
        cli, "fit", "calibrate", "radc-83-108/magnetron", MAGNETRONS, "--where", "type=cw", "--free", "lambda_b:18"
    )
    assert found["constants"][0]["value"] == approx(17.6, abs=0.05)
