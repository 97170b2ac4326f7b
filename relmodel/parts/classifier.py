"""A BOM line's text to a model and inputs."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from relmodel.bom.lines import Text
from relmodel.library.bom_data import shipped
from relmodel.parts.rules import Place, Rule, build_rules, searchable
from relmodel.parts.templates import filled
from relmodel.tabular.numbers import AmbiguousNumber

_REMEMBERED = 4096


class Reading(NamedTuple):
    """`place` is that of a user's rule, and empty for a shipped one."""

    value: Any
    guessed: bool
    place: str


@dataclass(slots=True)
class Classification:
    """Has a `model`, a reason to `skip`, or a `problem`. `family` names the rule that decided."""

    family: str = ""
    model: str = ""
    skip: str = ""
    problem: str = ""
    uncertain: bool = False
    inputs: dict[str, Reading] = field(default_factory=dict)
    notes: tuple[str, ...] = ()


class Classifier:
    def __init__(self, extensions: Iterable[tuple[Mapping[str, Any], Place]] = ()) -> None:
        """An extension is the data of a user's file and the way to a place in it. It goes before the shipped rules."""
        base = shipped("rules.yaml")
        files = [*extensions, (base, None)]
        self.families, self.details = (
            [rule for data, place in files for rule in build_rules(data, section, base, place)]
            for section in ("families", "details")
        )
        self.classify = lru_cache(_REMEMBERED)(self._classify)
        self._details_of = lru_cache(_REMEMBERED)(self._find_details)

    def _classify(self, prefix: str, text: Text, model: str = "") -> Classification:
        """`prefix` is the letters of the designator. With `model`, only the inputs are looked for."""
        fields = searchable(text)
        result = Classification(model=model)
        try:
            self._find_family(result, prefix, fields)
            for rule in self._details_of(result.model.rpartition("/")[2]) if result.model else ():
                if (groups := rule.match(prefix, fields)) is not None:
                    _apply(rule, groups, result)
        except AmbiguousNumber as error:
            result.problem = f"The number {error}"
        return result

    def _find_family(self, result: Classification, prefix: str, fields: Mapping[str, str]) -> None:
        chosen = result.model
        for rule in self.families:
            entry = rule.entry
            if (not chosen or entry.get("model") == chosen) and (groups := rule.match(prefix, fields)) is not None:
                if not chosen:
                    result.family, result.uncertain = entry["name"], entry.get("uncertain", False)
                    result.model, result.skip = entry.get("model", ""), entry.get("skip", "")
                    result.problem = entry.get("unresolved", "")
                _apply(rule, groups, result)
                return
        if not chosen:
            result.problem = "No rule recognises this part."

    def _find_details(self, model: str) -> list[Rule]:
        return [rule for rule in self.details if model in rule.entry.get("models", [model])]


def _apply(rule: Rule, groups: Mapping[str, str], result: Classification) -> None:
    gave = False
    for key, guessed in (("set", False), ("guess", True)):
        for name, template in rule.entry.get(key, {}).items():
            earlier = result.inputs.get(name)
            if earlier and (guessed or not earlier.guessed):
                continue
            if (value := filled(template, groups, rule.codes)) is not None:
                result.inputs[name] = Reading(value, guessed, rule.place)
                gave = True
    # A detail's note is about the values that it gives, if it has any to give.
    if "note" in rule.entry and (gave or "name" in rule.entry or rule.entry.keys().isdisjoint(("set", "guess"))):
        result.notes += (rule.entry["note"],)
