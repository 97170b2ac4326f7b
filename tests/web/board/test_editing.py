import json

import pytest

from relmodel.analysis.prediction import predict
from relmodel.errors import RelmodelError
from relmodel.web.board.editing import line_entry, model_names, with_line, with_settings
from tests.support.projects import BOARD, bom_project, line_of, project

MAKER = {"fit": 500, "source": "Report 7"}


def edited(before, position, changes):
    return with_line(before, list(predict(before).top.all_lines())[position], changes)


def rates(subject):
    return [line.rate for line in predict(subject).top.all_lines()]


def test_a_saved_edit_gives_the_same_number_on_the_command_line(cli, tmp_path):
    before = bom_project(BOARD + "    Q1,XYZ9,SOT-23,\n").under(edition="217f-n1")
    assert not predict(before).complete
    after = edited(before, 5, {"model": "fet", "inputs": {"t_junction": "70C", "power": ""}})
    after = with_settings(after, {"environment": "GM", "temperature": None})
    for name, content in {**after.contents, "saved.yaml": after.to_yaml().encode()}.items():
        (tmp_path / name).write_bytes(content)
    result = cli("predict", tmp_path / "saved.yaml", "--json")
    saved = json.loads(result.stdout)
    assert (result.exit_code, saved["rate"]) == (0, predict(after).rate)
    assert (saved["name"], saved["edition"], saved["temperature"]) == ("bom", "217f-n1", None)
    assert saved["parts"][-1]["inputs"]["t_junction"]["value"] == 70


def test_an_edit_replaces_the_last_and_can_be_undone():
    before = bom_project(BOARD)
    twice = edited(edited(before, 0, {"inputs": {"stress": 0.9}}), 0, MAKER)
    assert twice.data["rules"] == [{"references": "R1, R2, R3, R4", **MAKER}]
    assert line_entry(twice, line_of(predict(twice), "R1")) == MAKER
    assert rates(edited(twice, 0, {})) == rates(before)


@pytest.mark.parametrize(
    "bom",
    [
        "Ref,Value\nF1,Fuse\nF1,Fuse",
        "Ref,Value\nF1,Fuse\nF?,Fuse",
        "Qty,Description\n1,Fuse\n1,Fuse",
        "Qty,Description\n1,Fuse 1A\n1,Fuse *",
        "model\nfuse\nfuse",
    ],
)
def test_an_edit_reaches_one_line_however_alike_they_are(bom):
    after = edited(bom_project(bom), 1, MAKER)
    assert (rates(after), line_entry(after, predict(after).parts[1])) == (pytest.approx([0.02, 0.5]), MAKER)


@pytest.mark.parametrize("position", range(5))
def test_lines_of_assemblies_and_of_the_file_itself(position):
    text = """
        environment: GF
        bom: bom.csv
        parts: &fuses [{model: fuse}]
        assemblies: [{name: a, bom: bom.csv, parts: *fuses}, {name: b, project: card.yaml}]
    """
    before = project(text, "Ref,Value\nF1,Fuse", card="bom: bom.csv")
    expected = [0.5 if index == position else 0.02 for index in range(5)]
    assert rates(edited(before, position, MAKER)) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("position", "changes", "message"),
    [
        (0, {"model": "fuze"}, "Did you mean 'fuse'"),
        (0, {"inputs": {"colour": 1}}, "has no input 'colour'"),
        (0, {"fit": 1}, "needs a `source`"),
        (0, {"references": "R9"}, "A line has no references"),
        (1, MAKER, "only the BOM can change this line"),
    ],
)
def test_a_bad_edit_is_refused_and_changes_nothing(position, changes, message):
    before = bom_project("Ref,Value\nF1,Fuse\nR1,DNP")
    with pytest.raises(RelmodelError, match=message):
        edited(before, position, changes)
    assert "rules" not in before.data


def test_a_project_in_memory_reads_no_file(tmp_path):
    (tmp_path / "other.csv").write_text("model\nfuse")
    with pytest.raises(RelmodelError, match="no such file among those given"):
        with_settings(bom_project(BOARD), {"bom": str(tmp_path / "other.csv")})


def test_only_stress_models_are_offered():
    names = model_names(bom_project(BOARD))
    assert "fuse" in names
    assert "fuse_count" not in names
