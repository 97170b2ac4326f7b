"""Gives a BOM line its part, and that part its model and inputs in one library."""

from collections.abc import Iterator, Mapping
from functools import cache, cached_property, lru_cache
from typing import Any, NamedTuple

from relmodel.bom.input_value import BOM_TEXT, GIVEN, GUESSED, PINS, InputValue, Rank
from relmodel.bom.lines import Text
from relmodel.compile.input_validation import validate_input
from relmodel.errors import ModelError, Refusal
from relmodel.library.library import Library
from relmodel.parts.classifier import ADVICE, Among, Classifier
from relmodel.parts.conditions import attribute_value
from relmodel.parts.mapping import KindMapping
from relmodel.parts.part import Part
from relmodel.parts.rules import ClassifierRule, UserRules, searchable
from relmodel.parts.templates import fill_template
from relmodel.problems import Problem
from relmodel.tabular.numbers import AmbiguousNumber

_CACHED = 16384
_EMPTY_PLACE = Problem("not-a-part", "Not fitted (DNP): its value says that the place is empty.")
RuleMatch = tuple[ClassifierRule, dict[str, str]]


class Assignment(NamedTuple):
    """A part with its model and inputs, or a reason to `skip` it, or a `problem` that leaves it unresolved.

    `classified_as` is the title of its kind or the name of a user's family, and empty if the model was named.
    """

    part: Part = Part()
    classified_as: str = ""
    model: str = ""
    model_guessed: bool = False
    inputs: tuple[InputValue, ...] = ()
    warnings: tuple[Problem, ...] = ()
    skip: Problem | None = None
    problem: Problem | None = None


