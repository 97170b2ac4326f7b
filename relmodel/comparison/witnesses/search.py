"""Searches for the witnesses of one declaration's changes.

The search is seeded, and is bounded by a count and never by time, so its results repeat.
"""

import math
import random
from collections.abc import Iterator
from typing import Any, NamedTuple

from relmodel.comparison.both import Both
from relmodel.comparison.changes.change import BEHAVIOUR, UNPROVEN, Change, ChangeGroup, Version
from relmodel.comparison.changes.effect import Effect, PartInputs, Witness
from relmodel.comparison.changes.model_pair import ModelPair
from relmodel.comparison.declaration_text import is_untouched
from relmodel.comparison.witnesses.constraints import PartConstraints
from relmodel.comparison.witnesses.goals import DOMAIN_SUBJECTS, CompiledPair, Goal, target_nodes
from relmodel.comparison.witnesses.slot_graph import SlotNode
from relmodel.comparison.witnesses.trials import PartGenerator, Trial
from relmodel.compile.nodes import Check
from relmodel.language import tree as t

# The budget for one declaration, shared among its changes.
_SAMPLES = 24
_ATTEMPTS = 300
_LEAST_ATTEMPTS = 12
_MOST_MODELS = 6
# The first attempts give only what is needed, which makes the plainest witness.
_OPTIONAL_INPUT_CHANCES = (0, 0, 0.15, 0.4)
_ROUNDING = 1e-12


def find_effects(group: ChangeGroup) -> dict[Change, Effect]:
    """Return the effect of each change of behaviour in a group."""
    changes = group.of(BEHAVIOUR)
    search = _Search(group, len(changes))
    return {change: search.effect(change) for change in changes}


class _Rank(NamedTuple):
    """How poorly a witness shows a change. The witness of the lowest rank is the one reported."""

    is_refused_by_both: bool
    is_refused: bool
    passes_all_inputs: bool
    breached_limits: int
    implicit_keys: int
    input_count: int


