"""Searches for the parts that show each change of one declaration. The search is seeded and counted, never timed."""

import math
import random
from collections.abc import Iterator
from typing import Any

from relmodel.comparison.models.changes import BEHAVIOUR, UNPROVEN, Both, Change, Pair, Topic, Version
from relmodel.comparison.models.declaration_text import is_untouched
from relmodel.comparison.witnesses.call_paths import Stop
from relmodel.comparison.witnesses.constraints import Draft
from relmodel.comparison.witnesses.goals import DOMAIN_SUBJECTS, Bench, Goal, ends_of
from relmodel.comparison.witnesses.trials import Filler, Part, Trial
from relmodel.comparison.witnesses.witness import Effect, Witness
from relmodel.compile.steps import Check
from relmodel.language import tree as t

# For one declaration, shared among its changes.
_SAMPLES = 24
_ATTEMPTS = 300
_LEAST_ATTEMPTS = 12
_MOST_MODELS = 6
# The first attempts give only what is needed, which makes the plainest witness.
_OPTIONAL = (0, 0, 0.15, 0.4)
_ROUNDING = 1e-12


def find_effects(topic: Topic) -> dict[Change, Effect]:
    changes = topic.of(BEHAVIOUR)
    search = _Search(topic, len(changes))
    return {change: search.effect(change) for change in changes}


