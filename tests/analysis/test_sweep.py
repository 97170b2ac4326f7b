import csv
import io
import json
import math
from xml.etree import ElementTree

import pytest

import relmodel
from relmodel.analysis.axes import read_axis

RESISTOR = ("217f-n2/resistor", "style=RM", "power=1", "t_case=25", "quality=M")


def by_hand(stress, pi_e):
    return 0.0037 * 0.71 * math.exp(1.1 * stress) * pi_e


@pytest.mark.parametrize(
    ("name", "written", "values"),
    [
        ("t_junction", "-40..0:20", (-40, -20, 0)),
        ("t_junction", "100..50:20", (100, 80, 60, 50)),
        ("t_junction", "273.15K..283.15K:5K", (0, 5, 10)),
        ("t_junction", "25..75", (25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75)),
        ("t_junction", "23..23", (23,)),
        ("power", "0.1..0.4:.1", (0.1, 0.2, 0.3, 0.4)),
        ("power", "1mW..1W:x10", (0.001, 0.01, 0.1, 1)),
        ("power", "5mW, 1", (0.005, 1)),
        ("pins", "8..11", (8, 9, 10, 11)),
        ("environment", "gb,GF", ("GB", "GF")),
        ("function", "all", ("digital", "linear", "pla")),
    ],
)
def test_an_axis_is_read_from_each_way_of_writing_it(name, written, values):
    assert read_axis(relmodel.load("logic_array").inputs[name], written).values == values


def test_two_inputs_as_json(cli):
    result = cli("sweep", *RESISTOR, "stress=0..1:.5", "environment=GB,GF", "--json")
    points = json.loads(result.stdout)["points"]
    assert result.exit_code == 0
    assert points[1]["inputs"] == {"stress": 0, "environment": "GF"}
    assert [p["rate"] for p in points] == pytest.approx([by_hand(s, e) for s in (0, 0.5, 1) for e in (1, 4)])


def test_a_refused_point_keeps_its_place_and_has_no_number(cli):
    result = cli("sweep", *RESISTOR, "environment=GB", "stress=1,1.5", "--csv", "--unit", "fit")
    rated, refused = csv.DictReader(io.StringIO(result.stdout))
    assert result.exit_code == 1
    assert float(rated["rate_fit"]) == pytest.approx(1000 * by_hand(1, 1))
    assert refused["rate_fit"] == "" and "stress <= 1" in refused["reason"]


def test_the_table_marks_what_is_refused_or_extrapolated(cli):
    words = ("sweep", *RESISTOR, "environment=GB", "stress=1..2:.5")
    assert "Refused at stress = 1.5 and 1 more point" in cli(*words).stdout
    assert f"{by_hand(2, 1):.3g}*" in cli(*words, "--extrapolate").stdout


def test_refusals_and_warnings_have_codes(cli):
    words = "sweep", "217f/resistor", "style=RCR", "quality=M", "environment=GF", "t_ambient=40", "resistance=100"
    points = json.loads(cli(*words, "stress=.5,1.1,-1", "--json").stdout)["points"]
    assert [point["reason_code"] for point in points] == ["", "overstress", "out-of-range"]
    points = json.loads(cli(*words, "stress=.5,1.1", "--extrapolate", "--json").stdout)["points"]
    assert ["extrapolated" in point["warning_codes"] for point in points] == [False, True]


def test_a_factor_can_be_swept(cli):
    points = json.loads(cli("sweep", *RESISTOR, "stress=0", "pi_E=1,7", "--json").stdout)["points"]
    assert points[1]["rate"] == pytest.approx(by_hand(0, 7))


def test_a_sweep_is_written_to_files(cli, tmp_path):
    files = [tmp_path / f"sweep.{kind}" for kind in ("svg", "csv", "json", "xlsx")]
    cli("sweep", *RESISTOR, "environment=GB,GF", "stress=0..1.2", *(word for file in files for word in ("-o", file)))
    assert "environment = GF" in "".join(ElementTree.parse(files[0]).getroot().itertext())
    assert len(files[1].read_text().splitlines()) - 1 == len(json.loads(files[2].read_text())["points"]) == 26
    assert files[3].read_bytes().startswith(b"PK")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["environment=GB"], "Nothing is swept"),
        (["stress=0..1"], "needs 1 more input"),
        (["stress=0,1", "environment=all", "t_rated=85,125"], "At most two"),
        (["stress=0..1:0"], "cannot be 0"),
        (["stress=0..1:1e-9"], "more than 10,000 points"),
        (["stress=0..1:.001", "environment=all"], "the most is 10,000"),
        (["stress=0..1:x2"], "rise from above 0"),
        (["stress=0:1:.1"], "FROM..TO:STEP"),
        (["stress=0...5"], "three dots"),
        (["stress=all"], "only a choice"),
        (["stress=0..inf"], "not a finite number"),
        (["environment=GB..GF"], "no range"),
        (["environment=GB,XX"], "not one of its choices"),
        (["environment=all", "-o", "sweep.docx"], "must end in"),
        (["environment=all", "--csv", "--json"], "not both"),
    ],
)
def test_bad_requests(cli, words, message):
    result = cli("sweep", *RESISTOR, *words)
    assert result.exit_code == 2
    assert message in result.stderr
