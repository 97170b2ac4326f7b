"""Gives a verdict to each limit that the project's own `derating` rules set."""

import sys
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from relmodel.analysis.derating.checks import FAIL, PASS, UNKNOWN, LimitCheck
from relmodel.analysis.derating.readings import Reader
from relmodel.bom.input_value import InputValue, Rank, strongest
from relmodel.compile.input_validation import validate_inputs
from relmodel.errors import RelmodelError
from relmodel.language.units import UnitError
from relmodel.prediction.line_result import DeratingCheck, LineResult
from relmodel.problems import Problem
from relmodel.project.entries import read_amount
from relmodel.project.quantities import part_quantities, read_quantity_value
from relmodel.project.tree import DeratingLimit
from relmodel.wording import listed


class RuleLimits:
    """Applies the rules' limits to lines."""

    def __init__(self) -> None:
        self._reader = cache(lambda model: Reader(model.checked, model._fixed, guarded=False))

    def test(self, result: LineResult) -> Iterator[LimitCheck]:
        """Yield a check for each limit on the model's inputs and factors, or on a quantity that the line states."""
        tested = {each.name: each for each in result.derating}
        stated = strongest(*(each for each in result.spec.inputs if each.rank > Rank.GUESS and not each.problem))
        for limit in result.spec.derating:
            found = tested.get(limit.name)
            if (found is None or found.value is None) and limit.name in stated and limit.name in part_quantities():
                yield _of_quantity(limit, stated[limit.name])
            elif found:
                yield self._of_model(found, result)

    def _of_model(self, found: DeratingCheck, result: LineResult) -> LimitCheck:
        assert result.model
        definition = result.model.checked.definitions.get(found.name) or part_quantities().get(found.name)
        title = (definition and definition.title) or found.name
        check = LimitCheck(found.name, title, UNKNOWN, found.value, found.limit, found.unit, rule=found.place)
        if found.value is not None:
            return _judged(check, self._assumed(found.name, result))
        can_be_stated = found.name in result.model.inputs or found.name in part_quantities()
        reason = Problem("not-stated", f"{found.name} is not known, so its derating limit was not tested.")
        return replace(check, to_state=(found.name,) if can_be_stated else (), reason=reason)

    def _assumed(self, name: str, result: LineResult) -> list[str]:
        """Return the guesses and defaults that one input or factor rests on."""
        model, guesses = result.model, {each.name for each in result.supplied if each.guessed}
        if not model or not (guesses or result.defaulted):
            return []
        supplies = validate_inputs(result.arguments, model.accepted, model.name)
        assumed: list[str] = self._reader(model).read(name, supplies).assumed(guesses)
        # Once the input itself is stated, what its default rests on no longer matters.
        return [name] if name in assumed else assumed


def _of_quantity(limit: DeratingLimit, value: InputValue) -> LimitCheck:
    title, unit, _ = part_quantities()[limit.name]
    try:
        most = read_amount(limit.most, unit, -sys.float_info.max)
    except UnitError as error:
        raise RelmodelError(f"{limit.place}: the limit for {limit.name} {error}.") from None
    check = LimitCheck(limit.name, title, UNKNOWN, None, most, unit, rule=limit.place)
    try:
        check = replace(check, value=read_quantity_value(value))
    except RelmodelError as error:
        return replace(check, reason=Problem("invalid-input", str(error)))
    return _judged(check, [limit.name] if value.guessed else [])


def _judged(check: LimitCheck, assumed: list[str]) -> LimitCheck:
    if assumed:
        reason = Problem("not-stated", f"State {listed(assumed, most=len(assumed))}.")
        return replace(check, to_state=tuple(assumed), reason=reason)
    return replace(check, verdict=FAIL if check.exceeded else PASS)
