"""The lowest and highest rate of one part over the plausible values of its open inputs."""

from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

from relmodel.analysis.open_inputs import Arguments, OpenInput, OpenInputFinder, default_sources, defaults_in_lists
from relmodel.analysis.quick_rates import QuickRates
from relmodel.compile.input_validation import validate_input, validate_inputs
from relmodel.compile.model import Model
from relmodel.compile.shared_entries import SharedEntries
from relmodel.errors import MissingInput, Refusal
from relmodel.language.domains import Numbers
from relmodel.prediction.line_result import LineResult
from relmodel.project.edition import Edition

# How often the way to a value that the model refuses is halved, to find the last one that it accepts.
_HALVINGS = 6


class Swing(NamedTuple):
    """A part's lowest and highest rate as one open input alone takes its plausible `values`.

    `from_rivals` says that some of the values are those of a rival kind.
    """

    input: OpenInput
    values: tuple[Any, ...]
    low: float
    high: float
    from_rivals: bool


class PartRange(NamedTuple):
    """A part's lowest and highest rate with all its open inputs free. `untried` are those with no value to try."""

    low: float
    high: float
    swings: tuple[Swing, ...] = ()
    untried: tuple[str, ...] = ()


class Trial(NamedTuple):
    rate: float
    value: Any
    needs_spare: bool = False


class PartRanges:
    """Works out the ranges of parts. Those that give one model the same inputs share one range."""

    def __init__(self, edition: Edition) -> None:
        self._finder = OpenInputFinder(edition)
        self._known: dict[Hashable, PartRange] = {}
        self._rates = QuickRates()

    def of(self, result: LineResult, rival_values: Sequence[tuple[str, Any]] = ()) -> PartRange:
        model, rate = result.model, result.rate or 0.0
        if not (model and (result.guessed or result.defaulted)):
            return PartRange(rate, rate, (), defaults_in_lists(result))
        ignored = [name for name in result.unused if name not in model.checked.reached]
        given = [
            each if isinstance(each.value, SharedEntries) else (each.name, repr(each.value), each.guessed and each.rank)
            for each in result.supplied
            if each.name not in ignored
        ]
        key = model, tuple(given), result.fixed_factors, tuple(rival_values)
        if key not in self._known:
            arguments = validate_inputs(result.arguments, model.accepted, model.name)
            rating = self._rates.for_part(model, result.overstressed)
            trials = _Trials(model, rating, arguments, rate, result.overstressed)
            trials.spare = _dropped_guesses(result)
            found = trials.part_range(list(self._finder.find(result, arguments)), rival_values)
            self._known[key] = found._replace(untried=(*found.untried, *defaults_in_lists(result)))
        return self._known[key]


def _dropped_guesses(result: LineResult) -> Arguments:
    """Return the guesses that the rate had no need of. Another value of an open input may need one."""
    assert result.model
    inputs, supplied = result.model.inputs, {each.name for each in result.supplied}
    guesses = (each for each in result.spec.inputs if each.guessed and each.name not in supplied)
    return {each.name: each.value for each in guesses if each.name in inputs}


