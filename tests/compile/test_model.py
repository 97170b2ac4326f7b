import inspect
import math
import pickle

import pytest

import relmodel
from tests.support.paths import FROZEN

GOOD = {"voltage": 10, "supply": "ac", "environment": "GF"}


@pytest.fixture(scope="module")
def lamp():
    return relmodel.load("base/lamp", models=FROZEN / "library-format-1")


@pytest.fixture(params=["call", "evaluate"])
def rate(request, lamp):
    return lamp if request.param == "call" else lambda **inputs: lamp.evaluate(**inputs).rate


def test_choices_match_in_any_case_and_values_take_units(rate):
    assert rate(voltage="10000mV", supply="MAINS", environment="gf") == pytest.approx(0.6)


@pytest.mark.parametrize(
    ("change", "error", "message"),
    [
        ({"environment": "CL"}, relmodel.NotApplicable, "N/A.*environment = CL"),
        ({"environment": "CL", "supply": "dc"}, relmodel.NoMatchingRow, "Torn"),
        ({"voltage": None, "environment": None}, relmodel.MissingInput, r"(?s)voltage.*in V.*environment.*GB, GF"),
        ({"voltage": 121}, relmodel.OutOfRange, r"voltage = 121 .*\(0, 120\]"),
        ({"voltage": 0}, relmodel.OutOfRange, "voltage = 0"),
        ({"rated_voltage": 5}, relmodel.OutOfRange, "stress <= 1 is broken by stress = 2"),
        ({"voltage": math.nan}, relmodel.InvalidInput, "voltage.*not a finite number"),
        ({"stress": math.inf}, relmodel.InvalidInput, "stress.*not a finite number"),
        ({"voltage": True}, relmodel.InvalidInput, "voltage.*not a number"),
        ({"voltage": "3A"}, relmodel.InvalidInput, "voltage.*unit of current"),
        ({"filaments": 1.5}, relmodel.InvalidInput, "filaments.*fraction"),
        ({"supply": "batery"}, relmodel.InvalidInput, "Did you mean 'battery'"),
        ({"sealde": True}, relmodel.InvalidInput, "Did you mean 'sealed'"),
    ],
)
def test_each_refusal_has_its_own_kind(rate, change, error, message):
    with pytest.raises(error, match=message):
        rate(**GOOD | change)


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"supply": "batery"}, "invalid-input"),
        ({"voltage": None}, "missing-input"),
        ({"voltage": 121}, "out-of-range"),
        ({"environment": "CL", "supply": "dc"}, "no-matching-row"),
        ({"environment": "CL"}, "not-applicable"),
        ({"stress": 2}, "overstress"),
    ],
)
def test_each_refusal_has_a_code(rate, change, code):
    with pytest.raises(relmodel.Refusal) as raised:
        rate(**GOOD | change)
    for refusal in (raised.value, pickle.loads(pickle.dumps(raised.value))):
        assert refusal.code == refusal.problem.code == code
        assert refusal.problem == str(refusal)
        assert refusal.problem.advice.startswith("With --extrapolate") == (code == "overstress")


def test_an_overstressed_list_entry_keeps_its_code_and_advice(library):
    piece = 'item piece "Piece"\n  cite "1"\ninput x: real "X"\nfactor wear "Wear" = x\n'
    piece += '  require x <= 1 unless extrapolating "Hot."\n'
    whole = 'model whole "Whole"\n  cite "1"\ninput pieces: list of piece "Pieces"\nrate = sum(wear of pieces)\n'
    model = relmodel.load("house/whole", models=library(piece=piece, whole=whole))
    with pytest.raises(relmodel.OutOfRange, match="In entry 1") as raised:
        model(pieces=[{"x": 2}])
    assert raised.value.code == "overstress" and "--extrapolate" not in raised.value.problem.fact
    assert [each.code for each in model.evaluate(pieces=[{"x": 2}], extrapolate=True).warnings] == ["extrapolated"]


