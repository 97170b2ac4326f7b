import math
import re
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from relmodel.language import tree as t
from relmodel.language.operators import OPERATORS
from relmodel.library.catalog import Catalog
from relmodel.report.model import symbols
from relmodel.report.model.typeset import Typesetter


def compact(piece):
    return re.sub(r"\\mathrm|\\,| ", "", piece.latex)


@pytest.mark.parametrize(
    ("name", "latex"),
    [
        ("pi_E", r"\pi_{{E}}"),
        ("rate", r"\lambda_{{p}}"),
        ("C1_digital", "C_{{1,digital}}"),
        ("Ea", "E_{{a}}"),
        ("t_junction", "T_{{J}}"),
        ("delta_T", r"\DeltaT"),
        ("rated_power", r"{rated\_power}"),
        ("x_", r"{x\_}"),
    ],
)
def test_symbols(name, latex):
    assert compact(symbols.symbol(name)) == latex


@pytest.mark.parametrize(
    ("source", "latex"),
    [
        ("(a + b) * c", "(a+b)c"),
        ("a - (b - c)", "a-(b-c)"),
        ("a * .50", r"a\times.50"),
        ("-a ^ 2", "-{a}^{2}"),
        ("(-a) ^ 2", "{(-a)}^{2}"),
        ("a / 8.617e-5", r"\frac{a}{8.617\times{10}^{-5}}"),
        ("2e3 ^ a", r"{(2\times{10}^{3})}^{a}"),
        ("a / b * c / 2", r"\frac{a}{b}\frac{c}{2}"),
        ("when a in (1, 2] then b otherwise c", r"\begin{cases}{b}&\text{if}1<a\le2\\{c}&\text{otherwise}\end{cases}"),
    ],
)
def test_equations(library, source, latex):
    folder = library(m=f"shared m\ninput a: real\ninput b: real\ninput c: real\nfactor k = {source}")
    assert compact(Typesetter().expression(Catalog().find(folder / "m.rel").definitions["k"].expression)) == latex


def test_two_names_never_share_a_symbol(library):
    folder = library(m="shared m\ninput t_case: real\nfactor T_C = t_case + 1")
    model = Catalog().find(folder / "m.rel")
    assert compact(Typesetter(model).equation(model.definitions["T_C"])) == r"{T\_C}={t\_case}+1"


def test_a_choice_stays_text():
    piece = Typesetter().expression(t.Const("<b>&}\\input{x}$%\n"))
    assert "".join(ElementTree.fromstring(piece.mrow).itertext()).strip() == "<b>&}\\input{x}$%"
    assert piece.latex == r"\text{\textless{}b\textgreater{}\&\}\textbackslash{}input\{x\}\$\% }"


def as_python(element):
    """Reads MathML as a person would, by the usual precedence of what is drawn."""
    tag, parts = element.tag.rpartition("}")[2], [as_python(child) for child in element]
    if tag == "mfrac":
        return "(({})/({}))".format(*parts)
    if tag == "msup":
        return "{}**({})".format(*parts)
    signs = {"\N{MINUS SIGN}": "-", "\N{INVISIBLE TIMES}": "*", "\N{MULTIPLICATION SIGN}": "*", "\N{DOT OPERATOR}": "*"}
    return "".join(parts) if parts else signs.get(element.text, element.text)


VALUES = {"a": 1.3, "b": 0.7, "word": 2.1}
TREES = st.recursive(
    st.sampled_from([*map(t.Ref, VALUES), t.Const(0.5, ".50"), t.Const(-2.0, "-2"), t.Const(0.25, "2.5e-1")]),
    lambda inner: (
        st.builds(t.Operation, st.sampled_from("+-*/^"), st.tuples(inner, inner))
        | st.builds(t.Operation, st.just("negate"), st.tuples(inner))
    ),
    max_leaves=8,
)


def value_of(node):
    if isinstance(node, t.Operation):
        return OPERATORS[node.operator](*map(value_of, node.operands))
    return VALUES[node.name] if isinstance(node, t.Ref) else node.value


@given(TREES)
def test_what_is_drawn_has_the_value_of_the_tree(tree):
    try:
        expected = value_of(tree)
    except (ArithmeticError, ValueError):
        return
    drawn = as_python(ElementTree.fromstring(Typesetter().expression(tree).mrow))
    assert math.isclose(eval(drawn, dict(VALUES)), expected, rel_tol=1e-9, abs_tol=1e-9), drawn
