"""Every change to a handbook that a result rests on is told to whoever reads the result."""

import json
import shutil

import jsonschema
import openpyxl
import pytest

import relmodel
from relmodel.library.catalog import Catalog
from relmodel.resources import GRAMMAR, MODELS

BASE = {
    "common": 'shared common "Common"\n  cite "1"\nfunction twice(x) = 2 * x\nfactor k = 3\nfactor spare = 5',
    "die": 'item die "Die"\n  cite "2"\ninput size: real\nfactor share = size',
    "lamp": """
        model lamp "Lamp"
          cite "3"
        use common
        input grade: A | B
        table pi_Q
          | grade | pi_Q |
          | A     | 1    |
          | B     | 2    |
        rate = when grade is A then pi_Q * twice(k) otherwise pi_Q * spare
    """,
    "panel": 'model panel "Panel"\n  cite "4"\ninput dice: list of die\n'
    'rate = lamp(grade = "B", spare = 1) + sum(share of dice)',
}
BOM = "reference,model,grade,dice\nL1,lamp,A,\nL2,lamp,B,\nP1,panel,,[{size: 1}]\n"


def amend(name, body):
    return {name: f'amend {name}\n  cite "rule 9"\n{body}'}


@pytest.fixture
def predict(cli, tmp_path):
    def run(edition, *options, bom=BOM):
        (tmp_path / "bom.csv").write_text(bom)
        result = cli("predict", tmp_path / "bom.csv", "--edition", edition, *options)
        return json.loads(result.stdout) if "--json" in options else " ".join(result.stdout.split())

    return run


def listed_in(result):
    return [
        (each["name"], each["change"], [name for line in each["lines"] for name in line["references"]])
        for each in result["amendments"]
    ]


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({}, []),
        (amend("lamp", "amend cells of pi_Q\n  | grade | pi_Q |\n  | B | 1 |"), [("pi_Q", "cells", ["L2", "P1"])]),
        (amend("lamp", "scale rate by .5"), [("rate", "scaled", ["L1", "L2", "P1"])]),
        (amend("common", "amend function twice(x) = x"), [("twice", "replaced", ["L1"])]),
        (amend("common", "amend factor spare = 4"), [("spare", "replaced", ["L2"])]),
        (amend("common", "factor j = 2\namend factor k = j"), [("j", "added", ["L1"]), ("k", "replaced", ["L1"])]),
        (amend("die", "amend factor share = size / 2"), [("share", "replaced", ["P1"])]),
        (amend("lamp", 'withdraw k because "ours"\nuse "other/common": k'), [("k", "replaced", ["L1"])]),
        (
            {"panel": 'model panel "Panel"\n  cite "rule 9"\ninput dice: list of die\nrate = sum(share of dice)'},
            [("dice", "replaced", ["P1"]), ("rate", "replaced", ["P1"])],
        ),
    ],
)
def test_an_amendment_is_listed_with_the_lines_that_used_it(library, predict, files, expected):
    library("base", **BASE)
    library("other", common='shared common "Common"\n  cite "1"\nfactor k = 30')
    result = predict(library("acme", extends="base", **files), "--json")
    assert len(result["parts"]) == 3 and listed_in(result) == expected
    assert all((each["library"], each["citation"]) == ("acme", "QA-1, rule 9") for each in result["amendments"])


def test_a_handbook_is_no_amendment_of_itself(library, predict):
    assert predict(library("base", **BASE), "--json")["amendments"] == []


RESISTOR = "Designator,Value,Footprint\nR1,1k,R_0603\n"
CONDITIONS = ("--environment", "GF", "--temperature", "40")


