"""The effects of changes between shipped models, kept in the cache. The search is seeded, so its results repeat."""

import functools
from pathlib import Path
from typing import Any

from relmodel import cache
from relmodel.comparison.both import Both
from relmodel.comparison.changes.change import BEHAVIOUR, Change, ChangeGroup
from relmodel.comparison.changes.effect import Effect, Witness
from relmodel.comparison.changes.model_pair import ModelPair
from relmodel.library.checked_models import fingerprint_of

_PACKAGE = Path(__file__).parents[2]


def effects_of(group: ChangeGroup) -> dict[Change, Effect]:
    """Return the effect of each change of behaviour in a group, from the cache if it is there."""
    changes, pairs = group.of(BEHAVIOUR), group.reaches
    models = [[model and fingerprint_of(model) for model in pair.models] for pair in (group.pair, *pairs)]
    if any("" in fingerprints for fingerprints in models):
        return _search(group)
    labels = [group.model, group.name, *(pair.label for pair in (group.pair, *pairs))]
    listed = [(each.subject, each.kind, each.keys, each.old, each.new) for each in changes]
    key = cache.key_of(b"effects", _search_identity(), repr((labels, models, listed)).encode())
    stored = cache.plain_data(key, lambda: [_effect_data(each, pairs) for each in _search(group).values()])
    return {change: _effect(data, pairs) for change, data in zip(changes, stored, strict=True)}


def _search(group: ChangeGroup) -> dict[Change, Effect]:
    from relmodel.comparison.witnesses.search import find_effects

    return find_effects(group)


@functools.cache
def _search_identity() -> bytes:
    """Return a hash of the code that finds witnesses. A model's fingerprint covers the code that checks it."""
    return cache.code_identity(_PACKAGE / "comparison", _PACKAGE / "compile", _PACKAGE / "bom" / "input_value.py")


def _effect_data(effect: Effect, pairs: list[ModelPair]) -> Any:
    """Return an effect as built-in types: its distinct witnesses, their place in each role, and the count of tries."""
    roles = [effect.witness, effect.only_old, effect.only_new, *effect.samples]
    distinct = list(dict.fromkeys(filter(None, roles)))
    witnesses = [
        (pairs.index(each.pair), each.inputs, tuple(each.rates), each.breached_limits, each.passes_all_inputs)
        for each in distinct
    ]
    return witnesses, [each and distinct.index(each) for each in roles], effect.tried


def _effect(data: Any, pairs: list[ModelPair]) -> Effect:
    stored, roles, tried = data
    witnesses = [Witness(pairs[pair], inputs, Both(*rates), *rest) for pair, inputs, rates, *rest in stored]
    clearest, only_old, only_new = (None if place is None else witnesses[place] for place in roles[:3])
    return Effect(clearest, only_old, only_new, [witnesses[place] for place in roles[3:]], tried)
