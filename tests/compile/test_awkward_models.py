"""The generated forms beside the interpreter, on corners of the language that the shipped models do not reach."""

from itertools import product

import pytest

import relmodel
from tests.support import forms

HEAD = 'model part "Part"\n  cite "1"\n'
X_AND_Y = 'input x: real "X"\ninput y: real "Y"\n'
NUMBERS = [None, -1e300, -2, -0.5, 0, 1e-300, 0.07, 0.1, 1, 2.5, 3, 800, 1e300]
PAIRS = [{"x": x, "y": y} for x, y in product(NUMBERS, repeat=2)]


def assert_forms_agree(model, parts):
    for extrapolate in (True, False):
        outcomes = [forms.outcome(model, part, extrapolate) for part in parts]
        forms.assert_traced_agrees(model, parts, outcomes, extrapolate)
        forms.assert_array_agrees(model, parts, outcomes, extrapolate)
    forms.assert_scalar_agrees(model, parts, outcomes)
    forms.assert_broadcast_agrees(model, parts, outcomes)
    assert len({isinstance(each, relmodel.Refusal) for each in outcomes}) == 2, "Some must be rated and some refused."


@pytest.mark.parametrize(
    "body",
    [
        "rate = 1 / (1 + abs(x / y))",
        "rate = 1 / (1 + abs(x ^ y))",
        "rate = 1 / (1 + abs(x ^ 3)) + 1 / (1 + abs(y ^ -2))",
        "rate = 1 / (1 + exp(x * y))",
        "rate = exp(ln(x)) + 1 / (1 + abs(log10(y)))",
        "rate = 1 / (1 + sqrt(x * y))",
        "rate = 1 / (1 + chi2_quantile(x, y))",
        "rate = 1 / (1 + abs(floor(x * y) + ceil(y)))",
        "rate = min(3, abs(x * y - y * x), 4) + max(0, -x)",
        "rate = max(x * y - y * x, 1)",
        'factor a "A" = x * y\nrate = 1 / (1 + a * a)',
        'factor a "A" = x * y\nrate = when x > 2 then 1 + 0 * a otherwise exp(-abs(a))',
        'factor a in [0, 1] "A" = x / y\nrate = a',
        "rate = when x / y == .7 then 1 when x * 3 != y then 2 otherwise 3",
        "rate = when x / y < .7 then 1 when x / y <= .7 then 2 when x >= y * y then 3 otherwise 4",
        'rate = when x / y in (.6, .7] then 1 when not x in [1, 3) then 2 otherwise gap "Torn"',
        "rate = when x > 0 and ln(x) > y or x < -1 and 1 / y > 1 then 1 otherwise 2",
        "rate = when given(y) then abs(y) otherwise sqrt(x)",
        'rate = 1\n  warn when x > 1 and 1 / y > 1 "Odd."',
        'rate = abs(x)\n  require x <= y when x > 1 unless extrapolating "Too high."',
        'factor a "A" = sqrt(x)\n  require a < b "Less."\nfactor b "B" = when y > 1 then a * a otherwise 1\nrate = b',
        'factor a "A" = x * y\nrate = 1 / (1 + a ^ .5) + abs(x) ^ .5',
        'factor a "A" = x * y\nfactor b "B" = x * x\nrate = a ^ .5 + b ^ -.5',
        'function f(v) "F" = ln(v)\n  require v < 100 "Large."\nrate = when x > 1 then abs(f(y)) otherwise 1',
        'factor a "A" = sqrt(x)\nrate = (when y > 1 then a otherwise 1) + (when y < 3 then a otherwise 2)',
    ],
)
def test_numbers(library, body):
    assert_forms_agree(relmodel.load("house/part", models=library(part=f"{HEAD}{X_AND_Y}{body}\n")), PAIRS)


TABLES = """
input lambda: a | b | c | d "A name that Python reserves"
input class: boolean "Another"
  default false because "usual"
input x: real in [0, 10] "X"
  default usual because "usual"
table usual "Usual"
  | lambda | a | b   | c  | d |
  | usual  | 1 | n/a | 11 | 3 |
table kind in {low, high} "Kind"
  | lambda \\ class | true | false    |
  | a, b           | low  | high [w] |
  | c              | high | n/a      |
  | d              | low  | low      |
  footnote w warn "Doubtful."
table base "Base"
  | x \\ kind | low   | high      |
  | < 1      | 1     | 2         |
  | 1        | 3     | gap "Gap" |
  | > 1      | ln(x) | 5 [u]     |
  footnote u unverified "Smudged."
rate = when class and lambda is not d then base when lambda in {a, c} then 2 * base otherwise x
"""


