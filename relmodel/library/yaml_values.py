"""Reads each value of a YAML file as the type that its schema asks for.

YAML by itself goes by a value's looks: `off` is a truth value, `1.10` is 1.1, and `1e3` is text.
Two keywords of our own adjust this in a schema. `x-strictText` refuses a bare number or truth value where any text
switches something on, as in `skip: no`. `x-bothSpellings` makes a bare number in a list of words stand for its shortest
spelling too.
"""

import math
import re
from typing import Any

import yaml
from yaml.constructor import SafeConstructor

from relmodel.library.schema import Schema
from relmodel.wording import value_text

_TRUTHS = dict.fromkeys(("true", "yes", "y", "on", "1"), True) | dict.fromkeys(("false", "no", "n", "off", "0"), False)
_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")
# Each of these could be a whole number with a thousands mark.
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")


def typed_value(node: yaml.Node, schema: Schema) -> Any:
    """Return a node's data. A value that cannot be read as the schema asks is left for validation to refuse."""
    if isinstance(node, yaml.MappingNode):
        return {key.value: typed_value(value, schema.child(key.value)) for key, value in node.value}
    if isinstance(node, yaml.SequenceNode):
        entries = [typed_value(each, schema.child(None)) for each in node.value]
        return [*entries, *_short_spellings(node.value, entries)] if schema.has("x-bothSpellings") else entries
    value = _scalar_value(node, schema)
    if schema.has("x-bothSpellings") and (short := _short_spellings([node], [value])):
        return [value, *short]
    return value


def _short_spellings(nodes: list[yaml.Node], values: list[Any]) -> list[Any]:
    """Return the bare numbers that were read as text, so that the value 1.0 selects a BOM's "1" as well as "1.0"."""
    return [
        SafeConstructor().construct_object(node)
        for node, value in zip(nodes, values, strict=True)
        if isinstance(value, str) and node.tag.endswith((":int", ":float")) and _NUMBER.fullmatch(value)
    ]


def _scalar_value(node: yaml.Node, schema: Schema) -> Any:
    value = node.value if node.tag.endswith(":str") else SafeConstructor().construct_object(node)
    if value is None or not schema.types:
        return value
    word = node.value.strip().lower()
    if choice := next((each for each in schema.choices if isinstance(each, str) and each.lower() == word), None):
        return value if value in schema.choices else choice
    if "string" in schema.types and not isinstance(value, str):
        return node.value if _is_text(value, node.value, schema) else value
    return value if _allows_any_text(schema) else _without_text(value, word, schema.types)


def _allows_any_text(schema: Schema) -> bool:
    return any("string" in part.get("type", ()) for part in schema.parts)


def _is_text(value: float, spelling: str, schema: Schema) -> bool:
    """Return whether what YAML took for a number or a truth value is meant as text."""
    if schema.has("x-strictText"):
        return False
    if isinstance(value, bool):
        return "boolean" not in schema.types
    if schema.types.isdisjoint(("number", "integer")):
        return True
    # A least length marks a name, which may be a number if that keeps its spelling.
    return schema.has("minLength") and value_text(value, 15) != spelling


def _without_text(value: Any, word: str, types: set[str]) -> Any:
    """Return the number or truth value that a word stands for, where no text is allowed."""
    if "integer" in types and "number" not in types and _THOUSANDS.fullmatch(word):
        return word
    if isinstance(value, str) and types & {"number", "integer"} and _NUMBER.fullmatch(word):
        number = float(word)
        if math.isfinite(number):
            return int(number) if number.is_integer() else number
    elif "boolean" in types and (isinstance(value, str) or types.isdisjoint(("number", "integer"))):
        return _TRUTHS.get(word, value)
    return value
