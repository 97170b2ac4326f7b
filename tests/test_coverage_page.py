import os
import re

import pytest

from relmodel.library.catalog import Catalog
from tests.support import coverage_page

FAN = 'model fan "Fan"\n  cite "4.1"\n  evidence single\nrate = 2.0\n'


def test_the_page_is_current():
    expected = coverage_page.page(coverage_page.outline(), Catalog())
    if os.environ.get("UPDATE_SNAPSHOTS"):
        coverage_page.PAGE.write_text(expected, encoding="utf-8")
    assert coverage_page.PAGE.read_text(encoding="utf-8") == expected, "Run this test with UPDATE_SNAPSHOTS=1."


def test_the_outline_has_every_shipped_library():
    assert sorted(name for document in coverage_page.outline() for name in document["editions"]) == Catalog().names()


def test_each_file_cites_the_section_that_it_is_listed_under():
    catalog = Catalog()
    for document in coverage_page.outline():
        for table in document["tables"]:
            library = catalog.library(table.get("editions", document["editions"])[-1])
            for number, _, files in table["sections"]:
                for name in files.split() if ":" not in files and "*" not in files else ():
                    cites = " ".join(cite for file in library.load(name).files for cite in file.header.remarks("cite"))
                    assert number in re.split(r"[ ,;]+", cites) or _in_a_range(number, cites), (number, name, cites)


def _in_a_range(number, cites):
    if number.rstrip(":") in cites and not number[0].isdigit():
        return True
    ranges = re.findall(r"(\d+)\.(\d+) to \1\.(\d+)", cites)
    return any(number == f"{major}.{minor}" for major, low, high in ranges for minor in range(int(low), int(high) + 1))


def _page(folder, *sections):
    outline = [{"document": "QA-1", "editions": ["house"], "tables": [{"sections": list(sections)}]}]
    return coverage_page.page(outline, Catalog([folder]))


def test_rows_say_what_is_unchecked_and_what_is_lacking(library):
    folder = library(fan=FAN, pump=FAN.replace("fan", "pump") + "example expect rate = 2.0")
    text = _page(folder, ["4.1", "Fans", "fan pump"], ["4.2", "Valves", "lacking: the page is lost"])
    assert "| 4.1 Fans | `fan` | **No source check** | single |" in text
    assert "|| `pump` | 1 example | single |" in text
    assert "| 4.2 Valves | none | **Lacking**: the page is lost |" in text


@pytest.mark.parametrize(("files", "message"), [("lacking: lost", "no section for fan"), ("fan fun", "names 'fun'")])
def test_the_outline_and_the_library_must_agree(library, files, message):
    with pytest.raises(ValueError, match=message):
        _page(library(fan=FAN), ["4.1", "Fans", files])
