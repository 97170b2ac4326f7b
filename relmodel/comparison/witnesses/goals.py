"""What it is for a part to meet one change in one model: how to draft such a part, and how to know one."""

import random
from typing import Any

from relmodel.comparison.models.changes import Change, Pair, Region
from relmodel.comparison.witnesses.call_paths import Routes, Stop
from relmodel.comparison.witnesses.constraints import FALSE, GIVEN, TRUE, Draft, Steering
from relmodel.comparison.witnesses.trials import Filler, Trial
from relmodel.compile.model import Model
from relmodel.compile.steps import Check, Slot
from relmodel.errors import ModelError
from relmodel.language import tree as t
from relmodel.language.domains import Among, Choices

# A change of these is met by a part that one side may refuse before it reads anything.
DOMAIN_SUBJECTS = ("type", "unit", "range", "choice", "alias")


class Bench:
    """One model, made ready for trials on each side that can run it."""

    def __init__(self, pair: Pair) -> None:
        self.pair = pair
        self.routes: dict[int, Routes] = {}
        for side, unit in enumerate(pair.units):
            try:
                self.routes |= {side: Routes(Model.of(unit).program)} if unit else {}
            except (ModelError, RecursionError):
                continue
        routes = list(self.routes.values())
        self.programs = [each.start.program for each in routes]

    def filler(self) -> Filler:
        return Filler(self.programs, list(self.routes.values()))

    @staticmethod
    def of(pair: Pair) -> "Bench":
        if "bench" not in pair.kept:
            pair.kept["bench"] = Bench(pair)
        bench: Bench = pair.kept["bench"]
        return bench


class Goal:
    """On one side. `ends` are the slots of the changed declaration, of which there is one for each call."""

    def __init__(self, change: Change, side: int, routes: Routes, ends: list[Stop], leading: set[Stop]) -> None:
        version = change.versions[side]
        self.change, self.routes, self.ends, self._leading = change, routes, ends, leading
        self.region: Region = version.region if version else ()
        self.limit = version.limit if version else None
        self.is_present = version is not None
        self._is_unread = change.name in routes.start.program.model.inputs and ends == [routes.start] and not self.limit

    def drafted(self, draft: Draft, chance: random.Random, leads: bool) -> Draft | None:
        """The side that `leads` breaches its limit, or is given the values that it alone has."""
        way = self.routes.one_to(self.ends, self._leading, chance)
        if not way:
            return None
        steering = Steering(self.routes, chance, self.routes.start.program)
        here, slot = steering.at(way), way[-1].slot
        found: Draft | None = draft
        is_of_domain = self.change.subject in DOMAIN_SUBJECTS
        for name, pattern in self.region if leads or not is_of_domain else ():
            if found and here.program.has(key := _beside(slot, name)):
                found = here.satisfied(t.Ref(key), pattern, found)
            elif found and self._is_unread:
                found = here.satisfied(t.Supplied(name), pattern, found)
        if found and self._is_unread:
            return found.pinned((self.change.name,), GIVEN)
        if found and (check := self._check(slot)):
            found = here.satisfied(check.breach, TRUE if leads else FALSE, found)
        elif found and (is_of_domain or self.change.subject == "input") and isinstance(slot.definition, t.Input):
            found = found.pinned((*here.scope, slot.name), GIVEN) if not slot.within else found
        elif found and self.change.subject in ("default", "derivation") and self.is_present:
            found = self._falling_back(here, slot, found)
        elif found and not self.region:
            found = here.toward(slot.expression, None, found)
        return steering.along(way, found)

    def _falling_back(self, here: Steering, slot: Slot, draft: Draft) -> Draft | None:
        spans = [version.span for version in self.change.versions if version]
        branches = slot.expression.branches if isinstance(slot.expression, t.Piecewise) else ()
        found: Draft | None = draft
        for branch in branches:
            is_wanted = branch.span in spans
            if found and branch.condition:
                found = here.satisfied(branch.condition, TRUE if is_wanted else FALSE, found)
            if is_wanted:
                return found and here.toward(branch.value, None, found)
        return draft

    def _check(self, slot: Slot) -> Check | None:
        return next((check for check in slot.checks if check.limit is self.limit), None)

    def met_by(self, trial: Trial) -> list[Any]:
        """What the declaration came to each time that the trial met the change; None where it was refused."""
        if self._is_unread:
            return [trial.supplies.get(self.change.name)] if trial.is_admitted else []
        found: list[Any] = []
        for end in self.ends:
            slot, is_own = end.slot, end.program is trial.program
            runs = trial.values_of(end.program)
            for values in runs:
                began = slot.name in values or (is_own and slot.name in trial.entered)
                if began and all(_fits(end, values, name, pattern) for name, pattern in self.region):
                    check = self._check(slot)
                    if self.change.subject == "limit" and is_own:
                        found.append(bool(check and trial.attempt(check.breach)))
                    else:
                        found.append(values.get(slot.name))
            if not runs and trial.rate is None and trial.is_admitted:
                found.append(None)  # A refused entry leaves no trace.
        return found


def _beside(slot: Slot, name: str) -> str:
    """The slot of that name in the same call."""
    return slot.name.removesuffix(slot.definition.name if slot.definition else "") + name


def _fits(end: Stop, values: dict[str, Any], name: str, pattern: Any) -> bool:
    key = _beside(end.slot, name)
    if key not in values:
        return False
    definition = end.program[key].definition
    if isinstance(pattern, Among) and definition and isinstance(definition.domain, Choices):
        return values[key] in map(definition.domain.find, map(str, pattern.values))
    return bool(pattern.matches(values[key]) or pattern.matches(values[key], slack=True))


def ends_of(change: Change, side: int, routes: Routes) -> list[Stop]:
    topic = change.topic
    definition, version = topic.definitions[side], change.versions[side]
    if version and version.limit:
        return routes.stops(lambda slot: any(check.limit is version.limit for check in slot.checks))
    if not topic.name:
        unit = topic.holder.units[side]
        return [stop for stop in routes.onward if stop.program.model is unit and stop.name == stop.program.result]
    if definition is None:
        return []
    if isinstance(definition, t.Function):
        users = {topic.name}
        unit = topic.holder.units[side]
        for name, each in unit.definitions.items() if unit else ():
            if unit and isinstance(each, t.Function) and topic.name in t.reachable(unit.uses, [name]):
                users.add(name)
        return routes.stops(lambda slot: _applies(slot, users))
    ends = routes.stops(lambda slot: _is_same(slot.definition, definition))
    # An input that no rate reads is still accepted or refused.
    return ends or [routes.start] * _is_same(routes.start.program.model.inputs.get(topic.name), definition)


def _is_same(found: t.Definition | None, wanted: t.Definition) -> bool:
    return found is not None and found.declaration is wanted.declaration and found.name == wanted.name


def _applies(slot: Slot, functions: set[str]) -> bool:
    nodes = (node for each in (slot.definition.expressions() if slot.definition else ()) for node in t.walk(each))
    return any(isinstance(node, t.Apply) and node.function in functions for node in nodes)