class _Search:
    def __init__(self, topic: Topic, changes: int) -> None:
        self._topic = topic
        self._chance = random.Random(f"{topic.model} {topic.name}")
        self._wanted = max(1, _SAMPLES // max(changes, 1))
        self._attempts = _ATTEMPTS // max(changes, 1)
        self._fillers: dict[Pair, Filler] = {}
        self._ends: dict[object, tuple[list[Stop], set[Stop]]] = {}

    def effect(self, change: Change) -> Effect:
        effect = Effect()
        for pairs in self._models():
            for strict in (True, False):
                if pairs and effect.witness is None:
                    self._sample(change, pairs, strict, effect)
        return effect

    def _models(self) -> Iterator[list[Pair]]:
        """The model that declares it; failing that, a few that bring it in, and then a few that call those."""
        reaches, name = self._topic.reaches, self._topic.name
        own = [pair for pair in reaches if pair.label == self._topic.model]
        near = [pair for pair in reaches if pair not in own and name in pair.latest.reached]
        for pairs in (own, near, [pair for pair in reaches if pair not in own and pair not in near]):
            yield pairs[:: math.ceil(len(pairs) / _MOST_MODELS) or 1]

    def _goals(self, change: Change, bench: Bench) -> dict[int, Goal]:
        goals = {}
        for side, routes in bench.routes.items():
            version = change.versions[side]
            key = routes, id(version.limit) if version and version.limit else None
            if key not in self._ends:
                ends = ends_of(change, side, routes)
                self._ends[key] = ends, routes.leading_to(ends)
            if self._ends[key][0]:
                goals[side] = Goal(change, side, routes, *self._ends[key])
        return goals

    def _sample(self, change: Change, pairs: list[Pair], strict: bool, effect: Effect) -> None:
        """Unless `strict`, it is enough that one side meets the change."""
        found, best = 0, None
        may_refuse = change.subject in ("model", "row", *DOMAIN_SUBJECTS) or any(map(_has_no_value, change.versions))
        wanted = self._wanted if change.kind in ("changed", UNPROVEN) else max(1, self._wanted // 3)
        benches = [(bench, goals) for bench in map(Bench.of, pairs) if (goals := self._goals(change, bench))]
        attempts = max(_LEAST_ATTEMPTS, self._attempts) if strict else max(4 * _LEAST_ATTEMPTS, self._attempts // 2)
        for attempt in range(attempts if benches else 0):
            # A part that one side refuses may owe that to some other change, so the search goes on a little.
            is_enough = best and ((may_refuse or found >= max(2, wanted // 4)) if best[1] else found >= wanted)
            if is_enough or (best and attempt >= 3 * wanted + 3):
                break
            bench, goals = benches[attempt % len(benches)]
            witness = self._try(change, bench, goals, strict, _OPTIONAL[attempt // len(benches) % len(_OPTIONAL)])
            effect.tried += 1
            if witness is None:
                continue
            old, new = witness.rates
            if witness.ratio is not None:
                effect.samples.append(witness)
            if (old is None) != (new is None) and change.subject != "model":
                side = "only_new" if old is None else "only_old"
                setattr(effect, side, min(getattr(effect, side) or witness, witness, key=lambda w: len(w.inputs)))
            unsaid = sum(name not in witness.inputs for goal in goals.values() for name, _ in goal.region)
            refused = witness.rates.count(None)
            rank = refused == 2, refused > 0, witness.whole, witness.flags, unsaid, len(witness.inputs)
            if best is None or rank < best:
                best, effect.witness = rank, witness
            found += 1

    def _try(
        self, change: Change, bench: Bench, goals: dict[int, Goal], strict: bool, optional: float
    ) -> Witness | None:
        """A part that meets the change and fares differently."""
        present = [side for side, goal in goals.items() if goal.is_present] or list(goals)
        leader = self._chance.choice(present)
        draft = goals[leader].drafted(Draft(), self._chance, leads=True)
        if draft and (other := goals.get(1 - leader)):
            is_apart = not other.is_present and change.subject in ("row", *DOMAIN_SUBJECTS)
            draft = other.drafted(draft, self._chance, leads=False) or (draft if is_apart or not strict else None)
        if bench.pair not in self._fillers:
            self._fillers[bench.pair] = bench.filler()
        filled = draft and self._fillers[bench.pair].fill(draft, self._chance, optional)
        if not filled:
            return None
        part, runs = filled
        if change.subject == "unit":
            part = _with_unit(part, change.topic.definitions[leader])
            runs = [Trial(program, part) for program in bench.programs]
        trials = dict(zip(bench.routes, runs, strict=True))
        rates = Both(*(trials[side].rate if side in trials else None for side in (0, 1)))
        breaches = [_breaches(trial) for trial in runs]
        met = {side: goal.met_by(trials[side]) for side, goal in goals.items()}
        if not _shows(change, met, leader, strict, trials):
            return None
        if strict and any(_is_refused_elsewhere(change, side, trial, bench.pair) for side, trial in trials.items()):
            return None
        if _differ(change, rates, runs) or (
            change.subject == "limit" and None not in rates and _flags_differ(change, breaches)
        ):
            return Witness(bench.pair, part, rates, sum(map(len, breaches)))
        if change.subject == "input" and change.kind != "changed" and change.name in part and None not in rates:
            rates = Both(rates.old if leader == 0 else None, rates.new if leader == 1 else None)
            inputs = bench.pair.units[leader].inputs  # type: ignore[union-attr]
            return Witness(bench.pair, {n: v for n, v in part.items() if n in inputs}, rates, whole=True)
        return None


def _shows(change: Change, met: dict[int, list[Any]], leader: int, strict: bool, trials: dict[int, Trial]) -> bool:
    """Whether the declaration was read, and came to something else on the other side."""
    other = met.get(1 - leader)
    if not met[leader]:
        return False
    if change.subject == "limit":
        return (
            True in met[leader] or not strict or trials[leader].program.model is not change.topic.holder.units[leader]
        )
    if not other:
        is_refused = 1 - leader in trials and trials[1 - leader].rate is None
        may_be_absent = change.kind in ("added", "removed") or change.subject in DOMAIN_SUBJECTS
        return other is None or not strict or (may_be_absent and (is_refused or change.subject not in DOMAIN_SUBJECTS))
    return (
        change.subject in DOMAIN_SUBJECTS or None in other or sorted(map(repr, met[leader])) != sorted(map(repr, other))
    )


def _is_refused_elsewhere(change: Change, side: int, trial: Trial, pair: Pair) -> bool:
    """By a declaration that does not read this one, or has changed too. That says nothing about this one."""
    refuser, other = trial.refuser, pair.units[1 - side]
    if trial.rate is not None or refuser is None or other is None or refuser.name == change.topic.name:
        return False
    if refuser is not trial.program.model.definitions.get(refuser.name) or not change.topic.name:
        return False
    model = trial.program.model
    if change.name in model.definitions and change.name not in t.reachable(model.uses, [refuser.name]):
        return True
    namesake = other.definitions.get(refuser.name)
    return namesake is None or not is_untouched(refuser, namesake)


def _differ(change: Change, rates: Both[float | None], runs: list[Trial]) -> bool:
    old, new = rates
    if old is None and new is None:
        is_no_value = all(_has_no_value(each) for each in change.versions if each)
        return is_no_value and len({run.refusal for run in runs}) > 1
    return old is None or new is None or not math.isclose(old, new, rel_tol=_ROUNDING)


def _has_no_value(version: Version | None) -> bool:
    return version is not None and isinstance(version.expression, t.NoValue)


def _breaches(trial: Trial) -> list[t.Limit]:
    events = list(trial.events)
    for event in events:
        events += [inner for _, run in getattr(event, "entries", ()) for inner in run.events]
    return [event.limit for event in events if isinstance(event, Check)]


def _flags_differ(change: Change, breaches: list[list[t.Limit]]) -> bool:
    flagged = [
        any(version and version.limit is limit for limit in found)
        for version, found in zip(change.versions, breaches, strict=True)
    ]
    return flagged[0] != flagged[1]


def _with_unit(part: Part, definition: t.Definition | None) -> Part:
    if definition and definition.unit and definition.name in part:
        return part | {definition.name: f"{part[definition.name]}{definition.unit}"}
    return part