class ModelAssigner:
    """Assigns lines to the models of one library, by the user's rules first and then by the shipped kinds."""

    def __init__(self, library: Library, rules: UserRules | None = None) -> None:
        self.library, self.rules = library, rules or UserRules()
        self.classifier = Classifier()
        self.index = self.classifier.index
        self._mappings = cache(lambda each: KindMapping(each, self.index))
        self.mapping = self._mappings(library)
        self.among = cache(self._among)
        self._kinds_within = cache(lambda kind: self.kinds_of_family({"kind": kind}))
        self.mapping_for = cache(self._find_mapping)
        self._of_part = lru_cache(_CACHED)(self._assign_part)
        self._with_rules = lru_cache(_CACHED)(self._assign_with_rules)
        self._common_guesses = cache(self._find_common_guesses)
        # Equal inputs are one object, so that equal lines compare equal and are evaluated once.
        self._shared = lru_cache(None, typed=True)(InputValue)

    def assign(self, prefix: str, text: Text, model: str = "") -> Assignment:
        """Assign a line whose designators start with `prefix`. Given its `model`, look only for the inputs."""
        if self.rules.families or self.rules.details:
            return self._with_rules(prefix, text, model)
        return self._assign_shipped(prefix, text, model)

    def assign_as(self, prefix: str, text: Text, kind: str) -> Assignment:
        """Assign a line as if it were known to be of this kind, such as one of its rivals."""
        return self._assign_among(prefix, text, self._kinds_within(kind))

    def _assign_among(self, prefix: str, text: Text, among: Among) -> Assignment:
        part = self.classifier.classify(prefix, text, among)
        return self._of_part(part._replace(settled=max(part.settled, len(self.index.paths[among[0]]))), "")

    @cached_property
    def is_other_handbook(self) -> bool:
        """Whether the library maps kinds in a way of its own, and not as an edition of the default library does."""
        return self.mapping.owners[-1] is not self._default_mapping.owners[-1]

    @property
    def _default_mapping(self) -> KindMapping:
        return self._mappings(self.library.catalog.default_library())

    def without_superseded_guesses(self, model: str, inputs: tuple[InputValue, ...]) -> tuple[InputValue, ...]:
        """Drop each guess that would hide a stated input, as a guessed rise would hide a stated junction."""
        unless_given = self.mapping_for(model).unless_given
        if not unless_given:
            return inputs
        stated = {each.name for each in inputs if each.rank > Rank.GUESS}
        return tuple(
            each for each in inputs if each.rank > Rank.GUESS or stated.isdisjoint(unless_given.get(each.name, ()))
        )

    def default_model(self, kind: str) -> str:
        """Return the model that rates a kind in the default library."""
        return self._default_mapping.model_of(kind)

    def _assign_shipped(self, prefix: str, text: Text, model: str) -> Assignment:
        if not model and prefix in self.index.empty_designators and text.value.upper() in self.index.empty_values:
            return Assignment(classified_as="empty place", skip=_EMPTY_PLACE)
        return self._of_part(self.classifier.classify(prefix, text, self.among(model)), model)

    def _find_mapping(self, model: str) -> KindMapping:
        """Return the mapping of the library that a model's name, such as `library/resistor`, points to."""
        prefix = model.rpartition("/")[0]
        try:
            return (
                self._mappings(self.library.catalog.named(prefix))
                if prefix not in ("", self.library.name)
                else self.mapping
            )
        except ModelError:
            return self.mapping

    def _among(self, model: str) -> Among:
        """Return the kinds that a line with this model may have."""
        return self.mapping_for(model).kinds_of(model.rpartition("/")[2]) if model else ()

    def _assign_part(self, part: Part, named: str) -> Assignment:
        mapping = self.mapping_for(named)
        if named and not self.among(named):
            # No kind leads to this model, so nothing that goes with the text's kind may reach it.
            stated = tuple(each for each in part.attributes if not each.guessed)
            inputs = self._inputs(mapping, named, mapping.map(Part(attributes=stated)).inputs)
            is_part = part.settled and not self.index.kinds[part.kind]["skip"]
            return Assignment(part if is_part else Part(), model=named, inputs=inputs)
        if not part.kind:
            return Assignment(part, problem=part.problem)
        mapped = mapping.map(part)
        warnings = tuple(Problem("classifier-note", note) for note in mapped.notes)
        if named:
            inputs = self._inputs(mapping, named, mapped.inputs)
            return Assignment(part, model=named, inputs=inputs, warnings=warnings, problem=part.problem)
        kind = self.index.kinds[part.kind]
        if mapped.model and (not mapping.borrowed or self.library.has(mapped.model, "")):
            inputs = self._inputs(mapping, mapped.model, mapped.inputs)
            return Assignment(
                part, kind["title"], mapped.model, mapped.model_guessed, inputs, warnings, None, part.problem
            )
        if not kind["skip"]:
            fact = f"{self.library.name} has no model for this kind of part: {kind['title']}."
            if not part.settled:
                fact += " The kind is a guess."
            problem = Problem(
                "no-model", mapped.unresolved if mapped.unresolved and not mapping.borrowed else fact, ADVICE
            )
            # Its joints are still counted if it gets a maker's rate.
            pins = tuple(each for each in part.attributes if each.name == PINS and not each.guessed)
            return Assignment(part, kind["title"], inputs=pins, problem=problem)
        if parts := [self.index.kinds[each]["title"] for each in part.rivals if not self.index.kinds[each]["skip"]]:
            fact = f"Its text does not settle whether this is a part. It may be: {kind['title']}, or {parts[0]}."
            return Assignment(part, kind["title"], problem=Problem("unrecognised-part", fact, ADVICE))
        return Assignment(part, kind["title"], skip=Problem("not-a-part", kind["skip"]))

    def _inputs(self, mapping: KindMapping, model: str, own: Mapping[str, tuple[Any, bool]]) -> tuple[InputValue, ...]:
        common = self._common_guesses(mapping, model.rpartition("/")[2])
        return (
            *(self._input(name, value, guessed) for name, (value, guessed) in own.items()),
            *(each for each in common if each.name not in own),
        )

    def _input(self, name: str, value: Any, guessed: bool, place: str = "", optional: bool = True) -> InputValue:
        if guessed:
            return self._shared(name, value, Rank.GUESS, place or "a classifier rule", GUESSED, optional)
        return self._shared(name, value, Rank.TEXT, place or BOM_TEXT, GIVEN, optional)

    def _find_common_guesses(self, mapping: KindMapping, model: str) -> list[InputValue]:
        """Return a library's guesses for every kind. Another library's model gets only those that it needs."""
        guesses = mapping.common.get("guess", {})
        return [
            self._input(name, value, True)
            for name, value in guesses.items()
            if mapping.has_own(model) or _needs(mapping.library, model, name, value)
        ]

    # The user's own rules.

    def _assign_with_rules(self, prefix: str, text: Text, model: str) -> Assignment:
        fields = searchable(text)
        families = (rule for rule in self.rules.families if model in ("", rule.entry.get("model")))
        family = next(_matching(families, prefix, fields), None)
        entry = family[0].entry if family else {}
        if "skip" in entry:
            return Assignment(classified_as=entry["name"], skip=Problem("not-a-part", entry["skip"]))
        if "unresolved" in entry:
            return Assignment(classified_as=entry["name"], problem=Problem("no-model", entry["unresolved"], ADVICE))
        named = model or entry.get("model", "")
        among = self.kinds_of_family(entry) if not model else ()
        found = self._assign_among(prefix, text, among) if among else self._assign_shipped(prefix, text, named)
        details = (rule for rule in self.rules.details if _is_for(rule, found))
        matches = [*([family] if family else []), *_matching(details, prefix, fields)]
        try:
            found = self._apply_rules(found, matches, translated=bool(among) and "model" in entry)
        except AmbiguousNumber as error:
            found = found._replace(problem=Problem("ambiguous-number", f"The number {error}", ADVICE))
        except ValueError as error:
            found = found._replace(problem=Problem("invalid-attribute", str(error)))
        if family and not model:
            guessed = entry.get("uncertain", False) or (bool(among) and found.model_guessed)
            return found._replace(classified_as=entry["name"], model_guessed=guessed)
        return found

    def kinds_of_family(self, entry: Mapping[str, Any]) -> Among:
        """Return the kinds that a user's family names: by `kind`, or by the default library's model in another."""
        if "kind" in entry:
            return entry["kind"], *(kind for kind, path in self.index.paths.items() if entry["kind"] in path[:-1])
        model = entry.get("model", "")
        return self._default_mapping.kinds_of(model) if model and self.is_other_handbook else ()

    def _apply_rules(self, found: Assignment, matches: list[RuleMatch], *, translated: bool) -> Assignment:
        """Lay the values of the user's rules over the shipped ones.

        A rule that names kinds gives attributes, where its names are those of attributes. If a rule's model was
        `translated` from another library, its inputs may not exist in this one, and so are optional.
        """
        inputs: dict[str, InputValue] = {}
        attributes: dict[str, InputValue] = {}
        warnings = []
        for rule, groups in matches:
            by_kind = translated or "kind" in rule.entry or "kinds" in rule.entry
            gave_value = False
            for name, value, guessed in _values(rule, groups):
                is_attribute = by_kind and name in self.index.attributes
                given = attributes if is_attribute else inputs
                if name in given and (guessed or not given[name].guessed):
                    continue
                gave_value = True
                if is_attribute:
                    given[name] = self._attribute(name, value, guessed, rule.place)
                else:
                    given[name] = self._input(name, value, guessed, rule.place, translated or name == PINS)
            # A detail's note is about the values that it gives, if it has any to give.
            has_values = "set" in rule.entry or "guess" in rule.entry
            if "note" in rule.entry and (gave_value or "name" in rule.entry or not has_values):
                warnings.append(Problem("classifier-note", rule.entry["note"]))
        if attributes:
            part = found.part._replace(attributes=_overlaid(attributes, found.part.attributes))
            found = self._of_part(part, "" if found.classified_as else found.model)
        return found._replace(inputs=_overlaid(inputs, found.inputs), warnings=(*warnings, *found.warnings))

    def _attribute(self, name: str, written: Any, guessed: bool, place: str) -> InputValue:
        try:
            value = attribute_value(name, written, self.index.attributes)
        except ValueError as error:
            raise ValueError(f"{place}: {error}") from None
        rank, origin = (Rank.GUESS, GUESSED) if guessed else (Rank.TEXT, GIVEN)
        return self._shared(name, value, rank, place, origin, unit=self.index.attributes[name].get("unit", ""))


