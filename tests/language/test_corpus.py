"""Each file in bad/ names the codes that it must raise, and has a snapshot of its messages beside it.

After rewording a message, run with UPDATE_SNAPSHOTS=1 and read the diff.
"""

import json
import os
import shutil
from pathlib import Path

import pytest

HERE = Path(__file__).parent


def each_file(folder):
    return pytest.mark.parametrize("path", sorted((HERE / folder).glob("*.rel")), ids=lambda path: path.stem)


@pytest.fixture
def alone(path, tmp_path, monkeypatch):
    (tmp_path / "drafts").mkdir()
    monkeypatch.chdir(tmp_path / "drafts")
    shutil.copy(path, ".")
    return path.name


@each_file("bad")
def test_a_bad_file_gets_its_messages(path, alone, cli):
    expected = set(path.read_text(encoding="utf-8").partition("\n")[0].removeprefix("# expect: ").split(", "))
    assert {each["code"] for each in json.loads(cli("check", alone, "--json").stdout)["diagnostics"]} == expected
    result, snapshot = cli("check", alone), path.with_suffix(".txt")
    if os.environ.get("UPDATE_SNAPSHOTS"):
        snapshot.write_text(result.stdout, encoding="utf-8")
    assert (result.exit_code, result.stdout) == (1, snapshot.read_text(encoding="utf-8"))


@each_file("good")
def test_a_good_file_passes_checks_of_its_own(alone, cli):
    found = json.loads(cli("check", alone, "--json").stdout)
    assert found["diagnostics"] == []
    assert found["examples"] + found["printed_cells"] > 0
