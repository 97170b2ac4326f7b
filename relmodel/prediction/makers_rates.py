"""Chooses the model that works out a maker's rate, and that model's inputs. It is the same under every edition."""

from relmodel.bom.input_value import InputValue, Rank, strongest
from relmodel.compile.model import Model
from relmodel.errors import InvalidInput
from relmodel.library.bom_data import bom_data
from relmodel.prediction.model_inputs import InputChooser, ModelCall, drop_superseded
from relmodel.problems import Problem
from relmodel.project.edition import STRESS, Edition
from relmodel.project.line_spec import LineSpec
from relmodel.project.read_makers_rates import LIFE_TEST, NONOPERATING_RATIO, QUOTED_AT

QUOTED_RATE = "quoted_rate"


def makers_model(spec: LineSpec, edition: Edition) -> Model | None:
    """Return the model of a line's maker's rate, or None if it has no such rate or the rate stands as it is."""
    if not spec.maker or spec.skip:
        return None
    names = {each.name for each in (*spec.maker.inputs, *spec.inputs)}
    key = LIFE_TEST if spec.maker.rate is None else QUOTED_AT
    return model_for_key(key, edition) if key == LIFE_TEST or key in names else None


def model_for_key(key: str, edition: Edition) -> Model:
    """Return the model that a key of a project asks for."""
    model = edition.model(bom_data("makers_rates.yaml")["models"][key], STRESS)
    if not isinstance(model, Model):
        raise InvalidInput(model)
    return model


def warn_of_unused_keys(spec: LineSpec, used: tuple[InputValue, ...] = ()) -> tuple[Problem, ...]:
    """Warn of what stands beside a maker's rate but does not act on it."""
    names = {each.name for each in used}
    return tuple(
        Problem("unused-input", f"{each.name} changes no rate: it acts only with quoted_at or life_test.")
        for each in (spec.maker.inputs if spec.maker else ())
        if each.name not in (*names, NONOPERATING_RATIO)
    )


class MakersInputChooser(InputChooser):
    """Chooses the inputs of a maker's model. The line's other inputs and fixed factors are for the handbook's."""

    def choose(self, spec: LineSpec) -> ModelCall:
        assert spec.maker
        values = [
            each for each in (*self.conditions, *spec.inputs, *spec.maker.inputs) if each.name in self.model.inputs
        ]
        if problem := next((each.problem for each in values if each.problem), None):
            raise InvalidInput(problem)
        inputs = strongest(*values)
        if spec.maker.rate is not None:
            inputs[QUOTED_RATE] = InputValue(QUOTED_RATE, spec.maker.rate, Rank.PART_RULE, spec.maker.place)
        warnings = warn_of_unused_keys(spec, tuple(values))
        return ModelCall(self.model, tuple(drop_superseded(self.model, inputs, ()).values()), (), list(warnings))
