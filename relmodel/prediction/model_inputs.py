"""Chooses which of a line's values and the conditions a model is given."""

from collections.abc import Container, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from relmodel.bom.input_value import (
    DERIVED,
    GIVEN,
    GUESSED,
    PINS,
    POWERED,
    TEMPERATURE,
    TEMPERATURE_RISE,
    InputValue,
    Rank,
    strongest,
)
from relmodel.compile.input_validation import validate_input
from relmodel.compile.model import Model
from relmodel.compile.shared_entries import SharedEntries
from relmodel.compile.trial import Failure, try_inputs
from relmodel.errors import InvalidInput, Refusal
from relmodel.language import tree
from relmodel.language.domains import Entries
from relmodel.prediction.conditions import Conditions, hours_of, in_unit_of
from relmodel.prediction.line_result import model_arguments
from relmodel.prediction.self_heating import raised_ambient
from relmodel.problems import Problem
from relmodel.project.edition import NONOPERATING, STRESS, Edition, phase_inputs
from relmodel.project.line_spec import LineSpec
from relmodel.project.tree import FixedFactor, Phase
from relmodel.wording import listed, suggestion

_UNKNOWN_INPUT = "unknown-input"


class ModelCall(NamedTuple):
    """A model with what to give it, and warnings about what was left out."""

    model: Model
    inputs: tuple[InputValue, ...]
    fixed_factors: tuple[FixedFactor, ...]
    warnings: list[Problem]
    in_phases: tuple[InputValue, ...] = ()


class InputChooser:
    """Chooses the inputs of the lines that one model rates under one set of conditions.

    `name` is the model's name as the lines give it, and `model` is its model for the `method`.
    """

    def __init__(
        self, edition: Edition, method: str, name: str, model: Model, conditions: Conditions, phase: Phase | None = None
    ) -> None:
        self.edition, self.method, self.name, self.model = edition, method, name, model
        self._declared, library = model.inputs, edition.locate(name)[0] if phase else edition.library
        self.of_phase = phase_inputs(library, model.checked) if phase else {}
        self._mission_input = library.procedure.mission_input
        self.conditions = [in_unit_of(model.inputs[c.name], c) if c.name in model.inputs else c for c in conditions]
        takes_rise = method != NONOPERATING and TEMPERATURE_RISE not in (*model.inputs, *self.of_phase)
        self._adds_rise = takes_rise and TEMPERATURE in model.inputs
        self._adds_rise_to_phase = takes_rise and TEMPERATURE in self.of_phase
        # What the list of phases takes, and what the model itself takes, may have one name and two units.
        self._phase_conditions = [
            in_unit_of(self.of_phase[each.name], each)
            for each in ((*conditions, hours_of(phase)) if phase else ())
            if each.name in self.of_phase
        ]
        self._is_plain = method == STRESS or (method == NONOPERATING and model is edition.model(name, STRESS))
        # The inputs whose values have had a say in which others were dropped.
        self.deciding: set[str] = set()
        # Lines with the same values get the same objects, and so share the work that is done on them.
        self._raised, self._entry_of = cache(self._raised_ambient), cache(self._phase_entry)
        self._while_powered = cache(_while_powered)

    def choose(self, spec: LineSpec) -> ModelCall:
        """Return the call that rates this line. Raise InvalidInput for a value that is unreadable or misplaced."""
        faults = [
            each.problem
            for each in spec.inputs
            if each.problem and (each.name in self._declared or each.name in self.of_phase or not each.optional)
        ]
        values = strongest(*self.conditions, *(each for each in spec.inputs if not each.problem))
        inputs = {name: each for name, each in values.items() if name in self._declared}
        if (rise := values.get(TEMPERATURE_RISE)) and self._adds_rise:
            inputs[TEMPERATURE] = self._raised(inputs.get(TEMPERATURE), rise)
        warnings = [
            warning
            for name, each in values.items()
            if not each.optional and name not in inputs
            for warning in self._check_undeclared(each)
        ]
        if faults := faults + [each for each in warnings if each.code == _UNKNOWN_INPUT]:
            advice = " ".join(dict.fromkeys(each.advice for each in faults if each.advice))
            raise InvalidInput(Problem(faults[0].code, " ".join(each.fact for each in faults), advice))
        if spec.maker:
            message = f"Its maker's rate is for use. With no nonoperating_rate, it was rated as {self.name}."
            warnings.append(Problem("maker-rate-not-used", message))
        model, fixed_factors = self.model, spec.fixed_factors
        in_phases: tuple[InputValue, ...] = ()
        if self.of_phase and self._mission_input not in inputs:
            own = tuple(each for each in spec.inputs if each.name in self.of_phase)
            in_phases, inputs[self._mission_input] = self._entry_of(own, rise)
        if not self._is_plain:
            inputs = {name: self._for_this_method(each) for name, each in inputs.items()}
            if fixed_factors:
                message = f"Fixed factors belong to the stress model, and were not used for the {self.method} rate."
                warnings.append(Problem("fixed-factors-not-used", message))
                fixed_factors = ()
        for fixed in fixed_factors:
            try:
                model = model.overriding(fixed.factor)
            except InvalidInput as refusal:
                raise InvalidInput(f"{fixed.place}: {refusal}") from None
        inputs = (
            self._without_superseded(model, inputs, fixed_factors)
            if in_phases
            else drop_superseded(model, inputs, fixed_factors, deciding=self.deciding)
        )
        return ModelCall(model, tuple(inputs.values()), fixed_factors, warnings, in_phases)

    def _raised_ambient(self, ambient: InputValue | None, rise: InputValue) -> InputValue:
        return raised_ambient(self._declared[TEMPERATURE], ambient, rise)

    def _without_superseded(
        self, model: Model, inputs: dict[str, InputValue], fixed_factors: tuple[FixedFactor, ...]
    ) -> dict[str, InputValue]:
        """Drop what would be superseded with the power on, so that a part has the same inputs in all its phases."""
        phases, trial = inputs[self._mission_input], inputs
        if POWERED in self.of_phase:
            trial = inputs | {self._mission_input: self._while_powered(phases)}
        # A guessed ratio that the rate does not read would be warned of, for contradicting the stated quantities.
        ratios = {name for name in self.edition.library.procedure.ratios if name in inputs and inputs[name].guessed}
        kept = drop_superseded(model, trial, fixed_factors, ratios, self.deciding)
        return {name: each for name, each in inputs.items() if name in kept}

    def _phase_entry(
        self, own: tuple[InputValue, ...], rise: InputValue | None
    ) -> tuple[tuple[InputValue, ...], InputValue]:
        """Return the values that the model takes of this phase, and the list of one entry that holds them."""
        values = strongest(*self._phase_conditions, *own)
        if rise and self._adds_rise_to_phase:
            values[TEMPERATURE] = raised_ambient(self.of_phase[TEMPERATURE], values.get(TEMPERATURE), rise)
        taken = tuple(values.values())
        origin = GUESSED if any(each.guessed for each in taken) else GIVEN
        entries = SharedEntries([{each.name: each.value for each in taken}])
        return taken, InputValue(self._mission_input, entries, Rank.CONDITION, mission_source(taken), origin)

    def _check_undeclared(self, value: InputValue) -> Iterator[Problem]:
        """Yield the refusal of, or a warning about, a value for an input that the model does not have."""
        name = value.name
        if name in self.edition.inputs_of_any_method(self.name) or self.edition.any_part_accepts(name):
            return
        if name in self.edition.inputs_in_any_edition(self.name):
            yield Problem("input-of-other-edition", f"{name} is an input only in another edition, and was left out.")
        elif value.rank in (Rank.COLUMN, Rank.TEXT, Rank.GUESS):
            hint = suggestion(name, self._declared) or f" Its inputs are {listed(self._declared) or 'none'}."
            advice = (
                f"If the column is not an input, use --column '{name}=ignore'." if value.rank == Rank.COLUMN else ""
            )
            fact = f"{self.name} has no input '{name}', which {value.source} gives.{hint}"
            yield Problem(_UNKNOWN_INPUT, fact, advice)
        elif value.rank > Rank.CLASS_RULE and name != PINS:
            yield Problem("input-left-out", f"{self.name} has no input {name}, so that of {value.source} was left out.")

    def _for_this_method(self, value: InputValue) -> InputValue:
        """Drop from each list entry the inputs that this method's model does not declare."""
        domain = self._declared[value.name].domain
        if isinstance(domain, Entries):
            stress_model = self.edition.model(self.name, STRESS)
            with suppress(Refusal):
                if isinstance(stress_model, Model) and value.name in stress_model.inputs:
                    entries = validate_input(stress_model.inputs[value.name], value.value)
                    kept = [{name: each[name] for name in each if name in domain.item.inputs} for each in entries]
                    return replace(value, value=kept)
        return value


