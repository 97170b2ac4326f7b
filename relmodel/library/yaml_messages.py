"""Says in plain words what the YAML parser or the schema validator found wrong."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from relmodel.library.schema import Schema, is_declared, type_list, type_name
from relmodel.wording import counted, listed, shortened, suggestion, value_text

if TYPE_CHECKING:
    import yaml

_NO_SPACE_AFTER_COLON = re.compile(r"[^\W\d][\w ]*:[^\s/\\]")
_SPACE_HINT = "Put a space after the colon."
_TYPES = {
    "string": "text",
    "number": "a number",
    "integer": "a whole number",
    "boolean": "true or false",
    "array": "a list",
    "object": "lines of the form 'key: value'",
}
_BOUNDS = {"minimum": "at least", "maximum": "at most", "exclusiveMinimum": "above", "exclusiveMaximum": "below"}
_COUNTED = {"Length": ("character", ""), "Items": ("entry", "entries"), "Properties": ("key", "")}
_INDENTATION = "this line does not line up with those above it, or follows a value that has ended"
# PyYAML's errors have no codes, so they are told apart by the context and problem that it words.
_SYNTAX_ERRORS = {
    "mapping values": "there is a colon where no key can be. Check the indentation, or put the text in quotes",
    "sequence entries|mapping keys": "a list or key cannot start here. Start a new line, or put the text in quotes",
    "alias|anchor": "text that starts with * or & must be in quotes, unless it names an anchor",
    "tag|directive": "text that starts with ! or % must be in quotes",
    "escape": "a backslash has a meaning within double quotes. Use single quotes",
    "quoted scalar": "this quote is never closed",
    "flow sequence": "a list in [ ] lacks a comma or its closing ]. Put text that has : ? [ or { in quotes",
    "flow mapping": "a group in { } lacks a comma or its closing }. Put text that has : ? [ or { in quotes",
    "simple key": "this line needs a key, then a colon and a space",
    "single document": "a line of --- starts a second document, and a file holds only one",
    "merging": "<< must be followed by lines of the form 'key: value', or an alias of them",
    "block scalar": "text that starts with | or > must be in quotes, or begin on the next line",
    "block mapping|block collection|document start": _INDENTATION,
}


class Fault(NamedTuple):
    """What is wrong with the value at a path of keys, or with the last key itself."""

    path: Sequence[str | int]
    message: str
    of_key: bool = False


def syntax_fault(error: yaml.MarkedYAMLError, text: str) -> tuple[int, str]:
    """Return the position of a syntax error, and its cause."""
    said = f"{error.context} {error.problem}"
    at_opening = error.context_mark and re.search("simple key|quoted scalar", said) and "escape" not in said
    mark = error.context_mark if at_opening else error.problem_mark
    index = mark.index if mark else 0
    character = text[index : index + 1]
    if character == "\t":
        return index, "a tab cannot stand here. Indent with spaces, not tabs."
    other = f"'{character}' cannot stand here. Put the text in quotes" if character.strip() else "a value is missing"
    cause = next((plain for pattern, plain in _SYNTAX_ERRORS.items() if re.search(pattern, said)), other)
    # A key with no space after its colon is noticed on its own line, or on the next.
    lines = text[: text.find("\n", index) % (len(text) + 1)].splitlines()[-2:]
    if unspaced := next((line for line in lines if _NO_SPACE_AFTER_COLON.match(line.lstrip(" -"))), None):
        return index, f"'{shortened(unspaced.strip())}' is not read as a key and a value. {_SPACE_HINT}"
    return index, f"{cause}."


def schema_faults(schema: Schema, data: object) -> list[Fault]:
    """Return each way in which the data breaks the schema."""
    import jsonschema

    errors = jsonschema.Draft202012Validator(schema.root).iter_errors(data)
    faults = {(tuple(each.path), each.message): each for error in errors for each in _explain(error, schema)}
    return list(faults.values())


def _explain(error: Any, schema: Schema) -> Iterator[Fault]:
    path, value, keyword, argument = list(error.absolute_path), error.instance, error.validator, error.validator_value
    subject = _subject(path)
    if "propertyNames" in error.absolute_schema_path and isinstance(value, str):
        yield _unknown_key(path, value, argument if keyword == "enum" else [])
    elif keyword == "additionalProperties":
        known = list(error.schema.get("properties", ()))
        for key in (key for key in value if not is_declared(error.schema, key)):
            yield _unknown_key(path, key, known, [] if path else _holders_of(key, known, schema))
    elif keyword == "required":
        missing = [key for key in argument if key not in value]
        version = schema.child("format").choices if "format" in missing and not path else []
        hint = f" Start it with the line 'format: {version[-1]}'." if version else ""
        yield Fault(path, f"{subject} needs {listed(f'`{key}`' for key in missing)}.{hint}")
    elif keyword == "dependentRequired":
        for key, needed in argument.items():
            if key in value and (missing := [f"`{each}`" for each in needed if each not in value]):
                yield Fault([*path, key], f"{key} needs {listed(missing)} beside it.", True)
    elif keyword in ("anyOf", "oneOf") and error.context:
        yield from _explain_alternatives(error, schema)
    elif path == ["format"] and keyword == "const" and isinstance(value, str | int | float):
        found = shortened(value_text(value))
        yield Fault(path, f"format {found} is unknown. This version of relmodel reads format {argument}.")
    else:
        yield Fault(path, _message(subject, value, keyword, error.schema if keyword else {}))


def _explain_alternatives(error: Any, schema: Schema) -> Iterator[Fault]:
    """Explain by the alternative that comes closest, among those that take this type of value."""
    branches: dict[int, list[Any]] = {}
    for each in error.context:
        branches.setdefault(each.relative_schema_path[0], []).append(each)
    path, here = list(error.absolute_path), Schema(schema.root, [error.schema])
    of_this_type = [
        found for found in branches.values() if not any(e.validator == "type" and not e.relative_path for e in found)
    ]
    if all(each.validator == "required" and not each.relative_path for each in error.context):
        options = (listed(f"`{key}`" for key in found[0].validator_value) for found in branches.values())
        yield Fault(path, f"{_subject(path)} needs {listed(options, 'or')}.")
    elif of_this_type:
        yield from (fault for each in min(of_this_type, key=len) for fault in _explain(each, schema))
    else:
        yield Fault(path, _wrong_type(_subject(path), error.instance, sorted(here.types)))


def _message(subject: str, value: Any, keyword: str, part: dict[str, Any]) -> str:
    """Word the breach of one keyword in a part of a schema."""
    argument: Any = part.get(keyword)
    if keyword == "type" or value is None:
        return _wrong_type(subject, value, type_list(part))
    if keyword in ("enum", "const"):
        choices = [value_text(each) for each in (argument if keyword == "enum" else [argument]) if each is not None]
        hint = suggestion(value, choices) if isinstance(value, str) else ""
        return f"{subject} must be {listed(choices, 'or')}, not {_described(value)}.{hint}"
    if keyword in _BOUNDS:
        return f"{subject} must be {_BOUNDS[keyword]} {argument:,}, not {_described(value)}."
    if keyword and keyword[3:] in _COUNTED:
        bound = "at least" if keyword.startswith("min") else "at most"
        count = f"must have {bound} {counted(argument, *_COUNTED[keyword[3:]])}"
        return f"{subject} {count if value else 'is empty. Fill it in, or remove it'}."
    if keyword == "uniqueItems":
        return f"{subject} lists the same thing twice."
    if keyword == "oneOf" and all(list(each) == ["required"] for each in argument):
        return f"{subject} takes only one of {listed(f'`{key}`' for each in argument for key in each['required'])}."
    what = "is not allowed as it stands" if isinstance(value, dict | list) else f"cannot be {_described(value)}"
    return f"{subject} {what}. {part.get('description', '')}".rstrip()


def _wrong_type(subject: str, value: object, types: Sequence[str]) -> str:
    if value is None and subject != _subject([]):
        return f"{subject} has no value. Give one, or remove the line."
    wanted = [_TYPES[name] for name in types if name in _TYPES]
    if list(types) == ["object"]:
        unspaced = isinstance(value, str) and _NO_SPACE_AFTER_COLON.match(value)
        return f"{subject} must hold {wanted[0]}." + (f" {_SPACE_HINT}" if unspaced else "")
    if "string" in types and type_name(value) in ("boolean", "integer", "number"):
        return f"{subject} must be text. Say it in words, or remove the line."
    hint = ""
    if "string" in types:
        hint = " Text that starts with [ or {, or has a colon in it, goes in quotes."
    elif "array" in types:
        hint = " Start each entry with '- '."
    elif isinstance(value, str) and re.fullmatch(r"[0-9]+([,.' \u00a0\u202f][0-9]{3})+", value):
        hint = " Write it without a thousands mark."
    return f"{subject} must be {listed(wanted, 'or')}, not {_described(value)}.{hint}"


def _holders_of(key: str, known: list[str], schema: Schema) -> list[str]:
    """Return those of the top level's keys whose own mappings declare this key."""
    return [name for name in known if any(key in part.get("properties", ()) for part in schema.child(name).parts)]


def _unknown_key(path: list[str | int], key: str, known: list[str], holders: Sequence[str] = ()) -> Fault:
    if _NO_SPACE_AFTER_COLON.match(key):
        hint = f" {_SPACE_HINT}"
    elif len(holders) == 1:
        hint = f" It is a key of `{holders[0]}`."
    else:
        hint = suggestion(key, known) or (f" The keys are {listed(known)}." if known else "")
    return Fault([*path, key], f"'{shortened(key)}' is not a key here.{hint}", True)


def _subject(path: Sequence[str | int]) -> str:
    if not path:
        return "the file"
    return f"entry {path[-1] + 1} of {_subject(path[:-1])}" if isinstance(path[-1], int) else shortened(path[-1])


def _described(value: object) -> str:
    if isinstance(value, dict | list):
        return _TYPES[type_name(value)]
    return f"'{shortened(value)}'" if isinstance(value, str) else shortened(value_text(value))
