import json
import os
import re
import shlex
import subprocess
import sys
from html.parser import HTMLParser

import pytest

import relmodel
from relmodel.language.digest import digest
from tests.support.revisions import LAMP, edited

HOSTILE = "<script>alert(1)</script> {{ 7*7 }} | @all [x](http://e.invalid) \x1b[2J"


@pytest.fixture
def sides(library):
    edits = ("| 3.3 ", "| 3.4 ", ".074", ".075", "Use factor", HOSTILE, "Table 3", HOSTILE, "> 100", "> 99")
    return library("old", lamp=LAMP), library("new", lamp=edited(LAMP, *edits))


def test_the_exit_status_is_that_of_diff(cli, library, sides):
    reworded = library("reworded", lamp=edited(LAMP, "Use factor", "Usage"))
    assert cli("diff", sides[0], sides[0]).stdout.endswith("No differences.\n")
    runs = [(sides[0],), (sides[1],), ("missing",), (reworded,), (reworded, "--behaviour")]
    assert [cli("diff", sides[0], *words).exit_code for words in runs] == [0, 1, 2, 1, 0]


def test_json_has_the_agreed_keys_and_the_same_bytes_in_every_run(cli, sides):
    text = cli("diff", *sides, "--json").stdout
    changes = json.loads(text)["changes"]
    assert all(change.keys() >= {"model", "name", "kind", "old", "new"} for change in changes)
    assert [change["category"] for change in changes] == ["behaviour"] * 3 + ["wording"]
    command = [sys.executable, "-m", "relmodel", "diff", *sides, "--json"]
    again = subprocess.run(command, capture_output=True, text=True, env=os.environ | {"PYTHONHASHSEED": "3"})
    assert again.stdout == text


def test_a_printed_part_can_be_pasted_into_eval(cli, library):
    old, new = library("old", lamp=LAMP), library("new", lamp=edited(LAMP, ".074", ".075"))
    inputs, *rates = re.search(r"At (.*)\n +(\S+) fpmh -> (\S+) fpmh", cli("diff", old, new).stdout).groups()
    for folder, rate in zip((old, new), rates, strict=True):
        result = json.loads(cli("eval", folder / "lamp.rel", *shlex.split(inputs), "--json").stdout)
        assert float(f"{result['rate']:.3g}") == float(rate.replace(",", ""))


class _Tags(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.names, self.addresses, self.text = [], [], ""
        self.feed(page)

    def handle_starttag(self, tag, attrs):
        self.names.append(tag)
        self.addresses += [value for name, value in attrs if name in ("href", "src")]

    def handle_data(self, data):
        self.text += data


def test_each_medium_keeps_a_users_text_as_text(cli, sides, tmp_path):
    result = cli("diff", *sides, "-o", tmp_path / "out/d.html", "-o", tmp_path / "out/d.md")
    assert "<script>" in result.stdout
    assert "\x1b" not in result.stdout
    page = _Tags((tmp_path / "out/d.html").read_text(encoding="utf-8"))
    assert ("script" in page.names, "math" in page.names) == (False, True)
    assert "<script>alert(1)</script> {{ 7*7 }}" in page.text
    assert all(address.startswith(("#", "data:")) for address in page.addresses)
    markdown = (tmp_path / "out/d.md").read_text(encoding="utf-8")
    assert r"\<script\>alert(1)\</script\> {{ 7\*7 }} \| \@all \[x\](http\://e.invalid)" in markdown
    assert "- .074 * scaled(voltage)\n+ .075 * scaled(voltage)" in markdown


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["-o", "d.pdf"], "must end in .html, .md or .json"),
        (["--json", "--markdown"], "not both"),
        (["--environment", "GF"], "Name one with --on"),
        (["--on", "missing.csv"], "missing.csv"),
        (["--on", "examples/parts-list.csv", "--edition", "217f"], "--edition has no place"),
    ],
)
def test_options_that_cannot_be_followed_are_refused(cli, sides, words, cause):
    result = cli("diff", *sides, *words)
    assert (result.exit_code, result.stdout, cause in result.stderr) == (2, "", True)


def test_notice_1_closes_the_gap_in_the_mos_pla_table(cli):
    """Page 5-3 of Notice 1 has .0017 from 501 to 2,000 gates; the page of 1991 has nothing from 1,001 to 2,000."""
    changes = json.loads(cli("diff", "217f/logic_array", "217f-n1/logic_array", "--json").stdout)["changes"]
    (band,) = (change for change in changes if change["subject"] == "band")
    assert (band["name"], band["where"], band["old"], band["new"]) == (
        "C1_mos_pla",
        "gates [1001, 2000]",
        "gap",
        ".0017",
    )
    inputs = band["effect"]["only_new"]["inputs"]
    assert relmodel.load("217f-n1/logic_array").evaluate(**inputs).factors["C1"] == 0.0017
    with pytest.raises(relmodel.NoMatchingRow):
        relmodel.load("217f/logic_array")(**inputs)


def test_notice_2_reaches_just_the_models_whose_digest_moved():
    diff = relmodel.diff("217f-n1", "217f-n2")
    old, new = (side.libraries[0] for side in diff.sides)
    moved = {name for name in new.names() if not old.has(name) or digest(old.load(name)) != digest(new.load(name))}
    assert {name for change in diff.of_behaviour().changes for name in change.reaches} == moved
    effects = [change.effect for change in diff.changes if change.model == "connector" and change.effect]
    assert effects
    for witness in (effect.witness for effect in effects):
        assert tuple(outcome.rate for outcome in witness.outcomes) == witness.rates
