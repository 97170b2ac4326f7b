import shutil

import pytest

import relmodel
from relmodel.library.yaml_file import read_yaml
from relmodel.resources import MODELS

PART = 'model part "Part"\n  cite "1"\nfactor k "K" = 2\nrate = k\n'


@pytest.mark.parametrize("manifest", sorted(MODELS.glob("*/library.yaml")), ids=lambda path: path.parent.name)
def test_shipped_manifests_match_the_schema(manifest):
    document = read_yaml(manifest)
    document.validate("library.schema.json")
    assert document.data["format"] == 1


def test_all_that_ships_checks_clean(cli):
    result = cli("check")
    assert (result.exit_code, result.stdout.endswith("0 errors, 0 warnings.\n")) == (0, True), result.stdout


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("format: 2\ntitle: T\ndocument: D\n", "library.yaml:1:9: error library: Format 2 is unknown"),
        ("format: 1\ntitle: T\ndocument: D\nextend: 217f\n", "Did you mean 'extends'?"),
        ("format: 1\ntitle: T\ndocument: D\nextends: 217f-n3\n", "library.yaml:4:10: error unknown-name"),
        ("format: 1\ntitle: T\ntitle: U\n", "already set on line 2"),
        ("format: 1\n\ttitle: T\n", "Indent with spaces"),
        ("", "must hold lines of the form"),
    ],
)
def test_an_error_in_a_manifest_names_its_place(library, cli, text, message):
    folder = library(part=PART)
    (folder / "library.yaml").write_text(text)
    result = cli("check", folder)
    assert result.exit_code == 1
    assert message in result.stdout


def test_editing_a_copy_changes_the_result(tmp_path):
    original = next(MODELS.glob("217f/*/crystal.rel"))
    copy = tmp_path / "crystal.rel"
    inputs = {"frequency": 1, "quality": "MIL-SPEC", "environment": "GB"}
    shutil.copy(original, copy)
    assert relmodel.load(copy)(**inputs) == pytest.approx(0.013)
    copy.write_text(original.read_text().replace("= .013 *", "= .026 *"))
    assert relmodel.load(copy)(**inputs) == pytest.approx(0.026)


def test_a_house_library_is_found_by_option_or_by_variable(library, cli, monkeypatch):
    folder = library("acme", extends="217f-n2", part=PART)
    assert cli("eval", "acme/part").exit_code == 2
    assert cli("eval", "acme/part", "--models", folder).exit_code == 0
    monkeypatch.setenv("RELMODEL_PATH", str(folder.parent))
    assert relmodel.load("acme/part")() == 2
    assert relmodel.load("acme/fuse")(environment="GB") == pytest.approx(0.010)


@pytest.mark.parametrize(
    "amendment",
    [
        'amend prat\n  cite "2"\namend factor k "K" = 3\n',
        'amend part\n  cite "2"\namend factor kk "K" = 3\n',
        'amend part\n  cite "2"\nwithdraw j because "gone"\n',
        'withdraw prat because "gone"\n',
    ],
)
def test_an_amendment_that_names_nothing_stops_the_library(library, amendment):
    library("base", part=PART)
    folder = library("later", extends="base", change=amendment)
    with pytest.raises(relmodel.ModelError, match=r"change\.rel:\d+:\d+: error amends-nothing"):
        relmodel.load("later/part", models=folder)


def test_a_declaration_does_not_replace_another_unless_it_says_amend(library):
    library("base", part=PART)
    folder = library("later", extends="base", part='amend part\n  cite "2"\nfactor k "K" = 3\n')
    with pytest.raises(relmodel.ModelError, match="duplicate-name"):
        relmodel.load("later/part", models=folder)


def test_two_files_may_not_hold_one_name(library):
    with pytest.raises(relmodel.ModelError, match="Two files hold 'part'"):
        relmodel.load("house/part", models=library(part=PART, part_copy=PART))


@pytest.mark.parametrize(("encoding", "newline"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-8", "\r")])
def test_files_open_as_editors_save_them(library, encoding, newline):
    folder = library(part=PART)
    for path in folder.iterdir():
        path.write_text(path.read_text(), encoding=encoding, newline=newline)
    assert relmodel.load("house/part", models=folder)() == 2
