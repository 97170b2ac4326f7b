"""Warnings that come from comparing a line's results while on and off, and from one phase to the next."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

from relmodel.bom.input_value import InputValue
from relmodel.prediction.assembly_result import AssemblyResult, PredictedLine
from relmodel.prediction.line_result import EVALUATED, LineResult
from relmodel.prediction.mission import PhaseResult
from relmodel.problems import Problem
from relmodel.project.net_stresses import POWER
from relmodel.wording import counted, listed, value_text

_FOLLOW = "Give temperature_rise, or power and theta_ja, in its place; or state it in each phase's `rules`."
_CHECK = "Check the conditions and sources of both rates."


def warn_of_fixed_temperatures(
    operating: AssemblyResult | None, phases: Sequence[PhaseResult], names: frozenset[str]
) -> Iterator[Problem]:
    """Warn of each stated part temperature that one line keeps at two ambients, or at two powers.

    `names` are those of such inputs.
    """
    tops = [*filter(None, [operating]), *(each.top for each in phases if each.phase.powered)]
    if len(tops) < 2:
        return
    # The operating rate borrows these from the first phase, which is no fault of the user's.
    of_phases = {value for each in phases for value in each.phase.conditions}

    @cache
    def stated(result: LineResult) -> list[InputValue]:
        used = (each for each in result.supplied if each.name in names and each.name not in result.unused)
        return [each.stated for each in used if result.status == EVALUATED and each.stated not in of_phases]

    def kept(row: Sequence[PredictedLine], states: Sequence[object]) -> list[str]:
        """Return the names of the stated temperatures that a line has in more than one of its states."""
        met: dict[InputValue, set[object]] = defaultdict(set)
        for state, line in zip(states, row, strict=True):
            for value in stated(line.result):
                met[value].add(state)
        return list(dict.fromkeys(value.name for value, found in met.items() if len(found) > 1))

    labels: dict[tuple[str, str], list[str]] = defaultdict(list)
    for assemblies in zip(*(top.walk() for top in tops), strict=True):
        # With no temperature, a model takes that of the environment.
        ambients = [each.environment if each.temperature is None else each.temperature for each in assemblies]
        ambient_changes = len(set(ambients)) > 1
        for row in zip(*(each.lines for each in assemblies), strict=True):
            names_by_ambient = kept(row, ambients) if ambient_changes else []
            for name in names_by_ambient:
                labels[name, "the ambient"].append(_name(row[0]))
            if any(line.result.spec.phase for line in row):
                # A case temperature leaves the junction to follow the power, so the rate shows whether anything did.
                powers = [_power(line.result) for line in row]
                is_unmoved = len({line.result.rate for line in row}) < len(set(powers))
                for name in kept(row, powers) if is_unmoved and not names_by_ambient else ():
                    labels[name, "the power"].append(_name(row[0]))
    for (name, cause), found in labels.items():
        fact = (
            f"The stated {name} of {listed(found, most=5)} does not follow {cause}, which changes with the phase. "
            f"It cannot be true of every phase."
        )
        yield Problem("stated-temperature", fact, _FOLLOW)


def _power(result: LineResult) -> str:
    return next((str(each.value) for each in result.supplied if each.name == POWER), "")


def warn_of_higher_unpowered_rates(top: AssemblyResult, phases: Sequence[PhaseResult]) -> Iterator[Problem]:
    """Point out the lines whose rate in an unpowered phase, or in the off hours of a duty cycle, is the higher one."""
    powered = [each.top for each in phases if each.phase.powered] or [top]
    unpowered = [each for each in phases if not each.phase.powered]
    highest = [max(map(_rate_while_on, row)) for row in _rows(powered)] if unpowered else []
    for each in unpowered:
        found = [(line, line.result.rate or 0, on) for line, on in zip(each.top.all_lines(), highest, strict=True)]
        yield from _warning(f"In the unpowered phase '{each.phase.name}'", found)
    if any(each.duty_cycle < 1 for each in top.walk()):
        found = [
            (line, line.result.duty.nonoperating_rate, line.result.duty.operating_rate)
            for row in _rows(powered)
            if (line := max(row, key=_rate_while_on)).result.duty
        ]
        yield from _warning("While its assembly is off", found)


def _rows(tops: Sequence[AssemblyResult]) -> Iterator[tuple[PredictedLine, ...]]:
    return zip(*(each.all_lines() for each in tops), strict=True)


def _rate_while_on(line: PredictedLine) -> float:
    """Return the rate of one part while it is powered, or -1 if it has none."""
    result = line.result
    return -1 if result.rate is None else result.duty.operating_rate if result.duty else result.rate


def _warning(when: str, rates: list[tuple[PredictedLine, float, float]]) -> Iterator[Problem]:
    """Warn of the lines whose first rate, while off, is above their second. The largest excess is named first."""
    higher = [(line, off, on) for line, off, on in rates if on >= 0 and off > on * (1 + 1e-9)]
    higher.sort(key=lambda each: (each[2] - each[1]) * each[0].quantity)
    named = [f"{_name(line)} ({value_text(off, 3)} against {value_text(on, 3)} fpmh)" for line, off, on in higher[:3]]
    if higher:
        more = f"; and {len(higher) - 3:,} more" if len(higher) > 3 else ""
        fact = (
            f"{when}, the unpowered rate exceeds the powered rate on {counted(len(higher), 'line')}: "
            f"{'; '.join(named)}{more}."
        )
        yield Problem("unpowered-rate-higher", fact, _CHECK)


def _name(line: PredictedLine) -> str:
    return f"{line.label} in {' / '.join(line.assembly)}" if line.assembly else line.label
