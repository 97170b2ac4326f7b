"""Brings a line's nonoperating rate into its operating rate: for a duty cycle, and to correct a rate's own data."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from relmodel.bom.input_value import POWER_CYCLES, POWERED, InputValue, Rank, strongest
from relmodel.prediction.conditions import OPERATING, conditions_within
from relmodel.prediction.line_result import EVALUATED, UNRESOLVED, Duty, LineResult, Term
from relmodel.problems import Problem
from relmodel.project.tree import Assembly

_GIVE_CYCLES = "Give the assembly `power_cycles`, its on-off cycles per 1,000 hours off."


class PowerState(NamedTuple):
    """A share of the equipment's hours, with the conditions that hold in an assembly during them."""

    share: float
    conditions: dict[str, InputValue]


def states_within(assembly: Assembly, outer: Sequence[PowerState], follows_ambient: Sequence[str]) -> list[PowerState]:
    """Return an assembly's states, given those around it. The first is that of the equipment, and the rest are off.

    The hours that it is off while those around it are on have a state of their own, since their rises still warm it.
    """
    first, *off = outer
    cycles = {POWER_CYCLES: assembly.power_cycles} if assembly.power_cycles else {}
    off = [PowerState(share, cycles | conditions) for share, conditions in off]
    if assembly.duty_cycle < 1 and first.conditions.get(POWERED, OPERATING).value:
        unpowered = InputValue(POWERED, False, Rank.PHASE, f"the duty cycle of {assembly.name}")
        conditions = strongest(*first.conditions.values(), *cycles.values(), unpowered)
        off.insert(0, PowerState(first.share * (1 - assembly.duty_cycle), conditions))
        first = first._replace(share=first.share * assembly.duty_cycle)
    return [
        PowerState(share, conditions_within(assembly, conditions, follows_ambient))
        for share, conditions in (first, *off)
    ]


def over_duty_cycle(on: Term, off: Sequence[Term]) -> LineResult:
    """Return the mean of a line's results while on and while off. It has the workings of the first."""
    result = on.result
    if result.status != EVALUATED:
        return result
    for _, each in off:
        if each.status != EVALUATED:
            return without_nonoperating_rate(result, each, "For the hours that its assembly is off", _GIVE_CYCLES)
    added = (
        Problem(warning.code, f"While off: {warning.fact}", warning.advice)
        for _, each in off
        for warning in each.warnings
        if warning not in result.warnings
    )
    return replace(
        result,
        rate=math.fsum(share * (each.rate or 0) for share, each in (on, *off)),
        warnings=tuple(dict.fromkeys((*result.warnings, *added))),
        overstressed=any(each.overstressed for _, each in (on, *off)),
        shares=(on, *off),
        duty=Duty(on, tuple(off)),
    )


def without_nonoperating_rate(on: LineResult, off: LineResult, need: str, advice_on_cycles: str) -> LineResult:
    """Return a line as unresolved, because its result while `off` has no rate. `need` says what that was for."""
    assert off.reason
    lacks_cycles = POWER_CYCLES in off.refused_inputs and off.reason.code == "missing-input"
    advice = advice_on_cycles if lacks_cycles else off.reason.advice or "Give the line a nonoperating_rate."
    reason = Problem(off.reason.code, f"{need}: {off.reason.fact}", advice)
    return replace(on, status=UNRESOLVED, rate=None, reason=reason)
