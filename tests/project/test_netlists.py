import io
import json

import jsonschema
import pytest
from python_calamine import CalamineWorkbook

import relmodel
from relmodel.errors import RelmodelError
from relmodel.report.prediction.files import report_bytes
from relmodel.resources import GRAMMAR
from tests.support.netlists import CIRCUIT, FORMATS, ipc_d_356, kicad_netlist
from tests.support.projects import line_of

BOM = "Designator,Value,Footprint\nC1-C4,1uF 50V,C_0805\nR1,1k,R_0603\nU1,Buck regulator,\n"
TOP = "bom: bom.csv\nnetlist: a.net\n"


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def predict(text=TOP, netlist=None, bom=BOM):
        (tmp_path / "bom.csv").write_text(bom)
        (tmp_path / "a.net").write_text(netlist or kicad_netlist())
        (tmp_path / "p.yaml").write_text(f"format: 1\nenvironment: GF\ntemperature: 40\n{text}")
        return relmodel.predict("p.yaml")

    return predict


def given(prediction, reference, name="voltage"):
    found = line_of(prediction, reference).result.inputs.get(name)
    return found and found.value


def codes(prediction):
    return [each.code for each in prediction.warnings]


@pytest.mark.parametrize("write", FORMATS)
def test_parts_between_known_nets_get_their_stress(run, write):
    prediction = run(TOP + "rails: {vb*: 14.4V}", write())
    assert [given(prediction, f"C{number}") for number in (1, 2, 3, 4)] == [12, 17, 14.4, None]
    assert given(prediction, "C1", "stress") == pytest.approx(12 / 50)
    assert given(prediction, "R1", "power") == pytest.approx(3.3**2 / 1000)
    assert given(prediction, "U1", "pins") == 5
    assert codes(prediction) == ["guessed-rails"]


def test_a_voltage_is_a_guess_until_both_rails_are_stated(run):
    prediction = run(TOP + "rails: {+12V: 13, GND: 0, 3V3: unknown}")
    found = [line_of(prediction, name).result.inputs["voltage"] for name in ("C1", "C2")]
    assert [(each.value, each.guessed) for each in found] == [(13, False), (18, True)]
    assert "R1" not in prediction.netlists[0].settled


def test_the_netlist_beats_a_class_rule_but_not_a_rule_for_the_part(run):
    rules = "rules: [{class: capacitor, inputs: {stress: .9}}, {references: C2, inputs: {voltage: 5}}]"
    prediction = run(TOP + rules)
    assert [given(prediction, name, "stress") for name in ("C1", "C2", "C4")] == pytest.approx([0.24, 0.1, 0.9])
    assert [each.code for each in line_of(prediction, "C2").result.warnings] == ["stated-below-netlist"]


def test_nothing_is_inferred_through_a_part_and_the_unknown_nets_are_ranked(run):
    circuit = {"FB1": ["3V3", "VA"], "C1": ["VA", "GND"], "C2": ["VZ", "GND"], "C3": ["VZ", "3V3"], "C4": ["VA", "VZ"]}
    found = run(netlist=kicad_netlist(circuit), bom=BOM + "FB1,Ferrite bead,\n").netlists[0]
    assert (found.settled, found.unknown_nets) == ((), (("VZ", ("C2", "C3")), ("VA", ("C1",))))


@pytest.mark.parametrize("row", ["R9,10R,R_0603", "R9,0R,R_0603", "F9,Fuse 1A,"])
def test_a_part_that_would_burn_takes_no_stress(run, row):
    prediction = run(netlist=kicad_netlist(CIRCUIT | {row[:2]: ["+12V", "GND"]}), bom=f"{BOM}{row}\n")
    assert "rails-conflict" in [each.code for each in line_of(prediction, row[:2]).result.warnings]
    assert row[:2] not in prediction.netlists[0].settled


def test_designators_that_only_one_file_has_are_reported(run):
    netlist = kicad_netlist(CIRCUIT | {"R7": ["A", "B"], "R8": ["A", "B"], "TP1": ["A"]})
    prediction = run(netlist=netlist, bom=BOM + "R2,1k,\nR8,DNP,\n")
    assert (prediction.netlists[0].only_in_bom, prediction.netlists[0].only_in_netlist) == (("R2",), ("R7",))
    assert {"only-in-bom", "only-in-netlist"} <= set(codes(prediction))


