import json
import math
import subprocess
import sys

import pytest
import sympy
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import relmodel
from relmodel.analysis.gradient import WARMER, differentiate
from relmodel.analysis.operator_derivatives import STEPPED, partial
from relmodel.analysis.sensitivity import sensitivities
from relmodel.compile.input_validation import validate_inputs
from relmodel.compile.symbolic.form import symbolic_form
from relmodel.compile.symbolic.terms import SYMPY_OPERATORS
from relmodel.language.operators import OPERATORS
from tests.support.parts import part_lists, refusal_of, shipped_model, shipped_model_names
from tests.support.symbolic_values import value_at

RESISTOR = {"style": "RM", "power": 0.05, "rated_power": 0.1, "t_case": 60, "quality": "M", "environment": "GF"}


def found(name, **inputs):
    model = relmodel.load(name)
    return {(each.input, each.per): each for each in sensitivities(model, model.evaluate(**inputs))}


def test_a_resistor_against_its_equations_differentiated_by_hand():
    assert {key: each.percent for key, each in found("217f-n2/resistor", **RESISTOR).items()} == pytest.approx(
        {
            ("t_case", "degree"): 100 * 0.08 / 8.617e-5 / 333**2,
            ("stress", "point"): 1.1,
            ("power", "percent"): 0.39 + 1.1 * 0.5,
            ("rated_power", "percent"): -1.1 * 0.5,
            ("quality", "better"): -70,
            ("quality", "worse"): 200,
        }
    )


def test_the_best_quality_has_no_better_and_an_infinite_slope_is_left_out():
    assert ("quality", "better") not in found("217f-n2/resistor", **RESISTOR | {"quality": "S"})
    assert found("217f-n2/resistor", **RESISTOR | {"power": 0}) == {}


def test_a_banded_input_is_flat_and_marked():
    part = {"style": "RCR", "resistance": 1e3, "stress": 0.5, "t_ambient": 40, "quality": "M", "environment": "GF"}
    resistance = found("217f/resistor", **part)["resistance", "percent"]
    assert (resistance.percent, resistance.stepped) == (0, True)


def test_warming_moves_a_stated_die_temperature_but_not_a_rated_one():
    model = relmodel.load("217f-n2/hybrid")

    def part(rise):
        die = {"component": "diode", "type": "switching", "stress": 0.5, "contact": "bonded", "t_junction": 70 + rise}
        chip = {"component": "capacitor", "style": "CDR", "stress": 0.5, "capacitance": 0.001, "t_rated": 125}
        return {"dice": [die, chip], "t_case": 50 + rise, "function": "linear", "quality": "B", "environment": "GF"}

    difference = (model(**part(1e-4)) - model(**part(-1e-4))) / 2e-4
    assert differentiate(model.evaluate(**part(0))).gradient[WARMER] == pytest.approx(difference, rel=1e-6)


def test_a_long_chain_of_factors(library):
    chain = "".join(f"factor f{n + 1} = f{n} * 2 * 3 * 4 / 2 / 3 / 4\n" for n in range(50))
    text = f'model deep "Deep"\n  cite "1"\ninput x: real "X"\nfactor f0 = x ^ 2\n{chain}rate = f50\n'
    assert found(library(deep=text) / "deep.rel", x=3)["x", "percent"].percent == pytest.approx(2)


@pytest.mark.parametrize("operator", sorted(OPERATORS.keys() - {"not", *STEPPED}))
def test_each_operator_against_sympy(operator):
    point = {"a": 1.7, "b": 0.6} if operator in ("+", "-", "*", "/", "^", "min", "max") else {"a": 1.7}
    point = {"a": 0.6, "b": 4.0} if operator == "chi2_quantile" else point
    symbols, values = sympy.symbols(list(point)), list(point.values())
    for index, symbol in enumerate(symbols):
        expected = value_at(SYMPY_OPERATORS[operator](*symbols).diff(symbol), point)
        assert partial(operator, values, OPERATORS[operator](*values), index) == pytest.approx(expected)


@pytest.mark.parametrize(
    "edition", ["217f", "217f-n2", "radc-85-91", "radc-83-108", "radc-84-83", "nasa-1967", "fides-2022"]
)
def test_the_gradient_equals_sympys_derivatives(edition):
    names = [name for name in shipped_model_names() if name.startswith(f"{edition}/")]
    # The carry-over models of 217f are the same files as those of its notices.
    names = [name for name in names if edition != "217f" or not name.endswith(("_ballpark", "_nonoperating"))]
    models, compared = list(filter(None, map(shipped_model, names))), []

    @settings(max_examples=1, phases=[Phase.generate])
    @given(st.tuples(*(part_lists(model, 3) for model in models)))
    def check(lists):
        for model, parts in zip(models, lists, strict=True):
            compared.extend(slope for part in parts if not refusal_of(model, part) for slope in compare(model, part))

    check()
    assert any(compared)


def compare(model, part):
    evaluation, values = model.interpreted(part), validate_inputs(part, model.accepted, model.name)
    gradient = differentiate(evaluation).gradient
    for name in (name for name, value in values.items() if isinstance(value, float)):
        slope, formula = gradient.get(name, 0), symbolic_form(model, part | {name: ...}).formula
        # SymPy has no derivative for floor, and takes the mean of the two sides at a kink.
        if math.isfinite(slope) and not formula.has(sympy.floor, sympy.ceiling):
            derivative = formula.diff(sympy.Symbol(name)).replace(sympy.Heaviside, _undefined_at_zero)
            if math.isfinite(expected := value_at(derivative, values)):
                least = 1e-9 * evaluation.rate / max(abs(values[name]), 1e-6) + 1e-250
                assert slope == pytest.approx(expected, rel=1e-8, abs=least), (model.name, name, part)
                yield slope


def _undefined_at_zero(step, _=None):
    return sympy.Heaviside(step, sympy.nan)


def test_eval_shows_it_without_importing_sympy_or_numpy():
    words = ["eval", "resistor", *(f"{name}={value}" for name, value in RESISTOR.items()), "--json"]
    command = [sys.executable, "-X", "importtime", "-m", "relmodel", *words]
    run = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "relmodel.analysis.gradient" in run.stderr
    assert "sympy" not in run.stderr and "numpy" not in run.stderr
    assert json.loads(run.stdout)["sensitivity"][1] == {
        "input": "stress",
        "per": "point",
        "percent": pytest.approx(1.1),
        "to": "",
        "stepped": False,
    }