def _needs(library: Library, model: str, name: str, value: Any) -> bool:
    """Whether a model has this input with no default of its own, and accepts the value."""
    try:
        definition = library.checked(model).inputs.get(name) if library.has(model) else None
        if definition is None or definition.fallbacks:
            return False
        validate_input(definition, value)
    except (ModelError, Refusal):
        return False
    return True


def _matching(rules: Iterator[ClassifierRule], prefix: str, fields: Mapping[str, str]) -> Iterator[RuleMatch]:
    return ((rule, groups) for rule in rules if (groups := rule.match(prefix, fields)) is not None)


def _is_for(detail: ClassifierRule, found: Assignment) -> bool:
    """Whether a user's detail is for this line's model and kind."""
    model = found.model.rpartition("/")[2]
    if "kinds" in detail.entry and set(detail.entry["kinds"]).isdisjoint(found.part.kinds):
        return False
    return bool(model) and model in detail.entry.get("models", [model])


def _values(rule: ClassifierRule, groups: Mapping[str, str]) -> Iterator[tuple[str, Any, bool]]:
    for key in ("set", "guess"):
        for name, template in rule.entry.get(key, {}).items():
            if (value := fill_template(template, groups, rule.codes)) is not None:
                yield name, value, key == "guess"


def _overlaid(own: dict[str, InputValue], shipped: tuple[InputValue, ...]) -> tuple[InputValue, ...]:
    """Return the user's values with the shipped ones. What the text says still beats the user's guess."""
    kept = {each.name: each for each in shipped if each.name not in own or each.rank > own[each.name].rank}
    return tuple((own | kept).values())
