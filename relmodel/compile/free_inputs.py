"""Chooses the inputs in which a formula is written when the user has fixed only some."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping
from typing import TYPE_CHECKING, Any

from relmodel.compile.interpreter import interpret
from relmodel.compile.nodes import Ladder, ListSum, Mark, Missing, Slot, Switch
from relmodel.compile.partial import UNKNOWN, PartialInterpreter
from relmodel.compile.program import Program
from relmodel.errors import MissingInput, OutOfRange, Refusal
from relmodel.language import tree as t
from relmodel.language.domains import Entries, Numbers

if TYPE_CHECKING:
    from relmodel.compile.model import Model


def with_factors_as_inputs(model: Model, names: Iterable[str]) -> Model:
    """Return a model that takes as inputs those of `names` that are its factors."""
    reached = model.checked.reached
    return model.overriding(*(name for name in names if name != t.RATE and isinstance(reached.get(name), t.Factor)))


def free_inputs(program: Program, named: Mapping[str, Any], withheld: Collection[str] = ()) -> list[str]:
    """Return the inputs to leave free: those that would be missing or take a default, unless `withheld`.

    They are freed one at a time, since giving one may let another be derived. An input that only some of the parts
    in question may have is left out. A default is kept if a named input has an effect only through it, as an
    ambient temperature does through the default for the case temperature.
    """
    free, demand = _free_one_by_one(program, named, withheld)
    for name in list(free):
        if name in free and _excludes_parts(program[name], demand):
            fewer, other = _free_one_by_one(program, named, {*withheld, name})
            free, demand, withheld = fewer, other, {*withheld, name}
    for name in [name for name in free if program.model.definitions[name].expressions()]:
        unread = named.keys() - demand.read
        if unread & t.reachable(program.model.uses, [name]):
            fewer, other = _free_one_by_one(program, named, {*withheld, name})
            if unread & other.read and not other.lacking & {name}:
                free, demand, withheld = fewer, other, {*withheld, name}
    return free


def _excludes_parts(slot: Slot, demand: InputDemand) -> bool:
    """Return whether merely giving an input may break a limit, whatever its value."""
    return any(
        check.limit.kind != "warn"
        and slot.name not in _values_read(check.limit.breach, demand.run.program.model)
        and demand.run.known(check.breach) is not False
        for check in slot.checks
    )


def _free_one_by_one(
    program: Program, named: Mapping[str, Any], withheld: Collection[str]
) -> tuple[list[str], InputDemand]:
    """Free the wanted inputs one by one, dropping any that a later one makes needless."""
    free: list[str] = []
    dropped: set[str] = set()
    while True:
        demand = InputDemand(program, {**named, **dict.fromkeys(free, UNKNOWN)})
        accepted = [*program.model.inputs, *sorted(program.fixed)]
        wanted = [name for name in accepted if name in demand.wanted and name not in withheld and name not in free]
        if wanted:
            free.append(wanted[0])
        elif needless := [name for name in free if name not in demand.read and name not in dropped]:
            dropped.add(needless[0])
            free.remove(needless[0])
        else:
            return free, demand


class InputDemand:
    """The inputs needed on the paths through a program that the known inputs leave open.

    `read` are the given inputs on those paths. `wanted` are those that are not given, and `lacking` those of them
    that have no default.
    """

    def __init__(self, program: Program, supplies: Mapping[str, Any]) -> None:
        self.run = PartialInterpreter(program, supplies)
        self.read: set[str] = set()
        self.wanted: set[str] = set()
        self.lacking: set[str] = set()
        self.slots: dict[str, Slot] = {}
        self._seen: set[tuple[int, str]] = set()
        self._follow(t.Ref(program.result), wants_defaults=True)
        tested: set[str] = set()
        # What only a limit reads may keep its default.
        while untested := [slot for name, slot in self.slots.items() if name not in tested]:
            for slot in untested:
                tested.add(slot.name)
                companions = [t.Ref(name) for given, name in slot.companions if self.run.known(given)]
                for node in [*companions, *(check.breach for check in slot.checks)]:
                    self._follow(node, wants_defaults=False)

    def _follow(self, root: t.Expr, wants_defaults: bool) -> None:
        """Visit the open paths below `root`, noting for each node which input, if given, would make it needless."""
        pending = [(root, "")]
        while pending:
            node, avoided_by = pending.pop()
            if isinstance(node, t.Ref):
                slot = self.slots[node.name] = self.run.program[node.name]
                pending.append((slot.expression, _not_given(slot, self.run.supplies) or avoided_by))
            elif (id(node), avoided_by) not in self._seen:
                self._seen.add((id(node), avoided_by))
                pending += [(part, avoided_by) for part in self._reachable_children(node, wants_defaults)]
                if isinstance(node, Missing) and self.run.program[node.slot].within:
                    self.wanted.add(avoided_by)

    def _reachable_children(self, node: t.Expr, wants_defaults: bool) -> list[t.Expr]:
        """Record what a node reads or wants, and return those of its children that may be reached."""
        match node:
            case t.Supplied() if node.name in self.run.supplies:
                self.read.add(node.name)
            case t.Supplied() | Missing():
                name = node.slot if isinstance(node, Missing) else node.name
                self.wanted.add(name)
                self.lacking.add(name)
            case Switch() | Ladder() | t.Piecewise():
                tests, values = self.run.open_paths(node)
                assumes = any(isinstance(value, Mark) and value.origin == "default" for value in values)
                if assumes and wants_defaults and isinstance(tests[0], t.Given):
                    self.wanted.add(tests[0].name)
                return [*tests, *values]
            case t.Logic() if self.run.known(node.left) == (node.operator == "or"):
                return [node.left]
            case ListSum():
                return self._arguments_of(node)
        return list(node.children())

    def _arguments_of(self, node: ListSum) -> list[t.Expr]:
        """Return the list of a sum, and the arguments that its entries may read."""
        name = node.list_name
        entries = self.run.supplies.get(name, UNKNOWN)
        needed = {argument for argument, _, _ in node.arguments}
        if entries is not UNKNOWN:
            handed = dict.fromkeys(needed, UNKNOWN)
            needed = {
                each for entry in entries for each in InputDemand(node.program, handed | entry).read - entry.keys()
            }
        return [node.entries, *(value for argument, _, value in node.arguments if argument in needed)]


def _values_read(expression: t.Expr, model: t.CheckedModel) -> set[str]:
    """Return the names whose values an expression reads, directly or through equations. Limits do not count."""
    names: set[str] = set()
    pending = [expression]
    while pending:
        for node in t.walk(pending.pop()):
            if isinstance(node, t.Ref | t.Supplied) and node.name not in names:
                names.add(node.name)
                pending += model.definitions[node.name].expressions()
    return names


def _not_given(slot: Slot, supplies: Mapping[str, Any]) -> str:
    """Return the caller's input that would be passed to this slot of a called model, if it was not given."""
    node = slot.expression
    if not (slot.within and isinstance(slot.definition, t.Input) and isinstance(node, t.Piecewise)):
        return ""
    test = node.branches[0].condition
    return test.name if isinstance(test, t.Given) and test.name not in supplies else ""


