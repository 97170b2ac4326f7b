"""What a rule says of a line, as a flat mapping: `fit` for one of its keys, and `inputs.power` for an input."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from relmodel.library.bom_data import bom_data
from relmodel.parts.index import part_index
from relmodel.project import read_rules
from relmodel.project.tables.columns import rule_keys

Data = dict[str, Any]
# In a change, None removes a setting.
Settings = dict[str, Any]
INPUTS = "inputs."
# A rule for one handbook is left alone, as is any other that selects by more than a designator or a part number.
SELECTORS = frozenset({*read_rules.SELECTORS, "handbook"})
RATES = ("fit", "rate", "mtbf", "life_test")
# These must stand in one rule, since a rate is read with its source and its temperature.
MAKER_KEYS = (*RATES, "nonoperating_rate", "nonoperating_ratio", "quoted_at", "activation_energy", "source")
WAIVER_KEYS = ("waive", "reason")
# Stands for the source of a maker's rate until the user gives it, so that the rate can be saved.
NO_SOURCE = "not given yet"


@cache
def action_keys() -> tuple[str, ...]:
    return tuple(key for key in rule_keys() if key not in SELECTORS and key != "inputs")


def is_part_fact(name: str) -> bool:
    """Return whether a setting holds for a part wherever it is used, as a maker's rate does."""
    if name.startswith(INPUTS):
        own = name.removeprefix(INPUTS)
        return own in part_index().attributes or own in bom_data("quantities.yaml")["part_facts"]
    return name in (*MAKER_KEYS, "model", "failure_modes")


def settings_of(entry: Mapping[str, Any]) -> Settings:
    """Return the settings of a rule or a written line."""
    own = {key: value for key, value in entry.items() if key in action_keys()}
    return own | {INPUTS + name: value for name, value in entry.get("inputs", {}).items()}


def apply_settings(entry: Data, changes: Settings) -> None:
    for name, value in changes.items():
        holder = entry.setdefault("inputs", {}) if name.startswith(INPUTS) else entry
        if value is None:
            holder.pop(name.removeprefix(INPUTS), None)
        else:
            holder[name.removeprefix(INPUTS)] = value
    if entry.get("inputs") == {}:
        del entry["inputs"]


def with_whole_makers_rate(changes: Settings, present: Settings) -> Settings:
    """If the changes touch a maker's rate, return them with all its keys. One way to state a rate replaces another."""
    if changes.keys().isdisjoint(MAKER_KEYS):
        return changes
    maker = {key: present[key] for key in MAKER_KEYS if key in present}
    had_rate = any(key in maker for key in RATES)
    if any(changes.get(key) is not None for key in RATES):
        maker |= {key: None for key in RATES if key in maker}
    maker |= {key: changes[key] for key in MAKER_KEYS if key in changes}
    if had_rate and all(maker.get(key) is None for key in RATES):
        kept = ("nonoperating_rate", "source") if maker.get("nonoperating_rate") is not None else ()
        maker = {key: value if key in kept else None for key, value in maker.items()}
    if any(maker.get(key) is not None for key in (*RATES, "nonoperating_rate")):
        maker["source"] = maker.get("source") or NO_SOURCE
    return changes | maker
