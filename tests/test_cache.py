import os
import pickle

import lark
import pytest

from relmodel import cache
from relmodel.language import lalr
from relmodel.language.parser import parse
from relmodel.language.source import Source
from relmodel.library import parsed_files

KEY = cache.key_of(b"a")
TEXT = 'model a "A"  # why\ntable k "K"\n  | x      | k     |\n  | [1, 2] | 2 * x |\nrate = k\n'


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv(cache.VARIABLE, str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_an_entry_comes_back_from_a_private_folder(folder):
    cache.write(KEY, b"content")
    assert cache.read(KEY) == b"content"
    assert folder.stat().st_mode & 0o777 == 0o700


@pytest.mark.parametrize("damage", [lambda data: data[:-1], lambda data: data[:-1] + b"x", lambda data: b""])
def test_a_damaged_entry_is_no_entry(folder, damage):
    cache.write(KEY, b"content")
    (entry,) = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert cache.read(KEY) is None


def test_a_folder_that_others_can_write_is_not_trusted(folder):
    cache.write(KEY, b"content")
    folder.chmod(0o777)
    assert cache.read(KEY) is None


def test_a_folder_that_cannot_be_made_does_no_harm(folder):
    folder.write_text("a file stands in its way")
    assert parsed_files.parsed_file.__wrapped__("a.rel", TEXT).header.name.text == "a"


def test_the_cache_can_be_turned_off(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv(cache.VARIABLE, "off")
    cache.write(KEY, b"content")
    assert (cache.read(KEY), list(tmp_path.iterdir())) == (None, [])


def test_only_its_own_oldest_entries_are_dropped(folder, monkeypatch):
    monkeypatch.setattr(cache, "MOST_ENTRIES", 3)
    folder.mkdir(mode=0o700)
    (folder / "notes.txt").write_text("the user's")
    for number in range(9):
        cache.write(f"00{number}", b"content")
    assert len(list(folder.iterdir())) == 4
    assert (folder / "notes.txt").exists()


def test_a_cached_tree_equals_a_parsed_one_under_its_new_path(folder, monkeypatch):
    parsed_files.parsed_file.__wrapped__("first.rel", TEXT)
    monkeypatch.setattr(parsed_files, "parse", None)
    restored = parsed_files.parsed_file.__wrapped__("second.rel", TEXT)
    assert repr(restored) == repr(parse(Source("second.rel", TEXT)))


@pytest.fixture
def new_parser(folder, monkeypatch):
    """Makes each parse fetch its parser afresh, as a new process does."""
    monkeypatch.setattr(lalr, "_parser", lalr._parser.__wrapped__)


def test_a_cached_parser_gives_the_same_tree_and_comments(new_parser, monkeypatch):
    built = parse(Source("a.rel", TEXT))
    monkeypatch.setattr(lark.Lark, "__init__", None)
    loaded = parse(Source("a.rel", TEXT))
    assert repr(loaded) == repr(built)
    assert [comment.text for comment in loaded.comments] == ["# why"]


class MakesFolder:
    def __init__(self, path):
        self.path = path

    def __reduce__(self):
        return os.mkdir, (str(self.path),)


def test_a_foreign_entry_with_a_valid_checksum_runs_no_code_and_is_replaced(new_parser, folder, tmp_path):
    expected = repr(parsed_files.parsed_file.__wrapped__("a.rel", TEXT))
    keys = [entry.stem for entry in folder.iterdir()]
    assert len(keys) == 2  # The parser and the tree.
    foreign = pickle.dumps(MakesFolder(tmp_path / "ran"))
    for key in keys:
        cache.write(key, foreign)
    assert repr(parsed_files.parsed_file.__wrapped__("a.rel", TEXT)) == expected
    assert not (tmp_path / "ran").exists()
    assert foreign not in map(cache.read, keys)


def test_an_entry_copied_to_another_key_is_no_entry(folder):
    cache.write(KEY, b"content")
    (entry,) = folder.iterdir()
    entry.rename(entry.with_stem(other := cache.key_of(b"b")))
    assert cache.read(other) is None


@pytest.fixture
def built(folder, tmp_path, monkeypatch):
    """An entry that came with the wheel, and an empty cache of the user's."""
    cache.write(KEY, b"content")
    monkeypatch.setattr(cache, "BUILT_CACHE", folder.rename(tmp_path / "built"))
    return next(cache.BUILT_CACHE.iterdir())


def test_a_built_entry_is_read_even_if_the_user_can_have_no_cache(built, folder):
    folder.write_text("a file stands in its way")
    assert cache.read(KEY) == b"content"


def test_a_damaged_built_entry_is_made_again_in_the_users_cache(built):
    built.write_bytes(damaged := built.read_bytes()[:-1])
    assert cache.plain_data(KEY, lambda: {"made": 1}) == cache.plain_data(KEY, None) == {"made": 1}
    assert built.read_bytes() == damaged


def test_off_leaves_out_the_built_entries_too(built, monkeypatch):
    monkeypatch.setenv(cache.VARIABLE, "off")
    assert cache.read(KEY) is None


def test_the_identity_of_code_follows_its_content_and_not_its_place(tmp_path):
    (tmp_path / "a/inner").mkdir(parents=True)
    (tmp_path / "a/inner/code.py").write_text("x = 1")
    before = cache.code_identity(tmp_path / "a")
    moved = (tmp_path / "a").rename(tmp_path / "b")
    assert cache.code_identity(moved) == before
    (moved / "inner/code.py").write_text("x = 2")
    assert cache.code_identity(moved) != before
