import json

import pytest

import relmodel
from relmodel.comparison.api import diff_libraries
from relmodel.library.catalog import Catalog
from relmodel.project.loading import project_from_bytes
from tests.support.paths import EXAMPLES
from tests.support.revisions import LAMP, edited

HEADING = "reference,model,voltage,supply,environment\n"
# At 1 V and the default duty, a lamp's rate is .074 * .72 * pi_E.
UNIT = 0.074 * 0.72
PARTS = HEADING + '"DS1,DS2",lamp,1,dc,GB\nDS3,lamp,1,ac,GB\n'


@pytest.fixture
def parts(tmp_path):
    def write(text=PARTS, name="parts.csv"):
        (tmp_path / name).write_text(text)
        return tmp_path / name

    return write


def test_a_move_between_editions_line_by_line(library, parts):
    old, new = library("old", lamp=LAMP), library("new", lamp=edited(LAMP, "| 3.3 ", "| 4.3 "))
    impact = relmodel.diff(old, new, on=parts()).impact
    assert (impact.old_rate, impact.new_rate) == pytest.approx((7.6 * UNIT, 9.6 * UNIT))
    (line,) = impact.lines
    assert (line.references, line.causes) == (("DS1", "DS2"), (("factor", "pi_E", 3.3, 4.3),))
    assert line.difference == pytest.approx(2 * UNIT)
    assert impact.as_json()["new"]["mtbf_hours"] == pytest.approx(1e6 / (9.6 * UNIT))


def test_a_line_that_one_edition_cannot_evaluate_is_not_counted_as_a_saving(library, parts, cli):
    old, new = library("old", lamp=LAMP), library("new", lamp=edited(LAMP, "| 3.3 ", "| n/a "))
    impact = relmodel.diff(old, new, on=parts()).impact
    assert not impact.complete
    assert impact.like_for_like == pytest.approx((UNIT, UNIT))
    for form in ([], ["--markdown"]):
        assert "INCOMPLETE: the new total leaves out 1 unresolved line: DS1, DS2." in (
            cli("diff", old, new, "--on", parts(), *form).stdout
        )


def test_a_project_in_memory(library):
    catalog = Catalog([library("old", lamp=LAMP), library("new", lamp=edited(LAMP, ".074", ".148"))])
    files = {"p.yaml": b"format: 1\nedition: old\nbom: parts.csv\n", "parts.csv": PARTS.encode()}
    project = project_from_bytes("p.yaml", files, catalog)
    assert diff_libraries(catalog.named("old"), catalog.named("new"), project).impact.ratio == pytest.approx(2)


def test_two_designs_are_paired_by_designator(library, parts):
    revised = parts(HEADING + "DS4,lamp,1,ac,GF\nDS2,lamp,1,dc,GF\nDS1,lamp,1,dc,GB\n", "b.csv")
    diff = relmodel.diff(parts(), revised, edition=str(library(lamp=LAMP)))
    assert [(change.name, change.kind) for change in diff.changes] == [
        ("DS2", "changed"),
        ("DS4", "added"),
        ("DS3", "removed"),
    ]
    assert diff.changes[0].causes == (("input", "environment", "GB", "GF"), ("factor", "pi_E", 3.3, 5.0))
    assert sum(line.difference for line in diff.impact.lines) == pytest.approx((1.7 + 1.6 - 1) * UNIT)


def test_lines_without_designators_and_the_order_of_rows(library, parts, cli):
    rows = ["lamp,2,1,dc,GB", "lamp,3,1,ac,GB", "lamp,1,1,ac,GF"]
    heading, edition = "model,quantity,voltage,supply,environment\n", library(lamp=LAMP)
    old = parts(heading + "\n".join(rows))
    result = cli("diff", old, parts(heading + "\n".join(rows[::-1]), "b.csv"), "--edition", edition)
    assert (result.exit_code, result.stdout.splitlines()[-1]) == (0, "No differences.")
    new = parts(heading + "\n".join([rows[2], rows[1].replace("3", "5"), rows[0]]), "c.csv")
    (line,) = relmodel.diff(old, new, edition=str(edition)).changes
    assert line.causes == (("line", "quantity", 3, 5),)


def test_the_totals_are_those_of_predict(cli):
    project = "examples/controller/project.yaml"
    impact = relmodel.diff("217f-n1/fuse", "217f-n2/fuse", on=project).impact
    for rate, edition in ((impact.old_rate, "217f-n1"), (impact.new_rate, "217f-n2")):
        assert rate == json.loads(cli("predict", project, "--edition", edition, "--json").stdout)["rate"]
    assert sum(line.difference for line in impact.lines) == pytest.approx(impact.new_rate - impact.old_rate)
    assert "whole library" in impact.notes[0]


