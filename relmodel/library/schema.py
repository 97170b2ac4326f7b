"""The shipped JSON Schemas: what they allow at each place, and a quick test of valid data."""

import json
import operator
import re
from collections.abc import Callable, Iterator
from functools import cache, cached_property
from typing import Any

from relmodel.resources import GRAMMAR

_TYPE_NAMES = {type(None): "null", bool: "boolean", int: "integer", float: "number", str: "string"}
_TYPE_NAMES |= {list: "array", dict: "object"}
_ANNOTATIONS = {"$schema", "$id", "$defs", "$comment", "title", "description", "default", "examples", "then", "else"}
# For each keyword that bounds a value or its length: the types that it applies to, and the test to pass.
_BOUNDS: dict[str, tuple[tuple[type, ...], Callable[[Any, Any], Any]]] = {
    "minimum": ((int, float), operator.ge),
    "maximum": ((int, float), operator.le),
    "exclusiveMinimum": ((int, float), operator.gt),
    "exclusiveMaximum": ((int, float), operator.lt),
    "minLength": ((str,), lambda value, bound: len(value) >= bound),
    "minItems": ((list,), lambda value, bound: len(value) >= bound),
    "maxItems": ((list,), lambda value, bound: len(value) <= bound),
    "minProperties": ((dict,), lambda value, bound: len(value) >= bound),
    "maxProperties": ((dict,), lambda value, bound: len(value) <= bound),
    "required": ((dict,), lambda value, keys: all(key in value for key in keys)),
    "pattern": ((str,), lambda value, pattern: re.search(pattern, value)),
}


class _UnknownKeyword(Exception):
    """The schema uses something that only the full validator understands."""


@cache
def load_schema(file: str) -> "Schema":
    content = json.loads((GRAMMAR / file).read_text(encoding="utf-8"))
    return Schema(content, [content])


def type_name(value: object) -> str:
    """Return JSON Schema's name for the type of a value."""
    return "integer" if isinstance(value, float) and value.is_integer() else _TYPE_NAMES.get(type(value), "")


def type_list(part: dict[str, Any]) -> list[str]:
    """Return the types that one part of a schema names."""
    named = part.get("type", [])
    return [named] if isinstance(named, str) else list(named)


class Schema:
    """All that the schema `root` says about one place in a file. `parts` includes every alternative."""

    def __init__(self, root: dict[str, Any], parts: list[Any]) -> None:
        self.root = root
        self.parts = [each for part in parts for each in self._expand(part)]
        self._children: dict[str | None, Schema] = {}

    def _expand(self, part: Any) -> Iterator[dict[str, Any]]:
        if isinstance(part, dict):
            yield part
            inner = [each for keyword in ("allOf", "anyOf", "oneOf") for each in part.get(keyword, ())]
            for each in (*inner, part.get("then"), part.get("else"), self._target(part.get("$ref", ""))):
                yield from self._expand(each)

    def _target(self, reference: str) -> Any:
        if not reference.startswith("#"):
            return None
        found = self.root
        for key in reference.split("/")[1:]:
            found = found[key]
        return found

    @cached_property
    def choices(self) -> list[Any]:
        constants = [part["const"] for part in self.parts if "const" in part]
        return [*constants, *(each for part in self.parts for each in part.get("enum", ()))]

    @cached_property
    def types(self) -> set[str]:
        """The types that are allowed here. It is empty if any is."""
        return {*(name for part in self.parts for name in type_list(part)), *map(type_name, self.choices)}

    def has(self, keyword: str) -> bool:
        return any(keyword in part for part in self.parts)

    def child(self, key: str | None) -> "Schema":
        """Return the schema of the value under a key, or with None, of the entries of a list."""
        if key not in self._children:
            if key is None:
                found = [part.get("items") for part in self.parts]
            else:
                found = [each for part in self.parts for each in _schemas_of_key(part, key)]
            self._children[key] = Schema(self.root, found)
        return self._children[key]

    def surely_accepts(self, data: object) -> bool:
        """Return True only for valid data. False means that the full validator, which is slow to import, must judge."""
        try:
            return self._accepts(self.root, data)
        except _UnknownKeyword:
            return False

    def _accepts(self, part: Any, value: Any) -> bool:
        if isinstance(part, bool):
            return part
        return all(self._passes(part, keyword, value) for keyword in part if keyword not in _ANNOTATIONS)

    def _passes(self, part: dict[str, Any], keyword: str, value: Any) -> bool:
        argument = part[keyword]
        match keyword:
            case "type":
                found, allowed = type_name(value), type_list(part)
                return found in allowed or (found == "integer" and "number" in allowed)
            case "$ref" if argument.startswith("#"):
                return self._accepts(self._target(argument), value)
            case "const" | "enum":
                choices = argument if keyword == "enum" else [argument]
                return any(value == each and type_name(value) == type_name(each) for each in choices)
            case "properties" | "patternProperties" | "additionalProperties":
                pairs = value.items() if isinstance(value, dict) else ()
                return all(self._accepts(each, item) for key, item in pairs for each in _schemas_by(part, keyword, key))
            case "propertyNames":
                return not isinstance(value, dict) or all(self._accepts(argument, key) for key in value)
            case "items" if "prefixItems" not in part:
                return not isinstance(value, list) or all(self._accepts(argument, each) for each in value)
            case "if":
                return self._accepts(part.get("then" if self._accepts(argument, value) else "else", True), value)
            case "allOf" | "anyOf" | "oneOf":
                passed = sum(self._accepts(each, value) for each in argument)
                return {"allOf": passed == len(argument), "anyOf": passed > 0, "oneOf": passed == 1}[keyword]
        if keyword in _BOUNDS:
            types, test = _BOUNDS[keyword]
            return type(value) not in types or bool(test(value, argument))
        if keyword.startswith("x-"):
            return True
        raise _UnknownKeyword


def _schemas_by(part: dict[str, Any], keyword: str, key: str) -> list[Any]:
    """Return the schemas that one keyword, such as `properties`, sets for the value under a key."""
    if keyword == "properties":
        return [part[keyword][key]] if key in part.get(keyword, ()) else []
    if keyword == "patternProperties":
        return [each for pattern, each in part.get(keyword, {}).items() if re.search(pattern, key)]
    return [] if is_declared(part, key) else [part.get(keyword, True)]


def _schemas_of_key(part: dict[str, Any], key: str) -> list[Any]:
    keywords = ("properties", "patternProperties", "additionalProperties")
    return [each for keyword in keywords for each in _schemas_by(part, keyword, key)]


def is_declared(part: dict[str, Any], key: str) -> bool:
    """Return whether a part of a schema has this key by name or by pattern."""
    return key in part.get("properties", ()) or any(re.search(each, key) for each in part.get("patternProperties", ()))
