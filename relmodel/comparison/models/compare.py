"""Finds the declarations that differ, each once however many models bring it in."""

from collections import defaultdict
from collections.abc import Iterator

from relmodel.comparison.models import annotations as wording
from relmodel.comparison.models.changes import BEHAVIOUR, CHECK, EQUIVALENT, UNPROVEN, Both, Pair, Topic, Version
from relmodel.comparison.models.declaration_text import is_untouched
from relmodel.comparison.models.definitions import compare_definitions, compare_limits
from relmodel.comparison.models.pairing import Pairing, Place
from relmodel.comparison.models.prover import Prover
from relmodel.comparison.models.source_checks import compare_checks
from relmodel.language import tree as t
from relmodel.language.digest import digest

_NOUNS = {"model": "model", "shared": "shared file", "item": "item"}


def compare(pairing: Pairing) -> list[Topic]:
    with Prover() as prover:
        comparison = _Comparison(pairing, prover)
        for pair in pairing.roots:
            comparison.root(pair)
        for pair, names in pairing.called():
            comparison.declarations(pair, names)
    return comparison.finished()


class _Comparison:
    def __init__(self, pairing: Pairing, prover: Prover) -> None:
        self._pairing, self._prover = pairing, prover
        self._topics: dict[object, Topic] = {}
        self._places: dict[Topic, list[Place]] = defaultdict(list)
        self._checks: list[Topic] = []

    def root(self, pair: Pair) -> None:
        old, new = pair.units
        key = tuple(unit and tuple(id(file) for file in unit.files) for unit in pair.units)
        first_time = key not in self._topics
        provenances = Both(*(unit.provenance if unit else None for unit in pair.units))
        whole = self._topics.setdefault(key, Topic(pair.label, "", pair, Both(None, None), provenances))
        self._places[whole].append((pair.label, ""))
        if old and new and _state(old) == _state(new):
            self.declarations(pair, _in_play(old) | _in_play(new))
            if first_time:
                wording.compare_headers(whole, old, new)
                self._checks += compare_checks(pair, old, new)
        elif first_time:
            whole.add(_NOUNS[pair.latest.kind], *(_whole(unit) if unit else None for unit in pair.units))
            whole.reaches = [pair] if pair.latest.kind == "model" else []

    def declarations(self, pair: Pair, names: set[str]) -> None:
        old, new = pair.units
        assert old and new
        for name in [name for name in new.order | old.order if name in names]:
            found = Both(old.definitions.get(name), new.definitions.get(name))
            if all(isinstance(each, t.Input) for each in found) and (name in old.inputs) != (name in new.inputs):
                found = Both(old.inputs.get(name), new.inputs.get(name))
            owner = self._owner(pair, name, found)
            key = name, *map(_identity, found), "" if all(found) else owner.rpartition("/")[2]
            if key not in self._topics:
                provenances = Both(*(each.provenance if each else None for each in found))
                topic = self._topics[key] = Topic(owner, name, pair, found, provenances)
                if not (found.old and found.new and is_untouched(found.old, found.new)):
                    compare_definitions(topic, self._prover)
                wording.compare_declarations(topic, header_is_compared=owner in self._pairing.labels)
            elif any(name in unit.bindings and unit.bindings[name].used_from is None for unit in (old, new)):
                self._topics[key].model = self._topics[key].model if self._pairing.several else owner
            self._places[self._topics[key]].append((pair.label, name))
        if old.limits or new.limits:
            topic = Topic(pair.label, "", pair, Both(None, None), Both(old.provenance, new.provenance))
            topic = self._topics.setdefault(("limits", *(id(unit.files[-1]) for unit in (old, new))), topic)
            if topic not in self._places:
                compare_limits(topic, old.limits, new.limits, self._prover)
            self._places[topic].append((pair.label, ""))

    def _owner(self, pair: Pair, name: str, found: Both[t.Definition | None]) -> str:
        """The file that declares it, unless what changed is which declaration this file takes."""
        holders = [unit for unit, each in zip(pair.units, found, strict=True) if unit and each]
        declarers = {unit.bindings[name].file.header.name.text for unit in holders}
        declarer = min(declarers)
        if len(declarers) > 1 or declarer == holders[0].name:
            return pair.label
        if not all(found):
            other = self._pairing.library_of(found.index(None), holders[0])
            if other is None or (other.has(declarer, "") and name in other.checked(declarer).definitions):
                return pair.label
        library, slash, _ = pair.label.rpartition("/")
        return f"{library}{slash}{declarer}"

    def finished(self) -> list[Topic]:
        topics = [topic for topic in self._topics.values() if topic.changes]
        reads = {pair: self._pairing.reads(pair) for pair in self._pairing.models} if topics else {}
        for topic in topics:
            places = self._places[topic]
            for side, definition in enumerate(topic.definitions):
                places += self._pairing.borrowers(definition, side) if definition else []
            topic.reaches += [p for p, read in reads.items() if p not in topic.reaches and not read.isdisjoint(places)]
            if topic.name and not topic.reaches and topic.holder.latest.kind == "model" and _is_idle(topic):
                for change in topic.of(BEHAVIOUR):
                    change.category = CHECK
        return sorted([*topics, *self._unexplained(topics), *self._checks], key=lambda topic: topic.model)

    def _unexplained(self, topics: list[Topic]) -> Iterator[Topic]:
        """A model whose digest has moved is never passed as the same, even if no declaration accounts for it."""
        explained = {pair.label for topic in topics if topic.of(BEHAVIOUR, EQUIVALENT) for pair in topic.reaches}
        for pair in self._pairing.models:
            old, new = pair.units
            if old and new and pair.label in self._pairing.labels - explained and digest(old) != digest(new):
                topic = Topic(pair.label, "", pair, Both(None, None), Both(old.provenance, new.provenance), [], [pair])
                versions = (Version(f"digest {digest(unit)[:12]}", _whole(unit).span) for unit in (old, new))
                topic.add("model", *versions, verdict=UNPROVEN)
                yield topic


def _identity(definition: t.Definition | None) -> object:
    """The same for every file that brings one declaration in."""
    if definition is None:
        return None
    return id(definition.declaration), *(limit.span for limit in definition.limits)


def _in_play(unit: t.CheckedModel) -> set[str]:
    own = (name for name, binding in unit.bindings.items() if binding.used_from is None)
    return {*own, *unit.reached, *unit.inputs}


def _is_idle(topic: Topic) -> bool:
    """Only a check reads it, as one does the equation that a table is `recomputed as`."""
    return not any(unit and (topic.name in unit.reached or topic.name in unit.inputs) for unit in topic.holder.units)


def _state(unit: t.CheckedModel) -> tuple[str, bool]:
    return unit.kind, bool(unit.unavailable)


def _whole(unit: t.CheckedModel) -> Version:
    text = f"not available: {unit.unavailable}" if unit.unavailable else unit.title or unit.name
    return Version(text, unit.files[0].header.name.span)
