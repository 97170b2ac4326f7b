"""Shipped files, and generated equations, are laid out at random and then formatted."""

import random
import re
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relmodel.language.digest import digest
from relmodel.language.formatter.text import formatted
from relmodel.language.parser import parse
from relmodel.language.source import Source, read_text
from relmodel.library.catalog import Catalog
from relmodel.resources import MODELS

FILES = sorted(MODELS.rglob("*.rel"))
# Written apart from the formatter: text in quotes, a comment, a row, a mark or unit, a run of spaces, anything else.
PIECES = re.compile(r'"(?:[^"\\\n]|\\.)*"|#.*|(?m:^) *\|.*|\[[^\[\]\n,]*\]|\n| +|[^\s"#\[]+|\[')
NUMBERS = re.compile(r"[0-9.]*[0-9][0-9.]*(?:e-?[0-9]+)?")


@cache
def tidy(text):
    return formatted(Source("m.rel", text))


def comments(text):
    return [comment.text.rstrip() for comment in parse(Source("m.rel", text)).comments]


def disordered(text, chance, commented=False):
    """Each space grows, or becomes a line break. What starts at the margin stays there."""
    pieces = []
    for number, piece in enumerate(PIECES.findall(text)):
        if piece.lstrip().startswith("|") and piece.count("|") > 1:
            piece = re.sub(r" *\| *", lambda _: chance.choice(["|", " | ", "   |\t"]), piece)
        elif piece.startswith(" ") and pieces[-1] != "\n":
            remarks = [f" # beside {number}\n  ", f"\n# above {number}\n "] if commented else []
            piece = chance.choice([" ", " ", "   ", "\t", "\n      ", *remarks])
        elif piece.startswith(" "):
            piece = " " * chance.randint(1, 9)
        pieces.append(piece)
    return "".join(pieces)


@pytest.mark.parametrize("library", sorted({path.relative_to(MODELS).parts[0] for path in FILES}))
def test_every_shipped_file_has_one_layout(library):
    for path in (each for each in FILES if each.is_relative_to(MODELS / library)):
        text = read_text(path)
        once = tidy(text)
        assert tidy(once) == once, path
        assert tidy(disordered(text, random.Random(path.name))) == once, path
        assert NUMBERS.findall(once) == NUMBERS.findall(text), path
        assert "".join(once.split()) == "".join(text.split()), path


@settings(max_examples=60)
@given(st.sampled_from(FILES), st.integers())
def test_comments_anywhere_are_kept(path, seed):
    text = disordered(read_text(path), random.Random(seed), commented=True)
    once = tidy(text)
    assert comments(once) == comments(text)
    assert "".join(once.split()) == "".join(text.split())
    assert tidy(once) == once


def test_every_shipped_model_means_the_same():
    class Formatted(Catalog):
        def parsed(self, path):
            if path not in files:
                files[path] = parse(Source(str(path), tidy(read_text(path))))
            return files[path]

    files, before, after = {}, Catalog(), Formatted()
    for name in before.names():
        for model in before.library(name).names():
            assert digest(after.find(f"{name}/{model}")) == digest(before.find(f"{name}/{model}"))
    assert len(files) > len(FILES) / 2


def _combined(inner):
    return st.one_of(
        st.tuples(inner, st.sampled_from(["+", " - ", "-", "*", " /", "^"]), inner).map("".join),
        st.tuples(inner, inner).map(lambda pair: "max({},{})".format(*pair)),
        st.tuples(inner, inner).map(lambda pair: "(when x>1 then {} otherwise {})".format(*pair)),
        inner.map("({})".format),
        inner.map("-{}".format),
    )


EQUATIONS = st.recursive(st.sampled_from(["x", "a_rather_long_name_for_an_input", "(.50*x)"]), _combined, max_leaves=30)


@settings(max_examples=80)
@given(EQUATIONS)
def test_an_equation_keeps_its_meaning_and_fits_the_page(tmp_path_factory, equation):
    text = f"model m\ninput x: real\ninput a_rather_long_name_for_an_input: real\nrate = {equation}\n"
    once = tidy(text)
    assert tidy(once) == once
    assert max(map(len, once.split("\n"))) <= 120
    rates = []
    for each in (text, once):
        path = tmp_path_factory.mktemp("equation") / "m.rel"
        path.write_text(each)
        rates.append(Catalog().find(path).definitions["rate"].expression)
    assert rates[0] == rates[1]
