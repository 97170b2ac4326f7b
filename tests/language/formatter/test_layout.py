import textwrap

import pytest

from relmodel.errors import ModelError
from relmodel.language.diagnostics import CheckError
from relmodel.language.formatter import text as formatter
from relmodel.language.source import Source

HEADER = 'model m "M"\n\n'


def formatted(text):
    once = formatter.formatted(Source("m.rel", text))
    assert formatter.formatted(Source("m.rel", once)) == once
    return once


def body(text):
    return formatted(HEADER + textwrap.dedent(text).lstrip("\n")).removeprefix(HEADER)


def block(text):
    return textwrap.dedent(text).lstrip("\n")


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("rate=.50*x^-2.10+(a-b)/1E3", "rate = .50 * x ^ -2.10 + (a - b) / 1E3"),
        ("rate = - - x", "rate = - -x"),
        ('input x :real[ W ]in( 0 ,inf )"A  b"', 'input x: real [W] in (0, inf) "A  b"'),
        ("input q:B-1|MIL-SPEC|3PST", "input q: B-1 | MIL-SPEC | 3PST"),
        ("function f (a,b)=max ( a,b )", "function f(a, b) = max(a, b)"),
        ("rate = sum( r of\n parts with t=t )", "rate = sum(r of parts with t = t)"),
        ('rate = "217f/fuse" (environment=e)[a] [b]', 'rate = "217f/fuse"(environment = e) [a][b]'),
        ("factor k=x in(1,2]and not(y)", "factor k = x in (1, 2] and not (y)"),
        ("amend\n  factor k = 1", "amend factor k = 1"),
        ("use a:b,c", "use a: b, c"),
    ],
)
def test_spacing(written, expected):
    assert body(written) == expected + "\n"


@pytest.mark.parametrize(
    "text",
    [
        "rate = other(quality = MIL-SPEC)\n",
        "factor k = quality == B-1\n",
        "factor q in {B-1, S} =\n  when x then B-1 [a]\n  otherwise (B-1)\n",
        'input q: B-1 | S\n  default B-1 because "why"\n',
        "table q in {B-1, 3PST}\n  | x   | q    |\n  | 1   | B-1  |\n  | > 1 | 3PST |\n",
    ],
)
def test_a_choice_is_not_spaced_as_a_subtraction(text):
    assert body(text) == text


def test_each_clause_and_branch_has_its_line():
    assert body('factor k = when x then 1 otherwise 2 cite "p. 1" footnote a within 5 % "one" "two"') == block("""
        factor k =
          when x then 1
          otherwise 2
          cite "p. 1"
          footnote a within 5% "one"
            "two"
        """)


def test_a_limit_stays_the_models_or_the_declarations():
    assert body('input x: real\n\t\trequire x>0 "a"\nrequire x<9 "b"\n note "c"') == block("""
        input x: real
          require x > 0 "a"

        require x < 9 "b"
          note "c"
        """)


def test_tables_are_spaced_and_aligned():
    assert body("""
        table k
        |x\\q|A,B|C[a]|  # heading
            |---|:--|
        |[0,.5]|.50|2*x|
        |>.5|1.0[a] [b]|gap "a  b"|
        """) == block("""
        table k
          | x \\ q   | A, B       | C [a]      |  # heading
          | ------- | ---------- | ---------- |
          | [0, .5] | .50        | 2 * x      |
          | > .5    | 1.0 [a][b] | gap "a  b" |
        """)


def test_wide_characters_take_two_columns():
    assert body("input q: choice\n|choice|label|\n|a|抵抗器具|\n").endswith(
        "| choice | label    |\n  | a      | 抵抗器具 |\n"
    )


def test_runs_of_a_table_too_wide_for_the_page_are_aligned_alone():
    long = ", ".join(f"choice_{number}" for number in range(14))
    lines = body(f"table k\n|q|k|\n|a|1|\n# the rest\n|{long}|2|\n|b|3|").split("\n")
    assert lines[1:4] == ["  | q | k |", "  | a | 1 |", "  # the rest"]
    assert len(lines[4]) == len(lines[5]) > 120


def test_a_long_line_breaks_where_it_binds_most_loosely():
    term = "first_long_name * second_long_name * third_long_name"
    assert body(f'factor k "K" = {term} + {term} + {term}') == f'factor k "K" =\n  {term} + {term}\n    + {term}\n'


def test_comments_stay_where_they_were():
    assert formatted(
        '\n\n  # top\nmodel m "M"# title\n# Inputs\n\n\n\n#about x\ninput x: real\ninput y: real\n\n\ninput z: real\n'
        'rate = x # first\n# second\n + y\n#above\n cite "c"\n      # last clause  \n\n   # end'
    ) == block("""
        # top
        model m "M"  # title

        # Inputs

        #about x
        input x: real
        input y: real

        input z: real

        rate = x  # first
          # second
          + y
          #above
          cite "c"
          # last clause

        # end
        """)


def test_a_comment_within_a_cell_is_kept():
    assert "| 1+x # why |" in body("table k\n|x|k|\n|*|1+x # why|")


@pytest.mark.parametrize(
    ("text", "code"),
    [("rate = 1 +", "syntax"), ("table k\n|x|k|\n|1|", "ragged-row"), ("table k\n|x|k|\n|1|2 *|", "syntax")],
)
def test_what_does_not_parse_is_refused(text, code):
    with pytest.raises(CheckError) as refusal:
        body(text)
    assert [each.code for each in refusal.value.diagnostics] == [code]


@pytest.mark.parametrize(("old", "new"), [(".50", ".5"), ("  # why", ""), ("| 7 |", "| 8 |"), ("  require", "require")])
def test_a_layout_that_changes_the_file_is_caught(monkeypatch, old, new):
    text = HEADER + 'rate = .50  # why\n  require x "a"\n\ntable k\n  | k |\n  | 7 |\n'
    monkeypatch.setattr(formatter, "laid_out", lambda file: text.replace(old, new))
    with pytest.raises(ModelError, match="would change what it says"):
        formatted(text)
