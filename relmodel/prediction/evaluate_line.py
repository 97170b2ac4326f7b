"""Rates a part with the model of an edition and method."""

import sys
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache

from relmodel.compile.evaluation import Evaluation
from relmodel.compile.input_validation import admit
from relmodel.compile.model import Model
from relmodel.errors import InvalidInput, OutOfRange, Refusal, RelmodelError
from relmodel.language import tree
from relmodel.language.domains import Entries
from relmodel.language.units import UnitError
from relmodel.prediction.line_result import (
    EVALUATED,
    SKIPPED,
    UNRESOLVED,
    Derating,
    InputValue,
    Rating,
    arguments,
    input_values,
)
from relmodel.prediction.parts import Part
from relmodel.project.edition import NONOPERATING, STRESS, Edition
from relmodel.project.entries import read_amount
from relmodel.project.input_values import PINS, Rank, Setting, strongest
from relmodel.project.tree import Override
from relmodel.wording import listed, suggestion, value_text

_WAY_OUT = " In a project file, a rule can give its model, a maker's rate, or a reason to skip it."


class Rater:
    def __init__(self, edition: Edition, method: str, extrapolate: bool) -> None:
        self.edition, self.method, self.extrapolate = edition, method, extrapolate
        self.rate = cache(self._rate)

    def _rate(self, part: Part, conditions: tuple[Setting, ...]) -> Rating:
        if part.skip:
            return Rating(part, SKIPPED, reason=part.skip)
        if maker := (part.nonoperating_maker if self.method == NONOPERATING else part.maker):
            return Rating(part, EVALUATED, maker.rate, maker=maker)
        if part.problem or not part.model:
            reason = "It has no model, and no nonoperating_rate." if part.maker else part.problem
            return Rating(part, UNRESOLVED, reason=reason + _WAY_OUT * (bool(part.family) or "No rule" in reason))
        model = self.edition.model(part.model, self.method)
        if isinstance(model, str):
            return Rating(part, UNRESOLVED, reason=model)
        settings = strongest(*conditions, *part.settings)
        try:
            warnings = [*part.notes, *self._left_out(part, model, settings)]
            if part.maker:
                warnings.append(
                    f"Its maker's rate is for use. With no nonoperating_rate, it was rated as {part.model}."
                )
            overrides = self._overrides(part, model, warnings)
        except InvalidInput as refusal:
            return Rating(part, UNRESOLVED, reason=str(refusal), model=model)
        model = model.overriding(*(each.factor for each in overrides)) if overrides else model
        accepted = {name: self._fitted(part, model, each) for name, each in settings.items() if name in model.inputs}
        kept = self._without_superseded(model, accepted, overrides)
        draft = Rating(part, UNRESOLVED, model=model, settings=tuple(kept.values()), overrides=overrides)
        try:
            evaluation = model.evaluate(extrapolate=self.extrapolate, **draft.arguments)
        except Refusal as refusal:
            return _refused(draft, model, refusal)
        inputs = input_values(evaluation, kept)
        return replace(
            draft,
            status=EVALUATED,
            rate=evaluation.rate,
            warnings=(*map(sys.intern, warnings), *evaluation.warnings),
            guessed=tuple(name for name, each in inputs.items() if each.origin == "guessed"),
            defaulted=tuple(name for name, each in inputs.items() if each.origin == "default"),
            unused=tuple(name for name, each in kept.items() if not (name in inputs and inputs[name].used)),
            derating=tuple(_derating(part, model, evaluation, inputs)) if self.method != NONOPERATING else (),
            overstressed=evaluation.extrapolated,
        )

    def _fitted(self, part: Part, model: Model, setting: Setting) -> Setting:
        """The entries of a list, too, hand another method only the inputs that it has."""
        domain = model.inputs[setting.name].domain
        if self.method != STRESS and isinstance(domain, Entries):
            own = self.edition.model(part.model, STRESS)
            with suppress(Refusal):
                if isinstance(own, Model) and setting.name in own.inputs:
                    entries = admit(own.inputs[setting.name], setting.value)
                    kept = [{name: each[name] for name in each if name in domain.item.inputs} for each in entries]
                    return replace(setting, value=kept)
        return setting

    def _left_out(self, part: Part, model: Model, settings: Mapping[str, Setting]) -> Iterator[str]:
        for cell in part.unclear_cells:
            if cell.name in model.inputs or not cell.optional:
                raise InvalidInput(cell.problem)
        for name, setting in settings.items():
            if setting.optional or name in model.inputs or name in self.edition.inputs_of_any_method(part.model):
                continue
            if name in self.edition.inputs_in_any_edition(part.model):
                yield f"{name} is an input only in another edition, and was left out."
            elif setting.rank in (Rank.COLUMN, Rank.TEXT, Rank.GUESS):
                hint = suggestion(name, model.inputs) or f" Its inputs are {listed(model.inputs) or 'none'}."
                ignore = f" If the column is not an input, use --column '{name}=ignore'." * (
                    setting.rank == Rank.COLUMN
                )
                raise InvalidInput(f"{part.model} has no input '{name}', which {setting.source} gives.{hint}{ignore}")
            elif setting.rank > Rank.CLASS_RULE and name != PINS:
                yield f"{part.model} has no input {name}, so that of {setting.source} was left out."

    def _overrides(self, part: Part, model: Model, warnings: list[str]) -> tuple[Override, ...]:
        if part.overrides and self.method != STRESS:
            warnings.append(f"Fixed factors belong to the stress model, and were not used for the {self.method} rate.")
            return ()
        for override in part.overrides:
            try:
                model.overriding(override.factor)
            except InvalidInput as refusal:
                raise InvalidInput(f"{override.place}: {refusal}") from None
        return part.overrides

    def _without_superseded(
        self, model: Model, settings: dict[str, Setting], overrides: tuple[Override, ...]
    ) -> dict[str, Setting]:
        """A stress given for a whole class must not hide one part's power, from which its own stress follows."""
        for name, sources in _derivations(model).items():
            if name in settings and any(s in settings and settings[s].rank > settings[name].rank for s in sources):
                rest = {other: setting for other, setting in settings.items() if other != name}
                try:
                    use = model.evaluate(extrapolate=True, **arguments(tuple(rest.values()), overrides)).inputs.get(
                        name
                    )
                except Refusal:
                    continue
                if use and use.origin == "derived":
                    settings = rest
        return settings


