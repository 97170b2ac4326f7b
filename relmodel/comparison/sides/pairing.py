"""Pairs the models of one side with those of the other, and finds what each depends on."""

from collections.abc import Iterator
from functools import cached_property

from relmodel.comparison.both import Both
from relmodel.comparison.changes.model_pair import ModelPair
from relmodel.comparison.sides.side import Side
from relmodel.errors import RelmodelError
from relmodel.language import tree as t
from relmodel.language.diagnostics import CheckError
from relmodel.language.digest import ModelUse
from relmodel.library.library import Library
from relmodel.progress import Progress, StepCounter
from relmodel.wording import listed

# About how many steps of progress it takes to check a model on both sides.
_STEPS_PER_PAIR = 100
_KINDS = ("shared", "item", "derating", "model")
# A file's label, and a name in it.
Place = tuple[str, str]


class Pairing:
    """The pairs of models to compare. `roots` are those that the user asked for."""

    def __init__(self, old: Side, new: Side, progress: Progress | None = None) -> None:
        self.sides = Both(old, new)
        self.compares_many_libraries = len(old.libraries) > 1 and len(new.libraries) > 1
        self.libraries = self._libraries()
        self._labels: dict[t.CheckedModel, str] = {}
        self._reads: dict[tuple[ModelUse, str], tuple[frozenset[Place], dict[str, t.CheckedModel]]] = {}
        for library in (library for both in self.libraries for library in both if library):
            if faults := [fault for each in library.lineage() for fault in each.faults]:
                raise CheckError(faults)
        counter = StepCounter(progress, sum(len(self._names(both)) for both in self.libraries) * _STEPS_PER_PAIR)
        self.roots = [pair for both in self.libraries for pair in self._roots(both, counter)]
        self.labels = {pair.label for pair in self.roots}

    def _libraries(self) -> list[Both[Library | None]]:
        """Pair the libraries by name, unless each side has only one."""
        old, new = ({library.name: library for library in side.libraries} for side in self.sides)
        if len(old) == len(new) == 1:
            return [Both(*old.values(), *new.values())]
        names = list(new | old) if self.compares_many_libraries else [name for name in old if name in new]
        if not names:
            many, one = sorted(self.sides, key=lambda side: -len(side.libraries))
            held = listed(library.name for library in many.libraries)
            raise RelmodelError(
                f"{many.location.label} holds {held}. Name the one to compare with {one.location.label}."
            )
        return [Both(old.get(name), new.get(name)) for name in names]

    def _names(self, libraries: Both[Library | None]) -> list[Both[str]]:
        """Pair the names of the models that were asked for."""
        old, new = self.sides
        if old.is_single_model and new.is_single_model and old.names and new.names:
            return [Both(old.names[0], new.names[0])]
        asked = [name for side in self.sides for name in side.names or ()]
        names = asked or [name for library in libraries if library for name in library.names("")]
        return [Both(name, name) for name in sorted(set(names))]

    def _roots(self, libraries: Both[Library | None], counter: StepCounter) -> list[ModelPair]:
        """Pair the models that were asked for: shared files first, then items, then models."""
        pairs = []
        for names in self._names(libraries):
            if pair := self._pair(libraries, names):
                pairs.append(pair)
            counter.add(_STEPS_PER_PAIR)
        return sorted(pairs, key=lambda pair: _KINDS.index(pair.latest.kind))

    def _pair(self, libraries: Both[Library | None], names: Both[str], only_asked_for: bool = True) -> ModelPair | None:
        """Load a model on each side that has it. Return None if neither does."""
        models = [
            library.load(name)
            if library
            and library.has(name, "")
            and not (only_asked_for and side.hides_inherited and name not in (side.names or ()))
            else None
            for side, library, name in zip(self.sides, libraries, names, strict=True)
        ]
        present = [model for model in models if model]
        if not present:
            return None
        label = present[-1].full_name if self.compares_many_libraries else present[-1].name
        self._labels.update(dict.fromkeys(present, label))
        return ModelPair(label, Both(*models))

    def library_of(self, side: int, model: t.CheckedModel) -> Library | None:
        """Return the library on that side which is paired with the model's library."""
        held = (both for both in self.libraries if any(each and each.name == model.library for each in both))
        return next((both[side] for both in held), None)

    @cached_property
    def models(self) -> list[ModelPair]:
        """The models that a change may reach. If only a shared file was asked for, these are all in its library."""
        pairs = [pair for pair in self.roots if pair.latest.kind == "model"]
        if len(pairs) < len(self.roots) and any(side.names for side in self.sides):
            libraries = self.libraries[0]
            for name in libraries.new.names() if libraries.new else ():
                try:
                    if name not in self.labels and (
                        pair := self._pair(libraries, Both(name, name), only_asked_for=False)
                    ):
                        pairs.append(pair)
                except CheckError:
                    continue  # It was not asked for.
        return [pair for pair in pairs if all(_has_a_rate(model) for model in pair.models)]

    def reads(self, pair: ModelPair) -> frozenset[Place]:
        """Return every declaration that a model's result can depend on, on either side."""
        return frozenset().union(
            *(self._dependencies(ModelUse(model), model.library)[0] for model in pair.models if model)
        )

    def borrowers(self, definition: t.Definition, side: int) -> list[Place]:
        """List the places at which models that were not asked for use this declaration."""
        models = [pair.models[side] for pair in self.models if pair.label not in self.labels]
        read = [self._dependencies(ModelUse(model), model.library)[1] for model in models if model]
        found = ((label, model.definitions.get(definition.name)) for each in read for label, model in each.items())
        return [(label, each.name) for label, each in found if each and each.declaration is definition.declaration]

    def called(self) -> Iterator[tuple[ModelPair, set[str]]]:
        """Yield the other files that the roots call on both sides, each with the names that the roots read in it."""
        whole = [pair for pair in self.roots if all(pair.models)]
        old: dict[str, t.CheckedModel] = {}
        new: dict[str, t.CheckedModel] = {}
        for pair in whole:
            for found, model in zip((old, new), pair.models, strict=True):
                found.update(self._dependencies(ModelUse(model), model.library)[1] if model else {})
        labels = [Both(label, label) for label in sorted((old.keys() & new.keys()) - self.labels)]
        # A call may be written the same on both sides, and yet reach the model of another library.
        labels += [
            Both(before, after)
            for before in sorted(old.keys() - new.keys())
            for after in sorted(new.keys() - old.keys())
            if old[before].name == new[after].name and old[before].kind == new[after].kind
        ]
        places = set().union(*map(self.reads, whole)) if labels else set()
        for both in labels:
            yield (
                ModelPair(both.new, Both(old[both.old], new[both.new])),
                {name for held, name in places if held in both},
            )

    def _dependencies(self, use: ModelUse, home: str) -> tuple[frozenset[Place], dict[str, t.CheckedModel]]:
        """Return the declarations that one use of a model reads, and the models that hold them by label."""
        if (use, home) not in self._reads:
            model = use.model
            foreign = self.compares_many_libraries or model.library != home
            label = model.full_name if foreign else self._labels.get(model, model.name)
            places = {(label, ""), *((label, each.name) for each in use.needs() if each.name not in use.fixed)}
            models = {label: model}
            # A call that names its library stays with it, even if that library is one of the sides.
            for inner in dict.fromkeys(
                (ModelUse.by(call), "" if "/" in call.reference else home) for call in use.calls()
            ):
                more_places, more_units = self._dependencies(*inner)
                places |= more_places
                models |= more_units
            self._reads[use, home] = frozenset(places), models
        return self._reads[use, home]


def _has_a_rate(model: t.CheckedModel | None) -> bool:
    return model is not None and model.kind == "model" and not model.unavailable
