import math

import numpy
import pytest
import sympy
from sympy.core.symbol import Str

import relmodel
from relmodel.compile.symbolic.form import symbolic_form
from tests.support.parts import shipped_model, shipped_model_names
from tests.support.symbolic_values import value_at

WIDGET = """
    model widget "Widget"
      cite "1"
    input power: real [W] in [0, inf) "Power"
    input rated_power: real [W] in (0, inf) "Rating"
    input stress: real in [0, inf) "Stress"
      derive power / rated_power when given(power) and given(rated_power)
      default .5 because "half load"
      require stress <= 1 unless extrapolating "Overloaded."
    input t_ambient: real [C] "Ambient"
    input t_case: real [C] "Case"
      default t_ambient + 10 because "a rise"
    input grade: A | B-1 | S "Grade"
    input sealed: boolean "Sealed"
      default false because "the worse case"
    table pi_Q "Grade"
      | grade | pi_Q |
      | A     | 2    |
      | B-1   | 5    |
      | S     | n/a  |
    factor load = pi_Q * stress
    table pi_S "Load"
      | load     | pi_S |
      | <= 1.4   | 1    |
      | (1.4, 4] | 3    |
      | > 4      | gap "The page ends." |
    factor pi_H = when sealed then 1 otherwise 7
    rate = .5 * ln(t_case) * pi_Q * pi_S * pi_H
"""
ITEM = """
    item die "Die"
      cite "1"
    input count: integer in [1, inf) "Count"
    input t_case: real [C] in (0, 100] "Case"
    factor lambda_c = count * widget(t_case = t_case, grade = A, pi_H = 1)
"""
STACK = """
    model stack "Stack"
      cite "1"
    input dice: list of die "Dice"
    input t_case: real [C] "Case"
    rate = 2 * sum(lambda_c of dice with t_case = t_case)
"""


@pytest.fixture
def load(library):
    folder = library(widget=WIDGET, die=ITEM, stack=STACK)
    return lambda name="widget": relmodel.load(folder / f"{name}.rel")


def names(expression):
    return {symbol.name for symbol in expression.free_symbols}


def test_the_handbooks_resistor_equation_comes_out():
    resistor = relmodel.load("217f-n2/resistor").symbolic(style="RM", quality="M", environment="GF")
    pi_t = math.exp(-0.08 / 8.617e-5 * (1 / 333 - 1 / 298))
    by_hand = 0.0037 * pi_t * 0.05**0.39 * 0.71 * math.exp(1.1 * 0.5) * 4
    assert float(resistor.subs({"t_case": 60, "power": 0.05, "stress": 0.5})) == pytest.approx(by_hand, rel=1e-12)


@pytest.mark.parametrize(
    ("fixed", "free"),
    [
        ({}, {"stress", "t_case", "grade", "sealed"}),
        ({"power": 1, "rated_power": 2}, {"t_case", "grade", "sealed"}),
        ({"power": ..., "rated_power": 2, "sealed": None}, {"power", "t_case", "grade"}),
        ({"t_ambient": 20, "grade": "a"}, {"stress", "sealed"}),
        ({"t_case": None, "grade": "A"}, {"t_ambient", "stress", "sealed"}),
        ({"pi_S": ..., "pi_Q": 1}, {"pi_S", "t_case", "sealed"}),
    ],
)
def test_what_is_left_free(load, fixed, free):
    assert names(load().symbolic(**fixed)) == free


def test_fixing_everything_gives_a_number_and_units_are_read(load):
    rate = load().symbolic(power="500mW", rated_power=1, t_case="303.15K", grade="A", sealed=True)
    assert float(rate) == pytest.approx(math.log(30))


def test_a_factor_needs_only_its_own_inputs(load):
    assert names(load().symbolic("pi_S", grade="A")) == {"stress"}
    with pytest.raises(relmodel.InvalidInput, match=r"no factor 'pi_s'\. Did you mean 'pi_S'"):
        load().symbolic("pi_s")


