import pytest

from relmodel.errors import RelmodelError
from tests.support.projects import inputs_of, with_table

MISSION = "mission: [{name: run, hours: 1}, {name: Sleep, hours: 7}, {name: day, hours: 1, handbook: fides-2022}]"


def powers(found):
    lines = (line for each in found.mission.phases for line in each.top.all_lines() if "R1" in line.references)
    return [line.result.inputs["power"].value for line in lines]


@pytest.mark.parametrize(
    ("cell", "expected"),
    [("sleep", [0.08, 0.001]), ('"run, sleep"', [0.001, 0.001]), ("day", [0.08, 0.08])],
)
def test_a_row_holds_only_in_its_phases(cell, expected):
    found = with_table(f"Designator,Phase,Power [mW]\nR1-R2,{cell},1\nR1,all,80", MISSION)
    assert powers(found) == pytest.approx(expected)
    assert inputs_of(found, "R1")["power"] == pytest.approx(0.08) and not found.warnings


@pytest.mark.parametrize(("mission", "message"), [(MISSION, "Did you mean 'Sleep'"), ("", "no phase 'slep'")])
def test_an_unknown_phase_is_refused(mission, message):
    with pytest.raises(RelmodelError, match=f"t.csv, row 2: .*{message}"):
        with_table("Designator,Phase,Power\nR1,slep,0.01", mission)


def test_two_rows_of_one_phase_may_contradict():
    found = with_table("Designator,Phase,Power\nR1,run,0.01\nR1,run,0.02\nR1,sleep,0.03", MISSION)
    (warning,) = (each for each in found.warnings if each.code == "contradiction")
    assert "row 3" in warning and "row 2" in warning


def test_a_row_holds_only_under_its_handbook():
    found = with_table("Designator,Handbook,Voltage\nC1,217f,10\nC1,fides-2022,40")
    assert inputs_of(found, "C1")["voltage"] == 10 and not found.warnings
