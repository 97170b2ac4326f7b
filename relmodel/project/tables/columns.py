"""Tells from its heading which key of a rule a column gives.

The keys are those of a rule in the project file's schema, so a new action needs nothing here.
"""

import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import NamedTuple

from relmodel.bom.vocabulary import heading_is, roles_of
from relmodel.library.bom_data import bom_data
from relmodel.library.schema import Schema, load_schema
from relmodel.project.read_rules import PROJECT_SCHEMA, SELECTORS
from relmodel.tabular.table import split_heading

# The keys that lead to a value within a rule, such as ("inputs", "power").
KeyPath = tuple[str, ...]
ASSEMBLY, HANDBOOK, PHASE, MODE, IGNORE = "assembly", "handbook", "phase", "mode", "ignore"
# In a path, this stands for the row's cell under `mode`.
THE_MODE = "<mode>"
_BY_ROLE = {"reference": "references", "part_number": "part_number", "model": "model"}


class RuleColumn(NamedTuple):
    """A column whose cells go to `path` in their row's rule. With `needs_unit`, a bare number is refused."""

    position: int
    heading: str
    path: KeyPath
    needs_unit: bool = False


@cache
def rule_schema() -> Schema:
    return load_schema(PROJECT_SCHEMA).child("rules").child(None)


@cache
def rule_keys() -> tuple[str, ...]:
    return tuple(key for part in rule_schema().parts for key in part.get("properties", ()))


def is_action(path: KeyPath) -> bool:
    return path[0] not in (*SELECTORS, HANDBOOK, PHASE, MODE)


def heading_fits(key: str, heading: str) -> bool:
    """Return whether a heading matches the pattern under this key of rule_columns.yaml."""
    return bool(re.fullmatch(bom_data("rule_columns.yaml")[key], split_heading(heading)[0]))


def name_as_written(heading: str) -> str:
    """Return a heading without its unit, in its own letter case, since a factor such as pi_Q has capitals."""
    name, unit = split_heading(heading)
    written = heading[: max(heading.rfind("["), heading.rfind("("))] if unit else heading
    return re.sub(r"[\s-]+", "_", written.strip()) if name else ""


def key_path(name: str) -> KeyPath | None:
    """Return the path for a rule's key, a dotted key such as `derating.stress`, or one of their other headings."""
    first, *inner = re.split(r"_?[.:]_?", name.rstrip("."))
    if first.lower() in rule_keys() and all(inner):
        schema, path = rule_schema().child(first.lower()), [first.lower()]
        for key in inner:
            declared = [each for part in schema.parts for each in part.get("properties", ())]
            if "object" not in schema.types or (declared and key.lower() not in declared):
                return None
            path.append(key.lower() if declared else key)
            schema = schema.child(path[-1])
        return tuple(path)
    for target, pattern in bom_data("rule_columns.yaml")["headings"].items():
        keys = tuple(target.split("."))
        if keys[0] in (*rule_keys(), MODE) and re.fullmatch(pattern, name.lower()):
            return keys
    return (name.lower(),) if name.lower() == MODE else None


def path_of(heading: str, is_input: Callable[[str], bool]) -> KeyPath | None:
    """Return the path that a table's heading stands for. It is empty for a note, and None for an unknown heading."""
    name, roles = name_as_written(heading), roles_of(heading)
    if heading.startswith("#") or name == IGNORE:
        return ()
    if path := key_path(name):
        return path
    if heading_fits(PHASE, heading):
        return (PHASE,)
    if role := next((role for role in _BY_ROLE if role in roles), None):
        return (_BY_ROLE[role],)
    if found := next(filter(is_input, dict.fromkeys((name.lower(), name))), None):
        return ("inputs", found)
    is_note = not roles.keys().isdisjoint(bom_data("rule_columns.yaml")["descriptive_roles"])
    return () if is_note and not heading_fits("not_descriptive", heading) else None


def is_table_heading(cell: str, chosen: Mapping[str, str]) -> bool:
    """Return whether a cell looks like a heading, by which the header row and the sheet are found."""
    return (
        cell.casefold() in chosen
        or bool(roles_of(cell))
        or heading_is("possible_reference", cell)
        or bool(key_path(name_as_written(cell[:80])))
    )
