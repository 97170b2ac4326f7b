"""Walks the paired models and finds the declarations that differ, each once however many models use it."""

from collections import defaultdict
from collections.abc import Iterator

from relmodel.comparison.both import Both
from relmodel.comparison.changes.change import BEHAVIOUR, CHECK, EQUIVALENT, UNPROVEN, ChangeGroup, Version
from relmodel.comparison.changes.model_pair import ModelPair
from relmodel.comparison.declaration_text import is_untouched
from relmodel.comparison.equivalence.prover import Prover
from relmodel.comparison.models.definitions import compare_definitions, compare_limits
from relmodel.comparison.models.source_checks import compare_checks
from relmodel.comparison.models.wording_changes import compare_declaration_wording, compare_header_wording
from relmodel.comparison.sides.pairing import Pairing, Place
from relmodel.language import tree as t
from relmodel.language.digest import digest

_NOUNS = {"model": "model", "shared": "shared file", "item": "item", "derating": "derating file"}


def compare(pairing: Pairing) -> list[ChangeGroup]:
    """Return the changes between the paired models, grouped by declaration."""
    with Prover() as prover:
        comparison = _Comparison(pairing, prover)
        for pair in pairing.roots:
            comparison.compare_root(pair)
        for pair, names in pairing.called():
            comparison.compare_declarations(pair, names)
    return comparison.changed_groups()