class _Search:
    """The search for one group, whose changes share a budget of samples and attempts."""

    def __init__(self, group: ChangeGroup, changes: int) -> None:
        self._group = group
        self._rng = random.Random(f"{group.model} {group.name}")
        self._wanted = max(1, _SAMPLES // max(changes, 1))
        self._attempts = _ATTEMPTS // max(changes, 1)
        self._generators: dict[ModelPair, PartGenerator] = {}
        self._targets: dict[object, tuple[list[SlotNode], set[SlotNode]]] = {}

    def effect(self, change: Change) -> Effect:
        effect = Effect()
        for pairs in self._candidate_models():
            for strict in (True, False):
                if pairs and effect.witness is None:
                    self._sample(change, pairs, strict, effect)
        return effect

    def _candidate_models(self) -> Iterator[list[ModelPair]]:
        """Yield the models to try in turn: the one that declares it, a few that use it, and a few that call those."""
        reaches, name = self._group.reaches, self._group.name
        own = [pair for pair in reaches if pair.label == self._group.model]
        near = [pair for pair in reaches if pair not in own and name in pair.latest.reached]
        for pairs in (own, near, [pair for pair in reaches if pair not in own and pair not in near]):
            yield pairs[:: math.ceil(len(pairs) / _MOST_MODELS) or 1]

    def _goals(self, change: Change, compiled: CompiledPair) -> dict[int, Goal]:
        goals = {}
        for side, graph in compiled.graphs.items():
            version = change.versions[side]
            key = graph, id(version.limit) if version and version.limit else None
            if key not in self._targets:
                targets = target_nodes(change, side, graph)
                self._targets[key] = targets, graph.leading_to(targets)
            if self._targets[key][0]:
                goals[side] = Goal(change, side, compiled.routes[side], *self._targets[key])
        return goals

    def _sample(self, change: Change, pairs: list[ModelPair], strict: bool, effect: Effect) -> None:
        """Try parts until there are enough witnesses, and add them to `effect`.

        Unless `strict`, it is enough that one side meets the change.
        """
        found = 0
        best: _Rank | None = None
        may_refuse = change.subject in ("model", "row", *DOMAIN_SUBJECTS) or any(map(_has_no_value, change.versions))
        wanted = self._wanted if change.kind in ("changed", UNPROVEN) else max(1, self._wanted // 3)
        compiled_pairs = [
            (compiled, goals) for compiled in map(CompiledPair.of, pairs) if (goals := self._goals(change, compiled))
        ]
        attempts = max(_LEAST_ATTEMPTS, self._attempts) if strict else max(4 * _LEAST_ATTEMPTS, self._attempts // 2)
        for attempt in range(attempts if compiled_pairs else 0):
            # A part that one side refuses may owe that to some other change, so the search goes on a little.
            if best:
                is_enough = (may_refuse or found >= max(2, wanted // 4)) if best.is_refused else found >= wanted
                if is_enough or attempt >= 3 * wanted + 3:
                    break
            compiled, goals = compiled_pairs[attempt % len(compiled_pairs)]
            witness = self._try_one_part(
                change,
                compiled,
                goals,
                strict,
                _OPTIONAL_INPUT_CHANCES[attempt // len(compiled_pairs) % len(_OPTIONAL_INPUT_CHANCES)],
            )
            effect.tried += 1
            if witness is None:
                continue
            old, new = witness.rates
            if witness.ratio is not None:
                effect.samples.append(witness)
            if (old is None) != (new is None) and change.subject != "model":
                side = "only_new" if old is None else "only_old"
                setattr(effect, side, min(getattr(effect, side) or witness, witness, key=lambda w: len(w.inputs)))
            implicit_keys = sum(name not in witness.inputs for goal in goals.values() for name, _ in goal.region)
            refused = witness.rates.count(None)
            rank = _Rank(
                refused == 2,
                refused > 0,
                witness.passes_all_inputs,
                witness.breached_limits,
                implicit_keys,
                len(witness.inputs),
            )
            if best is None or rank < best:
                best, effect.witness = rank, witness
            found += 1

    def _try_one_part(
        self, change: Change, compiled: CompiledPair, goals: dict[int, Goal], strict: bool, optional: float
    ) -> Witness | None:
        """Generate one part, and return it as a witness if it meets the change and its results differ."""
        present = [side for side, goal in goals.items() if goal.is_present] or list(goals)
        leader = self._rng.choice(present)
        constraints = goals[leader].constraints_for(PartConstraints(), self._rng, leads=True)
        if constraints and (other := goals.get(1 - leader)):
            is_apart = not other.is_present and change.subject in ("row", *DOMAIN_SUBJECTS)
            constraints = other.constraints_for(constraints, self._rng, leads=False) or (
                constraints if is_apart or not strict else None
            )
        if compiled.pair not in self._generators:
            self._generators[compiled.pair] = compiled.part_generator()
        filled = constraints and self._generators[compiled.pair].generate(constraints, self._rng, optional)
        if not filled:
            return None
        part, runs = filled
        if change.subject == "unit":
            part = _with_unit(part, change.group.definitions[leader])
            runs = [Trial(program, part) for program in compiled.programs]
        trials = dict(zip(compiled.graphs, runs, strict=True))
        rates = Both(*(trials[side].rate if side in trials else None for side in (0, 1)))
        breaches = [_breaches(trial) for trial in runs]
        met = {side: goal.met_by(trials[side]) for side, goal in goals.items()}
        if not _exercises_change(change, met, leader, strict, trials):
            return None
        if strict and any(_is_refused_elsewhere(change, side, trial, compiled.pair) for side, trial in trials.items()):
            return None
        if _results_differ(change, rates, runs) or (
            change.subject == "limit" and None not in rates and _breaches_differ(change, breaches)
        ):
            return Witness(compiled.pair, part, rates, sum(map(len, breaches)))
        if change.subject == "input" and change.kind != "changed" and change.name in part and None not in rates:
            rates = Both(rates.old if leader == 0 else None, rates.new if leader == 1 else None)
            inputs = trials[leader].program.model.inputs
            return Witness(compiled.pair, {n: v for n, v in part.items() if n in inputs}, rates, passes_all_inputs=True)
        return None


def _exercises_change(
    change: Change, met: dict[int, list[Any]], leader: int, strict: bool, trials: dict[int, Trial]
) -> bool:
    """Return whether the part read the declaration, and it came to something else on the other side."""
    other = met.get(1 - leader)
    if not met[leader]:
        return False
    if change.subject == "limit":
        return True in met[leader] or not strict or trials[leader].program.model is not change.group.pair.models[leader]
    if not other:
        is_refused = 1 - leader in trials and trials[1 - leader].rate is None
        may_be_absent = change.kind in ("added", "removed") or change.subject in DOMAIN_SUBJECTS
        return other is None or not strict or (may_be_absent and (is_refused or change.subject not in DOMAIN_SUBJECTS))
    return (
        change.subject in DOMAIN_SUBJECTS or None in other or sorted(map(repr, met[leader])) != sorted(map(repr, other))
    )


def _is_refused_elsewhere(change: Change, side: int, trial: Trial, pair: ModelPair) -> bool:
    """Return whether the part was refused for a reason that says nothing about this change.

    That is so if the refusing declaration does not read the changed one, or has changed too.
    """
    refused_by, other = trial.refused_by, pair.models[1 - side]
    if trial.rate is not None or refused_by is None or other is None or refused_by.name == change.group.name:
        return False
    if refused_by is not trial.program.model.definitions.get(refused_by.name) or not change.group.name:
        return False
    model = trial.program.model
    if change.name in model.definitions and change.name not in t.reachable(model.uses, [refused_by.name]):
        return True
    namesake = other.definitions.get(refused_by.name)
    return namesake is None or not is_untouched(refused_by, namesake)


def _results_differ(change: Change, rates: Both[float | None], runs: list[Trial]) -> bool:
    """Return whether the rates differ, only one side has a rate, or a missing value is refused in another way."""
    old, new = rates
    if old is None and new is None:
        is_no_value = all(_has_no_value(each) for each in change.versions if each)
        return is_no_value and len({run.refusal for run in runs}) > 1
    return old is None or new is None or not math.isclose(old, new, rel_tol=_ROUNDING)


def _has_no_value(version: Version | None) -> bool:
    return version is not None and isinstance(version.expression, t.NoValue)


def _breaches(trial: Trial) -> list[t.Limit]:
    """List the limits that a trial breached, with those of its list entries."""
    events = list(trial.events)
    for event in events:
        events += [inner for _, run in getattr(event, "entries", ()) for inner in run.events]
    return [event.limit for event in events if isinstance(event, Check)]


def _breaches_differ(change: Change, breaches: list[list[t.Limit]]) -> bool:
    """Return whether the changed limit was breached on only one side."""
    flagged = [
        any(version and version.limit is limit for limit in found)
        for version, found in zip(change.versions, breaches, strict=True)
    ]
    return flagged[0] != flagged[1]


def _with_unit(part: PartInputs, definition: t.Definition | None) -> PartInputs:
    """Write an input with its unit, so that a change of unit shows."""
    if definition and definition.unit and definition.name in part:
        return part | {definition.name: f"{part[definition.name]}{definition.unit}"}
    return part
