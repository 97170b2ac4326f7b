"""Evaluates the specs of lines under one set of conditions, model by model."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from relmodel.bom.input_value import DEFAULT, InputValue, Rank
from relmodel.compile.model import Model
from relmodel.errors import InvalidInput, OutOfRange, Refusal
from relmodel.prediction.derating import check_derating
from relmodel.prediction.line_result import EVALUATED, SKIPPED, UNRESOLVED, LineResult
from relmodel.prediction.makers_rates import MakersInputChooser, makers_model, warn_of_unused_keys
from relmodel.prediction.model_inputs import InputChooser
from relmodel.problems import Problem
from relmodel.project.edition import NONOPERATING, Edition
from relmodel.project.line_spec import LineSpec
from relmodel.wording import value_text

Conditions = tuple[InputValue, ...]


class LineEvaluator:
    """Evaluates lines by one method of one edition. A spec is evaluated once for each set of conditions."""

    def __init__(self, edition: Edition, method: str, extrapolate: bool) -> None:
        self.edition, self.method, self.extrapolate = edition, method, extrapolate
        self._results: dict[Conditions, dict[LineSpec, LineResult]] = defaultdict(dict)

    def evaluate_lines(self, specs: Iterable[LineSpec], conditions: Conditions) -> dict[LineSpec, LineResult]:
        """Return a mapping that has the result of each spec. The specs of one model are evaluated together."""
        results = self._results[conditions]
        by_model: dict[str, list[LineSpec]] = defaultdict(list)
        for spec in dict.fromkeys(specs):
            if spec in results:
                continue
            if spec.maker and self.method != NONOPERATING and (own := makers_model(spec, self.edition)):
                chooser: InputChooser = MakersInputChooser(self.edition, self.method, own.name, own, conditions)
                results[spec] = replace(self._evaluate_line(spec._replace(warnings=()), chooser), maker=spec.maker)
            elif result := self._result_without_model(spec):
                results[spec] = result
            else:
                by_model[spec.model].append(spec)
        for name, group in by_model.items():
            model = self.edition.model(name, self.method)
            if isinstance(model, Model):
                chooser = InputChooser(self.edition, self.method, name, model, conditions)
                results.update((spec, self._evaluate_line(spec, chooser)) for spec in group)
            else:
                results.update((spec, LineResult(spec, UNRESOLVED, reason=model)) for spec in group)
        return results

    def _result_without_model(self, spec: LineSpec) -> LineResult | None:
        """Return the result of a line that is skipped, has a maker's rate, or has no model."""
        if spec.skip:
            return LineResult(spec, SKIPPED, reason=spec.skip)
        if maker := (spec.nonoperating_maker if self.method == NONOPERATING else spec.maker):
            warnings = warn_of_unused_keys(spec) if maker is spec.maker else ()
            return LineResult(spec, EVALUATED, maker.rate, maker=maker, warnings=warnings)
        if spec.model and not spec.problem:
            return None
        if spec.maker:
            advice = spec.problem.advice if spec.problem and spec.classified_as else ""
            reason = Problem("no-nonoperating-rate", "It has no model, and no nonoperating_rate.", advice)
            return LineResult(spec, UNRESOLVED, reason=reason)
        return LineResult(spec, UNRESOLVED, reason=spec.problem)

    def _evaluate_line(self, spec: LineSpec, chooser: InputChooser) -> LineResult:
        try:
            model, supplied, fixed_factors, warnings = chooser.choose(spec)
        except InvalidInput as refusal:
            return LineResult(spec, UNRESOLVED, reason=refusal.problem, model=chooser.model)
        result = LineResult(spec, UNRESOLVED, model=model, supplied=supplied, fixed_factors=fixed_factors)
        try:
            evaluation = model.evaluate(extrapolate=self.extrapolate, **result.arguments)
        except Refusal as refusal:
            return _refused(result, model, refusal)
        origins = evaluation._input_origins()
        guesses = {each.name for each in supplied if each.guessed}
        result.status, result.rate, result.overstressed = EVALUATED, evaluation.rate, evaluation.extrapolated
        result.warnings = (*spec.warnings, *warnings, *evaluation.warnings)
        result.guessed = tuple(name for name in origins if name in guesses)
        result.defaulted = tuple(name for name, origin in origins.items() if origin == DEFAULT)
        result.unused = tuple(each.name for each in supplied if each.name not in origins)
        if spec.derating and self.method != NONOPERATING:
            result.derating = tuple(check_derating(spec.derating, model, evaluation, supplied))
        return result


def _refused(result: LineResult, model: Model, refusal: Refusal) -> LineResult:
    """Return the result of a line that its model refused, saying where the inputs at fault came from."""
    sources = [
        f"{each.name} = {value_text(each.value)} {'is a guess by' if each.guessed else 'comes from'} {each.source}."
        for each in result.supplied
        if each.name in refusal.inputs and each.rank != Rank.COLUMN
    ]
    problem = refusal.problem
    reason = Problem(problem.code, " ".join([*problem.fact.split(), *sources]), problem.advice)
    overstressed = False
    if isinstance(refusal, OutOfRange):
        try:
            overstressed = model.evaluate(extrapolate=True, **result.arguments).extrapolated
        except Refusal:
            overstressed = problem.code == "overstress"
    return replace(result, reason=reason, overstressed=overstressed, refused_inputs=refusal.inputs)
