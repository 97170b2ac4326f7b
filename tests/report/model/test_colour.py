"""The Pygments lexer, the TextMate grammar and the VS Code extension agree with the language and its schemas."""

import json
import os
import random
import re
import subprocess
import sys
from pathlib import Path

import pytest
from pygments.token import Error, Keyword

from relmodel.language import keywords
from relmodel.language.lalr import grammar_text
from relmodel.language.operators import BUILTINS
from relmodel.report.model.lexer import RelmodelLexer, for_page
from relmodel.resources import GRAMMAR, MODELS
from relmodel.version import __version__

TEXTMATE = (GRAMMAR / "relmodel.tmLanguage.json").read_text()
LEXER = RelmodelLexer(stripnl=False, ensurenl=False)


def words_of_the_grammar():
    """The keywords are the terminals that have a priority."""
    patterns = re.findall(r"^\w+\.2: /(.*?)\(\?[!=]", grammar_text(), re.M)
    assert len(patterns) == len(re.findall(r"^\w+\.\d+:", grammar_text(), re.M))
    spellings = {"cells?": ["cell", "cells"], r"[nN]\/[aA]": ["n/a", "N/A"]}
    return {word for pattern in patterns for word in spellings.get(pattern, [pattern])}


@pytest.mark.parametrize(
    "patterns",
    [
        [rule[0] for rules in RelmodelLexer.tokens.values() for rule in rules if isinstance(rule, tuple)],
        re.findall(r'"match": "(.*)"', TEXTMATE),
    ],
    ids=["Pygments", "TextMate"],
)
def test_the_coloured_words_are_those_of_the_lark_grammar(patterns):
    lists = re.findall(r"\((?:\?:)?([\w/|]+)\)\(\?!", " ".join(patterns))
    assert {word for each in lists for word in each.split("|")} == {*words_of_the_grammar(), *BUILTINS, "inf"}


def test_each_keyword_is_in_one_group():
    grouped = [word for name, group in vars(keywords).items() if name.isupper() for word in group]
    assert sorted(grouped) == sorted(words_of_the_grammar() - {"cell", "cells", "N/A", "sum"})


def test_a_keyword_is_coloured_only_where_it_is_one():
    text = "input function: real-time | b\n  default b because 1\nrate = f(\n  note = cell)\n  | in or out | gap |\n"
    found = [word for kind, word in LEXER.get_tokens(text) if kind in Keyword]
    assert found == ["input", "default", "because", "rate", "gap"]


def test_the_lexer_keeps_every_character():
    chance = random.Random(3)
    texts = [path.read_text(encoding="utf-8") for path in sorted(MODELS.rglob("*.rel"))[::10]]
    texts += ["".join(chance.choices([*'|"\\#[]\n 1.e<\u00b5', "amend ", "rate"], k=40)) for _ in range(300)]
    for text in texts:
        tokens = list(LEXER.get_tokens(text))
        assert "".join(word for _, word in tokens) == text and Error not in dict(tokens)


def test_a_page_shows_markup_as_text():
    page = for_page('model x "<script>" # <b>')
    assert '<span class="k">model</span>' in page and "<script>" not in page and "<b>" not in page


@pytest.mark.parametrize(("no_color", "is_coloured"), [("", True), ("1", False)])
def test_show_colours_a_terminal(no_color, is_coloured):
    reader, terminal = pytest.importorskip("pty").openpty()
    command = [sys.executable, "-m", "relmodel", "show", "fuse"]
    subprocess.run(command, stdout=terminal, env=os.environ | {"NO_COLOR": no_color}, check=True, timeout=120)
    shown = os.read(reader, 4096)
    os.close(reader), os.close(terminal)
    assert b"pi_E" in shown and (b"\x1b[" in shown) == is_coloured


def test_the_extension_names_files_that_exist():
    folder = Path(__file__).parents[3] / "editors/vscode"
    text = (folder / "package.json").read_text()
    for path in re.findall(r'"\./(.*)"', text):
        assert (GRAMMAR.parent / path if path.startswith("grammar/") else folder / path).is_file()
    package = json.loads(text)
    assert package["version"] == __version__
    assert package["contributes"]["grammars"][0]["scopeName"] == json.loads(TEXTMATE)["scopeName"]
