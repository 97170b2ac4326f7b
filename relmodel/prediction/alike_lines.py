"""Rates a line from an earlier one that differs from it only in numbers, as the resistors of a board do."""

from collections.abc import Callable, Container, Hashable
from functools import lru_cache
from typing import Any

from relmodel.bom.input_value import TEMPERATURE, TEMPERATURE_RISE, InputValue
from relmodel.compile.input_validation import validate_input
from relmodel.compile.model import Model
from relmodel.errors import Refusal
from relmodel.language.domains import Numbers
from relmodel.prediction.line_result import EVALUATED, LineResult
from relmodel.prediction.model_inputs import InputChooser
from relmodel.project.line_spec import LineSpec

InFull = Callable[[LineSpec, InputChooser], LineResult]
_MOST_PATHS = 256


class AlikeLines:
    """Evaluates the lines of one model under one set of conditions.

    Choosing a line's inputs, and finding its guesses, defaults and warnings, take far longer than its rate does. So
    `in_full` does that work for the first of the lines that are alike, and the others reuse it. A line that is
    refused, or that takes a new path through the model, goes to `in_full` too.
    """

    def __init__(self, chooser: InputChooser, in_full: InFull, extrapolate: bool) -> None:
        self._chooser, self._in_full, self._extrapolate = chooser, in_full, extrapolate
        numbers = {name for name, each in chooser.model.inputs.items() if isinstance(each.domain, Numbers)}
        # The inputs that go to the model as they are, and whose values play no part in choosing the others.
        self._free = numbers - {TEMPERATURE, TEMPERATURE_RISE, *chooser.of_phase}
        self._precedents: dict[Hashable, _Precedent] = {}

    def evaluate(self, spec: LineSpec) -> LineResult:
        free = self._free
        inputs = [(x.name, x.rank, x.origin) if x.name in free and not x.problem else x for x in spec.inputs]
        shape = spec.fixed_factors, spec.derating, spec.warnings, spec.maker, *inputs
        if precedent := self._precedents.get(shape):
            return self._following(precedent, spec)
        result = self._in_full(spec, self._chooser)
        if not free.isdisjoint(self._chooser.deciding):
            self._free = free - self._chooser.deciding
            self._precedents.clear()
        elif result.status == EVALUATED and not result.derating:
            self._precedents[shape] = _Precedent(result, free)
        return result

    def _following(self, precedent: "_Precedent", spec: LineSpec) -> LineResult:
        first, model = precedent.first, precedent.model
        supplied, arguments, reads_the_same = list(first.supplied), precedent.arguments.copy(), True
        try:
            for place, position, is_read in precedent.free:
                if (value := spec.inputs[position]) is not supplied[place]:
                    supplied[place], arguments[value.name] = value, _number(model, value)
                    reads_the_same = reads_the_same and not is_read
            if reads_the_same:
                result = first.repeated_for(spec, first.rate, tuple(supplied), first.warnings)
                result.same_workings_as = first
                return result
            evaluation = model.evaluate(extrapolate=self._extrapolate, **arguments)
        except Refusal:
            return self._in_full(spec, self._chooser)
        path = evaluation._path()
        if known := precedent.by_path.get(path):
            warnings = known.warnings
            if warnings and evaluation._breaks_limit():
                warnings = (*spec.warnings, *known.notes, *evaluation.warnings)
            return known.repeated_for(spec, evaluation.rate, tuple(supplied), warnings)
        result = self._in_full(spec, self._chooser)
        if result.supplied == tuple(supplied) and len(precedent.by_path) < _MOST_PATHS:
            precedent.by_path[path] = result
        return result


class _Precedent:
    """The first of some lines that are alike, and one of the others for each path through the model."""

    def __init__(self, first: LineResult, free: Container[str]) -> None:
        assert first.model
        self.first, self.model = first, first.model
        positions = {each: position for position, each in enumerate(first.spec.inputs)}
        # For each number of the line's own: its place in `supplied` and in the spec, and whether the rate read it.
        self.free = [
            (place, positions[each], each.name not in first.unused)
            for place, each in enumerate(first.supplied)
            if each.name in free and each in positions
        ]
        numbers = (each for each in first.supplied if each.name in free)
        self.arguments = first.arguments | {each.name: _number(self.model, each) for each in numbers}
        self.by_path: dict[Hashable, LineResult] = {}


@lru_cache(maxsize=1 << 16)
def _number(model: Model, value: InputValue) -> Any:
    """Read a value once, however many phases and temperatures its line is rated at."""
    return validate_input(model.inputs[value.name], value.value)
