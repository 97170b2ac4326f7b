"""What a netlist says, in one form for all file formats."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from relmodel.bom.netlist import limits
from relmodel.bom.netlist.names import name_is
from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.tabular.limits import exceeded
from relmodel.wording import listed, shortened


class Pin(NamedTuple):
    """A pin or pad. `net` is empty if it is not connected, and `function` is its name in the symbol, such as K.

    `through_hole` is None if the file does not say.
    """

    number: str
    net: str = ""
    function: str = ""
    through_hole: bool | None = None


class Component(NamedTuple):
    """A part on the board with its electrical pins.

    With `all_pins` false, the file may list only those that are connected.
    """

    reference: str
    pins: tuple[Pin, ...]
    all_pins: bool = True
    fitted: bool = True
    in_bom: bool = True


@dataclass(frozen=True, eq=False)
class Netlist:
    """The components of one file, by designator in capitals.

    `cut_names` are the nets whose names the format may have cut short, and `ambiguous` the designators that it has
    for several different parts. Those have no component.
    """

    file: str
    format: str
    components: Mapping[str, Component]
    ambiguous: frozenset[str]
    cut_names: frozenset[str]
    warnings: tuple[Problem, ...]
    longest_designator: int | None = None

    def key_of(self, designator: str) -> str:
        """Return a BOM's designator as `components` would have it: in capitals, and cut if the format cuts it."""
        return designator.upper()[: self.longest_designator]

    @cached_property
    def nets(self) -> Counter[str]:
        """The number of pins on each net."""
        return Counter(pin.net for each in self.components.values() for pin in each.pins if pin.net)


def damaged(place: str, cause: str) -> RelmodelError:
    """Return the error for a file of a known format that cannot be read."""
    return RelmodelError(Problem("damaged-netlist", f"{place}: {cause}.", "Export it again."))


def build_netlist(
    file: str,
    format_name: str,
    components: Iterable[Component],
    *,
    cut_names: Iterable[str] = (),
    warnings: Iterable[Problem] = (),
    longest_designator: int | None = None,
) -> Netlist:
    """Collect the components that a reader finds, within the limits. Their `pins` are still one for each pad."""
    found: dict[str, Component] = {}
    ambiguous: dict[str, None] = {}
    pads = 0
    for count, component in enumerate(components, 1):
        pads += len(component.pins)
        _check_limits(file, component, count, pads)
        pins = _electrical_pins(component.pins)
        if pins == () or not component.reference:
            continue
        key, component = component.reference.upper(), component._replace(pins=pins or ())
        if pins is None or found.setdefault(key, component) != component:
            ambiguous[key] = None
    found = {key: each for key, each in found.items() if key not in ambiguous}
    if not any(pin.net for each in found.values() for pin in each.pins):
        fact = f"{file}: it is {format_name}, but it has no part with a designator of its own and a pin on a net."
        raise RelmodelError(Problem("empty-netlist", fact))
    if named := [key for key in ambiguous if not name_is("not_parts", key)]:
        fact = f"{file}: nothing is taken for {listed(named, most=5)}, since several parts share each designator."
        warnings = (*warnings, Problem("ambiguous-designator", fact))
    return Netlist(
        file, format_name, found, frozenset(ambiguous), frozenset(cut_names), tuple(warnings), longest_designator
    )


def _check_limits(file: str, component: Component, count: int, pads: int) -> None:
    if count > limits.COMPONENTS:
        raise exceeded(f"{file}: it has more than {limits.COMPONENTS:,} components")
    if pads > limits.PINS:
        raise exceeded(f"{file}: it has more than {limits.PINS:,} pins")
    for name in (component.reference, *(text for pin in component.pins for text in pin[:3])):
        if len(name) > limits.NAME_CHARACTERS:
            raise exceeded(f"{file}: the name {shortened(name)} has more than {limits.NAME_CHARACTERS:,} characters")


def _electrical_pins(pads: tuple[Pin, ...]) -> tuple[Pin, ...] | None:
    """Join the pads that share a number, and drop mounting pads. Return None if one pin is on two nets."""
    pins: dict[str, Pin] = {}
    for pad in pads:
        if name_is("mounting_pads", pad.number):
            continue
        net = "" if name_is("no_net", pad.net) else pad.net
        first = pins.get(pad.number, pad._replace(net=net))
        if net and first.net and net != first.net:
            return None
        # The vias in a thermal pad share its number, and do not make it a through-hole pin.
        through_hole = first.through_hole and pad.through_hole
        pins[pad.number] = Pin(pad.number, first.net or net, first.function or pad.function, through_hole)
    return tuple(pins.values())
