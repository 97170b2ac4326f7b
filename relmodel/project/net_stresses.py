"""Works out the voltage and power of a two-pin part from the rails at its ends."""

from functools import cache, cached_property
from typing import NamedTuple

from relmodel.bom.input_value import DERIVED, GUESSED, InputValue, Rank, strongest
from relmodel.bom.netlist.components import Component
from relmodel.bom.netlist.names import name_is, net_data
from relmodel.language.units import UnitError
from relmodel.problems import Problem
from relmodel.project.entries import read_amount
from relmodel.project.line_spec import LineSpec
from relmodel.project.rails import Rail
from relmodel.wording import value_text

BLOCKS, CLAMPS, RESISTS, RECTIFIES, CONDUCTS = "blocks", "clamps", "resists", "rectifies", "conducts"
VOLTAGE, POWER = "voltage", "power"
# The inputs by which a user states the stress that the netlist would give a part of each role.
_STATED_BY = {
    BLOCKS: ("stress", VOLTAGE),
    CLAMPS: ("stress", VOLTAGE),
    RECTIFIES: ("stress", VOLTAGE),
    RESISTS: ("stress", VOLTAGE, POWER, "current"),
}


class NetStress(NamedTuple):
    """What the netlist adds to a part: inputs, or a warning that says why there are none."""

    inputs: tuple[InputValue, ...] = ()
    warning: Problem | None = None


class Ends(NamedTuple):
    """The rails at the ends of a part. `cathode` is the net of a diode's cathode, if the file names its pins."""

    high: Rail
    low: Rail
    cathode: str

    @property
    def voltage(self) -> float:
        return round(self.high.voltage - self.low.voltage, 9)

    def __str__(self) -> str:
        return f"between {self.high} and {self.low}"


class PartValues:
    """The inputs of a line, and the attributes of its part for which it has no input."""

    def __init__(self, spec: LineSpec) -> None:
        self.spec = spec
        self.values = strongest(*spec.part.attributes, *spec.inputs)

    def number(self, name: str, unit: str) -> float | None:
        """Return a value in this unit, or None if there is none that can be read."""
        found = self.values.get(name)
        try:
            return read_amount(found.value, unit) if found and not found.problem else None
        except UnitError:
            return None

    @cached_property
    def role(self) -> str:
        """What the part does between two nets, as nets.yaml names it."""
        role = _role_of(self.spec.part.kinds)
        if (self.number("elements", "") or 1) > 1:
            return ""
        ohms = self.number("resistance", "ohm") if role == RESISTS else None
        return CONDUCTS if ohms is not None and ohms < net_data()["resistors"]["least_resistance"] else role

    @property
    def is_fixed_resistor(self) -> bool:
        """Whether it is one resistor of one value, a shunt included."""
        kinds = self.spec.part.kinds
        is_single = (self.number("elements", "") or 1) == 1
        return net_data()["resistors"]["kind"] in kinds and _role_of(kinds) in (RESISTS, CONDUCTS) and is_single

    @property
    def most_power(self) -> float:
        """The watts beyond which no working board has this resistor."""
        rating, limits = self.number("rated_power", "W"), net_data()["resistors"]
        return float(rating * limits["most_overload"] if rating else limits["most_power"])

    @property
    def lacks_rating(self) -> bool:
        rating = "rated_power" if self.role == RESISTS else "rated_voltage"
        return self.role != CLAMPS and rating not in self.values and not self.spec.maker

    @property
    def stated(self) -> list[InputValue]:
        """The values that state the part's stress, and are stronger than the netlist."""
        found = (self.values.get(name) for name in _STATED_BY.get(self.role, ()))
        return [each for each in found if each and each.rank > Rank.NETLIST]


@cache
def _role_of(kinds: tuple[str, ...]) -> str:
    roles: dict[str, str] = net_data()["roles"]
    return next((roles[kind] for kind in reversed(kinds) if kind in roles), "")


def ends_of(component: Component, rails: dict[str, Rail]) -> Ends | None:
    """Return the ends of a two-pin part, if they are two nets whose voltages are known."""
    first, second = (rails.get(pin.net) for pin in component.pins)
    if not first or not second or first is second:
        return None
    low, high = sorted((first, second), key=lambda rail: (rail.voltage, rail.net))
    return Ends(high, low, next((pin.net for pin in component.pins if name_is("cathodes", pin.function)), ""))


def stress_between(part: PartValues, ends: Ends, file: str) -> NetStress:
    """Return the voltage of a part between these rails, and the power too of a resistor."""
    role, guessed = part.role, ends.high.guessed or ends.low.guessed
    if not ends.voltage:
        # A resistor here carries a current that the rails do not tell, and two grounds may be isolated.
        if role != BLOCKS or guessed or not ends.high.voltage:
            return NetStress()
    elif role == CONDUCTS:
        return _conflict(f"It conducts, and yet {file} has it {ends}.")
    if role not in _STATED_BY:
        return NetStress()
    if role == RECTIFIES and ends.cathode != ends.high.net:
        # A diode from a supply to ground must be reverse biased. Between two supplies it may be conducting.
        if ends.high.voltage and ends.low.voltage:
            return NetStress()
        if ends.cathode:
            return _conflict(f"{file} has it forward biased {ends}.")
    if part.stated:
        return _check_stated(part, ends, file)
    origin = GUESSED if guessed or not part.spec.part.settled else DERIVED
    voltage = InputValue(VOLTAGE, ends.voltage, Rank.NETLIST, f"{file}, where it is {ends}", origin, unit="V")
    return _with_power(part, voltage, ends, file) if role == RESISTS else NetStress((voltage,))


def _with_power(part: PartValues, voltage: InputValue, ends: Ends, file: str) -> NetStress:
    ohms = part.number("resistance", "ohm")
    if not ohms:
        fact = "Its voltage is known from the netlist, but not its resistance, and so not its power."
        return NetStress((voltage,), Problem("no-resistance", fact, "Give its resistance or its power."))
    if (watts := ends.voltage**2 / ohms) > part.most_power:
        return _conflict(f"It would dissipate {value_text(watts, 3)} W, since {file} has it {ends}.")
    origin = GUESSED if part.values["resistance"].guessed else voltage.origin
    source = f"{voltage.source}, and its {value_text(ohms)} ohm"
    return NetStress((voltage, InputValue(POWER, watts, voltage.rank, source, origin, unit="W")))


def _check_stated(part: PartValues, ends: Ends, file: str) -> NetStress:
    """Leave a stated stress alone, but warn if it is a lower voltage than the rails give."""
    given = next((each for each in part.stated if each.name == VOLTAGE), None)
    volts = part.number(VOLTAGE, "V")
    if not given or volts is None or volts >= ends.voltage:
        return NetStress()
    fact = f"The {value_text(volts)} V of {given.source} was used, although {file} has it {ends}."
    return NetStress(warning=Problem("stated-below-netlist", fact))


def _conflict(fact: str) -> NetStress:
    advice = "It takes no stress from them. Check those rails, and whether it is fitted."
    return NetStress(warning=Problem("rails-conflict", fact, advice))
