"""Gives the lines of one board what its netlist says of them, and records what is left open."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any, NamedTuple

from relmodel.bom.input_value import DERIVED, GIVEN, GUESSED, MOUNTING, PINS, SURFACE, THROUGH_HOLE, InputValue, Rank
from relmodel.bom.lines import BomLine
from relmodel.bom.netlist.components import Component, Netlist
from relmodel.bom.netlist.names import is_signal, name_is
from relmodel.parts.assignment import ModelAssigner
from relmodel.problems import Problem
from relmodel.project.line_spec import LineSpec
from relmodel.project.net_stresses import BLOCKS, RECTIFIES, RESISTS, NetStress, PartValues, ends_of, stress_between
from relmodel.project.rails import Rail, find_rails, match_rails, warn_of_wide_entries
from relmodel.project.tree import StatedRail
from relmodel.wording import counted, listed, value_text

Resolved = tuple[BomLine, LineSpec]
_GIVE_RATING = "Give rated_voltage, or a resistor's rated_power."


class UnknownNet(NamedTuple):
    """A net with no voltage, and the parts that lack only that to have theirs."""

    net: str
    references: tuple[str, ...]


class Circuit(NamedTuple):
    """What one netlist gave a prediction. `settled` are the designators that took a voltage from it.

    `unknown_nets` come in the order of how many more each would settle.
    """

    file: str
    format: str
    assembly: str
    rails: tuple[Rail, ...]
    settled: tuple[str, ...]
    unknown_nets: tuple[UnknownNet, ...]
    only_in_bom: tuple[str, ...]
    only_in_netlist: tuple[str, ...]

    def as_json(self) -> dict[str, Any]:
        return {
            "file": self.file,
            "assembly": self.assembly,
            "rails": [
                {"net": net, "voltage": volts, "origin": GIVEN if source else GUESSED, "source": source or None}
                for net, volts, source in self.rails
            ],
            "settled": list(self.settled),
            "unknown_nets": [{"net": net, "references": list(names)} for net, names in self.unknown_nets],
            "only_in_bom": list(self.only_in_bom),
            "only_in_netlist": list(self.only_in_netlist),
        }


class CircuitBuilder:
    """Applies a netlist to the lines of its assembly, and of the assemblies that take designators from that one."""

    def __init__(self, netlist: Netlist, stated: Iterable[StatedRail], assembly: str, assigner: ModelAssigner) -> None:
        self.netlist, self.assembly, self.assigner = netlist, assembly, assigner
        self.matches = match_rails(netlist, stated)
        self.rails = find_rails(netlist, self.matches)
        self._listed: set[str] = set()
        self._settled: list[str] = []
        self._waiting: dict[str, list[str]] = defaultdict(list)
        self._only_in_bom: list[str] = []
        self._not_fitted: list[str] = []
        self._repeated: list[str] = []
        self._no_rating: list[str] = []
        # Parts that are alike share their records, so that they stay one line and are evaluated once.
        self._values = cache(PartValues)
        self._stress = cache(stress_between)
        self._pins = cache(self._pin_input)
        self._spec = cache(self._extended_spec)

    def apply(self, lines: list[Resolved]) -> list[Resolved]:
        """Return the lines with their inputs from the netlist, split where those differ."""
        key_of = self.netlist.key_of
        self._listed.update(key_of(name) for line, _ in lines for name in line.references)
        uses = Counter(key_of(name) for line, spec in lines if not spec.skip for name in line.references)
        result: list[Resolved] = []
        for line, spec in lines:
            if spec.skip or not line.references:
                result.append((line, spec))
            elif line.quantity % len(line.references):
                self._repeated += line.references
                result.append((line, spec))
            else:
                self._repeated += (name for name in line.references if uses[key_of(name)] > 1)
                specs = {name: self._spec_of(name, spec) for name in line.references if uses[key_of(name)] == 1}
                specs = dict.fromkeys(line.references, spec) | specs
                result += ((piece, own) for own, piece in line.split_by(specs.__getitem__).items())
        return result

    def _spec_of(self, reference: str, spec: LineSpec) -> LineSpec:
        component = self.netlist.components.get(key := self.netlist.key_of(reference))
        if not component:
            if key not in self.netlist.ambiguous:
                self._only_in_bom.append(reference)
            return spec
        if not component.fitted:
            self._not_fitted.append(reference)
        part = self._values(spec)
        holes = {pin.through_hole for pin in component.pins}
        mounting = "" if None in holes else THROUGH_HOLE if holes == {True} else SURFACE
        pins = self._pins(part, *_pin_count(component))
        stress = self._stress_of(reference, component, part)

        def extend(own: LineSpec) -> LineSpec:
            stated_in_phase = own.phase and stress.inputs and self._values(own).stated
            return self._spec(own, pins, mounting, NetStress() if stated_in_phase else stress)

        return spec.changed(extend)

    def _stress_of(self, reference: str, component: Component, part: PartValues) -> NetStress:
        if not part.role or len(component.pins) != 2 or _pin_count(component)[0] != 2:
            return NetStress()
        if not component.all_pins and (part.number(PINS, "") or 2) > 2:
            return NetStress()
        if ends := ends_of(component, self.rails):
            stress = self._stress(part, ends, self.netlist.file)
            if stress.inputs:
                self._settled.append(reference)
                if part.lacks_rating:
                    self._no_rating.append(reference)
            return stress
        unknown = [pin.net for pin in component.pins if pin.net not in self.rails]
        if len(unknown) == 1 and unknown[0] and not part.stated:
            grounded = any(pin.net in self.rails and not self.rails[pin.net].voltage for pin in component.pins)
            if part.role in (BLOCKS, RESISTS) or (part.role == RECTIFIES and grounded):
                self._waiting[unknown[0]].append(reference)
        return NetStress()

    def _pin_input(self, part: PartValues, count: int, certain: bool) -> tuple[InputValue, ...]:
        """Return the pin count as an input, unless the line has a better one."""
        known = part.values.get(PINS)
        if known and known.rank > Rank.NETLIST:
            return ()
        if certain:
            return (InputValue(PINS, count, Rank.NETLIST, self.netlist.file, DERIVED),)
        if count < (part.number(PINS, "") or 0):
            return ()
        return (InputValue(PINS, count, Rank.GUESS, f"{self.netlist.file}, which may not list every pin", GUESSED),)

    def _extended_spec(
        self, spec: LineSpec, pins: tuple[InputValue, ...], mounting: str, stress: NetStress
    ) -> LineSpec:
        inputs = self.assigner.without_superseded_guesses(spec.model, (*spec.inputs, *pins, *stress.inputs))
        warnings = (*spec.warnings, stress.warning) if stress.warning else spec.warnings
        part = spec.part
        if mounting:
            others = (each for each in part.attributes if each.name != MOUNTING)
            part = part._replace(attributes=(*others, InputValue(MOUNTING, mounting, Rank.NETLIST, self.netlist.file)))
        return spec._replace(part=part, inputs=inputs, warnings=warnings)

    def circuit(self) -> Circuit:
        """Return what the netlist gave, once all the lines have been through `apply`."""
        waiting = (UnknownNet(net, tuple(names)) for net, names in self._waiting.items() if not is_signal(net))
        extra = (
            each.reference
            for key, each in self.netlist.components.items()
            if key not in self._listed and each.fitted and each.in_bom and not name_is("not_parts", key)
        )
        return Circuit(
            self.netlist.file,
            self.netlist.format,
            self.assembly,
            tuple(self.rails.values()),
            tuple(self._settled),
            tuple(sorted(waiting, key=lambda each: (-len(each.references), each.net))),
            tuple(self._only_in_bom),
            tuple(sorted(extra, key=lambda name: (name.rstrip("0123456789"), len(name), name))),
        )

    def warnings(self) -> Iterator[Problem]:
        circuit, file = self.circuit(), self.netlist.file
        if not self._listed:
            fact = f"{file}: it is not used, since '{self.assembly}' has no lines of its own with designators."
            yield Problem("unused-netlist", fact, "Name it beside the board's `bom`.")
            return
        yield from self.netlist.warnings
        yield from warn_of_wide_entries(self.matches)
        if guesses := [f"{rail.net} = {value_text(rail.voltage)} V" for rail in circuit.rails if rail.guessed]:
            fact = f"{file}: these voltages are guessed from the names of the nets: {listed(guesses, most=60)}."
            yield Problem("guessed-rails", fact, "Confirm or correct them under `rails`.")
        findings = (
            (
                "only-in-bom",
                circuit.only_in_bom,
                "in the BOM but not in this netlist",
                "Check that it is this board's.",
            ),
            ("only-in-netlist", circuit.only_in_netlist, "not in the BOM, and so not in the total", ""),
            (
                "not-fitted-in-netlist",
                self._not_fitted,
                "marked as not fitted there, but counted as the BOM has them",
                "",
            ),
            (
                "ambiguous-designator",
                self._repeated,
                "not matched, since their designators are repeated or miscounted",
                "",
            ),
            ("no-rating", self._no_rating, "with a stress but no rating to set it against", _GIVE_RATING),
        )
        for code, names, what, advice in findings:
            if names:
                fact = f"{file}: {counted(len(names), 'part')} {what}: {listed(names, most=12)}."
                yield Problem(code, fact, advice)


def _pin_count(component: Component) -> tuple[int, bool]:
    """Return the number of pins, and whether it is certain. Gaps in their numbers show that some are not listed."""
    count = len(component.pins)
    numbers = [int(pin.number) for pin in component.pins if pin.number.isdecimal() and len(pin.number) < 5]
    highest = max(numbers, default=0)
    return (count, True) if component.all_pins or highest <= count else (highest, False)
