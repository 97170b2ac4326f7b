import pytest

from relmodel.errors import RelmodelError
from tests.support.projects import inputs_of, line_of, predicted

FUSE = "parts: [{model: fuse}]"


def test_quantities_multiply_and_conditions_are_inherited():
    prediction = predicted("""
        environment: GF
        parts: [{model: fuse}]
        assemblies:
          - name: rack
            quantity: 2
            environment: GM
            parts: [{model: fuse, quantity: 5}]
            assemblies:
              - {name: card, quantity: 3, parts: [{model: fuse, reference: F1-F2}]}
    """)
    assert [each.rate for each in prediction.top.walk()] == pytest.approx([0.02 + 22 * 0.08, 22 * 0.08, 12 * 0.08])
    assert [line.quantity for line in prediction.parts] == [1, 10, 12]


def test_an_assembly_takes_designators_from_the_bom_and_runs_warmer():
    prediction = predicted("""
        environment: GF
        temperature: 40
        bom: bom.csv
        rules: [{class: resistor, inputs: {stress: .3}}]
        assemblies: [{name: hot, references: "R3-R4, Q9", temperature_rise: 15}]
    """)
    assert [inputs_of(prediction, name)["t_ambient"] for name in ("R1", "R3")] == [40, 55]
    assert (inputs_of(prediction, "R3")["stress"], line_of(prediction, "R3").quantity) == (0.3, 2)
    assert "the enclosing BOM has no Q9" in prediction.warnings[0]


def test_an_included_project_keeps_its_conditions_and_says_so():
    top = "environment: GF\nassemblies: [{name: a, project: card.yaml}, {name: b, project: card.yaml, environment: GB}]"
    prediction = predicted(top, card=f"environment: GM\n{FUSE}")
    assert [line.rate for line in prediction.parts] == pytest.approx([0.08, 0.01])
    assert prediction.warnings == ("card.yaml:2:14: this environment is kept in place of that of project.yaml.",)


def test_an_unresolved_line_makes_only_its_own_branch_incomplete():
    top = f"environment: GF\nassemblies: [{{name: a, {FUSE}}}, {{name: b, parts: [{{value: mystery}}]}}]"
    assert [each.complete for each in predicted(top).top.walk()] == [False, True, False]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("assemblies: [{name: a, project: card.yaml}]", "contains itself: project.yaml -> card.yaml -> project.yaml"),
        ("assemblies: &a [{name: a, assemblies: *a}]", "limit"),
        ("assemblies: [{name: a, " * 25 + FUSE + "}]" * 25, "20 deep"),
        ("assemblies: [{name: a}]", "holds nothing"),
        ("assemblies: [{name: a, bom: lost.csv}]", "project.yaml:2:29: lost.csv"),
        (f"assemblies: [{{name: a, {FUSE}}}, {{name: a, {FUSE}}}]", "already an assembly 'a'"),
        (f"assemblies: [{{name: a, temperature_rise: 5, {FUSE}}}]", "give a temperature too"),
    ],
)
def test_a_faulty_tree_is_refused(text, message):
    with pytest.raises(RelmodelError, match=message):
        predicted(text, card="assemblies: [{name: b, project: project.yaml}]")
