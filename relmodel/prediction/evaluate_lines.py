"""Evaluates the specs of lines under one set of conditions, model by model."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from operator import attrgetter

from relmodel.bom.input_value import DEFAULT, InputValue, Rank, strongest
from relmodel.compile.model import Model
from relmodel.errors import InvalidInput, MissingInput, OutOfRange, Refusal
from relmodel.prediction.alike_lines import AlikeLines
from relmodel.prediction.conditions import Conditions
from relmodel.prediction.derating import check_derating
from relmodel.prediction.line_result import EVALUATED, SKIPPED, UNRESOLVED, LineResult, Term
from relmodel.prediction.makers_rates import (
    QUOTED_RATE,
    MakersInputChooser,
    makers_model,
    model_for_key,
    warn_of_unused_keys,
)
from relmodel.prediction.model_inputs import InputChooser
from relmodel.prediction.nonoperating_time import PowerState, over_duty_cycle, without_nonoperating_rate
from relmodel.problems import Problem
from relmodel.project.edition import NONOPERATING, STRESS, Edition
from relmodel.project.line_spec import LineSpec
from relmodel.project.read_makers_rates import NONOPERATING_RATE, NONOPERATING_RATIO
from relmodel.project.tree import Phase
from relmodel.wording import value_text

_MAKER_ALWAYS = Problem(
    "maker-rate-while-unpowered", "With no nonoperating_rate, its maker's rate is taken for the unpowered hours too."
)
_NOT_CORRECTED = Problem(
    "unused-input", "Under this edition, nonoperating_ratio corrects only a maker's rate that has a nonoperating_rate."
)
_ZERO_RATE = Problem(
    "zero-rate", "Its maker's rate is zero, so it never fails.", "If the rate is not known, leave it out."
)
_GIVE_CYCLES = "Give it among the rule's `inputs`."
_STATE_IN_PHASE = "State it in the phase, or for all the phases under `assume`."
_name = attrgetter("name")


class LineEvaluator:
    """Evaluates lines by one method of one edition. A spec is evaluated once for each set of conditions."""

    def __init__(self, edition: Edition, method: str, extrapolate: bool, phase: Phase | None = None) -> None:
        self.edition, self.method, self.extrapolate, self.phase = edition, method, extrapolate, phase
        self._results: dict[Conditions, dict[LineSpec, LineResult]] = defaultdict(dict)
        self._means: dict[object, dict[LineSpec, LineResult]] = defaultdict(dict)
        self._alike: dict[tuple[str, Conditions], AlikeLines] = {}

    @cached_property
    def _while_off(self) -> "LineEvaluator":
        return LineEvaluator(self.edition, NONOPERATING, self.extrapolate, self.phase)

    def evaluate_over_states(self, specs: list[LineSpec], states: Sequence[PowerState]) -> dict[LineSpec, LineResult]:
        """Return a mapping that has the result of each spec: its mean over the states, all but the first being off."""
        (share, conditions), *others = ((each.share, tuple(each.conditions.values())) for each in states)
        on = self.evaluate_lines(specs, conditions)
        if not others:
            return on
        off = [(hours, self._while_off.evaluate_lines(specs, stated)) for hours, stated in others]
        means = self._means[conditions, share, *others]
        for spec in specs:
            if spec not in means:
                means[spec] = over_duty_cycle(Term(share, on[spec]), [Term(hours, each[spec]) for hours, each in off])
        return means

    def evaluate_lines(self, specs: Iterable[LineSpec], conditions: Conditions) -> dict[LineSpec, LineResult]:
        """Return a mapping that has the result of each spec. The specs of one model are evaluated together."""
        results = self._results[conditions]
        by_model: dict[str, list[LineSpec]] = defaultdict(list)
        new = [spec for spec in dict.fromkeys(specs) if spec not in results]
        for spec in new:
            if self.method == NONOPERATING and self._keeps_makers_rate(spec):
                in_use = LineEvaluator(self.edition, STRESS, self.extrapolate).evaluate_lines([spec], conditions)[spec]
                results[spec] = replace(in_use, warnings=(*in_use.warnings, _MAKER_ALWAYS), derating=())
            elif spec.maker and self.method != NONOPERATING and (own := makers_model(spec, self.edition)):
                chooser: InputChooser = MakersInputChooser(self.edition, self.method, own.name, own, conditions)
                results[spec] = replace(self._evaluate_line(spec._replace(warnings=()), chooser), maker=spec.maker)
            elif result := self._result_without_model(spec):
                results[spec] = result
            else:
                by_model[spec.model].append(spec)
        for name, group in by_model.items():
            model = self.edition.model(name, self.method)
            if isinstance(model, Model):
                if (name, conditions) not in self._alike:
                    chooser = InputChooser(self.edition, self.method, name, model, conditions, self.phase)
                    self._alike[name, conditions] = AlikeLines(chooser, self._evaluate_line, self.extrapolate)
                results.update(zip(group, map(self._alike[name, conditions].evaluate, group), strict=True))
            else:
                results.update((spec, LineResult(spec, UNRESOLVED, reason=model)) for spec in group)
        for spec in new if self.method != NONOPERATING else ():
            values = (*spec.inputs, *spec.maker.inputs) if spec.maker else spec.inputs
            if NONOPERATING_RATIO in map(_name, values):
                ratios = [each for each in values if each.name == NONOPERATING_RATIO]
                results[spec] = self._corrected(results[spec], strongest(*ratios)[NONOPERATING_RATIO], conditions)
        return results

    def _corrected(self, result: LineResult, ratio: InputValue, conditions: Conditions) -> LineResult:
        """Take out of an operating rate the failures of the nonoperating hours in its data. A life test has none."""
        spec = result.spec
        if result.status != EVALUATED or (spec.maker and spec.maker.rate is None):
            return result
        if self.edition.library.procedure.mission_input and not (spec.maker and spec.nonoperating_maker):
            return replace(result, warnings=(*result.warnings, _NOT_CORRECTED), notes=(*result.notes, _NOT_CORRECTED))
        off = self._while_off.evaluate_lines([spec], conditions)[spec]
        if off.status != EVALUATED:
            return without_nonoperating_rate(result, off, f"For the nonoperating_ratio of {ratio.source}", _GIVE_CYCLES)
        rates = (
            InputValue(QUOTED_RATE, result.rate, Rank.CONDITION, "the line's operating rate"),
            InputValue(NONOPERATING_RATE, off.rate, Rank.CONDITION, off.maker.place if off.maker else "its model"),
        )
        model = model_for_key(NONOPERATING_RATIO, self.edition)
        call = LineResult(LineSpec(), UNRESOLVED, model=model, supplied=(*rates, ratio))
        correction = evaluate_call(call, False, (), derate=False)
        if correction.status != EVALUATED or not (evaluation := correction.evaluation):
            return replace(result, status=UNRESOLVED, rate=None, reason=correction.reason)
        terms = Term(1.0, result), Term(-evaluation.inputs[NONOPERATING_RATIO].value, off)
        return replace(result, rate=correction.rate, shares=terms, correction=correction)

    def _keeps_makers_rate(self, spec: LineSpec) -> bool:
        """Return whether a maker's rate must stand for unpowered hours too, as it does where rates are per mission."""
        is_only_rate = spec.maker and not (spec.nonoperating_maker or spec.skip)
        return bool(is_only_rate and self.edition.library.procedure.mission_input)

    def _result_without_model(self, spec: LineSpec) -> LineResult | None:
        """Return the result of a line that is skipped, has a maker's rate, or has no model."""
        if spec.skip:
            return LineResult(spec, SKIPPED, reason=spec.skip)
        if maker := (spec.nonoperating_maker if self.method == NONOPERATING else spec.maker):
            warnings = warn_of_unused_keys(spec) if maker is spec.maker else ()
            if maker.rate == 0 and self.method != NONOPERATING:
                warnings = (*warnings, _ZERO_RATE)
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
            model, supplied, fixed_factors, warnings, in_phases = chooser.choose(spec)
        except InvalidInput as refusal:
            return LineResult(spec, UNRESOLVED, reason=refusal.problem, model=chooser.model)
        call = LineResult(spec, UNRESOLVED, model=model, supplied=supplied, fixed_factors=fixed_factors)
        call.in_phases, call.notes = in_phases, tuple(warnings)
        phases = (self.phase,) if self.phase else ()
        return evaluate_call(call, self.extrapolate, phases, derate=self.method != NONOPERATING)