def refusal_of(program: Program, supplies: Mapping[str, Any], extrapolate: bool) -> Refusal:
    """Return the refusal that a part gets whatever its unknown inputs are, worded as the interpreter words it."""
    fixed = {name: value for name, value in supplies.items() if value is not UNKNOWN}
    samples = {name: _sample(program.model.definitions[name]) for name in supplies.keys() - fixed.keys()}
    found: Refusal = OutOfRange(f"{program.model.name} has no value for these inputs, whatever the others are.")
    for attempt in (fixed, fixed | {name: value for name, value in samples.items() if value is not None}):
        try:
            interpret(program, attempt, extrapolate)
        except MissingInput as missing:
            found = found if samples.keys() & set(missing.inputs) else missing
        except Refusal as refusal:
            return refusal
    return found


def _sample(definition: t.Definition) -> Any:
    """Return any one value that an input allows, or None if there is no simple one."""
    domain = definition.domain
    if isinstance(domain, Numbers):
        low, high = domain.interval.low, domain.interval.high
        middle = (
            float(math.ceil((low + high) / 2)) if domain.integer and math.isfinite(low + high) else (low + high) / 2
        )
        return next((value for value in (1.0, middle, low + 1, high - 1) if value in domain.interval), None)
    return None if isinstance(domain, Entries) else domain.values[0]
