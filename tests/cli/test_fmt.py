import codecs
import json

import pytest

UNTIDY = 'model m "Résistance"\nrate=.50\n'
TIDY = 'model m "Résistance"\n\nrate = .50\n'


def test_check_changes_nothing_and_formatting_mends_it(cli, library):
    folder = library(m=UNTIDY, n=TIDY)
    found = cli("fmt", "--check", folder)
    assert (found.exit_code, found.stdout) == (1, f"Would format {folder / 'm.rel'}\n2 files: 1 to change.\n")
    assert "\n-rate=.50\n+\n+rate = .50\n" in cli("fmt", "--diff", folder).stdout
    assert (folder / "m.rel").read_text(encoding="utf-8") == UNTIDY
    untouched = (folder / "n.rel").stat().st_ino
    done = cli("fmt", folder, folder / "m.rel", "--json")
    assert done.exit_code == 0
    assert json.loads(done.stdout) == {"files": 2, "changed": [str(folder / "m.rel")], "diagnostics": []}
    assert (folder / "m.rel").read_text(encoding="utf-8") == TIDY
    assert (folder / "n.rel").stat().st_ino == untouched
    assert cli("fmt", "--check", folder).exit_code == 0


@pytest.mark.parametrize(
    ("content", "message"),
    [(b"model m\nrate=1 +", "bad.rel:2:"), (b'model m "\xe9"\nrate=1', "not UTF-8"), (b"", "bad.rel:1:1")],
)
def test_a_bad_file_is_left_alone_and_the_others_are_formatted(cli, library, content, message):
    folder = library(good=UNTIDY)
    (folder / "bad.rel").write_bytes(content)
    done = cli("fmt", folder)
    assert done.exit_code == 2
    assert message in done.stderr
    assert (folder / "bad.rel").read_bytes() == content
    assert (folder / "good.rel").read_text(encoding="utf-8") == TIDY


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
    ],
)
def test_a_file_keeps_its_encoding_and_line_endings(cli, tmp_path, mark, encoding, ending):
    path = tmp_path / "m.rel"
    path.write_bytes(mark + UNTIDY.replace("\n", ending).encode(encoding))
    assert cli("fmt", path).exit_code == 0
    assert path.read_bytes() == mark + TIDY.replace("\n", ending).encode(encoding)
    assert cli("fmt", "--check", path).exit_code == 0


@pytest.mark.parametrize(("name", "message"), [("absent.rel", "no such file"), ("library.yaml", "not a model file")])
def test_a_bad_path_stops_it_before_anything_is_written(cli, library, name, message):
    folder = library(m=UNTIDY)
    done = cli("fmt", folder, folder / name)
    assert done.exit_code == 2
    assert message in done.stderr
    assert (folder / "m.rel").read_text(encoding="utf-8") == UNTIDY
