import csv
import json
import math
import shutil
from pathlib import Path

import jsonschema
import openpyxl
import pytest
import yaml

import relmodel
from relmodel.library.failure_modes import FOLDER, distributions, mode_data
from relmodel.resources import MODELS

GRAMMAR = MODELS.parent / "grammar"
CERAMIC = {"reference": "C1", "description": "CAP CER 100NF 16V X7R 0402"}
MODULE = {"reference": "A1", "rate": 5, "source": "sheet", "failure_modes": {"open": 0.2, "short": "80%"}}
BOM = "Designator,Value,Description\nC1-C2,100nF,CAP CER 50V X7R 0603\nR1,10k,RES 0603\nY1,8MHz,Crystal\n"
USE = {"name": "use", "hours": 1000}
STORE = {"name": "store", "hours": 9000, "powered": False, "environment": "GF", "temperature": 20, "power_cycles": 0}
CLIMATE = {"humidity": 50, "cycles": 10, "t_swing": 10, "cycle_hours": 8, "t_peak": 45, "vibration": 0.1}


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def project(**keys):
    Path("p.yaml").write_text(yaml.safe_dump({"format": 1, "environment": "GF", "temperature": 40, **keys}))
    return "p.yaml"


def fmeca(**keys):
    return relmodel.predict(project(**keys)).fmeca


def by_mode(found, reference):
    return {each.mode: each for each in found.modes if reference in each.references}


def rows_of(name):
    if name.endswith(".csv"):
        return list(csv.DictReader(Path(name).read_text("utf-8-sig").splitlines()))
    header, *rows = openpyxl.load_workbook(name).worksheets[0].values
    return [dict(zip(header, row, strict=True)) for row in rows]


def fill_in(name, typed):
    rows = [row | typed.get((row["Designator"], row["Failure mode"]), {}) for row in rows_of(name)]
    header = list(dict.fromkeys(key for row in rows for key in row))
    if name.endswith(".csv"):
        with Path(name).open("w", newline="") as file:
            csv.writer(file).writerows([header, *([row.get(key) for key in header] for row in rows)])
        return
    book = openpyxl.load_workbook(name)
    for number, row in enumerate([dict(zip(header, header, strict=True)), *rows], 1):
        for column, key in enumerate(header, 1):
            book.worksheets[0].cell(number, column, row.get(key))
    book.save(name)


def test_criticality_is_beta_alpha_lambda_t_and_an_item_adds_its_modes():
    effects = {"Open": {"severity": "I", "probability": 0.25}, "short": {"effect": "Smoke", "severity": "I"}}
    other = {"reference": "A2", "rate": 5, "source": "sheet"}
    found = fmeca(parts=[MODULE | {"effects": effects}, other], mission=[USE])
    modes = by_mode(found, "A1")
    assert modes["open"].criticality == pytest.approx(0.25 * 0.2 * 5e-6 * 1000)
    assert modes["short"].criticality == pytest.approx(0.8 * 5e-6 * 1000)
    assert [each.criticality for each in found.critical_items] == [pytest.approx(0.00425)]
    assert found.unstated_share == pytest.approx(0.5)
    # A1 open is exactly a tenth of all the failures, which is not above the bound of B.
    assert found.matrix == {("C", "I"): 1, ("A", "I"): 1, ("A", None): 1}
    (unknown,) = found.without_modes
    assert (unknown.references, unknown.rate, unknown.severity, unknown.criticality) == (("A2",), 5, None, None)


def test_an_unpowered_phase_has_the_nonoperating_shares():
    prediction = relmodel.predict(project(parts=[CERAMIC], mission=[USE, STORE]))
    on, off = (each.expected_failures for each in prediction.mission.phases)
    modes = by_mode(prediction.fmeca, "C1")
    # The middles of RADC-TR-85-91, Table 5.4.2-7, are 45 short, 20 open, 5 leaking and 35 drifting.
    assert modes["short"].expected_failures == pytest.approx(0.49 * on + 45 / 105 * off)
    assert modes["change in value"].expected_failures == pytest.approx(0.29 * on + 35 / 105 * off)
    assert modes["low insulation resistance"].expected_failures == pytest.approx(5 / 105 * off)


