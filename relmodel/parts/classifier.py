"""Tells the kind of a part, and its attributes, from a BOM line's text."""

from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from typing import Any

from relmodel.bom.input_value import GIVEN, GUESSED, PINS, InputValue, Rank
from relmodel.bom.lines import Text
from relmodel.library.bom_data import bom_data
from relmodel.parts.part import Part
from relmodel.parts.rules import ClassifierRule, Locate, build_rules, searchable
from relmodel.parts.templates import fill_template
from relmodel.problems import Problem
from relmodel.tabular.numbers import AmbiguousNumber

_CACHED_LINES = 4096
_ADVICE = "In a project file, a rule can give its model, a maker's rate, or a reason to skip it."


class Classifier:
    """Classifies lines by the shipped rules, after those of the user's own files."""

    def __init__(self, user_files: Iterable[tuple[Mapping[str, Any], Locate]] = ()) -> None:
        base = bom_data("rules.yaml")
        files = [*user_files, (base, None)]
        self.families, self.details = (
            [rule for data, locate in files for rule in build_rules(data, section, base, locate)]
            for section in ("families", "details")
        )
        self.classify = lru_cache(_CACHED_LINES)(self._classify)
        self._details_of = lru_cache(_CACHED_LINES)(self._find_details)
        # Equal attributes are one object, so that equal parts compare equal and are evaluated once.
        self._shared_value = cache(InputValue)

    def _classify(self, prefix: str, text: Text, model: str = "") -> Part:
        """Classify a line whose designator starts with `prefix`. Given a `model`, look only for the attributes."""
        fields = searchable(text)
        part = Part(model=model)
        attributes: dict[str, InputValue] = {}
        warnings: list[Problem] = []
        try:
            for rule in self.families:
                if model in ("", rule.entry.get("model")) and (groups := rule.match(prefix, fields)) is not None:
                    part = part if model else _part_of_family(rule.entry)
                    self._apply(rule, groups, attributes, warnings)
                    break
            else:
                part = (
                    part
                    if model
                    else Part(problem=Problem("unrecognised-part", "No rule recognises this part.", _ADVICE))
                )
            for rule in self._details_of(part.model.rpartition("/")[2]) if part.model else ():
                if (groups := rule.match(prefix, fields)) is not None:
                    self._apply(rule, groups, attributes, warnings)
        except AmbiguousNumber as error:
            part = part._replace(
                problem=Problem("ambiguous-number", f"The number {error}", _ADVICE if part.kind else "")
            )
        return part._replace(attributes=tuple(attributes.values()), warnings=tuple(warnings))

    def _find_details(self, model: str) -> list[ClassifierRule]:
        return [rule for rule in self.details if model in rule.entry.get("models", [model])]

    def _apply(
        self,
        rule: ClassifierRule,
        groups: Mapping[str, str],
        attributes: dict[str, InputValue],
        warnings: list[Problem],
    ) -> None:
        """Add the rule's attributes and note. An earlier rule's value stays, unless it is a guess and this is not."""
        gave_value = False
        for key, rank, origin, source in (
            ("set", Rank.TEXT, GIVEN, "the BOM's text"),
            ("guess", Rank.GUESS, GUESSED, "a classifier rule"),
        ):
            for name, template in rule.entry.get(key, {}).items():
                if name in attributes and attributes[name].rank >= rank:
                    continue
                if (value := fill_template(template, groups, rule.codes)) is not None:
                    optional = not rule.place or name == PINS
                    attributes[name] = self._shared_value(name, value, rank, rule.place or source, origin, optional)
                    gave_value = True
        # A detail's note is about the values that it gives, if it has any to give.
        is_family, has_values = "name" in rule.entry, "set" in rule.entry or "guess" in rule.entry
        if "note" in rule.entry and (gave_value or is_family or not has_values):
            warnings.append(Problem("classifier-note", rule.entry["note"]))


def _part_of_family(entry: Mapping[str, Any]) -> Part:
    return Part(
        kind=entry["name"],
        guessed=entry.get("uncertain", False),
        model=entry.get("model", ""),
        skip=Problem("not-a-part", entry["skip"]) if entry.get("skip") else None,
        problem=Problem("no-model", entry["unresolved"], _ADVICE) if entry.get("unresolved") else None,
    )