def test_an_input_may_be_an_expression(load):
    x = sympy.Symbol("x")
    rate = load().symbolic(t_case=2 * x, stress=0.5, grade="A", sealed=True)
    assert float(rate.diff(x).subs(x, 4)) == pytest.approx(1 / 4)


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, math.log(30)),
        ({"grade": "B-1", "sealed": False}, 0.5 * math.log(30) * 5 * 3 * 7),
        ({"power": 0.07, "rated_power": 0.1}, math.log(30)),
        ({"power": 0.0701, "rated_power": 0.1}, 3 * math.log(30)),
        ({"grade": "S"}, math.nan),
        ({"grade": "no such"}, math.nan),
        ({"grade": "B-1", "power": 1.8}, math.nan),
        ({"power": 2.1}, math.nan),
        ({"power": -1}, math.nan),
        ({"t_case": -5}, math.nan),
    ],
)
def test_subs_lambdify_and_value_at_agree_with_a_hand_calculation(load, change, expected):
    point = {"power": 1, "rated_power": 2, "t_case": 30, "grade": "A", "sealed": True} | change
    rate = load().symbolic(**dict.fromkeys(point, ...))
    substituted = rate.subs({name: Str(v) if isinstance(v, str) else v for name, v in point.items()})
    with numpy.errstate(all="ignore"):
        compiled = sympy.lambdify(sympy.symbols(list(point)), rate)(*(numpy.array([v]) for v in point.values()))
    assert [float(substituted), compiled[0], value_at(rate, point)] == pytest.approx([expected] * 3, nan_ok=True)


def test_extrapolating_waives_only_the_limits_that_allow_it(load):
    rate = load().symbolic(extrapolate=True, grade="A", t_case=30, sealed=True)
    assert value_at(rate, {"stress": 1.5}) == pytest.approx(3 * math.log(30))
    assert math.isnan(value_at(rate, {"stress": 2.5}))


@pytest.mark.parametrize(
    ("fixed", "error", "words"),
    [
        ({"grade": "S"}, relmodel.NotApplicable, "pi_Q is not applicable"),
        ({"stress": 2}, relmodel.OutOfRange, "Overloaded"),
        ({"grade": None}, relmodel.MissingInput, "grade"),
        ({"t_case": -1}, relmodel.CalculationError, "undefined"),
        ({"stres": ...}, relmodel.InvalidInput, "Did you mean 'stress'"),
        ({"stress": "1 + x"}, relmodel.InvalidInput, "stress"),
        ({"grade": sympy.Symbol("a") + 1}, relmodel.InvalidInput, "a value or a symbol"),
    ],
)
def test_fixed_inputs_that_allow_no_part_are_refused(load, fixed, error, words):
    with pytest.raises(error, match=words):
        load().symbolic(**fixed)


def test_a_sum_is_written_out_with_the_models_that_it_calls(load):
    rate = load("stack").symbolic(dice=[{"count": ...}, {"count": 3, "t_case": 50}])
    assert value_at(rate, {"count_dice_1": 2, "t_case": 20}) == pytest.approx(2 * (2 * math.log(20) + 3 * math.log(50)))
    assert math.isnan(value_at(rate, {"count_dice_1": 2, "t_case": 101}))
    assert math.isnan(value_at(rate, {"count_dice_1": 1.5, "t_case": 20}))


def test_the_sum_of_a_free_list_is_a_function_of_what_it_is_handed(load):
    assert str(load("stack").symbolic().args[0].expr) == "2*sum_of_lambda_c(dice, t_case)"


def test_a_table_cell_can_be_a_symbol(load):
    model, cell = load(), sympy.Symbol("cell")
    constants = [(model.checked.definitions["pi_S"].expression.rows[1].value, cell)]
    form = symbolic_form(model, {"stress": 0.9, "t_case": 30, "grade": "A", "sealed": True}, constants=constants)
    assert float(form.formula.diff(cell)) == pytest.approx(math.log(30))


@pytest.mark.parametrize("step", ["exp(f{0}) + sqrt(f{0})", "(2 * f{0}) ^ 64", "when f{0} > x then f{0} otherwise x"])
def test_an_expression_that_doubles_at_each_step_is_refused(library, step):
    chain = "\n".join(f"factor f{n + 1} = {step.format(n)}" for n in range(30))
    text = f'model deep "Deep"\n  cite "1"\ninput x: real in (0, inf) "X"\nfactor f0 = 3 * x\n{chain}\nrate = f30\n'
    with pytest.raises(relmodel.ModelError, match="too large to write as one expression"):
        relmodel.load(library(deep=text) / "deep.rel").symbolic()


def test_an_input_that_suits_only_one_choice_is_not_freed():
    model = relmodel.load("217f-n2/microprocessor")
    assert "screening_points" not in names(model.symbolic())
    assert "screening_points" in names(model.symbolic(quality="custom"))


def test_each_model_of_the_last_editions_has_an_expression_in_its_own_inputs():
    models = [shipped_model(name) for name in shipped_model_names() if not name.startswith(("217f/", "217f-n1/"))]
    for model in filter(None, models):
        assert names(model.symbolic()) <= model.inputs.keys(), model.name
