"""The goal of the search for one change: the constraints that lead a part to it, and the test that a part got there."""

import random
from typing import Any

from relmodel.comparison.changes.change import Change, Region
from relmodel.comparison.changes.model_pair import ModelPair
from relmodel.comparison.witnesses.constraints import FALSE, GIVEN, TRUE, ConstraintSolver, PartConstraints, Routes
from relmodel.comparison.witnesses.slot_graph import SlotGraph, SlotNode
from relmodel.comparison.witnesses.trials import PartGenerator, Trial
from relmodel.compile.model import Model
from relmodel.compile.nodes import Check, Slot
from relmodel.errors import ModelError
from relmodel.language import tree as t
from relmodel.language.domains import Among, Choices

# With a change to one of these, a side may refuse a part before it evaluates anything.
DOMAIN_SUBJECTS = ("type", "unit", "range", "choice", "alias")


class CompiledPair:
    """A model compiled for trials, on each side that can run it."""

    def __init__(self, pair: ModelPair) -> None:
        self.pair = pair
        self.graphs: dict[int, SlotGraph] = {}
        for side, model in enumerate(pair.models):
            try:
                self.graphs |= {side: SlotGraph(Model.of(model).program)} if model else {}
            except (ModelError, RecursionError):
                continue
        self.routes = {side: Routes(graph) for side, graph in self.graphs.items()}
        self.programs = [each.start.program for each in self.graphs.values()]

    def part_generator(self) -> PartGenerator:
        return PartGenerator(self.programs, list(self.graphs.values()))

    @staticmethod
    def of(pair: ModelPair) -> "CompiledPair":
        """Return the compiled form of a pair, compiling it on first use."""
        if "compiled" not in pair.cache:
            pair.cache["compiled"] = CompiledPair(pair)
        compiled: CompiledPair = pair.cache["compiled"]
        return compiled


class Goal:
    """One change on one side. `targets` are the slots of the changed declaration, one for each call of its model."""

    def __init__(
        self, change: Change, side: int, routes: Routes, targets: list[SlotNode], leading: set[SlotNode]
    ) -> None:
        version, graph, self._routes = change.versions[side], routes.graph, routes
        self.change, self.graph, self.targets, self._leading = change, graph, targets, leading
        self.region: Region = version.region if version else ()
        self.limit = version.limit if version else None
        self.is_present = version is not None
        self._is_unread = (
            change.name in graph.start.program.model.inputs and targets == [graph.start] and not self.limit
        )

    def constraints_for(self, constraints: PartConstraints, rng: random.Random, leads: bool) -> PartConstraints | None:
        """Add the constraints that lead a part to the change, or return None if there is no way.

        On the side that `leads`, the part breaches the limit, or takes the values that only this side allows.
        """
        path = self.graph.random_path(self.targets, self._leading, rng)
        if not path:
            return None
        solver = ConstraintSolver(self._routes, rng, self.graph.start.program)
        here, slot = solver.at(path), path[-1].slot
        found: PartConstraints | None = constraints
        is_of_domain = self.change.subject in DOMAIN_SUBJECTS
        for name, pattern in self.region if leads or not is_of_domain else ():
            if found and here.program.has(key := _sibling_slot(slot, name)):
                found = here.require(t.Ref(key), pattern, found)
            elif found and self._is_unread:
                found = here.require(t.Supplied(name), pattern, found)
        if found and self._is_unread:
            return found.with_pin((self.change.name,), GIVEN)
        if found and (check := self._check(slot)):
            found = here.require(check.breach, TRUE if leads else FALSE, found)
        elif found and (is_of_domain or self.change.subject == "input") and isinstance(slot.definition, t.Input):
            found = found.with_pin((*here.scope, slot.name), GIVEN) if not slot.within else found
        elif found and self.change.subject in ("default", "derivation") and self.is_present:
            found = self._require_fallback(here, slot, found)
        elif found and not self.region:
            found = here.toward(slot.expression, None, found)
        return solver.along(path, found)

    def _require_fallback(
        self, here: ConstraintSolver, slot: Slot, constraints: PartConstraints
    ) -> PartConstraints | None:
        """Require that an input takes the changed default or derivation."""
        spans = [version.span for version in self.change.versions if version]
        branches = slot.expression.branches if isinstance(slot.expression, t.Piecewise) else ()
        found: PartConstraints | None = constraints
        for branch in branches:
            is_wanted = branch.span in spans
            if found and branch.condition:
                found = here.require(branch.condition, TRUE if is_wanted else FALSE, found)
            if is_wanted:
                return found and here.toward(branch.value, None, found)
        return constraints

    def _check(self, slot: Slot) -> Check | None:
        return next((check for check in slot.checks if check.limit is self.limit), None)

    def met_by(self, trial: Trial) -> list[Any]:
        """List the declaration's value each time that the trial met the change, with None where it was refused."""
        if self._is_unread:
            return [trial.supplies.get(self.change.name)] if trial.is_admitted else []
        found: list[Any] = []
        for target in self.targets:
            slot, is_own = target.slot, target.program is trial.program
            runs = trial.values_of(target.program)
            for values in runs:
                began = slot.name in values or (is_own and slot.name in trial.entered)
                if began and all(_matches(target, values, name, pattern) for name, pattern in self.region):
                    check = self._check(slot)
                    if self.change.subject == "limit" and is_own:
                        found.append(bool(check and trial.try_value(check.breach)))
                    else:
                        found.append(values.get(slot.name))
            if not runs and trial.rate is None and trial.is_admitted:
                found.append(None)  # A refused entry leaves no trace.
        return found


