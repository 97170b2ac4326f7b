import json
import shutil

import pytest

import relmodel
from relmodel.library.catalog import libraries_in
from relmodel.library.data_files import DATA_FILES
from relmodel.library.index import MANIFEST, files_in
from relmodel.resources import MODELS
from tests.support.revisions import LAMP, commit, edited

PARTS = "format: 1\nkinds:\n  resistor:\n    guess: {quality: M}\n"
BOM = "Designator,Value,Footprint\nR1,1k,R_0603\n"


def _found(old, new):
    return [(each.model, each.name, each.category, each.old, each.new) for each in relmodel.diff(old, new).changes]


def _edit(path, old, new):
    path.write_text(edited(path.read_text(encoding="utf-8"), old, new), encoding="utf-8")


@pytest.fixture
def house(library, tmp_path, monkeypatch):
    folder = library("house", extends="217f-n2")
    (folder / "parts.yaml").write_text(PARTS)
    (tmp_path / "bom.csv").write_text(BOM)
    monkeypatch.chdir(tmp_path)
    return folder


def test_every_file_of_a_shipped_library_is_a_model_or_is_compared():
    others = {path.name for folder in libraries_in(MODELS) for path in files_in(folder)}
    assert {name for name in others if not name.endswith((".rel", ".md"))} <= {MANIFEST, *DATA_FILES}


def test_an_edit_to_a_guess_is_named_in_every_medium(house, cli, tmp_path):
    commit(tmp_path)
    _edit(house / "parts.yaml", "quality: M", "quality: S")
    result = cli("diff", "HEAD:house", "house", "-o", "diff.md", "-o", "diff.html", "-o", "diff.json")
    assert result.exit_code == 1
    assert "kinds.resistor.guess.quality changed: M -> S (house/parts.yaml:4)" in result.stdout
    assert all("kinds.resistor.guess.quality" in (tmp_path / f"diff.{each}").read_text() for each in ("md", "html"))
    (change,) = json.loads((tmp_path / "diff.json").read_text())["changes"]
    assert (change["category"], change["old_source"]["file"]) == ("behaviour", "HEAD:house/parts.yaml")


def test_an_edition_is_compared_with_what_it_inherits_but_not_by_title(house):
    assert _found("217f-n2", "house") == [("house/parts.yaml", "kinds.resistor.guess.quality", "behaviour", None, "M")]


def test_a_title_is_wording_and_a_comment_is_nothing(library):
    old, new = library("old", lamp=LAMP), library("new", lamp=LAMP)
    _edit(new / MANIFEST, "format: 1", "# Reviewed\nformat: 1")
    assert _found(old, new) == []
    _edit(new / MANIFEST, "Test rules", "New rules")
    assert _found(old, new) == [("new/library.yaml", "title", "wording", "Test rules", "New rules")]
    assert not relmodel.diff(old, new).of_behaviour().differs


def test_an_item_put_into_a_list_is_one_change(library, tmp_path):
    for side, headings in (("old", "[a, b, c]"), ("new", "[a, x, b, c]")):
        library(f"{side}/base", lamp=LAMP)
        library(f"{side}/other", extends="base")
        (tmp_path / side / "bom").mkdir()
        (tmp_path / side / "bom/columns.yaml").write_text(f"roles: {{value: {headings}}}")
    assert _found(tmp_path / "old", tmp_path / "new") == [
        ("bom/columns.yaml", "roles.value[2]", "behaviour", None, "x")
    ]


def test_each_copy_of_the_models_folder_is_predicted_with_its_own_data(tmp_path, cli, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "bom.csv").write_text(BOM)
    for side in ("old", "new"):
        shutil.copytree(MODELS, side)
    (tmp_path / "new/default-library.txt").write_text("217f-n1\n")
    found = json.loads(cli("diff", "old", "new", "--on", "bom.csv", "--environment", "GF", "--json").stdout)
    assert [(each["model"], each["new"]) for each in found["changes"]] == [("default-library.txt", "217f-n1")]
    for side, edition in (("old", "217f-n2"), ("new", "217f-n1")):
        assert found["impact"][side]["rate"] == relmodel.predict("bom.csv", environment="GF", edition=edition).rate


def test_a_change_that_the_project_does_not_use_is_named(house, library, cli):
    library("later", extends="house", beacon=edited(LAMP, "model lamp", "model beacon"))
    result = cli("diff", "house", "later", "--on", "bom.csv", "--environment", "GF")
    assert result.exit_code == 1
    assert "Also changed, with no effect on its rates: beacon." in " ".join(result.stdout.split())


@pytest.mark.parametrize(
    ("name", "old", "new", "moves"),
    [
        ("parts.yaml", "kinds:", "kinds:\n  capacitor: {guess: {quality: S}}", True),
        ("parts.yaml", "kinds:", "kinds:  # ours", False),
        (MANIFEST, "Test rules", "Approved rules", True),
    ],
)
def test_verify_covers_the_data_of_a_library(house, cli, tmp_path, name, old, new, moves):
    stored = cli("predict", "bom.csv", "--edition", "house", "--environment", "GF", "--json").stdout
    (tmp_path / "result.json").write_text(stored)
    _edit(house / name, old, new)
    found = json.loads(cli("predict", "--verify", "result.json", "--json").stdout)
    assert found["reproduces"] is not moves
    assert [each["name"] for each in found["moved"]] == ([f"house/{name}"] if moves else [])
