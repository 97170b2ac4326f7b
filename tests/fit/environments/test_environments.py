import pytest
from pytest import approx

import relmodel
from tests.support.field_data import EXAMPLES, assert_sound, refusal_of, result_of, write_records


def relation(found):
    return next(each for each in found["relations"] if each["form"] == found["form"])


def test_the_filter_factors_of_section_8_4(cli, tmp_path):
    found = result_of(cli, "fit", "environments", EXAMPLES / "filter-environments.csv", "-o", tmp_path / "ours.rel")
    assert found["form"] == "power"
    assert (relation(found)["a"], relation(found)["b"]) == approx((0.539, 0.732), abs=5e-4)
    assert relation(found)["correlation"] == approx(0.63, abs=5e-3)
    assert_sound(cli, tmp_path / "ours.rel")
    (tmp_path / "part.rel").write_text('model part "Part"\n  cite "1"\nuse ours\nrate = pi_E\n')
    assert relmodel.load(tmp_path / "part.rel")(environment="AIB") == approx(10.2**0.732, rel=2e-3)


def test_the_crystal_factors_of_section_16_4(cli, tmp_path):
    data = write_records(tmp_path / "r.csv", "environment,factor\nGF,1\nGM,4.44\nAUC,9.34\nAUF,9.59\n")
    found = relation(result_of(cli, "fit", "environments", data, "--form", "power"))
    assert found["b"] == approx(0.9448, abs=2e-4)


def test_a_straight_line_through_pooled_records(cli, tmp_path):
    # 10 S + 5 failures in each million hours.
    text = "environment,failures,hours\nGB,10,5e5\ngb,5,5e5\nGF,32,1e6\nGM,120,1e6\nCL,0,10\n"
    found = result_of(cli, "fit", "environments", write_records(tmp_path / "r.csv", text))
    assert (found["form"], found["factors"]["CL"]) == ("linear", approx(7211 / 15))
    assert "advises 4" in found["warnings"][0]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("GF,1\n", "at least 2"),
        ("GF,1\nXX,2\n", "row 3"),
        ("GF,1\nGM,0\n", "above zero"),
        ("NS,1\nGM,50\n", "no positive"),
    ],
)
def test_refusals(cli, tmp_path, rows, message):
    data = write_records(tmp_path / "r.csv", "environment,factor\n" + rows)
    assert message in refusal_of(cli, "fit", "environments", data, "--form", "linear")


def test_an_assembly_has_the_weighted_mean_of_its_parts(cli, tmp_path, library):
    part = 'model {} "P"\n  cite "1"\nuse places\nrate = base * pi_E\n'
    part += 'table pi_E "E"\n  | environment | GB | GF | CL |\n  | pi_E | {} |\nfactor base "B" = {}'
    folder = library(
        places='shared places "Places"\ninput environment: GB | GF | CL "Environment"',
        one=part.format("one", ".5 | 2 | 9", 4),
        two=part.format("two", "1 | 10 | n/a", 1),
    )
    first = write_records(tmp_path / "a.csv", "reference,quantity,model\nA1,1,one\nB1 B2 B3,3,two\n")
    second = write_records(tmp_path / "b.csv", "reference,quantity,model\nA1,1,one\n")
    found = result_of(cli, "fit", "assembly", first, second, "--edition", folder, "-o", tmp_path / "unit.rel")
    assert found["factors"] == approx({"GB": 1, "GF": ((2 * 4 + 3 * 10) / (2 + 3) + 4) / 2})
    assert list(found["gaps"]) == ["CL"]
    assert_sound(cli, tmp_path / "unit.rel")
    broken = write_records(tmp_path / "c.csv", "reference,quantity,model\nA1,1,one\nC1,1,three\n")
    assert "C1 cannot be rated" in refusal_of(cli, "fit", "assembly", broken, "--edition", folder)
