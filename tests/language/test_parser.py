import re

import lark
from hypothesis import given, settings
from hypothesis import strategies as st

from relmodel.check.runner import check_targets
from relmodel.language import syntax
from relmodel.language.diagnostics import CheckError
from relmodel.language.lalr import START_RULES, grammar_text
from relmodel.language.parser import parse
from relmodel.language.source import Source
from relmodel.library.catalog import Catalog
from tests.support.paths import FROZEN

SAMPLE = (FROZEN / "library-format-1" / "base" / "lamp.rel").read_text()
PIECES = re.findall(r'"[^"\n]*"|[\w.]+|\s+|.', SAMPLE)
ODDITIES = ["0", "-1", "1e999", "inf", "n/a", "*", "[", "(", "|", "\\", "\n", '"', "rate", "true", "[a]", "^", "not"]


def test_the_grammar_has_no_conflicts():
    parser = lark.Lark(grammar_text(), parser="lalr", start=START_RULES, strict=True)
    assert parser.parse(SAMPLE, start="file").children


def test_the_tree_keeps_spellings_comments_and_places():
    file = parse(Source("a.rel", 'model a "A"  # why\nrate = .50 * 2\n'))
    left = file.declarations[0].body.left
    assert isinstance(left, syntax.Number)
    assert (left.text, str(left.span)) == (".50", "a.rel:2:8")
    assert [comment.text for comment in file.comments] == ["# why"]


@settings(max_examples=200)
@given(st.text(max_size=80) | st.lists(st.sampled_from(PIECES + ODDITIES), max_size=30).map(" ".join))
def test_any_text_gives_a_tree_or_diagnostics(text):
    try:
        assert parse(Source("any.rel", f'model any "Any"\n{text}')).header.name.text == "any"
    except CheckError as error:
        assert error.diagnostics
        assert all(each.render().startswith("any.rel:") for each in error.diagnostics)


@settings(max_examples=400)
@given(st.randoms(use_true_random=True))
def test_any_damage_to_a_model_gives_a_model_or_diagnostics(tmp_path_factory, random):
    pieces = list(PIECES)
    for _ in range(random.randint(1, 2)):
        place = random.choice([index for index, piece in enumerate(pieces) if piece.strip()])
        alike = [piece for piece in PIECES if piece[0].isalpha() == pieces[place][0].isalpha()]
        pieces[place] = random.choice(random.choice([alike, alike, ODDITIES, [""]]))
    folder = tmp_path_factory.getbasetemp() / "damaged"
    folder.mkdir(exist_ok=True)
    (folder / "library.yaml").write_text("format: 1\ntitle: Damaged\ndocument: None\n")
    (folder / "lamp.rel").write_text("".join(pieces))
    found = check_targets([str(folder)], Catalog())
    assert all("lamp.rel:" in each.render() for each in found.diagnostics)
    assert found.diagnostics or found.examples + found.printed_cells