class _Comparison:
    """The state of one walk: the groups found so far, and the places at which each was met."""

    def __init__(self, pairing: Pairing, prover: Prover) -> None:
        self._pairing, self._prover = pairing, prover
        self._groups: dict[object, ChangeGroup] = {}
        self._places: dict[ChangeGroup, list[Place]] = defaultdict(list)
        self._checks: list[ChangeGroup] = []

    def compare_root(self, pair: ModelPair) -> None:
        """Compare a model that was asked for: its declarations, header and checks."""
        old, new = pair.models
        key = tuple(model and tuple(id(file) for file in model.files) for model in pair.models)
        first_time = key not in self._groups
        provenances = Both(*(model.provenance if model else None for model in pair.models))
        whole = self._groups.setdefault(key, ChangeGroup(pair.label, "", pair, Both(None, None), provenances))
        self._places[whole].append((pair.label, ""))
        if old and new and _kind_and_availability(old) == _kind_and_availability(new):
            self.compare_declarations(pair, _relevant_names(old) | _relevant_names(new))
            if first_time:
                compare_header_wording(whole, old, new)
                self._checks += compare_checks(pair, old, new)
        elif first_time:
            whole.add(
                _NOUNS[pair.latest.kind], *(_whole_file_version(model) if model else None for model in pair.models)
            )
            whole.reaches = [pair] if pair.latest.kind == "model" else []

    def compare_declarations(self, pair: ModelPair, names: set[str]) -> None:
        """Compare the named declarations of a model, and the limits on the model as a whole."""
        old, new = pair.models
        assert old and new
        for name in [name for name in new.order | old.order if name in names]:
            found = Both(old.definitions.get(name), new.definitions.get(name))
            if all(isinstance(each, t.Input) for each in found) and (name in old.inputs) != (name in new.inputs):
                found = Both(old.inputs.get(name), new.inputs.get(name))
            owner = self._owner(pair, name, found)
            key = name, *map(_identity, found), "" if all(found) else owner.rpartition("/")[2]
            if key not in self._groups:
                provenances = Both(*(each.full_provenance if each else None for each in found))
                group = self._groups[key] = ChangeGroup(owner, name, pair, found, provenances)
                if not (found.old and found.new and is_untouched(found.old, found.new)):
                    compare_definitions(group, self._prover)
                compare_declaration_wording(group, header_is_compared=owner in self._pairing.labels)
            elif not self._pairing.compares_many_libraries and any(_declares(model, name) for model in (old, new)):
                self._groups[key].model = owner
            self._places[self._groups[key]].append((pair.label, name))
        if old.limits or new.limits:
            group = ChangeGroup(pair.label, "", pair, Both(None, None), Both(old.provenance, new.provenance))
            group = self._groups.setdefault(("limits", *(id(model.files[-1]) for model in (old, new))), group)
            if group not in self._places:
                compare_limits(group, old.limits, new.limits, self._prover)
            self._places[group].append((pair.label, ""))

    def _owner(self, pair: ModelPair, name: str, found: Both[t.Definition | None]) -> str:
        """Return the label of the file to report a change under.

        That is the file which declares the name, unless what changed is which declaration this model uses.
        """
        holders = [model for model, each in zip(pair.models, found, strict=True) if model and each]
        declarers = {model.bindings[name].file.header.name.text for model in holders}
        declarer = min(declarers)
        if len(declarers) > 1 or declarer == holders[0].name:
            return pair.label
        if not all(found):
            other = self._pairing.library_of(found.index(None), holders[0])
            if other is None or (other.has(declarer, "") and name in other.checked(declarer).definitions):
                return pair.label
        library, slash, _ = pair.label.rpartition("/")
        return f"{library}{slash}{declarer}"

    def changed_groups(self) -> list[ChangeGroup]:
        """Return the groups that hold a change, each with the models that it reaches."""
        groups = [group for group in self._groups.values() if group.changes]
        reads = {pair: self._pairing.reads(pair) for pair in self._pairing.models} if groups else {}
        for group in groups:
            places = self._places[group]
            for side, definition in enumerate(group.definitions):
                places += self._pairing.borrowers(definition, side) if definition else []
            group.reaches += [p for p, read in reads.items() if p not in group.reaches and not read.isdisjoint(places)]
            if (
                group.name
                and not group.reaches
                and group.pair.latest.kind == "model"
                and _is_read_only_by_checks(group)
            ):
                for change in group.of(BEHAVIOUR):
                    change.category = CHECK
        return sorted(
            [*groups, *self._unexplained_digest_changes(groups), *self._checks], key=lambda group: group.model
        )

    def _unexplained_digest_changes(self, groups: list[ChangeGroup]) -> Iterator[ChangeGroup]:
        """Report each model whose digest differs although no change accounts for it.

        This is a safety net: such a model must never pass as unchanged.
        """
        explained = {pair.label for group in groups if group.of(BEHAVIOUR, EQUIVALENT) for pair in group.reaches}
        for pair in self._pairing.models:
            old, new = pair.models
            if old and new and pair.label in self._pairing.labels - explained and digest(old) != digest(new):
                group = ChangeGroup(
                    pair.label, "", pair, Both(None, None), Both(old.provenance, new.provenance), [], [pair]
                )
                versions = (
                    Version(f"digest {digest(model)[:12]}", _whole_file_version(model).span) for model in (old, new)
                )
                group.add("model", *versions, verdict=UNPROVEN)
                yield group


def _identity(definition: t.Definition | None) -> object:
    """Return a key that is the same in every file that uses this declaration."""
    if definition is None:
        return None
    return id(definition.declaration), *(limit.span for limit in definition.limits)


def _declares(model: t.CheckedModel, name: str) -> bool:
    """Return whether the model declares this name itself, and does not take it from another file."""
    return name in model.bindings and model.bindings[name].used_from is None


def _relevant_names(model: t.CheckedModel) -> set[str]:
    """Return the names that a model declares itself, reads, or takes as inputs."""
    own = (name for name, binding in model.bindings.items() if binding.used_from is None)
    return {*own, *model.reached, *model.inputs}


def _is_read_only_by_checks(group: ChangeGroup) -> bool:
    """Return whether no rate reads the declaration, as with the equation that a table is `recomputed as`."""
    return not any(model and (group.name in model.reached or group.name in model.inputs) for model in group.pair.models)


def _kind_and_availability(model: t.CheckedModel) -> tuple[str, bool]:
    return model.kind, bool(model.unavailable)


def _whole_file_version(model: t.CheckedModel) -> Version:
    text = f"not available: {model.unavailable}" if model.unavailable else model.title or model.name
    return Version(text, model.files[0].header.name.span)