def test_every_output_tells_of_it(library, predict, cli, tmp_path):
    folder = library("acme", extends="217f-n2", **amend("resistor", "scale pi_Q by .5"))
    text = "pi_Q of resistor: scaled by acme (QA-1, rule 9)"
    summary = predict(folder, *CONDITIONS, "-o", tmp_path / "r.html", "-o", tmp_path / "r.xlsx", bom=RESISTOR)
    assert f"R1: {text}" in summary and "Test rules [not shipped with relmodel]" in summary
    page = (tmp_path / "r.html").read_text()
    section = page[page.index("from outside the handbook") : page.index('id="warnings"')]
    assert text in section and "None" not in section
    assert ("amendment", "R1", text) in openpyxl.load_workbook(tmp_path / "r.xlsx")["Findings"].values
    schema = json.loads((GRAMMAR / "prediction.schema.json").read_text())
    jsonschema.validate(predict(folder, *CONDITIONS, "--json", bom=RESISTOR), schema)
    (found,) = relmodel.predict(tmp_path / "bom.csv", edition=str(folder), environment="GF", temperature=40).amendments
    assert (found.name, found.library, [line.references for line in found.lines]) == ("pi_Q", "acme", [("R1",)])
    part = ["style=RM", "power=.05", "rated_power=.1", "t_ambient=40", "environment=GF", "quality=commercial"]
    assert text in cli("eval", f"{folder}/resistor", *part).stdout
    assert json.loads(cli("eval", f"{folder}/resistor", *part, "--json").stdout)["amendments"][0]["name"] == "pi_Q"


def test_an_amendment_that_only_a_phase_uses_is_listed(library, tmp_path):
    library("base", **BASE)
    hot = "input t_ambient: real [C]\nfactor heat = 2\namend rate = when t_ambient > 50 then heat otherwise pi_Q * k"
    library("acme", extends="base", **amend("lamp", hot))
    (tmp_path / "bom.csv").write_text("reference,model,grade\nL1,lamp,A\n")
    phases = "mission:\n  - {name: cool, hours: 1, temperature: 20}\n  - {name: hot, hours: 1, temperature: 90}\n"
    (tmp_path / "p.yaml").write_text(f"format: 1\nedition: ./acme\nbom: bom.csv\ntemperature: 20\n{phases}")
    found = {each.name: len(each.lines) for each in relmodel.predict(tmp_path / "p.yaml").amendments}
    assert found == {"heat": 1, "rate": 1, "t_ambient": 1}


def test_a_shipped_notice_and_an_exact_copy_of_it_are_the_handbook(predict, tmp_path):
    for edition in ("217f-n2", shutil.copytree(MODELS / "217f-n2", tmp_path / "copy" / "217f-n2")):
        result = predict(edition, *CONDITIONS, "--json", bom=RESISTOR)
        assert result["amendments"] == [] and result["edition_is_shipped"]
        assert "shipped" not in predict(edition, *CONDITIONS, bom=RESISTOR)


@pytest.mark.parametrize("name", ["217f-n2", "renamed"])
def test_an_edited_copy_cannot_pass_as_shipped(predict, tmp_path, name):
    folder = shutil.copytree(MODELS / "217f-n2", tmp_path / name)
    path = next(folder.rglob("resistor.rel"))
    path.write_text(path.read_text().replace("\nrate = ", "\nrate = .5 * "))
    result = predict(folder, *CONDITIONS, "--json", bom=RESISTOR)
    assert not result["edition_is_shipped"] and ("rate", "replaced", ["R1"]) in listed_in(result)
    assert {each["model"] for each in result["amendments"]} == {"resistor"}
    assert "[not the shipped 217f-n2]" in predict(folder, *CONDITIONS, "-o", tmp_path / "r.html", bom=RESISTOR)
    assert "[not the shipped 217f-n2]" in (tmp_path / "r.html").read_text()


def test_a_shipped_edition_over_an_edited_base_says_so(tmp_path):
    folder = shutil.copytree(MODELS / "217f", tmp_path / "mine" / "217f")
    next(folder.rglob("*.rel")).unlink()
    assert "extends a library that is not the shipped 217f" in Catalog([folder.parent]).named("217f-n2").heading