@pytest.mark.parametrize("duty_cycle", [1, 0.25])
@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"mission": [USE, STORE]},
        {"method": "count"},
        {
            "edition": "fides-2022",
            "mission": [each | {"inputs": CLIMATE | {"pi_application": 2}} for each in (USE, STORE)],
        },
    ],
)
def test_the_modes_add_up_to_the_prediction(keys, duty_cycle):
    parts = [CERAMIC, MODULE | {"nonoperating_rate": 1}, {"reference": "U1", "description": "74HC00 SOIC-14"}]
    board = {"name": "board", "quantity": 3, "duty_cycle": duty_cycle, "parts": parts}
    prediction = relmodel.predict(project(assemblies=[board | ({"power_cycles": 1} if duty_cycle < 1 else {})], **keys))
    found = prediction.fmeca
    assert found.complete
    assert math.fsum(each.rate for each in found.modes) == pytest.approx(prediction.rate, rel=1e-12)
    failures = prediction.mission.expected_failures if prediction.mission else prediction.rate
    assert found.expected_failures == pytest.approx(failures, rel=1e-12)


@pytest.mark.parametrize(
    ("part", "mode", "share"),
    [
        ({"description": "CAP TANT 10UF 16V"}, "short", 0.57),
        ({"model": "capacitor", "inputs": {"style": "CLR", "quality": "M", "capacitance": "10 uF"}}, "short", 0.69),
        ({"model": "optoelectronic", "inputs": {"type": "optoisolator", "quality": "JAN"}}, "unknown", 1),
        ({"description": "RES 10k 0603"}, "open", 0.59),
        ({"description": "74HC00 SOIC-14"}, "input open", 0.36 / 1.01),
        ({"description": "SN74LS00N DIP-14"}, "input open", 0.22),
        ({"description": "NTC thermistor 10k"}, "resistance drift", 65 / 103),
        (
            {"rate": 1, "source": "sheet", "failure_modes": "radc-tr-83-108/circuit_breaker"},
            "arcing",
            0.05,
        ),
    ],
)
def test_a_part_has_the_shares_of_its_table(part, mode, share):
    assert {each.mode: each.share for each in fmeca(parts=[part]).modes}[mode] == pytest.approx(share)


def test_the_strongest_effect_is_used_whole_and_unused_ones_are_reported():
    wide = {"short": {"effect": "Wide", "severity": "III", "probability": 0.1}, "drift": {"severity": "IV"}}
    wide["low insulation resistance"] = {"severity": "IV"}
    narrow = {"short": {"severity": "I"}, "opn": {"severity": "I"}, "open": {"effect": "Noise"}}
    found = fmeca(
        parts=[CERAMIC], rules=[{"references": "C1", "effects": narrow}, {"class": "capacitor", "effects": wide}]
    )
    assert {name: (x.effect, x.severity, x.probability) for name, x in by_mode(found, "C1").items()} == {
        "short": (None, "I", 1),
        "change in value": (None, "IV", 1),
        "open": ("Noise", None, None),
    }
    assert [each.code for each in found.warnings] == ["no-severity", "unknown-mode"]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"failure_modes": {"open": 0.5}}, "add up to 0.5"),
        ({"failure_modes": {"open": 40, "short": 60}}, "add %"),
        ({"failure_modes": {"open": 0.5, "Open": 0.5}}, "same failure mode"),
        ({"failure_modes": "mil-hdbk-338b/fuze"}, "mil-hdbk-338b/fuse"),
        ({"effects": {"open": {"severity": "V"}}}, "III"),
        ({"effects": {"open": {"severity": "I", "probability": -1}}}, "probability"),
    ],
)
def test_a_bad_statement_is_refused_with_its_place(keys, words):
    with pytest.raises(relmodel.RelmodelError, match=rf"(?s)p\.yaml:\d+.*{words}"):
        fmeca(parts=[CERAMIC | keys])


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_nothing_typed_is_lost_when_the_bom_changes(cli, suffix):
    first, second, third = (f"{name}.{suffix}" for name in "abc")
    rules = [{"class": "capacitor", "effects": {"open": {"effect": "Ripple", "severity": "IV"}}}]
    Path("bom.csv").write_text(BOM)
    assert cli("fmeca", project(bom="bom.csv", rules=rules), "-o", first).exit_code == 0
    typed = {
        ("C2", "short"): {"Effect": "+5V lost", "Severity": "II", "Probability": 0.5, "Detection": "Self test"},
        ("C1", "open"): {"# Reviewer": "checked"},
        ("R1", "open"): {"Effect": "No bias", "Severity": "I", "Share": 0.9},
        ("R1", "short"): {"Share": 0.1},
        ("Y1", "unknown"): {"Effect": "No clock", "Severity": "I"},
    }
    fill_in(first, typed)
    before = Path(first).read_bytes()
    assert cli("fmeca", "p.yaml", "-o", first).exit_code == 2
    assert Path(first).read_bytes() == before
    found = fmeca(bom="bom.csv", rules=rules, tables=[first])
    assert not found.warnings and not found.prediction.warnings
    assert by_mode(found, "R1")["open"].share == 0.9

    Path("bom.csv").write_text(BOM.replace("C1-C2", "C1-C3").replace("10k", "22k").replace("Y1,8MHz,Crystal\n", ""))
    assert cli("fmeca", "p.yaml", "-o", second).exit_code == 0
    assert cli("fmeca", project(bom="bom.csv", rules=rules, tables=[second]), "-o", third).exit_code == 0
    assert rows_of(third) == rows_of(second)
    assert not any(row["Effect"] == "Ripple" for row in rows_of(third))
    assert [row["Designator"] for row in rows_of(third) if row["# Reviewer"]] == ["C1"]
    changed = fmeca(bom="bom.csv", tables=[third])
    assert [(each.references, each.effect) for each in changed.modes if each.severity] == [(("C2",), "+5V lost")]

    Path("bom.csv").write_text(BOM)
    again = fmeca(bom="bom.csv", rules=rules, tables=[third])
    assert again.severities == found.severities
    assert by_mode(again, "C2")["short"].stated.detection == "Self test"


