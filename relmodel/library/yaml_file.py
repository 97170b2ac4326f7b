"""Reads a user's YAML safely, and keeps the places of its values for messages."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from relmodel.language.source import Source, Span, read_text
from relmodel.library.shipped_yaml import shipped_yaml
from relmodel.library.yaml_errors import ODD_SPACE, node_span
from relmodel.library.yaml_errors import YamlError as YamlError

if TYPE_CHECKING:
    import yaml

_MOST_MESSAGES = 20


@dataclass
class YamlDocument:
    """The data of a YAML file, with the nodes that tell where each value stands."""

    source: Source
    root: yaml.Node | None
    data: Any

    def span(self, *keys: object, of_key: bool = False) -> Span:
        """Return where the value at this path of keys is, or else the nearest value that encloses it."""
        import yaml

        node = key_node = self.root
        for key in keys:
            if isinstance(node, yaml.MappingNode):
                key_node, node = next(((k, v) for k, v in node.value if k.value == str(key)), (key_node, node))
            elif isinstance(node, yaml.SequenceNode) and isinstance(key, int) and key < len(node.value):
                key_node = node = node.value[key]
        return node_span(self.source, key_node if of_key else node)

    def place(self, *keys: object) -> str:
        return str(self.span(*keys))

    def validate(self, schema_file: str) -> None:
        """Read `data` again with the types that a shipped JSON Schema asks for. Raise YamlError if it breaks that."""
        from relmodel.library.schema import load_schema
        from relmodel.library.yaml_messages import schema_faults
        from relmodel.library.yaml_values import typed_value

        schema = load_schema(schema_file)
        self.data = typed_value(self.root, schema) if self.root else self.data
        faults = [] if schema.surely_accepts(self.data) else schema_faults(schema, self.data)
        if faults and (plain := _with_plain_spaces(self.source.text)) != self.source.text:
            again = parse_yaml(plain, self.source.path)
            again.validate(schema_file)
            self.source, self.root, self.data = again.source, again.root, again.data
        elif faults:
            problems = [(self.span(*each.path, of_key=each.of_key), each.message) for each in faults]
            raise YamlError(*sorted(problems, key=lambda problem: problem[0].start)[:_MOST_MESSAGES])


class ShippedDocument(YamlDocument):
    """A shipped YAML file. Its data comes from the cache, and it is parsed only to find a place for a message."""

    def __init__(self, path: Path) -> None:
        super().__init__(Source(str(path), read_text(path)), None, shipped_yaml(path))

    def span(self, *keys: object, of_key: bool = False) -> Span:
        return parse_yaml(self.source.text, self.source.path).span(*keys, of_key=of_key)


def read_yaml(path: Path) -> YamlDocument:
    return parse_yaml(read_text(path), str(path))


def parse_yaml(text: str, name: str) -> YamlDocument:
    """Parse YAML text, in which every key is text.

    Raise YamlError if it is malformed, repeats a key, or is too large or too deep.
    """
    try:
        return _parse(Source(name, text))
    except YamlError:
        if (plain := _with_plain_spaces(text)) == text:
            raise
    return _parse(Source(name, plain))


def _parse(source: Source) -> YamlDocument:
    from relmodel.library.yaml_parser import parse_source

    return YamlDocument(source, *parse_source(source))


def _with_plain_spaces(text: str) -> str:
    """Replace no-break spaces and the like. A file that is valid with them keeps them, since they may be its text."""
    return re.sub(ODD_SPACE, " ", text).replace("\N{FULLWIDTH COLON}", ": ")