@pytest.mark.parametrize(
    ("entry", "options", "expected"),
    [
        ("capacitor: {set: {quality: S}}", (), [("quality", "replaced", ["C1"])]),
        ("capacitor: {guess: {quality: M}}", (), [("quality", "replaced", ["C1"])]),
        ("capacitor: {guess: {quality: M}}", ("--quality", "M"), []),
        ("capacitor: {guess: {quality: commercial}}", (), []),
        ("ceramic_capacitor: {model: fuse}", (), [("model", "replaced", ["C1"])]),
        ("diode: {set: {quality: JANTX}}", (), []),
    ],
)
def test_what_a_parts_file_changes_is_listed_where_a_line_took_it(predict, tmp_path, entry, options, expected):
    (house := tmp_path / "house").mkdir()
    (house / "library.yaml").write_text("format: 1\ntitle: House\nextends: 217f-n2\n")
    (house / "parts.yaml").write_text(f"format: 1\nkinds:\n  {entry}\n")
    bom = "Ref,Description\nC1,CAP CER 1UF 16V X7R 0603\nR1,RES 1K 0603\n"
    assert listed_in(predict(house, "--environment", "GF", "--json", *options, bom=bom)) == expected


PARTS = """environment: GF
temperature: 40
parts: [{reference: R1, description: RES 1K 0603}, {reference: F1, model: fuse}]
"""
STORED = "mission: [{name: store, hours: 10, powered: false, environment: GB, temperature: 20, power_cycles: 0}]"
WAVE = "unlisted: {joints: {guess: {type: hand_solder}}}"
COUNTED = "board: {inputs: {planes: 2, automated_holes: 10}}\njoints: {}"


@pytest.mark.parametrize(
    ("change", "more", "expected"),
    [
        (WAVE, "joints: {quantity: 9}", [("joints.guess.type", "replaced", ["joints"])]),
        (WAVE, "joints: {quantity: 9, inputs: {type: crimp}}", []),
        (WAVE, "", []),
        ("unlisted: {joints: {guess: {type: reflow_solder}}}", "joints: {quantity: 9}", []),
        ("unlisted: {joints: {models: [], covered: Ours.}}", "joints: {}", [("joints.models", "replaced", ["joints"])]),
        (
            "unlisted: {board: {covers: {plated_through_holes: {mounting: surface}}}}",
            COUNTED,
            [("board.covers", "replaced", ["joints"])],
        ),
        ("methods: {count: {suffix: _ballpark}}", "method: count", [("count.suffix", "replaced", ["R1", "F1"])]),
        ("methods: {count: {suffix: _ballpark}}", "", []),
        ("unpowered: {suffix: _count}", STORED, [("suffix", "replaced", ["R1", "F1"])]),
        ("unpowered: {suffix: _count}", "", []),
        (
            "classes: {inductive: [coil, fuse]}",
            "rules: [{class: inductive, fit: 1, source: Ours}]",
            [("inductive", "replaced", ["F1"])],
        ),
        ("classes: {spare: [fuse]}", "rules: [{class: spare, skip: Ours}]", [("spare", "added", ["F1"])]),
        ("classes: {inductive: [coil, fuse]}", "", []),
        ("methods: {stress: {title: ours}}\nnotice: Ours.", "", []),
    ],
)
def test_what_a_prediction_file_changes_is_listed_where_it_reaches_a_line(cli, tmp_path, change, more, expected):
    (house := tmp_path / "house").mkdir()
    (house / "library.yaml").write_text("format: 1\ntitle: House\nextends: 217f-n2\n")
    (house / "prediction.yaml").write_text(f"format: 1\n{change}\n")
    (project := tmp_path / "project.yaml").write_text(f"format: 1\n{PARTS}{more}\n")
    ours, handbooks = (cli("predict", project, "--edition", each, "--json") for each in (house, "217f-n2"))
    assert listed_in(json.loads(ours.stdout)) == expected
    assert not handbooks.stdout or json.loads(handbooks.stdout)["amendments"] == []
    if expected:
        assert "by house (prediction.yaml)" in " ".join(cli("predict", project, "--edition", house).stdout.split())
