"""The conditions of a phase or an assembly, and how they reach a model's inputs."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from relmodel.bom.input_value import HOURS, POWERED, TEMPERATURE, InputValue, Rank, strongest
from relmodel.errors import RelmodelError
from relmodel.language import tree
from relmodel.language.units import UnitError, convert, degrees_per_celsius, read_quantity
from relmodel.project.tree import Assembly, Phase

Conditions = tuple[InputValue, ...]
# A model with a `powered` input is told so outside a mission too. Whatever a project states comes before this.
OPERATING = InputValue(POWERED, True, Rank.GUESS, "the equipment being in use")


def conditions_of(phase: Phase) -> Conditions:
    """Return what a phase states, and whether it is powered."""
    state = InputValue(POWERED, phase.powered, Rank.GUESS if phase.powered else Rank.PHASE, phase.place)
    return *phase.conditions, state


def hours_of(phase: Phase) -> InputValue:
    return InputValue(HOURS, phase.hours, Rank.PHASE, phase.place, unit="h")


def conditions_within(
    assembly: Assembly, outer: dict[str, InputValue], follows_ambient: Iterable[str]
) -> dict[str, InputValue]:
    """Return the conditions inside an assembly, given those around it. Its rise holds only while it is powered."""
    conditions = strongest(*outer.values(), *assembly.conditions)
    ambient = conditions.get(TEMPERATURE)
    if assembly.temperature_rise and conditions.get(POWERED, OPERATING).value:
        if ambient is None or isinstance(ambient.value, str | list):
            raise RelmodelError(f"The assembly '{assembly.name}' has a temperature_rise, so give a temperature too.")
        for name in (TEMPERATURE, *follows_ambient):
            if name in conditions:
                conditions[name] = warmer(conditions[name], assembly.temperature_rise, f"the rise of {assembly.name}")
    return conditions


def warmer(temperature: InputValue, degrees: float, cause: str) -> InputValue:
    """Return a temperature raised by so many degrees C. One that cannot be read is left for its model to refuse."""
    number, unit = temperature.value, temperature.unit
    if isinstance(number, str):
        try:
            number, unit = read_quantity(number, "C"), "" if _is_plain_number(temperature.value) else "C"
        except UnitError:
            return temperature
    if isinstance(number, list):
        return temperature
    source = f"{temperature.source}, with {cause}"
    return replace(temperature, value=number + degrees, unit=unit, source=source, optional=True, basis=temperature)


def _is_plain_number(text: str) -> bool:
    return text.strip()[-1:].isdigit()


def in_unit_of(definition: tree.Definition, condition: InputValue) -> InputValue:
    """Return a condition in the unit of the input that takes it. An input with no unit takes the bare number.

    A value that cannot be converted keeps its unit as text, which the model then refuses with the cause.
    """
    unit, stated = definition.unit, condition.stated
    if not unit or unit == condition.unit:
        return condition
    if condition.unit:
        try:
            value: float | str = convert(condition.value, condition.unit, unit)
        except UnitError:
            value = f"{condition.value:g} {condition.unit}"
        return replace(condition, value=value, unit=unit, basis=condition)
    if stated is not condition and (scale := degrees_per_celsius(unit)) not in (None, 1):
        # The stated number is in the input's own unit, but the rise that was added to it is in C.
        start = float(stated.value)
        return replace(condition, value=start + (condition.value - start) * scale)
    return condition


def mean_ambient(phases: Sequence[Phase], temperatures: Iterable[object]) -> float | None:
    """Return the mean of the phases' temperatures by hours, over the powered phases if there are any."""
    any_powered = any(phase.powered for phase in phases)
    known = [
        (phase.hours, degrees)
        for phase, degrees in zip(phases, temperatures, strict=True)
        if phase.powered == any_powered and isinstance(degrees, int | float)
    ]
    total = math.fsum(hours for hours, _ in known)
    return round(math.fsum(degrees * (hours / total) for hours, degrees in known), 10) if known else None


def phases_at(
    phases: Sequence[Phase], ambient: InputValue | None, mean: float, follows_ambient: Iterable[str]
) -> tuple[Phase, ...]:
    """Move the powered phases by the same degrees, so that their mean ambient is `mean`.

    `ambient` is that of the top level, which holds for a phase that states none.
    """
    stated = [strongest(*filter(None, [ambient]), *phase.conditions) for phase in phases]
    now = mean_ambient(phases, (each[TEMPERATURE].value if TEMPERATURE in each else None for each in stated))
    if now is None:
        return tuple(phases)
    moving, any_powered = (TEMPERATURE, *follows_ambient), any(phase.powered for phase in phases)

    def moved(phase: Phase, conditions: dict[str, InputValue]) -> Phase:
        if phase.powered == any_powered:
            conditions |= {
                name: warmer(conditions[name], mean - now, "a shift") for name in moving if name in conditions
            }
        return replace(phase, conditions=tuple(conditions.values()))

    return tuple(map(moved, phases, stated))