def test_warning_codes_are_parallel_to_the_warnings(lamp):
    data = lamp.evaluate(**GOOD | {"supply": "dc"}, stress=2, extrapolate=True).as_json()
    assert data["warning_codes"] == ["extrapolated", "weak-evidence"] and len(data["warnings"]) == 2


def test_warnings_and_origins_are_read_without_building_the_trace(lamp):
    part = GOOD | {"supply": "dc", "rated_voltage": 20}
    lamp.evaluate(**part).warnings.clear()
    evaluation = lamp.evaluate(**part)
    assert evaluation.warnings == ["pi_E is unverified: The copies differ."] and not evaluation.extrapolated
    origins = evaluation._input_origins()
    assert (origins["voltage"], origins["stress"], origins["filaments"]) == ("given", "derived", "default")
    assert "_own_steps" not in vars(evaluation)


def test_a_model_can_be_inspected_like_a_function(lamp):
    assert list(inspect.signature(lamp).parameters)
    assert relmodel.Model.__call__(lamp, **GOOD) == lamp(**GOOD)


def test_an_overflow_names_the_input(library):
    folder = library(part='model part "Part"\n  cite "1"\ninput x: real "X"\nrate = exp(x)\n')
    with pytest.raises(relmodel.CalculationError, match=r"overflows.*x = 1000"):
        relmodel.load("house/part", models=folder)(x=1000)


def test_a_negative_rate_is_refused(library):
    folder = library(part='model part "Part"\n  cite "1"\ninput x: real "X"\nrate = x\n')
    with pytest.raises(relmodel.Refusal, match="rate works out as -1"):
        relmodel.load("house/part", models=folder)(x=-1)


def test_the_trace_gives_each_origin_row_and_page(lamp):
    evaluation = lamp.evaluate(**GOOD, rated_voltage=20)
    origins = {name: use.origin for name, use in evaluation.inputs.items()}
    assert (origins["voltage"], origins["stress"], origins["filaments"]) == ("given", "derived", "default")
    step = next(each for each in evaluation.as_json()["steps"] if each["name"] == "pi_E")
    assert (step["value"], step["citation"], step["evidence"]) == (3, "Sample rules, 1.1", "corroborated")
    assert step["taken"] == ["environment GF; supply ac"]
    assert evaluation.mtbf_hours == pytest.approx(1e6 / 0.6)
    assert evaluation.warnings == []


def test_a_doubtful_cell_warns_only_when_it_is_used(lamp):
    assert lamp.evaluate(**GOOD | {"supply": "dc"}).warnings == ["pi_E is unverified: The copies differ."]
    assert lamp.evaluate(**GOOD | {"supply": "dc", "environment": "GB"}).warnings == []


def test_extrapolation_is_marked(lamp):
    evaluation = lamp.evaluate(**GOOD, stress=2, extrapolate=True)
    assert evaluation.rate == pytest.approx(0.1 * 16 * 3)
    assert evaluation.extrapolated
    assert evaluation.warnings[0].startswith("EXTRAPOLATED")


def test_another_input_is_offered_only_if_it_would_spare_a_missing_one():
    with pytest.raises(relmodel.MissingInput) as refusal:
        relmodel.load("logic_array")(technology="mos", function="digital", environment="GF", quality="B")
    assert refusal.value.inputs == ("gates",)
    assert "pins in place of" not in str(refusal.value)


def test_a_models_text_is_never_run(library, tmp_path):
    code = f"__import__('os').mkdir('{tmp_path / 'ran'}')"
    text = f'model part "{code}"\n  cite "{code}"\ninput lambda: real "{code}"\n  default 2 because "{code}"\n'
    model = relmodel.load("house/part", models=library(part=f"{text}rate = lambda\n"))
    assert (model(), model(**{"lambda": 3}), model.evaluate().rate) == (2, 3, 2)
    assert not (tmp_path / "ran").exists()
