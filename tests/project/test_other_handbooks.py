"""One project file under two handbooks."""

from pathlib import Path

import pytest

import relmodel
from relmodel.analysis.prediction import predict
from relmodel.errors import RelmodelError
from relmodel.prediction.predictor import Predictor
from tests.support.projects import inputs_of, line_of, project

FIDES = "fides-2022"
DEMO = Path(__file__).parents[2] / "examples" / "controller" / "project.yaml"
BOM = "Ref,Description,Footprint\nR1,RES 1K 0.1W,R_0603\nU1,IC MCU 32BIT,LQFP-64\nC1,CAP CER 1UF 25V X5R,C_0603\n"
PHASE = {"humidity": 70, "cycles": 4, "t_swing": 10, "cycle_hours": 24, "t_peak": 45, "vibration": 0.5}
PHASE |= {"pi_application": 3, "protection": "hermetic"}
TOP = f"""bom: bom.csv
environment: GF
temperature: 40
mission:
  - {{handbook: {FIDES}, name: rest, hours: 900, powered: false, temperature: 20, inputs: {PHASE}}}
  - {{name: use, hours: 100, inputs: {PHASE}}}
"""


def both(text):
    read = project(TOP + text, BOM)
    return predict(read), predict(read.under(edition=FIDES))


def codes(prediction, reference):
    return [each.code for each in line_of(prediction, reference).result.warnings]


def test_an_entry_holds_only_under_its_handbook_and_in_all_its_editions():
    first, second = both(f"""rules:
  - {{handbook: 217f-n1, references: R1, inputs: {{power: 10mW}}}}
  - {{handbook: {FIDES}, references: R1, inputs: {{power: 70mW}}}}
board:
  - {{handbook: 217f, inputs: {{planes: 4, automated_holes: 10}}}}
  - {{handbook: {FIDES}, inputs: {{layers: 4, connections: 9, track_width: 150, technology: through_hole}}}}
joints: {{quantity: 70}}
""")
    assert [inputs_of(each, "R1")["stress"] for each in (first, second)] == pytest.approx([0.1, 0.7])
    assert [line_of(each, "board").model for each in (first, second)] == [
        "217f-n2/plated_through_holes",
        f"{FIDES}/board",
    ]
    assert [len(each.mission.phases) for each in (first, second)] == [1, 2]
    assert (line_of(first, "joints").status, line_of(second, "joints").status) == ("evaluated", "skipped")


def test_a_misspelt_handbook_is_refused():
    with pytest.raises(RelmodelError, match=r"project\.yaml:8:.*fides-2202"):
        both("rules: [{handbook: fides-2202, references: R1, skip: spare}]")


def test_what_the_files_own_handbook_alone_has_is_left_out_and_reported():
    inputs = "{package: nonhermetic, bits: 32}"
    rule = f"{{references: U1, model: microprocessor, inputs: {inputs}, factors: {{pi_Q: 5}}, reason: x}}"
    _, second = both(f"rules: [{rule}]")
    assert second.rate == both("")[1].rate
    assert inputs_of(second, "U1")["package"] == "LQFP"
    assert "Left out, as meant for 217f-n2: package, bits and pi_Q." in line_of(second, "U1").result.warnings
    assert [each.code for each in second.warnings if "microprocessor" in each] == ["for-other-handbook"]
    assert not [each for each in second.warnings if "bits" in each]


def test_an_input_that_only_another_handbook_has_is_reported():
    first, second = both("rules: [{references: R1, inputs: {pi_placement: 2}}]")
    assert "for-other-handbook" in codes(first, "R1")
    assert inputs_of(second, "R1")["pi_placement"] == 2


@pytest.mark.parametrize(("edition", "inputs"), [("217f-n2", "type: thick_film"), (FIDES, "powr: 1")])
def test_a_slip_is_still_refused(edition, inputs):
    with pytest.raises(RelmodelError, match="resistor has no input"):
        predict(project(TOP + f"rules: [{{references: R1, inputs: {{{inputs}}}}}]", BOM).under(edition=edition))


def test_a_choice_that_neither_handbook_has_leaves_its_line_unresolved():
    _, second = both("rules: [{references: U1, inputs: {package: LQPF}}]")
    assert [line.label for line in second.unresolved] == ["U1"]


def test_changing_handbook_keeps_the_options_and_can_be_undone():
    read = project(TOP, BOM).under(temperature=55)
    assert Predictor(read).totals(edition=FIDES).rate == predict(read.under(edition=FIDES)).rate
    assert predict(read.under(edition=FIDES)).top.temperature == 55
    assert predict(read.under(edition=FIDES).under(edition="217f-n2")).rate == predict(read).rate


def test_a_line_of_a_board_has_the_rate_of_its_model_over_the_phases():
    _, second = both("rules: [{references: C1, inputs: {voltage: 10, pi_placement: 1}}]")
    phases = [
        {"hours": 900, "powered": False, "t_ambient": 20, **PHASE},
        {"hours": 100, "powered": True, "t_ambient": 40, **PHASE},
    ]
    alone = relmodel.load(f"{FIDES}/capacitor")(
        type="ceramic_2", capacitance=1, voltage=10, rated_voltage=25, pi_placement=1, phases=phases
    )
    assert line_of(second, "C1").rate == pytest.approx(alone)
    assert codes(second, "C1") == []
    assert "The FIDES guide itself was not seen" in second.notices[0]


def test_a_mission_that_lacks_what_the_handbook_needs_gives_one_error():
    with pytest.raises(RelmodelError, match=r"In the phase 'use' \(project\.yaml:4:.*pi_application"):
        predict(project(f"edition: {FIDES}\nbom: bom.csv\nmission: [{{name: use, hours: 1, temperature: 20}}]", BOM))


def test_the_demo_is_complete_under_both():
    for edition in ("217f-n2", FIDES):
        assert relmodel.predict(DEMO, edition=edition).complete


def test_a_tables_column_for_the_files_own_handbook_is_left_out_and_reported(tmp_path):
    (tmp_path / "bom.csv").write_text(BOM)
    (tmp_path / "more.csv").write_text("Designator,bits,technology,temperature_rise\nU1,32,CMOS,7\n")
    (tmp_path / "p.yaml").write_text(f"format: 1\n{TOP}tables: more.csv\n")
    found = relmodel.predict(tmp_path / "p.yaml", edition=FIDES)
    assert inputs_of(found, "U1")["temperature_rise"] == 7
    assert "Left out, as meant for 217f-n2: bits and technology." in line_of(found, "U1").result.warnings