def evaluate_call(result: LineResult, extrapolate: bool, phases: Sequence[Phase], *, derate: bool) -> LineResult:
    """Complete a result that has its model and inputs. `phases` are those of its list of phases, if it has one."""
    spec, model, supplied = result.spec, result.model, result.supplied
    assert model
    try:
        evaluation = model.evaluate(extrapolate=extrapolate, **result.arguments)
    except Refusal as refusal:
        return _refused(result, model, refusal, phases)
    origins = evaluation._input_origins()
    guesses = {each.name for each in supplied if each.guessed}
    result.status, result.rate, result.overstressed = EVALUATED, evaluation.rate, evaluation.extrapolated
    result.warnings = (*spec.warnings, *result.notes, *evaluation.warnings)
    result.guessed = tuple(name for name in origins if name in guesses)
    result.defaulted = tuple(name for name, origin in origins.items() if origin == DEFAULT)
    result.unused = tuple(each.name for each in supplied if each.name not in origins)
    if spec.derating and derate:
        result.derating = tuple(check_derating(spec.derating, model, evaluation, supplied))
    return result


def _refused(result: LineResult, model: Model, refusal: Refusal, phases: Sequence[Phase]) -> LineResult:
    """Return the result of a line that its model refused, saying where the inputs at fault came from."""
    sources = [
        f"{each.name} = {value_text(each.value)} {'is a guess by' if each.guessed else 'comes from'} {each.source}."
        for each in result.supplied
        if each.name in refusal.inputs and each.rank != Rank.COLUMN
    ]
    problem = refusal.problem
    reason = Problem(problem.code, " ".join([*problem.fact.split(), *sources]), problem.advice)
    if result.in_phases and refusal._entry and result.supplied[-1].name in refusal.inputs:
        position, fault = refusal._entry
        phase = phases[position - 1]
        fact = f"In the phase '{phase.name}' ({phase.place}): {' '.join(fault.problem.fact.split())}"
        advice = _STATE_IN_PHASE if isinstance(fault, MissingInput) else ""
        reason = Problem(problem.code, fact, advice or problem.advice)
    overstressed = False
    if isinstance(refusal, OutOfRange):
        try:
            overstressed = model.evaluate(extrapolate=True, **result.arguments).extrapolated
        except Refusal:
            overstressed = problem.code == "overstress"
    return replace(result, reason=reason, overstressed=overstressed, refused_inputs=refusal.inputs)
