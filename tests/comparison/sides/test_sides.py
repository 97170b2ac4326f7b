import shutil

import pytest

import relmodel
from relmodel.comparison.sides.pairing import Pairing
from relmodel.report.diff.text import diff_text
from tests.support.revisions import LAMP, commit, edited, git

BRIGHTER = edited(LAMP, "| 3.3 ", "| 3.4 ")
RULE = 'model rule "Rule"\n  cite "1"\nrate = 2'


def _found(old, new, **options):
    return [
        (change.model, change.name, change.old, change.new) for change in relmodel.diff(old, new, **options).changes
    ]


@pytest.fixture
def repository(library, tmp_path, monkeypatch):
    """models/base is edited in the second commit, and models/house, which extends it, is not."""
    library("models/base", lamp=LAMP)
    library("models/house", extends="base", rule=RULE)
    (tmp_path / "parts.csv").write_text("reference,model,environment\nF1,fuse,GB\n")
    commit(tmp_path)
    library("models/base", lamp=BRIGHTER)
    (tmp_path / "parts.csv").write_text("reference,model,environment\nF1,fuse,GF\n")
    commit(tmp_path)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("path", ["models/base", "models/house", "models/base/lamp.rel", "models/house/lamp"])
def test_a_revision_is_read_with_the_libraries_that_it_extended_then(repository, path):
    assert _found(f"HEAD~1:{path}", path) == [("lamp", "pi_E", "3.3", "3.4")]
    assert _found(f"HEAD:{path}", path) == []


def test_a_folder_of_libraries_has_each_change_once(repository):
    (change,) = relmodel.diff("HEAD~1:models", "HEAD:models").as_json()["changes"]
    assert (change["model"], change["reaches"]) == ("base/lamp", ["base/lamp", "house/lamp"])
    assert change["old_source"]["file"] == "HEAD~1:models/base/lamp.rel"


def test_a_path_at_a_revision_may_start_at_the_working_folder(repository, monkeypatch):
    monkeypatch.chdir(repository / "models")
    for path in ("./base", "base", "models/base", "../models/base"):
        assert len(_found(f"HEAD~1:{path}", "base")) == 1


def test_a_design_at_a_revision(repository):
    (line,) = relmodel.diff("HEAD~1:parts.csv", "parts.csv").impact.lines
    assert ("input", "environment", "GB", "GF") in line.causes


@pytest.mark.parametrize(
    ("reference", "cause"),
    [
        ("nowhere:models", "git knows no revision 'nowhere'"),
        ("HEAD:missing", "HEAD has no model file, library or design at this path"),
        ("HEAD:../outside", "within the repository"),
        ("HEAD:/models", "must be relative"),
        ("--output=made:models", "REV:PATH"),
        (":models", "REV:PATH"),
        ("models/nothing", "no such file, folder, library or model"),
        ("models/base/lmap", "Did you mean 'lamp'"),
        ("217f-n3", "Did you mean '217f-n"),
        ("parts.csv", "--on DESIGN"),
    ],
)
def test_a_side_that_cannot_be_read_is_refused(repository, cli, reference, cause):
    result = cli("diff", "--", reference, "models/base")
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in " ".join(result.stderr.split())
    assert not (repository / "made").exists()


def test_an_error_at_a_revision_names_the_revision(repository, library, cli):
    library("models/base", lamp=edited(LAMP, "* pi_V", "* pi_X"))
    commit(repository)
    result = cli("diff", "HEAD:models/base", "HEAD~1:models/base")
    assert result.exit_code == 2
    assert "HEAD:models/base/lamp.rel:" in result.stderr
    assert "relmodel-" not in result.stderr


def test_a_link_in_a_revision_is_not_followed(repository):
    (repository / "models/base/link.rel").symlink_to("../house/rule.rel")
    commit(repository)
    with pytest.raises(relmodel.RelmodelError, match="is a link"):
        relmodel.diff("HEAD:models/base", "HEAD~1:models/base")


def test_the_filters_of_a_repository_are_not_run(repository):
    (repository / ".git/info").mkdir(exist_ok=True)
    (repository / ".git/info/attributes").write_text("*.rel filter=mark diff=mark\n")
    for key in ("filter.mark.smudge", "diff.mark.textconv"):
        git(repository, "config", key, "touch marked; cat")
    assert len(_found("HEAD~1:models/base", "HEAD:models/base")) == 1
    assert not (repository / "marked").exists()


def test_loose_files_and_folders(tmp_path):
    for name, text in (("a/lamp.rel", LAMP), ("a/copy.rel", RULE), ("b/lamp.rel", BRIGHTER), ("c/lamp2.rel", BRIGHTER)):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    cell = ("lamp", "pi_E", "3.3", "3.4")
    assert _found(tmp_path / "a/lamp.rel", tmp_path / "c/lamp2.rel") == [cell]
    assert _found(tmp_path / "a", tmp_path / "b") == [cell, ("rule", "rule", "Rule", None)]


def test_a_subfolder_stands_for_the_models_in_it(library):
    old, new = library("old", rule=RULE, lamp=LAMP), library("new", rule=edited(RULE, "2", "3"), lamp=BRIGHTER)
    for folder in (old, new):
        (folder / "lights").mkdir()
        shutil.move(folder / "lamp.rel", folder / "lights")
    assert _found(old / "lights", new / "lights") == [("lamp", "pi_E", "3.3", "3.4")]
    assert _found("old/rule", "new", models=old.parent) == [("rule", "rate", "2", "3")]


def test_a_change_of_the_library_that_a_call_goes_to_is_found(library, monkeypatch):
    text = 'model m "M"\n  cite "1"\nuse "{}/gaas_fet_ballpark": rate\n'
    old, new = (library(name, m=text.format(edition)) for name, edition in (("old", "217f"), ("new", "217f-n1")))
    (change,) = relmodel.diff(old, new).of_behaviour().changes
    assert (change.name, change.old, change.new, change.reaches) == ("pi_E", "7.5", "9.0", ["m"])
    # Were the declaration missed, the digest would still tell.
    monkeypatch.setattr(Pairing, "called", lambda self: ())
    diff = relmodel.diff(old, new)
    assert [(change.name, change.kind) for change in diff.changes] == [("m", "unproven")]
    assert diff.changes[0].effect.witness.ratio == pytest.approx(9 / 7.5)
    assert "digest" in diff_text(diff)
