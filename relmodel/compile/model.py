"""The callable form of a checked model."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from functools import cached_property
from operator import attrgetter
from typing import TYPE_CHECKING, Any

from relmodel.compile.evaluation import Evaluation
from relmodel.compile.input_validation import validate_inputs
from relmodel.compile.interpreter import interpret
from relmodel.compile.program import Program
from relmodel.errors import InvalidInput, ModelError
from relmodel.language import tree as t
from relmodel.language.diagnostics import CheckError
from relmodel.wording import suggestion

if TYPE_CHECKING:
    from numpy import ndarray

    from relmodel.compile.array.batch import BatchEvaluation

# Generating a traced function costs about as much as interpreting this many parts, or entries of their lists.
_EVALUATIONS_BEFORE_GENERATING = 150


class _DirectCall(property):
    """A `__call__` that hands its arguments straight to the function that the property gives.

    An ordinary method would collect the keywords and pass them on, which makes each call a third slower.
    """

    def __call__(self, model: Model, /, **inputs: Any) -> float:
        """Serve those who look the method up on the class, as `inspect.signature` does."""
        return model(**inputs)


class Model:
    """A compiled model. Call it for a rate in failures per million hours, or `evaluate` it for the reasons too.

    A call refuses what `evaluate` refuses, but says nothing of warnings.
    """

    def __init__(self, checked: t.CheckedModel, fixed: frozenset[str]) -> None:
        self.checked = checked
        self._fixed = fixed
        self._interpreted_evaluations = 0

    @staticmethod
    def of(checked: t.CheckedModel, fixed: frozenset[str] = frozenset()) -> Model:
        """Return the one Model of a checked model, or raise if it has errors or no rate.

        The factors in `fixed` are taken as inputs.
        """
        if checked.errors:
            raise CheckError(checked.errors)
        if checked.unavailable:
            raise ModelError(f"{checked.full_name} is not available: {checked.unavailable}")
        if checked.kind != "model":
            raise ModelError(f"{checked.full_name} is a {checked.kind} file, not a model, so it has no rate.")
        if fixed not in checked.compiled:
            checked.compiled[fixed] = Model(checked, fixed)
        model: Model = checked.compiled[fixed]
        return model

    @property
    def name(self) -> str:
        return self.checked.full_name

    @property
    def title(self) -> str:
        return self.checked.title

    @property
    def inputs(self) -> dict[str, t.Input]:
        return self.checked.inputs

    @cached_property
    def program(self) -> Program:
        return Program(self.checked, self._fixed)

    @cached_property
    def accepted(self) -> dict[str, t.Definition]:
        """The model's inputs, and the factors that it takes as inputs."""
        return {**self.inputs, **{name: self.checked.definitions[name] for name in sorted(self._fixed)}}

    def overriding(self, *factors: str) -> Model:
        """Return the same model, taking these factors as inputs."""
        known = [name for name, each in self.checked.reached.items() if isinstance(each, t.Factor)]
        for name in factors:
            if name not in known:
                raise InvalidInput(f"{self.name} has no factor '{name}'.{suggestion(name, known)}", (name,))
        return Model.of(self.checked, self._fixed | frozenset(factors))

    __call__: Callable[..., float] = _DirectCall(attrgetter("_generated_rate"))

    def evaluate(self, /, *, extrapolate: bool = False, **inputs: Any) -> Evaluation:
        """Return the rate with its factors, inputs and warnings.

        With `extrapolate`, a limit that the model allows to be passed marks the result and does not refuse it.
        """
        if self._interpreted_evaluations < _EVALUATIONS_BEFORE_GENERATING:
            self._interpreted_evaluations += 1
            evaluation = self.interpreted(inputs, extrapolate)
            self._interpreted_evaluations += sum(len(each.entries) for each in evaluation._sums)
            return evaluation
        return self.generated_evaluate(extrapolate=extrapolate, **inputs)

    def batch(self, columns: Any, /, **inputs: Any) -> ndarray:
        """Return the rate of each row of a dict of columns, or of a pandas or Polars frame.

        A single value serves for all rows. If any row is refused it raises, naming the rows. Like a call, it says
        nothing of warnings.
        """
        from relmodel.compile.array.batch import rates

        self._warn_of_doubtful_units()
        return rates(self, columns, inputs)

    def evaluate_batch(self, columns: Any, /, *, extrapolate: bool = False, **inputs: Any) -> BatchEvaluation:
        """Rate rows as `batch` does, but return their refusals, warnings and defaults too. A refused row is NaN."""
        from relmodel.compile.array.batch import evaluation

        return evaluation(self, columns, inputs, extrapolate)

    def symbolic(self, factor: str = t.RATE, /, *, extrapolate: bool = False, **inputs: Any) -> Any:
        """Return a SymPy expression for the rate or a factor, in the inputs that are left free.

        A value fixes an input or factor, `...` or a symbol leaves it free, and None leaves it to its default. The
        expression is nan where the part is refused.
        """
        from relmodel.compile.symbolic.api import symbolic

        self._warn_of_doubtful_units()
        return symbolic(self, factor, inputs, extrapolate)

    @cached_property
    def generated_evaluate(self) -> Callable[..., Evaluation]:
        """`evaluate` as generated code, which is slow to build and quick to run."""
        from relmodel.compile.scalar.function import generate

        return generate(self.program, self.accepted, self.interpreted, traced=True)

    def interpreted(self, inputs: dict[str, Any], extrapolate: bool = False) -> Evaluation:
        """Evaluate a part with the interpreter, generating no code."""
        supplies = validate_inputs(inputs, self.accepted, self.checked.name)
        return Evaluation(self.program, supplies, interpret(self.program, supplies, extrapolate))

    @cached_property
    def _generated_rate(self) -> Callable[..., float]:
        from relmodel.compile.scalar.function import generate

        self._warn_of_doubtful_units()
        return generate(self.program, self.accepted, lambda inputs, _: self.interpreted(inputs).rate, traced=False)

    def _warn_of_doubtful_units(self) -> None:
        """Issue a Python warning for each likely slip in units, since a bare rate has no other way to tell of it."""
        for name, text in self._unit_warnings:
            warnings.warn(f"{self.name}: {name}: {text}", stacklevel=3)

    @cached_property
    def _unit_warnings(self) -> list[tuple[str, str]]:
        definitions = (each for model in self.checked.with_called for each in model.reached.values())
        return [(each.name, each.unit_warning) for each in definitions if each.unit_warning]

    def __repr__(self) -> str:
        return f"<relmodel.Model {self.name}>"
