import re
from xml.etree import ElementTree

import pytest

import relmodel
from relmodel.library.catalog import Catalog
from relmodel.report.model.declaration import declaration_html

FAN = r"""
    model fan
      cite "4.1"
      evidence single
    input speed: real [rpm] in (0, inf) "Speed"
      default 900 because "it is usual"
      require speed < 9000 when given(speed) unless extrapolating "Too fast."
    input kind: ball | sleeve
    table base "<b>Base</b>"
      | speed \ kind | ball    | sleeve   |
      | <= 1000      | .50     | 2.0 [a]  |
      | (1000, 3000] | 1.0     | 2 * wear |
      | > 3000       | gap [b] | n/a      |
      footnote a unverified "Smudged."
      footnote b "The page ends."
    table low, high
      | kind | ball | sleeve |
      | low  | 1    | 2      |
      | high | 3    | 4      |
    factor wear = when speed < 2000 then low otherwise high
    rate = base * wear
    """


@pytest.fixture
def shown(library):
    path = library(fan=FAN) / "fan.rel"

    def show(name, **inputs):
        model = Catalog().find(path)
        steps = relmodel.load(path).evaluate(**inputs).steps if inputs else ()
        places = [place for step in steps if step.name == name for place in step.places]
        return parsed(declaration_html(model.definitions[name], model, places))

    return show


def parsed(html):
    return ElementTree.fromstring(re.sub(r"<(w?br)>", r"<\1/>", str(html)).strip())


def text(element):
    return " ".join("".join(element.itertext()).replace("\N{INVISIBLE TIMES}", "").split())


def rows(section):
    return [[text(cell) for cell in row] for row in section.iter("tr")]


def taken(section):
    return [text(each) for each in section.iter() if "taken" in each.get("class", "")]


def test_a_table_keeps_its_layout_spellings_and_footnotes(shown):
    section = shown("base")
    assert rows(section) == [
        ["speed (rpm)", "kind"],
        ["ball", "sleeve"],
        ["\N{LESS-THAN OR EQUAL TO} 1000", ".50", "2.0[a]"],
        ["> 1000 to 3000", "1.0", "2\N{DOT OPERATOR}wear"],
        ["> 3000", "gap[b]", "N/A"],
    ]
    assert text(section).startswith("<b>Base</b> base QA-1, 4.1 single")
    assert "[a] unverified Smudged. [b] The page ends." in text(section)
    assert taken(section) == []


def test_the_cell_in_use_is_marked_with_its_keys(shown):
    assert taken(shown("base", speed=2500, kind="ball")) == ["ball", "> 1000 to 3000", "1.0"]
    assert taken(shown("high", speed=2500, kind="sleeve")) == ["sleeve", "4"]


def test_the_branch_or_default_in_use_is_marked(shown):
    assert taken(shown("wear", speed=2500, kind="ball")) == ["high otherwise"]
    assert taken(shown("speed", kind="ball")) == ["default 900, because it is usual."]


def test_a_limit_reads_as_it_was_written(shown):
    assert "Requires speed<9000 if speed is given, unless extrapolating. Too fast." in text(shown("speed"))


@pytest.mark.parametrize("sideways", [False, True])
def test_a_long_table_is_folded_and_loses_nothing(library, sideways):
    cells = [["n", "k"], *([str(number), f"{number}.5"] for number in range(1, 41))]
    table = "\n".join(f"  | {' | '.join(row)} |" for row in (zip(*cells, strict=True) if sideways else cells))
    model = Catalog().find(library(m=f"shared m\ninput n: integer in [1, 40]\ntable k\n{table}") / "m.rel")
    blocks = [rows(block) for block in parsed(declaration_html(model.definitions["k"], model)).iter("table")]
    blocks = [[list(row) for row in zip(*block, strict=True)] if sideways else block for block in blocks]
    assert len(blocks) > 1
    assert [row for block in blocks for row in block[1:]] == cells[1:]


def test_a_loan_is_a_substitute_only_before_the_edition_that_it_came_from():
    def page(edition):
        model = Catalog().find(f"{edition}/fet")
        return declaration_html(model.definitions["type"], model)

    assert "Borrowed from 217f-n1" in page("217f")
    assert "substitute" not in page("217f-n1")
