"""A change that would do nothing, or more than its author meant, is never silent."""

import os

import pytest

import relmodel

PART = """
    model part "Part"
      cite "1"
    use common
    input power: real [W]
      require power <= 1 "Too much."
    factor base [fpmh] = 2 * power
    rate = base * k
"""
COMMON = "shared common\nfactor k = 3\nfactor left_behind = 4\n"
AMEND = 'amend part\n  cite "2"\n'
LIMIT = '  require power <= 1 "Too much."\n'
FUSE = 'amend fuse\n  cite "2"\namend rate = lambda_b * pi_E * 2\n'


@pytest.fixture
def later(library):
    library("base", part=PART, common=COMMON)
    return lambda **files: library("later", extends="base", **files)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (AMEND + "amend input power: real [mW]\n" + LIMIT, "error unit: This changes the unit of 'power'"),
        (AMEND + "amend input power: real\n" + LIMIT, "error unit: This changes the unit of 'power'"),
        (AMEND + "amend factor base [fit] = power\n", "still takes it to be in fpmh"),
        (AMEND + 'amend input power: real [W]\n  default .5 because "x"\n', "warning dropped-limit"),
        (AMEND, "warning amends-nothing: This amendment holds no declaration"),
        ("amend common\namend factor left_behind = 5\n", "No model of later depends on this 'left_behind'"),
        ("amend common\nfactor kk = 5\n", "No model of later depends on this 'kk'"),
        ('model Part\n  cite "2"\nrate = 1\n', "differs from 'part' only by letter case"),
        (
            'model new\n  cite "2"\nuse part: base\namend input power: real [mW]\n' + LIMIT + "rate = base\n",
            "error unit",
        ),
    ],
)
def test_a_doubtful_change_is_reported(later, cli, change, message):
    result = cli("check", later(change=change))
    assert (result.exit_code, message in result.stdout) == (1, True), result.stdout


def test_a_name_that_is_withdrawn_first_may_be_redeclared_freely(later, cli):
    body = 'withdraw power because "We use mW."\ninput power: real [mW]\namend factor base [fpmh] = 2 * power / 1000\n'
    folder = later(part=AMEND + body, common="amend common\namend factor k = 5\n")
    assert cli("check", folder).exit_code == 0
    assert relmodel.load(f"{folder}/part")(power="2W") == 20


def test_a_linked_folder_is_read_and_a_loop_is_not_followed(later, tmp_path):
    folder, elsewhere = later(), tmp_path / "elsewhere"
    elsewhere.mkdir()
    (elsewhere / "common.rel").write_text("amend common\namend factor k = 5\n")
    for link, target in ((folder / "rules", elsewhere), (elsewhere / "again", elsewhere), (folder / "up", tmp_path)):
        link.symlink_to(target, target_is_directory=True)
    assert relmodel.load(f"{folder}/part")(power=1) == 10


def test_a_folder_that_cannot_be_read_is_not_passed_over(later, monkeypatch):
    folder, scandir = later(), os.scandir
    (folder / "locked").mkdir()

    def guarded(path):
        if str(path).endswith("locked"):
            raise PermissionError(13, "Permission denied", str(path))
        return scandir(path)

    monkeypatch.setattr(os, "scandir", guarded)
    with pytest.raises(relmodel.ModelError, match="locked: cannot be read: Permission denied"):
        relmodel.load(f"{folder}/part")


def test_a_file_saved_as_text_is_reported(later, cli):
    folder = later()
    (folder / "part.rel.txt").write_text(AMEND)
    assert "part.rel.txt:1:1: warning unused: This file is not read" in cli("check", folder).stdout


def test_a_house_library_that_is_known_but_not_named_is_pointed_out(library, cli, tmp_path):
    models = "--models", library("acme", extends="217f-n2", fuse=FUSE)
    assert "For the changes of acme, write acme/fuse" in cli("eval", "fuse", "environment=GB", *models).stderr
    assert not cli("eval", "acme/fuse", "environment=GB", *models).stderr
    assert not cli("eval", "neon_lamp", "environment=GB", *models).stderr
    (parts := tmp_path / "parts.csv").write_text("reference,model,environment\nF1,fuse,GB\n")
    assert "give --edition acme" in cli("predict", parts, *models).stderr
    assert "Note" not in cli("predict", parts, *models, "--edition", "acme").stderr


def test_a_copy_that_bears_a_shipped_name_is_pointed_out(library, cli, tmp_path, monkeypatch):
    library("217f-n2", extends="217f-n1", fuse=FUSE)
    monkeypatch.chdir(tmp_path)
    assert "For the folder, write ./217f-n2" in cli("eval", "217f-n2/fuse", "environment=GB").stderr
    for words in (["./217f-n2/fuse"], ["217f-n2/fuse.rel"], ["217f-n2/fuse", "--models", "."]):
        result = cli("eval", *words, "environment=GB")
        assert ("Rate  0.02 " in result.stdout, result.stderr) == (True, "")


@pytest.mark.parametrize(
    ("words", "hint"),
    [
        (["transistor"], "Try bipolar_transistor, "),
        (["zener"], "Try diode."),
        (["led"], "optoelectronic"),
        (["resister"], "Did you mean 'resistor'?"),
        (["fuse", "environment=ground_benign"], "Did you mean 'GB'?"),
    ],
)
def test_a_model_name_guessed_from_the_handbook_gets_a_hint(cli, words, hint):
    assert hint in cli("eval", *words).stderr
