import json
import shutil

import pytest

from tests.support.paths import FROZEN

FAN = 'model fan "Fan"\n  cite "1"\nrate = 2.0\n'
RECORD = ".relmodel-docs.json"


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def site(tmp_path):
    return tmp_path / "out" / "site"


def test_it_writes_the_same_site_every_time(cli, library, site, tmp_path):
    done = cli("docs", library(fan=FAN), "-o", site, "--json")
    assert json.loads(done.stdout) == {"library": "house", "index": str(site / "index.html"), "pages": 3, "failures": 0}
    cli("docs", library(), "-o", tmp_path / "again")
    assert contents(site) == contents(tmp_path / "again")


def test_a_later_run_replaces_and_removes_only_its_own_pages(cli, library, site):
    folder = library(fan=FAN, pump=FAN.replace("fan", "pump"), valve=FAN.replace("fan", "valve"))
    cli("docs", folder, "-o", site)
    (site / "models" / "mine.html").write_text("mine")
    (site / "models" / "valve.html").write_text("edited")
    for name in ("pump", "valve"):
        (folder / f"{name}.rel").unlink()
    assert cli("docs", library(fan=FAN.replace("2.0", "3.75")), "-o", site).exit_code == 0
    found = contents(site / "models")
    assert b"3.75" in found.pop("fan.html")
    assert found == {"mine.html": b"mine", "valve.html": b"edited"}


@pytest.mark.parametrize("name", ["index.html", "models/fan.html", RECORD])
@pytest.mark.parametrize("written_before", [False, True])
def test_a_file_in_the_way_stops_it_before_anything_is_written(cli, library, site, name, written_before):
    if written_before:
        cli("docs", library(fan=FAN), "-o", site)
    (site / name).parent.mkdir(parents=True, exist_ok=True)
    (site / name).write_text("mine")
    before = contents(site)
    done = cli("docs", library(fan=FAN.replace("2.0", "3.0")), "-o", site)
    assert done.exit_code == 2
    assert name in done.stderr
    assert contents(site) == before


def test_the_output_must_be_a_folder(cli, library, tmp_path):
    (tmp_path / "notes").write_text("mine")
    done = cli("docs", library(fan=FAN), "-o", tmp_path / "notes")
    assert (done.exit_code, (tmp_path / "notes").read_text()) == (2, "mine")
    assert "not a folder" in done.stderr


def test_a_record_cannot_name_a_file_outside_the_site(cli, library, site):
    cli("docs", library(fan=FAN), "-o", site)
    record = json.loads((site / RECORD).read_text())
    shutil.copy(site / "index.html", site.parent)
    record["files"]["../index.html"] = record["files"]["index.html"]
    (site / RECORD).write_text(json.dumps(record))
    assert cli("docs", library(), "-o", site).exit_code == 2
    assert (site.parent / "index.html").exists()


def test_a_folder_of_the_first_format_is_recognised(cli, library, site):
    shutil.copytree(FROZEN / "docs-record-1", site)
    assert cli("docs", library(fan=FAN), "-o", site).exit_code == 0
    assert list(contents(site / "models")) == ["fan.html"]


def test_a_failing_check_is_shown_but_a_broken_library_gives_no_pages(cli, library, site):
    broken = cli("docs", library(fan=FAN.replace("2.0", "typo")), "-o", site)
    assert (broken.exit_code, site.exists()) == (2, False)
    assert "fan.rel:3:8" in broken.stderr
    assert cli("docs", library(fan=FAN + "example expect rate = 9.0"), "-o", site).exit_code == 1
    assert "disagrees with its own checks" in (site / "index.html").read_text(encoding="utf-8")
