"""Parses YAML within limits on size and depth. `yaml_file` imports it on first use, since PyYAML is slow to import."""

import re
from typing import Any

import yaml

from relmodel.language import limits
from relmodel.language.source import Source, Span
from relmodel.library.yaml_errors import ODD_SPACE, YamlError, node_span
from relmodel.library.yaml_messages import syntax_fault
from relmodel.wording import shortened

MOST_VALUES = 500_000
_TAG = "tag:yaml.org,2002:"
_MERGE = f"{_TAG}merge"
_TOO_DEEP = f"this is nested more than {limits.NESTING} deep."
# YAML 1.1 would read 040 as 32 and 1:30 as 90, and Python will not read a number of thousands of digits.
_UNCLEAR = re.compile(r"[-+]?0[\dxb]|.*:|.{300}")
_EXPONENT_FORM = re.compile(r"[-+]?[0-9]*\.?[0-9]+([eE][-+]?[0-9]+)?")
_SPACE_AROUND_KEY = re.compile(f"^-?{ODD_SPACE}|{ODD_SPACE}$")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")


def parse_source(source: Source) -> tuple[yaml.Node | None, Any]:
    """Return a text's top node and its data. Raise YamlError if it cannot be parsed as it stands."""
    start = Span(source, 0, 0)
    if len(source.text) > limits.FILE_BYTES:
        raise YamlError((start, f"the file is larger than the limit of {limits.FILE_BYTES / 1e6:g} MB."))
    try:
        loader = _Loader(source)
        root = loader.get_single_node()
        if root is None:
            return None, None
        _measure(root, source, {})
        return root, loader.construct_document(root)
    except yaml.MarkedYAMLError as error:
        index, cause = syntax_fault(error, source.text)
    except yaml.reader.ReaderError as error:
        index, cause = error.position, "it has a control character here. Delete it."
    except (ValueError, OverflowError):
        index, cause = loader.index, "the number after a backslash or % cannot be read. Use single quotes."
    raise YamlError((Span(source, index, index + 1), f"this is not valid YAML: {cause}"))


class _Loader(yaml.SafeLoader):
    """A safe loader that limits nesting, and leaves keys, dates and ambiguous numbers as text."""

    def __init__(self, source: Source) -> None:
        super().__init__(source.text)
        self._source, self._depth = source, 0

    def compose_node(self, parent: Any, index: Any) -> Any:
        self._depth += 1
        if self._depth > limits.NESTING:
            raise YamlError((Span(self._source, self.index, self.index), _TOO_DEEP))
        node = super().compose_node(parent, index)
        self._depth -= 1
        assert node
        if isinstance(parent, yaml.MappingNode) and index is None:
            return self._key(node)
        kind = node.tag.removeprefix(_TAG)
        if not isinstance(node, yaml.ScalarNode):
            is_known = kind == ("map" if isinstance(node, yaml.MappingNode) else "seq")
        elif kind in ("timestamp", "value", "merge") or (kind in ("int", "float") and _UNCLEAR.match(node.value)):
            node.tag, is_known = f"{_TAG}str", True
        elif kind == "float":
            is_known = self._plain_tag(node) in (node.tag, f"{_TAG}int") or bool(_EXPONENT_FORM.fullmatch(node.value))
        else:
            is_known = kind in ("str", "null") or (kind in ("int", "bool") and self._plain_tag(node) == node.tag)
        if not is_known:
            raise YamlError((node_span(self._source, node), "text that starts with ! must be in quotes."))
        return node

    def _plain_tag(self, node: yaml.Node) -> Any:
        return self.resolve(yaml.ScalarNode, node.value, (True, False))  # type: ignore[no-untyped-call]

    def _key(self, node: yaml.Node) -> yaml.Node:
        if not isinstance(node, yaml.ScalarNode):
            raise YamlError(
                (node_span(self._source, node), "a key must be a word. Put text that has [ or { in quotes.")
            )
        if not node.style and _SPACE_AROUND_KEY.search(node.value):
            raise YamlError((node_span(self._source, node), "this key has a no-break space beside it."))
        tag = node.tag if node.tag == _MERGE else f"{_TAG}str"
        return yaml.ScalarNode(tag, _INVISIBLE.sub("", node.value), node.start_mark, node.end_mark)


def _measure(node: yaml.Node, source: Source, sizes: dict[int, tuple[int, int]]) -> tuple[int, int]:
    """Return the count and depth of a node's values with its aliases written out, and refuse too many or too deep.

    A repeated key is refused too, since YAML would silently keep the last.
    """
    if isinstance(node, yaml.ScalarNode):
        return 1, 1
    if id(node) not in sizes:
        sizes[id(node)] = MOST_VALUES + 1, 1
        children = node.value
        if isinstance(node, yaml.MappingNode):
            _refuse_repeated_keys(node, source)
            children = [child for pair in node.value for child in pair]
        inner = [_measure(child, source, sizes) for child in children]
        sizes[id(node)] = 1 + sum(count for count, _ in inner), 1 + max((depth for _, depth in inner), default=0)
    count, depth = sizes[id(node)]
    if count > MOST_VALUES:
        message = f"with its aliases written out, this holds more than the limit of {MOST_VALUES:,} values."
        raise YamlError((node_span(source, node), message))
    if depth > limits.NESTING:
        raise YamlError((node_span(source, node), _TOO_DEEP))
    return count, depth


def _refuse_repeated_keys(mapping: yaml.MappingNode, source: Source) -> None:
    seen: dict[str, yaml.Node] = {}
    for key, _ in mapping.value:
        if isinstance(key, yaml.ScalarNode) and key.tag != _MERGE and seen.setdefault(key.value, key) is not key:
            first = node_span(source, seen[key.value]).line
            raise YamlError((node_span(source, key), f"'{shortened(key.value)}' is already set on line {first}."))