@cache
def _derivations(model: Model) -> dict[str, set[str]]:
    """For each input that can be derived, the inputs that have a say in it."""
    found = {}
    for name, definition in model.inputs.items():
        branches = tuple(branch for branch in definition.fallbacks if branch.origin == "derived")
        if branches:
            names = tree.names_in(tree.Piecewise(branches))
            found[name] = (tree.reachable(model.checked.uses, names) & model.inputs.keys()) - {name}
    return found


def _refused(draft: Rating, model: Model, refusal: Refusal) -> Rating:
    reason = " ".join(str(refusal).split())
    for setting in draft.settings:
        if setting.name in refusal.inputs and setting.rank != Rank.COLUMN:
            verb = "is a guess by" if setting.guessed else "comes from"
            reason += f" {setting.name} = {value_text(setting.value)} {verb} {setting.source}."
    overstressed = False
    if isinstance(refusal, OutOfRange):
        try:
            overstressed = model.evaluate(extrapolate=True, **draft.arguments).extrapolated
        except Refusal:
            overstressed = "--extrapolate" in reason
    return replace(draft, reason=reason, overstressed=overstressed, refused_inputs=refusal.inputs)


def _derating(part: Part, model: Model, evaluation: Evaluation, inputs: Mapping[str, InputValue]) -> Iterator[Derating]:
    for name, most, place in part.derating:
        definition = model.checked.definitions.get(name)
        unit = definition.unit if definition else ""
        try:
            limit = read_amount(most, unit, -sys.float_info.max) if definition else None
        except UnitError as error:
            raise RelmodelError(f"{place}: the limit for {name} {error}.") from None
        use = inputs.get(name)
        value, origin = (use.value, use.origin) if use else (evaluation.factors.get(name), "computed")
        if isinstance(value, str | bool | list):
            raise RelmodelError(f"{place}: {name} is not a number, so it cannot have a derating limit.")
        yield Derating(name, limit, value, unit, origin if value is not None else "", place)