def test_a_row_for_a_part_with_no_designator_outlives_the_part(cli):
    parts = [{"part_number": name, "rate": 1, "source": "sheet"} for name in ("XA-1", "XB-2")]
    Path("a.csv").write_text("Part number,Failure mode,# Part,Effect,Severity\nXA-1,unknown,,Stops,II\n")
    cli("fmeca", project(parts=parts[1:], tables=["a.csv"]), "-o", "b.csv")
    assert fmeca(parts=parts, tables=["b.csv"]).severities["II"].rate == 1


def test_the_json_follows_its_schema_and_the_page_escapes_text(cli):
    effects = {"open": {"effect": "<b>Lost</b>", "severity": "II", "remarks": "See drawing"}}
    parts = [MODULE | {"effects": effects}, CERAMIC, {"reference": "ZZ9", "description": "qwxz"}]
    result = cli("fmeca", project(parts=parts), "--json", "-o", "r.html", "-o", "r.json")
    data = json.loads(result.stdout)
    jsonschema.validate(data, json.loads((GRAMMAR / "fmeca.schema.json").read_text()))
    assert (result.exit_code, data["complete"], data["unresolved"][0]["references"]) == (1, False, ["ZZ9"])
    assert data == json.loads(Path("r.json").read_text())
    page = Path("r.html").read_text("utf-8")
    assert "&lt;b&gt;Lost" in page and "FMD-91" in page and "ZZ9" in page


def test_the_shipped_tables_are_all_there_and_the_schema_has_the_standards_classes():
    files = [name.partition("/")[0] for name in distributions()]
    assert [files.count(name) for name in ("mil-hdbk-338b", "radc-tr-85-91", "radc-tr-83-108")] == [88, 25, 5]
    effect = json.loads((GRAMMAR / "project.schema.json").read_text())["$defs"]["effect"]
    assert effect["properties"]["severity"]["enum"] == list(mode_data()["criticality"]["severities"])


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        ("mil-hdbk-338b", "short: 0.49, change", "short: 0.94, change", "add up to 1.45"),
        ("radc-tr-85-91", "[45, 70]", "[70, 45]", "ends below its start"),
        ("choices", "kinds: [ceramic_capacitor]", "kinds: [ceramic_capaciter]", "ceramic_capacitor"),
        ("choices", "338b/fuse", "338b/fuze", "fuze"),
    ],
)
def test_check_finds_a_slip_in_the_data(cli, file, old, new, words):
    path = Path(shutil.copytree(FOLDER, FOLDER.name)) / f"{file}.yaml"
    assert cli("check", FOLDER.name).exit_code == 0
    path.write_text(path.read_text().replace(old, new))
    result = cli("check", FOLDER.name)
    assert result.exit_code == 1 and words in result.output and f"{file}.yaml:" in result.output
