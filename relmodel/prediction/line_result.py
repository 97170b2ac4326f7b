"""The result of evaluating one line's spec under one set of conditions."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from relmodel.bom.input_value import InputValue, Rank
from relmodel.compile.evaluation import Evaluation
from relmodel.compile.model import Model
from relmodel.problems import Problem
from relmodel.project.line_spec import LineSpec
from relmodel.project.tree import FixedFactor, MakerRate

EVALUATED, SKIPPED, UNRESOLVED = "evaluated", "skipped", "unresolved"


class DeratingCheck(NamedTuple):
    """One limit applied to one part. `value` is None if the rate did not need it, so it could not be tested."""

    name: str
    limit: float | None
    value: float | None
    unit: str
    origin: str
    place: str

    @property
    def exceeded(self) -> bool:
        return self.value is not None and self.limit is not None and self.value > self.limit + abs(self.limit) * 1e-12


class Term(NamedTuple):
    """A result, with the weight that its rate has in another."""

    weight: float
    result: "LineResult"


class Duty(NamedTuple):
    """The results of a part that is on for only some of the hours. Their weights are their shares of the hours."""

    on: Term
    off: tuple[Term, ...]

    @property
    def operating_rate(self) -> float:
        return self.on.result.rate or 0.0

    @property
    def nonoperating_rate(self) -> float:
        hours = math.fsum(share for share, _ in self.off)
        return math.fsum(share / hours * (result.rate or 0) for share, result in self.off)


@dataclass(slots=True, eq=False)
class LineResult:
    """The rate of one part of a line, or the reason why it has none. Lines with equal specs share one."""

    spec: LineSpec
    status: str
    rate: float | None = None
    reason: Problem | None = None
    # What gave the rate: a model or a maker.
    model: Model | None = None
    maker: MakerRate | None = None
    # What the model was given.
    supplied: tuple[InputValue, ...] = ()
    fixed_factors: tuple[FixedFactor, ...] = ()
    warnings: tuple[Problem, ...] = ()
    # Names of inputs: guesses and defaults that the rate rests on, and supplied values that it never read.
    guessed: tuple[str, ...] = ()
    defaulted: tuple[str, ...] = ()
    unused: tuple[str, ...] = ()
    derating: tuple[DeratingCheck, ...] = ()
    # Whether it is past a limit that extrapolating waives. It was then either refused or extrapolated.
    overstressed: bool = False
    refused_inputs: tuple[str, ...] = ()
    # The values that went into the list of phases, if its model takes a mission. That list is the last of `supplied`.
    in_phases: tuple[InputValue, ...] = ()
    # The warnings that arose in choosing its inputs.
    notes: tuple[Problem, ...] = ()
    # If its rate is a weighted sum of others, such as a mean over a mission or a duty cycle: the terms of that sum.
    shares: tuple[Term, ...] = ()
    duty: Duty | None = None
    # If its rate is corrected for the nonoperating time in its data: the result of the model that does so.
    correction: "LineResult | None" = None
    # An earlier line's result, if this one differs from it only in values that the rate never read.
    same_workings_as: "LineResult | None" = field(default=None, init=False)

    def repeated_for(
        self, spec: LineSpec, rate: float | None, supplied: tuple[InputValue, ...], warnings: tuple[Problem, ...]
    ) -> "LineResult":
        """Return the result of one call of a model, for a line that took the same path with other numbers."""
        # This runs for nearly every line, and dataclasses.replace takes six times as long.
        result = LineResult(spec, EVALUATED, rate, None, self.model, None, supplied, self.fixed_factors, warnings)
        result.guessed, result.defaulted, result.unused = self.guessed, self.defaulted, self.unused
        result.overstressed, result.in_phases, result.notes = self.overstressed, self.in_phases, self.notes
        return result

    @property
    def workings(self) -> "LineResult":
        """The first result that has this one's factors and derivatives, so that those are worked out once."""
        return self.same_workings_as or self

    @property
    def terms(self) -> list[Term]:
        """The results of single evaluations whose weighted sum is the rate. Most often that is this result alone."""
        if not self.shares:
            return [Term(1.0, self)]
        return [Term(share * weight, result) for share, each in self.shares for weight, result in each.terms]

    def walk(self) -> Iterator["LineResult"]:
        """Yield this result, and all those that it was worked out from."""
        yield self
        if self.correction:
            yield self.correction
        for _, each in self.shares:
            yield from each.walk()

    @property
    def model_guessed(self) -> bool:
        return self.spec.model_guessed and not self.maker

    @property
    def has_guess(self) -> bool:
        return bool(self.guessed) or self.model_guessed

    @property
    def extrapolated(self) -> bool:
        return self.overstressed and self.status == EVALUATED

    @property
    def arguments(self) -> dict[str, Any]:
        """What the model was called with, fixed factors included."""
        return model_arguments(self.supplied, self.fixed_factors)

    @property
    def evaluation(self) -> Evaluation | None:
        """The model's trace. It is worked out on each use, since keeping 100,000 would take most of a gigabyte."""
        if self.model is None or self.status != EVALUATED:
            return None
        return self.model.evaluate(extrapolate=self.overstressed, **self.arguments)

    @property
    def inputs(self) -> dict[str, InputValue]:
        """Each input as the model took it. This puts the trace into words, so only a reader should ask for it."""
        evaluation = self.evaluation
        return inputs_taken(evaluation, self.supplied) if evaluation else {}

    def input_read(self, name: str) -> InputValue | None:
        """Return one of `inputs`, if the rate read it. This puts nothing into words, so a default has no source."""
        evaluation = self.evaluation if self.model and name in self.model.inputs else None
        if not evaluation or not (origin := evaluation._input_origins().get(name)):
            return None
        given = next(
            (each for each in self.supplied if each.name == name), InputValue(name, None, Rank.MODEL, "", origin)
        )
        return replace(given, value=evaluation._value_of(name))


def model_arguments(inputs: Iterable[InputValue], fixed_factors: Iterable[FixedFactor]) -> dict[str, Any]:
    return {each.name: each.value for each in inputs} | {each.factor: each.value for each in fixed_factors}


def inputs_taken(evaluation: Evaluation, supplied: Iterable[InputValue] = ()) -> dict[str, InputValue]:
    """Return each input in the model's own unit, with its origin and source. A guess that was not read is left out."""
    by_name = {each.name: each for each in supplied}
    taken = {}
    for name, use in evaluation.inputs.items():
        value = by_name.get(name) or InputValue(name, use.value, Rank.MODEL, use.reason or use.formula, use.origin)
        used = name not in evaluation.unused_inputs
        if used or not value.guessed:
            taken[name] = InputValue(name, use.value, value.rank, value.source, value.origin, unit=use.unit, used=used)
    return taken
