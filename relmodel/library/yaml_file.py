"""Reads a user's YAML safely, and keeps the places of its values for messages."""

import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from relmodel.errors import ModelError
from relmodel.language import limits
from relmodel.language.source import Source, Span, read_text
from relmodel.resources import GRAMMAR
from relmodel.wording import listed, printable, shortened, suggestion

MOST_VALUES = 500_000
_MOST_MESSAGES = 20
_MERGE = "tag:yaml.org,2002:merge"


class YamlError(ModelError):
    """A YAML file is malformed or breaks its schema. Each of `problems` is a place and what is wrong there."""

    def __init__(self, *problems: tuple[Span, str]) -> None:
        self.problems = problems
        super().__init__(printable("\n".join(f"{span}: {message}" for span, message in problems)))


@dataclass(frozen=True)
class YamlDocument:
    """The data of a YAML file, with the nodes that tell where each value stands."""

    source: Source
    root: yaml.Node | None
    data: Any

    def span(self, *keys: object, of_key: bool = False) -> Span:
        """Return where the value at this path of keys is, or else the nearest value that encloses it."""
        node = key_node = self.root
        for key in keys:
            if isinstance(node, yaml.MappingNode):
                key_node, node = next(((k, v) for k, v in node.value if k.value == str(key)), (key_node, node))
            elif isinstance(node, yaml.SequenceNode) and isinstance(key, int) and key < len(node.value):
                key_node = node = node.value[key]
        return _span(self.source, key_node if of_key else node)

    def place(self, *keys: object) -> str:
        return str(self.span(*keys))

    def validate(self, schema_file: str) -> None:
        """Raise YamlError if the data breaks one of the shipped JSON Schemas."""
        import jsonschema

        schema = json.loads((GRAMMAR / schema_file).read_text(encoding="utf-8"))
        errors = jsonschema.Draft202012Validator(schema).iter_errors(self.data)
        problems = sorted((p for error in errors for p in self._explain(error)), key=lambda p: p[0].start)
        if problems:
            raise YamlError(*problems[:_MOST_MESSAGES])

    def _explain(self, error: Any) -> list[tuple[Span, str]]:
        path = list(error.absolute_path)
        if error.validator == "additionalProperties" and "patternProperties" not in error.schema:
            known = list(error.schema.get("properties", ()))
            return [
                (
                    self.span(*path, key, of_key=True),
                    f"'{shortened(str(key))}' is not a key here."
                    + (suggestion(str(key), known) or f" The keys are {listed(known)}."),
                )
                for key in error.instance
                if key not in known
            ]
        if path == ["format"] and error.instance == str(error.validator_value):
            message = "format must be a number, without quotes."
        elif path == ["format"] and error.validator == "const":
            found = shortened(repr(error.instance))
            message = f"format {found} is unknown. This version of relmodel reads format {error.validator_value}."
        elif error.validator == "type" and error.instance is None and path:
            message = f"{path[-1]} has no value. Give one, or remove the line."
        elif error.validator == "type" and error.validator_value == "object":
            message = f"{path[-1] if path else 'the file'} must hold lines of the form 'key: value'."
        elif error.validator == "type" and error.validator_value == "string" and error.instance is not None:
            message = f"{path[-1]} must be text. Put it in quotes."
        else:
            message = f"{f'{path[-1]}: ' if path else ''}{shortened(error.message, 200)}."
        return [(self.span(*path), message)]


def read_yaml(path: Path) -> YamlDocument:
    return parse_yaml(read_text(path), str(path))


def parse_yaml(text: str, name: str) -> YamlDocument:
    """Parse YAML text. Raise YamlError if it is malformed, repeats a key, or is too large or too deep."""
    source = Source(name, text)
    start = Span(source, 0, 0)
    if len(text) > limits.FILE_BYTES:
        raise YamlError((start, f"the file is larger than the limit of {limits.FILE_BYTES / 1e6:g} MB."))
    try:
        loader = _Loader(text)
        root = loader.get_single_node()
        if root is None:
            return YamlDocument(source, None, None)
        _count_values(root, source, {})
        return YamlDocument(source, root, loader.construct_document(root))
    except yaml.MarkedYAMLError as error:
        index = error.problem_mark.index if error.problem_mark else 0
        tab = " Indent with spaces, not tabs." if text[index : index + 1] == "\t" else ""
        raise YamlError((Span(source, index, index + 1), f"this is not valid YAML: {error.problem}.{tab}")) from None
    except (yaml.YAMLError, ValueError, KeyError, AttributeError) as error:
        raise YamlError((start, f"this is not valid YAML: {shortened(' '.join(str(error).split()), 200)}.")) from None
    except RecursionError:
        raise YamlError((start, f"this is nested more than {limits.NESTING} deep.")) from None


class _Loader(yaml.SafeLoader):
    """A safe loader that limits nesting and leaves ambiguous numbers as text."""

    _depth = 0

    def compose_node(self, parent: Any, index: Any) -> Any:
        self._depth += 1
        if self._depth > limits.NESTING:
            raise RecursionError
        node = super().compose_node(parent, index)
        self._depth -= 1
        # YAML 1.1 would read 040 as 32 and 1:30 as 90.
        if node and node.tag.endswith((":int", ":float")) and re.match(r"[-+]?0[\dxb]|.*:", str(node.value)):
            node.tag = "tag:yaml.org,2002:str"
        return node


def _span(source: Source, node: yaml.Node | None) -> Span:
    return Span(source, node.start_mark.index, node.end_mark.index) if node else Span(source, 0, 0)


def _count_values(node: yaml.Node, source: Source, counts: dict[int, int]) -> int:
    """Count a node's values with its aliases written out, and refuse too many.

    A repeated key is refused too, since YAML would silently keep the last.
    """
    if isinstance(node, yaml.ScalarNode):
        return 1
    if id(node) not in counts:
        counts[id(node)] = MOST_VALUES + 1
        children = node.value
        if isinstance(node, yaml.MappingNode):
            _refuse_repeated_keys(node, source)
            children = [child for pair in node.value for child in pair]
        counts[id(node)] = 1 + sum(_count_values(child, source, counts) for child in children)
    if counts[id(node)] > MOST_VALUES:
        message = f"with its aliases written out, this holds more than the limit of {MOST_VALUES:,} values."
        raise YamlError((_span(source, node), message))
    return counts[id(node)]


def _refuse_repeated_keys(mapping: yaml.MappingNode, source: Source) -> None:
    seen: dict[str, yaml.Node] = {}
    for key, _ in mapping.value:
        if isinstance(key, yaml.ScalarNode) and key.tag != _MERGE and seen.setdefault(key.value, key) is not key:
            first = _span(source, seen[key.value]).line
            raise YamlError((_span(source, key), f"'{shortened(key.value)}' is already set on line {first}."))
