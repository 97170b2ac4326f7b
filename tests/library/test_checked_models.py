"""A checked model from the cache is the one that the checker gives, and an edit always takes effect."""

import shutil
from dataclasses import fields, is_dataclass

import pytest

import relmodel
from relmodel import cache
from relmodel.compile.model import Model
from relmodel.language import syntax, tree
from relmodel.language.checker import model as checker
from relmodel.language.diagnostics import CheckError
from relmodel.language.source import Source
from relmodel.library import catalog, checked_models, identity
from relmodel.library.catalog import Catalog
from relmodel.library.library import Library

TOLD_APART_BY_IDENTITY = (tree.CheckedModel, tree.Definition, tree.Limit, syntax.File, syntax.Declaration, Source)
FILES = {
    "base/library.yaml": "format: 1\ntitle: Base\ndocument: Book\n",
    "base/deep.rel": 'shared deep "Deep"\n  cite "p. 1"\nfactor k = 2\n',
    "base/common.rel": 'shared common "Common"\n  cite "p. 1"\nuse deep\nfactor twice = 2 * k\n',
    "base/lamp.rel": 'model lamp "Lamp"\n  cite "p. 2"\nuse common\nrate = 10 * twice\n',
    "later/library.yaml": "format: 1\ntitle: Later\ndocument: Notice\nextends: base\n",
}


@pytest.fixture
def checks(tmp_path, monkeypatch):
    """Starts with an empty cache, and lists the names of the models that the checker is run on."""
    monkeypatch.setenv(cache.VARIABLE, str(tmp_path / "cache"))
    names, check_model = [], checker.check_model

    def recording(files, resolver):
        names.append(files[0].header.name.text)
        return check_model(files, resolver)

    monkeypatch.setattr(checker, "check_model", recording)
    return names


@pytest.fixture
def shipped(tmp_path, monkeypatch, checks):
    """Two small libraries in place of the shipped ones, whose models are already in the cache."""
    folder = tmp_path.resolve() / "models"
    for name, text in FILES.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    monkeypatch.setattr(catalog, "MODELS", folder)
    monkeypatch.setattr(identity, "MODELS", folder)
    assert lamp().rate == 40
    checks.clear()
    return folder


def lamp():
    return Model.of(Catalog().find("later/lamp")).evaluate()


def edit(path, old, new):
    path.write_text(path.read_text().replace(old, new))


def assert_same(one, other, partners):
    """Compare every field, and require that objects which are one on either side are one on the other."""
    assert type(one) is type(other)
    if isinstance(one, TOLD_APART_BY_IDENTITY):
        is_new = ("one", id(one)) not in partners
        assert partners.setdefault(("one", id(one)), other) is other
        assert partners.setdefault(("other", id(other)), one) is one
        if not is_new or one is other:
            return
    if isinstance(one, Library):
        assert one.folder == other.folder
    elif is_dataclass(one):
        for name in (each.name for each in fields(one) if each.init):
            assert_same(getattr(one, name), getattr(other, name), partners)
    elif isinstance(one, dict):
        assert_same(list(one.items()), list(other.items()), partners)
    elif isinstance(one, tuple | list):
        for pair in zip(one, other, strict=True):
            assert_same(*pair, partners)
    else:
        assert one == other
        assert getattr(one, "__dict__", None) == getattr(other, "__dict__", None)


def test_every_shipped_model_comes_back_as_it_was_checked(checks):
    def load_all():
        libraries = Catalog()
        return [each.load(name) for each in map(libraries.named, libraries.names()) for name in each.names("")]

    checked = load_all()
    checks.clear()
    loaded = load_all()
    assert_same(checked, loaded, {})
    # One that brings in names from outside its own lineage is checked each time.
    assert len(checks) < len(loaded) / 100


def test_unchanged_files_are_not_checked_again(shipped, checks):
    assert (lamp().rate, checks) == (40, [])


@pytest.mark.parametrize(
    ("file", "old", "new", "rate", "checked"),
    [("lamp", "10", "20", 80, ["lamp"]), ("deep", "k = 2", "k = 3", 60, ["common", "deep", "lamp"])],
)
def test_an_edit_reaches_every_model_that_uses_the_file(shipped, checks, file, old, new, rate, checked):
    edit(shipped / f"base/{file}.rel", old, new)
    assert (lamp().rate, sorted(checks)) == (rate, checked)
    edit(shipped / f"base/{file}.rel", new, old)
    assert lamp().rate == 40


def test_a_new_amendment_takes_effect(shipped):
    (shipped / "later/deep.rel").write_text('amend deep\n  cite "p. 3"\namend factor k = 5\n')
    assert lamp().rate == 100


def test_an_edited_manifest_takes_effect(shipped):
    edit(shipped / "base/library.yaml", "Book", "Second book")
    assert Catalog().find("later/lamp").provenance.document == "Second book"


@pytest.mark.parametrize("damage", [lambda path: path.unlink(), lambda path: edit(path, "k = 2", "k = 2 +")])
def test_a_lost_or_damaged_file_is_an_error(shipped, damage):
    damage(shipped / "base/deep.rel")
    with pytest.raises(CheckError):
        lamp()


def test_other_code_does_not_take_the_entries(shipped, checks, monkeypatch):
    monkeypatch.setattr(checked_models, "compiler_identity", lambda: b"another release")
    assert (lamp().rate, len(checks)) == (40, 3)


def test_a_users_copy_of_a_shipped_library_is_checked(shipped, checks, tmp_path):
    shutil.copytree(shipped, tmp_path / "copy")
    assert relmodel.load(tmp_path / "copy/base/lamp.rel")() == 40
    assert len(checks) == 3
