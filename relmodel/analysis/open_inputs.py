"""Finds the open inputs of a rated part, which are its defaults and guesses, and the plausible values of each."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from relmodel.bom.input_value import DEFAULT, InputValue, Rank
from relmodel.compile.input_validation import expected_text
from relmodel.compile.model import Model
from relmodel.compile.shared_entries import SharedEntries, once
from relmodel.errors import RelmodelError
from relmodel.language import tree
from relmodel.language.domains import Booleans, Choices, Entries, Numbers
from relmodel.library.plausible import ALL, Plausible, choices_of, declared_entries, fallback_entries
from relmodel.prediction.line_result import LineResult
from relmodel.problems import Problem
from relmodel.project.edition import Edition

Arguments = dict[str, Any]
GUESS, NETLIST = "guess", "netlist"


@dataclass(frozen=True, slots=True, eq=False)
class OpenInput:
    """An input that nobody stated, with the entry that gives its plausible values.

    For an input of a mission's phases, `list_name` is the list of them and `positions` are those that lack it.
    """

    definition: tree.Input
    origin: str
    entry: Plausible
    list_name: str = ""
    positions: tuple[int, ...] = ()

    def given(self, arguments: Arguments) -> Any:
        """Return the input's value in these arguments, or None if it is left to its default."""
        holder = arguments[self.list_name][self.positions[0]] if self.list_name else arguments
        return holder.get(self.definition.name)

    def set_to(self, value: Any, arguments: Arguments) -> Arguments:
        """Return the arguments with this value for the input."""
        if not self.list_name:
            return {**arguments, self.definition.name: value}
        change = self.definition.name, value, self.positions
        return {**arguments, self.list_name: once(arguments[self.list_name], _with_value, change, *change)}

    @property
    def needs_present_value(self) -> bool:
        return bool(self.entry.times or self.entry.plus or self.entry.among)

    def plausible_values(self, present: Any) -> list[Any]:
        """Return the values to try in place of the `present` one. Numbers are kept within the input's range."""
        entry, domain = self.entry, self.definition.domain
        if entry.values == ALL and isinstance(domain, Choices | Booleans):
            return list(domain.values)
        values = list(entry.values) if isinstance(entry.values, list) else []
        values += next((group for group in entry.among if present in choices_of(self.definition, group)), ())
        if not isinstance(domain, Numbers):
            found = choices_of(self.definition, values)
            if entry.times or entry.plus or (values and not found):
                raise self._unusable()
            return found
        if entry.values == ALL or any(type(each) not in (int, float) for each in values):
            raise self._unusable()
        values += [present * each for each in entry.times] + [present + each for each in entry.plus]
        # A limit of the entry never shuts out the value in use.
        least, most = (
            (entry.least, entry.most) if present is None else (min(entry.least, present), max(entry.most, present))
        )
        least, most = max(least, domain.interval.low), min(most, domain.interval.high)
        values = [min(max(float(each), least), most) for each in values]
        return [float(round(each)) for each in values] if domain.integer else values

    def _unusable(self) -> RelmodelError:
        fact = f"{self.entry.place}: these plausible values do not suit {self.definition.name}."
        return RelmodelError(Problem("plausible-values", fact, f"It must be {expected_text(self.definition)}."))


def _with_value(entries: Any, name: str, value: Any, positions: tuple[int, ...]) -> SharedEntries:
    return SharedEntries([each | {name: value} if at in positions else each for at, each in enumerate(entries)])


class OpenInputFinder:
    """Finds open inputs, with the plausible values that the library of each part's model declares."""

    def __init__(self, edition: Edition) -> None:
        self._edition = edition
        self._of_library = cache(lambda library: [*declared_entries(library), *fallback_entries()])
        self._candidates: dict[tuple[Model, str, str], list[Plausible]] = {}

    def find(self, result: LineResult, arguments: Arguments) -> Iterator[OpenInput]:
        """Yield a part's open inputs. One whose default follows from another comes after it."""
        model = result.model
        assert model
        supplied = {each.name: each for each in result.supplied}
        names = sorted((*result.guessed, *result.defaulted), key=lambda name: len(default_sources(model, name)))
        for name in names:
            definition = model.inputs[name]
            if isinstance(definition.domain, Entries) and name in supplied:
                yield from self._in_phases(result, name, definition.domain, arguments)
                continue
            origin = _origin(supplied[name]) if name in result.guessed else DEFAULT
            for entry in self._entries(model, "", definition):
                if entry.holds(origin, arguments, model.inputs) and entry.follows in ("", *names):
                    if not entry.follows:
                        yield OpenInput(definition, origin, entry)
                    break

    def _in_phases(self, result: LineResult, name: str, domain: Entries, arguments: Arguments) -> Iterator[OpenInput]:
        """Yield the guesses that went into a list of phases."""
        assert result.model
        written = next(each.value for each in result.supplied if each.name == name)
        places = (position for position, entry in enumerate(written) for _ in entry)
        guesses: dict[tuple[str, str], list[int]] = {}
        for position, value in zip(places, result.in_phases, strict=False):
            if value.guessed:
                guesses.setdefault((value.name, _origin(value)), []).append(position)
        for (each, origin), positions in guesses.items():
            definition = domain.item.inputs[each]
            entries = self._entries(result.model, name, definition)
            if entry := next((e for e in entries if e.holds(origin, arguments, result.model.inputs)), None):
                yield OpenInput(definition, origin, entry, name, tuple(positions))

    def _entries(self, model: Model, list_name: str, definition: tree.Input) -> list[Plausible]:
        key = model, list_name, definition.name
        if key not in self._candidates:
            library, name = self._edition.locate(model.name)
            self._candidates[key] = [each for each in self._of_library(library) if each.is_for(name, definition)]
        return self._candidates[key]


def defaults_in_lists(result: LineResult) -> tuple[str, ...]:
    """Return the inputs that took a default in an entry of a list, such as a die of a hybrid. These are not varied."""
    names = _entry_inputs_with_defaults(result.model) if result.model else ()
    if not names or not (evaluation := result.evaluation):
        return ()
    steps = (step for step in evaluation.steps if step.within and step.origin == DEFAULT)
    return tuple(dict.fromkeys(step.label for step in steps if step.name in names))


@cache
def _entry_inputs_with_defaults(model: Model) -> set[str]:
    items = (each.domain.item for each in model.inputs.values() if isinstance(each.domain, Entries))
    inputs = (each for item in items for each in item.inputs.values())
    return {each.name for each in inputs if any(branch.origin == DEFAULT for branch in each.fallbacks)}


def _origin(guess: InputValue) -> str:
    return GUESS if guess.rank in (Rank.GUESS, Rank.ASSUMED) else NETLIST


@cache
def default_sources(model: Model, name: str) -> frozenset[str]:
    """Return the inputs that an input's default may follow from."""
    inputs: Mapping[str, tree.Input] = model.inputs
    names = tree.names_in(tree.Piecewise(inputs[name].fallbacks))
    return frozenset(tree.reachable(model.checked.uses, names) & inputs.keys()) - {name}