def _sibling_slot(slot: Slot, name: str) -> str:
    """Return the name of another declaration's slot within the same call."""
    return slot.name.removesuffix(slot.definition.name if slot.definition else "") + name


def _matches(target: SlotNode, values: dict[str, Any], name: str, pattern: Any) -> bool:
    """Return whether a key that the target reads had a value within the pattern."""
    key = _sibling_slot(target.slot, name)
    if key not in values:
        return False
    definition = target.program[key].definition
    if isinstance(pattern, Among) and definition and isinstance(definition.domain, Choices):
        return values[key] in map(definition.domain.find, map(str, pattern.values))
    return bool(pattern.matches(values[key]) or pattern.matches(values[key], slack=True))


def target_nodes(change: Change, side: int, graph: SlotGraph) -> list[SlotNode]:
    """Return the slots at which a part meets this change on one side."""
    group = change.group
    definition, version = group.definitions[side], change.versions[side]
    if version and version.limit:
        return graph.nodes_where(lambda slot: any(check.limit is version.limit for check in slot.checks))
    if not group.name:
        model = group.pair.models[side]
        return [node for node in graph.successors if node.program.model is model and node.name == node.program.result]
    if definition is None:
        return []
    if isinstance(definition, t.Function):
        users = {group.name}
        model = group.pair.models[side]
        for name, each in model.definitions.items() if model else ():
            if model and isinstance(each, t.Function) and group.name in t.reachable(model.uses, [name]):
                users.add(name)
        return graph.nodes_where(lambda slot: _calls_any(slot, users))
    targets = graph.nodes_where(lambda slot: _is_same(slot.definition, definition))
    if not targets and _is_same(graph.start.program.model.inputs.get(group.name), definition):
        return [graph.start]  # An input that no rate reads is still accepted or refused.
    return targets


def _is_same(found: t.Definition | None, wanted: t.Definition) -> bool:
    return found is not None and found.declaration is wanted.declaration and found.name == wanted.name


def _calls_any(slot: Slot, functions: set[str]) -> bool:
    nodes = (node for each in (slot.definition.expressions() if slot.definition else ()) for node in t.walk(each))
    return any(isinstance(node, t.Apply) and node.function in functions for node in nodes)