def _while_powered(phases: InputValue) -> InputValue:
    return replace(phases, value=SharedEntries([phases.value[0] | {POWERED: True}]))


def mission_source(in_phases: Iterable[InputValue]) -> str:
    """Say where a list of phases comes from, and which of its values are guesses."""
    guessed = dict.fromkeys(each.name for each in in_phases if each.guessed)
    return f"the mission, with {listed(guessed)} assumed" if guessed else "the mission"


def drop_superseded(
    model: Model,
    inputs: dict[str, InputValue],
    fixed_factors: tuple[FixedFactor, ...],
    unless_read: Container[str] = (),
    deciding: set[str] | None = None,
) -> dict[str, InputValue]:
    """Drop each value that the model can derive from a stronger one, or for `unless_read` can do without.

    A stress given for a whole class must not hide one part's power, from which that part's own stress follows.
    The names of the inputs whose values had a say in the outcome are added to `deciding`.
    """
    deciding = set() if deciding is None else deciding
    for name, sources in derivation_sources(model).items():
        if name in inputs and any(each in inputs and inputs[each].rank > inputs[name].rank for each in sources):
            others = {other: value for other, value in inputs.items() if other != name}
            trial = try_inputs(model, model_arguments(others.values(), fixed_factors))
            if isinstance(trial, Failure):
                deciding.update(inputs if trial.compared is None else trial.compared & sources)
            else:
                deciding.update(sources)
                origin = trial._input_origins().get(name)
                if origin == DERIVED or (origin is None and name in unless_read):
                    inputs = others
    return inputs


@cache
def derivation_sources(model: Model) -> dict[str, set[str]]:
    """Return, for each input that the model can derive, the inputs that it may be derived from."""
    found = {}
    for name, definition in model.inputs.items():
        branches = tuple(branch for branch in definition.fallbacks if branch.origin == DERIVED)
        if branches:
            names = tree.names_in(tree.Piecewise(branches))
            found[name] = (tree.reachable(model.checked.uses, names) & model.inputs.keys()) - {name}
    return found
