"""Works out the power of a resistor whose voltage or current is stated, under any handbook."""

from relmodel.bom.input_value import DERIVED, GUESSED, InputValue
from relmodel.problems import Problem
from relmodel.project.line_spec import LineSpec
from relmodel.project.net_stresses import POWER, VOLTAGE, PartValues
from relmodel.wording import value_text

CURRENT, RESISTANCE = "current", "resistance"
_UNITS = {VOLTAGE: "V", CURRENT: "A"}


def with_resistor_power(spec: LineSpec) -> LineSpec:
    """Return the spec with a power from Ohm's law, unless a source that is as strong gives its power or stress."""
    if not any(each.name in _UNITS for each in spec.inputs) or not (part := PartValues(spec)).is_fixed_resistor:
        return spec
    # Of two that are equally strong, the current is taken. A voltage is more often a peak, or that of the rail.
    basis = max((part.values[name] for name in (CURRENT, VOLTAGE) if name in part.values), key=lambda each: each.rank)
    if any(part.values[name].rank >= basis.rank for name in (POWER, "stress") if name in part.values):
        return spec
    amount, ohms = part.number(basis.name, _UNITS[basis.name]), part.number(RESISTANCE, "ohm")
    # A guessed resistance is only a usual one, which says nothing of the power.
    if amount is None or not ohms or part.values[RESISTANCE].guessed:
        return spec
    watts = amount * amount * (ohms if basis.name == CURRENT else 1 / ohms)
    cause = f"the {value_text(amount)} {_UNITS[basis.name]} of {basis.source}"
    if watts > part.most_power:
        fact = f"It would dissipate {value_text(watts, 3)} W at {cause}, so its power was not taken from that."
        warning = Problem("not-a-steady-stress", fact, "If that is a peak, give the mean power too.")
        return spec._replace(warnings=(*spec.warnings, warning))
    source, origin = f"{cause}, and its {value_text(ohms)} ohm", GUESSED if basis.guessed else DERIVED
    power = InputValue(POWER, watts, basis.rank, source, origin, basis=basis, unit="W")
    return spec._replace(inputs=(*spec.inputs, power))