def test_tables_and_defaults(library):
    model = relmodel.load("house/part", models=library(part=HEAD + TABLES))
    values = product([*"abcd", "A", "e", None], [True, False, None, "yes", 2], [None, 0, 1, 1.5, 10, 11, "1", True])
    assert_forms_agree(model, [dict(zip(("lambda", "class", "x"), each, strict=True)) for each in values])


PIECE = """
item piece "Piece"
  cite "1"
input heated: boolean "Heated"
input heat: real in [0, 5] "Heat"
input grains: list of grain "Grains"
factor wear "Wear" = (when heated then 1 + heat otherwise 1) + (when given(grains) then sum(mass of grains) otherwise 0)
  require heat <= 3 when heated unless extrapolating "Too hot."
"""
GRAIN = 'item grain "Grain"\n  cite "1"\ninput size: real in (0, 9) "Size"\nfactor mass "Mass" = size ^ 3\n'
WHOLE = """
input x: real "X"
  warn when x > 2 "Large."
input pieces: list of piece "Pieces"
factor warmth "Warmth" = sqrt(x)
rate = sum(wear of pieces with heat = warmth)
"""


def test_an_argument_of_a_sum_counts_only_where_an_entry_needs_it(library):
    model = relmodel.load("house/part", models=library(part=HEAD + WHOLE, piece=PIECE, grain=GRAIN))
    cold, warm, own = {"heated": False}, {"heated": True}, {"heated": True, "heat": 4}
    grained = cold | {"grains": [{"size": 1}, {"size": 2}]}
    lists = [[cold], [warm], [own], [cold, warm, own], [grained, warm], [{}], None, "[{heated: true}]"]
    parts = [{"x": x, "pieces": pieces} for x, pieces in product([None, -1, 1, 4, 16, 36], lists)]
    for extrapolate in (False, True):
        outcomes = [forms.outcome(model, part, extrapolate) for part in parts]
        forms.assert_array_agrees(model, parts, outcomes, extrapolate)
        for part, expected in zip(parts, outcomes, strict=True):
            if not isinstance(expected, relmodel.Refusal):
                assert model.generated_evaluate(extrapolate=extrapolate, **part).as_json() == expected.as_json()
    assert model.batch({"x": [-1, 4], "pieces": [[grained], [grained, warm]]}).tolist() == [10, 13]


def test_a_call_agrees_with_the_interpreter_whatever_was_called_before(library):
    folder = library(part=HEAD + TABLES)
    values = product([*"abd", "A", "e", None], [True, None], [None, 0.5, "2", 11])
    parts = [dict(zip(("lambda", "class", "x"), each, strict=True)) for each in values]
    reference = relmodel.load("house/part", models=folder)
    for first in parts[::5]:
        model = relmodel.load("house/part", models=folder)
        for part in (first, *parts):
            if isinstance(expected := forms.outcome(reference, part), relmodel.Refusal):
                with pytest.raises(type(expected)):
                    model(**part)
            else:
                assert model(**part) == expected.rate


def test_a_call_validates_choices_and_refuses_positional_arguments():
    part = {"style": "RM", "quality": "M", "environment": "GF"}
    model = relmodel.load("217f-n2/resistor")
    assert model(**part) == model(**part) == model(**part | {"environment": "gf", "quality": " m"})
    for wrong in ("XX", 1, ["GF"]):
        with pytest.raises(relmodel.InvalidInput, match="environment"):
            model(**part | {"environment": wrong})
    with pytest.raises(TypeError, match="by name"):
        model("RM")


def test_a_limit_on_a_slot_that_fails_is_tested_once(library):
    text = f'{HEAD}input x: real "X"\nfactor a "A" = ln(x)\n  require a < 5 "Small."\nrate = abs(a)\n'
    with pytest.raises(relmodel.CalculationError, match="a is undefined"):
        relmodel.load("house/part", models=library(part=text))(x=-1)


def test_branches_that_share_their_factors_do_not_multiply_the_work(library):
    """Written out path by path, this has 2^30 of them."""
    twice = "(when x > {0} then f{1} otherwise 0) + (when x < {2} then f{1} otherwise 1)"
    chain = "".join(f'factor f{n} "F" = {twice.format(n / 100, n - 1, 50 - n)}\n' for n in range(1, 31))
    text = f'{HEAD}input x: real "X"\nfactor f0 "F" = x\n{chain}rate = f30\n'
    model, xs = relmodel.load("house/part", models=library(part=text)), [0.05, 0.2, 1, 25, 45]
    expected = [model.interpreted({"x": x}).rate for x in xs]
    assert model.batch({"x": xs}).tolist() == [model(x=x) for x in xs] == expected
