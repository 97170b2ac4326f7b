"""No text makes a parser of numbers fail in any way but by its own refusal."""

import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relmodel.language.units import UnitError, read_quantity
from relmodel.tabular.numbers import AmbiguousNumber, decimal_mark, plain_number

PIECES = [
    *"0123456789.,'+-eE /%^kMumRVFCK\u00b0\u00ba\u00a0\u2212\u0663\u00b2",
    "e999999",
    "e-400",
    "9" * 400,
    "^2",
    "Hz",
    "in",
]
TEXTS = st.text(max_size=12) | st.lists(st.sampled_from(PIECES), max_size=7).map("".join)


@settings(max_examples=500)
@given(TEXTS, st.sampled_from(["", "C", "delta_C", "uF", "h", "in^2", "C/W", "kbit", "%", "MHz"]))
def test_any_text_is_a_quantity_or_is_refused(text, unit):
    with suppress(UnitError):
        assert not math.isnan(read_quantity(text, unit))


@settings(max_examples=500)
@given(TEXTS, TEXTS)
def test_rewriting_a_cell_keeps_its_digits(cell, other):
    with suppress(AmbiguousNumber):
        rewritten = plain_number(cell, decimal_mark([cell, other]))
        assert list(filter(str.isdigit, rewritten)) == list(filter(str.isdigit, cell))


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("40\u00baC", "C", 40),
        ("40 \u02daC", "C", 40),
        ("40\u00b0 c", "C", 40),
        ("40\u00a0deg C", "C", 40),
        ("104\u00baF", "C", 40),
        ("104\u2109", "C", 40),
        ("\u221240 \u00b0C", "C", -40),
        ("62 \u00baC/W", "C/W", 62),
    ],
)
def test_degrees_as_keyboards_type_them(text, unit, value):
    assert read_quantity(text, unit) == value