class _Trials:
    """Tries other values of one part's open inputs."""

    def __init__(
        self, model: Model, rating: Callable[..., float], arguments: Arguments, rate: float, extrapolate: bool
    ) -> None:
        self.model, self.rating, self.arguments, self.rate = model, rating, arguments, rate
        self._evaluate = partial(model.evaluate, extrapolate=extrapolate)
        self._defaults: dict[str, Any] | None = None
        self.spare: Arguments = {}
        # The inputs of which a value could not be tried, for want of another input.
        self._lacking: list[str] = []

    def part_range(self, inputs: list[OpenInput], rival_values: Sequence[tuple[str, Any]]) -> PartRange:
        swings, untried = [], []
        lowest: list[tuple[OpenInput, Trial]] = []
        highest: list[tuple[OpenInput, Trial]] = []
        for each in inputs:
            present = self._present(each) if each.needs_present_value else each.given(self.arguments)
            own = each.plausible_values(present)
            rivals = [value for value in self._of_rivals(each, rival_values) if value not in own and value != present]
            others = [value for value in dict.fromkeys((*own, *rivals)) if value != present]
            trials = [trial for value in others if (trial := self._try(each, value, self.arguments))]
            if not trials:
                # No multiple of zero is another value. A value that the model refuses was never plausible.
                if each.entry.times and not others:
                    untried.append(each.definition.name)
                continue
            low, high = min(trials, key=_rate), max(trials, key=_rate)
            if low.rate < self.rate:
                lowest.append((each, low))
            if high.rate > self.rate:
                highest.append((each, high))
            values = dict.fromkeys((*([] if present is None else [present]), *(trial.value for trial in trials)))
            swings.append(Swing(each, tuple(values), min(low.rate, self.rate), max(high.rate, self.rate), bool(rivals)))
        untried += self._lacking
        return PartRange(self._together(lowest, min), self._together(highest, max), tuple(swings), tuple(untried))

    def _together(self, extremes: list[tuple[OpenInput, Trial]], further: Callable[..., float]) -> float:
        """Return the rate with each input at its own extreme, as far as the model accepts them together."""
        arguments, rate = self.arguments, self.rate
        changed: set[str] = set()
        for each, alone in extremes:
            trial: Trial | None = alone
            if changed:
                trial = self._try(each, self._moved(each, alone.value, arguments, changed), arguments)
            if trial and further(trial.rate, rate) == trial.rate:
                arguments = each.set_to(trial.value, self.spare | arguments if trial.needs_spare else arguments)
                rate = trial.rate
                changed.add(each.definition.name)
        return further([rate, *(trial.rate for _, trial in extremes)])

    def _moved(self, each: OpenInput, value: Any, arguments: Arguments, changed: set[str]) -> Any:
        """Carry a value along with the default that it is reckoned from, as a junction follows a hotter ambient."""
        name, entry = each.definition.name, each.entry
        if each.list_name or name in arguments or not (entry.plus or entry.times):
            return value
        if changed.isdisjoint(default_sources(self.model, name)):
            return value
        before, after = self._present(each), self._values_read(arguments).get(name)
        if after is None:
            return value
        return value + after - before if entry.plus or not before else value * after / before

    def _try(self, each: OpenInput, value: Any, arguments: Arguments) -> Trial | None:
        """Rate the part with this value. For a number that the model refuses, take the nearest that it accepts."""
        try:
            return Trial(self.rating(**each.set_to(value, arguments)), value)
        except MissingInput:
            if self.spare.keys() - arguments.keys():
                found = self._try(each, value, self.spare | arguments)
                return found and found._replace(needs_spare=True)
            self._lacking.append(each.definition.name)
        except Refusal:
            pass
        domain = each.definition.domain
        if not isinstance(domain, Numbers):
            return None
        found, accepted, refused = None, self._present(each), value
        for _ in range(_HALVINGS):
            middle = float(round((accepted + refused) / 2)) if domain.integer else (accepted + refused) / 2
            if middle in (accepted, refused):
                break
            try:
                found, accepted = Trial(self.rating(**each.set_to(middle, arguments)), middle), middle
            except Refusal:
                refused = middle
        return found

    def _present(self, each: OpenInput) -> Any:
        """Return the value that the part was rated with."""
        if (given := each.given(self.arguments)) is not None:
            return given
        if self._defaults is None:
            self._defaults = self._values_read(self.arguments)
        return self._defaults[each.definition.name]

    def _values_read(self, arguments: Arguments) -> dict[str, Any]:
        return self._evaluate(**arguments)._record.values

    def _of_rivals(self, each: OpenInput, rival_values: Sequence[tuple[str, Any]]) -> list[Any]:
        found = []
        for name, value in rival_values:
            if name == each.definition.name:
                with suppress(Refusal):
                    found.append(validate_input(each.definition, value))
        return found


def _rate(trial: Trial) -> float:
    return trial.rate