def test_a_design_rule_that_is_now_broken_is_a_difference(library, parts, tmp_path):
    bom, edition = parts(), str(library(lamp=LAMP))
    for name, limit in (("a.yaml", 0.6), ("b.yaml", 0.4)):
        rules = f"rules:\n- references: DS1\n  derating: {{duty: {limit}}}\n"
        (tmp_path / name).write_text(f"format: 1\nbom: {bom}\n{rules}")
    (line,) = relmodel.diff(tmp_path / "a.yaml", tmp_path / "b.yaml", edition=edition).changes
    assert ("line", "derating of duty", "0.6", "0.4 (exceeded)") in line.causes


def test_an_extrapolated_total_says_so(library, parts, cli):
    limited = LAMP + 'require voltage < 1 unless extrapolating "Too high."\n'
    old, new = library("old", lamp=LAMP), library("new", lamp=limited)
    assert "EXTRAPOLATED: the new total" in cli("diff", old, new, "--on", parts(), "--extrapolate").stdout


def test_one_upload_does_not_stand_for_two_files():
    project = b"format: 1\nassemblies:\n- {name: A, bom: a/bom.csv}\n- {name: B, bom: b/bom.csv}\n"
    with pytest.raises(relmodel.RelmodelError, match=r"a/bom\.csv and b/bom\.csv"):
        project_from_bytes("p.yaml", {"p.yaml": project, "bom.csv": PARTS.encode()}, Catalog())


def test_two_handbooks_stand_side_by_side(cli):
    project = EXAMPLES / "controller" / "project.yaml"
    found = relmodel.diff("217f-n2", "fides-2022", on=project)
    alone = [relmodel.predict(project, edition=name) for name in ("217f-n2", "fides-2022")]
    assert (found.impact.old_rate, found.impact.new_rate) == (alone[0].rate, alone[1].rate)
    assert sum(line.new or 0 for line in found.impact.lines) == pytest.approx(alone[1].rate)
    # Both have a model named capacitor, and its factors have nothing in common.
    assert not found.groups
    assert not [cause for line in found.impact.lines for cause in line.causes if cause.kind != "line"]
    assert all(name for name, _, _ in found.impact.by_model)
    notes = " ".join(found.impact.notes)
    assert "The rates of fides-2022 are means over the whole mission" in notes
    assert alone[1].notices[0] in notes


def test_two_folders_of_a_user_are_editions_even_if_few_models_are_shared(library, parts):
    more = {name: LAMP.replace("model lamp", f"model {name}") for name in ("bulb", "neon")}
    old, new = library("old", lamp=LAMP), library("new", lamp=edited(LAMP, "| 3.3 ", "| 4.3 "), **more)
    assert "pi_E" in {change.name for change in relmodel.diff(old, new, on=parts()).changes}


def test_changed_verdicts_are_among_the_totals(parts):
    text = "format: 1\nenvironment: GB\nrequirement: {{rate: {}}}\n"
    text += "parts: [{{reference: C1, value: 1uF 50V, inputs: {{voltage: {}}}}}]"
    old, new = parts(text.format(100, 10), "old.yaml"), parts(text.format(1e-6, 40), "new.yaml")
    totals = relmodel.diff(old, new, derating_standard="nasa-pd-ed-1201").impact.totals
    assert {("requirement", "met", "not met"), ("derating", "pass", "fail")} <= {each[:3] for each in totals}
    assert relmodel.diff(old, parts(text.format(50, 10), "stricter.yaml")).differs


def test_each_design_may_have_its_netlist(parts, cli):
    nets = '(net (name "GND") (node (ref "C1") (pin "1"))) (net (name "{}") (node (ref "C1") (pin "2")))'
    text = f'(export (components (comp (ref "C1"))) (nets {nets}))'
    bom, old, new = parts("Designator,Value\nC1,1uF 50V\n"), *(parts(text.format(x), f"{x}.net") for x in ("5V", "24V"))
    result = cli("diff", bom, bom, "--environment", "GB", "--netlist", old, "--netlist", new)
    assert result.exit_code == 1 and "voltage 5 -> 24" in result.stdout
    assert not relmodel.diff(bom, bom, environment="GB", netlist=old).differs