def test_a_designator_that_ipc_cuts_is_matched_if_no_other_starts_alike(run):
    netlist = ipc_d_356(CIRCUIT | {"C10000": ["+12V", "GND"], "C20000": ["+12V", "GND"]})
    prediction = run(netlist=netlist, bom=BOM + "C100001 C200001 C200002,1uF 50V,C_0805\n")
    assert [given(prediction, name) for name in ("C100001", "C200001")] == [12, None]
    assert codes(prediction) == ["guessed-rails", "ambiguous-designator"]


def test_a_phase_keeps_the_netlists_stress_unless_it_states_its_own(run):
    rules = "[{references: R1 C1, inputs: {voltage: 1}}, {references: C2, inputs: {quality: M}}]"
    top = run(TOP + f"mission: [{{name: asleep, hours: 1, rules: {rules}}}]").mission.phases[0].top
    inputs = {line.references[0]: line.result.inputs for line in top.all_lines()}
    assert (inputs["C1"]["voltage"].value, inputs["C2"]["voltage"].value) == (1, 17)
    assert inputs["R1"]["power"].value != pytest.approx(3.3**2 / 1000)


def test_a_netlist_reaches_its_own_bom_only_and_rails_reach_down(run, tmp_path):
    (tmp_path / "b.csv").write_text(BOM)
    inner = """rails: {VBAT: 9, +12V: 11}
assemblies:
  - {name: corner, references: C1}
  - {name: other, bom: b.csv}
  - {name: third, bom: b.csv, netlist: a.net, rails: {+12V: 14}}"""
    found = {
        (*line.assembly, *line.references): line.result.inputs["voltage"].value
        for line in run(TOP + inner).parts
        if line.references in (("C1",), ("C3",)) and "voltage" in line.result.inputs
    }
    assert found == {("C3",): 9, ("corner", "C1"): 11, ("third", "C1"): 14, ("third", "C3"): 9}


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (TOP + "rails: {VBATT: 9}", "unused-rail"),
        ("bom: bom.csv\nrails: {VBAT: 9}", "unused-rail"),
        (TOP + "rails: {'*5V': 5}", "doubtful-rail"),
        ("netlist: a.net\nassemblies: [{name: a, bom: bom.csv}]", "unused-netlist"),
    ],
)
def test_what_misses_its_mark_is_reported(run, text, code):
    assert code in codes(run(text))


@pytest.mark.parametrize("value", ["5 A", "high", "1e99", "[5]"])
def test_a_rail_must_be_a_voltage(run, value):
    with pytest.raises(RelmodelError, match=r"p\.yaml:6"):
        run(TOP + f"rails: {{VBAT: {value}}}")


def test_the_json_and_the_reports_have_it(run):
    prediction = run()
    result = prediction.as_json()
    jsonschema.validate(result, json.loads((GRAMMAR / "prediction.schema.json").read_text()))
    assert result["netlists"][0]["unknown_nets"] == [{"net": "VBAT", "references": ["C3"]}]
    assert b"<code>VBAT</code>" in report_bytes(prediction, "html", "fpmh")
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(report_bytes(prediction, "xlsx", "fpmh")))
    assert ["a.net", "+12V", 12, "guessed"] in [row[:4] for row in workbook.get_sheet_by_name("Nets").to_python()]


def test_verify_repeats_the_option_and_sees_a_changed_netlist(run, cli, tmp_path):
    run()
    stored = cli("predict", "bom.csv", "--environment", "GF", "--netlist", "a.net", "--json").stdout
    (tmp_path / "result.json").write_text(stored)
    assert cli("predict", "--verify", "result.json").exit_code == 0
    (tmp_path / "a.net").write_text(kicad_netlist().replace("+12V", "+15V"))
    result = cli("predict", "--verify", "result.json")
    assert result.exit_code == 1 and "a.net" in result.stdout


def test_init_writes_rails_to_confirm(run, cli, tmp_path):
    run()
    (tmp_path / "sub").mkdir()
    assert cli("init", "bom.csv", "--netlist", "a.net", "-o", "sub/new.yaml").exit_code == 0
    written = tmp_path / "sub/new.yaml"
    assert "guessed-rails" in codes(relmodel.predict(written))
    before, rails, after = written.read_text().partition("\nrails:\n")
    written.write_text(before + rails + after.replace("  # ", "  ", 5))
    confirmed = relmodel.predict(written)
    assert "guessed-rails" not in codes(confirmed) and given(confirmed, "C2") == 17
