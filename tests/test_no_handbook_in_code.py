"""A handbook is only data: no Python or template outside fit/ names one, or one of its sections or environments."""

import re
from pathlib import Path

import pytest

import relmodel
from relmodel.library.catalog import Catalog

PACKAGE = Path(relmodel.__file__).parent
# The shipped library of makers' rates is relmodel's own, and no handbook.
OWN_LIBRARIES = {"makers"}
FAMILIES = r"(?<![\d.])217-?[a-f]\b|\bMIL-(HDBK|STD)\b|\bRADC\b|\bFIDES\b|\bECSS\b|\bNASA\b|\bTelcordia\b|\bVHSIC\b"
SECTIONS = r"\b(Sections?|Tables?|Paragraphs?|Notices?) \d|\bAppendix [A-Z]\b"


def forbidden():
    catalog = Catalog()
    libraries = [re.escape(name) for name in catalog.names() if name not in OWN_LIBRARIES]
    environments = [re.escape(choice.name) for choice in relmodel.load("fuse").inputs["environment"].domain.choices]
    assert len(environments) == 14
    # "2 GB" is a size, and "SF Mono" a font.
    return re.compile(
        rf"(?i:{FAMILIES}|{'|'.join(libraries)})|{SECTIONS}|(?<!\d )\b({'|'.join(environments)})\b(?! Mono)"
    )


def sources():
    for path in sorted(PACKAGE.rglob("*")):
        folders = path.relative_to(PACKAGE).parts[:-1]
        is_ours = ".min." not in path.name and {"vendor", "fit"}.isdisjoint(folders)
        if path.suffix in (".py", ".html", ".js", ".css", ".md", ".txt") and is_ours:
            yield path


def test_no_source_names_a_handbook_a_section_or_an_environment():
    pattern, paths = forbidden(), list(sources())
    found = [
        f"{path.relative_to(PACKAGE)}:{number}: {match[0]}"
        for path in paths
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1)
        if (match := pattern.search(line))
    ]
    assert len(paths) > 300
    assert found == []


@pytest.mark.parametrize(
    "text", ["MIL-HDBK-217F", "217f-n2/fuse", "by Section 16", "such as GF.", "Fides", "Table 4-1"]
)
def test_the_search_finds_such_names(text):
    assert forbidden().search(text)
