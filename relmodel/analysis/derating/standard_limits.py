"""Tests a line against the limits of the derating standard."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cache
from itertools import product
from typing import Any

from relmodel.analysis.derating.checks import FAIL, PASS, UNKNOWN, LimitCheck, is_past
from relmodel.analysis.derating.curves import COLDEST, HOTTEST, CurveFinder
from relmodel.analysis.derating.readings import Reader, Reading
from relmodel.bom.input_value import DERIVED, TEMPERATURE, InputValue
from relmodel.compile.input_validation import validate_input
from relmodel.errors import NotApplicable, Refusal
from relmodel.language import tree
from relmodel.language.domains import Booleans, Choices
from relmodel.prediction.conditions import in_unit_of
from relmodel.problems import Problem
from relmodel.project.derating_standard import NOT_COVERED, DeratingStandard
from relmodel.project.line_spec import LineSpec
from relmodel.wording import listed

# The checks of a line, or the reason why it has none.
Outcome = tuple[LimitCheck, ...] | Problem
_KIND_GUESSED = Problem("kind-guessed", "Its kind of part is a guess.", "Give it a description or a model.")
_MOST_CASES = 200


class StandardLimits:
    """Applies a standard to lines. Lines that give their file the same values are tested once."""

    def __init__(self, standard: DeratingStandard) -> None:
        self._standard = standard
        self._of_file = cache(FileLimits)
        self._outcomes = cache(lambda file, guessed, values: self._of_file(file).test(values, guessed))

    def test(self, spec: LineSpec, conditions: Iterable[InputValue]) -> Outcome:
        file, _, guessed, reason = self._standard.coverage(spec)
        if reason:
            return reason
        outcome: Outcome = self._outcomes(file, guessed, tuple(self._standard.values(spec, conditions).values()))
        return outcome


class FileLimits:
    """The limits of one derating file."""

    def __init__(self, file: tree.CheckedModel) -> None:
        self._file, self._bounds = file, tree.bounds_in(file.definitions)
        self._reader = Reader(file)
        self._curves = CurveFinder(self._reader)

    def test(self, values: tuple[InputValue, ...], kind_guessed: bool) -> Outcome:
        supplies, faults = self._validated(values)
        self._drop_superseded(supplies, {each.name: each for each in values})
        guesses = {each.name for each in values if each.guessed}
        checks: list[LimitCheck] = []
        absent: list[tuple[tree.Bound, Reading]] = []
        for bound in self._bounds:
            limit = self._reader.read(bound.factor, supplies)
            fault = next((each for name, each in faults.items() if self._bears_on(bound, name)), None)
            if isinstance(limit.refusal, NotApplicable) and not fault:
                absent.append((bound, limit))
            else:
                checks.append(self._check(bound, limit, supplies, guesses, fault, kind_guessed))
        if not checks:
            return _not_covered(absent[0][1], guesses)
        # A guess must not make a limit vanish, unless another limit asks for that guess to be settled.
        asked = {name for each in checks for name in each.to_state}
        for bound, limit in absent:
            if not asked.issuperset(limit.assumed(guesses)):
                checks.append(self._check(bound, limit, supplies, guesses, None, kind_guessed))
        return tuple(checks)

    def _bears_on(self, bound: tree.Bound, name: str) -> bool:
        return name in self._reader.needs(bound.factor) or name in self._reader.needs(bound.subject)

    def _validated(self, values: Iterable[InputValue]) -> tuple[dict[str, Any], dict[str, Problem]]:
        supplies, faults = {}, {}
        for each in values:
            definition = self._file.inputs[each.name]
            try:
                if each.problem:
                    faults[each.name] = each.problem
                else:
                    supplies[each.name] = validate_input(definition, in_unit_of(definition, each).value)
            except Refusal as refusal:
                faults[each.name] = Problem(refusal.code, f"{each.source}: {refusal}")
        return supplies, faults

    def _drop_superseded(self, supplies: dict[str, Any], values: Mapping[str, InputValue]) -> None:
        """Drop each value that follows from a stronger one, as a class's stress follows from one part's voltage."""
        for name in [name for name in supplies if self._file.inputs[name].fallbacks]:
            stronger = {each for each in supplies if values[each].rank > values[name].rank}
            if stronger & self._reader.needs(name):
                reading = self._reader.read(name, {each: supplies[each] for each in supplies if each != name})
                if reading.origins.get(name) == DERIVED and stronger & reading.origins.keys():
                    del supplies[name]

    def _check(
        self,
        bound: tree.Bound,
        limit: Reading,
        supplies: Mapping[str, Any],
        guesses: set[str],
        fault: Problem | None,
        kind_guessed: bool,
    ) -> LimitCheck:
        subject, value = self._file.definitions[bound.subject], self._reader.read(bound.subject, supplies)
        check = LimitCheck(
            bound.subject,
            subject.title or bound.subject,
            UNKNOWN,
            value.value,
            limit.value,
            subject.unit,
            bound.is_upper,
            readings=(value, limit),
        )
        if fault:
            return replace(check, value=None, limit=None, reason=fault)
        key = self._curves.key_of(bound.factor)
        if check.value is not None and check.limit is not None and key in limit.origins:
            check = replace(check, curve=self._curves.curve(bound.factor, supplies), temperature=limit.values.get(key))
        if refusal := value.refusal or (None if isinstance(limit.refusal, NotApplicable) else limit.refusal):
            why = (value if value.refusal else limit).why_no_value
            fact = why or " ".join(refusal.problem.fact.split())
            return replace(check, reason=Problem(refusal.code, fact))
        of_value = [*value.missing, *value.assumed(guesses)]
        of_limit = [*limit.missing, *limit.assumed(guesses)]
        if not (kind_guessed or of_value or of_limit):
            return replace(check, verdict=FAIL if check.exceeded else PASS)
        if not (kind_guessed or of_value) and self._fails_anyway(bound, value.value, of_limit, supplies, guesses):
            fact = f"It fails whatever {listed(of_limit)} may be."
            return replace(check, verdict=FAIL, reason=Problem("fails-anyway", fact))
        names = tuple(dict.fromkeys((*of_value, *of_limit)))
        reason = Problem("not-stated", f"State {listed(names, most=len(names))}.") if names else _KIND_GUESSED
        if names and kind_guessed:
            reason = Problem(_KIND_GUESSED.code, _KIND_GUESSED, reason)
        return replace(check, to_state=names, reason=reason)

    def _fails_anyway(
        self, bound: tree.Bound, value: float, unsettled: list[str], supplies: Mapping[str, Any], guesses: set[str]
    ) -> bool:
        """Return whether a value is past the limit for every value that the `unsettled` inputs could have."""
        limits = list(self._possible_limits(bound.factor, unsettled, supplies, guesses))
        return bool(limits) and all(is_past(value, each, bound.is_upper) for each in limits)

    def _possible_limits(
        self, factor: str, unsettled: list[str], supplies: Mapping[str, Any], guesses: set[str]
    ) -> Iterator[float | None]:
        """Yield the limit for each choice, and at each corner of its curve from the ambient up. None is "any limit"."""
        key = self._curves.key_of(factor)
        # With no ambient, the temperature is lacking through it.
        along_curve = {key, TEMPERATURE} & set(unsettled) if key else set()
        domains = {name: self._file.inputs[name].domain for name in unsettled if name in self._file.inputs}
        choices = {name: each.values for name, each in domains.items() if isinstance(each, Choices | Booleans)}
        if set(unsettled) - along_curve - choices.keys() or math.prod(map(len, choices.values())) > _MOST_CASES:
            yield None
            return
        coldest = COLDEST if TEMPERATURE in guesses else supplies.get(TEMPERATURE, COLDEST)
        for case in product(*choices.values()):
            chosen = {**supplies, **dict(zip(choices, case, strict=True))}
            reading = self._reader.read(factor, chosen)
            # Another choice may bring in the temperature, or an input that is not settled either.
            more = {*reading.missing, *reading.assumed(guesses - choices.keys())}
            curve = self._curves.curve(factor, chosen) if more and more <= {key, TEMPERATURE} else None
            if not curve or curve.points[-1][0] < HOTTEST:
                yield None if more else reading.value
            else:
                yield self._reader.read(factor, {**chosen, key: float(coldest)}).value
                yield from (limit for degrees, limit in curve.points if degrees > coldest)


def _not_covered(limit: Reading, guesses: set[str]) -> Problem:
    """Word why no limit of a file applies to a part."""
    assert limit.refusal
    assumed = limit.assumed(guesses)
    advice = f"That rests on a guess: state {listed(assumed)}." if assumed else ""
    return Problem(NOT_COVERED, limit.why_no_value or limit.refusal.problem.fact, advice)
