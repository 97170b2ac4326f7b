"""Changes one assembly's list of rules, keeping it short."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any

from relmodel.bom.designators import split_designators
from relmodel.report.prediction.findings import designators
from relmodel.web.projects.entries import as_list
from relmodel.web.rules.settings import SELECTORS, Data, Settings, apply_settings, settings_of
from relmodel.web.saving.yaml_style import is_same
from relmodel.wording import value_text


def selector_of(rule: Data) -> Data:
    return {key: value for key, value in rule.items() if key in SELECTORS}


def names_in(rule: Data) -> tuple[str, ...]:
    """Return the designators of a rule that selects by them, perhaps with a part number. Patterns give none."""
    if "references" not in rule or not {"references", "part_number"}.issuperset(SELECTORS.intersection(rule)):
        return ()
    return _designators(",".join(map(str, as_list(rule["references"]))).upper())


@lru_cache(20_000)
def _designators(text: str) -> tuple[str, ...]:
    return () if "*" in text or "?" in text else split_designators(text)


def references_text(names: Iterable[str]) -> str:
    """Write designators in order, with ranges if those are read back the same."""
    ordered = sorted(set(names), key=lambda name: (name.rstrip("0123456789"), len(name), name))
    short = designators(ordered)
    return short if _designators(short.upper()) == tuple(map(str.upper, ordered)) else ", ".join(ordered)


def has_selector(rule: Data, selector: Data) -> bool:
    own = selector_of(rule)
    if own.keys() != selector.keys():
        return False
    if "references" in own and names_in(own):
        own, selector = ({**each, "references": sorted(names_in(each))} for each in (own, selector))
    return all(_folded(own[key]) == _folded(selector[key]) for key in own)


def _folded(value: Any) -> list[str]:
    return [value_text(each, 15).casefold() for each in as_list(value)]


class RuleList:
    """The rules of one entry of a project file. Call `tidy` after the last change."""

    def __init__(self, entry: Data) -> None:
        self.entry = entry
        self.rules: list[Data] = list(entry.get("rules") or ())
        self._touched: dict[int, Data] = {}

    def state(self, selector: Data, changes: Settings, *, last: bool = False) -> None:
        """Apply changes to the rule with this selector, or to a new one. With `last`, they go after all other rules."""
        same = [rule for rule in self._candidates(selector) if has_selector(rule, selector)]
        if not same or last:
            same.append(dict(selector))
            self.rules.append(same[-1])
        for rule in same:
            apply_settings(rule, changes if rule is same[-1] else dict.fromkeys(changes))
            self._touched[id(rule)] = rule

    def _candidates(self, selector: Data) -> Iterable[Data]:
        names = set(names_in(selector))
        return (rule for rule in self.rules if not names or not names.isdisjoint(names_in(rule)))

    def withdraw(self, names: Sequence[str], settings: Iterable[str]) -> None:
        """Remove settings from these designators, dividing any rule that names others too."""
        wanted, cleared = set(map(str.upper, names)), dict.fromkeys(settings)
        for rule in list(self.rules):
            named = names_in(rule)
            if wanted.isdisjoint(named) or cleared.keys().isdisjoint(settings_of(rule)):
                continue
            if others := [name for name in named if name not in wanted]:
                piece = {**rule, "references": references_text(wanted.intersection(named))}
                piece |= {"inputs": dict(rule["inputs"])} if "inputs" in rule else {}
                rule["references"] = references_text(others)
                self.rules.insert(self._position(rule) + 1, piece)
                rule = piece
            apply_settings(rule, cleared)
            self._touched[id(rule)] = rule

    def tidy(self) -> None:
        """Drop the changed rules that say nothing, and join each of the others to a rule that says the same."""
        self.rules[:] = [rule for rule in self.rules if not SELECTORS.issuperset(rule)]
        for rule in [rule for rule in self.rules if id(rule) in self._touched]:
            if selector_of(rule).keys() == {"references"} and names_in(rule):
                self._join(rule)
        if self.rules:
            self.entry["rules"] = self.rules
        elif self.entry.get("rules"):
            del self.entry["rules"]

    def _join(self, rule: Data) -> None:
        """Join a rule to its like, unless one between them might then change places with it."""
        position, names, said = self._position(rule), set(names_in(rule)), settings_of(rule)
        for others in (reversed(self.rules[:position]), self.rules[position + 1 :]):
            for other in others:
                if (
                    other.keys() == rule.keys()
                    and names_in(other)
                    and is_same({**other, "references": 0}, {**rule, "references": 0})
                ):
                    other["references"] = references_text((*names_in(other), *names))
                    del self.rules[position]
                    return
                reaches = ("references" in other or "row" in other) and not names.isdisjoint(names_in(other) or names)
                if reaches and not said.keys().isdisjoint(settings_of(other)):
                    break

    def _position(self, rule: Data) -> int:
        return next(index for index, each in enumerate(self.rules) if each is rule)
