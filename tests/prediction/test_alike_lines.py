"""Lines that are rated from an alike one, and entries that are shared, give what the interpreter gives each alone.

For a longer search, set EQUIVALENCE_ROUNDS.
"""

import os
import random
from dataclasses import fields

import pytest

from relmodel.bom.input_value import GIVEN, GUESSED, InputValue, Rank
from relmodel.compile.model import Model
from relmodel.compile.shared_entries import SharedEntries
from relmodel.errors import Refusal
from relmodel.language.domains import Numbers
from relmodel.prediction.alike_lines import AlikeLines
from relmodel.prediction.evaluate_lines import LineEvaluator
from relmodel.prediction.line_result import LineResult
from relmodel.project.edition import STRESS, Edition
from relmodel.project.line_spec import LineSpec
from tests.support.parts import _catalog, _Drawer, shipped_model, shipped_model_names

ROUNDS = int(os.environ.get("EQUIVALENCE_ROUNDS", "1"))
COMPARED = [each.name for each in fields(LineResult) if each.name not in ("rate", "same_workings_as")]


def alike_specs(model, chance):
    """Specs that differ in their numbers. Some values are guesses, which a stated value may supersede."""
    drawer = _Drawer(model)
    part = drawer.part(chance, wild=False)
    ranks = {name: chance.choice((Rank.GUESS, Rank.TEXT, Rank.TEXT)) for name in part}

    def given(name, value):
        value = SharedEntries(value) if isinstance(value, list) else value
        return InputValue(name, value, ranks[name], "a test", GUESSED if ranks[name] == Rank.GUESS else GIVEN)

    first = {name: given(name, value) for name, value in part.items()}
    numbers = [name for name in part if isinstance(model.inputs[name].domain, Numbers)]
    varied = chance.sample(numbers, min(2, len(numbers)))

    def other(name):
        near = part[name] * chance.uniform(0.97, 1.03)
        near = round(near) if model.inputs[name].domain.integer else near
        return given(name, near if chance.random() < 0.5 else drawer._value(model.checked, name, chance))

    others = [first | {name: other(name) for name in varied if chance.random() < 0.7} for _ in range(7)]
    return [LineSpec(model=model.name, inputs=tuple(each.values())) for each in (first, *others)]


def plainly(value):
    return [dict(each) for each in value] if isinstance(value, tuple) else value


def interpreted(model, /, *, extrapolate=False, **inputs):
    return model.interpreted({name: plainly(value) for name, value in inputs.items()}, extrapolate)


def generated(model, /, **inputs):
    return model.generated_evaluate(**inputs)


@pytest.mark.parametrize("name", shipped_model_names())
def test_alike_lines_have_the_results_of_the_interpreter(name, monkeypatch):
    model, chance = shipped_model(name), random.Random(name)
    edition = Edition(_catalog(), _catalog().named(name.partition("/")[0]))
    for _ in range(2 * ROUNDS if model and edition.model(name, STRESS) is model else 0):
        specs, extrapolate = alike_specs(model, chance), chance.random() < 0.3
        monkeypatch.setattr(Model, "evaluate", generated)
        together = LineEvaluator(edition, STRESS, extrapolate).evaluate_lines(specs, ())
        monkeypatch.setattr(Model, "evaluate", interpreted)
        for spec in specs:
            fast, alone = together[spec], LineEvaluator(edition, STRESS, extrapolate).evaluate_lines([spec], ())[spec]
            assert fast.rate == (alone.rate and pytest.approx(alone.rate, rel=1e-12))
            assert {key: shown(fast, key) for key in COMPARED} == {key: shown(alone, key) for key in COMPARED}
            if fast.same_workings_as:
                assert fast.workings.evaluation.factors == alone.evaluation.factors


def shown(result, key):
    value = getattr(result, key)
    if key in ("reason", "refused_inputs"):
        # Generated code names several faulty inputs in another order.
        return sorted(value.split() if isinstance(value, str) else value or ())
    return [(each.name, each.value, each.rank) for each in value] if key == "supplied" else value


def test_most_alike_lines_are_not_rated_in_full(monkeypatch):
    edition, in_full = Edition(_catalog(), _catalog().named("217f-n2")), []
    start = AlikeLines.__init__

    def counting(self, chooser, rate, extrapolate):
        start(self, chooser, lambda spec, chooser: in_full.append(spec) or rate(spec, chooser), extrapolate)

    monkeypatch.setattr(AlikeLines, "__init__", counting)
    stated = {"style": "CDR", "stress": 0.4, "quality": "M", "environment": "GF", "t_ambient": 40}
    common = tuple(InputValue(name, value, Rank.TEXT, "a test") for name, value in stated.items())
    values = [InputValue("capacitance", f"{n} nF", Rank.TEXT, "a test") for n in range(1, 101)]
    specs = [LineSpec(model="capacitor", inputs=(*common, each)) for each in values]
    results = LineEvaluator(edition, STRESS, False).evaluate_lines(specs, ())
    assert len({each.rate for each in results.values()}) == 100
    # The first line, and the first to take the path: once as interpreted and once as generated code.
    assert len(in_full) <= 3


@pytest.mark.parametrize("name", [each for each in shipped_model_names() if each.startswith("fides")])
@pytest.mark.filterwarnings("ignore")
def test_a_call_with_shared_entries_has_the_rate_of_the_interpreter(name):
    model, chance = shipped_model(name), random.Random(name)
    for spec in alike_specs(model, chance) if model else ():
        inputs = {each.name: each.value for each in spec.inputs}
        try:
            expected = interpreted(model, **inputs).rate
        except Refusal as refusal:
            with pytest.raises(type(refusal)):
                model(**inputs)
        else:
            assert [model(**inputs), model(**inputs)] == pytest.approx([expected] * 2, rel=1e-12)
