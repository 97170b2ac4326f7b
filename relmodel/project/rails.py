"""The voltages of nets: those that a project states under `rails`, and those that their names suggest."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from relmodel.bom.netlist.components import Netlist
from relmodel.bom.netlist.names import guess_rails, is_signal, local_name, supply_voltage
from relmodel.language.units import UnitError, read_quantity
from relmodel.problems import Problem
from relmodel.project.entries import ProjectEntry
from relmodel.project.tree import StatedRail
from relmodel.project.wildcard_index import wildcard_pattern
from relmodel.wording import listed, shortened, suggestion, value_text

_UNKNOWN = "unknown"
_MOST_VOLTS = 1e6
# A pattern may give a net its highest voltage in place of the nominal one, but no more than this away from it.
_TOLERANCE = 0.25


class Rail(NamedTuple):
    """A net with its voltage. `source` is where the project states it, and is empty for a guess."""

    net: str
    voltage: float
    source: str = ""

    @property
    def guessed(self) -> bool:
        return not self.source

    def __str__(self) -> str:
        return f"{self.net} ({value_text(self.voltage)} V{', guessed from its name' if self.guessed else ''})"


def read_rails(entry: ProjectEntry) -> tuple[StatedRail, ...]:
    return tuple(
        StatedRail(str(name), _read_voltage(rails, name), rails.place(name))
        for rails in entry.children("rails")
        for name in rails.data
    )


def _read_voltage(rails: ProjectEntry, name: str) -> float | None:
    text = shortened(rails.text(name))
    if text.lower() == _UNKNOWN:
        return None
    try:
        volts = read_quantity(re.sub(r"^([+-]?\d+)V(\d+)$", r"\1.\2V", text), "V")
    except UnitError as error:
        raise rails.error(name, f"the rail {name}: '{text}' {error}. Give a DC voltage, or `{_UNKNOWN}`.") from None
    if not abs(volts) <= _MOST_VOLTS:
        raise rails.error(name, f"the rail {name}: '{text}' must be within {_MOST_VOLTS:,.0f} V of zero.")
    return volts


def match_rails(netlist: Netlist, stated: Iterable[StatedRail]) -> dict[StatedRail, list[str]]:
    """Return the nets that each entry names, with or without their sheets. The weakest entry comes first.

    A full name beats a name without its sheet, and that beats a pattern. Among equals the later one wins.
    """
    by_name: dict[str, list[str]] = {}
    for net in netlist.nets:
        for name in {net.upper(), local_name(net).upper()}:
            by_name.setdefault(name, []).append(net)

    def nets_of(name: str) -> list[str]:
        if name.upper() in by_name or not (pattern := wildcard_pattern([name])):
            found = by_name.get(name.upper(), [])
            # Case decides only between nets that differ in nothing else.
            return [net for net in found if name in (net, local_name(net))] or found
        return [net for net in netlist.nets if pattern.match(net) or pattern.match(local_name(net))]

    by_strength = sorted(stated, key=lambda each: (each.name.upper() in by_name, each.name.startswith("/")))
    return {each: nets_of(each.name) for each in by_strength}


def find_rails(netlist: Netlist, matches: dict[StatedRail, list[str]]) -> dict[str, Rail]:
    """Return each net whose voltage is stated or can be guessed, in order of name."""
    guesses = guess_rails({net: pins for net, pins in netlist.nets.items() if net not in netlist.cut_names})
    rails = {net: Rail(net, volts) for net, volts in guesses.items()}
    for net, entry in _winners(matches).items():
        if entry.voltage is None:
            rails.pop(net, None)
        else:
            rails[net] = Rail(net, entry.voltage, entry.place)
    return dict(sorted(rails.items()))


def _winners(matches: dict[StatedRail, list[str]]) -> dict[str, StatedRail]:
    return {net: entry for entry, nets in matches.items() for net in nets}


def warn_of_wide_entries(matches: dict[StatedRail, list[str]]) -> Iterator[Problem]:
    """Warn of an entry that reaches nets for which it was hardly meant, as `*5V` does EN_5V and -15V."""
    winners = _winners(matches)
    for entry, nets in matches.items():
        if entry.voltage is None:
            continue
        nets = [net for net in nets if winners[net] is entry]
        if not wildcard_pattern([entry.name]):
            doubtful, why = (nets if len(nets) > 1 else []), "which are separate nets"
        else:
            doubtful = [net for net in nets if _contradicts(net, entry.voltage)]
            why = "where the name suggests a signal or another voltage"
        if doubtful:
            fact = (
                f"{entry.place}: {entry.name} gives {value_text(entry.voltage)} V to {listed(doubtful, most=5)}, {why}."
            )
            yield Problem("doubtful-rail", fact, f"Name each in full, with its voltage or `{_UNKNOWN}`.")


def _contradicts(net: str, volts: float) -> bool:
    named = supply_voltage(net)
    return is_signal(net) or (named is not None and abs(named - volts) > _TOLERANCE * abs(named))


def warn_of_unused_rail(entry: StatedRail, netlists: list[Netlist]) -> Problem:
    """Return the warning for an entry that names no net of the netlists within its reach."""
    if not netlists:
        return Problem(
            "unused-rail", f"{entry.place}: the rail {entry.name} is not used.", "State it beside a `netlist`."
        )
    cut = [net for each in netlists for net in sorted(each.cut_names) if net.upper() in entry.name.upper()]
    names = (local_name(net) for each in netlists for net in each.nets)
    hint = f" The file may have cut it to '{cut[0]}'." if cut else suggestion(entry.name, names)
    files = listed(dict.fromkeys(each.file for each in netlists), "or", 3)
    return Problem("unused-rail", f"{entry.place}: no net of {files} is called {entry.name}.{hint}")
